#include <algorithm>

#include "core/genotype/binary_file.h"
#include "core/genotype/reader.h"
#include "core/genotype/sample_picker.h"
#include "core/genotype/variant_list.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

constexpr size_t kHeaderBytes = 3;

class BedReader : public GenotypeReader {
 public:
  explicit BedReader(const Strings& files) : path_(files[0]), variants_(files[1]) {
    setSamples(readPlinkSamples(files[2]));
    samples_ = sampleIds.size();
    recordBytes_ = (samples_ + 3) / 4;
    if (firstBytes(path_, kHeaderBytes) != "\x6C\x1B\x01")
      throw InputError(
          say("%1 is not a variant-major PLINK .bed. Make it again with plink2 --make-bed.", path_));
    const size_t expected = kHeaderBytes + variants_.size() * recordBytes_;
    if (const size_t actual = fileSize(path_); actual != expected) {
      throw InputError(
          say("%1 has %2 bytes, but the %3 variants of %4 and the %5 samples of %6 need %7. One of the three "
              "is truncated or from another data set; copy them again.",
              path_, actual, variants_.size(), files[1], samples_, files[2], expected));
    }
  }

  std::unique_ptr<GenotypeReader> another() const override { return std::make_unique<BedReader>(*this); }
  size_t countRecords(const std::function<void()>& /*poll*/) const override { return variants_.size(); }

  void start(Request request) override {
    request_ = std::move(request);
    request_.endRecord = std::min(request_.endRecord, variants_.size());
    lines_ = variants_.linesFrom(next_ = request_.firstRecord);
    picker_ = SamplePicker(request_.samples, samples_);
  }

  bool read(GenotypeBlock& block, size_t mostRecords) override {
    if (next_ >= request_.endRecord) return false;
    block.pending.firstRecord = next_;
    block.pending.text.clear();
    for (const size_t end = std::min(request_.endRecord, next_ + mostRecords); next_ < end; ++next_)
      block.pending.text.append(lines_->next()) += '\n';
    return true;
  }

  void decode(GenotypeBlock& block) const override {
    Indices records;
    block.variants.clear();
    variants_.parse(block.pending.text, block.pending.firstRecord,
                    [&](Variant& variant, size_t record, bool) {
                      variant.key = request_.firstKey + (record << kAlleleBits);
                      if (request_.isWanted && !request_.isWanted(variant)) return;
                      records.push_back(record);
                      block.variants.push_back(std::move(variant));
                    });
    if (block.people == 0 || records.empty()) return;
    block.makeRoom();
    BinaryFile file(path_);
    for (size_t v = 0; v < records.size(); ++v)
      picker_.pick(file.at(kHeaderBytes + records[v] * recordBytes_, recordBytes_).data(), block.callsOf(v));
  }

  double progress() const override { return shareBefore(next_, request_); }

 private:
  std::string path_;
  VariantList variants_;
  size_t samples_ = 0;
  size_t recordBytes_ = 0;
  Request request_;
  SamplePicker picker_;
  std::shared_ptr<LineReader> lines_;
  size_t next_ = 0;
};

}  // namespace

std::unique_ptr<GenotypeReader> openBed(const std::string& path) {
  const Strings files = filesBehind(path);
  for (const std::string& file : files) requireReadable(file);
  return std::make_unique<BedReader>(files);
}

}  // namespace tailwise
