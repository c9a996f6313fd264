#include "core/association/finished_files.h"

#include <utility>

#include "core/base/message.h"

namespace tailwise {
namespace {

constexpr std::string_view kKeptPrefix = "scan-";

}  // namespace

// A file's state starts with the checksum of its rows and of the rest of the state.
FinishedFiles::FinishedFiles(std::string folder, std::uint64_t run)
    : folder_(std::move(folder)), stem_(std::string(kKeptPrefix) + std::to_string(run) + '-') {
  removeFiles(true);
  attempt([this] {
    for (; isRegularFile(pathOf(count_, ".state")) && isRegularFile(pathOf(count_, ".rows")); ++count_) {
      const std::string text = firstBytes(pathOf(count_, ".state"), size_t{1} << 24);
      const std::string state = text.substr(text.find('\n') + 1);
      std::uint32_t checksum = 0;
      forEachPiece(pathOf(count_, ".rows"), [&](std::string_view piece, size_t /*read*/) {
        checksum = checksumOf(piece, checksum);
        return true;
      });
      if (!text.starts_with(std::to_string(checksumOf(state, checksum)) + '\n')) break;
      state_ = state;
    }
  });
}

std::string FinishedFiles::pathOf(size_t file, const char* ending) const {
  return folder_ + '/' + stem_ + std::to_string(file + 1) + ending;
}

void FinishedFiles::attempt(const std::function<void()>& action) {
  try {
    if (!hasFailed_) action();
  } catch (const InputError&) {
    hasFailed_ = true;
    rows_.reset();
  }
}

void FinishedFiles::replay(const LineSink& sink) const {
  std::string lines;
  for (size_t file = 0; file < count_; ++file) {
    forEachPiece(pathOf(file, ".rows"), [&](std::string_view piece, size_t /*read*/) {
      const size_t whole = lines.append(piece).rfind('\n') + 1;
      sink(std::string_view(lines).substr(0, whole));
      lines.erase(0, whole);
      return true;
    });
  }
}

void FinishedFiles::write(std::string_view lines) {
  attempt([&] {
    if (!rows_) {
      makeFolder(folder_);
      rows_ = std::make_unique<OutputFile>(pathOf(count_, ".rows"));
    }
    rows_->write(lines);
    checksum_ = checksumOf(lines, checksum_);
  });
}

void FinishedFiles::finishFile(const std::string& state) {
  write({});
  attempt([&] {
    std::exchange(rows_, nullptr)->commit();
    writeFile(pathOf(count_, ".state"),
              std::to_string(checksumOf(state, std::exchange(checksum_, 0))) + '\n' + state);
    ++count_;
  });
}

void FinishedFiles::removeFiles(bool areOwnKept) const {
  std::error_code error;
  std::vector<std::filesystem::path> paths;
  for (std::filesystem::directory_iterator entry(toPath(folder_), error), end; !error && entry != end;
       entry.increment(error)) {
    const std::string name = fromPath(entry->path().filename());
    if (name.starts_with(kKeptPrefix) && (name.ends_with(".rows") || name.ends_with(".state")) &&
        !(areOwnKept && name.starts_with(stem_)))
      paths.push_back(entry->path());
  }
  for (const std::filesystem::path& path : paths) std::filesystem::remove(path, error);
  if (std::filesystem::is_directory(std::filesystem::symlink_status(toPath(folder_), error)))
    std::filesystem::remove(toPath(folder_), error);
}

void FinishedFiles::clear() {
  rows_.reset();
  removeFiles(false);
}

}  // namespace tailwise
