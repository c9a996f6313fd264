#include "core/workflow/account.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/association/effect_model.h"
#include "core/design/candidates.h"
#include "core/workflow/run.h"
#include "core/workflow/run_record.h"
#include "core/workflow/signals.h"

namespace tailwise {
namespace {

/// Follows the rows of the roster, so that the stages add up whatever overlaps among the reasons.
class Flow {
 public:
  Flow(const Roster& roster, std::string label) : isIn_(roster.size()) {
    for (size_t row = 0; row < isIn_.size(); ++row) isIn_[row] = roster.isFurtherRow(row) ? 0 : 1;
    reach(std::move(label));
  }

  void exclude(const std::string& reason, const std::function<bool(size_t row)>& applies) {
    size_t count = 0;
    for (size_t row = 0; row < isIn_.size(); ++row) {
      if (isIn_[row] == 0 || !applies(row)) continue;
      isIn_[row] = 0;
      ++count;
    }
    if (count > 0) pending_.push_back({reason, count});
  }
  void exclude(const std::string& reason, const Indices& rows, bool areKept = false) {
    Flags isListed(isIn_.size());
    for (const size_t row : rows) isListed[row] = 1;
    exclude(reason, [&](size_t row) { return (isListed[row] != 0) != areKept; });
  }
  void keepOnly(const Indices& rows, const std::string& reasonOfOthers) {
    exclude(reasonOfOthers, rows, true);
  }
  void reach(std::string label) {
    steps.push_back(
        {{std::move(label), static_cast<size_t>(std::ranges::count(isIn_, 1))}, std::exchange(pending_, {})});
  }

  std::vector<FlowStep> steps;

