#include "core/genotype/genotype_source.h"

#include <algorithm>
#include <mutex>
#include <numeric>
#include <utility>

#include "core/table/errors.h"

namespace tailwise {
namespace {

/// Leaves room in a variant's key for the records of a file.
constexpr int kFileShift = 50;

/// A VCF from PLINK names its samples FID_IID. IDs may hold underscores themselves, so no name is split
/// blindly.
size_t rowOfJoinedName(const Roster& roster, std::string_view name) {
  size_t found = kNoIndex;
  for (size_t at = name.find('_'); at != std::string::npos; at = name.find('_', at + 1)) {
    const size_t row = roster.rowOf(name.substr(at + 1));
    if (row == kNoIndex || (roster.hasFamilyIds() && roster.familyId(row) != name.substr(0, at))) continue;
    if (name.substr(0, at) == roster.familyId(row)) return row;
    if (found == kNoIndex) found = row;
  }
  return found;
}

/// What PLINK writes as the FID of someone who has none.
bool isPlaceholder(std::string_view family, std::string_view id) { return family == "0" || family == id; }

void warnOfOtherFamilies(const GenotypeReader& reader, const Roster& roster, const Indices& sampleOfRow,
                         const std::string& path, Notes& notes) {
  Strings conflicts;
  for (size_t row = 0; row < roster.size() && roster.hasFamilyIds() && !reader.familyIds.empty(); ++row) {
    if (sampleOfRow[row] == kNoIndex) continue;
    const std::string& family = reader.familyIds[sampleOfRow[row]];
    if (family != roster.familyId(row) && !isPlaceholder(family, reader.sampleIds[sampleOfRow[row]]) &&
        !isPlaceholder(roster.familyId(row), roster.individualId(row)))
      conflicts.push_back(say("%1: %2 against %3", roster.id(row), family, roster.familyId(row)));
  }
  if (!conflicts.empty()) {
    notes.warn(
        say("People were matched by IID although %1 and %2 give them different FIDs: %3 (%4). Check that "
            "they are the same people.",
            path, roster.table().source, conflicts.size(), examples(conflicts)));
  }
}

Indices rowsOfSamples(const GenotypeReader& reader, const Roster& roster, const std::string& path,
                      Notes& notes) {
  Indices exact;
  Indices joined;
  for (const std::string& id : reader.sampleIds) {
    const size_t paired =
        reader.familyIds.empty() ? kNoIndex : roster.rowOf(reader.familyIds[exact.size()], id);
    const bool needsPair = roster.isKeyedByFamily() && !reader.familyIds.empty() &&
                           !isPlaceholder(reader.familyIds[exact.size()], id);
    exact.push_back(paired != kNoIndex || needsPair ? paired : roster.rowOf(id));
    if (exact.back() == kNoIndex && reader.familyIds.empty() && roster.isShared(id)) {
      throw InputError(
          say("%1 is ambiguous: several families have a person with the ID \"%2\". Give FID and IID for each "
              "person.",
              path, id));
    }
    joined.push_back(rowOfJoinedName(roster, id));
  }
  if (std::count(joined.begin(), joined.end(), kNoIndex) >= std::count(exact.begin(), exact.end(), kNoIndex))
    return exact;
  notes.inform(say("The sample names of %1 were read as FID_IID.", path));
  return joined;
}

Indices matchSamples(const GenotypeReader& reader, const Roster& roster, const std::string& path,
                     Notes& notes) {
  const Indices rows = rowsOfSamples(reader, roster, path, notes);
  Indices sampleOfRow(roster.size(), kNoIndex);
  Strings strangers;
  for (size_t sample = 0; sample < rows.size(); ++sample) {
    const size_t row = rows[sample];
    if (row == kNoIndex) {
      strangers.push_back(reader.sampleIds[sample]);
      continue;
    }
    if (const size_t rival = sampleOfRow[row]; rival != kNoIndex) {
      const auto isOfFamily = [&](size_t which) {
        return roster.hasFamilyIds() && !reader.familyIds.empty() &&
               reader.familyIds[which] == roster.familyId(row);
      };
      if (isOfFamily(rival) == isOfFamily(sample)) {
        throw InputError(say("%1: samples %2 and %3 both match the ID \"%4\". Remove or rename one of them.",
                             path, rival + 1, sample + 1, roster.id(row)));
      }
      strangers.push_back(reader.sampleIds[sample]);
      if (isOfFamily(rival)) continue;
    }
    sampleOfRow[row] = sample;
  }
  if (!strangers.empty()) strangers = roster.withNearIds(std::move(strangers));
  if (strangers.size() == rows.size())
    throw errors::noIdInCommon(path, roster.table().source, strangers, roster.firstIds());
  warnOfOtherFamilies(reader, roster, sampleOfRow, path, notes);
  if (!strangers.empty())
    notes.inform(say("Samples that are not in the cohort: %1 (%2).", strangers.size(), examples(strangers)));
  return sampleOfRow;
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
  std::optional<Numbering> numbering;
};

GenotypeSource::GenotypeSource(GenotypeSpec spec, const Roster& roster)
    : spec_(std::move(spec)), passes_(std::make_shared<Passes>()) {
  if (spec_.files.empty()) throw UsageError(say("Choose the genotypes (--genotypes)."));
  Indices filesOfRow(roster.size());
  for (const std::string& path : spec_.files) {
    const std::unique_ptr<GenotypeReader> reader = GenotypeReader::open(path, spec_.readsDosages);
    const Indices& samples = sampleOfRow_.emplace_back(matchSamples(*reader, roster, path, notes_));
    const auto known = std::ssize(rows_);
    for (size_t row = 0; row < roster.size(); ++row) {
      if (samples[row] != kNoIndex && filesOfRow[row]++ == 0) rows_.push_back(row);
    }
    std::sort(rows_.begin() + known, rows_.end(),
              [&](size_t a, size_t b) { return samples[a] < samples[b]; });
  }
  notes_.inform(say("%1 of the cohort's %2 people have genotypes.", rows_.size(), roster.size()));
  Strings partial;
  for (const size_t row : rows_) {
    if (filesOfRow[row] < spec_.files.size()) partial.emplace_back(roster.id(row));
  }
  if (!partial.empty())
    notes_.warn(say("People who are in only some genotype files count as uncalled in the others: %1 (%2).",
                    partial.size(), examples(partial)));
  leaveOut(roster);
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
        say("Left out of the analysis as asked: %1 (%2).", leftOut_.size(), examples(spec_.leftOut)));
}

Notes GenotypeSource::findings() const {
  const std::lock_guard lock(passes_->mutex);
  Findings largest;
  for (const std::shared_ptr<const Findings>& pass : passes_->findings) largest.takeLarger(*pass);
  return largest.notes();
}

Numbering GenotypeSource::numbering(const Work& work) const {
  const std::lock_guard lock(passes_->mutex);
  if (!passes_->numbering) {
    Strings chromosomes;
    GenotypeStream stream(*this, {.followsChunk = false, .followsRegion = false}, work);
    for (GenotypeBlock block; stream.read(block); work.check()) {
      stream.decode(block);
      for (const Variant& variant : block.variants) {
        if (chromosomes.empty() || chromosomes.back() != variant.chromosome)
          chromosomes.push_back(variant.chromosome);
      }
    }
    passes_->numbering = numberingOf(chromosomes);
  }
  return *passes_->numbering;
}

GenotypeStream::GenotypeStream(const GenotypeSource& source, Options options, const Work& work)
    : readsDosages_(source.spec_.readsDosages), people_(options.rows.size()) {
  constexpr size_t kBlockBytes = size_t{3} << 20;
  const size_t variantBytes = 1 + (readsDosages_ ? 4 * people_ : people_ / 4);
  blockRecords_ =
      std::min(options.mostRecords, std::max<size_t>(readsDosages_ ? 8 : 256, kBlockBytes / variantBytes));
  const GenotypeSpec& spec = source.spec_;
  VariantFilter isWanted;
  const auto findings = std::make_shared<Findings>();
  if (options.followsRegion) {
    isWanted = spec.regionFilter([&source, work] { return source.numbering(work); });
    const std::lock_guard lock(source.passes_->mutex);
    source.passes_->findings.push_back(findings);
  }
  if (options.isWanted) {
    isWanted = [inRegion = std::move(isWanted), also = std::move(options.isWanted)](const Variant& variant) {
      return (!inRegion || inRegion(variant)) && also(variant);
    };
  }
  const bool isChunked = spec.chunk && options.followsChunk;
  std::vector<std::unique_ptr<GenotypeReader>> all;
  Indices counts;
  for (const std::string& path : spec.files) {
    all.push_back(GenotypeReader::open(path, readsDosages_));
    counts.push_back(isChunked ? all.back()->countRecords([&] { work.check(); }) : 0);
  }
  const size_t total = std::accumulate(counts.begin(), counts.end(), size_t{0});
  for (size_t file = 0, before = 0; file < all.size(); before += counts[file++]) {
    GenotypeReader::Request request{gather(source.sampleOfRow_[file], options.rows),
                                    0,
                                    kNoIndex,
                                    std::uint64_t{file} << kFileShift,
                                    isWanted,
                                    work.threadCount(),
                                    spec.isPassOnly,
                                    findings};
    if (isChunked) {
      request.firstRecord = std::clamp(spec.chunk->first(total), before, before + counts[file]) - before;
      request.endRecord = std::clamp(spec.chunk->end(total), before, before + counts[file]) - before;
      if (request.firstRecord == request.endRecord) continue;
    }
    readers_.push_back(std::move(all[file]));
    requests_.push_back(std::move(request));
  }
  if (!readers_.empty()) readers_[0]->start(std::move(requests_[0]));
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
