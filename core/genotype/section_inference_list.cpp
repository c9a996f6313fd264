// The roles of the columns where a row holds one call.
#include <cmath>
#include <unordered_set>

#include "core/genotype/section_inference.h"

namespace tailwise {

Indices SectionInference::callsByHeadings() const {
  const auto holds = [this](size_t k) { return mayHoldCalls(k); };
  if (const size_t found = headed(join({known_.calls, headings::kCall}, " "), holds); found != kNoIndex)
    return {found};
  for (const std::string strand : headings::kStrands) {
    Indices pair{headed("allele1" + strand, holds), headed("allele2" + strand, holds)};
    if (std::ranges::max(pair) != kNoIndex) return pair;
  }
  return {};
}

Vector SectionInference::noveltyOf(const Indices& columns) const {
  constexpr size_t kEnough = 200'000;
  std::vector<std::unordered_set<std::uint64_t>> pairs(columns.size());
  const size_t wanted = std::min(kEnough, body_.rows);
  size_t rows = 0;
  body_.sheet->forEachRow(body_.start, [&](const CallSheet::Cells& cells, CallSheet::Place /*place*/) {
    if (countFilled(cells) <= 1) return true;
    for (size_t k = 0; k < columns.size(); ++k)
      pairs[k].insert(31 * stableHash(cellAt(cells, section_.sample)) +
                      stableHash(cellAt(cells, columns[k])) * 0x9E3779B97F4A7C15U);
    return ++rows < wanted;
  });
  Vector shares(body_.columns.size());
  for (size_t k = 0; k < columns.size(); ++k) shares[columns[k]] = real(pairs[k].size()) / real(wanted);
  return shares;
}

Indices SectionInference::variantsByContent() const {
  const double perSample = real(body_.rows) / real(std::max<size_t>(1, column(section_.sample).distinct()));
  const auto miss = [&](size_t k) { return std::abs(std::log(real(column(k).distinct()) / perSample)); };
  Indices columns = freeColumns([&](size_t k) {
    return column(k).distinct() > 1 && column(k).distinctShare() <= 0.5 && miss(k) < 1 &&
           (column(k).style() == CellStyle::Word) && !headings::describesSample(heading(k)) &&
           !headings::describesVariant(heading(k)) && !isAmong(keys_[k], headings::kTask);
  });
  if (columns.empty()) return columns;
  const Vector novelty = noveltyOf(columns);
  // A sample's own attributes are new once for each sample.
  const double least = std::max(0.95 * std::ranges::max(novelty), 1.2 / perSample);
  std::erase_if(columns, [&](size_t k) { return novelty[k] < least; });
  prefer(columns, [&](size_t k) { return headings::looksLikeVariant(column(k).cells[0].first); });
  prefer(columns, [&](size_t k) { return !column(k).holdsNumbers(); });
  prefer(columns, [&](size_t k) { return miss(k) < 0.1; });
  return columns;
}

bool SectionInference::hasCallRows() const {
  if (given_.shape != CallShape::Auto) return given_.shape == CallShape::CallRows;
  if (section_.variant != kNoIndex) return true;
  const Indices headedCalls = givenCalls_.empty() ? callsByHeadings() : givenCalls_;
  const bool namesVariants = headed(join({known_.variant, headings::kVariant}, " "),
                                    [&](size_t k) { return !column(k).holdsCalls(); }) != kNoIndex;
  if (!headedCalls.empty() && (namesVariants || keys_[headedCalls[0]] == "call" || !assayAbove().empty()))
    return true;
  const Indices calls = freeColumns([&](size_t k) { return column(k).holdsCalls(); });
  const bool repeatsSamples = column(section_.sample).distinctShare() < 0.7;
  return repeatsSamples &&
         std::ranges::none_of(calls, [&](size_t k) { return headings::looksLikeVariant(heading(k)); }) &&
         (namesVariants || !variantsByContent().empty());
}

bool SectionInference::hasHomozygotes(size_t k) const {
  return std::ranges::any_of(column(k).cells, [](const auto& each) {
    const WrittenCall call = WrittenCall::parse(each.first);
    return call.kind != WrittenCall::Kind::Missing && call.alleles[0] == call.alleles[1];
  });
}

void SectionInference::weighOtherCalls(const Indices& calls) {
  if (known_.shape == CallShape::CallRows && givenCalls_.empty() &&
      headed("finalcall manualcall", [&](size_t k) { return column(k).holdsCalls(); }) == kNoIndex)
    return;
  Indices others = freeColumns([&](size_t k) {
    const bool isAlike =
        column(k).style() == CellStyle::Pair || (keys_[k] == keys_[calls[0]] && column(k).holdsCalls());
    return isAlike && column(k).distinct() > 1 && hasHomozygotes(k) &&
           column(k).digest != column(calls[0]).digest &&
           !headings::isOneOf(heading(k), headings::kAlleleNames);
  });
  if (!givenCalls_.empty()) section_.others = others;
  if (others.empty() || !givenCalls_.empty() || calls.size() > 1) return;
  others.insert(others.begin(), calls[0]);
  askAmong(sayLater("%1, line %2: several columns could hold the calls (%3). Choose one (--calls-columns)."),
           "calls-columns", others);
}

Indices SectionInference::callsByContent() {
  Indices columns = freeColumns([&](size_t k) {
    return column(k).holdsCalls() && column(k).distinct() > 1 &&
           !headings::isOneOf(heading(k), headings::kAlleleNames);
  });
  prefer(columns, [&](size_t k) { return column(k).style() != CellStyle::Number; });
  prefer(columns, [&](size_t k) {
    return !headings::describesSample(heading(k)) && !headings::describesVariant(heading(k));
  });
  prefer(columns, [&](size_t k) { return hasHomozygotes(k); });
  prefer(columns, [&](size_t k) { return column(k).style() == CellStyle::Pair; });
  const bool arePaired =
      columns.size() == 2 && columns[1] == columns[0] + 1 && column(columns[0]).style() == CellStyle::Letter;
  if (columns.size() > 1 && !arePaired) {
    askAmong(
        sayLater("%1, line %2: several columns could hold the calls (%3). Choose one (--calls-columns)."),
        "calls-columns", columns);
    columns.resize(1);
  }
  return columns;
}

void SectionInference::readCallRows() {
  section_.shape = CallShape::CallRows;
  if (section_.variant == kNoIndex)
    section_.variant = take(headed(join({known_.variant, headings::kVariant}, " "), [&](size_t k) {
      return !column(k).holdsCalls() || column(k).holdsNumbers();
    }));
  takeMap();
  Indices calls = givenCalls_.empty() ? callsByHeadings() : givenCalls_;
  section_.hasHeadedCalls = !calls.empty();
  if (calls.empty()) calls = callsByContent();
  if (calls.empty()) return;
  if (calls.size() > 2)
    doubt(say("A row of %1 has one call. Name its column, or those of its two alleles (--calls-columns).",
              body_.sheet->path()));
  for (const size_t k : calls) take(k);
  weighOtherCalls(calls);
  const Indices variants = section_.variant == kNoIndex ? variantsByContent() : Indices();
  if (!variants.empty()) section_.variant = take(variants[0]);
  if (variants.size() > 1)
    askAmong(
        sayLater("%1, line %2: several columns could name the variants (%3). Choose one (--calls-variant)."),
        "calls-variant", variants);
  section_.task = headed(headings::kTask);
  section_.omit = headed(headings::kOmit);
  section_.sources = {{calls[0], calls.size() > 1 ? calls[1] : kNoIndex, assayAbove()}};
  if (calls.size() == 1) settleCoding(calls);
}

std::string SectionInference::assayAbove() const {
  for (size_t row = 1; row < body_.above.size(); ++row) {
    const Strings& cells = body_.above[row].cells;
    const std::string_view title = cells.empty() ? std::string_view() : cells[0];
    if (const size_t end = title.find_first_of(":=");
        end != std::string::npos && headings::isOneOf(title.substr(0, end), headings::kVariant) &&
        !trim(title.substr(end + 1)).empty())
      return std::string(trim(title.substr(end + 1)));
    if (headings::looksLikeVariant(title) && countFilled({cells.begin(), cells.end()}) == 1) return cells[0];
    for (size_t k = 0; k < cells.size(); ++k) {
      if (!headings::isOneOf(cells[k], headings::kVariant)) continue;
      const Strings& below = body_.above[row - 1].cells;
      if (body_.above[row - 1].line < header_.line && k < below.size() && cells.size() > 2) return below[k];
      if (k + 1 < cells.size()) return cells[k + 1];
    }
  }
  return {};
}

}  // namespace tailwise
