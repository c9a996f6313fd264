#include "core/power/replicates.h"

#include <algorithm>
#include <cmath>

namespace tailwise {

double RejectionRate::standardError() const { return std::sqrt(rate() * (1 - rate()) / real(trials)); }

RejectionRates runReplicates(const SimulationRun& run, const Work& work,
                             const std::function<Vector(RandomStream&)>& replicate) {
  RejectionRates rates;
  const double logAlpha = std::log(run.alpha);
  for (size_t done = 0; done < run.replicates;) {
    std::vector<Vector> batch(
        std::min(run.replicates - done, std::clamp<size_t>(done / 4, 8, 128) * work.threadCount()));
    parallelFor(
        batch.size(),
        work.part(real(done) / real(run.replicates), real(done + batch.size()) / real(run.replicates)),
        [&](size_t k) {
          RandomStream random(run.seed, done + k);
          batch[k] = replicate(random);
        });
    for (const Vector& logPs : batch) {
      rates.resize(logPs.size());
      for (size_t test = 0; test < logPs.size(); ++test) {
        ++rates[test].trials;
        rates[test].rejections += logPs[test] <= logAlpha ? 1 : 0;
        rates[test].failures += std::isnan(logPs[test]) ? 1 : 0;
      }
    }
    done += batch.size();
    if (run.onUpdate) run.onUpdate(rates);
  }
  return rates;
}

}  // namespace tailwise
