#include "core/genotype/call_header.h"

#include <algorithm>
#include <set>

#include "core/genotype/genome.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

/// R leaves out the heading above its rows' names.
Strings alignedWith(const CallBody& body, Strings cells) {
  if (body.sheet->hasWholeRows() && cells.size() + 1 == body.columns.size() &&
      body.columns.back().filled > 0 && !body.columns[0].holdsCalls())
    cells.insert(cells.begin(), "");
  cells.resize(body.columns.size());
  return cells;
}

template <class Test>
bool holdsForMost(const Strings& cells, const Indices& columns, const Test& test) {
  return 2 * std::ranges::count_if(columns, [&](size_t k) { return test(cells[k]); }) >= std::ssize(columns);
}

std::string_view labelOf(const Strings& cells, const Indices& calls) {
  return labelOfRow({cells.begin(), cells.end()}, calls);
}

bool describesColumns(const Strings& cells, const Indices& calls) {
  const std::string_view label = labelOf(cells, calls);
  return labelsMapRow(label) || (label.empty() && holdsForMost(cells, calls, [](const std::string& cell) {
                                   return looksLikeNumber(cell) || !isAutosome(cell) ||
                                          styleOfCell(cell) != CellStyle::Word ||
                                          lowerCase(cell).starts_with("chr") ||
                                          (cell.size() <= 3 && isDigit(cell[0])) || isRomanNumeral(cell);
                                 }));
}

/// Each chromosome's markers stand together, which the genotypes of an unnamed sample would not.
bool listsChromosomes(const Strings& cells, const Indices& calls) {
  std::set<std::string_view> met;
  std::string_view last;
  for (const size_t k : calls) {
    if (cells[k].empty() || cells[k] == last) continue;
    if (cells[k] == "0" || (isMissing(cells[k]) || !met.insert(last = cells[k]).second)) return false;
  }
  return !met.empty();
}

/// Whether the cells above several columns of calls are one word, such as Call, under the variants' names.
bool repeatsOneWord(const Strings& cells, const Indices& calls) {
  return calls.size() > 1 && headings::isOneOf(cells[calls[0]], headings::kCall) &&
         std::ranges::all_of(calls, [&](size_t k) { return cells[k] == cells[calls[0]]; });
}

/// A row above the calls as a list of samples.
struct SampleRow {
  size_t line = 0;
  Strings cells;
  std::string_view ending;
  double share = 0;
};

double shareOfSamples(const Strings& cells, const Indices& calls, std::string_view ending,
                      const SampleTest& isSample) {
  std::set<std::string_view> found;
  size_t named = 0;
  size_t matches = 0;
  bool isSecond = false;
  for (const size_t k : calls) {
    // A sample may have a column for each allele.
    isSecond = !isSecond && k > 0 && cells[k] == cells[k - 1];
    if (cells[k].empty() || !cells[k].ends_with(ending) || isSecond) continue;
    ++named;
    const std::string_view name = std::string_view(cells[k]).substr(0, cells[k].size() - ending.size());
    if (!isSample(name)) continue;
    // With numbered IDs, rs1_1 and rs2_1 would pass for one person's FID_IID.
    const std::string_view last = name.substr(name.rfind('_') + 1);
    found.insert(isAmong(last, "1 2") && isSample(last) ? last : name);
    ++matches;
  }
  // Numbers that come again and again are those of chromosomes or plates, and one or two may be anything.
  if (3 * found.size() < matches || (found.size() < 3 && std::ranges::all_of(found, looksLikeNumber)))
    return 0;
  return real(found.size()) / real(std::max({named, calls.size() / 2, size_t{1}}));
}

}  // namespace

std::string_view labelOfRow(const CallSheet::Cells& cells, const Indices& calls) {
  for (size_t k = 0; k < cells.size(); ++k) {
    if (!cells[k].empty() && !std::ranges::binary_search(calls, k)) return cells[k];
  }
  return {};
}

bool labelsMapRow(std::string_view cell) {
  return headings::describesVariant(cell) && !headings::isOneOf(cell, "snp index a1 a2");
}

