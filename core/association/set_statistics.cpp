#include "core/association/set_statistics.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/cauchy.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {

SetStatistics::SetStatistics(Input input) : input_(std::move(input)) {
  for (size_t k = input_.weights.size(); k < input_.frequencies.size(); ++k)
    input_.weights.push_back(variantWeight(input_.scheme, input_.frequencies[k]));
}

double SetStatistics::logP(SetMethod method) {
  std::optional<double>& known = logPs_[static_cast<size_t>(method)];
  if (!known) known = input_.weights.size() == 1 && input_.robust != nullptr ? logAloneP(0) : compute(method);
  return *known;
}

double SetStatistics::compute(SetMethod method) {
  const Vector& weights = input_.weights;
  switch (method) {
    case SetMethod::Burden:
      return logBurdenP(allIndices(weights.size()));
    case SetMethod::Skat:
      return logSetP(method, correctedScore(), weights);
    case SetMethod::Joint: {
      // It also weighs the differences between linked variants, which the correction would distort.
      const double plain = logSetP(method, score(), weights);
      return input_.robust != nullptr ? std::max(logSetP(method, correctedScore(), weights), plain) : plain;
    }
    case SetMethod::SkatO:
      return logOptimalP(correctedScore(), weights, logP(SetMethod::Burden), input_.rhos);
    case SetMethod::AcatV:
      return logAcatP();
    case SetMethod::AcatO:
      break;
  }
  return logCauchyP(Vector{logP(SetMethod::Burden), logP(SetMethod::Skat), logP(SetMethod::AcatV)},
                    Vector(3, 1));
}

double SetStatistics::logAcatP() {
  Vector logPs;
  Vector shares;
  const auto add = [&](double logOwn, double weight, double frequency) {
    logPs.push_back(logOwn);
    shares.push_back(square(weight) * frequency * (1 - frequency));
  };
  Indices pooled;
  for (size_t k = 0; k < input_.weights.size(); ++k) {
    // The means that fill missing calls add a fraction to the count.
    if (sum(input_.set.variants[k]->values) < kMostPooledCopies + 0.5) {
      pooled.push_back(k);
    } else {
      add(logAloneP(k), input_.weights[k], input_.frequencies[k]);
    }
  }
  if (!pooled.empty()) {
    const double frequency = mean(gather(input_.frequencies, pooled));
    add(logBurdenP(pooled),
        input_.areWeightsOwn ? mean(gather(input_.weights, pooled)) : variantWeight(input_.scheme, frequency),
        frequency);
  }
  return logPs.size() == 1 ? logPs[0] : logCauchyP(logPs, shares);
}

double SetStatistics::logBurdenP(const Indices& members) {
  if (input_.robust == nullptr) {
    Vector weights(input_.weights.size());
    for (const size_t k : members) weights[k] = input_.weights[k];
    return logSetP(SetMethod::Burden, score(), weights);
  }
  if (members.size() == 1) return logAloneP(members[0]);
  SetGenotypes part = input_.set;
  part.variants = gather(part.variants, members);
  if (!part.haploids.empty()) part.haploids = gather(part.haploids, members);
  return logRobustBurdenP(part, gather(input_.weights, members), *input_.robust);
}

double SetStatistics::logAloneP(size_t member) {
  if (input_.robust != nullptr) return logChiSquareTail(alone()[member].chiSquare, 1);
  const double variance = score().variance(member, member);
  const Score own{score().u[member], variance, variance, score().scales[member]};
  return logChiSquareTail(TestResult::from(own).chiSquare, 1);
}

const JointScore& SetStatistics::score() {
  if (!score_) score_ = input_.scoreJointly();
  return *score_;
}

const std::vector<TestResult>& SetStatistics::alone() {
  if (alone_.empty()) alone_ = testEach(input_.set, *input_.robust);
  return alone_;
}

/// Under the robust test, each variant's score becomes the normal one with its p-value.
JointScore SetStatistics::correctedScore() {
  JointScore corrected = score();
  for (size_t k = 0; input_.robust != nullptr && k < corrected.u.size(); ++k) {
    const double squared = alone()[k].chiSquare * corrected.variance(k, k);
    corrected.u[k] = squared > 0 ? std::copysign(std::sqrt(squared), alone()[k].beta) : 0;
  }
  return corrected;
}

}  // namespace tailwise
