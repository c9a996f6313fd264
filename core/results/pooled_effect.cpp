#include "core/results/pooled_effect.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/distributions.h"
#include "core/table/files.h"

namespace tailwise {

// West's update, which gives Cochran's Q without cancellation.
void PooledEffect::add(double effect, double se) {
  const double own = 1 / square(se);
  const double difference = effect - beta;
  heterogeneity += own * weight / (own + weight) * square(difference);
  weight += own;
  beta += own / weight * difference;
  ++studies;
}

void PooledEffect::addTest(double effect, double se, double scoreSe, double chiSquare,
                           std::optional<double> size) {
  const bool wasRefitted = scoreSe > 0 && chiSquare >= 0;
  const double own = size ? std::sqrt(*size) : 1 / (wasRefitted ? scoreSe : se);
  score += own * (wasRefitted ? std::copysign(std::sqrt(chiSquare), effect) : effect / se);
  information += square(own);
  isRefitted = isRefitted || wasRefitted;
}

void PooledEffect::appendHeterogeneity(std::string& line, bool hasEffect) const {
  const double degrees = real(studies) - 1;
  const double q = degrees > 0 && hasEffect ? heterogeneity : kNoValue;
  const double logP = logChiSquareTail(q, degrees);
  appendCells(line, {q, q <= degrees ? 0 : 1 - degrees / q});
  appendProbability(line += '\t', minusLog10(logP));
}

void requireNamedOnce(const Strings& files, size_t index) {
  if (files.empty()) throw UsageError(say("Name the tables of results."));
  if (std::any_of(files.data(), files.data() + index,
                  [&](const std::string& other) { return realPath(other) == realPath(files[index]); })) {
    throw InputError(
        say("%1 is named twice, which would count its people twice. Name each table once.", files[index]));
  }
}

ResultSet loadStudyTable(const Strings& files, size_t index, const Work& work) {
  requireNamedOnce(files, index);
  return ResultSet::load(files[index],
                         work.part(real(index) / real(files.size()), real(index + 1) / real(files.size())));
}

std::optional<double> sizeFor(Pooling pooling, double people, const std::string& source) {
  if (pooling == Pooling::Effects) return std::nullopt;
  if (!(people > 0))
    throw InputError(
        say("%1 lacks the number of people, by which z-scores are weighted. Add a column N.", source));
  return people;
}

}  // namespace tailwise
