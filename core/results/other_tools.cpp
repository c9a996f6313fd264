#include "core/results/other_tools.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/effects/effect.h"
#include "core/genotype/genome.h"
#include "core/genotype/names.h"
#include "core/numerics/distributions.h"
#include "core/table/cells.h"
#include "core/table/headings.h"

namespace tailwise {
namespace {

using Cells = std::vector<std::string_view>;

enum Role : size_t { kChrom, kPos, kId, kRef, kAlt, kFrequency, kPeople, kBeta, kSe, kP, kDepth, kRoles };
constexpr std::array<const char*, kRoles> kOwnHeadings{"CHROM", "POS",  "ID", "REF", "ALT",   "ALT_FREQ",
                                                       "N",     "BETA", "SE", "P",   "LOG10P"};
/// GENPOS is a position for regenie, but centimorgans beside BOLT-LMM's BP.
constexpr std::array<const char*, kRoles> kSpellings{
    "chrom chr chromosome",
    "pos bp basepairlocation position ps genpos",
    "id rsid snp markerid markername rs variantid snpid marker",
    "ref",
    "alt alt1",
    "altfreq",
    "n obsct samplesize totalsamplesize ntotal nsamples nanalyzed nobs alltotal",
    "beta effect b logor logodds effectsize estimate",
    "se stderr standarderror sebeta logorse",
    "p pvalue pval pboltlmm pboltlmminf plinreg pwald plrt pscore",
    "log10p neglog10p neglog10pvalue mlog10p"};

double numberIn(std::string_view cell) { return parseNumber(cell).value_or(kNoValue); }

/// Which column holds what.
struct Layout {
  /// `first` are some of the table's rows.
  Layout(Strings names, const std::vector<Cells>& first) : header(std::move(names)) {
    for (size_t role = 0; role < kRoles; ++role) columns[role] = find(kSpellings[role]);
    // PLINK 1 counts the people present in NMISS, and GEMMA those absent in n_miss.
    if (columns[kPeople] == kNoIndex && isHeaded("NMISS")) columns[kPeople] = find("nmiss");
    const auto isEmpty = [&](size_t column) {
      return std::ranges::all_of(first, [&](const Cells& cells) {
        return column >= cells.size() || isMissing(trim(cells[column])) || cells[column] == "#NA";
      });
    };
    for (const Role role : {kP, kDepth}) {
      if (isEmpty(columns[role]) && !isEmpty(columns[kBeta]) && !isEmpty(columns[kSe]))
        columns[role] = kNoIndex;
    }
    if (columns[kSe] == kNoIndex && hasEffect()) statistic = find("stat tstat zstat tzstat z zscore");
    if (columns[kP] == kNoIndex && columns[kDepth] == kNoIndex) logP = find("logp");
    if (find("score") != kNoIndex && find("var") != kNoIndex && !hasEffect())
      score = {find("score"), find("var")};
    findAlleles();
  }

  size_t find(std::string_view spellings) const { return findHeading(header, spellings); }
  bool isHeaded(std::string_view name) const { return std::ranges::find(header, name) != header.end(); }
  bool hasEffect() const { return columns[kBeta] != kNoIndex || ratio != kNoIndex || score[0] != kNoIndex; }
  bool hasP() const { return columns[kP] != kNoIndex || columns[kDepth] != kNoIndex || logP != kNoIndex; }
  bool hasSe() const {
    return std::min({columns[kSe], statistic, score[0]}) != kNoIndex ||
           (hasEffect() && std::min(std::ranges::max(limits), chiSquare) != kNoIndex);
  }

  void findAlleles() {
    effect = find("effectallele ea a1");
    other = find("otherallele noneffectallele nea oa a2 a0");
    // GMMAT counts A2.
    if (find("a1") != kNoIndex && find("a2") != kNoIndex && find("pval") != kNoIndex &&
        std::min(converged, score[0]) != kNoIndex)
      std::swap(effect, other);
    const size_t first = find("allele1");
    if (effect == kNoIndex && first != kNoIndex) {
      const size_t second = find("allele2");
      if (second == kNoIndex || find("markername freq1 stderr") != kNoIndex) {
        effect = first;
        other = find("allele0 allele2");
      } else if (find("afallele2 acallele2 markerid pvaluena") != kNoIndex || isHeaded("p.value")) {
        effect = second;
        other = first;
      } else {
        isAlleleUnclear = columns[kAlt] == kNoIndex && hasEffect();
      }
    }
    if (effect != kNoIndex)
      effectFrequency = find("effectallelefrequency eaf a1freq afallele2 freq1 af1 af freq");
  }

