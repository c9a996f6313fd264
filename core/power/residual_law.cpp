#include "core/power/residual_law.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

constexpr size_t kNodes = 4096;

}  // namespace

ResidualLaw::ResidualLaw(double centre, double scale, double least, double most)
    : centre_(centre),
      scale_(scale),
      start_(std::asinh((least - centre) / scale)),
      step_((std::asinh((most - centre) / scale) - start_) / (kNodes - 1)),
      moments_(kNodes),
      densities_(kNodes) {}

double ResidualLaw::positionOf(double z) const {
  return std::clamp((std::asinh((z - centre_) / scale_) - start_) / step_, 0.0, kNodes - 1.0);
}
double ResidualLaw::valueAt(size_t node) const {
  return centre_ + scale_ * std::sinh(start_ + step_ * real(node));
}

ResidualLaw ResidualLaw::normal(double sigma) {
  ResidualLaw law(0, 2 * sigma, -9 * sigma, 9 * sigma);
  for (size_t node = 1; node < kNodes; ++node) {
    const double z = law.valueAt(node) / sigma;
    law.moments_[node] = {normalCdf(z), -sigma * normalDensity(z),
                          square(sigma) * (normalCdf(z) - z * normalDensity(z))};
    law.densities_[node] = normalDensity(z) / sigma;
  }
  return law;
}

ResidualLaw ResidualLaw::empirical(Values residuals, double fallbackScale) {
  const Vector values = sorted(residuals);
  double spread = (tailwise::quantile(values, 0.75) - tailwise::quantile(values, 0.25)) / 1.349;
  if (!(spread > 1e-3 * fallbackScale)) spread = fallbackScale;
  ResidualLaw law(tailwise::quantile(values, 0.5), 2 * spread, values.front() - spread,
                  values.back() + spread);
  const double share = 1 / real(values.size());
  Vector masses(kNodes);
  Moments running;
  for (size_t node = 0, next = 0; node < kNodes; ++node) {
    for (const double edge = law.valueAt(node); next < values.size() && values[next] <= edge; ++next) {
      running = running + Moments{1, values[next], square(values[next])} * share;
      masses[node] += share;
    }
    law.moments_[node] = running;
  }
  // Twice a Gaussian kernel less its convolution with itself cancels the leading bias, which would otherwise
  // thicken the tails and overstate the power. The spread is about 1/2 on the nodes' scale.
  const double width = std::max(1.0, 0.5 * std::pow(real(values.size()), -0.2) / law.step_);
  Vector kernel(std::min(kNodes, nearestCount(6 * width)));
  for (size_t k = 0; k < kernel.size(); ++k) {
    kernel[k] = (2 * normalDensity(real(k) / width) -
                 normalDensity(real(k) / width / std::numbers::sqrt2) / std::numbers::sqrt2) /
                width;
  }
  for (size_t node = 0; node < kNodes; ++node) {
    if (masses[node] == 0) continue;
    for (size_t k = 0; k < std::min(kernel.size(), kNodes - node); ++k)
      law.densities_[node + k] += masses[node] * kernel[k];
    for (size_t k = 1; k < std::min(kernel.size(), node + 1); ++k)
      law.densities_[node - k] += masses[node] * kernel[k];
  }
  for (size_t node = 0; node < kNodes; ++node) {
    law.densities_[node] = std::max(0.0, law.densities_[node]) /
                           (law.step_ * law.scale_ * std::cosh(law.start_ + law.step_ * real(node)));
  }
  law.densities_.front() = law.densities_.back() = 0;
  return law;
}

ResidualLaw ResidualLaw::smoothed() const {
  ResidualLaw law = *this;
  for (size_t node = 1; node < kNodes; ++node) {
    const double z = (valueAt(node - 1) + valueAt(node)) / 2;
    const double mass = (densities_[node - 1] + densities_[node]) * (valueAt(node) - z);
    law.moments_[node] = law.moments_[node - 1] + Moments{1, z, square(z)} * mass;
  }
  const double total = law.whole().mass;
  for (Moments& moments : law.moments_) moments = moments * (1 / total);
  return law;
}

ResidualLaw::Moments ResidualLaw::below(double z) const {
  const double position = positionOf(z);
  const size_t node = std::min(static_cast<size_t>(position), kNodes - 2);
  return moments_[node] * (real(node + 1) - position) + moments_[node + 1] * (position - real(node));
}

double ResidualLaw::quantile(double mass) const {
  const auto node = std::ranges::lower_bound(moments_, mass, {}, &Moments::mass) - moments_.begin();
  return valueAt(std::min(static_cast<size_t>(node), kNodes - 1));
}

double ResidualLaw::density(double z) const {
  const double position = positionOf(z);
  const size_t node = std::min(static_cast<size_t>(position), kNodes - 2);
  return std::lerp(densities_[node], densities_[node + 1], position - real(node));
}

}  // namespace tailwise
