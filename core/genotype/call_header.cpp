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

/// What two headings share if they name the two alleles of one call.
std::optional<std::string> stemOfAlleles(const std::string& first, const std::string& second) {
  if (second.empty() || second == first || second == first + ".1" || second == first + "_1") return first;
  if (first.size() < 2 || first.size() != second.size() ||
      !second.starts_with(first.substr(0, first.size() - 1)) ||
      !isAmong(lowerCase(std::string{first.back(), second.back()}), "12 ab"))
    return std::nullopt;
  std::string stem = first.substr(0, first.size() - 1);
  for (const std::string_view word : {"allele ", "allele", "_a", ".a"}) {
    if (lowerCase(stem).ends_with(word) && stem.size() > word.size())
      return stem.substr(0, stem.find_last_not_of("_.- ", stem.size() - word.size() - 1) + 1);
  }
  const size_t end = stem.find_last_not_of("_.- ") + 1;
  if (end == 0 || (end == stem.size() && isDigit(first.back()))) return std::nullopt;
  return stem.substr(0, end);
}

bool holdsSingleAlleles(const ColumnProfile& column) {
  size_t others = 0;
  for (const auto& [cell, count] : column.cells) {
    // A stray word is an error when the calls are read.
    others += isAmong(upperCase(cell), "A C G T B D I 0 1 2 3 4") || !isCall(styleOfCell(cell)) ? 0 : count;
  }
  return others == 0;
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
  for (size_t k = 0; k < body.above.size() && line == 0; ++k) {
    Strings cells = alignedWith(body, body.above[k].cells);
    const auto hasHeaderAbove = [&] {
      return k + 1 < body.above.size() && covers(alignedWith(body, body.above[k + 1].cells));
    };
    // A table with a row for each variant may itself start with the heading of the chromosomes.
    const bool isMapRow = describesColumns(cells, calls) && hasHeaderAbove() &&
                          (labelOf(cells, calls).empty() || std::ranges::count_if(cells, labelsMapRow) == 1);
    if (wanted ? body.above[k].line == *wanted : !isMapRow) {
      if (!wanted && !covers(cells)) break;
      line = body.above[k].line;
      names = std::move(cells);
    } else {
      between.insert(between.begin(), std::move(cells));
    }
  }
  names.resize(body.columns.size());
  takeMap(between, calls);
  if (isSample) findSamples(body, calls, isSample);
  if (wanted && sampleLine != *wanted) sampleShare = 0;
}

void CallHeader::takeMap(const std::vector<Strings>& rows, const Indices& calls) {
  for (const Strings& cells : rows) {
    const std::string_view label = labelOf(cells, calls);
    if (headings::isOneOf(label, headings::kChromosome)) {
      chromosomes = cells;
    } else if (headings::isOneOf(label, headings::kPosition)) {
      positions = cells;
    } else if (label.empty() && &cells == rows.data() && listsChromosomes(cells, calls)) {
      chromosomes = cells;
      isMapBare = true;
    } else if (label.empty() && isMapBare && positions.empty() &&
               holdsForMost(cells, calls, looksLikeNumber)) {
      positions = cells;
    }
  }
}

void CallHeader::findSamples(const CallBody& body, const Indices& calls, const SampleTest& isSample) {
  for (const CallBody::Row& row : body.above) {
    const Strings cells = alignedWith(body, row.cells);
    for (const std::string_view ending : headings::kSampleEndings) {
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
        found.insert(name.ends_with("_1") || name.ends_with("_2") ? name.substr(name.size() - 1) : name);
        ++matches;
      }
      // Numbers that come again and again are those of chromosomes or plates, and one or two may be anything.
      if (3 * found.size() < matches || (found.size() < 3 && std::ranges::all_of(found, looksLikeNumber)))
        continue;
      const double share = real(found.size()) / real(std::max({named, calls.size() / 2, size_t{1}}));
      if (!(share > sampleShare)) continue;
      sampleShare = share;
      sampleLine = row.line;
      sampleNames = cells;
      sampleEnding = ending;
    }
  }
}

void pairAlleleColumns(std::vector<CallSection::Source>& sources, const CallBody& body) {
  std::vector<CallSection::Source> paired;
  size_t pairs = 0;
  bool isPlain = false;
  for (size_t k = 0; k < sources.size(); ++k) {
    CallSection::Source& own = paired.emplace_back(sources[k]);
    if (!holdsSingleAlleles(body.columns[own.first])) continue;
    const bool hasNeighbour = k + 1 < sources.size() && sources[k + 1].first == own.first + 1 &&
                              holdsSingleAlleles(body.columns[own.first + 1]);
    const std::optional<std::string> stem =
        hasNeighbour ? stemOfAlleles(own.name, sources[k + 1].name) : std::nullopt;
    if (!stem && body.columns[own.first].style() == CellStyle::Missing) continue;
    if (!stem) return;
    isPlain = isPlain || *stem == own.name || std::ranges::any_of(*stem, isDigit);
    own.name = *stem;
    own.second = sources[++k].first;
    ++pairs;
  }
  // SNP_1 and SNP_2 by themselves are two variants.
  if (pairs > 1 || isPlain) sources = std::move(paired);
}

}  // namespace tailwise