  bool isOwn() const {
    for (size_t role = 0; role < kRoles; ++role) {
      if (columns[role] != kNoIndex && upperCase(header[columns[role]]) != kOwnHeadings[role]) return false;
    }
    return hasP() && !isAlleleUnclear &&
           std::min({effect, test, ratio, logP, score[0], failure, converged}) == kNoIndex &&
           (columns[kPeople] != kNoIndex || std::ranges::max(counts) == kNoIndex);
  }

  Strings header;
  std::array<size_t, kRoles> columns{};
  size_t effect = kNoIndex;
  size_t other = kNoIndex;
  size_t effectFrequency = kNoIndex;
  size_t ratio = find("or oddsratio hazardratio hr");
  /// Those of a 95% interval, of BETA or of the ratio.
  std::array<size_t, 2> limits{find("cilower l95 or95l lower95 lowerci"),
                               find("ciupper u95 or95u upper95 upperci")};
  size_t chiSquare = find("chisq");
  /// A score and its variance.
  std::array<size_t, 2> score{kNoIndex, kNoIndex};
  std::array<size_t, 2> counts{find("ncase ncases numcases cases"),
                               find("nctrl ncontrol ncontrols nctrls numcontrols controls ncensor")};
  /// regenie and plink2 name what went wrong, and GMMAT and fastGWA say whether nothing did.
  size_t failure = find("extra errcode");
  size_t converged = find("converged converge");
  /// BETA over SE.
  size_t statistic = kNoIndex;
  /// METAL's log10 P, which is not positive.
  size_t logP = kNoIndex;
  size_t test = find("test");
  /// Allele1 is the effect allele for METAL and the other allele for SAIGE.
  bool isAlleleUnclear = false;
};

class Rewriter {
 public:
  Rewriter(const Layout& layout, bool isPlacedById, bool hasCatalogNumbers)
      : layout_(layout), hasCatalogNumbers_(hasCatalogNumbers) {
    for (size_t role = 0; role < kRoles; ++role) isWritten_[role] = layout.columns[role] != kNoIndex;
    if (isPlacedById) isWritten_[kChrom] = isWritten_[kPos] = true;
    if (layout.effect != kNoIndex) isWritten_[kRef] = isWritten_[kAlt] = true;
    isWritten_[kFrequency] = isWritten_[kFrequency] || layout.effectFrequency != kNoIndex;
    isWritten_[kBeta] = layout.hasEffect();
    isWritten_[kSe] = layout.hasSe();
    isWritten_[kPeople] = isWritten_[kPeople] || std::ranges::max(layout.counts) != kNoIndex;
    isWritten_[kDepth] = isWritten_[kDepth] || !isWritten_[kP];
    for (size_t column = 0; column < layout.header.size(); ++column) {
      const std::array used{layout.effect, layout.other,     layout.effectFrequency,
                            layout.ratio,  layout.statistic, layout.logP};
      if (std::ranges::count(layout.columns, column) + std::ranges::count(used, column) == 0)
        others_.push_back(column);
    }
  }

  void writeHeader(std::string& text) {
    std::ranges::copy(kOwnHeadings, row_.begin());
    write(Cells(layout_.header.begin(), layout_.header.end()), text);
  }

  void writeRow(const Cells& cells, std::string& text) {
    const auto cell = [&](size_t column) {
      return column == kNoIndex || cells[column] == "#NA" ? "NA" : trim(cells[column]);
    };
    for (size_t role = 0; role < kRoles; ++role) row_[role] = cell(layout_.columns[role]);
    if (layout_.columns[kChrom] == kNoIndex || layout_.columns[kPos] == kNoIndex) placeById();
    if (hasCatalogNumbers_ && isAmong(row_[kChrom], "23 24 25"))
      row_[kChrom] = std::array{"X", "Y", "MT"}[numberOfChromosome(row_[kChrom]) - 23];
    fillIn([&](size_t column) { return column == kNoIndex ? kNoValue : numberIn(cell(column)); });
    for (const Role role : {kBeta, kSe}) {
      if (isAmong(lowerCase(row_[role]), "inf -inf") || (role == kSe && numberIn(row_[role]) == 0))
        row_[role] = "NA";
    }
    if (lowerCase(row_[kDepth]) == "inf") row_[kDepth] = "324";
    if (layout_.logP != kNoIndex) row_[kDepth] = formatNumber(std::abs(numberIn(cell(layout_.logP))));
    if (!layout_.hasP()) {
      const double chiSquare = square(numberIn(row_[kBeta]) / numberIn(row_[kSe]));
      row_[kDepth] = formatNumber(minusLog10(logChiSquareTail(chiSquare, 1)));
    }
    if (layout_.effect != kNoIndex)
      turnToAlt(cell(layout_.effect), cell(layout_.other), cell(layout_.effectFrequency));
    if (hasFailed(cell(layout_.failure), cell(layout_.converged))) {
      if (!isMissing(row_[kBeta]) || !isMissing(row_[kP]) || !isMissing(row_[kDepth]))
        failed.push_back(row_[kId]);
      for (const Role role : {kBeta, kSe, kP, kDepth}) row_[role] = "NA";
    }
    write(cells, text);
  }

