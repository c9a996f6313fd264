#pragma once

#include "core/annotation/variant_rule.h"
#include "core/association/variant_sets.h"

namespace tailwise {

/// What the annotation says of the genotypes' variants, and which of them count for the sets.
class AnnotatedVariants {
 public:
  /// Reads nothing if the settings have no use for an annotation.
  AnnotatedVariants(const SetSpec& spec, const GenotypeSource& source, Notes& notes, const Work& work);

  struct Site {
    std::string id;
    std::string chromosome;
    std::int64_t position = 0;
    double frequency = kNoValue;
    /// Its transcripts, with the values of the record's INFO and the consequences that LOFTEE leaves.
    std::vector<Annotation> transcripts;
  };
  /// By key.
  const std::map<std::uint64_t, Site>& sites() const { return sites_; }
  const Strings& files() const { return files_; }

  /// Takes the members out that are not in the set's mask, do not meet the conditions, are common in the
  /// population or have no weight, and describes the others. `hasGene` says whose transcripts count for a
  /// set; without it, all do.
  void qualify(std::vector<VariantSet>& sets, Notes& notes,
               const std::function<bool(size_t set, const std::string& gene)>& hasGene = {}) const;

 private:
  class Tally;
  void match(Annotations& annotations, const GenotypeSource& source, Notes& notes, const Work& work);
  void requireFields(const Annotations& annotations, const AnnotationQuery& query) const;
  void settleFrequencies(const Annotations& annotations, Notes& notes);
  void followLoftee(Notes& notes);
  void warnOfUnusedTerms(Notes& notes) const;
  void addIfQualified(std::uint64_t key, const std::vector<const Annotation*>& transcripts, VariantSet& set,
                      Tally& tally) const;

  const SetSpec& spec_;
  Strings files_;
  std::vector<VariantRule> conditions_;
  std::map<std::string, VariantRule> masks_;
  size_t weightField_ = kNoIndex;
  bool knowsFrequencies_ = false;
  std::map<std::uint64_t, Site> sites_;
  /// For a variant that the annotation lacks.
  Annotation blank_;
};

}  // namespace tailwise
