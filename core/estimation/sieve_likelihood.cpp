#include "core/estimation/sieve_likelihood.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace tailwise {
namespace {

/// Short enough to inline, which matters for the three points of a genotype.
inline double sumOfProducts(const double* left, const double* right, size_t count) {
  if (count > 16) return dot({left, count}, {right, count});
  double total = 0;
  for (size_t k = 0; k < count; ++k) total += left[k] * right[k];
  return total;
}

}  // namespace

SieveLikelihood::SieveLikelihood(const SieveModel& model, const SieveSupport& support,
                                 const SieveBasis& basis, const Flags& heldOut)
    : model_(model),
      support_(support),
      basis_(basis),
      heldOut_(heldOut),
      expensive_(support.points.rows() - 1) {
  size_t slots = 0;
  for (const SieveEquation& equation : model.equations) {
    equations_.push_back({&equation, slotOf_.size(), slots});
    slotOf_.resize(slotOf_.size() + equation.covariates.rows(), slots);
    for (size_t e = 1; e <= expensive_; ++e) slotOf_.push_back(slots + e);
    for (size_t e = 1; e <= expensive_; ++e)
      slotOf_.resize(slotOf_.size() + model.modifiers.rows() - 1, slots + e);
    slots += expensive_ + 1;
    if (!equation.isLogistic) slotOf_.push_back(slots++);
  }
  size_t most = 1;
  for (const SieveSupport::Local& local : support.locals) most = std::max(most, local.entries.size());
  multipliers_.assign(slotOf_.size(), 1);
  priors_ = entryPriors_ = logDensities_ = posteriors_ = predictors_ = weighted_ = Vector(most);
  residuals_ = curvatures_ = Matrix(most, equations_.size());
  scores_ = Matrix(most, slots);
  meanScore_.resize(slots);
  moments_ = Matrix(slots, slots);
}

Vector SieveLikelihood::start() const {
  Vector parameters;
  for (const SieveEquation& equation : model_.equations) {
    parameters.insert(parameters.end(), equation.startCoefficients.begin(), equation.startCoefficients.end());
    parameters.resize(parameters.size() + expensive_ * model_.modifiers.rows());
    if (!equation.isLogistic) parameters.push_back(std::log(equation.startSigma));
  }
  return parameters;
}

void SieveLikelihood::setScales(const Vector& parameters) {
  for (Equation& equation : equations_) {
    if (equation.data->isLogistic) continue;
    equation.logSigma = parameters[equation.firstParameter + equation.data->covariates.rows() +
                                   expensive_ * model_.modifiers.rows()];
    equation.precision = std::exp(-2 * equation.logSigma);
  }
}

void SieveLikelihood::addLogDensities(const Equation& equation, size_t person, const Vector& parameters,
                                      const Matrix& points) {
  const size_t count = points.rows();
  const Values covariates = equation.data->covariates.column(person);
  const Values modifiers = model_.modifiers.column(person).subspan(1);
  size_t at = equation.firstParameter;
  double base = 0;
  for (const double value : covariates) {
    base += value * parameters[at];
    multipliers_[at++] = value;
  }
  std::fill_n(predictors_.begin(), count, base);
  size_t product = at + expensive_;
  for (size_t e = 1; e <= expensive_; ++e) {
    double slope = parameters[at++];
    for (const double value : modifiers) {
      slope += value * parameters[product];
      multipliers_[product++] = value;
    }
    for (size_t k = 0; k < count; ++k) predictors_[k] += slope * points(k, e);
  }

  const auto index = static_cast<size_t>(&equation - equations_.data());
  double* residuals = residuals_.column(index).data();
  double* curvatures = curvatures_.column(index).data();
  const double outcome = equation.data->outcome[person];
  const bool isKnown = !std::isnan(outcome);
  if (equation.data->isLogistic) {
    for (size_t k = 0; k < count; ++k) {
      const double probability = logistic(predictors_[k]);
      residuals[k] = outcome - probability;
      curvatures[k] = probability * (1 - probability);
      logDensities_[k] += outcome * predictors_[k] - softPlus(predictors_[k]);
    }
    return;
  }
  double* sigmaScores = scores_.column(equation.firstSlot + expensive_ + 1).data();
  for (size_t k = 0; k < count; ++k) {
    const double difference = isKnown ? outcome - predictors_[k] : 0;
    residuals[k] = difference * equation.precision;
    curvatures[k] = isKnown ? equation.precision : 0;
    sigmaScores[k] = isKnown ? difference * residuals[k] - 1 : 0;
    logDensities_[k] -= isKnown ? equation.logSigma + 0.5 * difference * residuals[k] : 0;
  }
}

void SieveLikelihood::loadPriors(const SieveSupport::Local& local, Values basisValues,
                                 const Vector& probabilities) {
  std::fill_n(priors_.begin(), local.points.size(), 0);
  for (size_t e = 0; e < local.entries.size(); ++e) {
    const SieveSupport::Local::Entry& entry = local.entries[e];
    priors_[entry.point] += entryPriors_[e] = basisValues[entry.function] * probabilities[entry.parameter];
  }
}

