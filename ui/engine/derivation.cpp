#include "ui/engine/derivation.h"

#include "core/base/subjects.h"
#include "core/power/described_scale.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

std::string tablesKey(const Study& study) {
  const DesignTables& tables = study.designTables;
  std::string key;
  for (const auto& table : {study.table, tables.plan, tables.excluded, tables.genotyped, tables.kinship})
    key += identityOf(table.get());
  return key;
}

}  // namespace

std::string identityOf(const void* value) { return QString::asprintf("%p ", value).toStdString(); }

std::string drawingKey(const Study& study, bool withModel) {
  return selectionKey(study, withModel) + study.roster.id + tablesKey(study) +
         std::to_string(study.design.seed);
}

Derivation::Derivation(QObject* parent) : QObject(parent) {
  for (Job* job : {&fitting_, &selecting_, &condensing_, &advising_}) {
    connect(job, &Job::stateChanged, this, [this, job] {
      if (job->state() == Job::State::Done || job->state() == Job::State::Failed) emit advanced();
    });
  }
}

void Derivation::follow(const Study& study) {
  study_ = study;
  study_.forgetResults();
  speakOfIndividuals(!study_.genotypes.mayBeHuman());
  followModel();
  followSelection();
  followPlanning();
  followAdvice();
}

Notes Derivation::modelNotes() const {
  Notes notes = advice_.transform;
  notes.append(modelNotes_.where([this](const Note& note) {
    return advice_.transform.empty() || note.concern.kind != NoteKind::SkewedTrait;
  }));
  return notes;
}

void Derivation::followModel() {
  // The model's notes speak of people or of individuals.
  const std::string key = identityOf(study_.table.get()) +
                          fingerprint(study_.roster.fields() + study_.model.fields()) +
                          (speaksOfIndividuals() ? "i" : "");
  if (key == std::exchange(modelKey_, key)) return;
  stages_ = {};
  modelNotes_ = {};
  if (!study_.table) return fitting_.reset();
  fitting_.start(
      [study = study_](const Work& /*work*/) {
        const Stages stages = fitModel(study);
        return std::pair(stages, stages.notes());
      },
      [this](const std::pair<Stages, Notes>& fitted) {
        std::tie(stages_, modelNotes_) = fitted;
        followSelection();
        followPlanning();
      });
}

void Derivation::followSelection() {
  if (!stages_.roster || study_.selection) {
    selectionKey_.clear();
    selecting_.reset();
    stages_.selection = stages_.roster ? study_.selection : nullptr;
    return;
  }
  const std::string key = modelKey_ + drawingKey(study_, true);
  if (key == std::exchange(selectionKey_, key)) return;
  stages_.selection.reset();
  selecting_.start(
      [study = study_, stages = stages_](const Work& /*work*/) { return selectionOf(study, stages); },
      [this](std::shared_ptr<const Selection> selection) { stages_.selection = std::move(selection); });
}

void Derivation::followPlanning() {
  if (study_.table && !stages_.cohort) {
    planningKey_.clear();
    planning_ = {};
    return condensing_.reset();
  }
  const DesignSpec& design = study_.design;
  const std::string key =
      modelKey_ + tablesKey(study_) + fingerprint(study_.described.fields() + study_.assumptions.fields()) +
      (study_.structure && !study_.structure->pairs.empty() ? study_.structure->key : "") +
      joinList(design.strata) + '|' + joinList(study_.test.groups) + '|' +
      std::to_string(study_.effect.maf.size()) + formatExactly(design.kinshipLimit) +
      (usesOwnThresholds(design.kind) ? '|' + joinList(design.cutoffColumns) : "");
  if (key == std::exchange(planningKey_, key)) return;
  planning_ = {};
  condensing_.start(
      [study = study_, stages = stages_](const Work& /*work*/) {
        Planning planning{std::make_shared<const PowerModel>(populationOf(study, stages))};
        const Population& population = planning.model->population();
        const auto scaleOf = [&](bool isResidual) {
          const std::shared_ptr<const Cohort>& cohort = population.cohort;
          return std::make_shared<const TailScale>(
              cohort ? TailScale(isResidual ? cohort->residuals() : cohort->trait, population.pools)
                     : describedScale(study.described, isResidual));
        };
        planning.traits = scaleOf(false);
        planning.residuals = scaleOf(true);
        planning.otherScales = std::make_shared<const OtherScales>(study, stages, planning.model);
        return planning;
      },
      [this](Planning planning) {
        planning_ = std::move(planning);
        followAdvice();
      });
}

void Derivation::followAdvice() {
  const DesignSpec& design = study_.design;
  const bool applies = planning_.otherScales && planning_.otherScales->mayMatter() && !study_.isLocked &&
                       (isExtreme(design.kind) || (hasSize(design.kind) && design.n));
  const std::string key =
      applies ? planningKey_ + fingerprint(study_.design.fields() + study_.effect.fields()) : "";
  if (key == std::exchange(adviceKey_, key)) return;
  if (!applies) {
    advice_ = {};
    return advising_.reset();
  }
  advising_.start(
      [scales = planning_.otherScales, scale = scale(), design, effect = study_.effect](const Work& work) {
        try {
          return scales->adviceFor({withUsualTest(design.kind), scale->countsOf(design)}, effect, work);
        } catch (const InputError&) {
          return OtherScales::Advice();  // The Design page says what is wrong.
        }
      },
      [this](OtherScales::Advice advice) { advice_ = std::move(advice); });
}

std::optional<QString> Derivation::obstacle(Need need) const {
  if (need == Need::Nothing) return std::nullopt;
  if (!study_.table && need != Need::Planning) return tr("Load a cohort on the Cohort page first.");
  if (study_.table && !stages_.roster) return fitting_.error();
  const bool needsTrait =
      need != Need::Roster && (need != Need::Selection || !followsPlan(study_.design.kind));
  if (study_.table && needsTrait && !stages_.cohort) return tr("Choose the trait on the Cohort page.");
  if (need == Need::Selection && !stages_.selection) return selecting_.error();
  if (need == Need::Planning && !planning_.model) return condensing_.error();
  return std::nullopt;
}

}  // namespace tailwise::ui
