#include "core/association/mixed_test.h"

#include <algorithm>
#include <cmath>
#include <list>
#include <mutex>

#include "core/association/family_tail.h"
#include "core/base/lazy.h"
#include "core/effects/families.h"
#include "core/effects/genotype_law.h"
#include "core/numerics/distributions.h"
#include "core/numerics/random.h"
#include "core/numerics/summary.h"
#include "core/structure/mixed_model.h"

namespace tailwise {
namespace {

using Fits = std::vector<RobustTest::Fit>;

/// The test of the variants that leave out one part of the genome.
struct Part {
  MixedFit mixed;
  RobustTest test;
  /// The typical gᵀPg over the genotype's residual sum of squares.
  double ratio = 0;
  bool measuresAll = true;
  /// That ratio for a variant that is not in the relationship matrix.
  double ratioOfOthers = 0;
  /// The expected sum under a small effect, over what each person's own score would give.
  double slopeFactor = 1;
  /// Corrects the one-step effect, which takes the likeness of selected relatives for that of all.
  double effectFactor = 1;
  std::shared_ptr<Lazy<FamilyTail>> families = std::make_shared<Lazy<FamilyTail>>();

  /// Stores gᵀPg at each listed variant's index.
  void measure(const GenotypeBlock& block, const Indices& variants, const Fits& fits, Vector& information,
               const Work& work) const {
    FloatBuffer panel(tilesFor(block.people) * kTileValues);
    for (size_t first = 0; first < variants.size(); first += kTile) {
      work.check();
      const size_t count = std::min(kTile, variants.size() - first);
      for (size_t k = 0; k < count; ++k) {
        const size_t v = variants[first + k];
        const Vector genotypes = test.centredGenotypes(block, v, fits[v]);
        for (size_t i = 0; i < block.people; ++i)
          panel.data()[i * kTile + k] = static_cast<float>(genotypes[i]);
      }
      const Vector found = mixed.informationOf(panel);
      for (size_t k = 0; k < count; ++k) information[variants[first + k]] = found[k];
      std::fill_n(panel.data(), panel.size(), 0.0F);
    }
  }
};

}  // namespace

class MixedTest::Parts {
 public:
  Parts(const Structure& structure, KinshipForm form, RobustModel robust, const Work& whole)
      : model(structure, form, robust.q, robust.scores, whole),
        work{whole.threads, whole.stop},
        excess(robust.isRobust ? model.excessAmong(structure.pairs, work) : model.excess()),
        plain(std::move(robust)),
        relatives(plain.isRobust && !structure.pairs.empty()
                      ? FamilyTail::relativesIn(structure.pairs, plain.scores.size())
                      : nullptr) {
    constexpr double kSelectedVariance = 1.15;
    const Vector& scores = plain.wholeScores;
    if (!plain.isRobust || !(dot(scores, scores) > kSelectedVariance * real(scores.size()))) return;
    slopes_ =
        model.relatedPairs() != nullptr
            ? slopesAmongRelatives(*model.relatedPairs(), plain.scores)
            : slopesAmongRelatives(model.relationship(), model.markers().size(), plain.q, plain.scores, work);
    if (slopes_.empty() && !plain.allowsForCurvature) shrinkage_ = measureShrinkage();
  }

  double plainVariance() const { return dot(plain.scores, plain.scores) / degrees(); }
  double degrees() const { return real(plain.q.rows() - plain.q.columns()); }

  /// Other threads wait meanwhile, since the factorisation itself uses them all.
  std::shared_ptr<const Part> get(size_t index) {
    constexpr size_t kMostBytes = size_t{300} << 20;
    const std::lock_guard lock(mutex_);
    const auto found = std::ranges::find(recent_, index, &Entry::first);
    if (found != recent_.end()) {
      recent_.splice(recent_.begin(), recent_, found);
    } else {
      while (recent_.size() > 1 && (recent_.size() + 1) * recent_.front().second->mixed.bytes() > kMostBytes)
        recent_.pop_back();
      recent_.emplace_front(index, make(index));
    }
    return recent_.front().second;
  }

  /// The robust tail draws each allele by itself, which is too bold where relatives share a rare one.
  void allowForFamilies(const Part& part, const GenotypeBlock& block, size_t variant, double variance,
                        TestResult& result) const {
    static const double kLeastChiSquare = chiSquareCritical(kWorthBounding, 1);
    if (!relatives || !(result.chiSquare > kLeastChiSquare) ||
        block.summaries[variant].minorFrequency() >= kCommonFrequency)
      return;
    const FamilyTail& tail =
        part.families->get([&] { return FamilyTail(relatives, part.test.model().scores); });
    const double logP = tail.logP(minorAlleleCarriers(block, variant), variance);
    if (logP > logChiSquareTail(result.chiSquare, 1)) result.setChiSquare(chiSquareOfLogTail(logP, 1));
  }