// Returns the person's log-likelihood, and leaves the posterior of each point.
double SieveLikelihood::weighPoints(size_t person, const Vector& parameters, const Matrix& points) {
  const size_t count = points.rows();
  std::fill_n(logDensities_.begin(), count, 0);
  for (const Equation& equation : equations_) addLogDensities(equation, person, parameters, points);
  const double largest = *std::max_element(logDensities_.data(), logDensities_.data() + count);
  double total = 0;
  for (size_t k = 0; k < count; ++k)
    total += posteriors_[k] = priors_[k] * std::exp(logDensities_[k] - largest);
  const double factor = 1 / total;
  for (size_t k = 0; k < count; ++k) posteriors_[k] *= factor;
  return largest + std::log(total);
}

// Louis's identity in slots: the expected complete-data information minus the variance of the score. The
// scores are left centred.
void SieveLikelihood::takeMoments(const Matrix& points) {
  const size_t count = points.rows();
  for (size_t index = 0; index < equations_.size(); ++index) {
    for (size_t e = 0; e <= expensive_; ++e) {
      for (size_t k = 0; k < count; ++k)
        scores_(k, equations_[index].firstSlot + e) = residuals_(k, index) * points(k, e);
    }
  }
  for (size_t a = 0; a < meanScore_.size(); ++a) {
    double* score = scores_.column(a).data();
    const double centre = meanScore_[a] = sumOfProducts(posteriors_.data(), score, count);
    for (size_t k = 0; k < count; ++k) weighted_[k] = posteriors_[k] * (score[k] -= centre);
    for (size_t b = 0; b <= a; ++b)
      moments_(b, a) = -sumOfProducts(weighted_.data(), scores_.column(b).data(), count);
  }
  for (size_t index = 0; index < equations_.size(); ++index) {
    const size_t first = equations_[index].firstSlot;
    for (size_t e = 0; e <= expensive_; ++e) {
      for (size_t k = 0; k < count; ++k) weighted_[k] = posteriors_[k] * curvatures_(k, index) * points(k, e);
      for (size_t f = 0; f <= e; ++f)
        moments_(first + f, first + e) += sumOfProducts(weighted_.data(), points.column(f).data(), count);
    }
    if (equations_[index].data->isLogistic || curvatures_(0, index) == 0) continue;
    const size_t sigma = first + expensive_ + 1;
    for (size_t slot = first; slot <= sigma; ++slot)
      moments_(slot, sigma) += 2 * (meanScore_[slot] + (slot == sigma ? 1 : 0));
  }
}

void SieveLikelihood::storePerson(const SieveSupport::Local& local, bool isSeen, Batch& batch) const {
  const size_t row = batch.filled++;
  const size_t slots = meanScore_.size();
  for (size_t a = 0; a < multipliers_.size(); ++a) batch.multipliers(row, a) = multipliers_[a];
  for (size_t a = 0; a < slots; ++a) {
    batch.means(row, a) = meanScore_[a];
    for (size_t b = 0; b <= a; ++b) batch.moments(row, a * slots + b) = moments_(b, a);
  }
  for (size_t e = 0; e < local.entries.size(); ++e) {
    const size_t point = local.entries[e].point;
    const double share = batch.shares(e, row) =
        isSeen ? 0 : posteriors_[point] * entryPriors_[e] / priors_[point];
    for (size_t a = 0; a < slots; ++a) batch.shifts(row, e * slots + a) = share * scores_(point, a);
  }
}

void SieveLikelihood::addBatch(const SieveSupport::Local& local, Batch& batch, Derivatives& result) const {
  const size_t count = std::exchange(batch.filled, 0);
  const size_t slots = meanScore_.size();
  Vector scaled(count);
  for (size_t a = 0; a < slotOf_.size(); ++a) {
    const double* multiplier = batch.multipliers.column(a).data();
    result.gradient[a] += sumOfProducts(multiplier, batch.means.column(slotOf_[a]).data(), count);
    for (size_t b = 0; b <= a; ++b) {
      if (b == 0 || slotOf_[b] != slotOf_[b - 1]) {
        const Values moment =
            batch.moments.column(std::max(slotOf_[a], slotOf_[b]) * slots + std::min(slotOf_[a], slotOf_[b]));
        for (size_t i = 0; i < count; ++i) scaled[i] = multiplier[i] * moment[i];
      }
      result.information(b, a) += sumOfProducts(scaled.data(), batch.multipliers.column(b).data(), count);
    }
    for (size_t e = 0; e < local.entries.size(); ++e) {
      result.crossInformation(a, local.entries[e].parameter) -=
          sumOfProducts(multiplier, batch.shifts.column(e * slots + slotOf_[a]).data(), count);
    }
  }
  const std::span<double> unused = batch.shares.values().subspan(count * local.entries.size());
  std::fill(unused.begin(), unused.end(), 0);
  const Vector totals = multiply(batch.shares, Vector(batch.shares.columns(), 1));
  const Matrix products = outerSquare(batch.shares);
  const size_t first = support_.components[local.component].first;
  Matrix& block = result.probabilityInformation[local.component];
  for (size_t e = 0; e < local.entries.size(); ++e) {
    result.probabilityGradient[local.entries[e].parameter] += totals[e];
    for (size_t f = 0; f < local.entries.size(); ++f)
      block(local.entries[f].parameter - first, local.entries[e].parameter - first) += products(f, e);
  }
}

