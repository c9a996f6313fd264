#include "core/genotype/genotype_source.h"

#include <algorithm>
#include <mutex>
#include <numeric>
#include <utility>

#include "core/cohort/recipe.h"
#include "core/genotype/genome_inference.h"
#include "core/genotype/ploidy.h"
#include "core/genotype/sample_matching.h"
#include "core/genotype/sexes.h"

namespace tailwise {
namespace {

Haploids whoHasSex(Sex sex, const std::vector<Sex>& sexes) {
  if (std::ranges::count(sexes, sex) == 0) return nullptr;
  std::vector<char> flags(sexes.size());
  for (size_t i = 0; i < sexes.size(); ++i) flags[i] = sexes[i] == sex ? 1 : 0;
  return std::make_shared<const std::vector<char>>(std::move(flags));
}

class FormatWorker : public PipelineWorker {
 public:
  FormatWorker(GenotypeStream& stream, BlockFormatter format,
               const std::function<void(std::string_view)>& sink, const Work& work)
      : stream_(stream), format_(std::move(format)), sink_(sink), work_(work) {}

  bool fetch() override {
    const bool hasMore = stream_.read(block_);
    progress_ = stream_.progress();
    return hasMore;
  }

  void compute() override {
    stream_.decode(block_);
    lines_.clear();
    format_(block_, lines_);
  }

  void deliver() override {
    sink_(lines_);
    work_.report(progress_);
  }