  const MixedModel model;
  const Work work;
  /// Multiplies each variance.
  const double excess;
  /// Before the mixed model.
  const RobustModel plain;
  /// Null if no tail has to allow for them.
  const std::shared_ptr<const FamilyTail::Relatives> relatives;

 private:
  using Entry = std::pair<size_t, std::shared_ptr<const Part>>;

  // Selection magnifies an effect by the scores' variance over the cohort's. Given relatives, who were
  // selected alike, it magnifies it less.
  double measureShrinkage() const {
    const MixedFit whole = model.fit(0, work);
    RandomStream random(0, 0);
    Matrix signs(plain.scores.size(), kTile);
    for (double& sign : signs.values()) sign = random.chance(0.5) ? 1 : -1;
    FloatBuffer panel = panelOfColumns(signs, 0);
    const double variance = degrees() / mean(whole.informationOf(panel));
    Vector predictions = plain.wholeScores;
    addScaled(predictions, -variance, whole.scores());
    const double before = dot(plain.wholeScores, plain.wholeScores) / real(predictions.size());
    const double inCohort = 1 - (1 - plainVariance() / before) / before;
    return std::clamp(
        variance / varianceGivenRelatives(plain.wholeScores, predictions) / (plainVariance() / inCohort), 0.4,
        1.0);
  }

  /// From some of the markers that the part leaves out.
  void measureRatio(size_t index, Part& part) const {
    const GenotypeBlock& markers = model.markers();
    const auto [first, end] =
        index == 0 ? std::pair<size_t, size_t>(0, markers.size()) : model.rangeOf(index);
    Indices sample(std::min(kTile, end - first));
    for (size_t k = 0; k < sample.size(); ++k) sample[k] = first + k * (end - first) / sample.size();
    BlockSums kernel = part.test.kernel();
    Fits fits;
    Vector information(markers.size());
    part.test.fit(markers, sample, kernel, fits);
    part.measure(markers, sample, fits, information, work);
    double rest = 0;
    for (const size_t v : sample) {
      part.ratio += information[v];
      rest += fits[v].rest;
    }
    part.ratio /= rest;
    double misses = 0;
    for (const size_t v : sample)
      misses += fits[v].rest * square(information[v] / (part.ratio * fits[v].rest) - 1);
    const bool isEven = sample.size() == kTile && misses < square(0.03) * rest;
    part.measuresAll = markers.people <= (isEven ? kMostForExactVariances : kMostForUnevenVariances);
  }

  std::shared_ptr<const Part> make(size_t index) const {
    MixedFit mixed = model.fit(index, work);
    RobustModel own = plain;
    own.scores = mixed.scores();
    addScaled(own.scores, -1,
              multiply(own.q, crossProduct(own.q, own.scores)));  // Removes the rounding error.
    Part part{std::move(mixed), RobustTest(std::move(own))};

    if (model.relatedPairs() == nullptr) {
      measureRatio(index, part);
    } else {
      part.ratio = model.typicalRatio(work);
      part.measuresAll = plain.scores.size() <= kMostForUnevenVariances;
    }
    if (plain.isRobust) {
      const Vector& scores = part.test.model().scores;
      // A marker that is in the matrix has lost this share of its information to it.
      const double lost = index > 0 || model.relatedPairs() != nullptr
                              ? 0
                              : model.heritability() * degrees() * part.ratio * part.mixed.variance() /
                                    real(model.markers().size());
      part.ratioOfOthers = part.ratio / (1 - std::min(lost, 0.5));
      part.slopeFactor = slopes_.empty()
                             ? plainVariance() * part.ratioOfOthers * shrinkage_
                             : std::clamp(dot(scores, slopes_) / dot(scores, plain.scores), 0.2, 1.5);
      part.effectFactor = plainVariance() * excess * part.ratioOfOthers / part.slopeFactor;
    }
    return std::make_shared<const Part>(std::move(part));
  }

