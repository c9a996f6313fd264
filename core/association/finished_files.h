#pragma once

#include "core/table/files.h"
#include "core/table/write_table.h"

namespace tailwise {

/// Keeps the rows of each finished genotype file of a scan in a folder, so that the same scan can go on from
/// there after an interruption. A folder that cannot be written to costs only that.
class FinishedFiles {
 public:
  /// `run` stands for all that decides the results. What other runs have left in the folder is removed.
  FinishedFiles(std::string folder, std::uint64_t run);

  /// The number of files whose rows are there and whole.
  size_t count() const { return count_; }
  /// What the scan had counted by the end of the last of them.
  const std::string& state() const { return state_; }
  void replay(const LineSink& sink) const;

  /// For the rows of the next file.
  void write(std::string_view lines);
  void finishFile(const std::string& state);
  /// Removes all that is kept.
  void clear();

 private:
  std::string pathOf(size_t file, const char* ending) const;
  void removeFiles(bool areOwnKept) const;
  void attempt(const std::function<void()>& action);

  std::string folder_;
  std::string stem_;
  size_t count_ = 0;
  std::string state_;
  std::unique_ptr<OutputFile> rows_;
  std::uint32_t checksum_ = 0;
  bool hasFailed_ = false;
};

}  // namespace tailwise
