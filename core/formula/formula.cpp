#include "core/formula/formula.h"

#include <algorithm>
#include <array>

#include "core/table/table.h"

namespace tailwise {
namespace {

struct Token {
  enum class Kind { Number, Text, Word, QuotedName, Sign, End };
  Kind kind = Kind::End;
  std::string text;
  TextSpan span;
};

/// Longer signs come first. Each has the usual sign that it stands for.
constexpr std::array<std::pair<std::string_view, const char*>, 29> kSigns{{
    {"<=", "<="}, {">=", ">="}, {"==", "="}, {"!=", "!="}, {"<>", "!="}, {"&&", "and"},
    {"||", "or"}, {"**", "^"},  {"≤", "<="}, {"≥", ">="},  {"≠", "!="},  {"−", "-"},
    {"×", "*"},   {"÷", "/"},   {"<", "<"},  {">", ">"},   {"=", "="},   {"&", "and"},
    {"|", "or"},  {"!", "not"}, {"+", "+"},  {"-", "-"},   {"*", "*"},   {"/", "/"},
    {"^", "^"},   {"(", "("},   {")", ")"},  {",", ","},   {";", ","},
}};

auto signAt(std::string_view text) {
  return std::ranges::find_if(kSigns, [&](const auto& sign) { return text.starts_with(sign.first); });
}

/// The length of the name that the text starts with. Any letter outside ASCII may be part of one.
size_t lengthOfWord(std::string_view text) {
  const auto isLetter = [](char letter) {
    return (letter & 0x80) != 0 || letter == '_' || ((letter | ' ') >= 'a' && (letter | ' ') <= 'z');
  };
  size_t end = 0;
  while (end < text.size() &&
         (isLetter(text[end]) || (end > 0 && (isDigit(text[end]) || text[end] == '.'))) &&
         signAt(text.substr(end)) == kSigns.end() && !text.substr(end).starts_with("“") &&
         !text.substr(end).starts_with("\u00A0"))
    ++end;
  return end;
}

size_t lengthOfNumber(std::string_view text) {
  const auto endOfDigits = [&](size_t from) {
    return std::min(text.find_first_not_of("0123456789.", from), text.size());
  };
  const size_t end = endOfDigits(0);
  if (end == 0 || end + 1 >= text.size() || (text[end] | ' ') != 'e') return end;
  const size_t exponent = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
  return endOfDigits(exponent) > exponent ? endOfDigits(exponent) : end;
}

class Parser {
 public:
  explicit Parser(const std::string& text) : text_(text) {}

  Formula parse() {
    if (text_.size() > kLongestFormula)
      fail({0, text_.size()},
           say("It is longer than %1 characters. Split it into several formulas.", kLongestFormula));
    Formula formula{text_};
    const size_t quoted = trim(text_).starts_with('`') ? text_.find('`', text_.find('`') + 1) : 0;
    const size_t sign = text_.find('=', quoted);
    formula.nameSpan = {0, std::min(sign, text_.size())};
    formula.name = trim(std::string_view(text_).substr(0, sign));
    if (quoted > 0 && formula.name.size() > 1 && formula.name.ends_with('`'))
      formula.name = trim(formula.name.substr(1, formula.name.size() - 2));
    const bool isComparison = quoted == 0 && formula.name.find_first_of("<>!") != std::string::npos;
    if (sign == std::string::npos || formula.name.empty() || isComparison ||
        formula.name.find_first_of("`\t\r\n") != std::string::npos)
      fail(formula.nameSpan, say("It needs the name of the new column first, as in ratio=ldl/hdl."));
    next_.span.end = sign + 1;
    advance();
    formula.expression = either();
    if (is(","))
      fail(next_.span,
           say("A comma stands only between the values of a function. Write decimals with a point."));
    if (is(")")) fail(next_.span, say("This bracket closes none."));
    if (next_.kind != Token::Kind::End) failForLackOfSign();
    return formula;
  }

 private:
  using Level = Expression (Parser::*)();
  using Choices = std::initializer_list<std::pair<std::string_view, Operation>>;

  [[noreturn]] void fail(TextSpan span, const std::string& mistake) const {
    throw FormulaError(text_, span, mistake);
  }
  [[noreturn]] void failForLackOfSign() const {
    fail(next_.span, say("A sign such as + or * is missing before \"%1\". A name with spaces or signs goes "
                         "in backticks, as in `body weight`.",
                         next_.text));
  }

