#include <htslib/vcf.h>

#include <algorithm>
#include <utility>

#include "core/genotype/call_quality.h"
#include "core/genotype/reader.h"
#include "core/genotype/sample_picker.h"
#include "core/genotype/vcf_genotypes.h"
#include "core/genotype/vcf_index.h"
#include "core/genotype/vcf_shortcuts.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

/// Throws unless the header or the first records have the field that is to be read.
void requireField(VcfFile& file, const std::string& path, bool readsDosages) {
  constexpr size_t kRecordsTried = 100;
  if (readsDosages && file.declares("DS")) return;
  bool hasCalls = false;
  bool hasDosages = false;
  while (file.count() < kRecordsTried && file.next(true)) {
    hasCalls = hasCalls || bcf_get_fmt(file.header(), file.record(), "GT") != nullptr;
    hasDosages = hasDosages || bcf_get_fmt(file.header(), file.record(), "DS") != nullptr;
    if (readsDosages ? hasDosages : hasCalls) return;
  }
  if (readsDosages && (hasCalls || file.count() == 0)) throw noDosages(path);
  if (hasDosages) throw InputError(say("%1 has dosages (DS) but no calls (GT). Add --dosage.", path));
  if (file.count() == 0 || (file.count() == kRecordsTried && file.declares("GT") && !readsDosages)) return;
  throw InputError(
      say("%1 has neither calls (GT) nor dosages (DS). Export it with one of them; plink2 --vcf FILE "
          "dosage=GP converts probabilities.",
          path));
}

bool hasFailedFilter(const VcfFile& file) {
  const bcf_dec_t& record = file.record()->d;
  const int pass = bcf_hdr_id2int(file.header(), BCF_DT_ID, "PASS");
  return std::any_of(record.flt, record.flt + record.n_flt, [pass](int filter) { return filter != pass; });
}

/// A record that an index leads to has no number, so its place stands for one. A block and a record each take
/// at least 16 bytes, and a record with more alleles than these bits hold is long enough to leave a gap.
std::uint64_t keyAt(std::uint64_t offset) {
  return (offset >> 20 << 12 | (offset & 0xFFFFU) >> 4) << kKeyBitsOfAllele;
}

class VcfReader : public GenotypeReader {
 public:
  VcfReader(const std::string& path, bool readsDosages) : path_(path), readsDosages_(readsDosages) {
    VcfFile file(path);
    sampleIds = file.samples();
    if (sampleIds.empty())
      throw InputError(say("%1 lists variants but no samples. Choose the file with the genotypes.", path));
    samples_ = sampleIds.size();
    requireField(file, path, readsDosages);
    index_ = VcfIndex::beside(path, notes);
    if (!index_) return;
    indexedChromosomes = index_->chromosomes();
    keyRange = std::max(keyRange, keyAt(std::uint64_t{fileSize(path) + 32} << 16));
  }

  std::unique_ptr<GenotypeReader> another() const override { return std::make_unique<VcfReader>(*this); }
  size_t countRecords(const std::function<void()>& poll) const override {
    if (index_ && index_->records()) return index_->records().value_or(0);
    VcfFile file(path_);
    while (file.next(false)) poll();
    return file.count();
  }

  void start(Request request) override {
    request_ = std::move(request);
    file_ = std::make_shared<VcfFile>(path_);
    genotypes_ = std::make_shared<VcfGenotypes>();
    if (index_) followIndex();
    if (request_.threads > 1 && !isRestricted_)
      file_->decompressOn(std::min<size_t>(request_.threads - 1, 4));
    picker_ = SamplePicker(request_.samples, samples_);
    packed_.resize(samples_ / 4 + 1 + sizeof(std::uint64_t));
    ofAll_.assign(samples_ + 1, std::numeric_limits<float>::quiet_NaN());
    picked_.resize(request_.samples.size());
  }

  // Parsing may add to the header, so all of it happens here and none in `decode`.
  bool read(GenotypeBlock& block, size_t mostRecords) override {
    block.variants.clear();
    for (size_t done = 0; done < mostRecords; ++done) {
      const bool isSkipped = file_->count() < request_.firstRecord;
      if (file_->count() >= request_.endRecord || !file_->next(false)) {
        request_.endRecord = file_->count();
        return done > 0;
      }
      if (!isSkipped) addRecord(block);
    }
    return true;
  }

  void decode(GenotypeBlock& /*block*/) const override {}
  double progress() const override {
    return request_.endRecord == kNoIndex
               ? file_->progress()
               : real(file_->count()) / real(std::max<size_t>(1, request_.endRecord));
  }

 private:
  // A chunk's records become its share of the file's bytes.
  void followIndex() {
    std::vector<VcfFile::Span> spans =
        request_.regions.empty() ? std::vector{index_->partOf(0, 1)} : index_->spansOf(request_.regions);
    isRestricted_ = !request_.regions.empty() || request_.endRecord != kNoIndex;
    if (request_.endRecord != kNoIndex) {
      const double records = real(countRecords([] {}));
      const VcfFile::Span part =
          index_->partOf(real(request_.firstRecord) / records, real(request_.endRecord) / records);
      for (VcfFile::Span& span : spans)
        span = {std::max(span.begin, part.begin), std::min(span.end, part.end), span.lastPosition};
      request_.firstRecord = 0;
      request_.endRecord = kNoIndex;
    }
    std::erase_if(spans, [](const VcfFile::Span& span) { return span.begin >= span.end; });
    if (isRestricted_) file_->restrictTo(std::move(spans));
  }

