#include <algorithm>
#include <unordered_map>
#include <utility>

#include "core/genotype/bgen_record.h"
#include "core/genotype/reader.h"
#include "core/table/errors.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

/// Reads a BGEN's fields one after another.
class Walk {
 public:
  Walk(const std::string& path, std::uint64_t start) : file(path), offset(start) {}

  std::string_view bytes(std::uint64_t count) {
    const std::string_view found = file.at(offset, count);
    offset += count;
    return found;
  }
  std::uint64_t number(size_t width) { return numberAt(bytes(width).data(), width); }
  /// Text that follows its length. It goes into tables, and so must hold no tab or line break.
  std::string text(size_t width) {
    constexpr std::uint64_t kLongest = 4 << 20;
    const std::uint64_t length = number(width);
    if (length > kLongest) throw errors::cutShort(file.path());
    std::string found = asUtf8(bytes(length));
    if (std::ranges::any_of(found, [](char each) { return each >= 0 && each < ' '; }))
      throw errors::cutShort(file.path());
    return found;
  }

  BinaryFile file;
  std::uint64_t offset;
};

class BgenReader : public GenotypeReader {
 public:
  BgenReader(std::string path, const GenotypeSpec& spec)
      : path_(std::move(path)), isReferenceFirst_(spec.bgenReference == ReferenceAllele::First) {
    const Strings behind = filesBehind(path_);
    nameSamples(readHeader(), spec.sampleFile.empty() && behind.size() > 1 ? behind[1] : spec.sampleFile);
    lacksCalls = true;
    notes.inform(
        isReferenceFirst_
            ? say("A BGEN does not say which allele is REF. The first was taken, so effects are those of the "
                  "second. If the file has them the other way round, choose the last (--bgen-ref).")
            : say("The last allele of the BGEN is REF, so effects are those of the first."));
  }

  std::unique_ptr<GenotypeReader> another() const override { return std::make_unique<BgenReader>(*this); }
  size_t countRecords(const std::function<void()>& /*poll*/) const override { return records_; }

  void start(Request request) override {
    request_ = std::move(request);
    request_.endRecord = std::min(request_.endRecord, records_);
    walk_ = std::make_shared<Walk>(path_, firstRecordAt_);
  }

  // There is no index, so every record before the wanted ones is stepped over.
  bool read(GenotypeBlock& block, size_t mostRecords) override {
    if (next_ >= request_.endRecord) return false;
    block.variants.clear();
    block.pending.records.clear();
    for (const size_t end = std::min(request_.endRecord, next_ + mostRecords); next_ < end; ++next_)
      readSite(block);
    if (next_ == records_ && walk_->offset != walk_->file.size()) {
      throw InputError(say("%1 goes on after the %2 variants that its header counts. Write or copy it again.",
                           path_, records_));
    }
    return true;
  }

  void decode(GenotypeBlock& block) const override {
    if (block.people == 0 || block.size() == 0) return;
    block.makeRoom();
    BinaryFile file(path_);
    BgenRecord record(format_);
    std::vector<float> dosages(block.people);
    const auto& places = block.pending.records;
    for (size_t v = 0; v < block.size(); ++v) {
      Variant& variant = block.variants[v];
      const size_t allele = (variant.key & ((1U << kAlleleBits) - 1)) + (isReferenceFirst_ ? 1 : 0);
      try {
        if (v == 0 || places[v].offset != places[v - 1].offset)
          record.read(file.at(places[v].offset, places[v].bytes), places[v].kind);
        variant.fault =
            record.dosagesOf(allele, request_.samples, block.hasDosages ? block.dosagesOf(v) : dosages);
      } catch (const BadRecord&) {
        fail((variant.key - request_.firstKey) >> kAlleleBits);
      }
      if (variant.fault != nullptr) request_.findings->add(Findings::kFaultyRecord, variant.id, variant.key);
      if (!block.hasDosages && block.store(v, dosages) > 0)
        request_.findings->add(Findings::kUncertainCalls, variant.id, variant.key);
      markHaploids(block, v, record.whoIsHaploid(request_.samples));
    }
  }

  double progress() const override { return real(next_) / real(std::max<size_t>(1, request_.endRecord)); }

