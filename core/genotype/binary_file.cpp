#include "core/genotype/binary_file.h"

#include <algorithm>
#include <bit>

#include "core/table/errors.h"
#include "core/table/files.h"

namespace tailwise {

static_assert(std::endian::native == std::endian::little, "The bytes of a file are read as numbers.");

BinaryFile::BinaryFile(std::string path) : path_(std::move(path)), size_(fileSize(path_)) {
  requireReadable(path_);
  file_.rdbuf()->pubsetbuf(nullptr, 0);
  file_.open(toPath(path_), std::ios::binary);
}

std::string_view BinaryFile::at(std::uint64_t offset, std::uint64_t count) {
  // Small enough to stay in the cache between reading and unpacking.
  constexpr std::uint64_t kAhead = 128 << 10;
  if (offset > size_ || count > size_ - offset) throw errors::cutShort(path_);
  if (offset < first_ || offset + count > end_ || buffer_.empty()) {
    const std::uint64_t length = std::min(size_ - offset, std::max(count, kAhead));
    buffer_.resize(std::max(buffer_.size(), length + kSpareBytes));
    end_ = first_ = offset;
    file_.seekg(static_cast<std::streamoff>(offset));
    if (!file_.read(buffer_.data(), static_cast<std::streamsize>(length))) throw errors::cutShort(path_);
    end_ += length;
  }
  return {buffer_.data() + (offset - first_), count};
}

}  // namespace tailwise
