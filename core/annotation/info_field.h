#pragma once

#include <memory>

#include "core/annotation/annotation.h"

namespace tailwise {

class FieldBinding;

/// One record of a VCF. Its first allele is REF.
struct Site {
  std::string_view chromosome;
  std::int64_t position = 0;
  std::vector<std::string_view> alleles;
};

/// The INFO field in which SnpEff, VEP or bcftools lists a record's transcripts, as its header describes it.
class InfoField {
 public:
  /// Chooses the annotation field: VEP's if there is one, then SnpEff's, then that of bcftools. Nothing if no
  /// line describes one.
  static std::optional<InfoField> choose(const Strings& headerLines);

  const std::string& key() const { return key_; }
  /// Finds the parts that the annotations' query asks for. `infoKeys` take precedence over parts of their
  /// name.
  void bind(const Strings& infoKeys, const std::string& path, Annotations& annotations);
  bool givesValues() const;
  /// Gives each transcript's consequence to the allele that it names.
  void read(const Site& site, std::string_view value, Annotations& annotations);
  /// What was read, and the records whose alleles were not recognised.
  Notes notes(const std::string& path) const;

 private:
  enum class Tool { Vep, SnpEff, Bcftools };
  static std::optional<InfoField> parse(std::string_view line);
  std::string_view part(size_t index) const { return index < parts_.size() ? parts_[index] : ""; }
  /// The index into the site's alleles; kNoIndex if none is meant.
  size_t alleleNamed(const Site& site) const;
  bool readChanges(const Site& site, Annotations& annotations) const;
  void addTranscript(VariantName variant, bool isOwn, Annotations& annotations) const;
  /// Tells the allele of the current transcript from the record's others.
  std::string alleleKey() const;
  /// For a record of one ALT whose transcripts name several: the key of its own. Empty if none fits.
  std::optional<std::string> ownAlleleKey(const Site& site, const std::vector<std::string_view>& transcripts);

  std::string key_;
  Tool tool_ = Tool::Vep;
  /// Where each stands among a transcript's parts.
  size_t terms_ = kNoIndex;
  size_t symbol_ = kNoIndex;
  size_t geneId_ = kNoIndex;
  size_t allele_ = kNoIndex;
  size_t alleleNumber_ = kNoIndex;
  std::vector<std::string_view> parts_;
  size_t annotated_ = 0;
  size_t unmatched_ = 0;
  Strings unmatchedPlaces_;
  Strings doubtfulPlaces_;
  size_t loftee_ = kNoIndex;
  Strings partNames_;
  std::string path_;
  std::shared_ptr<const FieldBinding> binding_;
};

}  // namespace tailwise
