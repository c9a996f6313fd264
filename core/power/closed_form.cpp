// A test's score is Σ g·r(z) over the selected people. An allele shifts the residual z by β, and integrating
// by parts gives the score's mean without assuming normality: β·V·[Σ r′ + N·(r(u)f(u) − r(l)f(l))].
#include "core/power/closed_form.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

using Cell = PowerModel::Cell;
using Moments = ResidualLaw::Moments;

/// A cell's selected tails, with everything scaled by its people.
struct Part {
  Cell cell;
  Moments lower;
  Moments upper;
  double lowerDensity = 0;
  double upperDensity = 0;

  Part(const Cell& source, const ResidualLaw& law)
      : cell(source),
        lower(law.below(source.thresholds.lower) * source.people),
        upper(law.above(source.thresholds.upper) * source.people),
        lowerDensity(law.density(source.thresholds.lower) * source.people),
        upperDensity(law.density(source.thresholds.upper) * source.people) {}

  Moments both() const { return lower + upper; }

  /// For the score r = z − centre.
  Information::Group linearScore(double centre) const {
    double slope = both().mass;
    if (std::isfinite(cell.thresholds.upper)) slope += (cell.thresholds.upper - centre) * upperDensity;
    if (std::isfinite(cell.thresholds.lower)) slope -= (cell.thresholds.lower - centre) * lowerDensity;
    return {both().mass, slope, both().around(centre), both().around(centre)};
  }
};

using Groups = std::vector<Information::Group>;  // One for each part.

Groups centredScores(const std::vector<Part>& parts, size_t groups, bool byGroup) {
  std::vector<Moments> totals(groups);
  for (const Part& part : parts)
    totals[byGroup ? part.cell.group : 0] = totals[byGroup ? part.cell.group : 0] + part.both();
  Groups scores;
  for (const Part& part : parts) {
    const Moments& total = totals[byGroup ? part.cell.group : 0];
    scores.push_back(part.linearScore(total.first / total.mass));
  }
  return scores;
}

/// An intercept and the fitted value, twice for each part.
Matrix doubledDesign(const std::vector<Part>& parts, bool usesFitted) {
  Matrix design(2 * parts.size(), usesFitted ? 2 : 1, 1);
  for (size_t k = 0; usesFitted && k < design.rows(); ++k) design(k, 1) = parts[k / 2].cell.fitted;
  return Basis(design).q;
}

/// Two points per part, with its mean and variance, give the truncated-normal fit all that it uses.
Groups truncatedScores(const std::vector<Part>& parts, bool usesFitted, double sigma) {
  TruncatedSample sample;
  for (const Part& part : parts) {
    const Moments both = part.both();
    const double centre = both.first / both.mass;
    for (const double side : {-1, 1}) {
      sample.outcome.push_back(centre + side * std::sqrt(std::max(0.0, both.around(centre) / both.mass)));
      sample.lower.push_back(part.cell.thresholds.lower);
      sample.upper.push_back(part.cell.thresholds.upper);
      sample.weights.push_back(both.mass / 2);
    }
  }
  const TruncatedFit fit =
      fitTruncatedNormal(doubledDesign(parts, usesFitted), sample, Vector(sample.outcome.size()), sigma);
  Groups scores;
  for (size_t k = 0; fit.status == FitStatus::Converged && k < parts.size(); ++k) {
    scores.push_back(parts[k].linearScore(sample.outcome[2 * k] - fit.residuals[2 * k]));
    scores.back().assumed = scores.back().people * fit.a[2 * k] * square(fit.sigma);
  }
  return scores;
}

Groups binaryScores(const std::vector<Part>& parts, bool usesFitted) {
  Vector status;
  Vector weights;
  for (const Part& part : parts) {
    status.insert(status.end(), {0, 1});
    weights.insert(weights.end(), {std::max(0.0, part.lower.mass), std::max(0.0, part.upper.mass)});
  }
  const LogisticFit fit = fitLogistic(doubledDesign(parts, usesFitted), status, weights);
  Groups scores;
  for (size_t k = 0; fit.status == FitStatus::Converged && k < parts.size(); ++k) {
    const Part& part = parts[k];
    const double upper = fit.probabilities[2 * k];
    scores.push_back({part.both().mass, (1 - upper) * part.upperDensity + upper * part.lowerDensity,
                      part.upper.mass * square(1 - upper) + part.lower.mass * square(upper),
                      part.both().mass * upper * (1 - upper)});
  }
  return scores;
}

