#include "core/power/described_scale.h"

#include <cmath>

#include "core/numerics/distributions.h"

namespace tailwise {

// A mixture of normal distributions, with one part for each combination of the binary covariates.
TailScale describedScale(const DescribedCohort& described, bool isResidual) {
  struct Part {
    double share = 1;
    double mean = 0;
  };
  std::vector<Part> parts(1);
  double variance = square(described.sigma);
  double reach = 0;
  for (const auto& [isBinary, spread, effect] :
       isResidual ? std::vector<DescribedCohort::Covariate>() : described.parsedCovariates()) {
    if (!isBinary) {
      variance += square(spread * effect);
      continue;
    }
    reach += std::abs(effect);
    for (size_t k = 0, known = parts.size(); k < known; ++k) {
      parts.push_back({parts[k].share * spread, parts[k].mean + (1 - spread) * effect});
      parts[k] = {parts[k].share * (1 - spread), parts[k].mean - spread * effect};
    }
  }
  const double sd = std::sqrt(variance);
  const auto distribution = [parts, sd](double value) {
    double below = 0;
    for (const Part& part : parts) below += part.share * normalCdf((value - part.mean) / sd);
    return std::min(below, 1.0);
  };
  return {described.people, distribution, -reach - 9 * sd, reach + 9 * sd};
}

}  // namespace tailwise