 private:
  Flags isIn_;
  std::vector<FlowStep::Part> pending_;
};

void followModel(const Cohort& cohort, Flow& flow) {
  std::map<std::string, Indices> byReason;
  for (const LeftOut& person : cohort.leftOut) byReason[person.reason].push_back(person.row);
  for (const auto& [reason, rows] : byReason) flow.exclude(reason, rows);
  flow.reach(say("With the trait and all covariates"));
}

Flow followSelection(const Study& study, const Stages& stages) {
  const Roster& roster = *stages.roster;
  const Selection& selection = *stages.selection;
  Flow flow(roster, say("In the cohort's table"));
  // Those who withdrew are no longer in the table.
  if (const size_t withdrawn = study.withdrawn.size(); withdrawn > 0) {
    flow.steps[0].exclusions = {{say("withdrew"), withdrawn}};
    flow.steps.insert(flow.steps.begin(), {{say("Enrolled"), roster.peopleCount() + withdrawn}});
  }
  for (size_t k = 0; k < roster.criteria().size(); ++k)
    flow.exclude(say("did not meet %1", roster.criteria()[k]),
                 [&](size_t row) { return roster.criteriaMet(row) == k; });
  if (stages.cohort) followModel(*stages.cohort, flow);
  if (takesEveryone(selection.kind)) return flow;
  Notes ignored;
  Candidates candidates(roster, study.design, study.designTables, ignored);
  for (const Pick& pick : selection.picks) candidates.settle(pick.row);
  flow.exclude(say("the sample failed"), rowsOf(selection.failed));
  flow.exclude(say("on the list of exclusions"), [&](size_t row) { return candidates.isExcluded(row); });
  for (const std::string& condition : roster.eligibility()) {
    const Flags meets = roster.whoMeets(condition);
    flow.exclude(say("not eligible, which needs %1", condition),
                 [&](size_t row) { return !candidates.isTaken(row) && meets[row] == 0; });
  }
  flow.keepOnly(rowsOf(selection.picks), say("not selected by the design"));
  flow.reach(say("Selected"));
  return flow;
}

/// Gives the people of the test, which may be fewer than those with genotypes.
void prepareTest(Run& run, AnalysisAccount& account, const Work& work) {
  if (account.step == Step::Exact) {
    twoGroups(run.cohort, run.selection, account.analysed = run.analysed(), run.notes);
    return;
  }
  const Analysis analysis = run.analysis(account.step, true, work);
  account.analysed = analysis.analysed;
  account.test = analysis.kind;
  account.adjustment = analysis.adjustment;
  account.components = analysis.components;
  account.trait = run.cohort.spec.phenotype;
  account.isOutcome = run.cohort.outcome.has_value();
  account.isTruncated = analysis.effects && analysis.effects->isTruncated();
  account.selectingTrait = analysis.selectingTrait;
}

/// The checks are made again with those who were left out, since a list of IDs keeps no reasons.
std::vector<LeftOutSample> reasonsForLeavingOut(Study study, const Stages& stages, const Indices& rows,
                                                const Work& work) {
  if (rows.empty()) return {};
  study.genotypes.leftOut.clear();
  Run all(Step::Qc, study, stages);
  const QualityReport checks =
      checkGenotypes(all.cohort, all.analysed(), all.source, study.quality, all.structureSource(false),
                     study.test.components.value_or(0), {}, work);
  std::vector<LeftOutSample> samples;
  for (const size_t row : rows) {
    const std::string id(stages.roster->id(row));
    const auto person = std::ranges::find(checks.people, id, &PersonCheck::id);
    Strings reasons;
    for (const Problem problem : person != checks.people.end() ? person->problems : std::vector<Problem>())
      reasons.push_back(translated(kProblemNames[static_cast<size_t>(problem)]));
    samples.push_back({id, reasons.empty() ? say("the investigators' decision, with no finding of the checks")
                                           : join(reasons, ", ")});
  }
  return samples;
}

void findSignals(const Study& study, const Stages& stages, AnalysisAccount& account, const Work& work) {
  constexpr size_t kMostNeighbourhoods = 6;
  const ResultSet& results = *study.results;
  account.genes = geneMapOf(study, work);
  if (account.genes) account.notes.append(checkGenes(study, *account.genes));
  account.loci = lociOf(study, stages, account.genes.get(), work.part(0, 0.5));
  account.notes.append(account.loci.notes);
  // A locus that the picture of a stronger one shows gets none of its own.
  std::vector<Neighbourhood>& shown = account.neighbourhoods;
  for (const Locus& locus : account.loci.loci) {
    const auto holds = [&](const Neighbourhood& near) { return near.holds(results, locus.lead); };
    if (shown.size() < kMostNeighbourhoods && !std::isnan(locus.start) && std::ranges::none_of(shown, holds))
      shown.push_back(account.loci.neighbourhoodOf(results, locus.lead));
  }
  measureLinkage(study, stages, shown, work.part(0.5, 1));
}

}  // namespace

std::vector<FlowStep> flowOfSelection(const Study& study, const Stages& stages) {
  return followSelection(study, stages).steps;
}

AnalysisAccount accountOf(const Study& given, const Stages& stages, const Work& work) {
  if (!given.results) throw InputError(say("The study has no results to report. Run an analysis first."));
  if (haveSettingsChanged(given, stages))
    throw InputError(
        say("The study has changed since these results were made, so a report would describe them wrongly. "
            "Run the analysis again."));
  Study study = given;
  AnalysisAccount account{stepOfResults(study)};
  if (const RunRecord* record = study.recordOfResults()) {
    account.notes = record->notes;
  } else {
    account.notes.warn(
        say("There is no record of the settings that made these results. The methods are described by the "
            "study's settings: check that they are the same."));
  }
  const AnalysisEvents events{
      {}, [&study](std::shared_ptr<const Structure> found) { study.structure = std::move(found); }};
  Run run(account.step, study, stages, events);
  prepareTest(run, account, work.part(0, 0.4));
  if (study.recordOfResults() == nullptr) account.notes.append(run.notes);

  Flow flow = followSelection(study, stages);
  flow.exclude(say("left out after the genotype checks"), run.source.leftOut());
  flow.keepOnly(run.source.rows(), say("no genotypes"));
  flow.keepOnly(account.analysed.rows, say("no value for a term of the test, or in neither group"));
  flow.reach(say("Analysed"));
  account.flow = std::move(flow.steps);

  const Run checked(Step::Qc, study, stages);
  account.checks = std::make_shared<const QualityReport>(
      checkGenotypes(run.cohort, account.analysed, checked.source, study.quality, run.structureSource(false),
                     study.test.components.value_or(0), {}, work.part(0.4, 0.6)));
  account.leftOut = reasonsForLeavingOut(study, stages, run.source.leftOut(), work.part(0.6, 0.8));
  if (account.step != Step::Sets) findSignals(study, stages, account, work.part(0.8, 1));
  return account;
}

}  // namespace tailwise