CallHeader::CallHeader(const CallBody& body, std::optional<size_t> wanted, const SampleTest& isSample) {
  Indices calls = allIndices(body.columns.size());
  std::erase_if(calls, [&](size_t k) { return !body.columns[k].holdsCalls(); });
  if (calls.empty()) calls = {body.columns.size() - 1};
  const auto covers = [&](const Strings& cells) {
    // The second of two alleles' columns may have no heading.
    return 2 * std::ranges::count_if(calls, [&](size_t k) { return !cells[k].empty(); }) >= std::ssize(calls);
  };
  std::vector<Strings> between;
  Strings subheadings;
  for (size_t k = 0; k < body.above.size() && line == 0; ++k) {
    Strings cells = alignedWith(body, body.above[k].cells);
    const auto hasHeaderAbove = [&] {
      return k + 1 < body.above.size() && covers(alignedWith(body, body.above[k + 1].cells));
    };
    // A table with a row for each variant may itself start with the heading of the chromosomes.
    const bool isSubheading = repeatsOneWord(cells, calls) && hasHeaderAbove();
    if (isSubheading) subheadings = cells;
    const bool isMapRow = describesColumns(cells, calls) && hasHeaderAbove() &&
                          (labelOf(cells, calls).empty() || std::ranges::count_if(cells, labelsMapRow) == 1);
    if (wanted ? body.above[k].line == *wanted : !isMapRow && !isSubheading) {
      if (!wanted && !covers(cells)) break;
      line = body.above[k].line;
      names = std::move(cells);
    } else {
      between.insert(between.begin(), std::move(cells));
    }
  }
  names.resize(body.columns.size());
  for (size_t k = 0; k < subheadings.size(); ++k) {
    if (!std::ranges::binary_search(calls, k) && !subheadings[k].empty()) names[k] = subheadings[k];
  }
  takeMap(between, calls);
  if (isSample) findSamples(body, calls, wanted, isSample);
}

void CallHeader::takeMap(const std::vector<Strings>& rows, const Indices& calls) {
  for (const Strings& cells : rows) {
    const std::string_view label = labelOf(cells, calls);
    if (headings::isOneOf(label, headings::kChromosome)) {
      chromosomes = cells;
    } else if (label.empty() && &cells == rows.data() && listsChromosomes(cells, calls)) {
      chromosomes = cells;
      isMapBare = true;
    } else if (headings::isOneOf(label, headings::kPosition) ||
               (label.empty() && isMapBare && positions.empty() &&
                holdsForMost(cells, calls, looksLikeNumber))) {
      positions = cells;
    }
  }
}

void CallHeader::findSamples(const CallBody& body, const Indices& calls, std::optional<size_t> wanted,
                             const SampleTest& isSample) {
  std::vector<SampleRow> rows;
  for (const CallBody::Row& row : body.above) {
    if (wanted && row.line != *wanted) continue;
    SampleRow own{row.line, alignedWith(body, row.cells)};
    for (const std::string_view ending : headings::kSampleEndings) {
      if (const double share = shareOfSamples(own.cells, calls, ending, isSample); share > own.share)
        std::tie(own.ending, own.share) = std::pair(ending, share);
    }
    if (own.share > 0) rows.push_back(std::move(own));
  }
  if (rows.empty()) return;
  const double most = std::ranges::max_element(rows, {}, &SampleRow::share)->share;
  std::erase_if(rows, [most](const SampleRow& row) { return row.share < most / 2; });
  // A row that numbers the wells matches numbered IDs too.
  const auto isLabelledSo = [&](const SampleRow& row) {
    return headings::isOneOf(labelOf(row.cells, calls), headings::kSample);
  };
  if (std::ranges::any_of(rows, isLabelledSo)) std::erase_if(rows, std::not_fn(isLabelledSo));
  const SampleRow& best = *std::ranges::max_element(rows, {}, &SampleRow::share);
  std::tie(sampleLine, sampleNames, sampleEnding, sampleShare) =
      std::tie(best.line, best.cells, best.ending, best.share);
  for (const SampleRow& row : rows) {
    const auto disagrees = [&](size_t k) {
      const std::string_view cell = row.cells[k];
      return cell != best.cells[k] && !cell.empty() && cell.ends_with(row.ending) &&
             isSample(cell.substr(0, cell.size() - row.ending.size()));
    };
    if (row.ending == best.ending && std::ranges::any_of(calls, disagrees)) rivalLine = row.line;
  }
}

}  // namespace tailwise
