#include "core/table/files.h"

#include <libdeflate.h>
#include <zlib.h>

#include <QCryptographicHash>
#include <QFile>
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <map>
#include <mutex>

#include "core/base/memory.h"
#include "core/base/message.h"
#include "core/table/errors.h"
#include "core/table/limits.h"

namespace tailwise {

namespace fs = std::filesystem;

namespace {

fs::file_status statusOf(const std::string& path) {
  std::error_code ignored;
  return fs::status(toPath(path), ignored);
}

int closeStream(std::FILE* stream) { return std::fclose(stream); }

constexpr size_t kFilePiece = size_t{1} << 20;

std::string readDigest(const std::string& path, size_t size) {
  constexpr size_t kPieces = 64;
  const InputFile file(path);
  std::uint32_t checksum = 0;
  for (size_t k = 0; k < kPieces; ++k) {
    const size_t start =
        size > kPieces * kFilePiece ? (size - kFilePiece) / (kPieces - 1) * k : k * kFilePiece;
    if (start >= size || !file.device().seek(static_cast<qint64>(start))) break;
    const QByteArray piece = file.device().read(kFilePiece);

    checksum = checksumOf({piece.data(), static_cast<size_t>(piece.size())}, checksum);
  }
  return std::to_string(size) + ':' + std::to_string(checksum);
}

}  // namespace

fs::path toPath(std::string_view path) { return std::u8string(path.begin(), path.end()); }

std::string fromPath(const fs::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

std::string absolutePath(const std::string& path) {
  if (path.empty()) return path;
  fs::path result;
  for (const fs::path& part : fs::absolute(toPath(path))) {
    std::error_code ignored;
    if (part == "..") {
      result = (fs::is_symlink(result, ignored) ? toPath(realPath(fromPath(result))) : result).parent_path();
    } else if (part != "." && !part.empty()) {
      result /= part;
    }
  }
  return fromPath(result);
}

std::string realPath(const std::string& path) {
  constexpr int kMostLinks = 40;
  std::error_code error;
  fs::path result = fs::absolute(toPath(path), error);
  // weakly_canonical stops at a link whose target does not exist yet.
  for (int links = 0; links < kMostLinks && fs::is_symlink(result, error); ++links)
    result = result.parent_path() / fs::read_symlink(result, error);
  const fs::path canonical = fs::weakly_canonical(result, error);
  return fromPath(error ? result : canonical);
}

std::string fileName(const std::string& path) { return fromPath(toPath(path).filename()); }
bool fileExists(const std::string& path) { return fs::exists(statusOf(path)); }
bool isRegularFile(const std::string& path) { return fs::is_regular_file(statusOf(path)); }
bool isSpecialFile(const std::string& path) { return fs::is_other(statusOf(path)); }
bool isStandardOutput(const std::string& path) { return path == "-" || path == "/dev/stdout"; }

size_t fileSize(const std::string& path) {
  std::error_code error;
  const size_t size = fs::file_size(toPath(path), error);
  return error ? 0 : size;
}

void makeFolder(const std::string& path) {
  std::error_code error;
  fs::create_directories(toPath(path), error);
  if (error)
    throw InputError(say("The folder %1 cannot be made (%2). Choose another place.", path, error.message()));
}

void requireReadable(const std::string& path) {
  const fs::file_status status = statusOf(path);
  if (!fs::status_known(status)) throw errors::unreadable(path);
  if (!fs::exists(status)) throw InputError(say("There is no file %1. Check its name and folder.", path));
  if (fs::is_directory(status)) throw InputError(say("%1 is a folder. Choose a file in it.", path));
  if (fs::is_regular_file(status)) const InputFile trial(path);
}

void requireDistinct(const Strings& outputs, const Strings& inputs) {
  Strings taken = inputs;
  for (const std::string& output : outputs) {
    if (output.empty() || isStandardOutput(output) || isSpecialFile(output)) continue;
    for (const std::string& other : taken) {
      std::error_code ignored;
      if (other.empty() ||
          (realPath(output) != realPath(other) && !fs::equivalent(toPath(output), toPath(other), ignored)))
        continue;
      throw InputError(say(
          "%1 is also an input or another output, and would be overwritten. Choose another name.", output));
    }
    taken.push_back(output);
  }
}

void forEachPiece(const std::string& path, const std::function<bool(std::string_view, size_t)>& visit) {
  constexpr unsigned kPiece = 1U << 16;
  requireReadable(path);
  const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(gzopen(path.c_str(), "rb"), gzclose);
  if (!file) throw errors::unreadable(path);
  std::string piece(kPiece, '\0');
  size_t lineBytes = 0;
  for (int count = 0; (count = gzread(file.get(), piece.data(), kPiece)) > 0;) {
    const std::string_view fresh(piece.data(), static_cast<size_t>(count));
    const size_t lastBreak = fresh.find_last_of("\r\n");
    lineBytes = lastBreak == std::string::npos ? lineBytes + fresh.size() : fresh.size() - lastBreak;
    if (lineBytes > limits::kLineBytes) throw errors::lineTooLong(path);
    if (!visit(fresh, static_cast<size_t>(std::max<z_off_t>(0, gzoffset(file.get()))))) return;
  }
  int status = Z_OK;
  gzerror(file.get(), &status);
  if (status != Z_OK) throw errors::cutShort(path);
}

std::string readBytes(const std::string& path) {
  const bool isRegular = isRegularFile(path);
  const size_t packed = isRegular ? fileSize(path) : limits::kUnpackedBytes;
  if (packed > limits::kUnpackedBytes) throw errors::fileTooLarge(path);
  std::string bytes;
  forEachPiece(path, [&](std::string_view fresh, size_t /*offset*/) {
    if (limits::isTooLarge(bytes.size() + fresh.size(), packed)) throw errors::fileTooLarge(path);
    if (bytes.size() == fresh.size() && isRegular) reserveLarge(bytes, packed);
    bytes.append(fresh);
    return true;
  });
  return bytes;
}

std::string firstBytes(const std::string& path, size_t count) {
  if (!isRegularFile(path)) return {};
  const InputFile file(path);
  std::string bytes(std::min(count, fileSize(path)), '\0');
  bytes.resize(static_cast<size_t>(std::max<qint64>(0, file.device().read(bytes.data(), std::ssize(bytes)))));
  return bytes;
}

std::string sha256OfFile(const std::string& path) {
  if (!isRegularFile(path) || fileSize(path) > limits::kUnpackedBytes) return {};
  try {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return hash.addData(&InputFile(path).device()) ? hash.result().toHex().toStdString() : std::string();
  } catch (const InputError&) {
    return {};
  }
}

std::string sha256Of(std::string_view bytes) {
  return QCryptographicHash::hash(QByteArrayView(bytes.data(), std::ssize(bytes)), QCryptographicHash::Sha256)
      .toHex()
      .toStdString();
}

std::uint32_t checksumOf(std::string_view bytes, std::uint32_t earlier) {
  if (bytes.empty()) return earlier;
  return libdeflate_crc32(earlier, bytes.data(), bytes.size());
}

// Digests are remembered by the time of the last change. Some file systems keep that time to two seconds, so
// a file that is younger than that could change unseen, and is always read.
std::string contentDigest(const std::string& path) {
  static std::mutex mutex;
  static std::map<std::tuple<std::string, size_t, fs::file_time_type>, std::string> known;
  std::error_code error;
  const fs::file_time_type changed = fs::last_write_time(toPath(path), error);
  if (error || !isRegularFile(path)) return {};
  const std::tuple key(realPath(path), fileSize(path), changed);
  const bool isKept =
      fileSize(path) > kFilePiece && fs::file_time_type::clock::now() - changed > std::chrono::seconds(2);
  if (const std::lock_guard lock(mutex); isKept && known.contains(key)) return known[key];
  try {
    std::string digest = readDigest(path, fileSize(path));
    if (const std::lock_guard lock(mutex); isKept) known[key] = digest;
    return digest;
  } catch (const InputError&) {
    return {};
  }
}

InputFile::InputFile(const std::string& path)
    : stream_(std::fopen(path.c_str(), "rb"), closeStream), device_(std::make_unique<QFile>()) {
  if (!stream_ || !device_->open(stream_.get(), QIODevice::ReadOnly)) throw errors::unreadable(path);
}

InputFile::~InputFile() = default;

void copyFile(const std::string& from, const std::string& to) {
  const InputFile source(from);
  OutputFile copy(to);
  for (size_t left = fileSize(from); left > 0;) {
    const QByteArray piece = source.device().read(static_cast<qint64>(std::min(left, kFilePiece)));
    if (piece.isEmpty()) throw errors::cutShort(from);
    copy.write({piece.data(), static_cast<size_t>(piece.size())});
    left -= static_cast<size_t>(piece.size());
  }
  copy.commit();
}

void requireWritable(const std::string& path) {
  // Opening a pipe would wait for its reader.
  if (!path.empty() && !isSpecialFile(path)) const OutputFile trial(path);
}

void writeFile(const std::string& path, std::string_view bytes) {
  OutputFile file(path);
  file.write(bytes);
  file.commit();
}

}  // namespace tailwise
