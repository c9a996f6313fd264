// Tao, Zeng and Lin (2017), section 3, and the secondary trait of their discussion.

#include <cmath>
#include <iostream>

#include "core/estimation/estimator.h"
#include "core/numerics/summary.h"
#include "tests/support/simulated.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {
namespace {

constexpr size_t kEstimateReplicates = 1000;
constexpr double kPublishedReplicates = 10000;

struct Sampling {
  double bias = 0;
  double se = 0;
  double meanEstimatedSe = 0;
  double coverage = 0;
};

Sampling samplingOf(const std::vector<Estimate>& estimates, const std::string& term, double truth) {
  Vector errors;
  Vector ses;
  double covered = 0;
  for (const Estimate& estimate : estimates) {
    errors.push_back(estimate.term(term).beta - truth);
    ses.push_back(estimate.term(term).se);
    covered += real(std::abs(errors.back()) < 1.959964 * ses.back());
  }
  return {mean(errors), standardDeviation(errors), mean(ses), covered / real(errors.size())};
}

/// Selects as the study says, and fits the model in which only the selected have `expensive`.
Estimate fit(const Stages& stages, const Vector& expensive, const EstimateSpec& spec,
             const std::string& interaction = {}) {
  Notes ignored;
  const AnalysedPeople analysed =
      findAnalysed(*stages.cohort, *stages.selection, allIndices(expensive.size()), ignored);
  return Estimator(*stages.cohort, *stages.selection, analysed, spec, interaction)
      .fit({Matrix::fromColumn(gather(expensive, analysed.rows)), {"X"}});
}

Study uniformCohort(double r, double interaction, Vector& x, RandomStream& random) {
  Vector y;
  Vector z;
  Vector w;
  for (size_t i = 0; i < 2000; ++i) {
    x.push_back(random.uniform());
    z.push_back(r * x[i] + random.uniform());
    w.push_back(random.uniform());
    y.push_back(0.5 * (x[i] + z[i] + w[i]) + interaction * x[i] * w[i] + random.normal());
  }
  Study study = test::studyOf({{"Y", y}, {"Z", z}, {"W", w}}, {"Y", {"Z", "W"}});
  study.design.kind = DesignKind::YExtreme;
  study.design.n = 300;
  return study;
}

Study binaryCohort(double r, Vector& x, RandomStream& random) {
  Vector z;
  for (size_t i = 0; i < 4000; ++i) {
    x.push_back(real(random.chance(0.2)));
    z.push_back(r * x[i] + random.uniform());
  }
  const double cut = quantile(sorted(z), 0.8);
  Vector y;
  std::array<Vector, 2> byZ;
  for (size_t i = 0; i < z.size(); ++i) {
    z[i] = real(z[i] > cut);
    y.push_back(x[i] + z[i] + random.normal());
    byZ[nearestCount(z[i])].push_back(y[i]);
  }
  byZ = {sorted(byZ[0]), sorted(byZ[1])};
  Vector lower;
  Vector upper;
  for (const double level : z) {
    lower.push_back(quantile(byZ[nearestCount(level)], level == 0 ? 0.05 : 0.2));
    upper.push_back(quantile(byZ[nearestCount(level)], level == 0 ? 0.95 : 0.8));
  }
  Study study = test::studyOf({{"Y", y}, {"Z", z}, {"L", lower}, {"U", upper}}, {"Y", {"Z"}});
  study.roster.categorical = {"Z"};
  study.design.kind = DesignKind::Individual;
  study.design.cutoffColumns = {"L", "U"};
  return study;
}

/// In thousandths: the sieve's bias, SE, mean estimated SE and coverage, then MLE0's bias and SE.
using PublishedRow = std::array<int, 6>;

/// For r = 0, 0.1, 0.2 and 0.3, each term in turn.
std::vector<PublishedRow> published(int table) {
  if (table == 1) {
    return {{4, 112, 108, 943, 5, 114}, {1, 82, 83, 951, 6, 114}, {-1, 78, 78, 952, 5, 114},
            {5, 112, 109, 941, 4, 114}, {4, 81, 82, 951, 6, 114}, {-1, 78, 78, 952, 5, 115},
            {5, 112, 109, 945, 4, 116}, {5, 81, 82, 952, 6, 115}, {-1, 78, 78, 952, 5, 115},
            {4, 114, 111, 945, 5, 119}, {5, 81, 82, 952, 6, 116}, {-1, 78, 78, 953, 5, 115}};
  }
  if (table == 2) {
    return {{9, 225, 214, 935, 10, 248}, {1, 87, 87, 950, 8, 120},     {5, 208, 199, 941, 11, 246},
            {-8, 388, 374, 941, 1, 438}, {12, 224, 213, 934, 11, 250}, {6, 86, 86, 951, 7, 121},
            {5, 206, 199, 944, 12, 248}, {-9, 385, 372, 940, 0, 443},  {11, 220, 211, 935, 11, 252},
            {7, 84, 85, 949, 7, 122},    {5, 202, 196, 943, 12, 251},  {-9, 377, 365, 941, 0, 446},
            {9, 218, 209, 938, 11, 256}, {7, 83, 84, 950, 7, 122},     {4, 199, 192, 944, 12, 254},
            {-8, 369, 358, 942, 0, 451}};
  }
  return {{5, 74, 73, 952, 291, 96},  {0, 47, 47, 947, -499, 44}, {4, 70, 70, 952, 267, 93},
          {0, 49, 49, 945, -556, 41}, {3, 67, 67, 952, 254, 90},  {0, 52, 51, 944, -609, 39},
          {3, 66, 66, 950, 241, 89},  {0, 56, 55, 945, -658, 38}};
}

/// Prints the rows for one r, and returns their largest difference from the paper in Monte Carlo SEs.
double compareWithPaper(int table, size_t step) {
  const double r = real(step) / 10;
  std::vector<Estimate> sieve(kEstimateReplicates);
  std::vector<Estimate> mle0(kEstimateReplicates);
  parallelFor(kEstimateReplicates, {}, [&](size_t replicate) {
    RandomStream random(table, replicate);
    Vector x;
    Study study = table == 3 ? binaryCohort(r, x, random) : uniformCohort(r, table == 2 ? 0.4 : 0, x, random);
    const Stages stages = prepare(study);
    sieve[replicate] =
        fit(stages, x, {EstimateMethod::Sieve, Family::Linear, {}, {}, {"Z"}, 1, 10}, table == 2 ? "W" : "");
    mle0[replicate] = fit(stages, x, {EstimateMethod::Mle0}, table == 2 ? "W" : "");
  });
  const Strings terms = table == 3 ? Strings{"X", "Z=1"}
                                   : (table == 2 ? Strings{"X", "Z", "W", "X:W"} : Strings{"X", "Z", "W"});
  const double noise = std::sqrt(1.0 / kEstimateReplicates + 1 / kPublishedReplicates);
  double worst = 0;
  for (size_t t = 0; t < terms.size(); ++t) {
    const double truth = table == 3 ? 1 : (t == 3 ? 0.4 : 0.5);
    const Sampling a = samplingOf(sieve, terms[t], truth);
    const Sampling b = samplingOf(mle0, terms[t], truth);
    const std::array ours{a.bias, a.se, a.meanEstimatedSe, a.coverage, b.bias, b.se};
    const std::array spreads{a.se, a.se / std::sqrt(2), a.se / std::sqrt(2), std::sqrt(0.95 * 0.05),
                             b.se, b.se / std::sqrt(2)};
    Strings row{std::to_string(table), fixed(r, 1), terms[t]};
    for (size_t k = 0; k < ours.size(); ++k) {
      const double paper = published(table)[step * terms.size() + t][k] / 1000.0;
      row.push_back(fixed(ours[k]) + " (" + fixed(paper) + ')');
      worst = std::max(worst, std::abs(ours[k] - paper) / (spreads[k] * noise));
    }
    printRow(row);
  }
  return worst;
}

}  // namespace

