#include "core/genotype/call_reading.h"

#include <algorithm>
#include <utility>

#include "core/table/cells.h"
#include "core/table/errors.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

/// What the sections of a file have left unread.
struct UnreadRows {
  size_t omitted = 0;
  Strings remarks;
  Strings variants;
};

class SectionReader {
 public:
  using Cells = CallSheet::Cells;

  SectionReader(const CallSection& section, std::string soleAssay, CallCollector& collector,
                UnreadRows& unread)
      : section_(section),
        path_(section.sheet->path()),
        soleAssay_(std::move(soleAssay)),
        recoder_(section.coding),
        collector_(collector),
        unread_(unread) {
    const std::string unit =
        section.position == kNoIndex ? "" : lettersAndDigits(section.header[section.position]);
    if (section.hasBareMap || unit.ends_with("cm") || unit.ends_with("mb")) collector.setPositionUnit(1e6);
    if (unit.ends_with("kb")) collector.setPositionUnit(1e3);
    if (section.known.hasDashForDeletion) collector.takeDashesAsDeletions();
    for (const CallSection::Source& source : section.sources) {
      if (section.shape == CallShape::SampleRows)
        numbers_.push_back(collector.assay(source.name, source.chromosome, source.position));
      if (section.shape == CallShape::VariantRows) numbers_.push_back(collector.sample("", source.name));
    }
  }

  void read(const SampleTest& isSample) {
    CellStyles styles;
    bool followsGap = false;
    section_.sheet->forEachRow(section_.start, [&](const Cells& cells, CallSheet::Place place) {
      if (place.line >= section_.endLine) return false;
      const CallSection::Fit fit = section_.fitOf(cells, followsGap, isSample, styles);
      if (fit == CallSection::Fit::Calls) {
        addRow(cells, place.line);
      } else if (fit != CallSection::Fit::Gap) {
        const bool isVariant = section_.shape == CallShape::VariantRows && !followsGap &&
                               !cellAt(cells, section_.variant).empty();
        isVariant ? unread_.variants.emplace_back(cells[section_.variant])
                  : unread_.remarks.emplace_back(std::to_string(place.line));
      }
      if (fit != CallSection::Fit::Gap && section_.shape == CallShape::CallRows)
        countNames(cells, place.line, styles);
      followsGap = fit == CallSection::Fit::Gap || (followsGap && fit == CallSection::Fit::Remark);
      return true;
    });
    if (!firstAllele_.empty()) refuseLoneAllele(firstAlleleLine_);
    if (unnamed_ > kFewUnnamed && 3 * unnamed_ > called_)
      throw InputError(
          say("%1: %2 calls lack their sample's or their variant's name, the first on line %3. If cells were "
              "merged, give each row its own.",
              path_, unnamed_, firstUnnamed_));
    if (halves_ > kFewUnnamed && 5 * halves_ > pairs_)
      throw InputError(
          say("%1: %2 calls have a first allele and no second, the first on line %3. If they are "
              "homozygotes, write the allele twice.",
              path_, halves_, firstHalf_));
  }

 private:
  static constexpr size_t kFewUnnamed = 10;

  void countNames(const Cells& cells, size_t line, CellStyles& styles) {
    if (!isCall(styles(cellAt(cells, section_.sources[0].first)))) return;
    ++called_;
    const bool isNamed = !cellAt(cells, section_.sample).empty() &&
                         (section_.variant == kNoIndex || !cellAt(cells, section_.variant).empty());
    if (!isNamed && unnamed_++ == 0) firstUnnamed_ = line;
  }