  void advance() {
    size_t start = last_ = next_.span.end;
    const std::string_view rest = trim(std::string_view(text_).substr(start));
    start = rest.empty() ? text_.size() : static_cast<size_t>(rest.data() - text_.data());
    const auto take = [&](Token::Kind kind, std::string_view text, size_t length) {
      next_ = {kind, std::string(text), {start, start + length}};
    };
    if (rest.empty()) return take(Token::Kind::End, "", 0);
    for (const auto& [open, close] : std::initializer_list<std::pair<std::string_view, std::string_view>>{
             {"`", "`"}, {"\"", "\""}, {"'", "'"}, {"“", "”"}}) {
      if (!rest.starts_with(open)) continue;
      const size_t end = rest.find(close, open.size());
      if (end == std::string::npos) fail({start, text_.size()}, say("The closing %1 is missing.", close));
      return take(open == "`" ? Token::Kind::QuotedName : Token::Kind::Text,
                  rest.substr(open.size(), end - open.size()), end + close.size());
    }
    if (const auto* sign = signAt(rest); sign != kSigns.end())
      return take(Token::Kind::Sign, sign->second, sign->first.size());
    if (const size_t length = lengthOfNumber(rest))
      return take(Token::Kind::Number, rest.substr(0, length), length);
    const size_t length = lengthOfWord(rest);
    if (length == 0)
      fail({start, start + 1}, say("The sign %1 has no meaning here. A name with spaces or signs goes in "
                                   "backticks, as in `body weight`.",
                                   rest.substr(0, 1)));
    const std::string lower = lowerCase(rest.substr(0, length));
    isAmong(lower, "and or not") ? take(Token::Kind::Sign, lower, length)
                                 : take(Token::Kind::Word, rest.substr(0, length), length);
  }

  bool is(std::string_view sign) const { return next_.kind == Token::Kind::Sign && next_.text == sign; }
  std::optional<Operation> take(Choices choices) {
    for (const auto& [sign, operation] : choices) {
      if (!is(sign)) continue;
      advance();
      return operation;
    }
    return std::nullopt;
  }

  Expression nested(Level level) {
    if (++depth_ > kDeepestFormula)
      fail(next_.span,
           say("It is nested more than %1 levels deep. Split it into several formulas.", kDeepestFormula));
    Expression inner = (this->*level)();
    --depth_;
    return inner;
  }

  Expression joined(Operation operation, Expression left, Expression right) const {
    Expression whole{operation, {left.span.start, last_}};
    whole.operands.push_back(std::move(left));
    whole.operands.push_back(std::move(right));
    return whole;
  }

  Expression chain(Level operand, Choices choices) {
    Expression left = (this->*operand)();
    while (const std::optional<Operation> operation = take(choices)) {
      Expression right = (this->*operand)();
      left = joined(*operation, std::move(left), std::move(right));
    }
    return left;
  }

  Expression prefixed(Operation operation, Level operand) {
    Expression whole{operation, next_.span};
    advance();
    whole.operands.push_back(nested(operand));
    whole.span.end = last_;
    return whole;
  }

  Expression either() { return chain(&Parser::both, {{"or", Operation::Or}}); }
  Expression both() { return chain(&Parser::negation, {{"and", Operation::And}}); }
  Expression negation() { return is("not") ? prefixed(Operation::Not, &Parser::negation) : comparison(); }
  Expression comparison() {
    const Choices relations{{"=", Operation::Equal},   {"!=", Operation::Unequal},
                            {"<", Operation::Less},    {"<=", Operation::AtMost},
                            {">", Operation::Greater}, {">=", Operation::AtLeast}};
    Expression left = terms();
    const std::optional<Operation> relation = take(relations);
    if (!relation) return left;
    Expression right = terms();
    if (const TextSpan span = next_.span; take(relations))
      fail(span, say("Two comparisons need \"and\" between them, as in age > 40 and age < 60."));
    return joined(*relation, std::move(left), std::move(right));
  }
  Expression terms() { return chain(&Parser::factors, {{"+", Operation::Add}, {"-", Operation::Subtract}}); }
  Expression factors() {
    return chain(&Parser::signedPower, {{"*", Operation::Multiply}, {"/", Operation::Divide}});
  }
  Expression signedPower() {
    while (is("+")) advance();
    if (is("-")) return prefixed(Operation::Negate, &Parser::signedPower);
    Expression base = value();
    if (!take({{"^", Operation::Power}})) return base;
    Expression exponent = nested(&Parser::signedPower);
    return joined(Operation::Power, std::move(base), std::move(exponent));
  }

  void close(TextSpan opening) {
    if (next_.kind == Token::Kind::End) fail(opening, say("This bracket is never closed."));
    if (is(","))
      fail(next_.span,
           say("A comma stands only between the values of a function. Write decimals with a point."));
    if (!is(")")) failForLackOfSign();
    advance();
  }

  Expression value() {
    const Token token = next_;
    if (token.kind == Token::Kind::End || (token.kind == Token::Kind::Sign && !is("(")))
      fail(token.span, say("A column, a number or a function is missing here."));
    advance();
    if (token.kind == Token::Kind::Sign) {
      Expression inner = nested(&Parser::either);
      close(token.span);
      return inner;
    }
    if (token.kind == Token::Kind::Number && !parseNumber(token.text))
      fail(token.span, say("%1 is not a number.", token.text));
    if (token.kind == Token::Kind::Number) return {Operation::Number, token.span, token.text};
    if (token.kind == Token::Kind::Text) return {Operation::Text, token.span, token.text};
    if (token.kind == Token::Kind::Word && is("(")) return call(token);
    // Na is sodium.
    return {token.kind == Token::Kind::Word && token.text == "NA" ? Operation::Missing : Operation::Column,
            token.span, token.text};
  }

