#include "core/study/study_file.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <cmath>

#include "core/cohort/visits.h"
#include "core/numerics/summary.h"
#include "core/study/json_values.h"
#include "core/study/results_store.h"
#include "core/study/selection_store.h"
#include "core/study/structure_store.h"
#include "core/study/study_paths.h"
#include "core/study/table_store.h"
#include "core/table/archive.h"
#include "core/table/errors.h"
#include "core/table/files.h"
#include "core/table/id_column.h"
#include "core/table/limits.h"
#include "core/table/qt_text.h"

namespace tailwise {
namespace {

using namespace json;

QString qt(const std::string& text) { return toQString(text); }

std::vector<std::pair<const char*, std::shared_ptr<const Table>*>> tablesOf(Study& study) {
  DesignTables& design = study.designTables;
  return {{"cohort", &study.table},
          {"plan", &design.plan},
          {"excluded", &design.excluded},
          {"genotyped", &design.genotyped},
          {"kinship", &design.kinship}};
}

/// The rows that a list and a structure refer to, and the heading of their IDs.
using RosterRows = std::pair<std::shared_ptr<const Table>, std::string>;

RosterRows rowsOfRoster(const Study& study) {
  if (study.roster.visits == VisitRule::None) return {study.table, study.roster.id};
  const auto people = std::make_shared<const Table>(peopleOfVisits(*study.table, study.roster.id));
  return {people, people->columns[0].name};
}

class Writer {
 public:
  Writer(Study study, const std::string& path) : study_(std::move(study)), path_(path) {}

  void write() {
    QJsonObject manifest{{"format", "tailwise-study"},    {"version", kStudyFormat},
                         {"writtenBy", TAILWISE_VERSION}, {"checksums", toArray(study_.checksums)},
                         {"choices", choices()},          {"tables", tables()}};
    if (study_.table && study_.roster.id.empty())
      manifest["idColumn"] = qt(guessIdColumn(*study_.table).name);
    if (!study_.withdrawn.empty()) manifest["withdrawn"] = toArray(study_.withdrawn);
    if (!study_.departed.empty()) manifest["departed"] = toArray(study_.departed);
    if (study_.selection && study_.table) manifest["selection"] = selection(*study_.selection);
    storeResults(study_, path_, manifest, parts_);
    if (study_.structure && study_.table) structure(*study_.structure);
    parts_.insert(parts_.begin(), {"manifest.json", QJsonDocument(manifest).toJson().toStdString()});
    writeArchive(path_, parts_);
  }

 private:
  QJsonObject choices() {
    QJsonObject sections;
    for (const Study::Section& section : study_.sections()) {
      QJsonObject values;
      for (const Field& field : section.fields) {
        Strings lines = field.values();
        for (std::string& line : lines) line = field.isFile() ? pathInStudy(path_, line) : line;
        values[qt(field.name.flag)] = qt(join(lines, "\n"));
      }
      sections[qt(section.name)] = values;
    }
    return sections;
  }

  QJsonObject tables() {
    QJsonObject all;
    for (const auto& [name, table] : tablesOf(study_)) {
      if (!*table) continue;
      all[name] = describeTable(**table);
      parts_.push_back({std::string(name) + ".tsv", toLines(**table)});
    }
    return all;
  }

  QJsonObject selection(const Selection& chosen) {
    const auto [rows, idName] = rowsOfRoster(study_);
    parts_.push_back({"selection.tsv", toLines(storePicks(chosen, *rows, idName))});
    if (!chosen.samplingStrata.levels.empty())
      parts_.push_back({"strata.tsv", toLines(storeStrata(chosen.samplingStrata))});
    if (!chosen.summary.columns.empty())
      parts_.insert(parts_.end(),
                    {{"summary.tsv", toLines(chosen.summary)}, {"overlap.tsv", toLines(chosen.overlap)}});
    QJsonArray batchSeats;
    for (const size_t seats : chosen.batchSeats) batchSeats.append(real(seats));
    ModelSpec model = chosen.model;
    QJsonObject drawnOn;
    for (const Field& field : model.fields()) drawnOn[qt(field.name.flag)] = qt(field.get());
    if (model.visits != VisitRule::None)
      drawnOn["visits"] = kVisitRuleNames[static_cast<size_t>(model.visits)];
    return {{"design", qt(nameOf(chosen.kind))},
            {"model", drawnOn},
            {"firstDesign", qt(chosen.firstKind ? nameOf(*chosen.firstKind) : "")},
            {"batchSeats", batchSeats},
            {"trait", qt(chosen.traitKey)},
            {"markerInformed", chosen.isMarkerInformed},
            {"locked", study_.isLocked},
            {"strata", toArray(chosen.samplingStrata.levels)},
            {"seats", real(chosen.seats)},
            {"seating", qt(chosen.seatingKey)},
            {"updated", chosen.isUpdated},
            {"lost", real(chosen.lost)},
            {"notes", toArray(chosen.notes)}};
  }

  void structure(const Structure& found) {
    const bool withMarkers = found.callsForMixedModel() || study_.test.structure == StructureKind::Mixed;
    for (ArchivePart& part : storeStructure(found, withMarkers)) parts_.push_back(std::move(part));
  }

