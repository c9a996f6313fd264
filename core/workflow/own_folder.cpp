#include "core/workflow/own_folder.h"

#include "core/base/message.h"
#include "core/table/files.h"
#include "core/table/write_table.h"

namespace tailwise {
namespace {

constexpr const char* kRecord = ".tailwise-written";
constexpr const char* kUnfinished = "unfinished";

/// By its size and its start, since simulated genotypes may be many gigabytes.
std::string digestOf(const std::string& path) {
  constexpr size_t kCompared = size_t{16} << 20;
  return sha256Of(std::to_string(fileSize(path)) + firstBytes(path, kCompared));
}

}  // namespace

OwnFolder::OwnFolder(std::string folder, bool isUnrecorded) : folder_(std::move(folder)) {
  forEachLine(firstBytes(pathOf(kRecord), size_t{1} << 16), [this](std::string_view line) {
    if (const size_t tab = line.find('\t'); tab != std::string::npos)
      digests_.emplace(line.substr(0, tab), line.substr(tab + 1));
  });
  isUnrecorded_ = isUnrecorded && digests_.empty();
}

std::string OwnFolder::pathOf(const std::string& name) const { return folder_ + '/' + name; }

bool OwnFolder::mayWrite(const std::string& name) const {
  if (!fileExists(pathOf(name)) || isUnrecorded_) return true;
  const auto found = digests_.find(name);
  return found != digests_.end() && (found->second == kUnfinished || found->second == digestOf(pathOf(name)));
}

void OwnFolder::require(const Strings& names) const {
  for (const std::string& name : names) {
    if (!mayWrite(name))
      throw InputError(say(
          "%1 would be overwritten, and is not as this command left it. Move it, or choose another folder.",
          pathOf(name)));
  }
}

void OwnFolder::claim(const Strings& names) {
  require(names);
  makeFolder(folder_);
  for (const std::string& name : names) digests_[name] = kUnfinished;
  save();
}

void OwnFolder::record(const Strings& names) {
  for (const std::string& name : names) digests_[name] = digestOf(pathOf(name));
  save();
}

void OwnFolder::save() const {
  std::string text;
  for (const auto& [name, digest] : digests_) text.append(name).append("\t").append(digest) += '\n';
  writeFile(pathOf(kRecord), text);
}

}  // namespace tailwise
