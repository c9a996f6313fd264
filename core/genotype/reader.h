#pragma once

#include <memory>

#include "core/genotype/findings.h"
#include "core/genotype/genotype_spec.h"
#include "core/genotype/sample_list.h"

namespace tailwise {

/// For each analysed person: the reads of the records that give a depth, and the number of those records.
struct ReadDepths {
  explicit ReadDepths(size_t people) : reads(people), records(people) {}

  Vector reads;
  Vector records;
};

/// One genotype file, read once from start to end. A record is a line of a .bim or a VCF; it gives one
/// variant for each alternate allele.
class GenotypeReader {
 public:
  /// The name's ending tells the format; docs/genotypes.md lists them.
  static std::unique_ptr<GenotypeReader> open(const std::string& path, bool readsDosages);
  static std::unique_ptr<GenotypeReader> open(const std::string& path, const GenotypeSpec& spec);
  /// A table of calls is understood best by the samples that it names.
  static std::unique_ptr<GenotypeReader> open(const std::string& path, const GenotypeSpec& spec,
                                              const SampleTest& isSample);
  virtual ~GenotypeReader() = default;

  /// What to read.
  struct Request {
    /// The sample for each analysed person; kNoIndex gives missing calls. None reads the variants alone.
    Indices samples;
    size_t firstRecord = 0;
    size_t endRecord = kNoIndex;
    /// Added to each variant's key.
    std::uint64_t firstKey = 0;
    VariantFilter isWanted;
    size_t threads = 1;
    bool skipsFiltered = false;
    std::shared_ptr<Findings> findings = std::make_shared<Findings>();
    /// As in `GenotypeSpec`.
    std::optional<size_t> leastDepth;
    size_t leastQuality = 0;
    /// May be null.
    std::shared_ptr<ReadDepths> depths;
    /// If there are any, no variant outside them is wanted, and a file with an index skips the rest.
    std::vector<Region> regions;
  };
  /// Calls `poll` now and then, which may throw to stop the counting.
  virtual size_t countRecords(const std::function<void()>& poll) const = 0;
  virtual void start(Request request) = 0;
  /// The part of reading that must be done in order. False at the end.
  virtual bool read(GenotypeBlock& block, size_t mostRecords) = 0;
  /// The rest, which may run on several threads at once.
  virtual void decode(GenotypeBlock& block) const = 0;
  /// The share read so far.
  virtual double progress() const = 0;
  /// A second reader of a file that this one has not started on, without checking or counting it again. Null
  /// if the file must be opened anew.
  virtual std::unique_ptr<GenotypeReader> another() const { return nullptr; }

  Strings sampleIds;
  /// Empty where the file has none.
  Strings familyIds;
  std::vector<Sex> sexes;
  /// What was assumed or skipped in opening the file.
  Notes notes;
  /// Whether the file has dosages and no calls of its own.
  bool lacksCalls = false;
  /// The chromosomes that have records, if the file has an index that is used.
  std::optional<Strings> indexedChromosomes;
  /// The keys of its variants lie within this many from the first.
  std::uint64_t keyRange = std::uint64_t{1} << 50;

 protected:
  /// Leaves room in a variant's key for the alleles of a record.
  static constexpr int kAlleleBits = 16;
  /// Each allele takes a row for all people, so a count past this is not believed. plink2 stops at 255.
  static constexpr size_t kMostAlleles = 1000;
  static_assert(kMostAlleles <= 1 << kKeyBitsOfAllele && kKeyBitsOfAllele <= kAlleleBits);

  void setSamples(SampleList samples);
  /// Whether one allele of a record is to be read. Names it if it has no ID, and counts it among the findings
  /// if it is a placeholder or has failed a filter.
  static bool admit(Variant& variant, bool hasFailedFilter, const Request& request);
  /// Keeps what a record says of the ploidy, if its variant may lie on a sex chromosome.
  static void markHaploids(GenotypeBlock& block, size_t variant, std::vector<char> isHaploid);
  /// The share of a request's records that lie before this one.
  static double shareBefore(size_t record, const Request& request);
};

std::unique_ptr<GenotypeReader> openBed(const std::string& path);
std::unique_ptr<GenotypeReader> openVcf(const std::string& path, bool readsDosages);
std::unique_ptr<GenotypeReader> openPgen(const std::string& path, const GenotypeSpec& spec);
std::unique_ptr<GenotypeReader> openBgen(const std::string& path, const GenotypeSpec& spec);

InputError noDosages(const std::string& path);

/// The file that holds the genotypes, then those that belong to it, such as a .bed's .bim and .fam. The path
/// may name any of them, or their common stem.
Strings filesBehind(const std::string& path);

/// The endings of the formats that hold nothing but genotypes.
inline constexpr std::array kGenotypeEndings{".bed", ".pgen", ".bgen",   ".vcf", ".vcf.gz",
                                             ".bcf", ".ped",  ".ped.gz", ".raw", ".raw.gz"};
bool hasGenotypeEnding(const std::string& path);
/// By its ending: a VCF or a BCF.
bool isVcf(const std::string& path);
/// The contigs that the first file's header declares. Only a VCF or BCF has any.
std::vector<Contig> declaredContigs(const GenotypeSpec& spec);

/// Whether the files' REF is the genome's allele. Only a VCF's is, unless PLINK has marked it as a guess.
bool knowsReference(const GenotypeSpec& spec);

}  // namespace tailwise
