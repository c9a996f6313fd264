#pragma once

#include <set>

#include "core/base/message.h"
#include "core/base/text.h"

/// Formulas that compute a column from others. The language has no loops and no access to anything but the
/// table's cells.
namespace tailwise {

inline constexpr size_t kMostFormulas = 100;
inline constexpr size_t kLongestFormula = 2000;
inline constexpr size_t kDeepestFormula = 30;

/// A part of a formula's text, in bytes.
struct TextSpan {
  size_t start = 0;
  size_t end = 0;
};

/// A mistake, with the part of the formula that an editor should point at.
class FormulaError : public InputError {
 public:
  FormulaError(const std::string& formula, TextSpan where, const std::string& mistake);

  TextSpan span;
  /// The explanation alone, for a reader who has the formula in view.
  const char* mistake() const { return mistake_.what(); }

 private:
  std::runtime_error mistake_;
};

enum class Operation {
  Number,
  Text,
  Column,
  Missing,
  Add,
  Subtract,
  Multiply,
  Divide,
  Power,
  Negate,
  Equal,
  Unequal,
  Less,
  AtMost,
  Greater,
  AtLeast,
  And,
  Or,
  Not,
  If,
  Log,
  Log10,
  Log2,
  Exp,
  Sqrt,
  Abs,
  Round,
  Min,
  Max,
  Mean,
  First,
  IsMissing,
  Days,
  Years,
};

struct Expression {
  Operation operation = Operation::Missing;
  TextSpan span;
  /// The name of a column, or a constant as it was written.
  std::string text;
  std::vector<Expression> operands;

  /// Visits it and then all its parts, from left to right.
  void visit(const std::function<void(const Expression&)>& visitor) const;
};

struct FormulaFunction {
  const char* name;
  Operation operation;
  size_t leastOperands;
  size_t mostOperands;
  /// How a call is written. Empty for another name of the function before it.
  const char* usage;
};
const std::vector<FormulaFunction>& formulaFunctions();

struct Formula {
  /// Reads "NAME=FORMULA". Throws FormulaError.
  static Formula parse(const std::string& definition);

  std::string definition;
  std::string name;
  TextSpan nameSpan;
  Expression expression;

  /// The columns that it reads, each once.
  Strings inputs() const;
  /// What follows the name and its equals sign.
  std::string body() const;
};

/// A column's name as a formula has it, in backticks if need be.
std::string nameInFormula(const std::string& column);

/// Adds to the names of some columns those of all that they are computed from. Names are in folded case.
void addInputs(const Strings& definitions, std::set<std::string>& names);

}  // namespace tailwise
