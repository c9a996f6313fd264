#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

#include "core/base/text.h"

class QFileDevice;

namespace tailwise {

/// Paths are UTF-8 throughout the core.
std::filesystem::path toPath(std::string_view path);
std::string fromPath(const std::filesystem::path& path);
std::string absolutePath(const std::string& path);
std::string fileName(const std::string& path);
bool fileExists(const std::string& path);
/// A device or a pipe, which cannot be replaced by renaming.
bool isSpecialFile(const std::string& path);
void makeFolder(const std::string& path);

/// Throws unless the path names a file that can be read.
void requireReadable(const std::string& path);
/// Throws if an output is also an input or another output. Empty paths and "-" are skipped.
void requireDistinct(const Strings& outputs, const Strings& inputs);

/// A file's bytes, unpacked if it is gzipped. Files past the limits are refused.
std::string readBytes(const std::string& path);
std::string sha256OfFile(const std::string& path);

/// A file that is written aside and takes its name only on `commit`, so a failure or a kill leaves the
/// earlier file whole. "-" is standard output.
class OutputFile {
 public:
  explicit OutputFile(std::string path);
  ~OutputFile();
  void write(std::string_view bytes);
  void commit();

 private:
  [[noreturn]] void fail() const;
  std::string path_;
  std::unique_ptr<QFileDevice> file_;
};

void writeFile(const std::string& path, std::string_view bytes);

}  // namespace tailwise