  Study study_;
  std::string path_;
  std::vector<ArchivePart> parts_;
};

class Reader {
 public:
  explicit Reader(const std::string& path)
      : path_(path),
        archive_(path),
        manifest_(
            QJsonDocument::fromJson(QByteArray::fromStdString(archive_.read("manifest.json"))).object()) {}

  Study read(Notes& notes, const Work& work) {
    require(plain(manifest_["format"]) == "tailwise-study" && manifest_["version"].toInt() >= 1);
    if (manifest_["version"].toInt() > kStudyFormat) {
      throw InputError(
          say("%1 was saved by Tailwise %2 in format version %3, which is newer than this release reads "
              "(%4). Update Tailwise.",
              path_, plain(manifest_["writtenBy"]), manifest_["version"].toInt(), kStudyFormat));
    }
    study_.checksums = toStrings(manifest_["checksums"]);
    readChoices();
    study_.withdrawn = toStrings(manifest_["withdrawn"]);
    study_.departed = toStrings(manifest_["departed"]);
    readTables();
    if (study_.table && study_.roster.id.empty()) keepIdColumn(notes);
    if (manifest_.contains("selection")) readSelection(manifest_["selection"].toObject());
    restoreResults(archive_, manifest_, path_, study_, notes, work);
    if (holdsStructure(archive_)) {
      require(study_.table &&
              (study_.structure = restoreStructure(archive_, rosterRows().first->rowCount())));
    }
    if (manifest_["version"].toInt() == 1) migrateFromFormat1();
    if (manifest_["version"].toInt() <= 3) migrateFromFormat3(notes);
    if (manifest_["version"].toInt() <= 6) migrateFromFormat6(notes);
    return study_;
  }

 private:
  const RosterRows& rosterRows() {
    if (!rosterRows_.first) rosterRows_ = rowsOfRoster(study_);
    return rosterRows_;
  }

  void require(bool isSound) const {
    if (!isSound) throw errors::damaged(path_);
  }
  Table table(const std::string& name) const { return fromLines(archive_.read(name + ".tsv"), path_); }

  /// The list was made with the IDs that were guessed then. Formats 1 and 2 took IID, ID or the first column.
  void keepIdColumn(Notes& notes) {
    const Table& cohort = *study_.table;
    const Column* used = nullptr;
    for (const std::string& name : {plain(manifest_["idColumn"]), std::string("IID"), std::string("ID")})
      used = used != nullptr || name.empty() ? used : cohort.find(name);
    if (used == nullptr) used = &cohort.columns.front();
    const Column& guessed = guessIdColumn(cohort);
    if (used == &guessed) return;
    study_.roster.id = used->name;
    notes.warn(
        say("%1 takes its IDs from the column \"%2\", but \"%3\" looks more like the people's IDs. Check "
            "this before genotypes are matched (--id).",
            path_, used->name, guessed.name));
  }

  /// There, "auto" meant the classic test for the design. Results keep the test that made them.
  void migrateFromFormat1() {
    if (manifest_.contains("results") && study_.test.test == TestKind::Auto)
      study_.test.test = TestKind::Classic;
  }

  /// Up to there, a trait with two values was a measurement, and every estimate linear unless told otherwise.
  void migrateFromFormat3(Notes& notes) {
    if (study_.estimate.family == Family::Linear) study_.estimate.family = Family::Auto;
    if (!hasYesNoTrait()) return;
    notes.warn(say(
        "%1 took \"%2\", which has two values, as a measurement. Its people and its results are kept. The "
        "trait now has a logistic model, so its power is lower than was promised, an effect (--beta) is a "
        "log odds ratio, and a new robust scan differs a little. The classic tests give what they gave.",
        fileName(path_), study_.model.phenotype));
  }

  /// Up to there, the default test of a case-cohort design was the weighted one. Runs keep the test that made
  /// them.
  void migrateFromFormat6(Notes& notes) {
    const auto withFlag = [](const std::shared_ptr<const RunRecord>& record) {
      if (!record || !isAmong(record->step, "scan sets")) return record;
      auto flagged = std::make_shared<RunRecord>(*record);
      flagged->wasWeightedByDefault = true;
      return std::shared_ptr<const RunRecord>(flagged);
    };
    for (KeptRun& run : study_.history.runs) {
      const auto design = std::ranges::find(run.settings, std::string("design"), &RunSetting::flag);
      const bool hasPlan = design != run.settings.end() && design->value == nameOf(DesignKind::CaseCohort);
      if (!hasPlan || !isAmong(run.step, "scan sets") ||
          std::ranges::count(run.settings, std::string("test"), &RunSetting::flag) > 0)
        continue;
      run.settings.push_back({"test", nameOf(TestKind::Weighted)});
      run.record = withFlag(run.record);
    }
    if (!study_.results || !followsPlan(study_.design.kind) || study_.test.test != TestKind::Auto) return;
    study_.test.test = TestKind::Weighted;
    const KeptRun* shown = study_.shownRun();
    const bool isListed = shown != nullptr && !shown->step.empty() && shown->record;
    if (!isListed || shown->record->wasWeightedByDefault) study_.record = withFlag(study_.record);
    for (KeptRun& run : study_.history.runs)
      run.record = &run == shown && !isListed ? withFlag(run.record) : run.record;
    notes.warn(
        say("%1 keeps the weighted test that made its results. For a new analysis, the default test now has "
            "more power (--test auto).",
            fileName(path_)),
        Concern::curedBy("test", nameOf(TestKind::Auto)));
  }