  /// The variants that have numbers, although their tool says that the test failed.
  Strings failed;

 private:
  bool hasFailed(std::string_view failure, std::string_view converged) const {
    const bool isErrorCode =
        layout_.failure != kNoIndex && lettersAndDigits(layout_.header[layout_.failure]) == "errcode";
    return (isErrorCode ? !isMissing(failure) : failure.find("TEST_FAIL") != std::string::npos) ||
           !readYesOrNo(converged).value_or(true);
  }

  /// Takes the effect, its error and the count from whichever columns have them in this row.
  template <class Numbers>
  void fillIn(const Numbers& number) {
    const auto fill = [this](Role role, double value) {
      if (isMissing(row_[role]) && std::isfinite(value)) row_[role] = formatNumber(value);
    };
    fill(kBeta, std::log(number(layout_.ratio)));
    fill(kBeta, number(layout_.score[0]) / number(layout_.score[1]));
    fill(kPeople, number(layout_.counts[0]) + number(layout_.counts[1]));
    if (!isMissing(row_[kSe])) return;
    const double beta = numberIn(row_[kBeta]);
    const double low = number(layout_.limits[0]);
    const double high = number(layout_.limits[1]);
    const bool areOfRatio =
        std::abs(std::log(low * high) / 2 - beta) < std::abs((low + high) / 2 - beta) && low > 0;
    fill(kSe, 1 / std::sqrt(number(layout_.score[1])));
    fill(kSe, std::abs(beta / number(layout_.statistic)));
    fill(kSe, (areOfRatio ? std::log(high / low) : high - low) / (2 * kIntervalReach));
    fill(kSe, std::abs(beta) / std::sqrt(number(layout_.chiSquare)));
  }

  void placeById() {
    if (const auto spelled = SpelledVariant::parse(row_[kId])) {
      row_[kChrom] = spelled->chromosome;
      row_[kPos] = std::to_string(spelled->position);
    }
  }

  /// The table's own REF stays REF where it can, so an effect for REF changes its sign.
  void turnToAlt(std::string_view effectCell, std::string_view other, std::string_view frequency) {
    const std::string effect = upperCase(effectCell);
    const bool isForRef = layout_.columns[kRef] != kNoIndex && effect == upperCase(row_[kRef]);
    const bool hasOneAlt = layout_.columns[kAlt] != kNoIndex && row_[kAlt].find(',') == std::string::npos;
    if (isForRef && hasOneAlt) {
      if (numberIn(row_[kBeta]) != 0 && parseNumber(row_[kBeta]))
        row_[kBeta] = formatExactly(-numberIn(row_[kBeta]));
      if (layout_.effectFrequency != kNoIndex) row_[kFrequency] = formatNumber(1 - numberIn(frequency));
      return;
    }
    if (isForRef || layout_.columns[kRef] == kNoIndex) row_[kRef] = upperCase(other);
    if (layout_.effectFrequency != kNoIndex || upperCase(row_[kAlt]) != effect) row_[kFrequency] = frequency;
    row_[kAlt] = effect;
  }

  void write(const Cells& cells, std::string& text) const {
    for (size_t role = 0; role < kRoles; ++role) {
      if (isWritten_[role]) text.append(row_[role]) += '\t';
    }
    for (const size_t column : others_) text.append(cells[column]) += '\t';
    text.back() = '\n';
  }

