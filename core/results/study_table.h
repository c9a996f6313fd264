#pragma once

#include "core/results/result_set.h"

namespace tailwise {

/// One of the tables of a meta-analysis, which can be gone through several times. A large one in Tailwise's
/// own columns is read from its file each time, and is never held whole.
class StudyTable {
 public:
  /// Throws if it was named before.
  StudyTable(const Strings& files, size_t index, const Work& work);

  /// The whole table, or only its first rows.
  const ResultSet& start() const { return start_; }
  using Cells = std::vector<std::string_view>;
  /// Each row has a cell for each heading.
  void forEachRow(const std::function<void(const Cells& cells, size_t line)>& visit, const Work& work) const;

 private:
  static ResultSet open(const Strings& files, size_t index, bool& isStreamed, const Work& work);

  bool isStreamed_ = false;
  ResultSet start_;
};

}  // namespace tailwise
