#include "core/effects/genotype_law.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/numerics/column_kernels.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

/// Keeps θ finite for a category without carriers, and is otherwise too weak to matter.
constexpr double kFrequencyRidge = 0.01;

void normalizeRows(Matrix& chances) {
  Vector totals(chances.rows(), 1e-300);
  for (size_t k = 0; k < chances.columns(); ++k) addScaled(totals, 1, chances.column(k));
  for (double& total : totals) total = 1 / total;
  for (size_t k = 0; k < chances.columns(); ++k)
    kernels::multiplyRows(chances.column(k), chances.column(k).data(), totals.data());
}

/// Of the points, for each row of probabilities.
Vector variancesAbout(const Matrix& chances, Values points, Values means) {
  Vector variances(means.size());
  for (size_t k = 0; k < points.size(); ++k) {
    const double point = points[k];
    const Values own = chances.column(k);
    for (size_t i = 0; i < own.size(); ++i) variances[i] += own[i] * square(point - means[i]);
  }
  return variances;
}

Vector times(Values left, Values right) {
  Vector product(left.size());
  kernels::multiplyRows(product, left.data(), right.data());
  return product;
}

}  // namespace

EffectSample::EffectSample(std::shared_ptr<const TraitLaw> trait, const Matrix& covariates)
    : law(std::move(trait)), modifiers(covariates.rows(), 1, 1), weights(covariates.rows(), 1) {
  const Basis basis(covariates);
  terms = Matrix(covariates.rows(), basis.q.columns() - 1);
  for (size_t j = 0; j < terms.columns(); ++j)
    addScaled(terms.column(j), std::sqrt(real(terms.rows())), basis.q.column(j + 1));
}

Instruments Instruments::plain(Matrix scores) {
  const Vector ones(scores.columns(), 1);
  return {std::move(scores), ones, ones};
}

GenotypeLaw::GenotypeLaw(const EffectSample& sample, Values values, std::span<const char> haploids)
    : sample_(sample),
      trait_(sample.law->copy()),
      weights_(sample.weights),
      ploidy_(haploids.begin(), haploids.end()),
      columns_(kernels::columnsOf(sample.terms)) {
  findPoints(values);
  // With no more carriers than terms, each would be explained by a frequency of their own.
  Indices counts(centred_.size());
  for (size_t i = 0; i < codes_.size(); ++i) counts[codes_[i]] += weights_[i] > 0 ? 1 : 0;
  if (std::reduce(counts.begin(), counts.end()) - std::ranges::max(counts) <= columns_.size())
    columns_.clear();
  if (!ploidy_.empty()) columns_.push_back(ploidy_.data());
  for (const double* driver : kernels::columnsOf(sample.drivers)) columns_.push_back(driver);
  fitted_.resize(fitted_.size() + columns_.size());
  nudge_.resize(fitted_.size());
  trial_.effects.resize(values.size());
  if (!sample.classes.empty()) ofClasses_ = Matrix(std::ranges::max(sample.classes) + 1, centred_.size(), 1);
  assume(fitted_);
}

// Dosages and other measurements are put into narrow classes, each at its mean.
void GenotypeLaw::findPoints(Values values) {
  constexpr size_t kIntervals = 8;
  double least = kInfinity;
  double most = -kInfinity;
  for (const double value : values) {
    least = value < least ? value : least;
    most = value > most ? value : most;
  }
  const double factor = kIntervals / (most - least);
  Vector totals(kIntervals + 1);
  Vector counts(kIntervals + 1);
  codes_.resize(values.size());
  for (size_t i = 0; i < values.size(); ++i) {
    if (std::isnan(values[i])) {
      weights_[i] = 0;
      continue;
    }
    codes_[i] = nearestCount((values[i] - least) * factor);
    totals[codes_[i]] += weights_[i] * values[i];
    counts[codes_[i]] += weights_[i];
  }
  Indices pointOf(counts.size());
  for (size_t k = 0; k < counts.size(); ++k) {
    if (counts[k] == 0) continue;
    pointOf[k] = centred_.size();
    trial_.points.push_back(totals[k] / counts[k]);
    centred_.push_back(trial_.points.back() - sum(totals) / sum(counts));
    if (k > 0) fitted_.push_back(std::log(counts[k] / counts[0]));
  }
  for (size_t& code : codes_) code = pointOf[code];
}

