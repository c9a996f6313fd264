#include "core/table/packed_file.h"

#include <htslib/bgzf.h>

namespace tailwise {

void PackedFile::write(std::string_view bytes) {
  if (!isPacked_) return file_.write(bytes);
  while (!bytes.empty()) {
    const std::string_view piece = bytes.substr(0, BGZF_BLOCK_SIZE - pending_.size());
    pending_ += piece;
    bytes.remove_prefix(piece.size());
    if (pending_.size() == BGZF_BLOCK_SIZE) putBlock();
  }
}

void PackedFile::commit() {
  if (isPacked_) {
    if (!pending_.empty()) putBlock();
    putBlock();  // An empty block marks the end of a bgzip file.
  }
  file_.commit();
}

void PackedFile::putBlock() {
  std::string block(BGZF_MAX_BLOCK_SIZE, '\0');
  size_t size = block.size();
  if (bgzf_compress(block.data(), &size, pending_.data(), pending_.size(), -1) != 0) throw std::bad_alloc();
  file_.write({block.data(), size});
  pending_.clear();
}

}  // namespace tailwise