 private:
  GenotypeStream& stream_;
  BlockFormatter format_;
  const std::function<void(std::string_view)>& sink_;
  const Work& work_;
  GenotypeBlock block_;
  std::string lines_;
  double progress_ = 0;
};

}  // namespace

/// What reading has taught about the files.
struct GenotypeSource::Passes {
  std::mutex mutex;
  std::vector<std::shared_ptr<const Findings>> findings;
  std::optional<GenomeInference> genome;
  /// Settling the sexes reads genotypes, and so has a lock of its own.
  std::mutex sexMutex;
  std::optional<RecordedSexes> recorded;
  std::vector<Sex> sexes;
  Notes sexNotes;
};

GenotypeSource::GenotypeSource(GenotypeSpec spec, const Roster& roster)
    : spec_(std::move(spec)), passes_(std::make_shared<Passes>()) {
  if (spec_.files.empty()) throw UsageError(say("Choose the genotypes (--genotypes)."));
  Indices filesOfRow(roster.size());
  RecordedSexes& recorded = passes_->recorded.emplace(roster, spec_.sexColumn);
  bool lacksCalls = true;
  const std::optional<Roster> tubes =
      spec_.sampleColumn.empty() ? std::nullopt : std::optional(namedBy(spec_.sampleColumn, roster));
  for (const std::string& path : spec_.files) {
    std::unique_ptr<GenotypeReader> reader =
        GenotypeReader::open(path, spec_, sampleTestOf(tubes ? *tubes : roster));
    notes_.append(reader->notes);
    lacksCalls = lacksCalls && reader->lacksCalls;
    const Indices& samples =
        sampleOfRow_.emplace_back(matchSamples(*reader, tubes ? *tubes : roster, path, notes_));
    const auto known = std::ssize(rows_);
    for (size_t row = 0; row < roster.size(); ++row) {
      if (samples[row] != kNoIndex && filesOfRow[row]++ == 0) rows_.push_back(row);
      if (samples[row] < reader->sexes.size()) recorded.addFromFile(row, reader->sexes[samples[row]]);
    }
    // A biobank's names would take much room in every copy of every chromosome's reader.
    reader->sampleIds = Strings();
    reader->familyIds = Strings();
    readers_.push_back(std::move(reader));
    std::sort(rows_.begin() + known, rows_.end(),
              [&](size_t a, size_t b) { return samples[a] < samples[b]; });
  }
  if (lacksCalls && !spec_.needsCalls && !std::exchange(spec_.readsDosages, true))
    notes_.inform(say("The genotypes are dosages, and are used as they are."));
  if (spec_.minInfo > 0 && !spec_.readsDosages)
    throw UsageError(spec_.needsCalls ? say("The imputation quality (--min-info) comes from dosages, but "
                                            "this test counts hard calls. Set it to 0.")
                                      : say("The imputation quality (--min-info) comes from dosages. Read "
                                            "them (--dosage), or set it to 0."));
  notes_.inform(say("%1 of the cohort's %2 people have genotypes.", rows_.size(), roster.peopleCount()));
  Strings partial;
  for (const size_t row : rows_) {
    if (filesOfRow[row] < spec_.files.size()) partial.emplace_back(roster.id(row));
  }
  if (!partial.empty())
    notes_.warn(say("People who are in only some genotype files count as uncalled in the others: %1 (%2).",
                    partial.size(), examples(partial)),
                Concern::naming(partial));
  leaveOut(roster);
  passes_->genome.emplace(spec_, recorded.groups(), recorded.plain());
}

void GenotypeSource::leaveOut(const Roster& roster) {
  Flags isLeftOut(roster.size());
  for (const std::string& id : spec_.leftOut) {
    const size_t row = roster.rowOf(id);
    if (row == kNoIndex) {
      throw InputError(say("%1 has nobody with the ID \"%2\". Correct the people to leave out (--leave-out).",
                           roster.table().source, id));
    }
    if (std::exchange(isLeftOut[row], 1) == 0) leftOut_.push_back(row);
  }
  std::erase_if(rows_, [&](size_t row) { return isLeftOut[row] != 0; });
  if (!leftOut_.empty())
    notes_.inform(
        say("Left out of the analysis as asked: %1 (%2).", leftOut_.size(), examples(spec_.leftOut)),
        Concern::naming(spec_.leftOut));
}

size_t GenotypeSource::countRecords(const Work& work) const {
  size_t count = 0;
  for (const auto& reader : readers_) count += reader->countRecords([&work] { work.check(); });
  return count;
}

Flags GenotypeSource::indexedFiles() const {
  Flags flags;
  for (const auto& reader : readers_) flags.push_back(reader->indexedChromosomes ? 1 : 0);
  return flags;
}

bool GenotypeSource::hasIndex() const { return std::ranges::count(indexedFiles(), 1) > 0; }

Notes GenotypeSource::findings() const {
  Notes notes = passes_->genome->notes();
  const std::scoped_lock lock(passes_->sexMutex, passes_->mutex);
  Findings largest;
  for (const std::shared_ptr<const Findings>& pass : passes_->findings) largest.takeLarger(*pass);
  notes.append(passes_->sexNotes);
  notes.append(largest.notes());
  return notes;
}

bool GenotypeSource::hasSettledSexes() const {
  const std::lock_guard lock(passes_->sexMutex);
  return !passes_->sexes.empty();
}

Genome GenotypeSource::genomeFor(std::string_view chromosome, const Work& work) const {
  return passes_->genome->genomeFor(chromosome, *this, {work.threads, work.stop});
}

void GenotypeSource::settleSexes(const Work& work) const {
  sexes(genomeFor("1", work).hasZ ? Sex::Female : Sex::Male, work);
}

const std::vector<Sex>& GenotypeSource::sexes(Sex single, const Work& work) const {
  const auto measure = [&] {
    constexpr size_t kEnough = 2000;
    const auto isTelling = [&, last = std::string(), genome = Genome(),
                            isOnIt = false](const Variant& variant) mutable {
      if (variant.chromosome != last) {
        genome = genomeFor(last = variant.chromosome, work);
        isOnIt = genome.kindOf(last) == (single == Sex::Male ? ChromosomeKind::X : ChromosomeKind::Z);
      }
      return isOnIt &&
             !(single == Sex::Male && genome.mayBeHuman() && mayBePseudoAutosomal(variant.position));
    };
    GenotypeStream stream(*this,
                          {rows_, isTelling, 256, false, false, false, nullptr,
                           spec_.mayBeHuman() ? std::vector<Region>{{"x"}, {"z"}} : std::vector<Region>()},
                          work);
    Heterozygosity measured(rows_.size());
    measured.single = single;
    size_t used = 0;
    for (GenotypeBlock block; used < kEnough && stream.read(block); work.check()) {
      stream.decode(block);
      for (size_t v = 0; v < block.size() && used < kEnough; ++v) used += measured.add(block, v) ? 1 : 0;
    }
    return measured;
  };
  const std::lock_guard lock(passes_->sexMutex);
  if (passes_->sexes.empty())
    passes_->sexes = passes_->recorded->settle(rows_, single, measure, passes_->sexNotes);
  return passes_->sexes;
}

std::optional<SexChromosome> GenotypeSource::sexChromosome(const std::string& name, const Indices& rows,
                                                           const Work& work) const {
  const Genome genome = genomeFor(name, work);
  const ChromosomeKind kind = genome.kindOf(name);
  if (kind == ChromosomeKind::Autosome || kind == ChromosomeKind::Other) return std::nullopt;
  const Sex single = kind == ChromosomeKind::X || kind == ChromosomeKind::Y ? Sex::Male : Sex::Female;
  const std::vector<Sex> own = gather(sexes(single, work), rows);
  const Haploids others = whoHasSex(single == Sex::Male ? Sex::Female : Sex::Male, own);
  return SexChromosome{kind, whoHasSex(single, own), isOfOneSex(kind) ? others : nullptr,
                       genome.mayBeHuman() && spec_.mayBeHuman(), isOfOneSex(kind) ? nullptr : others};
}

GenotypeStream::GenotypeStream(const GenotypeSource& source, Options options, const Work& work)
    : readsDosages_(source.spec_.readsDosages), people_(options.rows.size()) {
  // A block should stay in the second-level cache, but calls need many variants to share the kernel's tables.
  constexpr size_t kBlockBytes = size_t{1} << 20;
  const size_t variantBytes = 1 + (readsDosages_ ? 4 * people_ : people_ / 4);
  const size_t fewest = readsDosages_ ? 8 : std::clamp<size_t>(12 * kBlockBytes / variantBytes, 256, 800);
  blockRecords_ = std::min(options.mostRecords, std::max(fewest, kBlockBytes / variantBytes / 8 * 8));
  const GenotypeSpec& spec = source.spec_;
  VariantFilter isWanted;
  const auto findings = options.findings ? options.findings : std::make_shared<Findings>();
  if (options.followsRegion) {
    if (options.regions.empty() && !spec.region.empty()) options.regions = {Region::parse(spec.region)};
    isWanted =
        spec.regionFilterIn([&source, work](std::string_view name) { return source.genomeFor(name, work); });
    const std::lock_guard lock(source.passes_->mutex);
    source.passes_->findings.push_back(findings);
  }
  if (options.isWanted) {
    isWanted = [inRegion = std::move(isWanted), also = std::move(options.isWanted)](const Variant& variant) {
      return (!inRegion || inRegion(variant)) && also(variant);
    };
  }
  const bool isChunked = spec.chunk && options.followsChunk;
  Indices counts;
  for (const std::shared_ptr<const GenotypeReader>& reader : source.readers_)
    counts.push_back(isChunked ? reader->countRecords([&] { work.check(); }) : 0);
  const size_t total = std::accumulate(counts.begin(), counts.end(), size_t{0});
  std::uint64_t firstKey = 0;
  for (size_t file = 0, before = 0; file < counts.size();
       firstKey += source.readers_[file]->keyRange, before += counts[file++]) {
    if (options.file.value_or(file) != file) continue;
    GenotypeReader::Request request{gather(source.sampleOfRow_[file], options.rows),
                                    0,
                                    kNoIndex,
                                    firstKey,
                                    isWanted,
                                    work.threadCount(),
                                    spec.isPassOnly,
                                    findings,
                                    spec.leastDepth,
                                    spec.leastQuality,
                                    options.depths,
                                    options.regions};
    if (isChunked) {
      request.firstRecord = std::clamp(spec.chunk->first(total), before, before + counts[file]) - before;
      request.endRecord = std::clamp(spec.chunk->end(total), before, before + counts[file]) - before;
      if (request.firstRecord == request.endRecord) continue;
    }
    std::unique_ptr<GenotypeReader> own = source.readers_[file]->another();
    readers_.push_back(own ? std::move(own) : GenotypeReader::open(spec.files[file], spec));
    requests_.push_back(std::move(request));
  }
  if (!readers_.empty()) readers_[0]->start(std::move(requests_[0]));
  if (!options.settlesPloidy || people_ == 0) return;
  settlePloidy_ = [&source, rows = std::move(options.rows), findings, work](GenotypeBlock& block) {
    std::optional<SexChromosome> own;
    for (size_t v = 0; v < block.size(); ++v) {
      const std::string& name = block.variants[v].chromosome;
      if (v == 0 || name != block.variants[v - 1].chromosome) own = source.sexChromosome(name, rows, work);
      if (own) {
        settlePloidy(block, v, *own, *findings);
      } else {
        block.variants[v].haploids = nullptr;
      }
    }
  };
}

bool GenotypeStream::read(GenotypeBlock& block) {
  block.people = people_;
  block.hasDosages = readsDosages_;
  while (current_ < readers_.size()) {
    block.pending.file = current_;
    if (readers_[current_]->read(block, blockRecords_)) return true;
    if (++current_ < readers_.size()) readers_[current_]->start(std::move(requests_[current_]));
  }
  return false;
}

void GenotypeStream::decode(GenotypeBlock& block) const {
  readers_[block.pending.file]->decode(block);
  if (settlePloidy_) settlePloidy_(block);
  block.summarize();
}

double GenotypeStream::progress() const {
  return current_ == readers_.size()
             ? 1
             : (real(current_) + readers_[current_]->progress()) / real(readers_.size());
}

void GenotypeStream::forEachBlock(const Work& work, const std::function<void(const GenotypeBlock&)>& visit) {
  for (GenotypeBlock block; read(block); work.report(progress())) {
    decode(block);
    visit(block);
  }
}

void formatBlocks(GenotypeStream& stream, const BlockFormatter& format,
                  const std::function<void(std::string_view)>& sink, const Work& work) {
  runPipeline(work, [&] { return std::make_unique<FormatWorker>(stream, format, sink, work); });
}

}  // namespace tailwise
