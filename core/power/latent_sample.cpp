#include "core/power/latent_sample.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "core/numerics/summary.h"

namespace tailwise {
namespace {

/// A rare allele makes the latent residual skewed. The cuts of the probit model then lie elsewhere, since the
/// trait keeps its law, and that changes who passes a threshold on the trait.
class MovedCuts {
 public:
  MovedCuts(const LatentCells& cells, const LatentEffect& effect, const Population& population) {
    constexpr size_t kPoints = 64;
    double least = kInfinity;
    double most = -kInfinity;
    for (const LatentCells::Cell& cell : cells.cells) {
      least = std::min(least, cell.place.centre - LatentScale::kReach * cell.place.spread);
      most = std::max(most, cell.place.centre + LatentScale::kReach * cell.place.spread);
    }
    least_ = least;
    step_ = (most - least) / kPoints;
    // The normal scores of the share of people below each point, without the effect and with it.
    std::array<Vector, 2> scores;
    for (size_t k = 0; k <= kPoints; ++k) {
      std::array<double, 3> sums{};
      for (const LatentCells::Cell& cell : cells.cells) {
        const double residual = (least + real(k) * step_ - cell.place.centre) / cell.place.spread;
        const size_t group = population.frequencyOfGroup[cell.summary.group];
        sums[0] += cell.summary.people * normalCdf(residual);
        sums[1] += cell.summary.people * sum(effect.below(group, residual));
        sums[2] += cell.summary.people;
      }
      for (const size_t j : {0, 1})
        scores[j].push_back(normalQuantile(std::clamp(sums[j] / sums[2], 1e-12, 1 - 1e-12)));
    }
    for (const double score : scores[0]) {
      const auto k = static_cast<size_t>(std::upper_bound(scores[1].begin() + 1, scores[1].end() - 1, score) -
                                         scores[1].begin());
      const double width = scores[1][k] - scores[1][k - 1];
      moved_.push_back(
          least + step_ * (real(k) - (width > 0 ? std::clamp((scores[1][k] - score) / width, 0.0, 1.0) : 0)));
    }
  }

  /// The latent residual that is recorded as the start of this step was.
  double residualAt(const LatentScale::Place& place, size_t step) const {
    if (step == 0 || step == LatentScale::kSteps) return step == 0 ? -kInfinity : kInfinity;
    const double position =
        (place.centre + place.spread * LatentScale::middleOf(step, step) - least_) / step_;
    const size_t k = std::min(static_cast<size_t>(position), moved_.size() - 2);
    return (std::lerp(moved_[k], moved_[k + 1], position - real(k)) - place.centre) / place.spread;
  }

