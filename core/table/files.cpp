#include "core/table/files.h"

#include <zlib.h>

#include <QCryptographicHash>
#include <QFileInfo>
#include <QSaveFile>
#include <algorithm>
#include <cstdio>

#include "core/base/memory.h"
#include "core/base/message.h"
#include "core/table/limits.h"

namespace tailwise {

namespace fs = std::filesystem;

fs::path toPath(std::string_view path) { return std::u8string(path.begin(), path.end()); }

std::string fromPath(const fs::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

std::string absolutePath(const std::string& path) {
  return path.empty() ? path : fromPath(fs::absolute(toPath(path)).lexically_normal());
}
std::string fileName(const std::string& path) { return fromPath(toPath(path).filename()); }
bool fileExists(const std::string& path) { return QFileInfo::exists(QString::fromStdString(path)); }

bool isSpecialFile(const std::string& path) {
  const QFileInfo info(QString::fromStdString(path));
  return info.exists() && !info.isFile() && !info.isDir();
}

void makeFolder(const std::string& path) {
  std::error_code error;
  fs::create_directories(toPath(path), error);
  if (error)
    throw InputError(say("The folder %1 cannot be made (%2). Choose another place.", path, error.message()));
}

void requireReadable(const std::string& path) {
  const QFileInfo info(QString::fromStdString(path));
  if (!info.exists()) throw InputError(say("There is no file %1. Check its name and folder.", path));
  if (info.isDir()) throw InputError(say("%1 is a folder. Choose a file in it.", path));
  if (!info.isReadable()) throw InputError(say("%1 cannot be read. Check its permissions.", path));
}

void requireDistinct(const Strings& outputs, const Strings& inputs) {
  Strings taken = inputs;
  for (const std::string& output : outputs) {
    if (output.empty() || output == "-" || output.starts_with("/dev/")) continue;
    for (const std::string& other : taken) {
      std::error_code ignored;
      if (other.empty() || (absolutePath(output) != absolutePath(other) &&
                            !fs::equivalent(toPath(output), toPath(other), ignored)))
        continue;
      throw InputError(say(
          "%1 is also an input or another output, and would be overwritten. Choose another name.", output));
    }
    taken.push_back(output);
  }
}

std::string readBytes(const std::string& path) {
  constexpr unsigned kPiece = 1U << 16;
  requireReadable(path);
  const QFileInfo info(QString::fromStdString(path));
  const size_t packed = info.isFile() ? static_cast<size_t>(info.size()) : limits::kUnpackedBytes;
  const auto tooLarge = [&] {
    return InputError(
        say("%1 is larger than the limit: %2 GB unpacked, and %3 times its packed size. Keep only the "
            "columns you need.",
            path, limits::kUnpackedBytes >> 30, limits::kExpansion));
  };
  if (packed > limits::kUnpackedBytes) throw tooLarge();
  const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(gzopen(path.c_str(), "rb"), gzclose);
  if (!file) throw InputError(say("%1 cannot be read. Check its permissions.", path));
  std::string bytes;
  std::string piece(kPiece, '\0');
  size_t lineBytes = 0;
  for (int count = 0; (count = gzread(file.get(), piece.data(), kPiece)) > 0;) {
    const std::string_view fresh(piece.data(), static_cast<size_t>(count));
    const size_t lastBreak = fresh.find_last_of("\r\n");
    lineBytes = lastBreak == std::string::npos ? lineBytes + fresh.size() : fresh.size() - lastBreak;
    if (lineBytes > limits::kLineBytes) {
      throw InputError(
          say("%1 has a line longer than the limit of %2 MB. Check that it is a table with one row per line.",
              path, limits::kLineBytes >> 20));
    }
    if (limits::isTooLarge(bytes.size() + fresh.size(), packed)) throw tooLarge();
    if (bytes.size() == kPiece && info.isFile()) reserveLarge(bytes, packed);
    bytes.append(fresh);
  }
  int status = Z_OK;
  gzerror(file.get(), &status);
  if (status != Z_OK) throw InputError(say("%1 is cut short or damaged. Copy or download it again.", path));
  return bytes;
}

std::string sha256OfFile(const std::string& path) {
  QFile file(QString::fromStdString(path));
  QCryptographicHash hash(QCryptographicHash::Sha256);
  if (!QFileInfo(file).isFile() || static_cast<size_t>(file.size()) > limits::kUnpackedBytes ||
      !file.open(QIODevice::ReadOnly) || !hash.addData(&file))
    return {};
  return hash.result().toHex().toStdString();
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
  const QFileInfo info(QString::fromStdString(path_));
  bool isOpen = false;
  if (path_ == "-" || path_ == "/dev/stdout") {
    auto file = std::make_unique<QFile>();
    isOpen = file->open(stdout, QIODevice::WriteOnly);
    file_ = std::move(file);
  } else {
    file_ = isSpecialFile(path_) ? std::unique_ptr<QFileDevice>(std::make_unique<QFile>(info.filePath()))
                                 : std::make_unique<QSaveFile>(info.filePath());
    isOpen = file_->open(QIODevice::WriteOnly);
  }
  if (!isOpen) fail();
}

OutputFile::~OutputFile() = default;

void OutputFile::fail() const {
  throw InputError(
      say("%1 could not be written (%2). Choose a folder that exists, is writable and has room. Any earlier "
          "file is unchanged.",
          path_, file_->errorString().toStdString()));
}

void OutputFile::write(std::string_view bytes) {
  if (file_->write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes)) fail();
}

void OutputFile::commit() {
  // QSaveFile::commit overlooks a failure of its own last flush.
  if (!file_->flush()) fail();
  auto* aside = qobject_cast<QSaveFile*>(file_.get());
  if (aside != nullptr && !aside->commit()) fail();
}

void writeFile(const std::string& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace tailwise
