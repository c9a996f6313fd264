#include "core/quality/hardy_weinberg.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/base/number.h"
#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

/// The law of the number of people with two copies of the minor allele. It has one peak.
class Homozygotes {
 public:
  Homozygotes(size_t people, size_t copies) : people_(real(people)), copies_(real(copies)) {}

  double logChance(size_t count) const {
    const double ones = copies_ - 2 * real(count);
    return ones * std::numbers::ln2 + logFactorial(people_) + logFactorial(copies_) +
           logFactorial(2 * people_ - copies_) - logFactorial(2 * people_) - logFactorial(real(count)) -
           logFactorial(ones) - logFactorial(people_ - ones - real(count));
  }
  /// The chance of one more over that of `count`.
  double rise(size_t count) const {
    const double ones = copies_ - 2 * real(count);
    return ones * (ones - 1) / (4 * (real(count) + 1) * (people_ - ones - real(count) + 1));
  }
  /// Of `count` and all beyond it, on the side away from the peak.
  double logTail(size_t count, bool isUpper) const {
    double total = 1;
    double term = 1;
    for (size_t k = count; term > 1e-17 * total && (isUpper || k > 0); k = isUpper ? k + 1 : k - 1)
      total += term *= isUpper ? rise(k) : 1 / rise(k - 1);
    return logChance(count) + std::log(total);
  }

 private:
  double people_;
  double copies_;
};

/// The first count from `first` to before `end` that fails the test, which must hold for all before it.
template <class Test>
size_t firstFailing(size_t first, size_t end, const Test& holds) {
  while (first < end) {
    const size_t middle = (first + end) / 2;
    if (holds(middle)) {
      first = middle + 1;
    } else {
      end = middle;
    }
  }
  return first;
}

}  // namespace

double logHardyWeinbergP(size_t none, size_t ones, size_t twos) {
  const size_t observed = std::min(none, twos);
  const size_t most = observed + ones / 2;
  const Homozygotes law(none + ones + twos, 2 * observed + ones);
  const double limit = law.logChance(observed) + 1e-8;  // Ties count, whatever the rounding.
  const size_t peak = firstFailing(0, most, [&](size_t count) { return law.rise(count) > 1; });
  if (law.logChance(peak) <= limit) return 0;
  const size_t below = firstFailing(0, peak, [&](size_t count) { return law.logChance(count) <= limit; });
  const size_t above =
      firstFailing(peak, most + 1, [&](size_t count) { return law.logChance(count) > limit; });
  return logAdd(below > 0 ? law.logTail(below - 1, false) : -kInfinity,
                above <= most ? law.logTail(above, true) : -kInfinity);
}

}  // namespace tailwise
