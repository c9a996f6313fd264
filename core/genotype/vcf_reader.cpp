#include <htslib/vcf.h>

#include <algorithm>
#include <cstring>

#include "core/genotype/reader.h"
#include "core/genotype/sample_picker.h"
#include "core/genotype/vcf_genotypes.h"

namespace tailwise {
namespace {

/// Turns BCF calls into the layout of a .bed, four samples at a time. A byte holds (allele + 1) · 2 + phase,
/// with 0 for no call. False if any byte is above 5.
bool packPairs(const std::uint8_t* pairs, size_t samples, char* record) {
  constexpr std::uint64_t kBytes = 0x0101'0101'0101'0101U;
  constexpr std::uint64_t kPairs = 0x0001'0001'0001'0001U;
  // Moves the two lowest bits of each pair side by side, into the seventh byte.
  constexpr std::uint64_t kGather = 0x0001'0004'0010'0040U;
  std::uint64_t seen = 0;
  const auto pack = [&](size_t quartet, size_t bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, pairs + 8 * quartet, bytes);
    seen |= word | (word + 2 * kBytes);
    const std::uint64_t alternate = word >> 2;
    const std::uint64_t called = alternate | (word >> 1);
    const std::uint64_t isWhole = called & (called >> 8);
    const std::uint64_t low = (alternate | (alternate >> 8)) & isWhole & kPairs;
    const std::uint64_t high = ((alternate & (alternate >> 8)) | ~isWhole) & kPairs;
    record[quartet] = static_cast<char>(~((low + 2 * high) * kGather) >> 48);
  };
  for (size_t quartet = 0; quartet < samples / 4; ++quartet) pack(quartet, 8);
  pack(samples / 4, 2 * (samples % 4));
  return (seen & ~(7 * kBytes)) == 0;
}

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

/// "*" stands for a deletion that has its own record, and the others for any allele not seen.
bool isPlaceholder(std::string_view allele) { return isAmong(allele, "* <*> <NON_REF> <X>"); }

class VcfReader : public GenotypeReader {
 public:
  VcfReader(const std::string& path, bool readsDosages) : path_(path), readsDosages_(readsDosages) {
    VcfFile file(path);
    sampleIds = file.samples();
    if (sampleIds.empty())
      throw InputError(say("%1 lists variants but no samples. Choose the file with the genotypes.", path));
    requireField(file, path, readsDosages);
  }

  size_t countRecords(const std::function<void()>& poll) const override {
    VcfFile file(path_);
    while (file.next(false)) poll();
    return file.count();
  }

  void start(Request request) override {
    request_ = std::move(request);
    file_ = std::make_unique<VcfFile>(path_);
    if (request_.threads > 1) file_->decompressOn(std::min<size_t>(request_.threads - 1, 4));
    picker_ = SamplePicker(request_.samples, sampleIds.size());
    packed_.resize(sampleIds.size() / 4 + 1 + sizeof(std::uint64_t));
  }

  // Parsing may add to the header, so all of it happens here and none in `decode`.
  bool read(GenotypeBlock& block, size_t mostRecords) override {
    block.variants.clear();
    for (size_t done = 0; done < mostRecords; ++done) {
      const bool isSkipped = file_->count() < request_.firstRecord;
      if (file_->count() >= request_.endRecord || !file_->next(block.people > 0 && !isSkipped)) {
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
  Variant variantOf(int allele) const {
    const bcf1_t& record = *file_->record();
    Variant variant{
        asUtf8(bcf_seqname(file_->header(), &record)),
        record.pos + 1,
        asUtf8(record.d.id),
        asUtf8(record.d.allele[0]),
        allele < static_cast<int>(record.n_allele) ? asUtf8(record.d.allele[allele]) : ".",
        request_.firstKey + ((file_->count() - 1) << kAlleleBits) + static_cast<size_t>(allele - 1)};
    if (variant.id == ".")
      variant.id = join(
          {variant.chromosome, std::to_string(variant.position), variant.reference, variant.alternate}, ":");
    return variant;
  }

  void addRecord(GenotypeBlock& block) {
    Findings& findings = *request_.findings;
    if (file_->isOpenEnded()) findings.add(Findings::kOpenEnd, path_);
    const int alleles = static_cast<int>(file_->record()->n_allele);
    for (int allele = 1; allele < std::max(2, alleles); ++allele) {
      Variant variant = variantOf(allele);
      if (request_.isWanted && !request_.isWanted(variant)) continue;
      if (isPlaceholder(variant.alternate)) {
        findings.add(Findings::kPlaceholderAllele, variant.id);
        continue;
      }
      if (hasFailedFilter(*file_)) {
        findings.add(request_.skipsFiltered ? Findings::kSkippedByFilter : Findings::kFailedFilter,
                     variant.id);
        if (request_.skipsFiltered) continue;
      }
      if (block.people == 0 || (!readsDosages_ && alleles == 2 && packDiploidCalls(block))) {
        block.variants.push_back(std::move(variant));
        continue;
      }
      genotypes_.read(*file_, request_.samples, allele, readsDosages_);
      variant.fault = genotypes_.fault;
      if (variant.fault != nullptr) findings.add(Findings::kFaultyRecord, variant.id);
      if (genotypes_.usedCallsForDosages) findings.add(Findings::kCallsForDosages, variant.id);
      if (readsDosages_ && !genotypes_.hasCalls &&
          (isXChromosome(variant.chromosome) || isYChromosome(variant.chromosome)))
        findings.add(Findings::kUnknownPloidy, variant.id);
      block.add(std::move(variant), genotypes_.values);
    }
  }

  /// The usual record: two alleles, two bytes per sample. False if it turns out to be any other kind.
  bool packDiploidCalls(GenotypeBlock& block) {
    const bcf_fmt_t* format = bcf_get_fmt(file_->header(), file_->record(), "GT");
    if (format == nullptr || format->type != BCF_BT_INT8 || format->n != 2) return false;
    if (!packPairs(format->p, sampleIds.size(), packed_.data())) return false;
    block.calls.resize(std::max(block.calls.size(), (block.size() + 1) * block.words() + 1));
    picker_.pick(packed_.data(), block.callsOf(block.size()));
    return true;
  }

  std::string path_;
  bool readsDosages_;
  SamplePicker picker_;
  std::string packed_;
  Request request_;
  std::unique_ptr<VcfFile> file_;
  VcfGenotypes genotypes_;
};

}  // namespace

std::unique_ptr<GenotypeReader> openVcf(const std::string& path, bool readsDosages) {
  return std::make_unique<VcfReader>(path, readsDosages);
}

}  // namespace tailwise