  Variant variantOf(int allele) const {
    const bcf1_t& record = *file_->record();
    return {asUtf8(bcf_seqname(file_->header(), &record)),
            record.pos + 1,
            asUtf8(record.d.id),
            asUtf8(record.d.allele[0]),
            allele < static_cast<int>(record.n_allele) ? asUtf8(record.d.allele[allele]) : ".",
            request_.firstKey + (index_ ? keyAt(file_->offset()) : (file_->count() - 1) << kAlleleBits) +
                static_cast<size_t>(allele - 1)};
  }

  void addRecord(GenotypeBlock& block) {
    bool hasQuality = false;
    const auto readQuality = [&] {
      if (!std::exchange(hasQuality, true)) quality_.read(*file_, samples_, request_);
    };
    if (file_->isOpenEnded()) request_.findings->add(Findings::kOpenEnd, path_);
    if (file_->isOpenEnded() && block.people > 0) {
      readQuality();
      file_->readGenotypes();
    }
    const int alleles = static_cast<int>(file_->record()->n_allele);
    for (int allele = 1; allele < std::max(2, alleles); ++allele) {
      Variant variant = variantOf(allele);
      if (!admit(variant, hasFailedFilter(*file_), request_)) continue;
      block.variants.push_back(std::move(variant));
      if (block.people == 0) continue;
      block.makeRoom();
      readQuality();
      if (alleles != 2 || !readUsual(block)) readAny(block, allele);
      quality_.apply(block, block.size() - 1, request_);
    }
  }

  bool readUsual(GenotypeBlock& block) {
    const size_t last = block.size() - 1;
    // Whether dosages come with calls matters where males may be haploid.
    if (readsDosages_ && !isAutosome(block.variants[last].chromosome)) return false;
    if (const std::string_view cells = file_->cells(); !cells.empty()) {
      if (!shortcuts::parseCells(cells, readsDosages_, std::span(ofAll_).first(samples_))) return false;
      for (size_t i = 0; i < block.people; ++i) picked_[i] = ofAll_[std::min(request_.samples[i], samples_)];
      block.store(last, picked_);
      return true;
    }
    file_->readGenotypes();
    if (readsDosages_) {
      bool usesCalls = false;
      if (!shortcuts::pickDosages(*file_, request_.samples, block.dosagesOf(last), usesCalls)) return false;
      if (usesCalls)
        request_.findings->add(Findings::kCallsForDosages, block.variants[last].id, block.variants[last].key);
      return true;
    }
    if (!shortcuts::packCalls(*file_, samples_, packed_.data())) return false;
    picker_.pick(packed_.data(), block.callsOf(last));
    return true;
  }

  void readAny(GenotypeBlock& block, int allele) {
    const size_t last = block.size() - 1;
    Variant& variant = block.variants[last];
    const auto report = [&](Findings::Kind kind) { request_.findings->add(kind, variant.id, variant.key); };
    file_->readGenotypes();
    genotypes_->read(*file_, request_.samples, allele, readsDosages_);
    std::ranges::transform(genotypes_->values, picked_.begin(),
                           [](double value) { return static_cast<float>(value); });
    block.store(last, picked_);
    variant.fault = genotypes_->fault;
    variant.lacksPloidy = readsDosages_ && !genotypes_->hasCalls;
    markHaploids(block, last, genotypes_->whoIsHaploid(request_.samples));
    if (variant.fault != nullptr) report(Findings::kFaultyRecord);
    if (genotypes_->usedCallsForDosages) report(Findings::kCallsForDosages);
    if (readsDosages_ && !genotypes_->unscaled.empty())
      variant.unscaled = std::make_shared<const Indices>(genotypes_->unscaled);
  }

  std::string path_;
  bool readsDosages_;
  size_t samples_ = 0;
  SamplePicker picker_;
  std::string packed_;
  /// The values of all samples and then a missing one, and those of the analysed.
  std::vector<float> ofAll_;
  std::vector<float> picked_;
  Request request_;
  CallQuality quality_;
  std::shared_ptr<const VcfIndex> index_;
  bool isRestricted_ = false;
  std::shared_ptr<VcfFile> file_;
  std::shared_ptr<VcfGenotypes> genotypes_;
};

}  // namespace

bool isVcf(const std::string& path) {
  return std::ranges::any_of(std::array{".vcf", ".vcf.gz", ".vcf.bgz", ".bcf"},
                             [&](const char* ending) { return hasExtension(path, ending); });
}

std::vector<Contig> declaredContigs(const GenotypeSpec& spec) {
  if (spec.files.empty() || !isVcf(spec.files[0]) || !isRegularFile(spec.files[0])) return {};
  return VcfFile(spec.files[0]).contigs();
}

bool knowsReference(const GenotypeSpec& spec) {
  const auto marksGuesses = [](const std::string& line) {
    return line.starts_with("##INFO=<ID=PR,") && lowerCase(line).find("provisional") != std::string::npos;
  };
  return std::ranges::all_of(spec.files, [&](const std::string& file) {
    return isVcf(file) && isRegularFile(file) &&
           std::ranges::none_of(VcfFile(file).infoLines(), marksGuesses);
  });
}

std::unique_ptr<GenotypeReader> openVcf(const std::string& path, bool readsDosages) {
  return std::make_unique<VcfReader>(path, readsDosages);
}

}  // namespace tailwise
