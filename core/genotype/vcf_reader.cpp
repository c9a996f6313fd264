#include <htslib/bgzf.h>
#include <htslib/hfile.h>
#include <htslib/vcf.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "core/base/message.h"
#include "core/genotype/reader.h"
#include "core/genotype/sample_picker.h"
#include "core/table/errors.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

/// An open VCF or BCF with its header and current record.
class VcfFile {
 public:
  explicit VcfFile(std::string path) : path_(std::move(path)) {
    requireReadable(path_);
    hts_set_log_level(HTS_LOG_OFF);
    file_.reset(hts_open(absolutePath(path_).c_str(), "r"));  // An absolute path is never taken for a URL.
    if (file_ && hts_get_format(file_.get())->category == variant_data) {
      if (hts_check_EOF(file_.get()) == 0) throw errors::cutShort(path_);
      header.reset(bcf_hdr_read(file_.get()));
    }
    if (!header) {
      throw InputError(
          say("%1 is not a .bed, VCF or BCF file, or its header is damaged or repeats a sample name. Check "
              "it with bcftools view.",
              path_));
    }
    bytes_ = real(std::filesystem::file_size(toPath(path_)));
  }

  void decompressOn(size_t threads) { hts_set_threads(file_.get(), static_cast<int>(threads)); }

  bool next(bool withGenotypes) {
    record->max_unpack = withGenotypes ? 0 : BCF_UN_STR;
    const int status = bcf_read(file_.get(), header.get(), record.get());
    const bool isStreamBroken = file_->is_bgzf != 0 && file_->fp.bgzf->errcode != 0;
    if (status == -1 && record->errcode == 0 && !isStreamBroken) return false;
    ++count;
    // Undeclared contigs and tags are flagged, but the record is good.
    if (status < 0 || (record->errcode & ~(BCF_ERR_CTG_UNDEF | BCF_ERR_TAG_UNDEF)) != 0 ||
        record->n_allele == 0 || bcf_unpack(record.get(), BCF_UN_STR) != 0 ||
        bcf_seqname(header.get(), record.get()) == nullptr) {
      fail();
    }
    record->errcode = 0;
    if (withGenotypes && static_cast<int>(record->n_sample) != bcf_hdr_nsamples(header)) fail();
    return true;
  }

  [[noreturn]] void fail() const {
    throw InputError(
        say("%1: record %2 is cut short or malformed. Check it with bcftools view, or copy the file again.",
            path_, count));
  }

  double progress() const {
    return real(file_->is_bgzf != 0 ? bgzf_tell(file_->fp.bgzf) >> 16 : htell(file_->fp.hfile)) / bytes_;
  }

 private:
  std::string path_;
  std::unique_ptr<htsFile, decltype(&hts_close)> file_{nullptr, hts_close};
  double bytes_ = 0;

 public:
  std::unique_ptr<bcf_hdr_t, decltype(&bcf_hdr_destroy)> header{nullptr, bcf_hdr_destroy};
  std::unique_ptr<bcf1_t, decltype(&bcf_destroy)> record{bcf_init(), bcf_destroy};
  size_t count = 0;
};

/// An array that htslib grows as it needs.
template <class Value>
struct FormatValues {
  FormatValues() = default;
  FormatValues(const FormatValues&) = delete;
  FormatValues& operator=(const FormatValues&) = delete;
  ~FormatValues() { hts_free(values); }

  void load(const VcfFile& file, const char* tag, int type) {
    void* buffer = values;
    const int count =
        bcf_get_format_values(file.header.get(), file.record.get(), tag, &buffer, &capacity, type);
    values = static_cast<Value*>(buffer);
    stride = count > 0 ? static_cast<size_t>(count / bcf_hdr_nsamples(file.header)) : 0;
  }

  Value* values = nullptr;
  int capacity = 0;
  size_t stride = 0;
};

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

class VcfReader : public GenotypeReader {
 public:
  VcfReader(const std::string& path, bool readsDosages) : path_(path), readsDosages_(readsDosages) {
    const VcfFile file(path);
    const bcf_hdr_t* header = file.header.get();
    sampleIds.assign(header->samples, header->samples + bcf_hdr_nsamples(header));
    const int tag = bcf_hdr_id2int(header, BCF_DT_ID, "DS");
    if (readsDosages && (!bcf_hdr_idinfo_exists(header, BCF_HL_FMT, tag) ||
                         bcf_hdr_id2type(header, BCF_HL_FMT, tag) != BCF_HT_REAL)) {
      throw InputError(say("%1 has no dosages. Leave out --dosage, or use a VCF with a DS field.", path));
    }
  }

  size_t countRecords(const std::function<void()>& poll) const override {
    VcfFile file(path_);
    while (file.next(false)) poll();
    return file.count;
  }

  void start(Request request) override {
    request_ = std::move(request);
    file_ = std::make_unique<VcfFile>(path_);
    if (request_.threads > 1) file_->decompressOn(std::min<size_t>(request_.threads - 1, 4));
    genotypes_.resize(request_.samples.size());
    picker_ = SamplePicker(request_.samples, sampleIds.size());
    packed_.resize(sampleIds.size() / 4 + 1 + sizeof(std::uint64_t));
  }

