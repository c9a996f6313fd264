#include "core/association/variant_test.h"

#include <cmath>

#include "core/base/message.h"
#include "core/genotype/block_sums.h"
#include "core/genotype/missing_calls.h"
#include "core/numerics/column_kernels.h"

namespace tailwise {
namespace {

constexpr const char* kExplained = sayLater("explained by the covariates");

}  // namespace

void TestResult::setChiSquare(double value) {
  // A p-value of 1 would leave the effect without a standard error.
  chiSquare = std::max(1e-6, value);
  se = std::abs(beta) / std::sqrt(chiSquare);
}

TestResult TestResult::from(const Score& score) {
  if (!score.isTestable()) return untestable(kExplained);
  return {score.u / score.slope, std::sqrt(score.variance) / score.slope, square(score.u) / score.variance};
}

BlockTest scoreTest(const ScoreModel& model) {
  SumPlan plan{model.columns, Matrix::fromColumn(model.variance.weights)};
  if (model.slope) plan.squared.appendColumn(model.slope->weights);
  const QuadraticForm variance{{}, model.variance.terms};
  const QuadraticForm slope{{}, model.slope ? model.slope->terms : variance.terms};
  return [variance, slope, linear = plan.linear.columns(), squared = plan.squared.columns(),
          kernel = BlockSums(plan)](const GenotypeBlock& block, const Indices& variants,
                                    std::vector<TestResult>& results) mutable {
    kernel.compute(block, variants);
    Vector sums;
    for (const size_t v : variants) {
      sums.assign(kernel.of(v).begin(), kernel.of(v).end());
      if (const CallSummary& summary = block.summaries[v]; summary.called < block.people) {
        const double filler = 2 * (kernel.isFlipped(v) ? 1 - summary.frequency() : summary.frequency());
        const Values missing = kernel.ofMissing(block, v).column(0);
        for (size_t j = 0; j < linear + squared; ++j)
          sums[j] += (j < linear ? filler : square(filler)) * missing[j];
      }
      results[v] =
          TestResult::from({kernel.isFlipped(v) ? -sums[0] : sums[0], sums[linear] + variance.ofTerms(sums),
                            sums[linear + squared - 1] + slope.ofTerms(sums), sums[linear]});
    }
  };
}

BlockTest eachVariant(std::function<TestResult(const Vector&)> test) {
  return [test = std::move(test)](const GenotypeBlock& block, const Indices& variants,
                                  std::vector<TestResult>& results) {
    for (const size_t v : variants) results[v] = test(block.genotypes(v));
  };
}

TestResult testCalls(const BlockTest& test, Values genotypes) {
  GenotypeBlock block{genotypes.size()};
  block.add({}, genotypes);
  block.summarize();
  std::vector<TestResult> results(1);
  if (block.summaries[0].varies()) test(block, {0}, results);
  return results[0];
}

Vector withMeanForMissing(Vector genotypes) {
  double total = 0;
  double called = 0;
  for (const double value : genotypes) {
    if (std::isnan(value)) continue;
    total += value;
    ++called;
  }
  for (double& value : genotypes) {
    if (std::isnan(value)) value = total / called;
  }
  return genotypes;
}

BlockTest interactionTest(Matrix design, Matrix modifiers, ModelFitter fit) {
  return eachVariant([design = std::move(design), modifiers = std::move(modifiers),
                      fit = std::move(fit)](const Vector& calls) {
    const Vector genotypes = withMeanForMissing(calls);
    Matrix extended = design;
    extended.appendColumn(genotypes);
    const Matrix products = modifiers.scaledRows(genotypes);
    try {
      const ScoreModel model = fit(Basis(extended).q);
      if (products.columns() == 1) return TestResult::from(scoreOf(model, products.column(0)));
      std::vector<SparseGenotype> terms(products.columns());
      std::vector<const SparseGenotype*> pointers;
      for (size_t j = 0; j < terms.size(); ++j) {
        for (std::uint32_t i = 0; i < products.rows(); ++i) terms[j].people.push_back(i);
        terms[j].values.assign(products.column(j).begin(), products.column(j).end());
        pointers.push_back(&terms[j]);
      }
      return jointTest(jointScoreOf(model, pointers));
    } catch (const InputError&) {
      return TestResult::untestable(sayLater("the null model with this variant does not converge"));
    }
  });
}

BlockTest interactionTest(Matrix design, Matrix modifiers, ModelFitter fit, QuickScorer quick) {
  BlockTest full = interactionTest(std::move(design), modifiers, std::move(fit));
  if (!quick) return full;
  return [full = std::move(full), quick = std::move(quick), products = modifiers, modifiers](
             const GenotypeBlock& block, const Indices& variants, std::vector<TestResult>& results) mutable {
    for (const size_t v : variants) {
      Vector genotypes = block.genotypes(v);
      const double centre = 2 * block.summaries[v].frequency();
      for (double& genotype : genotypes) genotype -= centre;
      forEachMissing(block, v, [&](size_t i) { genotypes[i] = 0; });
      for (size_t j = 0; j < products.columns(); ++j)
        kernels::multiplyRows(products.column(j), modifiers.column(j).data(), genotypes.data());
      const std::optional<InteractionScore> found = quick(genotypes, products);
      if (!found) {
        full(block, {v}, results);
      } else if (const JointScore& score = found->joint; products.columns() == 1) {
        results[v] = TestResult::from({score.u[0], score.variance(0, 0), found->slope, score.scales[0]});
      } else {
        results[v] = jointTest(score);
      }
    }
  };
}

TestResult jointTest(const JointScore& score) {
  constexpr double kNegligible = 1e-9;  // Of a variant's variance before the covariates are allowed for.
  Vector factors;
  Vector scaled;
  for (size_t k = 0; k < score.u.size(); ++k) {
    factors.push_back(score.scales[k] > 0 ? 1 / std::sqrt(score.scales[k]) : 0);
    scaled.push_back(factors[k] * score.u[k]);
  }
  const EigenSystem system =
      symmetricEigenSystem(score.variance.scaledRows(factors).transposed().scaledRows(factors), true);
  TestResult result{kNoValue, kNoValue, 0, 0};
  for (size_t k = 0; k < scaled.size(); ++k) {
    if (!(system.values[k] > kNegligible)) continue;
    result.chiSquare += square(dot(system.vectors.column(k), scaled)) / system.values[k];
    ++result.degrees;
  }
  return result.degrees > 0 ? result : TestResult::untestable(kExplained);
}

}  // namespace tailwise