  void addRow(const Cells& cells, size_t line) {
    const CallSection::Source& last = section_.sources.back();
    if (section_.sheet->hasWholeRows() &&
        cells.size() <= (last.second == kNoIndex ? last.first : std::max(last.first, last.second)))
      throw InputError(say("%1, line %2 ends before its call. Copy or export the file again.", path_, line));
    if (section_.shape == CallShape::CallRows) return addCall(cells, line);
    if (std::any_of(cells.begin() + std::min(std::ssize(cells), std::ssize(section_.header)), cells.end(),
                    std::not_fn(&std::string_view::empty)))
      throw errors::unevenRow(path_, line, cells.size(), section_.header.size());
    if (section_.shape == CallShape::VariantRows) return addVariant(cells, line);
    const size_t sample = collector_.sample(cellAt(cells, section_.family), cellAt(cells, section_.sample));
    for (size_t k = 0; k < numbers_.size(); ++k) add(sample, numbers_[k], cells, section_.sources[k], line);
  }

  void addCall(const Cells& cells, size_t line) {
    if (const std::string_view omit = cellAt(cells, section_.omit);
        readYesOrNo(omit).value_or(isAmong(omit, "x X ✓"))) {
      ++unread_.omitted;
      return;
    }
    const std::string_view task = cellAt(cells, section_.task);
    const size_t sample =
        collector_.sample("", !task.empty() && namesControl(task) ? "NTC" : cellAt(cells, section_.sample));
    add(sample, assayOf(section_.variant == kNoIndex ? soleAssay_ : cellAt(cells, section_.variant), cells),
        cells, section_.sources[0], line);
  }

  size_t assayOf(std::string_view name, const Cells& cells) {
    return collector_.assay(name, cellAt(cells, section_.chromosome), cellAt(cells, section_.position));
  }

  void addVariant(const Cells& cells, size_t line) {
    // Such a row of R/qtl's holds a phenotype.
    if (section_.hasBareMap && cellAt(cells, section_.chromosome).empty())
      return unread_.remarks.push_back(std::to_string(line));
    std::string name(cellAt(cells, section_.variant));
    if (isMissing(name)) {
      name =
          isMissing(cellAt(cells, section_.position))
              ? "line" + std::to_string(line)
              : join({std::string(cellAt(cells, section_.chromosome)), std::string(cells[section_.position])},
                     ":");
    }
    if (section_.coding == CallCoding::DartRows) return addAlleleRow(name, cells, line);
    // The alleles are the second column.
    isIndel_ = section_.known.hasSignsForIndels && isAmong(cellAt(cells, 1), "+/- -/+");
    const size_t assay = assayOf(name, cells);
    collector_.nameAlleles(assay, cellAt(cells, section_.reference), cellAt(cells, section_.alternate));
    if (section_.coding == CallCoding::Dart) nameAllelesOfDart(assay, name);
    for (size_t k = 0; k < numbers_.size(); ++k) add(numbers_[k], assay, cells, section_.sources[k], line);
  }

  /// Its names end as in 16:C>T.
  void nameAllelesOfDart(size_t assay, std::string_view name) {
    const size_t size = name.size();
    if (size > 4 && name[size - 4] == ':' && name[size - 2] == '>')
      collector_.nameAlleles(assay, name.substr(size - 3, 1), name.substr(size - 1));
  }

  /// A row says who has the reference allele, and the next who has the other.
  void addAlleleRow(const std::string& name, const Cells& cells, size_t line) {
    const auto cloneOf = [](std::string_view id) { return id.substr(0, id.find('|')); };
    if (firstAllele_.empty()) {
      firstAllele_.assign(cells.begin(), cells.end());
      firstAlleleLine_ = line;
      return;
    }
    const Cells first(firstAllele_.begin(), firstAllele_.end());
    if (cloneOf(cellAt(first, section_.variant)) != cloneOf(cellAt(cells, section_.variant)))
      refuseLoneAllele(firstAlleleLine_);
    // Two variants of one clone may have one name.
    const size_t assay = assayOf(collector_.hasAssay(name) ? name + ':' + std::to_string(line) : name, cells);
    nameAllelesOfDart(assay, name);
    for (size_t k = 0; k < numbers_.size(); ++k) {
      const std::array has{cellAt(first, section_.sources[k].first),
                           cellAt(cells, section_.sources[k].first)};
      for (const std::string_view cell : has) {
        if (cell != "0" && cell != "1" && styleOfCell(cell) != CellStyle::Missing) refuse(cell, line);
      }
      const bool isCalled =
          isAmong(has[0], "0 1") && isAmong(has[1], "0 1") && (has[0] == "1" || has[1] == "1");
      collector_.add(numbers_[k], assay, !isCalled ? "" : (has[1] == "0" ? "0" : (has[0] == "1" ? "1" : "2")),
                     line);
    }
    firstAllele_.clear();
  }

