#include "core/table/archive.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <QFile>
#include <map>

#include "core/table/errors.h"
#include "core/table/files.h"
#include "core/table/limits.h"

namespace tailwise {
namespace {

/// Lets QuaZip write to an OutputFile. A failure is kept, since it must not be thrown through C.
class OutputDevice : public QIODevice {
 public:
  explicit OutputDevice(const std::string& path) : file(path) { QIODevice::open(WriteOnly | Unbuffered); }
  bool isSequential() const override { return true; }

  OutputFile file;
  std::exception_ptr failure;

 protected:
  qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
  qint64 writeData(const char* data, qint64 size) override {
    try {
      if (!failure) file.write({data, static_cast<size_t>(size)});
    } catch (...) {
      failure = std::current_exception();
    }
    return size;
  }
};

}  // namespace

struct ArchiveReader::Zip {
  explicit Zip(const std::string& path) : file(path), archive(&file.device()) {}

  InputFile file;
  QuaZip archive;
  /// The parts' names as stored, by their lower case.
  std::map<std::string, QString> names;
};

ArchiveReader::ArchiveReader(std::string path) : path_(std::move(path)) {
  requireReadable(path_);
  if (!isRegularFile(path_)) throw errors::damaged(path_);
  zip_ = std::make_unique<Zip>(path_);
  if (!zip_->archive.open(QuaZip::mdUnzip)) throw errors::damaged(path_);
  for (const QString& name : zip_->archive.getFileNameList())
    zip_->names.emplace(lowerCase(QString(name).replace('\\', '/').toStdString()), name);
  if (zip_->archive.getZipError() != UNZ_OK) throw errors::damaged(path_);
}

ArchiveReader::ArchiveReader(ArchiveReader&&) noexcept = default;
ArchiveReader& ArchiveReader::operator=(ArchiveReader&&) noexcept = default;
ArchiveReader::~ArchiveReader() = default;

bool ArchiveReader::has(const std::string& name) const { return zip_->names.contains(lowerCase(name)); }

std::string ArchiveReader::read(const std::string& name) const {
  QuaZipFileInfo64 entry;
  if (!has(name) || !zip_->archive.setCurrentFile(zip_->names.at(lowerCase(name)), QuaZip::csSensitive) ||
      !zip_->archive.getCurrentFileInfo(&entry))
    throw errors::damaged(path_);
  if (limits::isTooLarge(entry.uncompressedSize, fileSize(path_))) throw errors::fileTooLarge(path_);
  QuaZipFile part(&zip_->archive);
  if (!part.open(QIODevice::ReadOnly)) throw errors::damaged(path_);
  std::string bytes(entry.uncompressedSize, '\0');
  for (size_t done = 0; done < bytes.size();) {
    constexpr size_t kPiece = size_t{1} << 28;  // QuaZip counts one read in an int.
    const qint64 count =
        part.read(bytes.data() + done, static_cast<qint64>(std::min(kPiece, bytes.size() - done)));
    if (count <= 0) throw errors::damaged(path_);
    done += static_cast<size_t>(count);
  }
  part.close();  // This compares the checksum.
  if (part.getZipError() != UNZ_OK) throw errors::damaged(path_);
  return bytes;
}

struct ArchiveWriter::Zip {
  explicit Zip(const std::string& target) : path(target), device(target), archive(&device), part(&archive) {}

  void require(bool isGood) const {
    if (device.failure) std::rethrow_exception(device.failure);
    if (!isGood) throw std::bad_alloc();
  }

  void endPart() {
    if (part.isOpen()) part.close();
    require(part.getZipError() == ZIP_OK);
  }

  std::string path;
  OutputDevice device;
  QuaZip archive;
  QuaZipFile part;
  size_t partBytes = 0;
};

ArchiveWriter::ArchiveWriter(const std::string& path) : zip_(std::make_unique<Zip>(path)) {
  zip_->archive.setUtf8Enabled(true);
  zip_->require(zip_->archive.open(QuaZip::mdCreate));
}

ArchiveWriter::~ArchiveWriter() = default;

void ArchiveWriter::startPart(const std::string& name) {
  zip_->endPart();
  zip_->partBytes = 0;
  QuaZipNewInfo entry(QString::fromStdString(name));
  entry.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
  // The fastest level also keeps the expansion of repetitive tables low.
  zip_->require(zip_->part.open(QIODevice::WriteOnly, entry, nullptr, 0, Z_DEFLATED, Z_BEST_SPEED));
}

void ArchiveWriter::write(std::string_view bytes) {
  zip_->partBytes += bytes.size();
  if (zip_->partBytes > limits::kUnpackedBytes) {
    throw InputError(
        say("%1 could not be packed: a part exceeds the limit of %2 GB. Keep only the columns you need.",
            zip_->path, limits::kUnpackedBytes >> 30));
  }
  zip_->require(bytes.empty() || zip_->part.write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes));
}

void ArchiveWriter::commit() {
  zip_->endPart();
  zip_->archive.close();
  zip_->require(zip_->archive.getZipError() == ZIP_OK);
  zip_->device.file.commit();
}

void writeArchive(const std::string& path, const std::vector<ArchivePart>& parts) {
  ArchiveWriter writer(path);
  for (const ArchivePart& part : parts) {
    writer.startPart(part.name);
    writer.write(part.bytes);
  }
  writer.commit();
}

}  // namespace tailwise
