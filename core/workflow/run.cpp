#include "core/workflow/run.h"

#include <algorithm>

#include "core/estimation/estimate_scan.h"
#include "core/results/places.h"
#include "core/table/files.h"
#include "core/workflow/other_trait.h"

namespace tailwise {
namespace {

bool countsGenotypes(Step step, const Study& study, const Stages& stages) {
  if (step != Step::Scan) return step == Step::Exact;
  return descriptorOf(resolvedTest(*stages.cohort, *stages.selection, study.test)).needsHardCalls;
}

GenotypeSource sourceOf(Step step, const Study& study, const Stages& stages) {
  for (const std::string& file : study.genotypes.files) {
    if (!fileExists(filesBehind(file).front()))
      throw InputError(
          say("There are no genotypes at %1. If they have moved, choose them again (--genotypes).", file));
  }
  GenotypeSpec spec = study.genotypes;
  spec.sexColumn = study.quality.sex;
  spec.needsCalls = countsGenotypes(step, study, stages);
  if (step == Step::Qc) spec.minInfo = 0;
  return {std::move(spec), *stages.roster};
}

/// Why this is no term of the cohort's columns. Empty if it is one.
std::string faultOfTerm(const Roster& roster, const std::string& term) {
  try {
    Notes ignored;
    if (!term.empty()) ModelTerms(roster, {term}, ignored);
    return {};
  } catch (const InputError& error) {
    return error.what();
  }
}

}  // namespace

Run::Run(Step step, const Study& study, const Stages& stages, AnalysisEvents events)
    : Run(analysedStages(step, study, stages), step, study, std::move(events)) {}

Run::Run(Stages analysed, Step step, const Study& study, AnalysisEvents events)
    : cohort(analysed.requireCohort()),
      source(sourceOf(step, study, analysed)),
      selection(*analysed.selection),
      notes(source.notes()),
      study_(study),
      events_(std::move(events)),
      known_(study.structure),
      stages_(std::move(analysed)) {
  std::erase_if(selection.picks, [this](const Pick& pick) {
    return std::ranges::find(source.leftOut(), pick.row) != source.leftOut().end();
  });
  if (cohort.spec.phenotype == study.model.phenotype) return;
  notes.inform(say("The trait that is analysed is %1.", cohort.spec.phenotype));
  notes.append(cohort.notes);
}

Analysis Run::analysis(Step step, bool readsGenotypes, const Work& work) {
  return analysisOf(study_.test, step, readsGenotypes, work);
}

Analysis Run::robustAnalysis(const Work& work) {
  if (study_.estimate.family == (cohort.outcome ? Family::Linear : Family::Logistic))
    throw UsageError(say("The robust method follows the kind of the trait. Leave out --family."));
  cohort.requireInformation();
  TestSpec test = study_.test;
  test.groups.clear();
  test.test = needsWeights(selection) && !isDrivenByTraitAlone(cohort, selection) ? TestKind::RobustWeighted
                                                                                  : TestKind::Robust;
  return analysisOf(std::move(test), Step::Estimate, true, work);
}

Analysis Run::analysisOf(TestSpec test, Step step, bool readsGenotypes, const Work& work) {
  const Work quiet{work.threads, work.stop};
  test.refitsEffects = readsGenotypes;
  test.sampleColumn = study_.genotypes.sampleColumn;
  if (test.selectedOn.empty() && cohort.spec.phenotype != study_.model.phenotype)
    test.selectedOn = study_.model.phenotype;
  if (step == Step::Sets) test.interaction.clear();
  if (test.test == TestKind::Sieve && test.geneticModel != GeneticModel::Additive)
    throw onlyAdditive(nameOf(test.test));
  if (const std::string fault = faultOfTerm(*cohort.roster, test.interaction);
      !fault.empty() && test.test != TestKind::Sieve) {
    try {
      if (readsGenotypes) test.modifierVariant = readVariants({test.interaction}, quiet);
    } catch (const UnknownVariant&) {
      throw InputError(fault + ' ' + say("The genotypes have no variant of that ID either (--interaction)."));
    }
    if (!readsGenotypes) test.interaction.clear();
  }
  if (readsGenotypes && !test.condition.empty()) test.conditioning = readVariants(test.condition, quiet);
  Analysis analysis = test.test == TestKind::Sieve && step != Step::Sets
                          ? prepareSieveScan(cohort, selection, source.rows(), study_.estimate, test,
                                             study_.design.seed, work)
                          : prepareAnalysis(cohort, selection, source.rows(), test,
                                            readsGenotypes ? structureSource(true) : StructureSource(), work);
  notes.append(analysis.notes.where([this](const Note& note) { return !announced_.contains(note); }));
  return analysis;
}

std::vector<Region> Run::likelyPlaces(const Strings& ids) const {
  return source.hasIndex() ? placesOf(study_.results.get(), ids) : std::vector<Region>();
}

std::shared_ptr<const Conditioning> Run::readVariants(const Strings& ids, const Work& work) const {
  const std::vector<Region> places = likelyPlaces(ids);
  try {
    return std::make_shared<const Conditioning>(ids, source, places, work);
  } catch (const UnknownVariant&) {
    if (places.empty()) throw;
    return std::make_shared<const Conditioning>(ids, source, work);
  }
}

StructureSource Run::structureSource(bool isForTest) {
  return [this, isForTest](const Indices& rows, const StructureRequest& request, const Work& work) {
    if (events_.onNotice && isForTest && !request.isForced) {
      announced_ = judgeSampleSize(StructureKind::Auto, rows.size());
      events_.onNotice(announced_);
    }
    std::shared_ptr<const Structure> found = structureOf(source, rows, request, known_, work);
    if (found != known_) keep(*found);
    return known_ = std::move(found);
  };
}

void Run::keep(Structure found) {
  if (known_ && known_->key != found.key)
    notes.inform(
        say("The people or their genotypes have changed, so relatives and ancestry were computed anew."));
  if (study_.genotypes.chunk && found.isTelling) {
    notes.inform(
        say("Each chunk computes the same relatives and ancestry. To do that once, use \"tailwise cluster\", "
            "or a study saved by \"tailwise qc\"."));
  }
  found.relationship.reset();
  if (events_.onStructure) events_.onStructure(std::make_shared<const Structure>(std::move(found)));
}

}  // namespace tailwise