  void add(size_t sample, size_t assay, const Cells& cells, const CallSection::Source& source, size_t line) {
    const std::string_view cell = cellAt(cells, source.first);
    if (source.second != kNoIndex) {
      ++pairs_;
      if (cell.size() == 1 && cell[0] > '0' && cellAt(cells, source.second).empty() && halves_++ == 0)
        firstHalf_ = line;
      return collector_.add(sample, assay, joinAlleles(cell, cellAt(cells, source.second)), line);
    }
    if (isIndel_ && isAmong(cell, "+ ++ 0 +- -+ - --"))
      return collector_.add(
          sample, assay, isAmong(cell, "+ ++") ? "INS" : (isAmong(cell, "- --") ? "DEL" : "DEL/INS"), line);
    const std::optional<std::string_view> plain = recoder_(cell);
    if (!plain) refuse(cell, line);
    collector_.add(sample, assay, *plain, line);
  }

  [[noreturn]] void refuse(std::string_view cell, size_t line) const {
    throw InputError(
        say("%1, line %2: \"%3\" is no call in the coding \"%4\". Correct it, or choose another coding "
            "(--calls-coding).",
            path_, line, cell, titleOf(section_.coding)));
  }
  [[noreturn]] void refuseLoneAllele(size_t line) const {
    throw InputError(say(
        "%1, line %2: this allele's row is not followed by that of the other. If each variant has one row, "
        "choose another coding (--calls-coding).",
        path_, line));
  }

  const CallSection& section_;
  const std::string& path_;
  std::string soleAssay_;
  Recoder recoder_;
  CallCollector& collector_;
  UnreadRows& unread_;
  /// The collector's number of each source's assay or sample.
  Indices numbers_;
  Strings firstAllele_;
  size_t firstAlleleLine_ = 0;
  bool isIndel_ = false;
  /// The rows that have a call, and those of them that lack a name.
  size_t called_ = 0;
  size_t unnamed_ = 0;
  size_t firstUnnamed_ = 0;
  /// The calls that take two columns, and those of them that leave the second empty.
  size_t pairs_ = 0;
  size_t halves_ = 0;
  size_t firstHalf_ = 0;
};

Strings referencesTo(const CallSection& section, const Indices& columns) {
  constexpr size_t kMostNamed = 50;
  Strings names;
  for (const size_t k : columns)
    names.push_back(names.size() < kMostNamed ? referenceTo(section.header, k) : "");
  return names;
}

std::string placeOf(const CallSection& section) {
  const std::string file = fileName(section.sheet->path());
  return section.sheet->name().empty() ? file : say("%1, sheet %2", file, section.sheet->name());
}

void tellOfColumns(const CallSection& section, Notes& notes) {
  const std::string file = fileName(section.sheet->path());
  Indices skipped = section.others;
  skipped.insert(skipped.end(), section.described.begin(), section.described.end());
  if (!skipped.empty())
    notes.inform(say("Columns of %1 that were not read as calls: %2 (%3).", file, skipped.size(),
                     examples(referencesTo(section, skipped))));
  if (!section.suspect.empty())
    notes.warn(
        say("Columns of %1 that look like variants, but were not read as calls: %2 (%3). If they are "
            "variants, name them (--calls-columns). If not, skip them (--calls-skip).",
            file, section.suspect.size(), examples(referencesTo(section, section.suspect))));
  Strings missing;
  for (const std::string& cell : section.missingCells) missing.push_back('"' + cell + '"');
  if (!missing.empty())
    notes.inform(say("In %1, these cells stand for no call: %2.", file, examples(missing)));
  if (section.coding == CallCoding::Cross &&
      std::ranges::any_of(section.missingCells,
                          [](const std::string& cell) { return isAmong(cell, "C D c d"); }))
    notes.warn(say("In %1, C and D only rule out one homozygote, and so count as missing.", file));
  if (section.mayWriteMissingAsZero)
    notes.warn(
        say("%1 is read as counts of an allele, but has few zeros. If 1 and 2 are the homozygotes and 0 is a "
            "missing call, say so (--calls-coding digits).",
            file));
}

}  // namespace

