#include <algorithm>
#include <bit>
#include <charconv>
#include <cstring>
#include <fstream>

#include "core/base/message.h"
#include "core/genotype/reader.h"
#include "core/genotype/sample_picker.h"
#include "core/table/encoding.h"
#include "core/table/errors.h"
#include "core/table/files.h"
#include "core/table/limits.h"
#include "core/table/write_table.h"

namespace tailwise {
namespace {

constexpr size_t kHeaderBytes = 3;

/// The lines of a .bim that are not blank.
class BimLines {
 public:
  explicit BimLines(const std::string& path) : path_(path), file_(toPath(path), std::ios::binary) {}

  /// Empty at the end.
  std::string_view next() {
    while (true) {
      const size_t end = rest_.find('\n');
      if (end == std::string::npos && refill()) continue;
      const std::string_view line = trim(rest_.substr(0, end));
      rest_.remove_prefix(end == std::string::npos ? rest_.size() : end + 1);
      if (!line.empty() || end == std::string::npos) return line;
    }
  }

 private:
  bool refill() {
    constexpr size_t kPiece = size_t{1} << 16;
    const size_t kept = rest_.size();
    if (kept > limits::kLineBytes) {
      throw errors::lineTooLong(path_);
    }
    if (kept > 0) std::memmove(buffer_.data(), rest_.data(), kept);
    buffer_.resize(kept + kPiece);
    file_.read(buffer_.data() + kept, kPiece);
    rest_ = {buffer_.data(), kept + static_cast<size_t>(file_.gcount())};
    return rest_.size() > kept;
  }

  std::string path_;
  std::ifstream file_;
  std::string buffer_;
  std::string_view rest_;
};

class BedReader : public GenotypeReader {
 public:
  explicit BedReader(const std::string& path) : files_(filesBehind(path)) {
    for (const std::string& file : files_) requireReadable(file);
    readFam();
    for (BimLines lines(files_[1]); !lines.next().empty();) ++records_;
    recordBytes_ = (sampleIds.size() + 3) / 4;
    std::string magic(kHeaderBytes, '\0');
    std::ifstream(toPath(path), std::ios::binary).read(magic.data(), kHeaderBytes);
    if (magic != "\x6C\x1B\x01")
      throw InputError(
          say("%1 is not a variant-major PLINK .bed. Make it again with plink2 --make-bed.", path));
    const size_t expected = kHeaderBytes + records_ * recordBytes_;
    if (const size_t actual = std::filesystem::file_size(toPath(path)); actual != expected) {
      throw InputError(
          say("%1 has %2 bytes, but the %3 variants of %4 and the %5 samples of %6 need %7. One of the three "
              "is truncated or from another data set; copy them again.",
              path, actual, records_, files_[1], sampleIds.size(), files_[2], expected));
    }
  }

  size_t countRecords(const std::function<void()>& /*poll*/) const override { return records_; }

  void start(Request request) override {
    request_ = std::move(request);
    request_.endRecord = std::min(request_.endRecord, records_);
    lines_ = std::make_unique<BimLines>(files_[1]);
    for (; next_ < request_.firstRecord; ++next_) lines_->next();
    picker_ = SamplePicker(request_.samples, sampleIds.size());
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
    const Indices records = parseVariants(block);
    if (block.people == 0 || records.empty()) return;
    block.calls.resize(std::max(block.calls.size(), block.size() * block.words() + 1));
    // Pieces small enough to stay in the cache between reading and unpacking.
    const size_t piece = std::max<size_t>(1, (size_t{128} << 10) / recordBytes_);
    std::string bytes(piece * recordBytes_ + sizeof(std::uint64_t), '\0');
    std::ifstream file(toPath(files_[0]), std::ios::binary);
    for (size_t first = 0, end = 0; first < records.size(); first = end) {
      while (end < records.size() && records[end] < records[first] + piece) ++end;
      file.seekg(static_cast<std::streamoff>(kHeaderBytes + records[first] * recordBytes_));
      if (!file.read(bytes.data(),
                     static_cast<std::streamsize>((records[end - 1] + 1 - records[first]) * recordBytes_))) {
        throw errors::cutShort(files_[0]);
      }
      for (size_t v = first; v < end; ++v)
        picker_.pick(bytes.data() + (records[v] - records[first]) * recordBytes_, block.callsOf(v));
    }
  }

  double progress() const override {
    return real(next_ - request_.firstRecord) /
           real(std::max<size_t>(1, request_.endRecord - request_.firstRecord));
  }

 private:
  void readFam() {
    std::vector<std::string_view> words;
    size_t number = 0;
    forEachLine(decodeText(readBytes(files_[2]), files_[2], "").text, [&](std::string_view line) {
      ++number;
      splitWords(line, words);
      if (words.empty()) return;
      if (words.size() < 2)
        throw InputError(
            say("%1, line %2: a sample needs a family ID and an ID. Restore the file.", files_[2], number));
      familyIds.emplace_back(words[0]);
      sampleIds.emplace_back(words[1]);
    });
  }

  /// Returns the records of the wanted variants.
  Indices parseVariants(GenotypeBlock& block) const {
    Indices records;
    std::vector<std::string_view> words;
    std::string recoded;
    size_t record = block.pending.firstRecord;
    forEachLine(block.pending.text, [&](std::string_view line) {
      if (!isUtf8(line)) line = recoded = asUtf8(line);
      splitWords(line, words);
      if (words.size() == 5) words.insert(words.begin() + 2, "0");  // The genetic distance is optional.
      if (words.size() != 6)
        throw InputError(
            say("%1, line %2: a variant needs six fields. Restore the file.", files_[1], record + 1));
      if (block.size() == records.size()) block.variants.emplace_back();
      Variant& variant = block.variants[records.size()];
      const char* end = words[3].data() + words[3].size();
      const auto parsed = std::from_chars(words[3].data(), end, variant.position);
      if (parsed.ec != std::errc() || parsed.ptr != end)
        variant.position =
            static_cast<std::int64_t>(std::clamp(parseNumber(words[3]).value_or(0), -1e15, 1e15));
      variant.fault = nullptr;
      variant.chromosome = words[0];
      variant.id = words[1];
      variant.alternate = words[4];
      variant.reference = words[5];
      variant.key = request_.firstKey + (record << kAlleleBits);
      if (!request_.isWanted || request_.isWanted(variant)) records.push_back(record);
      ++record;
    });
    block.variants.resize(records.size());
    return records;
  }

  Strings files_;
  size_t records_ = 0;
  size_t recordBytes_ = 0;
  Request request_;
  SamplePicker picker_;
  std::unique_ptr<BimLines> lines_;
  size_t next_ = 0;
};

}  // namespace

std::unique_ptr<GenotypeReader> openBed(const std::string& path) { return std::make_unique<BedReader>(path); }

}  // namespace tailwise
