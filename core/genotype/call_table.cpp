#include "core/genotype/call_table.h"

#include <algorithm>

#include "core/genotype/call_reading.h"
#include "core/genotype/line_reader.h"
#include "core/genotype/long_calls.h"
#include "core/table/files.h"
#include "core/table/id_column.h"
#include "core/table/id_index.h"
#include "core/table/limits.h"

namespace tailwise {
namespace {

bool hasAnyEnding(const std::string& path, std::initializer_list<const char*> endings) {
  return std::ranges::any_of(endings, [&](const char* ending) { return hasExtension(path, ending); });
}

bool hasEndingOfSheets(const std::string& path) {
  return hasAnyEnding(path, {".xlsx", ".xlsm", ".xls"}) || isStatisticsFile(path);
}

bool hasCallRows(const CallSearch& found) {
  return !found.sections.empty() && found.sections[0].shape == CallShape::CallRows;
}

}  // namespace

bool mayBeTableOfCalls(const std::string& path) {
  return hasEndingOfSheets(path) ||
         hasAnyEnding(path.substr(0, path.size() - (hasExtension(path, ".gz") ? 3 : 0)),
                      {".csv", ".tsv", ".txt", ".tab", ".hmp", ".traw"});
}

bool isTableOfCalls(const std::string& path) {
  if (hasEndingOfSheets(path) || !mayBeTableOfCalls(path)) return hasEndingOfSheets(path);
  LineReader lines(path, limits::kUnpackedBytes);
  const std::string_view first = lines.next();
  // Axiom's exports start with ## too.
  return !first.starts_with("##fileformat") && !first.starts_with("#CHROM\tPOS\tID\tREF\tALT\tQUAL") &&
         !first.starts_with("BCF\2") && !first.starts_with("##FORMAT") && !first.starts_with("##contig") &&
         !first.starts_with("##INFO");
}

StoredGenotypes readCallTable(const std::string& path) { return readCallTable(path, {}, {}); }

StoredGenotypes readCallTable(const std::string& path, const CallLayout& given, const SampleTest& isSample) {
  CallCollector collector(path);
  Notes notes;
  {
    const CallSearch found(path, given, isSample);
    if (found.sections.empty()) throw found.noCalls();
    if (!given.sheet.empty() && found.firstSheet().name().empty())
      notes.warn(say("%1 has no sheets, so none was chosen (--calls-sheet).", fileName(path)));
    readSections(found, collector, notes);
  }
  StoredGenotypes stored = collector.finish();
  notes.append(stored.notes);
  stored.notes = std::move(notes);
  return stored;
}

bool holdsLongCalls(const std::string& path) { return hasCallRows(CallSearch(path, {}, {})); }

bool addLongCalls(const std::string& path, CallCollector& collector, Notes& notes) {
  const CallSearch found(path, {}, {});
  if (hasCallRows(found)) readSections(found, collector, notes);
  return hasCallRows(found);
}

bool looksLikeCalls(const std::string& path, const Table* cohort) {
  constexpr size_t kLargestWorkbook = size_t{32} << 20;  // A large cohort is not read twice.
  try {
    if (!isTableOfCalls(path) || (fileSize(path) > kLargestWorkbook && hasEndingOfSheets(path))) return false;
    const std::optional<IdIndex> ids =
        cohort == nullptr ? std::nullopt : std::optional(IdIndex(guessIdColumn(*cohort), {}));
    const CallSearch found(
        path, {}, ids ? [&](std::string_view name) { return ids->find(name) != kNoIndex; } : SampleTest());
    if (found.sections.empty() || found.sections[0].rank() == CallSection::Rank::FewCalls) return false;
    const CallSection& section = found.sections[0];
    if (section.shape == CallShape::CallRows) return section.hasAlleles || section.hasTwos;
    // A table of results has a row for each variant too, and two columns of alleles.
    if (section.shape == CallShape::VariantRows) return found.sampleTest || section.sources.size() > 8;
    if (cohort == nullptr) return section.hasAlleles && section.others.empty();
    const auto isInCohort = [&](size_t k) { return cohort->find(section.header[k]) != nullptr; };
    return (section.hasAlleles || (found.sampleTest && (section.hasTwos || section.doubt))) &&
           std::ranges::none_of(section.others, isInCohort) &&
           std::ranges::none_of(section.sources, isInCohort, &CallSection::Source::first);
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace tailwise
