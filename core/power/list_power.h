#pragma once

#include <map>
#include <mutex>

#include "core/design/frame.h"
#include "core/numerics/distributions.h"
#include "core/power/closed_form.h"

namespace tailwise {

class LatentEffect;

/// How strongly a small effect in the trait's units ties each person's genotype to their trait, on the scale
/// of the robust test's power.
Vector slopesOf(const Population& population);

/// A sample, condensed for the power of the robust test. The traits are held fixed, and each person's
/// genotype follows its law given their trait.
class ListPower {
 public:
  struct Sample {
    Indices people;
    /// Each one's chance of being in it.
    Vector chances;
    Vector scores;
    /// The intercept and what the test adjusts for.
    Matrix design;
    /// Whether the number of cases is left to chance too.
    bool isSimpleRandom = false;
    /// How many people of the cohort each stands for.
    double scale = 1;
    /// What the genotype's variance follows, if that is more than the design.
    Matrix varianceDesign;
  };

  /// `slopes` are those of `slopesOf`, for the whole cohort.
  ListPower(const Population& population, const Vector& slopes, const Sample& sample);

  const std::vector<Information::Group>& groups() const { return groups_; }
  Statistic statistic(const Vector& maf, double beta, GeneticModel model = GeneticModel::Additive) const;
  /// For a population whose effect is on the latent scale.
  Statistic statistic(const LatentEffect& effect) const;

 private:
  /// People with one allele frequency, one outcome, and nearly the same risk or slope.
  struct Bin {
    size_t group = 0;
    bool isCase = false;
    /// Their mean link, or for a measured trait their mean slope.
    double place = 0;
    /// The sums of the score's powers, from the 0th.
    std::array<double, 5> sums{};
    /// The variance of their number.
    double uncertainty = 0;
    /// Their sums of the sample's orthonormal covariates.
    Vector terms;
    /// The mean ends of their latent residuals' intervals.
    Interval residual;
  };
  using Law = std::array<double, 3>;
  double unevennessOf(const Vector& fit, double frequency, double variance) const;
  Law lawOf(const Bin& bin, double frequency, double beta, GeneticModel model) const;
  double varianceOf(const std::vector<Law>& laws, const Vector& centres, double z, double rest) const;

  TraitKind kind_;
  std::vector<Bin> bins_;
  std::vector<Information::Group> groups_;
  bool isSimpleRandom_;
  double people_ = 0;
  double squares_ = 0;
  double lostDegrees_ = 0;
  /// The mean of the orthonormal covariates and of their products, weighted by the squared scores.
  Vector weightedTerms_;
  Matrix weightedProducts_;
  /// The slopes' mean square in the cohort.
  double curvature_ = 0;
};

/// The samples that the designs draw for a yes/no trait or an event. Any number of threads may ask.
class OutcomeDesigns {
 public:
  explicit OutcomeDesigns(Population population);

  /// Null if the design has no rule on a frame.
  std::shared_ptr<const ListPower> sampleOf(DesignKind design, TailCounts counts) const;

 private:
  ListPower::Sample draw(const DesignDescriptor& design, TailCounts counts) const;

  Population population_;
  Scoring scoring_;
  /// The pools, and then those already genotyped, each in the order of the scores.
  std::vector<Indices> ordered_;
  mutable std::mutex mutex_;
  mutable std::map<std::tuple<DesignKind, size_t, size_t>, std::shared_ptr<const ListPower>> known_;
};

}  // namespace tailwise
