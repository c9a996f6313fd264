#pragma once

#include "core/genotype/block.h"
#include "core/genotype/line_reader.h"

namespace tailwise {

/// A .bim, .pvar or .map: one line for each record of a genotype file.
class VariantList {
 public:
  /// Reads the header, and counts the records.
  explicit VariantList(std::string path);

  const std::string& path() const { return path_; }
  size_t size() const { return size_; }
  /// A reader whose next line is this record's.
  std::unique_ptr<LineReader> linesFrom(size_t record) const;

  /// Takes a record's variant, with all of ALT as it is written. A .map has "." for its alleles.
  using Visitor = std::function<void(Variant& variant, size_t record, bool hasFailedFilter)>;
  /// Visits lines that each end in a line feed.
  void parse(std::string_view lines, size_t firstRecord, const Visitor& visit) const;
  std::vector<Variant> all() const;

 private:
  /// kNoIndex for what the lines lack.
  struct Columns {
    size_t position = 3;
    size_t id = 1;
    size_t reference = 5;
    size_t alternate = 4;
    size_t filter = kNoIndex;
    size_t count = 6;
  };
  void readHeadings(std::string_view line, size_t number);
  Columns columnsFor(const std::vector<std::string_view>& words, size_t record) const;

  std::string path_;
  size_t size_ = 0;
  size_t headerLines_ = 0;
  bool isMap_;
  std::optional<Columns> named_;
};

}  // namespace tailwise