  bool hasYesNoTrait() const {
    if (!study_.table || study_.model.phenotype.empty()) return false;
    try {
      const Roster roster(study_.table, study_.roster);
      Notes ignored;
      Vector values = roster.outcome(study_.model.phenotype, ignored);
      for (size_t row = 0; row < values.size(); ++row)
        values[row] = roster.passesFilter(row) ? values[row] : kNoValue;
      std::erase_if(values, [](double value) { return std::isnan(value); });
      return !values.empty() && hasTwoValues(values);
    } catch (const InputError&) {
      return false;  // The model reports it.
    }
  }

  DesignKind designNamed(const QJsonValue& name) const {
    const auto* const design = std::find(kDesignNames.begin(), kDesignNames.end(), plain(name));
    require(design != kDesignNames.end());
    return static_cast<DesignKind>(design - kDesignNames.begin());
  }

  void readFields(const Fields& fields, const QJsonObject& values) const {
    for (const Field& field : fields) {
      if (!values.contains(qt(field.name.flag))) continue;
      try {
        field.set(plain(values[qt(field.name.flag)]));
      } catch (const InputError&) {
        require(false);
      }
      Strings paths = field.isFile() ? field.values() : Strings();
      for (std::string& path : paths) path = pathFromStudy(path_, path);
      if (!paths.empty()) field.set(join(paths, "\n"));
    }
  }

  void readChoices() {
    require(manifest_["choices"].isObject());
    for (const Study::Section& section : study_.sections())
      readFields(section.fields, manifest_["choices"].toObject()[qt(section.name)].toObject());
  }

  void readTables() {
    for (const auto& [name, slot] : tablesOf(study_)) {
      const QJsonObject entry = manifest_["tables"].toObject()[name].toObject();
      if (entry.isEmpty()) continue;
      Table stored = table(name);
      require(applyDescription(entry, stored));
      if (slot == &study_.table) std::ranges::sort(stored.withdrawn = study_.withdrawn);
      *slot = std::make_shared<const Table>(std::move(stored));
    }
  }

  void readSelection(const QJsonObject& entry) {
    require(study_.table != nullptr);
    Selection selection{designNamed(entry["design"])};
    if (!plain(entry["firstDesign"]).empty()) selection.firstKind = designNamed(entry["firstDesign"]);
    size_t seats = 0;
    for (const auto value : entry["batchSeats"].toArray())
      seats += selection.batchSeats.emplace_back(toCount(value));
    selection.traitKey = plain(entry["trait"]);
    if (entry.contains("model")) {
      readFields(selection.model.fields() +
                     Fields{choiceField({"visits"}, selection.model.visits, kVisitRuleNames, {})},
                 entry["model"].toObject());
    } else {
      selection.model = modelOfKey(selection.traitKey, study_.model);
    }
    selection.isMarkerInformed = entry["markerInformed"].toBool();
    selection.seats = toCount(entry["seats"]);
    selection.seatingKey = plain(entry["seating"]);
    selection.isUpdated = entry["updated"].toBool();
    selection.lost = toCount(entry["lost"]);
    require(std::max(seats, selection.seats) <= limits::kRows && selection.batchSeats.size() <= kMostBatches);
    selection.samplingStrata.levels = toStrings(entry["strata"]);
    const auto& [rows, idName] = rosterRows();
    require(selection.samplingStrata.levels.empty() ||
            restoreStrata(table("strata"), rows->rowCount(), selection.samplingStrata));
    require(restorePicks(table("selection"), *rows, idName, selection));
    if (archive_.has("summary.tsv")) {
      selection.summary = table("summary");
      selection.overlap = table("overlap");
    }
    selection.notes = toNotes(entry["notes"]);
    if (followsPlan(selection.kind) && study_.designTables.plan) {
      try {
        noteDrivers(selection, *study_.designTables.plan, study_.design);
      } catch (const InputError&) {
        selection.drivingTraits.clear();  // Unknown drivers call for weights, which are always valid.
      }
    }
    study_.selection = std::make_shared<const Selection>(std::move(selection));
    study_.isLocked = entry["locked"].toBool();
  }

  std::string path_;
  ArchiveReader archive_;
  const QJsonObject manifest_;
  Study study_;
  RosterRows rosterRows_;
};

}  // namespace

void saveStudy(const Study& study, const std::string& path) {
  requireDistinct({path}, study.inputFiles());
  Writer(study, path).write();
}

Study loadStudy(const std::string& path, Notes& notes, const Work& work) {
  return Reader(path).read(notes, work);
}

}  // namespace tailwise