 private:
  /// Returns the samples' names, if the file has them.
  Strings readHeader() {
    constexpr std::uint64_t kFixedBytes = 20;
    constexpr std::uint64_t kLeastRecordBytes = 16;
    Walk walk(path_, 0);
    firstRecordAt_ = 4 + walk.number(4);
    const std::uint64_t headerBytes = walk.number(4);
    records_ = walk.number(4);
    format_.samples = walk.number(4);
    const std::string_view magic = walk.bytes(4);
    if ((magic != "bgen" && magic != std::string_view("\0\0\0\0", 4)) || headerBytes < kFixedBytes ||
        4 + headerBytes > firstRecordAt_)
      throw errors::damaged(path_);
    if (firstRecordAt_ + records_ * kLeastRecordBytes > walk.file.size()) throw errors::cutShort(path_);
    walk.offset = headerBytes;
    const std::uint64_t flags = walk.number(4);
    const std::uint64_t layout = (flags >> 2) & 15;
    if ((flags & 3) == 3 || layout < 1 || layout > 2)
      throw InputError(say("%1 is not a BGEN of version 1.1, 1.2 or 1.3. Convert it with qctool.", path_));
    format_.packing = static_cast<BgenFormat::Packing>(flags & 3);
    format_.isFirstLayout = layout == 1;
    Strings names;
    if (flags >> 31 == 0) return names;
    walk.number(4);
    if (walk.number(4) != format_.samples) throw errors::damaged(path_);
    while (names.size() < format_.samples) {
      names.push_back(walk.text(2));
      if (walk.offset > firstRecordAt_) throw errors::damaged(path_);
    }
    return names;
  }

  void nameSamples(Strings within, const std::string& sampleFile) {
    if (sampleFile.empty() && within.empty())
      throw InputError(say(
          "%1 does not name its samples. Put its .sample beside it, or choose it (--sample-file).", path_));
    if (sampleFile.empty()) return setSamples({std::move(within)});
    setSamples(readOxfordSamples(sampleFile));
    if (sampleIds.size() != format_.samples) {
      throw InputError(
          say("%1 lists %2 samples, but %3 holds %4. Choose the .sample that came with it (--sample-file).",
              sampleFile, sampleIds.size(), path_, format_.samples));
    }
    // A .sample may rename the samples, but one that has been sorted would give people each other's
    // genotypes.
    std::unordered_map<std::string_view, size_t> places;
    for (size_t k = 0; k < within.size(); ++k) places.emplace(within[k], k);
    for (size_t k = 0; k < within.size(); ++k) {
      const std::string joined = familyIds.empty() ? sampleIds[k] : familyIds[k] + '_' + sampleIds[k];
      if (within[k] == sampleIds[k] || within[k] == joined ||
          !(places.contains(sampleIds[k]) || places.contains(joined)))
        continue;
      throw InputError(say(
          "%1 has \"%2\" as sample %3, where %4 has \"%5\". Restore the order of the .sample, or remove it.",
          sampleFile, sampleIds[k], k + 1, path_, within[k]));
    }
  }

  void readSite(GenotypeBlock& block) {
    Walk& walk = *walk_;
    if (format_.isFirstLayout && walk.number(4) != format_.samples) fail(next_);
    const std::string ownId = walk.text(2);
    Variant site{.id = walk.text(2)};
    if (site.id.empty() || site.id == ".") site.id = ownId.empty() ? "." : ownId;
    site.chromosome = walk.text(2);
    if (site.chromosome.empty() || site.chromosome == "NA") site.chromosome = "0";
    site.position = static_cast<std::int64_t>(walk.number(4));
    const std::uint64_t count = format_.isFirstLayout ? 2 : walk.number(2);
    if (count == 0 || count > kMostAlleles) fail(next_);
    Strings alleles;
    while (alleles.size() < count) alleles.push_back(walk.text(4));
    const bool hasLength = !format_.isFirstLayout || format_.packing != BgenFormat::Packing::None;
    const std::uint64_t bytes = hasLength ? walk.number(4) : 6 * format_.samples;
    const std::uint64_t offset = std::exchange(walk.offset, walk.offset + bytes);
    if (walk.offset > walk.file.size()) throw errors::cutShort(path_);
    if (next_ < request_.firstRecord) return;

    // A record with REF alone still gets its row, in which nobody has the allele ".".
    site.reference = isReferenceFirst_ ? alleles.front() : alleles.back();
    alleles.erase(isReferenceFirst_ ? alleles.begin() : alleles.end() - 1);
    if (alleles.empty()) alleles = {"."};
    for (size_t k = 0; k < alleles.size(); ++k) {
      Variant variant = site;
      variant.alternate = std::move(alleles[k]);
      variant.key = request_.firstKey + (next_ << kAlleleBits) + (count == 1 && !isReferenceFirst_ ? 1 : k);
      if (!admit(variant, false, request_)) continue;
      block.variants.push_back(std::move(variant));
      block.pending.records.push_back(
          {offset, static_cast<std::uint32_t>(bytes), static_cast<std::uint32_t>(count)});
    }
  }

  [[noreturn]] void fail(size_t record) const {
    throw InputError(say("%1: record %2 is damaged. Copy or download the file again.", path_, record + 1));
  }

  std::string path_;
  bool isReferenceFirst_;
  BgenFormat format_;
  std::uint64_t firstRecordAt_ = 0;
  size_t records_ = 0;
  Request request_;
  std::shared_ptr<Walk> walk_;
  size_t next_ = 0;
};

}  // namespace

std::unique_ptr<GenotypeReader> openBgen(const std::string& path, const GenotypeSpec& spec) {
  return std::make_unique<BgenReader>(path, spec);
}

}  // namespace tailwise