// A driver tilts the points within the sample. Over the cohort, that leaves a factor as for a normal one.
Matrix GenotypeLaw::tilted(const Vector& parameters, bool isPrior) const {
  const size_t first = centred_.size() - 1;
  const size_t used = columns_.size() - (isPrior ? sample_.drivers.columns() : 0);
  const Values slopes = Values(parameters).subspan(first);
  Vector tilts(codes_.size());
  kernels::addColumns(tilts, {columns_.data(), columns_.data() + used}, slopes);
  const double spread = dot(slopes.subspan(used), slopes.subspan(used));
  Matrix chances(codes_.size(), centred_.size());
  for (size_t k = 0; k < centred_.size(); ++k) {
    std::ranges::fill(chances.column(k), (k == 0 ? 0 : parameters[k - 1]) + spread * square(centred_[k]) / 2);
    addScaled(chances.column(k), centred_[k], tilts);
  }
  kernels::exponentiate(chances.values());
  for (size_t k = 0; k < centred_.size(); ++k) {
    for (size_t i = 0; i < sample_.classes.size(); ++i) chances(i, k) *= ofClasses_(sample_.classes[i], k);
    for (size_t i = 0; trial_.points[k] == 1 && i < ploidy_.size(); ++i)
      chances(i, k) *= ploidy_[i] > 0 && codes_[i] != k ? 0 : 1;
  }
  return chances;
}

void GenotypeLaw::assume(const Vector& parameters) {
  assumed_ = parameters;
  normalizeRows(trial_.priors = tilted(parameters, true));
  trial_.means = multiply(trial_.priors, trial_.points);
  trial_.variance = mean(variancesAbout(trial_.priors, trial_.points, trial_.means));
  trial_.shares.resize(centred_.size());
  for (size_t k = 0; k < centred_.size(); ++k) trial_.shares[k] = mean(trial_.priors.column(k));
}

/// The covariance of Σ factor · genotype with the unweighted score of each parameter.
Vector GenotypeLaw::crossWith(Values factors) const {
  Vector cross;
  const Vector atMeans = times(factors, means_);
  const Matrix sums = kernels::crossColumns(kernels::columnsOf(probabilities_),
                                            {factors.data(), atMeans.data()}, means_.size());
  for (size_t k = 1; k < centred_.size(); ++k) cross.push_back(centred_[k] * sums(k, 0) - sums(k, 1));
  const Vector weighted = times(factors, variances_);
  const Matrix ofTerms = kernels::crossColumns(columns_, {weighted.data()}, means_.size());
  cross.insert(cross.end(), ofTerms.values().begin(), ofTerms.values().end());
  return cross;
}

/// The probabilities, the gradient and the information at the fitted parameters.
void GenotypeLaw::update() {
  const size_t people = codes_.size();
  const size_t first = centred_.size() - 1;
  probabilities_ = tilted(fitted_, false);
  kernels::multiplyRows(probabilities_.values(), probabilities_.values().data(),
                        likelihoods_.values().data());
  normalizeRows(probabilities_);
  means_ = multiply(probabilities_, centred_);
  variances_ = variancesAbout(probabilities_, centred_, means_);

  gradient_ = nudge_;
  Matrix right(people, first + 1);
  const std::span<double> misses = right.column(first);
  for (size_t i = 0; i < people; ++i) {
    misses[i] = weights_[i] * (centred_[codes_[i]] - means_[i]);
    if (codes_[i] > 0) gradient_[codes_[i] - 1] += weights_[i];
  }
  information_ = Matrix(fitted_.size(), fitted_.size());
  for (size_t k = 0; k < first; ++k) {
    const std::span<double> own = right.column(k);
    kernels::multiplyRows(own, weights_.data(), probabilities_.column(k + 1).data());
    const Matrix shared = kernels::crossColumns(kernels::columnsOf(probabilities_), {own.data()}, people);
    for (size_t l = 0; l < first; ++l) information_(l, k) = -shared(l + 1, 0);
    information_(k, k) += sum(shared.values()) + 1e-9;
    gradient_[k] -= sum(shared.values());
    const double point = centred_[k + 1];
    for (size_t i = 0; i < people; ++i) own[i] *= point - means_[i];
  }
  const Matrix cross = kernels::crossColumns(columns_, kernels::columnsOf(right), people);
  const Vector curvatures = times(weights_, variances_);
  for (size_t j = 0; j < columns_.size(); ++j) {
    gradient_[first + j] += cross(j, first) - kFrequencyRidge * fitted_[first + j];
    for (size_t k = 0; k < first; ++k) information_(first + j, k) = information_(k, first + j) = cross(j, k);
    kernels::multiplyRows(misses, curvatures.data(), columns_[j]);
    const Matrix row =
        kernels::crossColumns({columns_.data(), columns_.data() + j + 1}, {misses.data()}, people);
    for (size_t l = 0; l <= j; ++l)
      information_(first + j, first + l) = information_(first + l, first + j) = row(l, 0);
    information_(first + j, first + j) += kFrequencyRidge;
  }
  factor_ = Cholesky::of(information_);
}

