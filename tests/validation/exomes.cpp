// Whole exome studies, from an annotated VCF: the filters' level and power, the burden's effect, and the
// genetic models.
#include <algorithm>

#include "core/numerics/distributions.h"
#include "core/numerics/solvers.h"
#include "core/numerics/summary.h"
#include "core/workflow/power_tables.h"
#include "tests/support/awkward.h"
#include "tests/support/exome_studies.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {
namespace {

/// Each study's row of numbers, by column.
std::vector<Vector> overStudies(const test::GeneWorld& world, size_t studies,
                                const std::function<Vector(const Study&)>& analyse) {
  const test::Scratch folder;
  std::vector<Vector> rows(studies);
  parallelFor(studies, {}, [&](size_t k) {
    RandomStream random(11, k);
    rows[k] = analyse(world.draw(folder, std::to_string(k) + ".vcf", random));
  });
  std::vector<Vector> columns(rows[0].size());
  for (const Vector& row : rows) {
    for (size_t j = 0; j < row.size(); ++j) columns[j].push_back(row[j]);
  }
  return columns;
}

Vector evenInLogarithm(size_t count, double least, double most) {
  Vector values;
  for (size_t k = 0; k < count; ++k)
    values.push_back(least * std::pow(most / least, real(k) / real(count - 1)));
  return values;
}

std::vector<std::pair<std::string, std::function<void(Study&)>>> filtersAndModels() {
  return {{"`--max-maf 0.01` by count",
           [](Study& study) {
             study.sets.maxMaf = 0.01;
             study.sets.frequencyFields = {"none"};
           }},
          {"`--af-field`, `--where`, `--weight-field`",
           [](Study& study) {
             study.sets.maxMaf = 0.02;
             study.sets.conditions = {"CADD_PHRED>=10"};
             study.sets.weightField = "CADD_PHRED";
           }},
          {"`--min-dp 10 --min-gq 35`",
           [](Study& study) {
             study.sets.maxMaf = 0.02;
             study.genotypes.leastDepth = 10;
             study.genotypes.leastQuality = 35;
           }},
          {"Dominant",
           [](Study& study) {
             study.sets.maxMaf = 0.02;
             study.test.geneticModel = GeneticModel::Dominant;
           }},
          {"Recessive", [](Study& study) { study.test.geneticModel = GeneticModel::Recessive; }}};
}

bool addLevels(const test::NullScan& scan, Strings& row) {
  row.push_back(fixed(scan.excessAt(1e-3), 2) + " / " + fixed(scan.excessAt(1e-4), 1));
  return scan.excessAt(1e-3) < 1.4 && scan.excessAt(1e-4) < 2.3;
}

}  // namespace

bool exomeLevels() {
  constexpr size_t kGenes = 2500;
  constexpr size_t kCohorts = 40;
  using enum SetMethod;
  const std::vector methods{Burden, Skat, Joint, SkatO, AcatV, AcatO};
  Strings header = setMethodLabels();
  header.insert(header.begin(), {"People", "Setting"});
  printHeader(header);
  bool holds = true;
  for (const size_t people : Indices{100, 1000}) {
    const test::NullExome exome(people, kGenes);
    for (const auto& setting : filtersAndModels()) {
      std::vector<std::vector<Vector>> logPs(kCohorts);
      parallelFor(kCohorts, {}, [&](size_t k) {
        RandomStream random(12, k);
        Study study = exome.drawStudy(random);
        setting.second(study);
        logPs[k] = test::NullExome::test(study, methods);
      });
      Strings row{std::to_string(people), setting.first};
      for (size_t method = 0; method < methods.size(); ++method) {
        test::NullScan scan;
        for (const std::vector<Vector>& ofCohort : logPs)
          std::ranges::transform(ofCohort[method], std::back_inserter(scan.minusLog10Ps), minusLog10);
        holds = addLevels(scan, row) && holds;
      }
      printRow(row);
    }
  }
  return holds;
}

