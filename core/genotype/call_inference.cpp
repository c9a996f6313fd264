// Gives the columns of a table of calls their roles. Where two readings fit, it asks.
#include <algorithm>
#include <cmath>
#include <set>

#include "core/genotype/allele_columns.h"
#include "core/genotype/call_header.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

using headings::isOneOf;

class SectionInference {
 public:
  SectionInference(const CallBody& body, const CallLayout& given, const SampleTest& isSample)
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

  std::optional<CallSection> run() && {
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

  void doubt(const std::string& text, Concern concern = {}) {
    if (!section_.doubt) section_.doubt.emplace(text, std::move(concern));
  }
  /// `pattern` takes the file, the line and the columns.
  void askAmong(const char* pattern, const char* flag, const Indices& columns) {
    Strings names;
    Concern concern;
    for (const size_t k : std::span(columns).first(std::min(columns.size(), kShownExamples))) {
      const std::string& name = names.emplace_back(referenceTo(header_.names, k));
      concern.alternatives.push_back({{{flag, joinList({name})}}, name});
    }
    doubt(composeMessage(pattern, {body_.sheet->path(), header_.line, join(names, ", ")}),
          std::move(concern));
  }
  size_t named(const std::string& reference) {
    const size_t found = reference.empty() ? kNoIndex : columnReferredTo(header_.names, reference);
    if (found == kNoIndex && !reference.empty())
      doubt(say("%1 has no column \"%2\" in its header, line %3.", body_.sheet->path(), reference,
                header_.line) +
            ' ' + didYouMean(reference, header_.names));
    return take(found);
  }

  void refuseUnheaded(size_t k) {
    doubt(say("%1, line %2: column %3 has calls but no heading. Give it one, or skip it (--calls-skip).",
              body_.sheet->path(), section_.headerLine, referenceTo(header_.names, k)));
  }

  void pairAlleles() {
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

  void takeGiven() {
    section_.sample = named(given_.sampleColumn);
    section_.variant = named(given_.variantColumn);
    section_.chromosome = named(given_.chromosomeColumn);
    section_.position = named(given_.positionColumn);
    for (const std::string& name : given_.skippedColumns) named(name);
    for (const std::string& name : given_.callColumns) givenCalls_.push_back(named(name));
    std::erase(givenCalls_, kNoIndex);
  }

  /// As where a table of something else has numbers that pass for calls from some row on.
  bool isHeaderARow() const {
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

  bool isHeadedAsSample(size_t k) const {
    return isAmong(keys_[k], headings::kSample) || isAmong(keys_[k], known_.sample);
  }
  bool namesRows(size_t k) const { return column(k).distinctShare() > 0.9 && !column(k).holdsCalls(); }

  // Numbered IDs also match the numbers of wells and rows, which must not pass for them.
  Indices sampleCandidates() const {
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

  void chooseSample(Indices columns) {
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

  /// By the headings and the names alone.
  std::optional<bool> seemsToHaveVariantRows() const {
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

  bool hasVariantRows(const Indices& candidates) {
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
              "sample or a "
              "variant (--calls-layout).",
              body_.sheet->path(), header_.sampleLine),
          std::move(concern));
    return false;
  }

  void takeMap() {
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

  void readVariantRows() {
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
    Indices columns =
        freeColumns([&](size_t k) { return isOfCohort(k) && (k > 0 || column(k).holdsCalls()); });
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

  void nameVariants(size_t firstCall) {
    if (section_.variant == kNoIndex) section_.variant = take(headed(known_.variant));
    if (section_.variant == kNoIndex)
      section_.variant = take(headed(join({headings::kVariant, "rs", headings::kLooseSample}, " "),
                                     [&](size_t k) { return !column(k).holdsCalls(); }));
    if (section_.variant == kNoIndex) {
      Indices columns = freeColumns(
          [&](size_t k) { return column(k).style() == CellStyle::Word || column(k).countsRows(); });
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

  bool mayHoldCalls(size_t k) const { return column(k).style() != CellStyle::Word; }

  /// The call's column, or those of its alleles.
  Indices callsByHeadings() const {
    const auto holds = [this](size_t k) { return mayHoldCalls(k); };
    if (const size_t found = headed(join({known_.calls, headings::kCall}, " "), holds); found != kNoIndex)
      return {found};
    for (const std::string strand : headings::kStrands) {
      Indices pair{headed("allele1" + strand, holds), headed("allele2" + strand, holds)};
      if (std::ranges::max(pair) != kNoIndex) return pair;
    }
    return {};
  }

  /// At the index of each of these columns: the share of the first rows that have a new value of it for their
  /// sample.
  Vector noveltyOf(const Indices& columns) const {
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

  /// The columns whose values each occur once for a sample, the likeliest first.
  Indices variantsByContent() const {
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

  bool hasCallRows() const {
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

  /// A column that only lists each assay's alleles has none.
  bool hasHomozygotes(size_t k) const {
    return std::ranges::any_of(column(k).cells, [](const auto& each) {
      const WrittenCall call = WrittenCall::parse(each.first);
      return call.kind != WrittenCall::Kind::Missing && call.alleles[0] == call.alleles[1];
    });
  }

  /// A known export has its reasons for several. In any other table the user has to choose.
  void weighOtherCalls(const Indices& calls) {
    if (known_.shape == CallShape::CallRows && givenCalls_.empty() &&
        headed("finalcall manualcall", [&](size_t k) { return column(k).holdsCalls(); }) == kNoIndex)
      return;
    Indices others = freeColumns([&](size_t k) {
      const bool isAlike =
          column(k).style() == CellStyle::Pair || (keys_[k] == keys_[calls[0]] && column(k).holdsCalls());
      return isAlike && column(k).distinct() > 1 && hasHomozygotes(k) &&
             column(k).digest != column(calls[0]).digest && !isOneOf(heading(k), headings::kAlleleNames);
    });
    if (!givenCalls_.empty()) section_.others = others;
    if (others.empty() || !givenCalls_.empty() || calls.size() > 1) return;
    others.insert(others.begin(), calls[0]);
    askAmong(
        sayLater("%1, line %2: several columns could hold the calls (%3). Choose one (--calls-columns)."),
        "calls-columns", others);
  }

  Indices callsByContent() {
    Indices columns = freeColumns([&](size_t k) {
      return column(k).holdsCalls() && column(k).distinct() > 1 &&
             !isOneOf(heading(k), headings::kAlleleNames);
    });
    prefer(columns, [&](size_t k) { return column(k).style() != CellStyle::Number; });
    prefer(columns, [&](size_t k) {
      return !headings::describesSample(heading(k)) && !headings::describesVariant(heading(k));
    });
    prefer(columns, [&](size_t k) { return hasHomozygotes(k); });
    prefer(columns, [&](size_t k) { return column(k).style() == CellStyle::Pair; });
    const bool arePaired = columns.size() == 2 && columns[1] == columns[0] + 1 &&
                           column(columns[0]).style() == CellStyle::Letter;
    if (columns.size() > 1 && !arePaired) {
      askAmong(
          sayLater("%1, line %2: several columns could hold the calls (%3). Choose one (--calls-columns)."),
          "calls-columns", columns);
      columns.resize(1);
    }
    return columns;
  }

  void readCallRows() {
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
          sayLater(
              "%1, line %2: several columns could name the variants (%3). Choose one (--calls-variant)."),
          "calls-variant", variants);
    section_.task = headed(headings::kTask);
    section_.omit = headed(headings::kOmit);
    section_.sources = {{calls[0], calls.size() > 1 ? calls[1] : kNoIndex, assayAbove()}};
    if (calls.size() == 1) settleCoding(calls);
  }

  /// The name of the only assay, where the rows above the header give it as a title, or beside or below a
  /// heading.
  std::string assayAbove() const {
    for (size_t row = 1; row < body_.above.size(); ++row) {
      const Strings& cells = body_.above[row].cells;
      const std::string_view title = cells.empty() ? std::string_view() : cells[0];
      if (const size_t end = title.find_first_of(":="); end != std::string::npos &&
                                                        isOneOf(title.substr(0, end), headings::kVariant) &&
                                                        !trim(title.substr(end + 1)).empty())
        return std::string(trim(title.substr(end + 1)));
      if (headings::looksLikeVariant(title) && countFilled({cells.begin(), cells.end()}) == 1)
        return cells[0];
      for (size_t k = 0; k < cells.size(); ++k) {
        if (!isOneOf(cells[k], headings::kVariant)) continue;
        const Strings& below = body_.above[row - 1].cells;
        if (body_.above[row - 1].line < header_.line && k < below.size() && cells.size() > 2) return below[k];
        if (k + 1 < cells.size()) return cells[k + 1];
      }
    }
    return {};
  }

  void readSampleRows() {
    section_.shape = CallShape::SampleRows;
    section_.family = take(headed("fid"));
    section_.hasBareMap = header_.isMapBare;
    // Above R/qtl's phenotypes, the row of chromosomes is empty.
    const auto isDescribed = [&](size_t k) {
      return headings::describesSample(heading(k)) || isOneOf(heading(k), headings::kAlleleNames) ||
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

  /// Y and N are more likely an answer than a heterozygote and a missing call.
  bool isOnlyAmbiguous(const ColumnProfile& own) const {
    return section_.coding == CallCoding::Iupac && std::ranges::none_of(own.cells, [](const auto& each) {
             return WrittenCall::parse(each.first).kind == WrittenCall::Kind::Alleles;
           });
  }

  void settleCoding(const Indices& columns) {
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
    if (section_.coding != CallCoding::Auto) return;
    Concern concern;
    concern.alternatives = {{{{"calls-coding", "centred"}}, say("−1 is a homozygote")},
                            {{{"calls-coding", "plain"}}, say("−1 is a missing call")}};
    doubt(say("In %1, -1 could be a homozygote (--calls-coding centred) or a missing call (--calls-coding "
              "plain). Say which.",
              body_.sheet->path()),
          std::move(concern));
  }

  void describeCalls() {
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

}  // namespace

std::optional<CallSection> inferSection(const CallBody& body, const CallLayout& given,
                                        const SampleTest& isSample) {
  return SectionInference(body, given, isSample).run();
}

}  // namespace tailwise