  /// What the selection does to an effect under the mixed model: in small families by each person's slope,
  /// and among many relatives by one factor.
  Vector slopes_;
  double shrinkage_ = 1;
  std::mutex mutex_;
  std::list<Entry> recent_;
};

MixedTest::MixedTest(const Structure& structure, RobustModel model, const Work& work)
    : MixedTest(structure, KinshipForm::AllPairs, std::move(model), work) {}

MixedTest::MixedTest(const Structure& structure, KinshipForm form, RobustModel model, const Work& work)
    : parts_(std::make_shared<Parts>(structure, form, std::move(model), work)) {}

BlockTest MixedTest::test() const {
  return [parts = parts_, fits = Fits()](const GenotypeBlock& block, const Indices& variants,
                                         std::vector<TestResult>& results) mutable {
    std::map<size_t, Indices> variantsOfPart;
    for (const size_t v : variants)
      variantsOfPart[parts->model.partOf(block.variants[v].chromosome)].push_back(v);
    Vector information(block.size());
    for (const auto& [index, own] : variantsOfPart) {
      const std::shared_ptr<const Part> part = parts->get(index);
      BlockSums kernel = part->test.kernel();
      part->test.fit(block, own, kernel, fits);
      Indices exact;
      for (const size_t v : own) {
        information[v] = part->ratio * fits[v].rest;
        const bool isDull =
            square(fits[v].u) < square(1.8) * information[v] * std::min(1.0, fits[v].unevenness);
        if (fits[v].rest > 0 && (part->measuresAll || !isDull)) exact.push_back(v);
      }
      part->measure(block, exact, fits, information, parts->work);
      for (const size_t v : own) {
        results[v] = part->test.result(block, v, fits[v], parts->excess * information[v]);
        parts->allowForFamilies(*part, block, v, parts->excess * information[v] * fits[v].unevenness,
                                results[v]);
        results[v].beta *= part->effectFactor;
        results[v].se *= part->effectFactor;
      }
    }
  };
}

JointScorer MixedTest::jointScorer() const {
  return [parts = parts_](const std::vector<const SparseGenotype*>& variants, const std::string& chromosome) {
    const std::shared_ptr<const Part> part = parts->get(parts->model.partOf(chromosome));
    const Vector& scores = part->test.model().scores;
    Matrix genotypes(scores.size(), variants.size());
    JointScore score;
    for (size_t k = 0; k < variants.size(); ++k) {
      const SparseGenotype& carriers = *variants[k];
      for (size_t entry = 0; entry < carriers.people.size(); ++entry)
        genotypes(carriers.people[entry], k) = carriers.values[entry];
      // In single precision, what the covariates explain is left as noise of about this relative size.
      score.scales.push_back(1e3 * part->ratio * dot(carriers.values, carriers.values));
    }
    score.u = crossProduct(genotypes, scores);
    score.variance = part->mixed.informationOf(genotypes);
    for (double& value : score.variance.values()) value *= parts->excess;
    return score;
  };
}

// A variant whose alleles happen to run in families has less information than the typical one. One with a
// large effect only seems to, since it follows the scores.
Instruments MixedTest::instrumentFor(const GenotypeBlock& block, size_t variant) const {
  const std::shared_ptr<const Part> part =
      parts_->get(parts_->model.partOf(block.variants[variant].chromosome));
  BlockSums kernel = part->test.kernel();
  Fits fits;
  Vector information(block.size());
  part->test.fit(block, {variant}, kernel, fits);
  part->measure(block, {variant}, fits, information, parts_->work);
  const Vector& plain = parts_->plain.scores;
  const double rest = fits[variant].rest;
  const double share =
      std::min(1.0, square(dot(plain, part->test.centredGenotypes(block, variant, fits[variant]))) /
                        dot(plain, plain) / rest);
  const double expected = std::lerp(part->ratioOfOthers, 1 / parts_->plainVariance(), share);
  const double own = std::lerp(information[variant] / rest / expected, 1.0, share);
  const Vector& scores = part->test.model().scores;
  return {Matrix::fromColumn(scores),
          {own * parts_->excess * part->ratioOfOthers * parts_->degrees() / dot(scores, scores)},
          {own * part->slopeFactor}};
}

double MixedTest::plainInflation() const {
  const Vector& scores = parts_->plain.scores;
  return std::max(1.0, dot(scores, parts_->model.timesRelationship(scores)) / dot(scores, scores));
}

Notes MixedTest::notes() const {
  Notes notes;
  notes.inform(say("In the mixed model, kinship accounts for %1% of the variance among the analysed people.",
                   std::round(100 * parts_->model.heritability())));
  if (parts_->model.parts() == 1 && parts_->model.relatedPairs() == nullptr)
    notes.warn(
        say("Nearly all common variants lie on one chromosome, which therefore stays in the mixed model. "
            "That costs power: give the genotypes of all chromosomes (--genotypes)."));
  return notes;
}

}  // namespace tailwise
