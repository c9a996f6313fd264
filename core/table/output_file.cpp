// On POSIX calls. QSaveFile overlooks a failed fsync, loses the cause of a failed write, and cannot open a
// name that is not UTF-8.

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <random>

#include "core/base/message.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

constexpr mode_t kNewFileMode = 0666;

int closeStream(std::FILE* stream) { return stream == stdout ? 0 : std::fclose(stream); }

std::string folderOf(const std::string& path) { return fromPath(toPath(path).parent_path()); }

std::string nameBeside(const std::string& path) {
  std::random_device random;
  return folderOf(path) + "/.tailwise-" + std::to_string(random()) + std::to_string(random()) + ".tmp";
}

/// A file that vanishes with the process unless it is linked. Negative where the system has none.
int openUnnamed([[maybe_unused]] const std::string& folder) {
#ifdef O_TMPFILE
  if (access("/proc/self/fd", X_OK) == 0)
    return open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kNewFileMode);
#endif
  return -1;
}

}  // namespace

OutputFile::OutputFile(std::string path) : path_(std::move(path)), stream_(nullptr, closeStream) {
  if (isStandardOutput(path_)) {
    stream_.reset(stdout);
  } else if (isSpecialFile(path_) || path_ == "/dev/stderr" || path_.starts_with("/dev/fd/")) {
    stream_.reset(std::fopen(path_.c_str(), "ab"));
  } else {
    openAside();
  }
  if (!stream_) fail();
}

OutputFile::~OutputFile() {
  if (!aside_.empty()) unlink(aside_.c_str());
}

void OutputFile::openAside() {
  target_ = realPath(path_);
  struct stat earlier {};
  const bool exists = stat(target_.c_str(), &earlier) == 0;
  if (!exists && errno != ENOENT) fail();
  errno = EISDIR;
  if (exists && (S_ISDIR(earlier.st_mode) || access(target_.c_str(), W_OK) != 0)) fail();
  int descriptor = openUnnamed(folderOf(target_));
  if (descriptor < 0) {
    const std::string name = nameBeside(target_);
    descriptor = open(name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, kNewFileMode);
    if (descriptor < 0) fail();
    aside_ = name;
  }
  // Some file systems have no permissions, so a failure here is none of the write.
  if (exists) fchmod(descriptor, earlier.st_mode & 0777U);
  stream_.reset(fdopen(descriptor, "wb"));
}

void OutputFile::fail() const {
  const std::string cause = std::generic_category().message(errno);
  throw InputError(
      say("%1 could not be written (%2). Choose a folder that exists, is writable and has room. Any earlier "
          "file is unchanged.",
          path_, cause));
}

void OutputFile::write(std::string_view bytes) {
  if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), stream_.get()) != bytes.size()) fail();
}

void OutputFile::commit() {
  if (std::fflush(stream_.get()) != 0) fail();
  if (target_.empty()) return;
  const int descriptor = fileno(stream_.get());
  if (fsync(descriptor) != 0 && errno != EINVAL && errno != ENOTSUP) fail();
  if (aside_.empty()) {
    const std::string name = nameBeside(target_);
    const std::string unnamed = "/proc/self/fd/" + std::to_string(descriptor);
    if (linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) != 0) fail();
    aside_ = name;
  }
  if (std::fclose(stream_.release()) != 0 || std::rename(aside_.c_str(), target_.c_str()) != 0) fail();
  aside_.clear();
}

}  // namespace tailwise