std::string describeLayout(const CallSection& section) {
  Strings parts{titleOf(section.shape) +
                    (*section.known.name == '\0' ? "" : std::string(" (") + section.known.name + ')') + '.',
                say("The header is line %1.", section.headerLine)};
  if (section.shape != CallShape::VariantRows)
    parts.push_back(say("Samples: \"%1\".", referenceTo(section.header, section.sample)));
  if (section.shape != CallShape::SampleRows && section.variant != kNoIndex)
    parts.push_back(say("Variants: \"%1\".", referenceTo(section.header, section.variant)));
  const CallSection::Source& first = section.sources[0];
  if (section.shape == CallShape::CallRows)
    parts.push_back(
        say("Calls: \"%1\".",
            join(referencesTo(section, first.second == kNoIndex ? Indices{first.first}
                                                                : Indices{first.first, first.second}),
                 "\", \"")));
  if (first.second != kNoIndex) parts.push_back(say("Each allele has a column."));
  if (section.coding > CallCoding::Plain) parts.push_back(say("Coding: %1.", titleOf(section.coding)));
  return join(parts, " ");
}

void readSections(const CallSearch& found, CallCollector& collector, Notes& notes) {
  UnreadRows unread;
  for (const CallSection& section : found.sections) {
    if (section.doubt) throw InputError(*section.doubt);
    const CallSheet& sheet = *section.sheet;
    const bool isOneOfSheets = found.sections.front().sheet != found.sections.back().sheet;
    std::string soleAssay = section.sources[0].name;
    if (soleAssay.empty())
      soleAssay = isOneOfSheets && headings::looksLikeVariant(sheet.name())
                      ? sheet.name()
                      : fromPath(toPath(sheet.path()).stem());
    SectionReader(section, std::move(soleAssay), collector, unread).read(found.sampleTest);
    if (&section < found.sections.data() + kShownExamples)
      notes.inform(say("%1: %2", placeOf(section), describeLayout(section)));
    tellOfColumns(section, notes);
  }
  const std::string file = fileName(found.firstSheet().path());
  for (const CallSection& section : found.passedOver) {
    notes.add(
        {section.hasAlleles, say("%1: the table below line %2 was not read, since another one has the calls. "
                                 "To read it, name its sheet and line (--calls-sheet, --calls-header).",
                                 placeOf(section), section.headerLine)});
  }
  if (found.firstSheet().endsInOneLetter() &&
      std::ranges::any_of(found.sections.back().sources, [&](const CallSection::Source& source) {
        return source.first + 1 == found.sections.back().header.size();
      }))
    notes.warn(say("%1 does not end with a line break. Check that it was copied whole.", file));
  if (unread.omitted > 0)
    notes.inform(say("Wells that the lab marked as omitted were skipped: %1.", unread.omitted));
  if (!unread.remarks.empty())
    notes.inform(say("Lines of %1 that hold no call: %2 (%3).", file, unread.remarks.size(),
                     examples(unread.remarks)));
  if (!unread.variants.empty())
    notes.warn(say("Rows of %1 that hold other numbers than calls, and were not read: %2 (%3).", file,
                   unread.variants.size(), examples(unread.variants)));
  Strings strays;
  for (const size_t line : found.strayLines) strays.push_back(std::to_string(line));
  if (!strays.empty())
    notes.warn(
        say("Lines of %1 that seem to hold calls, but belong to no table that was read: %2 (%3). Give them a "
            "header.",
            file, strays.size(), examples(strays)));
}

}  // namespace tailwise