bool modelLevels() {
  static const Strings kTried{"Ancestry as a covariate, y-extreme", "A skewed laboratory value",
                              "Yes or no, with 3% cases", "Tails of 100 and 900", "Sibships of four"};
  printHeader({"Cohort", "People", "Dominant", "Recessive"});
  bool holds = true;
  for (test::AwkwardCohort cohort : test::awkwardCohorts()) {
    if (std::ranges::count(kTried, cohort.name) == 0) continue;
    for (const size_t people : Indices{1000, 100}) {
      if (people == 100 && cohort.study.design.n != 1000) continue;
      if (people == 100) cohort.study.design.n = people;
      Strings row{cohort.name, std::to_string(people)};
      for (const GeneticModel model : {GeneticModel::Dominant, GeneticModel::Recessive}) {
        cohort.study.test.geneticModel = model;
        holds = addLevels(test::scanNulls(cohort, 300'000), row) && holds;
      }
      printRow(row);
    }
  }
  return holds;
}

bool powerOfRareFilter() {
  printHeader({"Gene", "Method", "No filter", "By count", "By `--af-field`", "By the sample's frequency"});
  bool holds = true;
  for (const auto& [name, world] : {std::pair<const char*, test::GeneWorld>{
                                        "6 variants of 0.1 to 0.6%, 1.7 SD",
                                        {.frequencies = evenInLogarithm(6, 0.001, 0.006), .effect = 1.7}},
                                    {"3 variants of 0.5 to 0.9%, 1.5 SD",
                                     {.frequencies = evenInLogarithm(3, 0.005, 0.009), .effect = 1.5}},
                                    {"20 variants of 0.02 to 0.4%, 1.5 SD",
                                     {.frequencies = evenInLogarithm(20, 0.0002, 0.004), .effect = 1.5}}}) {
    for (const SetMethod method : {SetMethod::Burden, SetMethod::SkatO}) {
      const std::vector<Vector> hits = overStudies(world, 400, [&](Study study) {
        study.sets.method = method;
        const auto isFound = [&] { return real(test::numberAt(test::testGenes(study), "P", 0) < 2.5e-6); };
        Vector found{isFound()};
        study.sets.maxMaf = 0.01;
        found.push_back(isFound());
        study.sets.frequencyFields = {"POP"};
        found.push_back(isFound());
        study.sets.frequencyFields.clear();
        study.test.test = TestKind::Binary;
        found.push_back(isFound());
        return found;
      });
      Strings row{name, setMethodLabels()[static_cast<size_t>(method)]};
      for (const Vector& column : hits) row.push_back(fixed(100 * mean(column), 1));
      printRow(row);
      holds = holds && std::min(mean(hits[1]), mean(hits[2])) >= 0.9 * mean(hits[0]);
    }
  }
  return holds;
}

bool burdenEffects() {
  printHeader({"Study", "Effect", "Mean", "Its SE", "Median", "Coverage, %"});
  const Vector rare = evenInLogarithm(12, 0.0003, 0.005);
  bool holds = true;
  for (auto [name, world] :
       {std::pair<const char*, test::GeneWorld>{"100 of 3,000", {.frequencies = rare}},
        {"400 of 3,000", {.selected = 400, .frequencies = rare}},
        {"1,000 of 10,000", {.cohort = 10'000, .selected = 1000, .frequencies = rare}},
        {"1,000 of 10,000, skewed",
         {.cohort = 10'000, .selected = 1000, .frequencies = rare, .isSkewed = true}},
        {"400 of 3,000, dominant", {.selected = 400, .frequencies = rare, .model = GeneticModel::Dominant}},
        {"400 of 3,000, recessive",
         {.selected = 400,
         .frequencies = evenInLogarithm(12, 0.003, 0.025),
         .model = GeneticModel::Recessive}}}) {
    for (const double effect : {0.5, 1.5}) {
      world.effect = effect;
      std::vector<Vector> found = overStudies(world, 600, [effect](Study study) {
        study.sets.method = SetMethod::Burden;
        const Table table = test::testGenes(study);
        const double beta = test::numberAt(table, "BETA", 0);
        return Vector{beta, std::isnan(beta) ? kNoValue
                                             : real(!(test::numberAt(table, "LOW", 0) > effect) &&
                                                    !(test::numberAt(table, "HIGH", 0) < effect))};
      });
      for (Vector& column : found) std::erase_if(column, [](double value) { return std::isnan(value); });
      const double coverage = 100 * mean(found[1]);
      printRow({name, formatNumber(effect), fixed(mean(found[0])),
                fixed(standardDeviation(found[0]) / std::sqrt(real(found[0].size()))),
                fixed(sorted(found[0])[found[0].size() / 2]), fixed(coverage, 1)});
      // Where nearly all carriers are in one tail, the data give only a lower limit.
      const bool isBounded = world.selected > 100 && !(world.isSkewed && effect > 1);
      holds = holds && (!isBounded || std::abs(mean(found[0]) / effect - 1) < 0.1) && coverage >= 92 &&
              coverage <= 97.5;
    }
  }
  return holds;
}

bool powerOfModels() {
  constexpr double kLevel = 1e-5;
  printHeader({"Model", "Frequency", "Effect", "Closed form", "Simulation", "Delivered"});
  double worst = 0;
  for (const auto& [model, frequency] : {std::pair(GeneticModel::Dominant, 0.3),
                                         {GeneticModel::Dominant, 0.02},
                                         {GeneticModel::Recessive, 0.3},
                                         {GeneticModel::Recessive, 0.12}}) {
    test::GeneWorld world{.selected = 400, .frequencies = {frequency}, .model = model};
    const Scenario scenario{withUsualTest(DesignKind::ZExtreme), TailCounts::even(world.selected)};
    EffectSpec effect{.maf = {frequency}, .alpha = kLevel, .model = model};
    const auto modelOf = [](const Study& study) { return PowerModel(populationOf(study, fitModel(study))); };
    const auto promiseOf = [&](const PowerModel& power, double beta) {
      return power.power(power.information(scenario.pair, scenario.counts), effect.withBeta(beta));
    };
    const test::Scratch folder;
    RandomStream random(13, 0);
    const PowerModel pilot = modelOf(world.draw(folder, "pilot.vcf", random));
    world.effect = findRoot([&](double beta) { return promiseOf(pilot, beta) - 0.6; }, 0.05, 1.5);
    const std::vector<Vector> promised = overStudies(world, 20, [&](const Study& study) {
      const PowerModel power = modelOf(study);
      const auto seed = static_cast<std::uint64_t>(1e6 * std::abs(power.population().cohort->model.sigma));
      return Vector{promiseOf(power, world.effect),
                    simulateVariant(power.population(), effect.withBeta(world.effect), world.effect,
                                    {scenario}, {100, seed, kLevel}, {1})[0]
                        .rate()};
    });
    const double delivered = mean(overStudies(world, 2000, [](Study study) {
      test::NullScan scan;
      scan.add(study);
      return Vector{real(!scan.minusLog10Ps.empty() && scan.minusLog10Ps[0] > -std::log10(kLevel))};
    })[0]);
    printRow({nameOf(model), formatNumber(frequency), fixed(world.effect, 2),
              fixed(100 * mean(promised[0]), 1), fixed(100 * mean(promised[1]), 1),
              fixed(100 * delivered, 1)});
    worst =
        std::max({worst, std::abs(mean(promised[0]) - delivered), std::abs(mean(promised[1]) - delivered)});
  }
  return worst < 0.05;
}

}  // namespace tailwise::validation
