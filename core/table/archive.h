#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct zip;

namespace tailwise {

/// Reads the parts of a zip, with their checksums verified and their sizes within the limits.
class ArchiveReader {
 public:
  explicit ArchiveReader(std::string path);
  bool has(const std::string& name) const;
  std::string read(const std::string& name) const;

 private:
  [[noreturn]] void fail() const;
  std::string path_;
  std::unique_ptr<zip, void (*)(zip*)> zip_;
};

struct ArchivePart {
  std::string name;
  std::string bytes;
};

/// Writes a zip atomically.
void writeArchive(const std::string& path, const std::vector<ArchivePart>& parts);

}  // namespace tailwise
