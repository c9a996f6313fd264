#include "core/genotype/line_reader.h"

#include <zlib.h>
#include <zstd.h>

#include <cstring>

#include "core/table/errors.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

constexpr unsigned kPiece = 1U << 16;

}  // namespace

/// zlib unpacks gzip and passes anything else on unchanged.
class LineReader::Bytes {
 public:
  explicit Bytes(const std::string& path)
      : path_(path), file_(nullptr, gzclose), zstd_(nullptr, ZSTD_freeDCtx) {
    requireReadable(path);
    file_.reset(gzopen(toPath(path).c_str(), "rbe"));
    if (!file_) throw errors::unreadable(path);
    if (firstBytes(path, 4) == "\x28\xB5\x2F\xFD") zstd_.reset(ZSTD_createDCtx());
  }

  /// Up to kPiece bytes; none at the end.
  size_t read(char* into) {
    if (!zstd_) return readFile(into);
    ZSTD_outBuffer output{into, kPiece, 0};
    while (output.pos == 0) {
      if (input_.pos == input_.size) {
        packed_.resize(kPiece);
        input_ = {packed_.data(), readFile(packed_.data()), 0};
      }
      if (input_.size == 0 && !isInFrame_) break;
      const size_t status = ZSTD_decompressStream(zstd_.get(), &output, &input_);
      if (ZSTD_isError(status) != 0 || (input_.size == 0 && output.pos == 0)) throw errors::cutShort(path_);
      isInFrame_ = status != 0;
    }
    return output.pos;
  }

 private:
  size_t readFile(char* into) {
    const int count = gzread(file_.get(), into, kPiece);
    int status = Z_OK;
    gzerror(file_.get(), &status);
    if (count < 0 || status != Z_OK) throw errors::cutShort(path_);
    return static_cast<size_t>(count);
  }

  std::string path_;
  std::unique_ptr<gzFile_s, int (*)(gzFile)> file_;
  std::unique_ptr<ZSTD_DCtx, size_t (*)(ZSTD_DCtx*)> zstd_;
  std::string packed_;
  ZSTD_inBuffer input_{};
  bool isInFrame_ = false;
};

LineReader::LineReader(const std::string& path, size_t longestLine)
    : path_(path), longestLine_(longestLine), bytes_(std::make_unique<Bytes>(path)) {}

LineReader::~LineReader() = default;

std::string_view LineReader::next() {
  for (size_t searched = 0;;) {
    const size_t end = rest_.find(lineEnd_, searched);
    searched = end == std::string::npos ? rest_.size() : 0;
    if (end == std::string::npos && refill()) continue;
    const std::string_view line = trim(rest_.substr(0, end));
    rest_.remove_prefix(end == std::string::npos ? rest_.size() : end + 1);
    ++number_;
    if (!line.empty() || end == std::string::npos) return line;
  }
}

bool LineReader::refill() {
  const size_t kept = rest_.size();
  if (kept > longestLine_) throw errors::lineTooLong(path_);
  if (kept > 0 && rest_.data() != buffer_.data()) std::memmove(buffer_.data(), rest_.data(), kept);
  buffer_.resize(std::max(buffer_.size(), kept + kPiece));
  rest_ = {buffer_.data(), kept + bytes_->read(buffer_.data() + kept)};
  // Excel for the Mac has long ended its lines with a carriage return alone.
  if (number_ == 0 && rest_.size() > 1 && rest_.find('\n') == std::string::npos &&
      rest_.find('\r') < rest_.size() - 1)
    lineEnd_ = '\r';
  return rest_.size() > kept;
}

}  // namespace tailwise