/// The information summed over the groups, each with its genotype variance.
Information::Group totalOf(const Information& information, const Vector& maf) {
  if (maf.empty()) throw UsageError(say("Give the allele frequency (--maf)."));
  if (information.groups.empty()) return {0, kNoValue, kNoValue, kNoValue};
  Information::Group total;
  double unweighted = 0;
  double copies = 0;
  double squares = 0;
  for (size_t j = 0; j < information.groups.size(); ++j) {
    const Information::Group& group = information.groups[j];
    const double frequency = maf[std::min(j, maf.size() - 1)];
    const double variance = 2 * frequency * (1 - frequency);
    total = {total.people + group.people, total.slope + variance * group.slope,
             total.variance + variance * group.variance, total.assumed + variance * group.assumed};
    unweighted += group.assumed;
    copies += group.people * 2 * frequency;
    squares += group.people * (variance + square(2 * frequency));
  }
  if (information.poolsGroups)
    total.assumed = unweighted * (squares / total.people - square(copies / total.people));
  return total;
}

}  // namespace

double Information::people() const {
  double total = 0;
  for (const Group& group : groups) total += group.people;
  return total;
}

Information Information::scaled(double factor) const {
  Information larger = *this;
  for (Group& group : larger.groups)
    group = {group.people * factor, group.slope * factor, group.variance * factor, group.assumed * factor};
  return larger;
}

Information PowerModel::information(DesignTest pair, TailCounts counts) const {
  const bool isBinary = pair.test == TestKind::Binary;
  if (isBinary && isExtreme(pair.design) && (counts.lower == 0 || counts.upper == 0)) return {};
  std::vector<Cell> cells = select(pair.design, counts);
  if (!isBinary) cells.insert(cells.end(), genotyped_.begin(), genotyped_.end());
  std::vector<Part> parts;
  for (const Cell& cell : cells) {
    const Part part(cell, laws_[cell.law]);
    if (part.both().mass > 1e-7 * cell.people) parts.push_back(part);
  }
  if (parts.empty()) return {};
  const bool usesFitted = pair.design != DesignKind::ZExtreme;
  Groups scores;
  if (isBinary) {
    scores = binaryScores(parts, usesFitted);
  } else if (pair.test == TestKind::CompleteCase) {
    scores = truncatedScores(parts, usesFitted, population_.sigma());
  } else {
    scores = centredScores(parts, population_.frequencyOfGroup.size(), pair.test == TestKind::AllCase);
  }
  Information result{{}, pair.test == TestKind::Residual || (isBinary && !usesFitted)};
  for (size_t k = 0; k < scores.size(); ++k) {
    const size_t j = population_.frequencyOfGroup[parts[k].cell.group];
    result.groups.resize(std::max(result.groups.size(), j + 1));
    Information::Group& group = result.groups[j];
    group = {group.people + scores[k].people, group.slope + scores[k].slope,
             group.variance + scores[k].variance, group.assumed + scores[k].assumed};
  }
  return result;
}

double PowerModel::genotypeVariance(const EffectSpec& effect) const {
  return totalOf(everyone_, effect.maf).slope / everyone_.people();
}

double PowerModel::markerEffect(const EffectSpec& effect) const {
  if (!effect.beta && !effect.varianceExplained)
    throw UsageError(say("Give the effect (--beta or --variance-explained)."));
  const double causal =
      effect.beta ? *effect.beta
                  : population_.sigma() * std::sqrt(*effect.varianceExplained / genotypeVariance(effect));
  return causal * std::sqrt(effect.r2);
}

double PowerModel::power(const Information& information, const EffectSpec& effect) const {
  const Information::Group total = totalOf(information, effect.maf);
  return normalPower(markerEffect(effect) * total.slope / std::sqrt(total.assumed),
                     std::sqrt(total.variance / total.assumed), effect.alpha);
}

double PowerModel::standardError(const Information& information, const EffectSpec& effect) const {
  const Information::Group total = totalOf(information, effect.maf);
  return std::sqrt(total.variance) / std::abs(total.slope);
}

double PowerModel::equivalentRandom(const Information& information, const EffectSpec& effect) const {
  const Information::Group total = totalOf(information, effect.maf);
  const Information::Group full = totalOf(everyone_, effect.maf);
  return full.people * (square(total.slope) / total.assumed) / (square(full.slope) / full.assumed);
}

Notes PowerModel::caveats(const Information& information, const EffectSpec& effect) const {
  constexpr double kLargeShare = 0.02;
  constexpr double kFewCopies = 50;
  Notes notes;
  const double shift = std::abs(markerEffect(effect)) / population_.sigma();
  if (square(shift) * genotypeVariance(effect) > kLargeShare || shift > 0.5) {
    notes.warn(
        say("The closed form assumes a small effect, and this one is large. Check it by simulation "
            "(--simulate)."));
  }
  double rarest = 0.5;
  for (const double frequency : effect.maf) rarest = std::min({rarest, frequency, 1 - frequency});
  if (const double copies = 2 * rarest * information.people(); copies < kFewCopies && copies > 0) {
    notes.warn(
        say("The closed form assumes many carriers, but only about %1 are expected. Check it by simulation "
            "(--simulate).",
            std::round(copies)));
  }
  return notes;
}

}  // namespace tailwise
