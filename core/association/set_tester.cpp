#include "core/association/set_tester.h"

#include <cmath>

#include "core/association/robust_effects.h"
#include "core/numerics/distributions.h"

namespace tailwise {

SetTester::Test SetTester::Test::of(const Analysis& analysis) {
  return {&analysis.model.value(), &analysis.test,         descriptorOf(analysis.kind).isRobust,
          analysis.jointScorer,    analysis.effects.get(), analysis.geneticModel};
}

SetTester::SetTester(Test test, SetStatistics::Input input) : test_(std::move(test)), alleles_(input.set) {
  for (size_t k = input.weights.size(); k < input.frequencies.size(); ++k)
    input.weights.push_back(variantWeight(input.scheme, input.frequencies[k]));
  weights_ = input.weights;
  if (test_.geneticModel == GeneticModel::Dominant) {
    carriers_.reserve(alleles_.variants.size());
    for (const SparseGenotype*& variant : input.set.variants) {
      for (double& value : carriers_.emplace_back(*variant).values)
        value = countedUnder(GeneticModel::Dominant, value);
      variant = &carriers_.back();
    }
    input.set.isDominant = true;
    input.set.haploids.clear();
  }
  input.robust = test_.isRobust ? test_.test : nullptr;
  input.scoreJointly = [this, set = input.set] {
    return test_.jointScorer ? test_.jointScorer(set.variants, set.chromosome)
                             : jointScoreOf(*test_.model, set.variants);
  };
  statistics_.emplace(std::move(input));
}

const Burden& SetTester::burden() {
  if (!burden_) burden_ = Burden::of(alleles_, weights_, test_.geneticModel);
  return *burden_;
}

const TestResult& SetTester::burdenTest() {
  if (!burdenTest_) burdenTest_ = testBurden(burden());
  return *burdenTest_;
}

TestResult SetTester::testBurden(const Burden& burden) const {
  if (!burden.varies())
    return TestResult::untestable(test_.geneticModel == GeneticModel::Additive
                                      ? sayLater("explained by the covariates")
                                      : kSameUnderModel);
  if (!test_.isRobust && !test_.jointScorer)
    return TestResult::from(scoreOf(*test_.model, burden.block.genotypes(0)));
  return resultOf(*test_.test, burden.block, 0);
}

bool SetTester::isCollapsed(SetMethod method) const {
  if (test_.geneticModel == GeneticModel::Recessive) return true;
  return method == SetMethod::Burden &&
         (test_.geneticModel == GeneticModel::Dominant || weights_.size() > kMostVariants);
}

bool SetTester::isFeasible(SetMethod method) const {
  return weights_.size() <= kMostVariants || isCollapsed(method);
}

double SetTester::logP(SetMethod method) {
  if (isCollapsed(method)) return logChiSquareTail(burdenTest().chiSquare, 1);
  if (test_.geneticModel == GeneticModel::Additive && test_.isRobust && weights_.size() > 1 &&
      method != SetMethod::Skat)
    statistics_->assume(SetMethod::Burden, logChiSquareTail(burdenTest().chiSquare, 1));
  return statistics_->logP(method);
}

TestResult SetTester::burdenEffect() {
  TestResult result = burdenTest();
  if (std::isnan(result.beta)) return result;
  if (test_.effects != nullptr) refitBurden(*test_.effects, burden().block, result);
  if (std::isnan(result.low)) {
    const Effect effect = Effect::symmetric(result.beta, result.se);
    result.low = effect.low;
    result.high = effect.high;
  }
  result.scaleEffect(burden().copies);
  return result;
}

TestResult SetTester::alone(size_t member) const {
  SetGenotypes one = alleles_;
  one.variants = {alleles_.variants[member]};
  if (!one.haploids.empty()) one.haploids = {alleles_.haploids[member]};
  const Burden own = Burden::of(one, Vector{1}, test_.geneticModel);
  TestResult result = testBurden(own);
  if (test_.effects != nullptr && !std::isnan(result.beta)) refitBurden(*test_.effects, own.block, result);
  result.scaleEffect(own.copies);
  // The test of a burden takes a missing call as the mean, and that of a variant leaves the person out.
  if (test_.geneticModel == GeneticModel::Additive && (test_.isRobust || test_.jointScorer))
    result.chiSquare = testEach(one, *test_.test)[0].chiSquare;
  return result;
}

}  // namespace tailwise