Matrix SieveLikelihood::ownPoint(size_t person) const {
  return Matrix::fromColumn(support_.points.column(support_.pointOf[person])).transposed();
}

void SieveLikelihood::addPatch(size_t index, const Vector& parameters, const Vector& probabilities,
                               Derivatives& result, const Work& work) {
  constexpr size_t kBatch = 136;  // Not a power of two, whose columns would share cache sets.
  const SieveBasis::Patch& patch = basis_.patches[index];
  const SieveSupport::Local& local = support_.locals[index];
  const Matrix candidates = support_.points.selectColumns(local.points).transposed();
  const size_t slots = meanScore_.size();
  const size_t rows = std::min(kBatch, patch.people.size());
  Batch batch{Matrix(rows, slotOf_.size()), Matrix(rows, slots), Matrix(rows, slots * slots),
              Matrix(rows, local.entries.size() * slots), Matrix(local.entries.size(), rows)};
  for (size_t member = 0; member < patch.people.size(); ++member) {
    const size_t person = patch.people[member];
    if (!heldOut_.empty() && heldOut_[person] != 0) continue;
    const bool isSeen = support_.pointOf[person] != kNoIndex;
    const Matrix own = isSeen ? ownPoint(person) : Matrix();
    priors_[0] = 1;
    if (!isSeen) loadPriors(local, patch.values.column(member), probabilities);
    result.logLikelihood += weighPoints(person, parameters, isSeen ? own : candidates);
    takeMoments(isSeen ? own : candidates);
    storePerson(local, isSeen, batch);
    if (batch.filled < rows) continue;
    addBatch(local, batch, result);
    work.check();
  }
  if (batch.filled > 0) addBatch(local, batch, result);
}

SieveLikelihood::Derivatives SieveLikelihood::Derivatives::ofSeenPoints(const SieveSupport& support,
                                                                        const Vector& probabilities,
                                                                        size_t size) {
  Derivatives result{0, Vector(size), Matrix(size, size), support.counts, Matrix(size, probabilities.size())};
  for (const SieveSupport::Component& component : support.components) {
    Matrix& block = result.probabilityInformation.emplace_back(component.size, component.size);
    for (size_t k = 0; k < component.size; ++k) {
      block(k, k) = support.counts[component.first + k];
      result.logLikelihood += block(k, k) * std::log(probabilities[component.first + k]);
    }
  }
  return result;
}

void SieveLikelihood::Derivatives::mirrorInformation() {
  for (size_t a = 0; a < information.rows(); ++a) {
    for (size_t b = 0; b < a; ++b) information(a, b) = information(b, a);
  }
}

SieveLikelihood::Derivatives SieveLikelihood::at(const Vector& parameters, const Vector& probabilities,
                                                 const Work& work) {
  Derivatives result = Derivatives::ofSeenPoints(support_, probabilities, slotOf_.size());
  setScales(parameters);
  for (size_t index = 0; index < basis_.patches.size(); ++index)
    addPatch(index, parameters, probabilities, result, work);
  result.mirrorInformation();
  return result;
}

double SieveLikelihood::heldOutScore(const Vector& parameters, const Vector& probabilities,
                                     const Indices& classOf) {
  constexpr double kLeastChance = 0.005;
  setScales(parameters);
  double total = 0;
  for (size_t index = 0; index < basis_.patches.size(); ++index) {
    const SieveBasis::Patch& patch = basis_.patches[index];
    const SieveSupport::Local& local = support_.locals[index];
    const Matrix candidates = support_.points.selectColumns(local.points).transposed();
    for (size_t member = 0; member < patch.people.size(); ++member) {
      const size_t person = patch.people[member];
      if (heldOut_[person] == 0) continue;
      loadPriors(local, patch.values.column(member), probabilities);
      const size_t point = support_.pointOf[person];
      if (point != kNoIndex) {
        double chance = 0;
        for (size_t k = 0; k < local.points.size(); ++k)
          chance += classOf[local.points[k]] == classOf[point] ? priors_[k] : 0;
        priors_[0] = std::max(chance, kLeastChance);
      }
      total += point != kNoIndex ? weighPoints(person, parameters, ownPoint(person))
                                 : weighPoints(person, parameters, candidates);
    }
  }
  return total;
}

}  // namespace tailwise
