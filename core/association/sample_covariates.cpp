#include "core/association/sample_covariates.h"

#include <algorithm>

#include "core/table/read_table.h"

namespace tailwise {
namespace {

/// PLINK 1.9 writes no header: FID, IID, then the components.
Table read(const std::string& path) {
  if (!hasExtension(path, ".eigenvec")) return readTable(path).table;
  TableFormat format;
  format.headerLine = 1;
  Table table = readTable(path, format).table;
  if (table.find("IID") != nullptr) return table;
  for (size_t j = 0; j < table.columns.size(); ++j) {
    table.columns[j].append(table.columns[j].name);
    table.columns[j].name = j < 2 ? Strings{"FID", "IID"}[j] : "PC" + std::to_string(j - 1);
  }
  table.lines.push_back(1);
  return table;
}

Strings covariatesOf(const Table& table) {
  Strings names = table.header();
  std::erase_if(names, [&](const std::string& name) {
    return name == idColumn(table, "").name || lowerCase(name) == "fid" || lowerCase(name) == "sid";
  });
  return names;
}

}  // namespace

SampleCovariates::SampleCovariates(const std::string& path, const Roster& cohort, Notes& notes)
    : cohort_(cohort),
      roster_(std::make_shared<const Table>(read(path)), {}),
      terms_(roster_, covariatesOf(roster_.table()), notes) {}

SampleCovariates::SampleCovariates(const std::string& path, const Roster& cohort,
                                   const std::string& sampleColumn, Notes& notes)
    : SampleCovariates(path, cohort, notes) {
  if (sampleColumn.empty()) return;
  const auto matches = [&] {
    return std::ranges::count_if(allIndices(cohort.size()),
                                 [&](size_t row) { return ownRow(row) != kNoIndex; });
  };
  const auto byId = matches();
  sampleNames_ = &cohort.table().column(sampleColumn);
  if (matches() < byId) sampleNames_ = nullptr;
}

Strings SampleCovariates::namesIn(const std::string& path) { return covariatesOf(read(path)); }

size_t SampleCovariates::ownRow(size_t row) const {
  if (sampleNames_ != nullptr) return roster_.rowOf((*sampleNames_)[row]);
  const size_t named = roster_.rowOf(cohort_.id(row));
  if (!cohort_.isKeyedByFamily() && !roster_.isKeyedByFamily()) return named;
  const size_t own = roster_.rowOf(cohort_.familyId(row), cohort_.individualId(row));
  if (own != kNoIndex && roster_.familyId(own) == cohort_.familyId(row)) return own;
  return named;
}

bool SampleCovariates::hasValues(size_t row) const {
  return ownRow(row) != kNoIndex && terms_.missingColumn(ownRow(row)) == nullptr;
}

Matrix SampleCovariates::design(Indices rows) const {
  for (size_t& row : rows) row = ownRow(row);
  return terms_.design(rows).columns;
}

}  // namespace tailwise
