#include "core/genotype/section_inference.h"

#include <set>

namespace tailwise {

SectionInference::SectionInference(const CallBody& body, const CallLayout& given, const SampleTest& isSample)
    : body_(body),
      given_(given),
      isSample_(isSample),
      header_(body, given.headerLine, isSample),
      known_(exportWith(header_.names)),
      isTaken_(body.columns.size()) {
  for (const std::string& name : header_.names) keys_.push_back(lettersAndDigits(name));
  section_.sheet = body.sheet;
  section_.start = body.start;
  section_.headerLine = header_.line;
  section_.header = header_.names;
}

std::optional<CallSection> SectionInference::run() && {
  if (header_.line == 0 && header_.sampleShare == 0) return std::nullopt;
  takeGiven();
  const Indices candidates = sampleCandidates();
  if (hasVariantRows(candidates)) {
    readVariantRows();
  } else {
    if (section_.sample == kNoIndex && candidates.empty()) return std::nullopt;
    if (section_.sample == kNoIndex) chooseSample(candidates);
    hasCallRows() ? readCallRows() : readSampleRows();
  }
  if ((section_.sources.empty() && !section_.doubt) || isHeaderARow()) return std::nullopt;
  if (section_.sources.empty()) section_.sources.push_back({body_.columns.size() - 1});
  if (known_.shape == section_.shape) section_.known = known_;
  describeCalls();
  return std::move(section_);
}

void SectionInference::doubt(const std::string& text, Concern concern) {
  if (!section_.doubt) section_.doubt.emplace(text, std::move(concern));
}

void SectionInference::askAmong(const char* pattern, const char* flag, const Indices& columns) {
  Strings names;
  Concern concern;
  for (const size_t k : std::span(columns).first(std::min(columns.size(), kShownExamples))) {
    const std::string& name = names.emplace_back(referenceTo(header_.names, k));
    concern.alternatives.push_back({{{flag, joinList({name})}}, name});
  }
  doubt(composeMessage(pattern, {body_.sheet->path(), header_.line, join(names, ", ")}), std::move(concern));
}

size_t SectionInference::named(const std::string& reference) {
  const size_t found = reference.empty() ? kNoIndex : columnReferredTo(header_.names, reference);
  if (found == kNoIndex && !reference.empty())
    doubt(
        say("%1 has no column \"%2\" in its header, line %3.", body_.sheet->path(), reference, header_.line) +
        ' ' + didYouMean(reference, header_.names));
  return take(found);
}

void SectionInference::takeGiven() {
  section_.sample = named(given_.sampleColumn);
  section_.variant = named(given_.variantColumn);
  section_.chromosome = named(given_.chromosomeColumn);
  section_.position = named(given_.positionColumn);
  for (const std::string& name : given_.skippedColumns) named(name);
  for (const std::string& name : given_.callColumns) givenCalls_.push_back(named(name));
  std::erase(givenCalls_, kNoIndex);
}

bool SectionInference::isHeaderARow() const {
  if (section_.shape == CallShape::VariantRows || given_.headerLine) return false;
  const auto isLikeItsCells = [&](const CallSection::Source& source) {
    return std::ranges::count(column(source.first).cells, heading(source.first),
                              &CellCounts::value_type::first) > 0 &&
           column(source.first).distinct() == 1;
  };
  const std::string& name = heading(section_.sample);
  return header_.line == 0 || looksLikeNumber(name) || (isSample_ && !name.empty() && isSample_(name)) ||
         (!section_.sources.empty() && std::ranges::all_of(section_.sources, isLikeItsCells));
}

// Numbered IDs also match the numbers of wells and rows, which must not pass for them.
Indices SectionInference::sampleCandidates() const {
  if (!isSample_) {
    const size_t found = headed(join({known_.sample, headings::kSample, headings::kLooseSample}, " "));
    if (found != kNoIndex) return {found};
    Indices columns = freeColumns([&](size_t k) { return column(k).style() == CellStyle::Word; });
    prefer(columns,
           [&](size_t k) { return !column(k).countsRows() && !headings::describesSample(heading(k)); });
    columns.resize(std::min<size_t>(1, columns.size()));
    return columns;
  }
  const bool hasHeaded = headed(headings::kSample) != kNoIndex;
  return freeColumns([&](size_t k) {
    const ColumnProfile& own = column(k);
    if (own.samples == 0 || isHeadedAsSample(k) || !own.holdsNumbers()) return own.samples > 0;
    return (!own.holdsCalls() || (own.distinctShare() == 1 && isAmong(keys_[k], headings::kLooseSample))) &&
           (own.samples >= 3 || 2 * own.sampleCells > own.filled) &&
           !headings::describesVariant(heading(k)) &&
           !(hasHeaded && (own.countsRows() || headings::describesSample(heading(k))));
  });
}

void SectionInference::chooseSample(Indices columns) {
  const auto most = [&] {
    return column(std::ranges::max(columns, {}, [&](size_t k) { return column(k).samples; })).samples;
  };
  const auto keepNear = [&](double share) {
    std::erase_if(columns,
                  [&, least = share * real(most())](size_t k) { return real(column(k).samples) < least; });
  };
  prefer(columns, [&](size_t k) { return isHeadedAsSample(k) || !headings::describesSample(heading(k)); });
  prefer(columns,
         [&](size_t k) { return isHeadedAsSample(k) || !heading(k).empty() || !column(k).countsRows(); });
  keepNear(0.5);
  // A column that only counts the rows does not win by its heading.
  prefer(columns, [&](size_t k) { return isHeadedAsSample(k) && !column(k).countsRows(); });
  keepNear(0.8);
  prefer(columns,
         [&](size_t k) { return isAmong(keys_[k], headings::kLooseSample) && !column(k).countsRows(); });
  prefer(columns, [&](size_t k) { return isAmong(keys_[k], known_.sample); });
  const size_t best = section_.sample =
      take(std::ranges::max(columns, {}, [&](size_t k) { return column(k).samples; }));
  std::erase_if(columns, [&](size_t k) { return k != best && column(k).digest == column(best).digest; });
  if (isSample_ && column(best).holdsNumbers() && !isHeadedAsSample(best)) {
    const auto isRival = [&](size_t k) {
      return column(k).samples == 0 && column(k).filled > 0 &&
             (isHeadedAsSample(k) ||
              (column(best).countsRows() && !isAmong(keys_[best], headings::kLooseSample) && namesRows(k) &&
               !column(k).holdsNumbers() && !headings::describesSample(heading(k))));
    };
    std::ranges::copy(freeColumns(isRival), std::back_inserter(columns));
  }
  if (columns.size() > 1)
    askAmong(
        sayLater("%1, line %2: several columns could name the samples (%3). Choose one (--calls-sample)."),
        "calls-sample", columns);
}

void SectionInference::takeMap() {
  const auto starts = [&](const char* start) {
    const Indices found = freeColumns([&](size_t k) { return heading(k).starts_with(start); });
    return found.empty() ? kNoIndex : found[0];
  };
  // DArT appends the genome's name to both.
  if (section_.chromosome == kNoIndex)
    section_.chromosome = take(std::min(headed(headings::kChromosome), starts("Chrom_")));
  if (section_.position == kNoIndex)
    section_.position = take(std::min(headed(headings::kPosition), starts("ChromPos_")));
}

void SectionInference::settleCoding(const Indices& columns) {
  std::vector<const CellCounts*> cells;
  for (const size_t k : columns) cells.push_back(&column(k).cells);
  section_.coding = given_.coding != CallCoding::Auto ? given_.coding : inferCoding(cells);
  const bool isNumeric =
      std::ranges::all_of(columns, [&](size_t k) { return column(k).style() <= CellStyle::Number; });
  if (given_.coding == CallCoding::Auto && section_.shape == CallShape::VariantRows && isNumeric) {
    const auto hasTwo = [](const CellCounts* own) {
      return std::ranges::count(*own, "2", &CellCounts::value_type::first) > 0;
    };
    // DArT names a SNP as in 100049|F|0-16:C>T. Its markers of presence have neither that nor a 2.
    const bool namesSnps = section_.variant != kNoIndex && column(section_.variant).filled > 0 &&
                           column(section_.variant).cells[0].first.find("|F|0") != std::string::npos;
    if (known_.coding != CallCoding::Auto) section_.coding = known_.coding;
    if (namesSnps || known_.coding == CallCoding::Dart) {
      const bool hasSnps = namesSnps || std::ranges::any_of(keys_, [](const std::string& key) {
                             return isAmong(key, "snp snpposition");
                           });
      section_.coding = std::ranges::any_of(cells, hasTwo)
                            ? CallCoding::Dart
                            : (hasSnps ? CallCoding::DartRows : CallCoding::Plain);
    }
  }
  if (section_.coding == CallCoding::DartRows && section_.shape != CallShape::VariantRows)
    doubt(
        say("DArT's coding in two rows needs a row for each allele, which %1 does not have. Choose another "
            "(--calls-coding).",
            body_.sheet->path()));
  section_.mayWriteMissingAsZero =
      given_.coding == CallCoding::Auto && section_.coding == CallCoding::Plain && areZerosTooFew(cells);
  if (section_.coding != CallCoding::Auto) return;
  Concern concern;
  concern.alternatives = {{{{"calls-coding", "centred"}}, say("−1 is a homozygote")},
                          {{{"calls-coding", "plain"}}, say("−1 is a missing call")}};
  doubt(say("In %1, -1 could be a homozygote (--calls-coding centred) or a missing call (--calls-coding "
            "plain). Say which.",
            body_.sheet->path()),
        std::move(concern));
}

void SectionInference::describeCalls() {
  const Recoder recoder(section_.coding);
  std::set<std::string_view> seen;
  for (const CallSection::Source& source : section_.sources) {
    for (const auto& each : column(source.first).cells) {
      if (!seen.insert(each.first).second) continue;
      const WrittenCall call = recoder.read(each.first);
      section_.hasAlleles = section_.hasAlleles || call.kind == WrittenCall::Kind::Alleles;
      section_.hasTwos = section_.hasTwos || call.copies == 2;
      if (call.kind == WrittenCall::Kind::Missing) section_.missingCells.push_back(each.first);
    }
  }
}

std::optional<CallSection> inferSection(const CallBody& body, const CallLayout& given,
                                        const SampleTest& isSample) {
  return SectionInference(body, given, isSample).run();
}

}  // namespace tailwise
