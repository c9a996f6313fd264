#include "core/base/platform.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <filesystem>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "core/base/memory.h"

namespace tailwise {
namespace {

constexpr mode_t kNewFileMode = 0666;

/// Negative where the system has no files without a name.
int openUnnamed([[maybe_unused]] const std::filesystem::path& folder) {
#ifdef O_TMPFILE
  if (access("/proc/self/fd", X_OK) == 0)
    return open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kNewFileMode);
#endif
  return -1;
}

}  // namespace

void keepFreedMemory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

void preferLargePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kLargePage = std::size_t{2} << 20;
  if (std::align(kLargePage, kLargePage, start, bytes) != nullptr)
    madvise(start, bytes / kLargePage * kLargePage, MADV_HUGEPAGE);
#endif
}

bool platform::isStandardErrorATerminal() { return isatty(STDERR_FILENO) != 0; }

void platform::failWritesPastTheSizeLimit() { std::signal(SIGXFSZ, SIG_IGN); }

int platform::openForReading(const std::string& path) { return open(path.c_str(), O_RDONLY | O_CLOEXEC); }

std::FILE* platform::openReplacement(const std::string& target, const std::string& name, bool& isNamed) {
  struct stat earlier {};
  const bool exists = stat(target.c_str(), &earlier) == 0;
  if (!exists && errno != ENOENT) return nullptr;
  errno = EISDIR;
  if (exists && (S_ISDIR(earlier.st_mode) || access(target.c_str(), W_OK) != 0)) return nullptr;
  int descriptor = openUnnamed(std::filesystem::path(target).parent_path());
  if (descriptor < 0) {
    descriptor = open(name.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, kNewFileMode);
    if (descriptor < 0) return nullptr;
    isNamed = true;
  }
  // Some file systems have no permissions, so a failure here is none of the write.
  if (exists) fchmod(descriptor, earlier.st_mode & 0777U);
  return fdopen(descriptor, "wb");
}

bool platform::flushToDisk(std::FILE* stream) {
  return fsync(fileno(stream)) == 0 || errno == EINVAL || errno == ENOTSUP;
}

bool platform::giveName(std::FILE* stream, const std::string& name) {
  const std::string unnamed = "/proc/self/fd/" + std::to_string(fileno(stream));
  return linkat(AT_FDCWD, unnamed.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

}  // namespace tailwise
