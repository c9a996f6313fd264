#include "core/workflow/prepare.h"

#include <future>

#include "core/table/files.h"

namespace tailwise {
namespace {

Table idTable(const std::string& path) {
  Table table({"IID"});
  table.source = path;
  for (const std::string& id : readIdList(path)) table.addRow({id});
  return table;
}

Table wholeTable(const std::string& path) { return readTable(path).table; }

}  // namespace

ImportedTable importCohort(Study& study, const Work& work) {
  if (study.import.file.empty())
    throw UsageError(say("Choose the cohort table (--cohort), or a study (--study)."));
  std::future<std::string> checksum = std::async(
      work.threadCount() > 1 ? std::launch::async : std::launch::deferred, sha256OfFile, study.import.file);
  ImportedTable imported = readTable(study.import.file, study.import.format, work);
  Strings checksums{checksum.get()};
  for (const std::string& path : study.import.joined) {
    const ImportedTable more = readTable(path, {}, work);
    imported.notes.append(more.notes);
    imported.table = joinTables(std::move(imported.table), more.table, study.roster.id, imported.notes);
    checksums.push_back(sha256OfFile(path));
  }
  study.table = std::make_shared<const Table>(std::exchange(imported.table, {}));
  study.checksums = std::move(checksums);
  study.selection.reset();
  study.isLocked = false;
  return imported;
}

void importDesignTables(Study& study, const Study& earlier) {
  const auto refresh = [&](std::string DesignSpec::*file, std::shared_ptr<const Table> DesignTables::*slot,
                           Table (*read)(const std::string&)) {
    const std::string& path = study.design.*file;
    std::shared_ptr<const Table>& table = study.designTables.*slot;
    if (path == earlier.design.*file || table != earlier.designTables.*slot) return;
    table = path.empty() ? nullptr : std::make_shared<const Table>(read(path));
  };
  refresh(&DesignSpec::planFile, &DesignTables::plan, wholeTable);
  refresh(&DesignSpec::kinshipFile, &DesignTables::kinship, wholeTable);
  refresh(&DesignSpec::excludeFile, &DesignTables::excluded, idTable);
  refresh(&DesignSpec::genotypedFile, &DesignTables::genotyped, idTable);
}

const Cohort& Stages::requireCohort() const {
  if (!cohort) throw UsageError(say("Choose the trait (--phenotype)."));
  return *cohort;
}

Notes Stages::notes() const {
  Notes all;
  if (cohort) {
    all.append(cohort->notes);
    all.append(diagnoseResiduals(*cohort));
  }
  if (selection) all.append(selection->notes);
  return all;
}

Stages fitModel(const Study& study) {
  if (!study.table) throw UsageError(say("Choose the cohort table (--cohort), or a study (--study)."));
  Stages stages{std::make_shared<const Roster>(study.table, study.roster)};
  if (!study.model.phenotype.empty())
    stages.cohort = std::make_shared<const Cohort>(makeCohort(stages.roster, study.model));
  return stages;
}

std::shared_ptr<const Selection> selectionOf(const Study& study, const Stages& stages) {
  if (study.selection) return study.selection;
  return std::make_shared<const Selection>(
      study.design.kind == DesignKind::CaseCohort
          ? selectCaseCohort(stages.roster, study.design, study.designTables)
          : selectPeople(stages.requireCohort(), study.design, study.designTables));
}

Stages prepare(Study& study) {
  Stages stages = fitModel(study);
  stages.selection = selectionOf(study, stages);
  if (stages.selection->kind != DesignKind::Genotyped) study.selection = stages.selection;
  return stages;
}

std::string selectionKey(Study study, bool withModel) {
  study.design.seed = 0;
  std::string key = fingerprint(study.design.fields()) + study.roster.eligible;
  if (withModel) key += fingerprint(study.roster.fields());
  if (withModel && study.design.kind != DesignKind::CaseCohort) key += fingerprint(study.model.fields());
  return key;
}

}  // namespace tailwise
