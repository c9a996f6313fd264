#include "app/cli/command.h"
#include "app/cli/figures.h"
#include "core/design/table_one.h"
#include "core/table/files.h"
#include "core/workflow/effect_words.h"
#include "core/workflow/grant.h"
#include "core/workflow/other_scales.h"
#include "core/workflow/plan_worth.h"
#include "core/workflow/power_tables.h"

namespace tailwise::cli {
namespace {

Stages stagesOf(const Invocation& invocation) {
  const Study& study = invocation.study;
  const DescribedCohort& described = study.described;
  if (!study.table && invocation.studyFile.empty() && !invocation.gives(described.people)) {
    throw UsageError(say("Give a cohort (--cohort or --study), or describe one (--people and --sigma)."));
  }
  if (study.table &&
      invocation.gives(described.people, described.sigma, described.covariates, described.prevalence)) {
    throw UsageError(
        say("--people, --sigma, --prevalence and --covariate describe a cohort without data. Leave them out, "
            "or leave out the cohort."));
  }
  Stages stages = study.table ? fitModel(study) : Stages();
  Notes notes = stages.notes();
  const bool isOutcome =
      stages.cohort ? stages.cohort->outcome.has_value() : study.described.prevalence.has_value();
  for (const Field& field : invocation.givenFields) {
    if (isOutcome && field.edits(study.assumptions.effectOn, study.effect.unit))
      notes.warn(say("--%1 is for a measurement, and has no effect on a yes/no trait or an event.",
                     field.name.flag));
  }
  invocation.tell(notes);
  return stages;
}

/// Runs a calculation that gives a table and notes.
Command tableCommand(Step step, std::string summary, std::string example,
                     std::function<Table(const Invocation&, Notes&)> calculate) {
  return stepCommand(step, std::move(summary), std::move(example),
                     [calculate = std::move(calculate)](Invocation& invocation) {
                       Notes notes;
                       invocation.writeOut(calculate(invocation, notes));
                       invocation.tell(notes);
                     });
}

Table power(const Invocation& invocation, Notes& notes) {
  const Study& study = invocation.study;
  const Stages stages = stagesOf(invocation);
  const auto shared = std::make_shared<const PowerModel>(populationOf(study, stages));
  const PowerModel& model = *shared;
  if (invocation.gives(study.effect.oddsRatio, study.effect.hazardRatio))
    study.effect.betaFor(model.population().kind());  // Which refuses the wrong one.
  Strings frequencies;
  for (const double frequency : study.effect.maf) frequencies.push_back(formatNumber(frequency));
  notes.inform(
      say("Allele frequency %1, significance level %2.", join(frequencies, ", "), study.effect.alpha));
  if (model.population().kind() != TraitKind::Measured)
    notes.inform(
        say("For this trait, --beta and BETA are the logarithm of RATIO, the odds or hazard ratio %1.",
            perUnitOf(study.effect.model)));
  const PowerRows rows = answerPower(study, model, notes, invocation.work);
  const bool solvesForEffect = study.power.target && (!study.power.sizes.empty() || !study.effect.isGiven());
  notes.append(tellOfEffect(solvesForEffect ? EffectSpec() : study.effect, model));
  const auto usual = std::ranges::find(rows, withUsualTest(usualDesign(model.population().kind())),
                                       [](const PowerRow& row) { return row.scenario.pair; });
  if (usual != rows.end() && !std::isnan(usual->power)) {
    const auto [transform, onValues] =
        OtherScales(study, stages, shared)
            .adviceFor(usual->scenario, study.effect.withBeta(usual->beta), invocation.work);
    notes.append(transform);
    notes.append(onValues);
  }
  return powerTable(
      study.power.replicates > 0 ? simulatePower(study, model, rows, notes, invocation.work) : rows,
      model.population());
}

Table budget(const Invocation& invocation, Notes& notes) {
  const Study& study = invocation.study;
  const PowerModel model(populationOf(study, stagesOf(invocation)));
  Table table = budgetTable(study, model, notes);
  if (study.table && budgetQuestionOf(study).screening == Screening::NewCohort)
    notes.inform(
        say("That is for a new cohort like this one. For the people who are already measured, add "
            "--this-cohort or --recruit-more."));
  notes.append(tellOfEffect(study.effect, model));
  return table;
}

Command grantCommand() {
  struct Files {
    std::string paragraph;
    std::string tableOne;
    std::string chart;
    std::string curves;
  };
  const auto files = std::make_shared<Files>();
  const auto calculate = [files](const Invocation& run, Notes& notes) {
    const Study& study = run.study;
    run.protectInputs({files->paragraph, files->tableOne, files->chart, files->curves});
    Stages stages = stagesOf(run);
    const PowerModel model(populationOf(study, stages));
    if (study.table) stages.selection = selectionOf(study, stages);
    if (files->tableOne.empty() && run.gives(study.grant.describedColumns))
      throw UsageError(say("--describe names the columns of Table 1. Give its file too (--table-one)."));
    if (!files->tableOne.empty() && !study.table)
      throw UsageError(say("Table 1 needs a cohort (--cohort or --study)."));
    const GrantPlan plan(study, stages, model);
    Table table = plan.detectableTable(run.work);
    notes = plan.warnings();
    if (!files->tableOne.empty()) {
      const TableOne one = tableOne(*stages.selection, *stages.cohort, study.grant.describedColumns);
      notes.append(one.notes);
      notes.append(writeTable(one.table, files->tableOne));
      notes.inform(say("Table 1: %1", one.caption));
    }
    if (!files->chart.empty() || !files->curves.empty())
      requireFigures().drawGrantCharts(study, stages, files->chart, files->curves, run.work);
    files->paragraph.empty() ? notes.inform(plan.paragraph())
                             : writeFile(files->paragraph, printable(plan.paragraph()) + '\n');
    return table;
  };
  Command command = tableCommand(
      Step::Grant, say("The smallest detectable effects, a paragraph and Table 1 for a grant"),
      "--people 10000 --sigma 15 --unit mmHg --design z-extreme --n 2000 --beta 2 --out -", calculate);
  command.fields = [files, own = command.fields](Invocation& invocation) {
    return own(invocation) + invocation.study.figure.fields() +
           Fields{
               fileField({"paragraph", say("Paragraph"),
                          say("A text file for it. Without one, it goes to standard error.")},
                         files->paragraph),
               fileField(
                   {"table-one", say("Table 1"), say("The selected groups and the rest of the cohort.")},
                   files->tableOne),
               fileField({"chart", say("Smallest detectable effect"),
                          say("Its chart by allele frequency, as PNG, SVG or PDF.")},
                         files->chart),
               fileField({"curves", say("Power for several effects"), say("Its chart, as PNG, SVG or PDF.")},
                         files->curves)};
  };
  return command;
}

Command traitsCommand() {
  const auto isByTrait = std::make_shared<bool>();
  Command command = tableCommand(
      Step::TraitsPower, say("Simulate a case-cohort design against separate tails"),
      "--people 12000 --traits 20 --maf 0.1 --beta 0.2 --alpha 0.001 --simulate 200 --out -",
      [isByTrait](const Invocation& run, Notes& notes) {
        Stages stages = stagesOf(run);
        if (!*isByTrait) return traitsPowerTable(run.study, stages, notes, run.work);
        if (stages.roster && followsPlan(run.study.design.kind))
          stages.selection = selectionOf(run.study, stages);
        const std::vector<TraitWorth> traits = worthOfPlan(run.study, stages, run.work);
        if (run.gives(run.study.power.replicates, run.study.manyTraits.otherBeta))
          notes.warn(
              say("--by-trait uses the closed form, on which --simulate and --other-beta have no effect."));
        notes.inform(describeEffectOfPlan(run.study, stages));
        for (const TraitWorth& trait : traits) notes.append(trait.notes);
        return planWorthTable(traits);
      });
  command.fields = [isByTrait, own = command.fields](Invocation& invocation) {
    return own(invocation) +
           Fields{flagField(
               {"by-trait", say("By trait"),
                say("The power for each row of the plan in closed form, in place of a simulation.")},
               *isByTrait)};
  };
  return command;
}

}  // namespace

std::vector<Command> powerCommands() {
  return {
      tableCommand(Step::Power, say("Compare the power of the designs"),
                   "--people 10000 --sigma 4 --covariate normal:1:10 --n 1000,5000 --maf 0.25 --beta 0.21 "
                   "--alpha 0.05 --out -",
                   power),
      tableCommand(Step::Budget, say("Find the cheapest design, or the best for a budget"),
                   "--people 10000 --sigma 1 --maf 0.3 --beta 0.1 --phenotype-cost 20 --genotype-cost 400 "
                   "--power 0.8 --out -",
                   budget),
      grantCommand(),
      tableCommand(
          Step::GenePower, say("Simulate the power of burden and SKAT"),
          "--people 5000 --sigma 1 --n 1000 --causal-share 0.5 --alpha exome-wide --simulate 200 --out -",
          [](const Invocation& run, Notes& notes) {
            return genePowerTable(run.study, populationOf(run.study, stagesOf(run)), notes, run.work);
          }),
      traitsCommand(),
      tableCommand(Step::Discordant, say("Power and sample size of discordant case-control designs"),
                   "--design two-tail --freq 0.25 --vg 0.02 --upper-area 0.1 --lower-area 0.1 --alpha 1e-4 "
                   "--power 0.8 --out -",
                   [](const Invocation& run, Notes& notes) {
                     return discordantTable(run.study.discordant, notes, run.work);
                   }),
      tableCommand(
          Step::ExactPower, say("Exact error rates and power of the tests for rare variants"),
          "--controls 9500 --cases 500 --emac 10,30,100 --alpha 5e-8 --statistic lrt --method au --out -",
          [](const Invocation& run, Notes& /*notes*/) {
            return exactPowerTable(run.study.exactPower, run.work);
          }),
  };
}

}  // namespace tailwise::cli