  // Parsing may add to the header, so all of it happens here and none in `decode`.
  bool read(GenotypeBlock& block, size_t mostRecords) override {
    block.variants.clear();
    for (size_t done = 0; done < mostRecords; ++done) {
      const bool isSkipped = file_->count < request_.firstRecord;
      if (file_->count >= request_.endRecord || !file_->next(block.people > 0 && !isSkipped)) {
        request_.endRecord = file_->count;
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
               : real(file_->count) / real(std::max<size_t>(1, request_.endRecord));
  }

 private:
  void addRecord(GenotypeBlock& block) {
    const bcf1_t& record = *file_->record;
    const int alleles = static_cast<int>(record.n_allele);
    for (int allele = 1; allele < std::max(2, alleles); ++allele) {
      Variant variant{
          bcf_seqname(file_->header.get(), &record),
          record.pos + 1,
          record.d.id,
          record.d.allele[0],
          allele < alleles ? record.d.allele[allele] : ".",
          request_.firstKey + ((file_->count - 1) << kAlleleBits) + static_cast<size_t>(allele - 1)};
      if (variant.id == ".")
        variant.id =
            join({variant.chromosome, std::to_string(variant.position), variant.reference, variant.alternate},
                 ":");
      if (request_.isWanted && !request_.isWanted(variant)) continue;
      if (block.people == 0 || (!readsDosages_ && alleles == 2 && packDiploidCalls(block))) {
        block.variants.push_back(std::move(variant));
        continue;
      }
      readGenotypes(allele);
      block.add(std::move(variant), genotypes_);
    }
  }

  /// The usual record: two alleles, two bytes per sample. False if it turns out to be any other kind.
  bool packDiploidCalls(GenotypeBlock& block) {
    const bcf_fmt_t* format = bcf_get_fmt(file_->header.get(), file_->record.get(), "GT");
    if (format == nullptr || format->type != BCF_BT_INT8 || format->n != 2) return false;
    if (!packPairs(format->p, sampleIds.size(), packed_.data())) return false;
    block.calls.resize(std::max(block.calls.size(), (block.size() + 1) * block.words() + 1));
    picker_.pick(packed_.data(), block.callsOf(block.size()));
    return true;
  }

  void readGenotypes(int allele) {
    calls_.load(*file_, "GT", BCF_HT_INT);
    if (readsDosages_) dosages_.load(*file_, "DS", BCF_HT_REAL);
    for (size_t i = 0; i < genotypes_.size(); ++i) {
      const size_t sample = request_.samples[i];
      genotypes_[i] = kNoValue;
      if (sample != kNoIndex)
        genotypes_[i] = dosages_.stride > 0 ? dosageOf(sample, allele) : callOf(sample, allele);
    }
  }

  size_t ploidyOf(size_t sample) const {
    const std::int32_t* first = calls_.values + sample * calls_.stride;
    return static_cast<size_t>(std::find(first, first + calls_.stride, bcf_int32_vector_end) - first);
  }

  bool isUncalled(size_t sample, size_t copy) const {
    const std::int32_t value = calls_.values[sample * calls_.stride + copy];
    return value == bcf_int32_missing || bcf_gt_is_missing(value) != 0;
  }

  double callOf(size_t sample, int allele) const {
    const size_t ploidy = ploidyOf(sample);
    double copies = 0;
    for (size_t copy = 0; copy < ploidy; ++copy) {
      if (isUncalled(sample, copy)) return kNoValue;
      const int called = bcf_gt_allele(calls_.values[sample * calls_.stride + copy]);
      if (called < 0 || called >= static_cast<int>(file_->record->n_allele)) file_->fail();
      copies += called == allele ? 1 : 0;
    }
    if (ploidy > 2)
      throw InputError(
          say("%1: record %2 has a call with more than two alleles. Only haploid and diploid calls can be "
              "tested; remove it.",
              path_, file_->count));
    return ploidy == 0 ? kNoValue : copies * 2 / real(ploidy);
  }

  double dosageOf(size_t sample, int allele) const {
    const auto index = static_cast<size_t>(allele - 1);
    if (index >= dosages_.stride) return kNoValue;
    const double dosage =
        dosages_.values[sample * dosages_.stride + index];  // Both of htslib's markers are NaN.
    if (dosage < -0.01 || dosage > 2.01) {
      throw InputError(
          say("%1: record %2 has the dosage %3 for %4. Dosages run from 0 to 2; correct the file.", path_,
              file_->count, dosage, sampleIds[sample]));
    }
    return ploidyOf(sample) == 1 && !isUncalled(sample, 0) && dosage <= 1 ? 2 * dosage : dosage;
  }

  std::string path_;
  bool readsDosages_;
  SamplePicker picker_;
  std::string packed_;
  Request request_;
  std::unique_ptr<VcfFile> file_;
  FormatValues<std::int32_t> calls_;
  FormatValues<float> dosages_;
  Vector genotypes_;
};

}  // namespace

std::unique_ptr<GenotypeReader> openVcf(const std::string& path, bool readsDosages) {
  return std::make_unique<VcfReader>(path, readsDosages);
}

}  // namespace tailwise
