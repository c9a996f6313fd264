#pragma once

#include <array>
#include <memory>
#include <unordered_map>

#include "core/base/field.h"
#include "core/numerics/matrix.h"
#include "core/table/id_index.h"

namespace tailwise {

/// One byte per row or person: 1 for yes.
using Flags = std::vector<char>;

/// A categorical column, or the combinations of several.
struct Factor {
  std::string name;
  /// In sorted order; the first is the reference.
  Strings levels;
  /// kNoIndex where the value is missing.
  Indices codes;

  /// These rows only, and only the levels that they have.
  Factor select(const Indices& rows) const;
};

/// Spellings with the same key are one level.
std::string levelKey(std::string_view cell, DecimalMark mark);

/// The combinations that occur among `count` rows. No factors give one level.
Factor combine(const std::vector<Factor>& factors, size_t count);

/// How a table with a row for each visit gives one value of the trait for each person.
enum class VisitRule { None, First, Last, Mean, Median, Min, Max, Slope };
inline constexpr std::array kVisitRuleNames{"none", "first", "last", "mean", "median", "min", "max", "slope"};

/// What a value such as <0.2 stands for. With None it is an error.
enum class BelowLimit { None, Half, Limit, Missing };
inline constexpr std::array kBelowLimitNames{"none", "half", "limit", "missing"};

struct PreparedTable;
class Visits;

/// How the cells of a cohort table are to be understood, and who belongs to the cohort.
struct RosterSpec {
  std::string id;
  Strings categorical;
  /// "CODE" for all columns, or "COLUMN=CODE".
  Strings missing;
  /// Conditions such as "age>=40", all of which must hold.
  Strings filter;
  std::string eligible;

  /// The recipe, which turns the imported table into the cohort's. Detection limits come first, then the
  /// formulas ("NAME=FORMULA") in their order, then the filter, and then the visits.
  BelowLimit belowLimit = BelowLimit::None;
  Strings formulas;
  VisitRule visits = VisitRule::None;
  std::string visitTime;

  Fields fields();
};

/// The people of a cohort table, with typed access to its columns. Everything here is indexed by table row.
class Roster {
 public:
  /// Applies the recipe to the imported table.
  Roster(std::shared_ptr<const Table> table, RosterSpec spec);
  explicit Roster(PreparedTable prepared);

  /// The cohort's table, after the recipe.
  const Table& table() const { return *table_; }
  const std::shared_ptr<const Table>& sharedTable() const { return table_; }
  /// Null unless each row stands for a person's visits.
  const std::shared_ptr<const Visits>& visits() const { return visits_; }
  /// The roster with a row for every visit, which is this one unless its rows stand for several.
  const Roster& recorded() const;
  /// The rows of that roster that belong to this row.
  Indices recordedRows(size_t row) const;
  const RosterSpec& spec() const { return spec_; }
  size_t size() const { return table_->rowCount(); }
  /// Whether another row stands for the same person, as when a filter picks one of their visits.
  bool isFurtherRow(size_t row) const;
  /// The rows without those further ones.
  size_t peopleCount() const;
  /// Tells a person from all others: the cell of the ID column, or FID_IID where IDs repeat between families.
  std::string_view id(size_t row) const { return keys()[row]; }
  /// The cell of the ID column.
  std::string_view individualId(size_t row) const { return ids_[row]; }
  const std::string& idHeading() const { return ids_.name; }
  bool isKeyedByFamily() const { return familyKeys_ != nullptr; }
  bool hasFamilyIds() const { return familyIds_ != nullptr; }
  /// Whether its IDs are the names that a lab gave to the samples.
  bool namesSamples() const { return namesSamples_; }
  /// The ID itself when the table has no FID.
  std::string_view familyId(size_t row) const;
  /// kNoIndex for an unknown ID, and for one that several families share. Of rows with the same ID, the one
  /// that passes the filter is found.
  size_t rowOf(std::string_view id) const;
  /// The family matters only where IDs repeat between families.
  size_t rowOf(std::string_view family, std::string_view id) const;
  bool isShared(std::string_view id) const;
  /// Whether an ID that is not in the table, or the IID of an FID_IID, is that of someone who has withdrawn.
  bool hasWithdrawn(std::string_view id) const;
  /// Unknown IDs for a message. Each gets the one that it nearly matches, and none of the withdrawn is shown.
  Strings withNearIds(Strings unknown) const;
  /// The first few IDs, for a message.
  Strings firstIds() const;
  /// How the IDs were found, and options that matched nothing.
  const Notes& notes() const { return notes_; }

  bool passesFilter(size_t row) const { return unmet_[row] == 0; }
  /// The single conditions of the filter, and how many of them a row meets before the first that it fails.
  const Strings& criteria() const { return criteria_; }
  size_t criteriaMet(size_t row) const { return passesFilter(row) ? criteria_.size() : unmet_[row] - 1; }
  bool isEligible(size_t row) const { return isEligible_[row] != 0; }
  /// The single conditions that an eligible person meets.
  Strings eligibility() const;

  bool isCategorical(const std::string& column) const;
  /// NaN where missing. Warns of values that look like undeclared missing-value codes.
  Vector numbers(const std::string& column, Notes& notes) const;
  /// As `numbers`, but yes/no and case/control become 1 and 0.
  Vector outcome(const std::string& column, Notes& notes) const;
  /// Days, or NaN where missing.
  Vector dates(const std::string& column) const;
  Factor factor(const std::string& column, Notes& notes) const;
  /// The combinations of these columns.
  Factor factors(const Strings& columns, Notes& notes) const;
  /// Who meets a condition such as "age>=40", "visit<2020-06" or "site=north|west", or has a yes in a column
  /// given by name alone. Conditions may be joined by "and".
  Flags whoMeets(const std::string& condition) const;

 private:
  const Column& keys() const { return familyKeys_ ? *familyKeys_ : ids_; }
  std::vector<std::uint32_t> applyFilter() const;
  Flags whoPasses() const;
  void keyByFamily();
  void indexOtherSamples();
  void warnOfIdleCodes(Notes& notes) const;
  void tellOfIdleConditions(Notes& notes) const;
  Strings missingCodes(const Column& column) const;
  Flags whoMeetsOne(const std::string& condition) const;
  Flags whoSaysYes(const Column& column) const;
  Flags whoHas(const Column& column, std::string_view wanted, bool isNegated) const;
  Flags whoCompares(const Column& column, const std::string& relation, std::string_view bound) const;

  std::shared_ptr<const Table> table_;
  RosterSpec spec_;
  const Column& ids_;
  const Column* familyIds_;
  std::shared_ptr<const Visits> visits_;
  Strings criteria_;
  /// For each row, the number of the first criterion that it fails, counted from 1; otherwise 0.
  std::vector<std::uint32_t> unmet_;
  IdIndex index_;
  Flags isEligible_;
  std::shared_ptr<const Column> familyKeys_;
  /// Other names of the rows: the IIDs where the key is FID_IID, or the samples of a person's other visits.
  /// kNoIndex for a shared one.
  std::unordered_map<std::string_view, size_t> rowOfIndividual_;
  Notes notes_;
  bool namesSamples_;
};

}  // namespace tailwise
