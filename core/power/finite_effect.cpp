// The test's statistic under an effect that adds to the recorded values. Each genotype has its own shifted
// law of residuals, the thresholds move with the mixture, and the null model is fitted to what is then
// selected.
#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "core/power/cell_sample.h"

namespace tailwise {
namespace {

using Cell = PowerModel::Cell;
using Moments = ResidualLaw::Moments;
constexpr size_t kGenotypes = 3;

Powers powersOf(const Moments& sums) { return {sums.mass, sums.first, sums.second}; }

/// Integrates the value that a test sees over the tails of the cells, for one genotype of one frequency.
class TailIntegrator {
 public:
  TailIntegrator(double shift, bool isBinary, std::optional<RankScores> ranks)
      : shift_(shift), isBinary_(isBinary), ranks_(std::move(ranks)) {}

  TailPowers operator()(const Cell& cell, const ResidualLaw& law) {
    const Moments lower = law.below(cell.thresholds.lower - shift_);
    const Moments upper = law.above(cell.thresholds.upper - shift_);
    if (isBinary_) return {Powers{lower.mass}, Powers{upper.mass, upper.mass, upper.mass}};
    if (!ranks_) return {shifted(powersOf(lower), shift_), shifted(powersOf(upper), shift_)};
    const RankScores::Integrals& table = tables_.try_emplace(cell.law, *ranks_, law, shift_).first->second;
    return {table.ofLowest(lower.mass),
            added(table.whole(), -1, table.ofLowest(table.whole()[0] - upper.mass))};
  }

  TailPowers operator()(const Cell& cell, const std::vector<PowerModel::Member>& members) const {
    TailPowers tails{};
    const auto add = [&](size_t tail, double z) {
      const double value = isBinary_ ? real(tail) : (ranks_ ? ranks_->at(z) : z);
      double term = 1 / real(members.size());
      for (double& sum : tails[tail]) sum += std::exchange(term, term * value);
    };
    for (auto one = members.begin(); one != members.end() && one->place + shift_ <= cell.thresholds.lower;
         ++one)
      add(0, one->residual + shift_);
    for (auto one = members.rbegin(); one != members.rend() && one->place + shift_ > cell.thresholds.upper;
         ++one)
      add(1, one->residual + shift_);
    return tails;
  }

 private:
  double shift_;
  bool isBinary_;
  std::optional<RankScores> ranks_;
  std::map<size_t, RankScores::Integrals> tables_;
};

/// In the mixture each person is there with every genotype, and would outrank their own other copies. This is
/// by how many people, against the average.
double lead(const std::array<ShiftedShare, kGenotypes>& genotypes, double shift) {
  double people = 0;
  for (const ShiftedShare& other : genotypes)
    people += other.shift == shift ? 0 : std::copysign(other.share / 2, shift - other.shift);
  return people;
}

}  // namespace

PowerModel::Alternative PowerModel::alternativeOf(const Vector& maf, double beta, bool isTypical,
                                                  GeneticModel model) const {
  if (maf.empty()) throw UsageError(say("Give the allele frequency (--maf)."));
  Alternative alternative{{}, isTypical};
  for (size_t j = 0; j < everyone_.groups.size() && !std::isnan(beta); ++j) {
    const double p = maf[std::min(j, maf.size() - 1)];
    std::array<ShiftedShare, kGenotypes>& own = alternative.genotypes.emplace_back();
    for (size_t g = 0; g < kGenotypes; ++g)
      own[g] = {sharesUnder(model, p)[g], (real(g) - meanUnder(model, p)) * beta};
  }
  return alternative;
}

CellSample PowerModel::sampleUnder(DesignTest pair, TailCounts counts, const Alternative& alternative) const {
  const auto& genotypes = alternative.genotypes;
  std::vector<ShiftedShare> mixture;
  for (size_t j = 0; j < genotypes.size(); ++j) {
    for (const ShiftedShare& part : genotypes[j])
      mixture.push_back({part.share * everyone_.groups[j].people / everyone_.people(), part.shift});
  }
  std::optional<RankScores> ranks;
  if (pair.test == TestKind::Robust && !hasTwoValues_) ranks.emplace(lawOf(cohortLaw_, alternative), mixture);
  const double person =
      population_.cohort && !alternative.isTypical ? 1 / real(population_.cohort->size()) : 0;
  std::vector<TailIntegrator> integrators;
  for (const auto& ofFrequency : genotypes) {
    for (const ShiftedShare& part : ofFrequency) {
      integrators.emplace_back(
          part.shift, pair.test == TestKind::Binary,
          ranks && person > 0 ? ranks->lowered(person * lead(ofFrequency, part.shift)) : ranks);
    }
  }
  CellSample sample(pair);
  for (const Cell& cell : select(pair, counts, alternative)) {
    GenotypeTails tails{};
    for (size_t g = 0; g < kGenotypes; ++g) {
      const size_t frequency = population_.frequencyOfGroup[cell.group];
      TailIntegrator& integrate = integrators[frequency * kGenotypes + g];
      tails[g] = cell.members == kNoIndex || alternative.isTypical
                     ? integrate(cell, lawOf(cell.law, alternative))
                     : integrate(cell, members_[cell.members]);
      for (Powers& tail : tails[g]) tail = added({}, genotypes[frequency][g].share * cell.people, tail);
    }
    sample.add(cell, tails);
  }
  sample.fit(population_);
  return sample;
}

// The genotypes decide by chance which of the people near a threshold pass it, and so move it by a few
// people. That matters in a cohort that is small enough to have lumps.
Statistic PowerModel::statisticOnValues(const Information& information,
                                        const Alternative& alternative) const {
  Statistic result = statisticUnder(information, alternative);
  const auto [lower, upper] = information.counts;
  const TailCounts step{nearestCount(0.4 * std::sqrt(real(lower))),
                        nearestCount(0.4 * std::sqrt(real(upper)))};
  if (alternative.isTypical || members_.empty() || !(result.people > 0) ||
      !isExtreme(information.pair->design) || lower + upper + step.total() > population_.selectable())
    return result;
  Information moved = information;
  for (const TailCounts counts : {TailCounts{lower - step.lower, upper - step.upper},
                                  TailCounts{lower + step.lower, upper + step.upper}}) {
    moved.counts = counts;
    result.mean += statisticUnder(moved, alternative).mean;
  }
  result.mean /= 3;
  return result;
}

Statistic PowerModel::statisticUnder(const Information& information, const Alternative& alternative) const {
  if (information.groups.empty() || !information.pair || alternative.genotypes.empty()) return {};
  return sampleUnder(*information.pair, information.counts, alternative)
      .statistic(isExtreme(information.pair->design), population_);
}

// The ranks' score has no slope to integrate by parts, so a small effect is tried.
Information PowerModel::rankInformation(DesignTest pair, TailCounts counts) const {
  const ResidualLaw& law = smoothedLaws_[cohortLaw_];
  const double beta = 0.02 * std::max(law.quantile(0.75) - law.quantile(0.25), population_.sigma() / 100);
  return sampleUnder(pair, counts, alternativeOf({0.5}, beta, true)).information(beta, population_);
}

}  // namespace tailwise
