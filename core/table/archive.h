#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace tailwise {

/// Reads the parts of a zip, with their checksums verified and their sizes within the limits.
class ArchiveReader {
 public:
  explicit ArchiveReader(std::string path);
  ArchiveReader(ArchiveReader&&) noexcept;
  ArchiveReader& operator=(ArchiveReader&&) noexcept;
  ~ArchiveReader();
  bool has(const std::string& name) const;
  std::string read(const std::string& name) const;

 private:
  struct Zip;
  std::string path_;
  std::unique_ptr<Zip> zip_;
};

/// Streams a zip, one part after another. Nothing appears under the path until `commit`.
class ArchiveWriter {
 public:
  explicit ArchiveWriter(const std::string& path);
  ~ArchiveWriter();
  /// Ends the part before it.
  void startPart(const std::string& name);
  void write(std::string_view bytes);
  void commit();

 private:
  struct Zip;
  std::unique_ptr<Zip> zip_;
};

struct ArchivePart {
  std::string name;
  std::string bytes;
};

/// Writes a zip atomically.
void writeArchive(const std::string& path, const std::vector<ArchivePart>& parts);

}  // namespace tailwise