// The sums are orthogonal to the parameters, so the last step needs no new probabilities.
void GenotypeLaw::maximize() {
  constexpr int kMostSteps = 60;
  constexpr double kLongestStep = 1.5;
  constexpr double kTolerance = 0.2;  // The squared length of the last step, in standard errors.
  for (int iteration = 0; iteration < kMostSteps; ++iteration) {
    update();
    if (!factor_) return;
    const Vector step = factor_->solve(gradient_);
    const double longest = std::max(std::ranges::max(step), -std::ranges::min(step));
    addScaled(fitted_, std::min(1.0, kLongestStep / longest), step);
    if (dot(step, gradient_) < kTolerance) return;
  }
}

/// One step of proportional fitting. Returns Pearson's χ² before it.
double GenotypeLaw::matchClasses() {
  if (sample_.classes.empty()) return 0;
  update();
  // One more person in each cell keeps an empty one from vanishing.
  Matrix observed(ofClasses_.rows(), ofClasses_.columns(), 1);
  Matrix expected = ofClasses_;
  for (size_t i = 0; i < codes_.size(); ++i) {
    observed(sample_.classes[i], codes_[i]) += weights_[i];
    for (size_t k = 0; k < centred_.size(); ++k)
      expected(sample_.classes[i], k) += weights_[i] * probabilities_(i, k);
  }
  double misfit = 0;
  for (size_t j = 0; j < observed.values().size(); ++j) {
    misfit += square(observed.values()[j] - expected.values()[j]) / expected.values()[j];
    ofClasses_.values()[j] *= observed.values()[j] / expected.values()[j];
  }
  return misfit;
}

double GenotypeLaw::strength() const {
  return trial_.variance * square(trial_.typicalEffect()) * trait_->information();
}

// The trait's law depends on the allele's frequency, and that on the law. Aitken's factor damps the rounds.
void GenotypeLaw::settle() {
  constexpr int kMostRounds = 40;
  constexpr double kTolerance = 2e-3;
  double relaxation = 1;
  Vector last;
  assume(fitted_);
  for (int round = 0; round < kMostRounds; ++round) {
    trait_->weigh(trial_, likelihoods_);
    maximize();
    for (int step = 0; step < kMostRounds && matchClasses() > 0.3; ++step) maximize();
    Vector change = fitted_;
    addScaled(change, -1, assumed_);
    const Vector weighted = multiply(information_, change);
    const double reach = std::min(1.0, 2 * strength());
    if (!factor_ || square(reach) * dot(change, weighted) < kTolerance) return;
    if (!last.empty()) {
      Vector turn = change;
      addScaled(turn, -1, last);
      const Vector weightedTurn = multiply(information_, turn);
      relaxation = std::clamp(-relaxation * dot(last, weightedTurn) / dot(turn, weightedTurn), 0.05, 1.5);
    }
    Vector next = assumed_;
    addScaled(next, round == 0 ? relaxation = 1 / (1 + reach) : relaxation, last = change);
    assume(next);
  }
}

