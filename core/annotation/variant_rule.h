#pragma once

#include "core/annotation/annotation.h"

namespace tailwise {

/// A condition on a variant's annotation, such as "lof or missense and REVEL>=0.5". "and" binds more tightly
/// than "or", for which a comma may stand. A word alone is a mask or a consequence, and may follow "not".
class VariantRule {
 public:
  /// Adds what the rule needs to the query. Throws UsageError.
  VariantRule(const std::string& text, AnnotationQuery& query);

  bool holds(const Annotation& entry) const;
  /// Whether it fails, but would hold if its fields had suitable values where they have none.
  bool failsForLackOfValue(const Annotation& entry) const { return !holds(entry) && holdsIf(entry, true); }
  /// The consequences that it names, other than masks.
  Strings terms() const;

 private:
  struct Part {
    /// A place among the query's fields, or kNoIndex for a word alone.
    size_t field = kNoIndex;
    std::string relation;
    Strings values;
    std::optional<Mask> mask;
    bool isNegated = false;
    /// As a frequency is, if the variant has not been seen.
    bool isZeroIfAbsent = false;

    bool holds(const Annotation& entry, bool ifAbsent) const;
  };
  static Part parsePart(std::string text, const std::string& whole, AnnotationQuery& query);
  bool holdsIf(const Annotation& entry, bool ifAbsent) const;

  std::vector<std::vector<Part>> alternatives_;
};

/// The place of a field in the query, to which it is added if it is new.
size_t placeOfField(const std::string& name, AnnotationQuery& query);

/// NAME=RULE.
struct MaskDefinition {
  std::string name;
  std::string rule;

  /// Throws UsageError.
  static MaskDefinition parse(const std::string& text);
};

}  // namespace tailwise
