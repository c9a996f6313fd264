#include "core/annotation/variant_rule.h"

#include <algorithm>

#include "core/annotation/field_binding.h"
#include "core/cohort/column_syntax.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

Strings piecesBetween(const std::string& text, std::initializer_list<std::string_view> words) {
  const std::string lower = lowerCase(text);
  Strings pieces;
  for (size_t start = 0; start <= text.size();) {
    size_t end = text.size();
    size_t next = end + 1;
    for (const std::string_view word : words) {
      if (const size_t at = lower.find(word, start); at < end)
        std::tie(end, next) = std::pair(at, at + word.size());
    }
    pieces.emplace_back(trim(text.substr(start, end - start)));
    start = next;
  }
  return pieces;
}

bool isSameAnswer(std::string_view value, const std::string& wanted) {
  const std::optional<double> number = parseNumber(wanted);
  return number ? numberIn(value) == number
                : lowerCase(value.substr(
                      0, wanted.find('(') == std::string::npos ? value.find('(') : value.size())) ==
                      lowerCase(wanted);
}

bool isInOrder(double value, const std::string& relation, double bound) {
  return value == bound ? relation.ends_with('=') : (value < bound) == relation.starts_with('<');
}

}  // namespace

size_t placeOfField(const std::string& name, AnnotationQuery& query) {
  if (std::ranges::count(query.fields, name) == 0) query.fields.push_back(name);
  return static_cast<size_t>(std::ranges::find(query.fields, name) - query.fields.begin());
}

VariantRule::VariantRule(const std::string& text, AnnotationQuery& query) {
  for (const std::string& alternative : piecesBetween(text, {" or ", "||", ","})) {
    std::vector<Part>& parts = alternatives_.emplace_back();
    for (const std::string& part : piecesBetween(alternative, {" and ", "&&", " & "}))
      parts.push_back(parsePart(part, text, query));
  }
}

VariantRule::Part VariantRule::parsePart(std::string text, const std::string& whole, AnnotationQuery& query) {
  Part part;
  part.isNegated = lowerCase(text).starts_with("not ");
  if (part.isNegated) text = trim(text.substr(4));
  const Condition condition = Condition::parse(text, Table());
  part.relation = condition.relation;
  const bool isOrdered = isAmong(part.relation, "< <= > >=");
  const bool isWord = part.relation.empty() && !looksLikeNumber(condition.column);
  if (condition.column.empty() || condition.column.starts_with('(') ||
      !(isWord || (condition.listsValues() && !condition.value.empty()) ||
        (isOrdered && parseNumber(condition.value)))) {
    throw UsageError(
        say("The condition \"%1\" cannot be read at \"%2\". Write it without brackets and with a decimal "
            "point, as in lof or missense and REVEL>=0.5.",
            whole, text));
  }
  if (isWord) {
    part.mask = maskNamed(lowerCase(condition.column));
    query.needsGenes = true;
    query.keepsTerms = query.keepsTerms || !part.mask;
    part.values = {condition.column};
    return part;
  }
  part.field = placeOfField(condition.column, query);
  part.isZeroIfAbsent = isOrdered && (isUsualFrequencyField(condition.column) ||
                                      std::ranges::count(query.frequencyFields, condition.column) > 0);
  part.values = piecesBetween(condition.value, {"|"});
  for (std::string& value : part.values)
    std::erase_if(value, [](char letter) { return letter == '"' || letter == '\''; });
  return part;
}

bool VariantRule::Part::holds(const Annotation& entry, bool ifAbsent) const {
  if (field == kNoIndex)
    return isNegated != (mask ? isInMask(entry.consequence, *mask) : holdsTerm(entry.terms, values[0]));
  std::vector<std::string_view> own = valuesIn(entry.values[field]);
  if (own.empty() && isZeroIfAbsent) own = {"0"};
  const bool isOrdered = relation[0] == '<' || relation[0] == '>';
  const bool isInverted = isNegated != (relation == "!=");
  if (own.empty()) return std::ranges::any_of(values, isMissing) ? !isInverted : ifAbsent;
  return isInverted != std::ranges::any_of(own, [&](std::string_view value) {
           if (!isOrdered)
             return std::ranges::any_of(
                 values, [&](const std::string& wanted) { return isSameAnswer(value, wanted); });
           const std::optional<double> number = numberIn(value);
           return number && isInOrder(*number, relation, parseNumber(values[0]).value_or(kNoValue));
         });
}

bool VariantRule::holds(const Annotation& entry) const { return holdsIf(entry, false); }

bool VariantRule::holdsIf(const Annotation& entry, bool ifAbsent) const {
  return std::ranges::any_of(alternatives_, [&](const std::vector<Part>& parts) {
    return std::ranges::all_of(parts, [&](const Part& part) { return part.holds(entry, ifAbsent); });
  });
}

Strings VariantRule::terms() const {
  Strings words;
  for (const std::vector<Part>& parts : alternatives_) {
    for (const Part& part : parts) {
      if (part.field == kNoIndex && !part.mask) words.push_back(part.values[0]);
    }
  }
  return words;
}

MaskDefinition MaskDefinition::parse(const std::string& text) {
  const size_t sign = std::min(text.find('='), text.size());
  MaskDefinition definition{std::string(trim(text.substr(0, sign))),
                            std::string(trim(text.substr(std::min(sign + 1, text.size()))))};
  if (definition.name.empty() || definition.rule.empty() || isMissing(definition.name) ||
      definition.name.find_first_of(" \t<>!,") != std::string::npos ||
      maskNamed(lowerCase(definition.name))) {
    throw UsageError(
        say("The mask \"%1\" needs a new name of one word and a condition, as in damaging=lof or missense "
            "and REVEL>=0.5.",
            text));
  }
  return definition;
}

}  // namespace tailwise