  const Layout& layout_;
  bool hasCatalogNumbers_;
  std::array<bool, kRoles> isWritten_{};
  std::vector<size_t> others_;
  std::array<std::string, kRoles> row_;
};

/// Splits the first line of `text`, and takes it off.
void takeLine(std::string_view& text, Cells& cells) {
  std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  if (line.ends_with('\r')) line.remove_suffix(1);
  splitAt(line, '\t', cells);
}

/// The additive test, or else the first: PLINK lists a variant's own term before the covariates.
std::string testToKeep(std::string_view rows, size_t column) {
  std::string first;
  for (Cells cells; !rows.empty();) {
    takeLine(rows, cells);
    if (column >= cells.size()) continue;
    if (cells[column] == "ADD") return "ADD";
    if (first.empty()) first = cells[column];
  }
  return first;
}

bool spellsPlaces(const Layout& layout, std::string_view rows) {
  if (layout.columns[kChrom] != kNoIndex && layout.columns[kPos] != kNoIndex) return false;
  Cells cells;
  for (int tried = 0; tried < 100 && !rows.empty(); ++tried) {
    takeLine(rows, cells);
    if (layout.columns[kId] < cells.size() && SpelledVariant::parse(cells[layout.columns[kId]])) return true;
  }
  return false;
}

std::vector<Cells> firstRows(std::string_view rows) {
  constexpr size_t kEnough = 2000;
  std::vector<Cells> first;
  while (!rows.empty() && first.size() < kEnough) takeLine(rows, first.emplace_back());
  return first;
}

/// GWAS-SSF has 23 for X, 24 for Y and 25 for MT, unless the rows show another species.
bool usesCatalogNumbers(const Layout& layout, std::string_view rows) {
  constexpr double kEndOfMitochondria = 20'000;
  if (layout.find("basepairlocation") == kNoIndex || layout.columns[kChrom] == kNoIndex) return false;
  for (Cells cells; !rows.empty();) {
    takeLine(rows, cells);
    if (cells.size() != layout.header.size()) continue;
    const double number = numberIn(cells[layout.columns[kChrom]]);
    if (number > 25 || (number == 25 && numberIn(cells[layout.columns[kPos]]) > kEndOfMitochondria))
      return false;
  }
  return true;
}

Notes describe(const Layout& layout, const std::string& source) {
  Notes notes;
  if (layout.effect != kNoIndex && layout.hasEffect())
    notes.inform(
        say("%1: the effects are read as those of the allele in %2.", source, layout.header[layout.effect]));
  if (layout.isAlleleUnclear) {
    notes.warn(
        say("%1 does not show whether its effects are for Allele1 or Allele2. Rename them effect_allele and "
            "other_allele.",
            source));
  }
  if (!layout.hasP())
    notes.inform(say("%1 has no p-values, so they come from its effects and standard errors.", source));
  return notes;
}

}  // namespace

ResultText inOwnColumns(ResultText given, const std::string& source) {
  std::string_view rows = given.text;
  Cells cells;
  takeLine(rows, cells);
  Strings header;
  for (const std::string_view cell : cells)
    header.emplace_back(trim(cell.substr(cell.starts_with('#') ? 1 : 0)));
  const Layout layout(header, firstRows(rows));
  const bool isPlacedById = spellsPlaces(layout, rows);
  if ((layout.isOwn() && !isPlacedById) || !(layout.hasP() || (layout.hasEffect() && layout.hasSe())))
    return given;

  ResultText own{{}, {}, describe(layout, source)};
  Rewriter rewriter(layout, isPlacedById, usesCatalogNumbers(layout, rows));
  rewriter.writeHeader(own.text);
  const std::string test = layout.test == kNoIndex ? "" : testToKeep(rows, layout.test);
  Strings skippedTests;
  size_t skipped = 0;
  for (std::uint32_t row = 0; !rows.empty(); ++row) {
    takeLine(rows, cells);
    if (cells.size() == 1 && cells[0].empty()) continue;
    const std::uint32_t line = row < given.lines.size() ? given.lines[row] : row + 2;
    if (cells.size() != header.size()) {
      throw InputError(
          say("%1, line %2: the row is cut short, or its p-value cannot be read. Run the analysis again.",
              source, line));
    }
    if (layout.test != kNoIndex && cells[layout.test] != test) {
      ++skipped;
      if (skippedTests.size() < 20 && std::ranges::count(skippedTests, cells[layout.test]) == 0)
        skippedTests.emplace_back(cells[layout.test]);
      continue;
    }
    rewriter.writeRow(cells, own.text);
    own.lines.push_back(line);
  }
  if (!rewriter.failed.empty())
    own.notes.warn(
        say("%1: variants whose test failed, as their tool says, and whose numbers are not used: %2 (%3).",
            source, rewriter.failed.size(), examples(rewriter.failed)));
  if (skipped > 0) {
    own.notes.inform(say("%1: only the rows with TEST = %2 are read. Rows of other terms: %3 (%4).", source,
                         test, skipped, examples(skippedTests)));
  }
  return own;
}

}  // namespace tailwise
