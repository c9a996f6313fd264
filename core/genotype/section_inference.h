#pragma once

#include <algorithm>

#include "core/genotype/call_header.h"
#include "core/table/cells.h"

namespace tailwise {

/// Gives the columns of a table of calls their roles. Where two readings fit, it asks.
class SectionInference {
 public:
  SectionInference(const CallBody& body, const CallLayout& given, const SampleTest& isSample);
  std::optional<CallSection> run() &&;

 private:
  const ColumnProfile& column(size_t k) const { return body_.columns[k]; }
  const std::string& heading(size_t k) const { return header_.names[k]; }
  template <class Test>
  Indices freeColumns(const Test& test) const {
    Indices found;
    for (size_t k = 0; k < isTaken_.size(); ++k) {
      if (isTaken_[k] == 0 && test(k)) found.push_back(k);
    }
    return found;
  }
  /// Keeps those that pass, unless none does.
  template <class Test>
  static void prefer(Indices& columns, const Test& test) {
    if (std::ranges::any_of(columns, test)) std::erase_if(columns, std::not_fn(test));
  }
  size_t take(size_t k) {
    if (k != kNoIndex) isTaken_[k] = 1;
    return k;
  }
  /// The first free column with one of these headings that is not empty, in the order of the spellings.
  template <class Test>
  size_t headed(const std::string& spellings, const Test& test) const {
    std::vector<std::string_view> words;
    splitWords(spellings, words);
    for (const std::string_view word : words) {
      const Indices found =
          freeColumns([&](size_t k) { return keys_[k] == word && column(k).filled > 0 && test(k); });
      if (!found.empty()) return found[0];
    }
    return kNoIndex;
  }
  size_t headed(const std::string& spellings) const {
    return headed(spellings, [](size_t /*k*/) { return true; });
  }
  bool isHeadedAsSample(size_t k) const {
    return isAmong(keys_[k], headings::kSample) || isAmong(keys_[k], known_.sample);
  }
  bool namesRows(size_t k) const { return column(k).distinctShare() > 0.9 && !column(k).holdsCalls(); }
  bool mayHoldCalls(size_t k) const { return column(k).style() != CellStyle::Word; }

  void doubt(const std::string& text, Concern concern = {});
  /// `pattern` takes the file, the line and the columns.
  void askAmong(const char* pattern, const char* flag, const Indices& columns);
  size_t named(const std::string& reference);
  void takeGiven();
  /// As where a table of something else has numbers that pass for calls from some row on.
  bool isHeaderARow() const;
  Indices sampleCandidates() const;
  void chooseSample(Indices columns);
  void takeMap();
  void settleCoding(const Indices& columns);
  void describeCalls();

  // Matrices, with a row for each sample or for each variant.
  void refuseUnheaded(size_t k);
  void pairAlleles();
  /// By the headings and the names alone.
  std::optional<bool> seemsToHaveVariantRows() const;
  bool hasVariantRows(const Indices& candidates);
  void readVariantRows();
  void nameVariants(size_t firstCall);
  void readSampleRows();
  /// Y and N are more likely an answer than a heterozygote and a missing call.
  bool isOnlyAmbiguous(const ColumnProfile& own) const;

  // Lists, with a row for each call.
  /// The call's column, or those of its alleles.
  Indices callsByHeadings() const;
  /// At the index of each of these columns: the share of the first rows that have a new value of it for their
  /// sample.
  Vector noveltyOf(const Indices& columns) const;
  /// The columns whose values each occur once for a sample, the likeliest first.
  Indices variantsByContent() const;
  bool hasCallRows() const;
  /// A column that only lists each assay's alleles has none.
  bool hasHomozygotes(size_t k) const;
  /// A known export has its reasons for several. In any other table the user has to choose.
  void weighOtherCalls(const Indices& calls);
  Indices callsByContent();
  void readCallRows();
  /// The name of the only assay, where the rows above the header give it as a title, or beside or below a
  /// heading.
  std::string assayAbove() const;

  const CallBody& body_;
  const CallLayout& given_;
  const SampleTest& isSample_;
  const CallHeader header_;
  const KnownExport& known_;
  /// The headings as `lettersAndDigits` gives them.
  Strings keys_;
  std::vector<char> isTaken_;
  Indices givenCalls_;
  CallSection section_;
};

}  // namespace tailwise
