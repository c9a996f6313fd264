// QSaveFile overlooks a failed fsync, loses the cause of a failed write, and cannot open a name that is not
// UTF-8.

#include <cerrno>
#include <random>

#include "core/base/message.h"
#include "core/base/platform.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

int closeUnlessStandard(std::FILE* stream) { return stream == stdout ? 0 : std::fclose(stream); }

std::string nameBeside(const std::string& path) {
  std::random_device random;
  return fromPath(toPath(path).parent_path()) + "/.tailwise-" + std::to_string(random()) +
         std::to_string(random()) + ".tmp";
}

}  // namespace

OutputFile::OutputFile(std::string path) : path_(std::move(path)), stream_(nullptr, closeUnlessStandard) {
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
  if (!aside_.empty()) std::remove(aside_.c_str());
}

void OutputFile::openAside() {
  target_ = realPath(path_);
  const std::string name = nameBeside(target_);
  bool isNamed = false;
  stream_.reset(platform::openReplacement(target_, name, isNamed));
  if (isNamed) aside_ = name;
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
  if (!platform::flushToDisk(stream_.get())) fail();
  if (aside_.empty()) {
    const std::string name = nameBeside(target_);
    if (!platform::giveName(stream_.get(), name)) fail();
    aside_ = name;
  }
  if (std::fclose(stream_.release()) != 0 || std::rename(aside_.c_str(), target_.c_str()) != 0) fail();
  aside_.clear();
}

}  // namespace tailwise
