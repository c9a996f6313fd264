#pragma once

#include "core/table/files.h"

namespace tailwise {

/// An `OutputFile` that is packed with bgzip if its name ends in .gz.
class PackedFile {
 public:
  explicit PackedFile(const std::string& path) : file_(path), isPacked_(hasExtension(path, ".gz")) {}
  void write(std::string_view bytes);
  void commit();

 private:
  void putBlock();

  OutputFile file_;
  bool isPacked_;
  std::string pending_;
};

}  // namespace tailwise