bool taoTables() {
  printHeader({"Table", "r", "Term", "Sieve bias", "SE", "Mean estimated SE", "Coverage", "MLE0 bias", "SE"});
  double worst = 0;
  for (const int table : {1, 2, 3}) {
    for (size_t step = 0; step < 4; ++step) worst = std::max(worst, compareWithPaper(table, step));
  }
  std::cout << "\nLargest difference: " << fixed(worst, 1) << " Monte Carlo SEs.\n";
  return worst < kMostErrors;
}

bool secondaryTrait() {
  constexpr double kEffect = 0.1;
  std::vector<Estimate> joint(kEstimateReplicates);
  std::vector<Estimate> naive(kEstimateReplicates);
  parallelFor(kEstimateReplicates, {}, [&](size_t replicate) {
    RandomStream random(4, replicate);
    const Vector x = test::genotypesOf(4000, 0.3, 0, random);
    Vector main = test::normals(x.size(), random);
    Vector second(x.size());
    for (size_t i = 0; i < x.size(); ++i) {
      second[i] =
          random.chance(0.1) ? kNoValue : kEffect * x[i] + 0.5 * main[i] + std::sqrt(0.75) * random.normal();
      main[i] += 0.2 * x[i];
    }
    Study study = test::studyOf({{"main", main}, {"second", second}}, {"main"});
    study.design.kind = DesignKind::YExtreme;
    study.design.n = 600;
    EstimateSpec spec{EstimateMethod::Sieve};
    spec.secondary = "second";
    joint[replicate] = fit(prepare(study), x, spec);
    study.model = {"second"};
    naive[replicate] = fit(prepare(study), x, {EstimateMethod::Naive});
  });
  printHeader({"Estimate", "Bias", "SE", "Mean estimated SE", "Coverage"});
  const Sampling good = samplingOf(joint, "X", kEffect);
  const Sampling bad = samplingOf(naive, "X", kEffect);
  printRow(
      {"Joint model", fixed(good.bias), fixed(good.se), fixed(good.meanEstimatedSe), fixed(good.coverage)});
  printRow({"Naive", fixed(bad.bias), fixed(bad.se), fixed(bad.meanEstimatedSe), fixed(bad.coverage)});
  const double noise = kMostErrors / std::sqrt(real(kEstimateReplicates));
  return std::abs(good.bias) < noise * good.se &&
         std::abs(good.coverage - 0.95) < noise * std::sqrt(0.95 * 0.05) && bad.coverage < 0.8;
}

}  // namespace tailwise::validation