/// For each person and point: what it would add to the sum, beyond what the parameters take up.
Matrix GenotypeLaw::deviationsOf(Values scores) const {
  const size_t first = centred_.size() - 1;
  Vector own(scores.begin(), scores.end());
  for (size_t i = 0; i < own.size(); ++i) own[i] = weights_[i] > 0 ? own[i] : 0;
  const Vector taken = factor_->solve(crossWith(own));
  Vector ofTerms(own.size());
  kernels::addColumns(ofTerms, columns_, Values(taken).subspan(first));
  addScaled(own, -1, times(ofTerms, weights_));
  Matrix deviations(own.size(), centred_.size());
  Vector centres(own.size());
  for (size_t k = 0; k < centred_.size(); ++k) {
    addScaled(deviations.column(k), centred_[k], own);
    if (k > 0) addScaled(deviations.column(k), -taken[k - 1], weights_);
    addScaled(centres, 1, times(deviations.column(k), probabilities_.column(k)));
  }
  for (size_t k = 0; k < centred_.size(); ++k) addScaled(deviations.column(k), -1, centres);
  return deviations;
}

GenotypeLaw::Sums GenotypeLaw::sumsAt(Values effects, const Instruments& instruments) {
  trial_.effects = multiply(sample_.modifiers, effects);
  settle();
  const size_t count = instruments.scores.columns();
  if (!factor_) return {Vector(count, kNoValue), Matrix(count, count, kNoValue)};
  Sums sums{Vector(count), Matrix(count, count)};
  std::vector<Matrix> deviations;
  Vector factors;
  for (size_t j = 0; j < count; ++j) {
    const Matrix& own = deviations.emplace_back(deviationsOf(instruments.scores.column(j)));
    for (size_t i = 0; i < codes_.size(); ++i) sums.u[j] += own(i, codes_[i]);
    const Vector weighted = times(own.values(), probabilities_.values());
    // Relatives tilt the genotypes as if each log likelihood were multiplied by the factor.
    for (size_t at = 0; instruments.slopeFactors[j] != 1 && at < weighted.size(); ++at)
      sums.u[j] +=
          (1 - instruments.slopeFactors[j]) * weighted[at] * std::log(likelihoods_.values()[at] + 1e-300);
    factors.push_back(std::sqrt(instruments.varianceFactors[j]));
    for (size_t l = 0; l <= j; ++l)
      sums.covariance(j, l) = sums.covariance(l, j) =
          dot(weighted, deviations[l].values()) * factors[j] * factors[l];
    if (j == 0)
      sums.skewness =
          dot(times(weighted, own.values()), own.values()) / std::pow(dot(weighted, own.values()), 1.5);
  }
  return sums;
}

Matrix GenotypeLaw::furtherCovariance(const Instruments& instruments) {
  constexpr double kNegligibleStrength = 0.003;
  constexpr double kNotableStrength = 0.05;
  constexpr double kNudge = 0.5;  // In standard deviations of the counts.
  const size_t count = instruments.scores.columns();
  if (!factor_ || strength() < kNegligibleStrength) return {count, count};
  const auto sumOf = [this](const Matrix& deviations) {
    double total = 0;
    for (size_t i = 0; i < codes_.size(); ++i) total += deviations(i, codes_[i]);
    return total;
  };
  Matrix moves;
  Vector sums;
  for (size_t j = 0; j < count; ++j) {
    Matrix deviations = deviationsOf(instruments.scores.column(j));
    sums.push_back(sumOf(deviations));
    kernels::multiplyRows(deviations.values(), deviations.values().data(), probabilities_.values().data());
    moves.appendColumn(trait_->sensitivities(deviations));
  }
  moves = moves.transposed();
  if (strength() < kNotableStrength) return moves.columns() > 0 ? outerSquare(moves) : Matrix(count, count);

  // The counts give the genotype's variance, and so how much of the trait's is left.
  const Indices points = allIndices(centred_.size() - 1);
  const EigenSystem counts =
      symmetricEigenSystem(information_.selectRows(points).selectColumns(points), true);
  const Vector start = fitted_;
  for (size_t e = points.size() - std::min<size_t>(2, points.size()); e < points.size(); ++e) {
    for (const size_t k : points) nudge_[k] = kNudge * std::sqrt(counts.values[e]) * counts.vectors(k, e);
    settle();
    Vector own(count);
    for (size_t j = 0; factor_ && j < count; ++j)
      own[j] = (sumOf(deviationsOf(instruments.scores.column(j))) - sums[j]) / kNudge;
    moves.appendColumn(own);
    fitted_ = start;
  }
  std::ranges::fill(nudge_, 0);
  settle();
  return outerSquare(moves);
}

}  // namespace tailwise