  Expression call(const Token& name) {
    const std::vector<FormulaFunction>& functions = formulaFunctions();
    auto function = std::ranges::find(functions, lowerCase(name.text), &FormulaFunction::name);
    if (function == functions.end()) {
      Strings names;
      for (const FormulaFunction& each : functions) names.emplace_back(each.name);
      fail(name.span, say("There is no function \"%1\". %2", name.text, didYouMean(name.text, names)));
    }
    function = std::ranges::find(functions, function->operation, &FormulaFunction::operation);
    Expression whole{function->operation, name.span};
    const TextSpan opening = next_.span;
    do {
      advance();
      whole.operands.push_back(nested(&Parser::either));
    } while (is(","));
    close(opening);
    whole.span.end = last_;
    if (whole.operands.size() < function->leastOperands || whole.operands.size() > function->mostOperands)
      fail(whole.span, say("This function is written as %1.", function->usage));
    return whole;
  }

  const std::string& text_;
  Token next_;
  /// The end of the token before it.
  size_t last_ = 0;
  size_t depth_ = 0;
};

std::string shortened(const std::string& formula) {
  constexpr size_t kMostShown = 200;
  size_t end = std::min(kMostShown, formula.size());
  while (end < formula.size() && (formula[end] & 0xC0) == 0x80) ++end;
  return formula.substr(0, end) + (end < formula.size() ? "…" : "");
}

}  // namespace

FormulaError::FormulaError(const std::string& formula, TextSpan where, const std::string& mistake)
    : InputError(say("The formula \"%1\" (--derive) has a mistake at character %2. %3", shortened(formula),
                     1 + std::ranges::count_if(formula.substr(0, where.start),
                                               [](char byte) { return (byte & 0xC0) != 0x80; }),
                     mistake)),
      span(where),
      mistake_(mistake) {}

void Expression::visit(const std::function<void(const Expression&)>& visitor) const {
  visitor(*this);
  for (const Expression& operand : operands) operand.visit(visitor);
}

const std::vector<FormulaFunction>& formulaFunctions() {
  static const std::vector<FormulaFunction> kFunctions{
      {"if", Operation::If, 3, 3, "if(condition, then, otherwise)"},
      {"ifelse", Operation::If, 3, 3, ""},
      {"log", Operation::Log, 1, 1, "log(x)"},
      {"ln", Operation::Log, 1, 1, ""},
      {"log10", Operation::Log10, 1, 1, "log10(x)"},
      {"log2", Operation::Log2, 1, 1, "log2(x)"},
      {"exp", Operation::Exp, 1, 1, "exp(x)"},
      {"sqrt", Operation::Sqrt, 1, 1, "sqrt(x)"},
      {"abs", Operation::Abs, 1, 1, "abs(x)"},
      {"round", Operation::Round, 1, 2, "round(x, decimals)"},
      {"min", Operation::Min, 2, kNoIndex, "min(a, b, …)"},
      {"max", Operation::Max, 2, kNoIndex, "max(a, b, …)"},
      {"mean", Operation::Mean, 2, kNoIndex, "mean(a, b, …)"},
      {"first", Operation::First, 2, kNoIndex, "first(a, b, …)"},
      {"coalesce", Operation::First, 2, kNoIndex, ""},
      {"missing", Operation::IsMissing, 1, 1, "missing(x)"},
      {"is.na", Operation::IsMissing, 1, 1, ""},
      {"days", Operation::Days, 2, 2, "days(from, to)"},
      {"years", Operation::Years, 2, 2, "years(from, to)"},
  };
  return kFunctions;
}

Formula Formula::parse(const std::string& definition) { return Parser(definition).parse(); }

Strings Formula::inputs() const {
  Strings names;
  expression.visit([&](const Expression& part) {
    if (part.operation == Operation::Column && std::ranges::count(names, part.text) == 0)
      names.push_back(part.text);
  });
  return names;
}

std::string Formula::body() const {
  return std::string(trim(std::string_view(definition).substr(nameSpan.end + 1)));
}

std::string nameInFormula(const std::string& column) {
  const bool isPlain = !column.empty() && lengthOfWord(column) == column.size() && column != "NA" &&
                       !isAmong(lowerCase(column), "and or not");
  return isPlain ? column : '`' + column + '`';
}

void addInputs(const Strings& definitions, std::set<std::string>& names) {
  for (size_t k = definitions.size(); k-- > 0;) {
    const Formula formula = Formula::parse(definitions[k]);
    if (!names.contains(foldCase(formula.name))) continue;
    for (const std::string& input : formula.inputs()) names.insert(foldCase(input));
  }
}

}  // namespace tailwise
