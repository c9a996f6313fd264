// On libzip. QuaZip cannot share a process with libxlsxwriter: it exports minizip's function names with other
// arguments, so writing a workbook would call into it and crash.

#include "core/table/archive.h"

#include <zip.h>

#include "core/base/message.h"
#include "core/table/files.h"
#include "core/table/limits.h"

namespace tailwise {
namespace {

bool addPart(zip_t* archive, const ArchivePart& part) {
  zip_source_t* source = zip_source_buffer(archive, part.bytes.data(), part.bytes.size(), 0);
  const zip_int64_t index =
      source == nullptr ? -1 : zip_file_add(archive, part.name.c_str(), source, ZIP_FL_ENC_UTF_8);
  if (index < 0) zip_source_free(source);
  // The fastest level also keeps the expansion of repetitive tables low.
  return index >= 0 && zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 1) == 0 &&
         zip_file_set_external_attributes(archive, index, 0, ZIP_OPSYS_UNIX, 0100644U << 16) == 0;
}

}  // namespace

ArchiveReader::ArchiveReader(std::string path) : path_(std::move(path)), zip_(nullptr, zip_discard) {
  requireReadable(path_);
  zip_.reset(zip_open(path_.c_str(), ZIP_RDONLY, nullptr));
  if (!zip_) fail();
}

void ArchiveReader::fail() const {
  throw InputError(
      say("%1 is damaged, or is not the kind of file that its name says. Use another copy.", path_));
}

bool ArchiveReader::has(const std::string& name) const {
  return zip_name_locate(zip_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

std::string ArchiveReader::read(const std::string& name) const {
  zip_stat_t entry;
  if (zip_stat(zip_.get(), name.c_str(), ZIP_FL_NOCASE, &entry) != 0) fail();
  std::error_code ignored;
  if (limits::isTooLarge(entry.size, std::filesystem::file_size(toPath(path_), ignored))) {
    throw InputError(
        say("%1 is larger than the limit: %2 GB unpacked, and %3 times its packed size. Keep only the "
            "columns you need.",
            path_, limits::kUnpackedBytes >> 30, limits::kExpansion));
  }
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part(zip_fopen_index(zip_.get(), entry.index, 0),
                                                               zip_fclose);
  std::string bytes(entry.size, '\0');
  // Only a read past the end reports a wrong checksum.
  char beyond = 0;
  if (!part || zip_fread(part.get(), bytes.data(), bytes.size()) != std::ssize(bytes) ||
      zip_fread(part.get(), &beyond, 1) != 0)
    fail();
  return bytes;
}

void writeArchive(const std::string& path, const std::vector<ArchivePart>& parts) {
  // Packed in memory, so that the file is written like every other.
  const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> buffer(
      zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
  zip_t* archive = buffer ? zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr) : nullptr;
  if (archive == nullptr) throw std::bad_alloc();
  zip_source_keep(buffer.get());
  bool isGood = true;
  for (const ArchivePart& part : parts)
    isGood = isGood && part.bytes.size() <= limits::kUnpackedBytes && addPart(archive, part);
  if (!isGood || zip_close(archive) != 0) {
    zip_discard(archive);
    throw InputError(
        say("%1 could not be packed: a part exceeds the limit of %2 GB. Keep only the columns you need.",
            path, limits::kUnpackedBytes >> 30));
  }
  zip_stat_t packed;
  const bool isOpen = zip_source_stat(buffer.get(), &packed) == 0 && zip_source_open(buffer.get()) == 0;
  std::string bytes(isOpen ? packed.size : 0, '\0');
  if (isOpen && zip_source_read(buffer.get(), bytes.data(), bytes.size()) != std::ssize(bytes))
    throw std::bad_alloc();
  if (!isOpen && !parts.empty()) throw std::bad_alloc();
  writeFile(path, bytes);
}

}  // namespace tailwise
