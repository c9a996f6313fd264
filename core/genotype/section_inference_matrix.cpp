// The roles of the columns where a row holds the calls of one sample, or of one variant.
#include "core/genotype/allele_columns.h"
#include "core/genotype/section_inference.h"

namespace tailwise {

void SectionInference::refuseUnheaded(size_t k) {
  doubt(say("%1, line %2: column %3 has calls but no heading. Give it one, or skip it (--calls-skip).",
            body_.sheet->path(), section_.headerLine, referenceTo(header_.names, k)));
}

void SectionInference::pairAlleles() {
  if (pairAlleleColumns(section_.sources, body_, given_.alleles,
                        section_.shape == CallShape::VariantRows ? isSample_ : SampleTest()))
    return;
  Concern concern;
  for (const char* choice : {"one-column", "two-columns"})
    concern.alternatives.push_back({{{"calls-alleles", choice}}});
  doubt(given_.alleles == AlleleColumns::Two
            ? say("%1, line %2: the columns of single alleles do not stand in pairs. Skip the odd one "
                  "(--calls-skip).",
                  body_.sheet->path(), section_.headerLine)
            : say("%1, line %2: each column could hold homozygotes, or each two the alleles of one call. "
                  "Say which (--calls-alleles).",
                  body_.sheet->path(), section_.headerLine),
        std::move(concern));
}

std::optional<bool> SectionInference::seemsToHaveVariantRows() const {
  if (known_.shape != CallShape::Auto) return known_.shape == CallShape::VariantRows;
  if (headed(headings::kSample) != kNoIndex || !callsByHeadings().empty()) return false;
  if (headed(headings::kVariant, [&](size_t k) { return namesRows(k); }) != kNoIndex) return true;
  const Indices calls = freeColumns([&](size_t k) { return column(k).holdsCalls(); });
  if (!calls.empty() && headings::looksLikeVariant(heading(calls.back()))) return false;
  if (!freeColumns([&](size_t k) {
         return namesRows(k) && headings::looksLikeVariant(column(k).cells[0].first);
       }).empty())
    return true;
  return std::nullopt;
}

bool SectionInference::hasVariantRows(const Indices& candidates) {
  if (given_.shape != CallShape::Auto) return given_.shape == CallShape::VariantRows;
  if (section_.sample != kNoIndex) return false;
  if (!isSample_) return seemsToHaveVariantRows().value_or(false);
  const bool hasNames =
      !freeColumns([&](size_t k) { return namesRows(k) && !column(k).holdsNumbers(); }).empty();
  double inColumn = 0;
  for (const size_t k : candidates) {
    const double share = real(column(k).samples) / real(column(k).distinct()) * column(k).distinctShare();
    inColumn = std::max(inColumn, column(k).countsRows() && hasNames ? 0.1 : share);
  }
  if (header_.sampleShare == 0 || inColumn < 0.5 * header_.sampleShare ||
      header_.sampleShare < 0.5 * inColumn)
    return header_.sampleShare > inColumn;
  if (const std::optional<bool> seems = seemsToHaveVariantRows()) return *seems;
  Concern concern;
  for (const char* shape : {"sample-rows", "variant-rows"})
    concern.alternatives.push_back({{{"calls-layout", shape}}});
  doubt(say("%1 has IDs of the cohort both in its header, line %2, and in a column. Say whether a row is a "
            "sample or a variant (--calls-layout).",
            body_.sheet->path(), header_.sampleLine),
        std::move(concern));
  return false;
}

void SectionInference::readVariantRows() {
  section_.shape = CallShape::VariantRows;
  const Strings& names = header_.sampleShare > 0 ? header_.sampleNames : header_.names;
  if (header_.sampleShare > 0) section_.headerLine = header_.sampleLine;
  if (header_.rivalLine > 0) {
    Concern concern;
    for (const size_t line : {header_.rivalLine, header_.sampleLine})
      concern.alternatives.push_back({{{"calls-header", std::to_string(line)}}, say("Line %1", line)});
    doubt(say("In %1, lines %2 and %3 could both name the samples. Choose one (--calls-header).",
              body_.sheet->path(), header_.rivalLine, header_.sampleLine),
          std::move(concern));
  }
  const std::string& ending = header_.sampleEnding;
  const auto nameOf = [&](size_t k) {
    return names[k].substr(0, names[k].size() - (names[k].ends_with(ending) ? ending.size() : 0));
  };
  const auto isOfCohort = [&](size_t k) {
    return isSample_ && names[k].ends_with(ending) && !names[k].empty() && isSample_(nameOf(k));
  };
  Indices columns = freeColumns([&](size_t k) { return isOfCohort(k) && (k > 0 || column(k).holdsCalls()); });
  if (columns.empty())
    columns = freeColumns([&](size_t k) {
      return column(k).holdsCalls() && !headings::describesVariant(heading(k)) && !heading(k).empty();
    });
  if (columns.empty() && givenCalls_.empty()) return;
  const bool hasNumbers =
      std::ranges::none_of(columns, [&](size_t k) { return column(k).style() > CellStyle::Number; });
  const auto isOtherSample = [&](size_t k) {
    return isTaken_[k] == 0 && column(k).holdsCalls() &&
           (column(k).style() == CellStyle::Number) == hasNumbers &&
           !headings::describesVariant(heading(k)) && names[k] != "*" && names[k].ends_with(ending);
  };
  size_t first = columns.empty() ? isTaken_.size() : columns[0];
  for (const size_t k : columns) take(k);
  while (first > 1 && isOtherSample(first - 1) && !names[first - 1].empty()) --first;
  for (size_t k = first; k < isTaken_.size(); ++k) {
    if (isOtherSample(k)) columns.push_back(take(k));
  }
  columns.insert(columns.end(), givenCalls_.begin(), givenCalls_.end());
  std::ranges::sort(columns);
  for (const size_t k : columns) {
    section_.sources.push_back({k, kNoIndex, nameOf(k)});
    section_.header[k] = names[k];
  }
  pairAlleles();
  for (const CallSection::Source& source : section_.sources) {
    if (source.name.empty() && column(source.first).style() == CellStyle::Letter)
      refuseUnheaded(source.first);
  }
  takeMap();
  nameVariants(columns[0]);
  settleCoding(columns);
  section_.reference = take(headed(known_.reference));
  section_.alternate = take(headed(known_.alternate));
  if (known_.shape == CallShape::Auto)
    section_.others = freeColumns([&](size_t k) { return column(k).filled > 0; });
}

void SectionInference::nameVariants(size_t firstCall) {
  if (section_.variant == kNoIndex) section_.variant = take(headed(known_.variant));
  if (section_.variant == kNoIndex)
    section_.variant = take(headed(join({headings::kVariant, "rs", headings::kLooseSample}, " "),
                                   [&](size_t k) { return !column(k).holdsCalls(); }));
  if (section_.variant == kNoIndex) {
    Indices columns =
        freeColumns([&](size_t k) { return column(k).style() == CellStyle::Word || column(k).countsRows(); });
    prefer(columns, [&](size_t k) { return column(k).distinctShare() > 0.9; });
    prefer(columns, [&](size_t k) { return !column(k).holdsNumbers(); });
    section_.variant = take(columns.empty() ? kNoIndex : columns[0]);
  }
  const size_t next = section_.variant + 1;
  const auto isBare = [&](size_t k) {
    return k < firstCall && isTaken_[k] == 0 && heading(k).empty() && column(k).filled > 0;
  };
  section_.hasBareMap = section_.variant != kNoIndex && section_.chromosome == kNoIndex && isBare(next);
  if (section_.hasBareMap) section_.chromosome = take(next);
  if (section_.hasBareMap && isBare(next + 1)) section_.position = take(next + 1);
}

void SectionInference::readSampleRows() {
  section_.shape = CallShape::SampleRows;
  section_.family = take(headed("fid"));
  section_.hasBareMap = header_.isMapBare;
  // Above R/qtl's phenotypes, the row of chromosomes is empty.
  const auto isDescribed = [&](size_t k) {
    return headings::describesSample(heading(k)) || headings::isOneOf(heading(k), headings::kAlleleNames) ||
           (header_.isMapBare && header_.chromosomes[k].empty());
  };
  Indices columns = freeColumns([&](size_t k) { return column(k).holdsCalls() && !isDescribed(k); });
  columns.insert(columns.end(), givenCalls_.begin(), givenCalls_.end());
  settleCoding(columns);
  const Recoder recoder(section_.coding);
  const auto countOf = [&](CellStyle style) {
    return std::ranges::count(columns, style, [&](size_t k) { return column(k).style(); });
  };
  const bool trustsNumbers =
      countOf(CellStyle::Number) > countOf(CellStyle::Pair) + countOf(CellStyle::Letter);
  for (size_t k = 0; k < isTaken_.size(); ++k) {
    const ColumnProfile& own = column(k);
    const bool isGiven = std::ranges::count(givenCalls_, k) > 0;
    if (!isGiven && (isTaken_[k] != 0 || (heading(k).empty() && own.filled == 0))) continue;
    const bool isNamedSo = headings::looksLikeVariant(heading(k));
    const bool isReadable = own.holdsCalls() && (own.holdsCalls(recoder) || isNamedSo);
    const bool isTrusted =
        isNamedSo || (own.style() == CellStyle::Number ? trustsNumbers : !isOnlyAmbiguous(own));
    if (isGiven || (!isDescribed(k) && (own.style() == CellStyle::Missing || (isReadable && isTrusted)))) {
      section_.sources.push_back({k, kNoIndex, heading(k),
                                  header_.chromosomes.empty() ? "" : header_.chromosomes[k],
                                  header_.positions.empty() ? "" : header_.positions[k]});
    } else if (isDescribed(k)) {
      (own.style() == CellStyle::Pair ? section_.suspect : section_.described).push_back(k);
    } else {
      (isNamedSo || own.holdsCalls() || own.count(CellStyle::Pair) > 0 ? section_.suspect : section_.others)
          .push_back(k);
    }
  }
  if (columns.empty()) section_.sources.clear();
  pairAlleles();
  for (const CallSection::Source& source : section_.sources) {
    if (source.name.empty()) refuseUnheaded(source.first);
  }
}

bool SectionInference::isOnlyAmbiguous(const ColumnProfile& own) const {
  return section_.coding == CallCoding::Iupac && std::ranges::none_of(own.cells, [](const auto& each) {
           return WrittenCall::parse(each.first).kind == WrittenCall::Kind::Alleles;
         });
}

}  // namespace tailwise