 private:
  double least_ = 0;
  double step_ = 0;
  Vector moved_;
};

}  // namespace

LatentSample::LatentSample(std::shared_ptr<const LatentCells> cells, DesignTest pair, TailCounts counts)
    : cells_(std::move(cells)),
      pair_(pair),
      taken_(cells_->points.size()),
      thresholds_(cells_->cells.size(), {0, 0}) {
  const DesignDescriptor& design = descriptorOf(pair.design);
  const double share =
      hasSize(pair.design) ? std::min(1.0, real(counts.total()) / sum(cells_->poolSizes)) : 1;
  if (isExtreme(pair.design)) {
    takeTails(counts);
  } else if (design.hasThresholds) {
    takeBeyondThresholds();
  } else if (design.powerAs != design.kind && share < 1) {
    taken_ = optimalShares(*cells_, real(counts.total()));
  } else {
    for (size_t k = 0; k < taken_.size(); ++k) taken_[k][cells_->points[k].score > 0 ? 1 : 0] = share;
  }
  for (const LatentCells::Cell& cell : cells_->cells) {
    if (cell.summary.law < cells_->genotypedPool()) continue;
    const bool isAnalysed = cell.summary.law == cells_->genotypedPool() && pair.test != TestKind::Binary;
    for (size_t k = cell.firstPoint; k < cell.endPoint; ++k) taken_[k] = {0, isAnalysed ? 1.0 : 0.0};
  }
}

// A lottery takes the same share of all who tie at a threshold.
void LatentSample::takeTails(TailCounts counts) {
  const bool isOnTrait = ranksByTrait(pair_.design);
  const Vector& sizes = cells_->poolSizes;
  const double available = sum(sizes);
  std::vector<Cutoffs> cutoffs(sizes.size());
  for (const LatentCells::Cell& cell : cells_->cells) {
    const size_t pool = cell.summary.law;
    if (pool >= sizes.size()) continue;
    const double lowerEnd = sizes[pool] * real(counts.lower) / available;
    const double upperStart = sizes[pool] * (1 - real(counts.upper) / available);
    for (size_t k = cell.firstPoint; k < cell.endPoint; ++k) {
      const LatentCells::Point& point = cells_->points[k];
      const auto [before, through] = isOnTrait ? point.byTrait : point.byResidual;
      const double value = point.residual + (isOnTrait ? cell.summary.fitted : 0);
      if (before < lowerEnd) {
        taken_[k][0] = through <= lowerEnd ? 1 : (lowerEnd - before) / (through - before);
        cutoffs[pool].lower = std::max(cutoffs[pool].lower, value);
      }
      if (counts.upper > 0 && through > upperStart) {
        taken_[k][1] = before >= upperStart ? 1 : (through - upperStart) / (through - before);
        cutoffs[pool].upper = std::min(cutoffs[pool].upper, value);
      }
    }
  }
  for (size_t c = 0; c < thresholds_.size(); ++c) {
    const PowerModel::Cell& cell = cells_->cells[c].summary;
    const double offset = isOnTrait ? cell.fitted : 0;
    if (cell.law < sizes.size() && cutoffs[cell.law].lower < cutoffs[cell.law].upper)
      thresholds_[c] = {cutoffs[cell.law].lower - offset, cutoffs[cell.law].upper - offset};
  }
}

void LatentSample::takeBeyondThresholds() {
  for (size_t c = 0; c < thresholds_.size(); ++c) {
    const LatentCells::Cell& cell = cells_->cells[c];
    if (cell.thresholds.empty() || cell.summary.law >= cells_->genotypedPool()) continue;
    const double fitted = cell.summary.fitted;
    // A value that equals a threshold stays out, whatever rounding has done to the residual.
    const double slack = 1e-9 * (1 + std::abs(fitted));
    std::array<Vector, 2> sides;
    for (const auto [lower, upper] : cell.thresholds) {
      sides[0].push_back(lower - fitted);
      sides[1].push_back(upper - fitted);
      for (size_t k = cell.firstPoint; k < cell.endPoint; ++k) {
        const double residual = cells_->points[k].residual;
        if (residual < sides[0].back() - slack) taken_[k][0] += 1 / real(cell.thresholds.size());
        if (residual > sides[1].back() + slack) taken_[k][1] += 1 / real(cell.thresholds.size());
      }
    }
    thresholds_[c] = {sorted(sides[0])[sides[0].size() / 2], sorted(sides[1])[sides[1].size() / 2]};
  }
}

GenotypeTails LatentSample::integrate(size_t firstPoint, size_t endPoint, const Chances& chances) const {
  GenotypeTails tails{};
  for (size_t k = firstPoint; k < endPoint; ++k) {
    const LatentCells::Point& point = cells_->points[k];
    for (const size_t tail : {0, 1}) {
      if (taken_[k][tail] == 0) continue;
      const double value = pair_.test == TestKind::Robust   ? point.score
                           : pair_.test == TestKind::Binary ? real(tail)
                                                            : point.residual;
      const Powers powers{1, value, square(value), square(value) * value, square(square(value))};
      const LatentEffect::Law law = chances(point);
      for (size_t g = 0; g < tails.size(); ++g) {
        for (size_t power = 0; power < powers.size(); ++power)
          tails[g][tail][power] += taken_[k][tail] * law[g] * powers[power];
      }
    }
  }
  return tails;
}

// The cell becomes two halves on either side of its mean terms, which gives the terms their variance within
// the cells. The signs of Walsh functions leave them uncorrelated.
void LatentSample::addHalves(size_t index, GenotypeTails tails, CellSample& sample) const {
  const LatentCells::Cell& cell = cells_->cells[index];
  Vector step = cells_->termSpreads;
  for (size_t j = 0; j < step.size(); ++j) step[j] *= std::popcount(index & j) % 2 == 0 ? 1 : -1;
  for (TailPowers& ofGenotype : tails)
    ofGenotype = {added({}, 0.5, ofGenotype[0]), added({}, 0.5, ofGenotype[1])};
  for (const double side : {-1, 1}) {
    Vector terms = cell.terms;
    addScaled(terms, side, step);
    sample.add(cell.summary, tails, std::move(terms));
  }
}

CellSample LatentSample::under(const LatentEffect& effect, const Population& population,
                               size_t bandSteps) const {
  const bool isTraitFixed = descriptorOf(pair_.design).hasThresholds && !ranksByResidual(pair_.design) &&
                            cells_->cells.size() > 1 && population.latentScale().isProbit();
  const std::optional<MovedCuts> cuts =
      isTraitFixed ? std::optional(MovedCuts(*cells_, effect, population)) : std::nullopt;
  CellSample sample(pair_);
  for (size_t c = 0; c < thresholds_.size(); ++c) {
    const LatentCells::Cell& cell = cells_->cells[c];
    const size_t group = population.frequencyOfGroup[cell.summary.group];
    const auto below = [&](size_t step) {
      return cuts ? effect.below(group, cuts->residualAt(cell.place, step)) : effect.belowStep(group, step);
    };
    const Chances chances = [&](const LatentCells::Point& point) {
      const LatentEffect::Law from = below(point.firstStep);
      LatentEffect::Law law = below(point.endStep);
      for (size_t g = 0; g < law.size(); ++g) law[g] = cell.summary.people * (law[g] - from[g]);
      return law;
    };
    if (pair_.test != TestKind::Robust) {
      PowerModel::Cell summary = cell.summary;
      summary.thresholds = thresholds_[c];
      sample.add(summary, integrate(cell.firstPoint, cell.endPoint, chances), {1, summary.fitted});
      continue;
    }
    const auto bandOf = [&](size_t k) { return cells_->points[k].firstStep / bandSteps; };
    for (size_t first = cell.firstPoint, end = first; first < cell.endPoint; first = end) {
      while (end < cell.endPoint && bandOf(end) == bandOf(first)) ++end;
      const GenotypeTails tails = integrate(first, end, chances);
      if (std::ranges::any_of(tails, [](const TailPowers& own) { return own[0][0] + own[1][0] > 0; }))
        addHalves(c, tails, sample);
    }
  }
  sample.fit(population);
  return sample;
}

Statistic LatentSample::statistic(const LatentEffect& effect, const Population& population) const {
  // Within a band of the latent residual, everyone is taken to have one law of the genotype.
  constexpr size_t kBands = 16;
  Statistic result =
      under(effect, population, LatentScale::kSteps / kBands).statistic(isExtreme(pair_.design), population);
  result.lostDegrees *= costOfTerm(population);
  return result;
}

// A covariate costs the cohort one person. The cohort's scores are orthogonal to it, so adjusting again in
// the sample costs only as far as the sample leaves their squares out. The optimal design keeps them
// orthogonal.
double LatentSample::costOfTerm(const Population& population) const {
  double people = 0;
  double squares = 0;
  double leftOut = 0;
  for (size_t k = 0; k < taken_.size(); ++k) {
    const LatentCells::Point& point = cells_->points[k];
    people += point.people * sum(taken_[k]);
    squares += point.people * square(point.score);
    leftOut += point.people * square(point.score) * (1 - sum(taken_[k]));
  }
  const bool isBalanced = descriptorOf(pair_.design).powerAs != pair_.design;
  return people / real(population.cohort->size()) + (isBalanced ? 0 : leftOut / squares);
}

Information LatentSample::information(const Population& population) const {
  constexpr double kSmallEffect = 0.02;
  const LatentEffect effect(population.frequencyGroups({0.5}), kSmallEffect);
  return under(effect, population, LatentScale::kSteps)
      .information(kSmallEffect * population.latentScale().unit(), population);
}

}  // namespace tailwise
