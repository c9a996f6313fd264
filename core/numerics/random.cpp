#include "core/numerics/random.h"

#include <algorithm>
#include <cmath>

#include "core/base/text.h"

namespace tailwise {

// Marsaglia's polar method, which yields two values at a time.
double RandomStream::normal() {
  if (!std::isnan(spareNormal_)) return std::exchange(spareNormal_, kNoValue);
  while (true) {
    const double x = 2 * uniform() - 1;
    const double y = 2 * uniform() - 1;
    const double radius = x * x + y * y;
    if (radius >= 1) continue;
    const double factor = std::sqrt(-2 * std::log(radius) / radius);
    spareNormal_ = y * factor;
    return x * factor;
  }
}

size_t RandomStream::geometric(double probability) {
  return static_cast<size_t>(std::min(1e15, std::log(uniform()) / std::log1p(-probability)));
}

std::uint64_t lotteryNumber(std::uint64_t seed, std::string_view id) {
  return RandomStream(seed, stableHash(id)).bits();
}

}  // namespace tailwise
