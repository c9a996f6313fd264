#pragma once

#include "core/base/work.h"
#include "core/cohort/roster.h"
#include "core/genotype/genotype_spec.h"
#include "core/genotype/ploidy.h"
#include "core/genotype/reader.h"

namespace tailwise {

/// The genotype files of a study, with their samples matched to the roster by ID.
class GenotypeSource {
 public:
  /// No ID in common is an error that shows IDs from both sides.
  GenotypeSource(GenotypeSpec spec, const Roster& roster);

  /// It reads dosages unasked if the files have no calls, and the analysis needs none.
  const GenotypeSpec& spec() const { return spec_; }
  /// The rows that have a sample and are not left out, in the order of the files, which is the fastest to
  /// read.
  const Indices& rows() const { return rows_; }
  /// The rows that the spec leaves out.
  const Indices& leftOut() const { return leftOut_; }
  /// kNoIndex if that file has no sample for the row.
  size_t sampleOf(size_t file, size_t row) const { return sampleOfRow_[file][row]; }
  const Notes& notes() const { return notes_; }
  /// The records of all files, whatever the region and the filters. A VCF is read to count them.
  size_t countRecords(const Work& work) const;
  /// For each file: whether it has an index that is used.
  Flags indexedFiles() const;
  bool hasIndex() const;
  /// What the passes over the region have met so far.
  Notes findings() const;
  /// Whether a pass has met X, and so has settled the sexes. The findings then tell of them.
  bool hasSettledSexes() const;
  void settleSexes(const Work& work) const;
  /// A genome that is right about this chromosome. A name that could mean two things makes it read genotypes
  /// once.
  Genome genomeFor(std::string_view chromosome, const Work& work) const;
  /// Nothing unless that file has an index that is used.
  const std::optional<Strings>& indexedChromosomes(size_t file) const {
    return readers_[file]->indexedChromosomes;
  }

 private:
  friend class GenotypeStream;
  struct Passes;
  void leaveOut(const Roster& roster);
  /// For each row of the roster. The first call may read some of X, or of Z if `single` is female.
  const std::vector<Sex>& sexes(Sex single, const Work& work) const;
  /// For these rows. Nothing for any other chromosome.
  std::optional<SexChromosome> sexChromosome(const std::string& name, const Indices& rows,
                                             const Work& work) const;

  GenotypeSpec spec_;
  Indices rows_;
  Indices leftOut_;
  /// For each file.
  std::vector<Indices> sampleOfRow_;
  Notes notes_;
  std::shared_ptr<Passes> passes_;
  /// Open, and never started.
  std::vector<std::shared_ptr<const GenotypeReader>> readers_;
};

/// One pass over a source, in blocks, in memory that does not grow with the number of variants. It must not
/// outlive the source.
class GenotypeStream {
 public:
  struct Options {
    /// The people wanted, in this order. None reads the variants alone.
    Indices rows;
    /// On top of the spec's region.
    VariantFilter isWanted;
    /// Slow analyses ask for small blocks, so that threads share the work and a stop is heard soon.
    size_t mostRecords = 4096;
    bool followsChunk = true;
    bool followsRegion = true;
    /// If false, X comes as the file has it, heterozygous males included.
    bool settlesPloidy = true;
    /// If it is set, a VCF's depths are added to it.
    std::shared_ptr<ReadDepths> depths;
    /// If there are any, `isWanted` takes no variant outside them. They save time where a file has an index.
    std::vector<Region> regions;
    /// The only file to read, if there is one.
    std::optional<size_t> file;
    /// If it is set, what the pass meets is added to it.
    std::shared_ptr<Findings> findings;
  };
  GenotypeStream(const GenotypeSource& source, Options options, const Work& work);

  /// One thread at a time. False at the end.
  bool read(GenotypeBlock& block);
  /// Completes and summarises a block that was read; any number of threads.
  void decode(GenotypeBlock& block) const;
  double progress() const;

  /// Reads and decodes every block on the calling thread.
  void forEachBlock(const Work& work, const std::function<void(const GenotypeBlock&)>& visit);

 private:
  bool readsDosages_;
  size_t people_;
  size_t blockRecords_;
  std::vector<std::unique_ptr<GenotypeReader>> readers_;
  /// A reader starts only when its turn comes, so that few files are open at once.
  std::vector<GenotypeReader::Request> requests_;
  size_t current_ = 0;
  /// Empty if the sex chromosomes are left as they are.
  std::function<void(GenotypeBlock&)> settlePloidy_;
};

/// Turns a block into lines of output. Each thread has a copy of its own.
using BlockFormatter = std::function<void(const GenotypeBlock&, std::string& lines)>;
/// Formats all blocks on several threads and passes the lines on in the order of the files.
void formatBlocks(GenotypeStream& stream, const BlockFormatter& format,
                  const std::function<void(std::string_view)>& sink, const Work& work);

}  // namespace tailwise
