#include "core/workflow/power_tables.h"

#include <algorithm>
#include <cmath>

#include "core/base/rounding.h"
#include "core/numerics/summary.h"
#include "core/power/latent_effect.h"
#include "core/power/relatives.h"
#include "core/workflow/effect_words.h"

namespace tailwise {
namespace {

std::vector<TailCounts> sizesOf(const Study& study, const Population& population) {
  std::vector<TailCounts> sizes;
  for (const size_t n : study.power.sizes) sizes.push_back(splitTails(n, study.power.lowerShare));
  if (const std::optional<TailCounts> own = countsOfDesign(study, population); own && sizes.empty())
    sizes.push_back(*own);
  if (sizes.empty()) throw UsageError(say("Give the number of people to genotype (--n)."));
  for (const TailCounts& counts : sizes) population.requireFeasible(counts.total());
  return sizes;
}

std::vector<DesignTest> pairsOf(const Population& population) {
  std::vector<DesignTest> pairs = comparedPairs(population.kind());
  if (population.thresholds.empty() || population.kind() != TraitKind::Measured) return pairs;
  constexpr DesignKind kOwn = DesignKind::Individual;
  pairs.insert(pairs.begin() + kDesignTests.size(),
               {{kOwn, TestKind::CompleteCase}, {kOwn, TestKind::AllCase}, {kOwn, TestKind::Binary}});
  pairs.push_back(withUsualTest(kOwn));
  return pairs;
}

PowerRow rowFor(const PowerModel& model, Scenario scenario, EffectSpec effect,
                std::optional<double> solvesFor) {
  PowerRow row{scenario, model.information(scenario.pair, scenario.counts)};
  if (!hasSize(scenario.pair.design)) {
    const bool isFull = takesEveryone(scenario.pair.design);
    row.scenario.counts = {0,
                           isFull ? model.population().selectable() : nearestCount(row.information.people())};
  }
  if (solvesFor) effect = effect.withBeta(detectableEffect(model, row.information, effect, *solvesFor));
  row.size = model.sizeOf(effect, scenario.pair.test);
  row.beta = row.size.beta;
  row.power = model.power(row.information, effect);
  row.standardError = model.standardError(row.information, effect);
  row.equivalentRandom = model.equivalentRandom(row.information, effect);
  row.trait = model.population().kind();
  if (row.trait != TraitKind::Measured)
    row.share = row.equivalentRandom / real(model.population().cohort->size());
  return row;
}

/// The fewest people that reach the target. The best split changes little with the size, so two rounds do.
std::optional<TailCounts> countsFor(const Study& study, const PowerModel& model, DesignTest pair,
                                    double target) {
  const auto countsAt = [&](double lowerShare) -> std::optional<TailCounts> {
    const std::optional<size_t> n = sampleSizeFor(model, pair, study.effect, target, lowerShare);
    return n ? std::optional(splitTails(*n, lowerShare)) : std::nullopt;
  };
  std::optional<TailCounts> counts = countsAt(study.power.lowerShare);
  if (!study.power.findsBestSplit || !isExtreme(pair.design)) return counts;
  for (int round = 0; counts && round < 2; ++round) {
    const TailCounts best = bestSplit(model, pair, study.effect, counts->total());
    const std::optional<TailCounts> next = countsAt(real(best.lower) / real(best.total()));
    if (next && next->total() < counts->total()) counts = next;
  }
  return counts;
}

PowerRows solveForSize(const Study& study, const PowerModel& model, Notes& notes, const Work& work) {
  const size_t everyone = model.population().selectable();
  const double target = *study.power.target;
  PowerRows rows;
  for (const DesignTest pair : comparedPairs(model.population().kind())) {
    work.check();
    if (takesEveryone(pair.design)) {
      rows.push_back(rowFor(model, {pair}, study.effect, std::nullopt));
    } else if (const std::optional<TailCounts> counts = countsFor(study, model, pair, target)) {
      rows.push_back(rowFor(model, {pair, *counts}, study.effect, std::nullopt));
    } else {
      rows.push_back({{pair}, {}, rows[0].beta});
      notes.inform(say("%1 does not reach the target with any number of people.", pair.label()));
    }
  }
  const auto isReached = [](const PowerRow& row) {
    return !takesEveryone(row.scenario.pair.design) && !std::isnan(row.power);
  };
  if (std::ranges::none_of(rows, isReached)) {
    const PowerRow full = rowFor(model, {withUsualTest(DesignKind::Genotyped)}, study.effect, std::nullopt);
    const EffectSpec least =
        study.effect.withBeta(detectableEffect(model, full.information, study.effect, target));
    std::string message =
        say("No number of people reaches a power of %1%: genotyping all %2 gives %3%. Choose a target up to "
            "that.",
            inPercent(target), everyone, powerInPercent(full.power));
    if (const EffectSize size = model.sizeOf(least); std::isfinite(size.beta))
      message += ' ' + say("This target needs at least %1.", describeSize(size, least, model.population()));
    throw InputError(message);
  }
  return rows;
}

void noteFailures(const std::string& label, const RejectionRate& rate, Notes& notes) {
  if (rate.failures == 0) return;
  notes.warn(
      say("%1: the test could not be done in %2 of %3 simulated studies, which count as not significant.",
          label, rate.failures, rate.trials));
}

void warnOfExtremes(const PowerRows& rows, Notes& notes) {
  const auto rowOf = [&](DesignKind design) {
    return *std::ranges::find(rows, design, [](const PowerRow& row) { return row.scenario.pair.design; });
  };
  const PowerRow extremes = rowOf(DesignKind::ZExtreme);
  const PowerRow optimal = rowOf(DesignKind::Optimal);
  if (extremes.beta == optimal.beta && !std::isnan(extremes.power + optimal.power))
    notes.warn(describeUnsuited(DesignKind::ZExtreme, extremes.power, optimal.power));
}

std::vector<Scenario> geneScenarios(const std::vector<TailCounts>& sizes, const Population& population) {
  const TailCounts everyone{0, population.selectable()};
  const bool isMeasured = population.kind() == TraitKind::Measured;
  std::vector<Scenario> scenarios;
  if (isMeasured) scenarios.push_back({kDesignTests[0], everyone});
  for (const TailCounts counts : sizes) {
    for (size_t k = 1; isMeasured && k < kDesignTests.size(); ++k)
      scenarios.push_back({kDesignTests[k], counts});
  }
  scenarios.push_back({withUsualTest(DesignKind::Genotyped), everyone});
  for (const TailCounts counts : sizes) {
    for (const DesignTest pair : isMeasured ? comparedPairs() : comparedPairs(population.kind())) {
      if (pair.test == TestKind::Robust && hasSize(pair.design)) scenarios.push_back({pair, counts});
    }
  }
  return scenarios;
}

/// States the effects by that of one rare allele, and warns if they are implausible.
Notes tellOfGeneEffects(const Study& study, const Population& population) {
  constexpr double kFrequency = 0.001;
  const double unit =
      population.isOnRanks(TestKind::Robust) ? population.latentScale().unit() : population.sigma();
  const double sds =
      -std::log10(kFrequency) * study.gene.effectScaleInSds.value_or(study.gene.effectScale / unit);
  const std::string size = describeSize({sds * unit, sds, 2 * kFrequency * (1 - kFrequency) * square(sds)},
                                        study.effect, population);
  Notes notes;
  notes.inform(say("A causal variant with a frequency of %1 has %2.", kFrequency, size));
  if (population.kind() == TraitKind::Measured && std::abs(sds) > kImplausibleSds)
    notes.warn(say("Hardly any variant with %1 has %2. Check the effect and its unit.",
                   describeFrequency({.maf = {kFrequency}}), size));
  for (std::string& sentence : describeAssumptions(population)) notes.inform(std::move(sentence));
  return notes;
}

SimulationRun runOf(const Study& study) {
  return {study.power.replicates > 0 ? study.power.replicates : kUsualReplicates, study.design.seed,
          study.effect.alpha};
}

/// The effect in the units of the tested trait, where described traits have an SD of 1. A loaded panel gets
/// its population and its latent effect.
double betaOfPanel(const Study& study, const Stages& stages, TraitPanel& panel) {
  const EffectSpec& effect = study.effect;
  const double variance = 2 * effect.maf[0] * (1 - effect.maf[0]);
  const double sds = effect.sds.value_or(std::sqrt(effect.varianceExplained.value_or(0) / variance));
  const bool isMeasured = stages.cohort && !stages.cohort->outcome;
  if (!isMeasured && panel.tested.empty()) return effect.betaFor(TraitKind::Measured).value_or(sds);
  if (!isMeasured) return effect.beta.value_or(sds * stages.cohort->model.sigma);
  const PowerModel model = PowerModel::forLists(populationOf(study, stages));
  if (panel.tested.empty()) return effect.beta ? *effect.beta : model.sizeOf(effect).sds;
  panel.population = std::make_shared<const Population>(model.population());
  panel.latentEffect = model.sizeOf(effect, TestKind::Robust).sds;
  return model.sizeOf(effect, TestKind::Linear).beta;
}

}  // namespace

DesignKind usualDesign(TraitKind kind) {
  return kind == TraitKind::Measured ? DesignKind::ZExtreme : DesignKind::Optimal;
}

std::string describeUnsuited(DesignKind design, double power, double powerOfOptimal) {
  return say(
      "%1 do not suit a yes/no trait or an event: adjusting for the covariates among them can remove most of "
      "the signal. Their power is %2%. The optimal design (--design optimal) has %3% with as many people.",
      labelOf(design), powerInPercent(power), powerInPercent(powerOfOptimal));
}

Notes caveatOfOptimal(const Population& population) {
  Notes notes;
  if (population.cohort && population.kind() == TraitKind::Measured &&
      !population.isOnRanks(TestKind::Robust) && std::abs(skewness(population.cohort->residuals())) > 0.5)
    notes.inform(
        say("For a skewed trait, the closed form of the optimal design is rough. Check it by simulation "
            "(--simulate)."));
  return notes;
}

Population populationOf(const Study& study, const Stages& stages) {
  if (study.table) stages.requireCohort();
  Population population =
      study.table ? Population::of(stages.cohort, study.design, study.designTables, study.test.groups,
                                   study.effect.maf.size(), study.structure.get())
                  : Population::of(study.described, study.effect.maf.size());
  population.assumptions = study.assumptions;
  return population;
}

std::optional<TailCounts> countsOfDesign(const Study& study, const Population& population) {
  const DesignSpec& design = study.design;
  if (usesOwnThresholds(design.kind) && population.cohort)
    return TailCounts::even(selectPeople(*population.cohort, design, study.designTables).newPicks().size());
  // A plan, and a list with further batches, have a size of their own.
  if (study.selection && (followsPlan(study.selection->kind) || study.selection->firstKind))
    return TailCounts::even(std::min(study.selection->newPicks().size(), population.selectable()));
  if (!design.n && !design.lower && !design.upper && !design.cutoffs) return std::nullopt;
  if (const std::optional<TailCounts> counts = design.tailCounts()) return counts;
  if (!population.cohort) throw UsageError(say("Give the number of people to genotype (--n)."));
  TailCounts counts;
  const Vector& values =
      ranksByTrait(design.kind) ? population.cohort->trait : population.cohort->residuals();
  for (const Indices& pool : population.pools) {
    for (const size_t i : pool)
      counts = {counts.lower + (values[i] < design.cutoffs->lower ? 1 : 0),
                counts.upper + (values[i] > design.cutoffs->upper ? 1 : 0)};
  }
  return counts;
}

PowerRows answerPower(const Study& study, const PowerModel& model, Notes& notes, const Work& work) {
  const std::optional<double>& target = study.power.target;
  if (target) Range{study.effect.alpha, 1, true, true}.require(*target, {"power", say("Target power")});
  const TraitKind kind = model.population().kind();
  const bool hasEffect = study.effect.isGivenFor(kind);
  const bool solvesForEffect = target && (!study.power.sizes.empty() || !hasEffect);
  PowerRows rows;
  if (target && !solvesForEffect) {
    rows = solveForSize(study, model, notes, work);
  } else {
    for (const TailCounts counts : sizesOf(study, model.population())) {
      for (const DesignTest pair : pairsOf(model.population())) {
        work.check();
        const bool splits = study.power.findsBestSplit && isExtreme(pair.design);
        rows.push_back(rowFor(model,
                              {pair, splits ? bestSplit(model, pair, study.effect, counts.total()) : counts},
                              study.effect, solvesForEffect ? target : std::nullopt));
      }
    }
  }
  if (study.power.findsBestSplit)
    notes.inform(say("The extremes are divided between the tails so as to give the most power."));
  if (solvesForEffect)
    notes.inform(say("Each row has the smallest effect %1 that is detected with a power of %2%.",
                     perUnitOf(study.effect.model), inPercent(*target)));
  const std::shared_ptr<const Relatives>& relatives = model.population().relatives;
  if (relatives && relatives->keepsApart() && std::ranges::any_of(rows, [](const PowerRow& row) {
        return row.scenario.pair.test == TestKind::Robust && row.scenario.counts.total() > 0 &&
               row.information.groups.empty();
      }))
    notes.warn(
        say("Some designs have no power to show, because they find too few unrelated people. Ask for fewer "
            "(--n), or allow relatives (--kinship-limit)."));
  for (size_t k = 0; k < std::min(rows.size(), pairsOf(model.population()).size()); ++k) {
    const DesignTest pair = rows[k].scenario.pair;
    const bool isUsual = pair == withUsualTest(pair.design);
    for (const Note& note : compareWithRandom(model, pair, rows[k].information, study.effect)) {
      if (note.isWarning && (isUsual || pair.test != TestKind::Binary)) notes.add(note);
      if (!note.isWarning && isUsual && descriptorOf(pair.design).isFor(kind) &&
          (kind != TraitKind::Measured || isExtreme(pair.design)))
        notes.add(note);
    }
    if (pair == withUsualTest(usualDesign(kind)))
      notes.append(model.caveats(rows[k].information, study.effect.withBeta(rows[k].beta)));
  }
  notes.append(caveatOfOptimal(model.population()));
  if (kind != TraitKind::Measured && !target) warnOfExtremes(rows, notes);
  return rows;
}

PowerRows simulatePower(const Study& study, const PowerModel& model, PowerRows rows, Notes& notes,
                        const Work& work, const std::function<void(const PowerRows&)>& onUpdate) {
  std::map<double, Indices> rowsByEffect;
  for (size_t k = 0; k < rows.size(); ++k) {
    if (!std::isnan(rows[k].beta) && rows[k].scenario.counts.total() > 0)
      rowsByEffect[rows[k].beta].push_back(k);
  }
  double done = 0;
  for (const auto& entry : rowsByEffect) {
    const Indices& members = entry.second;
    std::vector<Scenario> scenarios;
    for (const size_t k : members) scenarios.push_back(rows[k].scenario);
    SimulationRun run = runOf(study);
    run.onUpdate = [&](const RejectionRates& rates) {
      for (size_t k = 0; k < members.size(); ++k) rows[members[k]].simulated = rates[k];
      if (onUpdate) onUpdate(rows);
    };
    simulateVariant(model.population(), study.effect, entry.first, scenarios, run,
                    work.part(done / real(rowsByEffect.size()), (done + 1) / real(rowsByEffect.size())));
    ++done;
    if (entry.first == 0) notes.inform(say("With no effect, the rates are type-1 errors."));
  }
  if (model.population().relatives && !model.population().relatives->areAllExamined()) {
    notes.inform(
        say("Relatives are known only among the genotyped. Simulated studies select anew, and so include "
            "fewer of "
            "them than the closed form allows for."));
  }
  for (const PowerRow& row : rows) noteFailures(row.scenario.pair.label(), row.simulated, notes);
  return rows;
}

Table powerTable(const PowerRows& rows) {
  Table table({"DESIGN", "TEST", "N", "POWER", "SIMULATED", "SIMULATED_SE", "BETA", "SE", "RANDOM_EQUIVALENT",
               "LOWER", "UPPER"});
  for (const PowerRow& row : rows) {
    const auto& [pair, counts] = row.scenario;
    const auto count = [isKnown = counts.total() > 0](size_t value, bool applies) {
      return isKnown && applies ? std::to_string(value) : "NA";
    };
    table.addRow({pair.designName(), nameOf(pair.test), count(counts.total(), true), formatNumber(row.power),
                  formatNumber(row.simulated.rate()), formatNumber(row.simulated.standardError()),
                  formatNumber(row.beta), formatNumber(row.standardError),
                  formatNumber(std::round(row.equivalentRandom), 15),
                  count(counts.lower, isExtreme(pair.design)), count(counts.upper, isExtreme(pair.design))});
  }
  if (std::ranges::all_of(rows, [](const PowerRow& row) { return std::isnan(row.share); })) return table;
  table.columns.insert(table.columns.end(), {Column("RATIO"), Column("INFORMATION")});
  for (const PowerRow& row : rows) {
    table.columns[table.columns.size() - 2].append(formatNumber(std::exp(row.beta)));
    table.columns.back().append(formatNumber(row.share));
  }
  return table;
}

Table powerTable(const PowerRows& rows, const Population& population) {
  Table table = powerTable(rows);
  std::vector<EffectSize> sizes;
  for (const PowerRow& row : rows) sizes.push_back(row.size);
  appendEffectColumns(table, sizes, population);
  if (!population.cohort || population.kind() != TraitKind::Measured) return table;
  Column& scales = table.columns.emplace_back("EFFECT_ON");
  for (const PowerRow& row : rows)
    scales.append(kEffectOnNames[static_cast<size_t>(
        population.isOnRanks(row.scenario.pair.test) ? EffectOn::Ranks : EffectOn::Values)]);
  return table;
}

void appendEffectColumns(Table& table, const std::vector<EffectSize>& sizes, const Population& population) {
  const auto append = [&](const char* name, const auto& valueOf) {
    Column& column = table.columns.emplace_back(name);
    for (const EffectSize& size : sizes) column.append(formatNumber(valueOf(size)));
  };
  if (population.kind() != TraitKind::Measured) return;
  if (population.cohort && isLogarithm(*population.cohort))
    append("PERCENT_CHANGE", [](const EffectSize& size) { return percentChangeOf(size.beta); });
  append("EFFECT_SD", [](const EffectSize& size) { return size.sds; });
  append("VARIANCE_EXPLAINED", [](const EffectSize& size) { return size.share; });
}

Notes tellOfEffect(const EffectSpec& effect, const PowerModel& model) {
  const Population& population = model.population();
  Notes notes;
  if (effect.isGivenFor(population.kind())) {
    notes = judgeEffect(effect, model);
    notes.inform(say("The power is for %1.", describeSize(model.sizeOf(effect), effect, population)));
  }
  for (std::string& sentence : describeAssumptions(population)) notes.inform(std::move(sentence));
  if (population.isOnRanks(TestKind::Robust) != population.isOnRanks(TestKind::Linear))
    notes.inform(
        say("That is for the robust test. For the classic tests, the allele adds to the recorded values "
            "(--effect-on)."));
  return notes;
}

Table genePowerTable(const Study& study, const Population& population, Notes& notes, const Work& work,
                     const TableUpdate& onUpdate) {
  const std::vector<Scenario> scenarios = geneScenarios(sizesOf(study, population), population);
  const std::vector<SetMethod>& methods = study.gene.methods;
  const auto tabulate = [&](const RejectionRates& rates) {
    Table table({"DESIGN", "TEST", "METHOD", "N", "SIMULATED", "SIMULATED_SE"});
    for (size_t k = 0; k < rates.size(); ++k) {
      const Scenario& scenario = scenarios[k / methods.size()];
      table.addRow({scenario.pair.designName(), nameOf(scenario.pair.test),
                    kSetMethodNames[static_cast<size_t>(methods[k % methods.size()])],
                    std::to_string(scenario.counts.total()), formatNumber(rates[k].rate()),
                    formatNumber(rates[k].standardError())});
    }
    return table;
  };
  SimulationRun run = runOf(study);
  run.alpha = study.gene.alpha.value_or(run.alpha);
  if (!study.gene.alpha && run.alpha == kGenomeWide)
    notes.warn(
        say("The significance level is 5e-8, which is for single variants. Genes usually have 2.5e-6 "
            "(--gene-alpha exome-wide)."));
  notes.append(tellOfGeneEffects(study, population));
  if (onUpdate) run.onUpdate = [&](const RejectionRates& rates) { onUpdate(tabulate(rates)); };
  GeneSpec gene = study.gene;
  gene.model = study.effect.model;
  const RejectionRates rates = simulateGenes(population, GeneSource(gene, work), scenarios, run, work);
  for (size_t k = 0; k < scenarios.size(); ++k)
    noteFailures(scenarios[k].pair.label(), rates[methods.size() * k], notes);
  return tabulate(rates);
}

Table traitsPowerTable(const Study& study, const Stages& stages, Notes& notes, const Work& work,
                       const TableUpdate& onUpdate) {
  const bool isLoaded = study.table && followsPlan(study.design.kind);
  if (isLoaded && stages.requireCohort().outcome)
    notes.warn(say("\"%1\" has two values but is taken as a measurement, so its power is not to be trusted.",
                   study.model.phenotype));
  const EffectSpec& effect = study.effect;
  if (effect.model != GeneticModel::Additive)
    throw UsageError(
        say("Several traits are simulated only under the additive model. Choose that as the study's genetic "
            "model."));
  if (effect.maf.size() != 1) throw UsageError(say("Give the allele frequency (--maf)."));
  if (!effect.hasSize()) throw UsageError(say("Give the effect (--beta or --variance-explained)."));
  TraitPanel panel = isLoaded
                         ? TraitPanel::of(stages.requireCohort(), study.design, study.designTables)
                         : TraitPanel::described(study.manyTraits,
                                                 study.table ? Roster(study.table, study.roster).peopleCount()
                                                             : study.described.people);
  panel.failureRate = study.assumptions.failureRate;
  const double maf = effect.maf[0];
  const double beta = betaOfPanel(study, stages, panel);
  notes.inform(
      isLoaded ? say("Simulating the study's plan on %1 people of the cohort.", panel.people)
               : say("Simulating %1 described traits with SD 1 in %2 people.", panel.traits, panel.people));
  const double sds = panel.latentEffect.value_or(isLoaded ? beta / stages.cohort->model.sigma : beta);
  notes.inform(
      say("The allele has a frequency of %1 and an effect of %2 SD, or %3% of the residual variance.", maf,
          inDigits(sds, 2), inDigits(200 * maf * (1 - maf) * square(sds), 2)));
  if (panel.population) {
    for (std::string& sentence : describeAssumptions(*panel.population)) notes.inform(std::move(sentence));
  }
  notes.inform(say("Both designs genotype %1 people in all. Separate tails give each trait %2 of them.",
                   panel.totalSize(), separateSampleSize(panel)));
  if (panel.traits > 1) {
    notes.inform(say(
        "The default in this case-cohort sample is the robust weighted test. The linear and the robust test "
        "mislead there if the variant affects another of the traits."));
  }
  const auto tabulate = [&](const RejectionRates& rates) {
    Table table({"DESIGN", "TEST", "N", "SIMULATED", "SIMULATED_SE"});
    for (size_t k = 0; k < rates.size(); ++k) {
      const size_t people = kManyTraitsTests[k][0] == nameOf(DesignKind::CaseCohort)
                                ? panel.totalSize()
                                : separateSampleSize(panel);
      table.addRow({kManyTraitsTests[k][0], kManyTraitsTests[k][1], std::to_string(people),
                    formatNumber(rates[k].rate()), formatNumber(rates[k].standardError())});
    }
    return table;
  };
  SimulationRun run = runOf(study);
  if (onUpdate) run.onUpdate = [&](const RejectionRates& rates) { onUpdate(tabulate(rates)); };
  return tabulate(simulateManyTraits(panel, maf, beta, study.manyTraits.otherBeta, run, work));
}

}  // namespace tailwise
