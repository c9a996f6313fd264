#pragma once

#include <unordered_map>

#include "core/genotype/stored_genotypes.h"
#include "core/genotype/written_call.h"

namespace tailwise {

/// Gathers a table's calls in any order, and makes variants of them. Controls are set aside, and replicates
/// merged.
class CallCollector {
 public:
  /// `source` names the table in messages.
  explicit CallCollector(std::string source) : source_(std::move(source)) {}

  /// The number of a sample, which is new unless it was named before.
  size_t sample(std::string_view family, std::string_view id);
  /// The same for an assay. Its place may be empty. One name at two positions is two assays.
  size_t assay(std::string_view name, std::string_view chromosome = {}, std::string_view position = {});
  bool hasAssay(const std::string& name) const { return assayOf_.contains(name); }
  /// For an assay whose calls are copies of the second.
  void nameAlleles(size_t assay, std::string_view reference, std::string_view alternate);
  /// Says that the positions are in thousands of bases, or in millions or centimorgans.
  void setPositionUnit(double bases) { positionUnit_ = bases; }
  /// Says that a dash is a deletion even where no heterozygote shows it, as in KASP's -:-.
  void takeDashesAsDeletions() { areDashesDeletions_ = true; }
  void add(size_t sample, size_t assay, std::string_view call, size_t line);
  /// A call that cannot be read is an error that names its line.
  StoredGenotypes finish();

 private:
  struct Assay {
    Variant variant;
    /// The distinct calls as written, and where each first stands.
    Strings spellings;
    Indices lines;
    std::string position;
    /// For each sample, the spelling of its first call. Replicates are a sample and a spelling.
    std::vector<std::uint8_t> firstCalls;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> furtherCalls;
  };
  static constexpr std::uint8_t kNoCall = 255;
  const WrittenCall& meaningOf(const std::string& spelling);
  void placeVariants(Notes& notes);
  /// The spelling for each sample that is kept. That of a missing call is one past the last.
  Indices mergeReplicates(const Assay& assay, const std::vector<WrittenCall>& meanings,
                          const Indices& placeOf, size_t samples);
  [[noreturn]] void refuse(const Assay& assay, size_t spelling) const;
  Indices setControlsAside(StoredGenotypes& stored) const;
  void addVariants(const Assay& assay, const Indices& placeOf, StoredGenotypes& stored);

  std::string source_;
  SampleList samples_;
  std::unordered_map<std::string, size_t> sampleOf_;
  std::vector<Assay> assays_;
  std::unordered_map<std::string, size_t> assayOf_;
  std::unordered_map<std::string, WrittenCall> meanings_;
  double positionUnit_ = 1;
  bool areDashesDeletions_ = false;
  /// What the user is told of.
  size_t controlWells_ = 0;
  size_t replicates_ = 0;
  size_t repeatedCalls_ = 0;
  size_t called_ = 0;
  size_t withAlleles_ = 0;
  size_t withCopies_ = 0;
  Strings calledControls_;
  Strings disagreements_;
  Strings disputedSamples_;
  Strings manyAlleles_;
};

}  // namespace tailwise
