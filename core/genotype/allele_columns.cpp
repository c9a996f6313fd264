#include "core/genotype/allele_columns.h"

#include <algorithm>
#include <set>

namespace tailwise {
namespace {

using Source = CallSection::Source;

/// What a column would hold if it had one allele of each call.
struct SingleAlleles {
  explicit SingleAlleles(const ColumnProfile& column) {
    for (const auto& [cell, count] : column.cells) {
      // A stray word is an error when the calls are read, and 0 stands for no allele.
      if (cell == "0" || !isCall(styleOfCell(cell))) continue;
      isPossible = isPossible && isAmong(upperCase(cell), "A C G T B D I 1 2 3 4");
      alleles.insert(upperCase(cell));
      called += count;
    }
  }

  bool isPossible = true;
  std::set<std::string> alleles;
  size_t called = 0;
};

/// Blank or repeated, or what pandas and R make of those.
bool repeatsHeading(const std::string& first, const std::string& second) {
  const std::string_view stem = std::string_view(second).substr(0, second.find_last_not_of("0123456789") + 1);
  return second == first || second == first + ".1" || second == first + "_1" || second.empty() ||
         isAmong(stem, "... X X.") || stem == "Unnamed: ";
}

/// The start that two headings share, up to the separator before their own endings. Empty if there is none.
std::string sharedStem(const std::string& first, const std::string& second) {
  const auto shared = static_cast<size_t>(std::ranges::mismatch(first, second).in1 - first.begin());
  if (shared == 0 || shared == first.size()) return {};
  // rs1a and rs1b have no separator, and rs11 and rs12 are two variants.
  if (isDigit(first[shared - 1]))
    return isDigit(first[shared]) || shared + 1 < first.size() ? "" : first.substr(0, shared);
  std::string stem = first.substr(0, shared);
  stem.resize(stem.find_last_of("_.-( ") + 1);
  if (const size_t word = lowerCase(stem).rfind("allele"); word != std::string::npos) stem.resize(word);
  return stem.substr(0, stem.find_last_not_of("_.-( ") + 1);
}

/// What speaks for the pairs.
struct PairEvidence {
  size_t pairs = 0;
  /// Each pair has two alleles at most, and both of its columns are called equally often.
  bool cellsFit = true;
  bool areAllRepeated = true;
  /// As where a homozygote's allele is written once.
  bool areSecondsSparse = true;
  bool shareStems = true;
  bool hasMissingCalls = false;
  bool hasLetters = false;
  std::set<std::set<std::string>> alleleSets;

  void add(const Source& first, const Source& second, const CallBody& body, bool areSamples) {
    SingleAlleles own(body.columns[first.first]);
    const SingleAlleles other(body.columns[second.first]);
    own.alleles.insert(other.alleles.begin(), other.alleles.end());
    ++pairs;
    cellsFit = cellsFit && (own.alleles.size() <= 2 || areSamples) && own.called == other.called;
    areSecondsSparse = areSecondsSparse && own.alleles.size() <= 2 && 5 * other.called < 4 * own.called;
    areAllRepeated = areAllRepeated && repeatsHeading(first.name, second.name);
    shareStems = shareStems &&
                 (repeatsHeading(first.name, second.name) || !sharedStem(first.name, second.name).empty());
    hasMissingCalls = hasMissingCalls || own.called < body.rows;
    hasLetters = hasLetters || body.columns[first.first].style() == CellStyle::Letter;
    if (own.alleles.size() == 2) alleleSets.insert(own.alleles);
  }

  /// Separate markers would seldom fit so well.
  bool areCellsTelling() const { return pairs > 1 && (hasMissingCalls || alleleSets.size() > 1); }
};

}  // namespace

bool pairAlleleColumns(std::vector<Source>& sources, const CallBody& body, AlleleColumns given,
                       const SampleTest& isSample) {
  if (given == AlleleColumns::One) return true;
  const auto isSingle = [&](const Source& source) {
    return SingleAlleles(body.columns[source.first]).isPossible;
  };
  std::vector<Source> paired;
  PairEvidence evidence;
  for (size_t k = 0; k < sources.size(); ++k) {
    Source& own = paired.emplace_back(sources[k]);
    if (!isSingle(own)) continue;
    const bool hasNeighbour =
        k + 1 < sources.size() && sources[k + 1].first == own.first + 1 && isSingle(sources[k + 1]);
    if (body.columns[own.first].style() == CellStyle::Missing &&
        (!hasNeighbour || body.columns[own.first + 1].style() != CellStyle::Missing))
      continue;
    if (!hasNeighbour) return given == AlleleColumns::Auto;
    const Source& next = sources[++k];
    if (given == AlleleColumns::Auto && isSample && next.name != own.name && !next.name.empty() &&
        isSample(own.name) && isSample(next.name))
      return true;
    evidence.add(own, next, body, static_cast<bool>(isSample));
    if (const std::string stem = sharedStem(own.name, next.name);
        !stem.empty() && !repeatsHeading(own.name, next.name))
      own.name = stem;
    own.second = next.first;
  }
  const bool isSure = given == AlleleColumns::Two ||
                      (evidence.areAllRepeated && (evidence.hasLetters || evidence.cellsFit)) ||
                      (evidence.shareStems && evidence.cellsFit && evidence.areCellsTelling());
  if (isSure) sources = std::move(paired);
  if (!isSure && evidence.shareStems && evidence.areSecondsSparse) return false;
  return isSure || !evidence.cellsFit ||
         !(evidence.shareStems || (evidence.hasLetters && evidence.pairs > 2 && evidence.areCellsTelling()));
}

}  // namespace tailwise
