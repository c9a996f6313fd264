#include "core/table/archive.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <QBuffer>
#include <QFileInfo>

#include "core/base/message.h"
#include "core/table/files.h"
#include "core/table/limits.h"

namespace tailwise {

ArchiveReader::ArchiveReader(std::string path)
    : path_(std::move(path)), zip_(std::make_unique<QuaZip>(QString::fromStdString(path_))) {
  requireReadable(path_);
  if (!zip_->open(QuaZip::mdUnzip)) fail();
}

ArchiveReader::~ArchiveReader() = default;

void ArchiveReader::fail() const {
  throw InputError(
      say("%1 is damaged, or is not the kind of file that its name says. Use another copy.", path_));
}

bool ArchiveReader::has(const std::string& name) const {
  return zip_->setCurrentFile(QString::fromStdString(name), QuaZip::csInsensitive);
}

std::string ArchiveReader::read(const std::string& name) const {
  QuaZipFileInfo64 info;
  if (!has(name) || !zip_->getCurrentFileInfo(&info)) fail();
  if (limits::isTooLarge(info.uncompressedSize, static_cast<size_t>(QFileInfo(zip_->getZipName()).size()))) {
    throw InputError(
        say("%1 is larger than the limit: %2 GB unpacked, and %3 times its packed size. Keep only the "
            "columns you need.",
            path_, limits::kUnpackedBytes >> 30, limits::kExpansion));
  }
  QuaZipFile part(zip_.get());
  if (!part.open(QIODevice::ReadOnly)) fail();
  std::string bytes(info.uncompressedSize, '\0');
  const bool isWhole = bytes.empty() || part.read(bytes.data(), std::ssize(bytes)) == std::ssize(bytes);
  part.close();  // Only closing reports a wrong checksum.
  if (!isWhole || part.getZipError() != UNZ_OK) fail();
  return bytes;
}

void writeArchive(const std::string& path, const std::vector<ArchivePart>& parts) {
  // Packed in memory: QuaZip would commit a QSaveFile on closing, even after a failed write.
  QBuffer buffer;
  QuaZip zip(&buffer);
  zip.setUtf8Enabled(true);
  bool isGood = zip.open(QuaZip::mdCreate);
  for (const ArchivePart& part : parts) {
    if (part.bytes.size() > limits::kUnpackedBytes) isGood = false;
    QuaZipNewInfo info(QString::fromStdString(part.name));
    info.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
    QuaZipFile file(&zip);
    // The fastest level also keeps the expansion of repetitive tables low.
    isGood = isGood && file.open(QIODevice::WriteOnly, info, nullptr, 0, Z_DEFLATED, Z_BEST_SPEED) &&
             file.write(part.bytes.data(), std::ssize(part.bytes)) == std::ssize(part.bytes);
    if (file.isOpen()) file.close();
    isGood = isGood && file.getZipError() == ZIP_OK;
  }
  zip.close();
  if (!isGood || zip.getZipError() != ZIP_OK) {
    throw InputError(
        say("%1 could not be packed: a part exceeds the limit of %2 GB. Keep only the columns you need.",
            path, limits::kUnpackedBytes >> 30));
  }
  writeFile(path, {buffer.data().constData(), static_cast<size_t>(buffer.size())});
}

}  // namespace tailwise
