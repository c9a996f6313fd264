#include "core/genotype/sample_matching.h"

#include <algorithm>

#include "core/cohort/recipe.h"
#include "core/table/errors.h"

namespace tailwise {
namespace {

/// A VCF from PLINK names its samples FID_IID. IDs may hold underscores themselves, so no name is split
/// blindly.
size_t rowOfJoinedName(const Roster& roster, std::string_view name) {
  size_t found = kNoIndex;
  for (size_t at = name.find('_'); at != std::string::npos; at = name.find('_', at + 1)) {
    const size_t row = roster.rowOf(name.substr(at + 1));
    if (row == kNoIndex || (roster.hasFamilyIds() && roster.familyId(row) != name.substr(0, at))) continue;
    if (name.substr(0, at) == roster.familyId(row)) return row;
    if (found == kNoIndex) found = row;
  }
  return found;
}

/// What PLINK writes as the FID of someone who has none.
bool isPlaceholder(std::string_view family, std::string_view id) { return family == "0" || family == id; }

void warnOfOtherFamilies(const GenotypeReader& reader, const Roster& roster, const Indices& sampleOfRow,
                         const std::string& path, Notes& notes) {
  Strings conflicts;
  Strings ids;
  for (size_t row = 0; row < roster.size() && roster.hasFamilyIds() && !reader.familyIds.empty(); ++row) {
    if (sampleOfRow[row] == kNoIndex) continue;
    const std::string& family = reader.familyIds[sampleOfRow[row]];
    if (family == roster.familyId(row) || isPlaceholder(family, reader.sampleIds[sampleOfRow[row]]) ||
        isPlaceholder(roster.familyId(row), roster.individualId(row)))
      continue;
    conflicts.push_back(
        say("%1: %2 against %3", ids.emplace_back(roster.id(row)), family, roster.familyId(row)));
  }
  if (!conflicts.empty()) {
    notes.warn(
        say("People were matched by IID although %1 and %2 give them different FIDs: %3 (%4). Check that "
            "they are the same people.",
            path, roster.table().source, conflicts.size(), examples(conflicts)),
        Concern::naming(ids));
  }
}

Indices rowsOfSamples(const GenotypeReader& reader, const Roster& roster, const std::string& path,
                      Notes& notes) {
  Indices exact;
  Indices joined;
  for (const std::string& id : reader.sampleIds) {
    const size_t paired =
        reader.familyIds.empty() ? kNoIndex : roster.rowOf(reader.familyIds[exact.size()], id);
    const bool needsPair = roster.isKeyedByFamily() && !reader.familyIds.empty() &&
                           !isPlaceholder(reader.familyIds[exact.size()], id);
    exact.push_back(paired != kNoIndex || needsPair ? paired : roster.rowOf(id));
    if (exact.back() == kNoIndex && reader.familyIds.empty() && roster.isShared(id)) {
      throw InputError(
          say("%1 is ambiguous: several families have a person with the ID \"%2\". Give FID and IID for each "
              "person.",
              path, id));
    }
    joined.push_back(rowOfJoinedName(roster, id));
  }
  if (std::count(joined.begin(), joined.end(), kNoIndex) >= std::count(exact.begin(), exact.end(), kNoIndex))
    return exact;
  notes.inform(say("The sample names of %1 were read as FID_IID.", path));
  return joined;
}

/// Tells of a column that names the samples better than the one that was used.
void suggestColumn(const GenotypeReader& reader, const Roster& roster, size_t matched,
                   const std::string& path, Notes& notes) {
  const std::string column = columnHolding(reader.sampleIds, matched, roster);
  if (column.empty()) return;
  const Concern concern{.columns = {column}, .remedy = {{{"sample-id", column}}, say("Match by %1", column)}};
  const std::string text =
      say("%1 of the %2 samples in %3 match the column \"%4\", but their names are in the column \"%5\". "
          "Match them by that one (--sample-id %5).",
          matched, reader.sampleIds.size(), path, roster.idHeading(), column);
  if (matched == 0) throw InputError(text, concern);
  notes.warn(text, concern);
}

}  // namespace

SampleTest sampleTestOf(const Roster& roster) {
  return [&roster](std::string_view name) {
    return roster.rowOf(name) != kNoIndex || (roster.isKeyedByFamily() && roster.isShared(name)) ||
           rowOfJoinedName(roster, name) != kNoIndex;
  };
}

Indices matchSamples(const GenotypeReader& reader, const Roster& roster, const std::string& path,
                     Notes& notes) {
  const Indices rows = rowsOfSamples(reader, roster, path, notes);
  Indices sampleOfRow(roster.size(), kNoIndex);
  Strings strangers;
  size_t withdrawn = 0;
  for (size_t sample = 0; sample < rows.size(); ++sample) {
    const size_t row = rows[sample];
    if (row == kNoIndex) {
      const std::string& id = reader.sampleIds[sample];
      if (roster.hasWithdrawn(reader.familyIds.empty() ? id : join({reader.familyIds[sample], id}, "_"))) {
        ++withdrawn;
      } else {
        strangers.push_back(id);
      }
      continue;
    }
    if (const size_t rival = sampleOfRow[row]; rival != kNoIndex) {
      const auto isOfFamily = [&](size_t which) {
        return roster.hasFamilyIds() && !reader.familyIds.empty() &&
               reader.familyIds[which] == roster.familyId(row);
      };
      if (isOfFamily(rival) == isOfFamily(sample)) {
        throw InputError(say("%1: samples %2 and %3 both match the ID \"%4\". Remove or rename one of them.",
                             path, rival + 1, sample + 1, roster.id(row)));
      }
      strangers.push_back(reader.sampleIds[sample]);
      if (isOfFamily(rival)) continue;
    }
    sampleOfRow[row] = sample;
  }
  if (!strangers.empty()) {
    suggestColumn(reader, roster, rows.size() - strangers.size() - withdrawn, path, notes);
    strangers = roster.withNearIds(std::move(strangers));
  }
  if (strangers.size() + withdrawn == rows.size())
    throw errors::noIdInCommon(path, roster.table().source, strangers, roster.firstIds());
  warnOfOtherFamilies(reader, roster, sampleOfRow, path, notes);
  // The barcode of someone who has withdrawn has left the study with them, and cannot be told from a
  // stranger's.
  if (!strangers.empty() && roster.namesSamples() && !roster.table().withdrawn.empty()) {
    notes.inform(
        say("Samples that are not in the cohort, or whose donors have withdrawn: %1.", strangers.size()));
  } else if (!strangers.empty()) {
    notes.inform(say("Samples that are not in the cohort: %1 (%2).", strangers.size(), examples(strangers)),
                 {NoteKind::UnknownIds});
  }
  if (withdrawn > 0)
    notes.inform(say("Samples of people who have withdrawn, which are not used: %1.", withdrawn));
  return sampleOfRow;
}

}  // namespace tailwise
