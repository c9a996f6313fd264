#include "core/power/list_power.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/association/robust_scores.h"
#include "core/numerics/random.h"
#include "core/numerics/summary.h"
#include "core/power/cell_sample.h"
#include "core/power/latent_effect.h"
#include "core/power/robust_statistic.h"

namespace tailwise {
namespace {

/// The mean of a power of the genotype less a centre.
double momentOf(const std::array<double, 3>& law, double centre, int order) {
  double total = 0;
  for (size_t g = 0; g < law.size(); ++g) total += law[g] * std::pow(real(g) - centre, order);
  return total;
}

}  // namespace

Vector slopesOf(const Population& population) {
  if (!population.isOnRanks(TestKind::Robust) || population.cohort->slopes)
    return effectSlopes(*population.cohort);
  const LatentScale& scale = population.latentScale();
  Vector slopes(population.cohort->size());
  for (size_t i = 0; i < slopes.size(); ++i)
    slopes[i] = normalMomentsWithin(scale.residualOf(i))[0] / scale.unit();
  return slopes;
}

ListPower::ListPower(const Population& population, const Vector& slopes, const Sample& sample)
    : kind_(population.cohort->kind()),
      isSimpleRandom_(sample.isSimpleRandom),
      curvature_(dot(slopes, slopes) / real(slopes.size())) {
  constexpr double kBinsPerUnit = 16;
  constexpr double kFarthest = LatentScale::kReach + 1;
  const std::optional<OutcomeModel>& outcome = population.cohort->outcome;
  const double unit = outcome ? 1 : std::sqrt(curvature_);
  Vector roots = sample.chances;
  for (double& root : roots) root = std::sqrt(sample.scale * root);
  // Each row, and so each adjusted score, carries the root of its weight.
  Basis basis(sample.design.scaledRows(roots));
  const Vector adjusted = basis.residuals(Matrix::fromColumn(sample.scores).scaledRows(roots).column(0));
  if (sample.varianceDesign.columns() > 0) basis = Basis(sample.varianceDesign.scaledRows(roots));
  const size_t terms = basis.kept.size();
  Vector scores(adjusted.size());
  const LatentScale* latent = population.isOnRanks(TestKind::Robust) ? &population.latentScale() : nullptr;
  std::map<std::tuple<size_t, bool, long, long, long>, Bin> bins;
  for (size_t k = 0; k < sample.people.size(); ++k) {
    const size_t i = sample.people[k];
    const size_t group = population.frequencyOfGroup[population.groups[i]];
    const bool isCase = outcome && outcome->isCase(i);
    const double place = outcome ? std::clamp(outcome->linkOf(i), -12.0, 12.0) : slopes[i];
    const double weight = sample.scale * sample.chances[k];
    const double score = scores[k] = adjusted[k] / roots[k];
    Interval ends = latent != nullptr ? latent->residualOf(i) : Interval{place / unit, 0};
    if (latent != nullptr)
      ends = {std::clamp(ends.low, -kFarthest, kFarthest), std::clamp(ends.high, -kFarthest, kFarthest)};
    const std::tuple key(group, isCase, std::lround(kBinsPerUnit * ends.low),
                         std::lround(kBinsPerUnit * ends.high),
                         latent != nullptr ? std::lround(2 * score) : 0);
    Bin& bin = bins.try_emplace(key, Bin{group, isCase}).first->second;
    bin.residual = {bin.residual.low + weight * ends.low, bin.residual.high + weight * ends.high};
    bin.place += weight * place;
    bin.uncertainty += weight * (1 - sample.chances[k]);
    bin.terms.resize(terms);
    for (size_t j = 0; j < terms; ++j) bin.terms[j] += roots[k] * basis.q(k, j);
    double term = weight;
    for (double& total : bin.sums) total += std::exchange(term, term * score);
    groups_.resize(std::max(groups_.size(), group + 1));
    groups_[group].people += weight;
    groups_[group].slope += weight * score * slopes[i];
    groups_[group].assumed = groups_[group].variance += weight * square(score);
  }
  for (auto& [key, bin] : bins) {
    bin.place /= bin.sums[0];
    bin.residual = {bin.residual.low / bin.sums[0], bin.residual.high / bin.sums[0]};
    people_ += bin.sums[0];
    squares_ += bin.sums[2];
    lostDegrees_ += bin.uncertainty;
    bins_.push_back(bin);
  }
  // The fit to a sample that is drawn by lot takes more of the scores than the fit to its expectation.
  lostDegrees_ *= real(terms) / people_;
  for (double& score : scores) score /= std::sqrt(squares_);
  const Matrix weighted = basis.q.scaledRows(scores);
  weightedProducts_ = crossProduct(weighted, weighted);
  weightedTerms_ = crossProduct(weighted, Matrix::fromColumn(scores).scaledRows(roots).column(0));
  if (people_ < real(terms) + 2 || !(squares_ > 1e-12 * people_)) groups_.clear();
}

ListPower::Law ListPower::lawOf(const Bin& bin, double frequency, double beta, GeneticModel model) const {
  Law law = sharesUnder(model, frequency);
  const double centre = meanUnder(model, frequency);
  const Law shifts{-centre * beta, (1 - centre) * beta, (2 - centre) * beta};
  if (kind_ != TraitKind::Measured) {
    std::ranges::copy(GenotypeGivenOutcome(kind_, bin.place, bin.isCase, law, shifts).probabilities,
                      law.begin());
    return law;
  }
  // Exact for a normal trait, and of second order otherwise.
  for (size_t g = 0; g < law.size(); ++g)
    law[g] *= std::exp(shifts[g] * (bin.place - shifts[g] * curvature_ / 2));
  const double total = sum(law);
  for (double& probability : law) probability /= total;
  return law;
}

// An effect makes the genotype's mean differ with the covariates, and the test lets its variance follow that
// fit as far as it stands out from chance.
double ListPower::unevennessOf(const Vector& fit, double frequency, double variance) const {
  const double explained = dot(fit, fit);
  if (fit.size() < 2 || !(explained > 0)) return 1;
  const double step = explained / (explained + real(fit.size() - 1) * variance) / 2;
  const double even = frequency * (1 - frequency);
  const double weighted = even + (1 - 2 * frequency) * step * dot(weightedTerms_, fit) -
                          square(step) * dot(fit, multiply(weightedProducts_, fit));
  return std::max(0.1, weighted / (even - square(step) * explained / people_));
}

// By the delta method, with z = Σ r·d / √(Σ r² · Σ d² / n) and d the genotype less its fit. Both the
// genotypes and, in a lottery, the people are random.
double ListPower::varianceOf(const std::vector<Law>& laws, const Vector& centres, double z,
                             double rest) const {
  const double spread = std::sqrt(squares_ * rest / people_);
  const double pull = z / (2 * rest);
  double variance = 0;
  std::array<double, 2> counts{};
  std::array<double, 2> totals{};
  for (size_t b = 0; b < bins_.size(); ++b) {
    const auto& [group, isCase, place, sums, uncertainty, terms, residual] = bins_[b];
    const double first = momentOf(laws[b], centres[b], 1);
    const double second = momentOf(laws[b], centres[b], 2);
    variance += sums[2] / square(spread) * (second - square(first)) -
                2 * sums[1] / spread * pull * (momentOf(laws[b], centres[b], 3) - first * second) +
                sums[0] * square(pull) * (momentOf(laws[b], centres[b], 4) - square(second));
    const double influence =
        (sums[1] * first / spread - z * sums[2] / (2 * squares_)) / sums[0] - pull * second;
    const size_t side = isCase && !isSimpleRandom_ ? 1 : 0;
    variance += uncertainty * square(influence);
    counts[side] += uncertainty;
    totals[side] += uncertainty * influence;
  }
  for (const size_t side : {0, 1}) variance -= counts[side] > 0 ? square(totals[side]) / counts[side] : 0;
  return variance;
}

Statistic ListPower::statistic(const LatentEffect& effect) const {
  if (groups_.empty()) return {};
  std::vector<ScoredPeople> sample;
  for (const Bin& bin : bins_) {
    const Law law = effect.given(bin.group, bin.residual);
    sample.push_back({added({}, law[0], bin.sums), added({}, law[1], bin.sums), added({}, law[2], bin.sums)});
  }
  const auto fit = [this](Values totals) {
    Vector slopes(weightedTerms_.size());
    for (size_t b = 0; b < bins_.size(); ++b) addScaled(slopes, totals[b] / bins_[b].sums[0], bins_[b].terms);
    Vector fitted;
    for (const Bin& bin : bins_) fitted.push_back(dot(slopes, bin.terms) / bin.sums[0]);
    return fitted;
  };
  Statistic result = robustStatistic(sample, fit, real(weightedTerms_.size()), false);
  result.lostDegrees = lostDegrees_;
  return result;
}

Statistic ListPower::statistic(const Vector& maf, double beta, GeneticModel model) const {
  if (groups_.empty() || std::isnan(beta)) return {};
  std::vector<Law> laws;
  for (const Bin& bin : bins_)
    laws.push_back(lawOf(bin, maf[std::min(bin.group, maf.size() - 1)], beta, model));
  Vector means(groups_.size());
  for (size_t b = 0; b < bins_.size(); ++b)
    means[bins_[b].group] += bins_[b].sums[0] * momentOf(laws[b], 0, 1) / groups_[bins_[b].group].people;
  Vector fit(weightedTerms_.size());
  double between = 0;
  double frequency = 0;
  for (size_t b = 0; b < bins_.size(); ++b) {
    const double excess = momentOf(laws[b], means[bins_[b].group], 1);
    addScaled(fit, excess, bins_[b].terms);
    between += bins_[b].sums[0] * square(excess);
    frequency += bins_[b].sums[0] * means[bins_[b].group] / (2 * people_);
  }
  const double unexplained = between > 0 ? std::max(0.0, 1 - dot(fit, fit) / between) : 1;
  Vector centres;
  double score = 0;
  double rest = 0;
  // The null cumulants of the score, and its joint ones with the count of alleles, on which the test
  // conditions.
  std::array<double, 3> cumulants{};
  double joint = 0;
  double ofCount = 0;
  for (size_t b = 0; b < bins_.size(); ++b) {
    const std::array<double, 5>& sums = bins_[b].sums;
    const double overall = means[bins_[b].group];
    const double excess = momentOf(laws[b], overall, 1);
    centres.push_back(overall + (1 - std::sqrt(unexplained)) * excess);
    score += sums[1] * excess;
    rest += sums[0] * momentOf(laws[b], centres.back(), 2);
    // Each of a person's places is taken with the same chance.
    const double places = model == GeneticModel::Additive ? 2 : 1;
    const double variance = overall * (1 - overall / places);
    cumulants[0] += sums[2] * variance;
    cumulants[1] += sums[3] * variance * (1 - 2 * overall / places);
    cumulants[2] += sums[4] * variance * (1 - 6 * variance / places);
    joint += sums[2] * variance * (1 - 2 * overall / places);
    ofCount += sums[0] * variance;
  }
  const double z = score / std::sqrt(squares_ * rest / people_);
  const double unevenness = unevennessOf(fit, frequency, rest / people_);
  return {people_,
          z / std::sqrt(unevenness),
          std::sqrt(varianceOf(laws, centres, z, rest) / unevenness),
          cumulants[1] / std::pow(cumulants[0], 1.5),
          (cumulants[2] - 3 * square(joint) / ofCount) / square(cumulants[0]),
          lostDegrees_};
}

OutcomeDesigns::OutcomeDesigns(Population population)
    : population_(std::move(population)),
      scoring_(Scoring::of(*population_.cohort)),
      ordered_(population_.pools) {
  ordered_.push_back(population_.genotyped);
  for (Indices& people : ordered_) people = gather(people, sortOrder(gather(scoring_.scores, people)));
}

// In a large cohort, evenly spaced people stand in for their neighbours.
ListPower::Sample OutcomeDesigns::draw(const DesignDescriptor& design, TailCounts counts) const {
  const bool takesAll = takesEveryone(design.kind);
  const size_t stride =
      takesAll ? 1 : std::max<size_t>(1, std::min(population_.selectable() / 20'000, counts.total() / 500));
  Frame frame{scoring_, &population_.cohort->outcome.value()};
  RandomStream random(0, 0);
  for (const Indices& people : ordered_) {
    Indices& thinned = frame.pools.emplace_back();
    for (size_t k = stride / 2; k < people.size(); k += stride) thinned.push_back(people[k]);
    random.shuffle(thinned);
  }
  frame.fixed = std::move(frame.pools.back());
  frame.pools.pop_back();
  const Indices sizes = frame.sizes();
  const size_t total =
      std::min(counts.total() / stride, std::accumulate(sizes.begin(), sizes.end(), size_t{0}));
  const size_t lower = std::min(total, counts.lower / stride);
  const Quotas quotas = apportion(TailCounts{lower, total - lower}, sizes);
  Vector chances = design.chances != nullptr ? design.chances(frame, quotas) : Vector(scoring_.scores.size());
  if (design.chances == nullptr) {
    for (const size_t person : design.choose(frame, quotas).people) chances[person] = 1;
  }
  for (const size_t person : frame.fixed) chances[person] = 1;

  ListPower::Sample sample{allIndices(chances.size())};
  std::erase_if(sample.people, [&](size_t person) { return chances[person] == 0; });
  sample.chances = gather(chances, sample.people);
  sample.scores = gather(scoring_.scores, sample.people);
  sample.design = scoring_.basis.selectRows(sample.people);
  sample.isSimpleRandom = drawsAtRandom(design.kind);
  if (stride > 1) sample.scale = real(counts.total() + population_.genotyped.size()) / sum(sample.chances);
  return sample;
}

std::shared_ptr<const ListPower> OutcomeDesigns::sampleOf(DesignKind design, TailCounts counts) const {
  constexpr size_t kMostKnown = 1000;
  if (takesEveryone(design)) counts = {};
  if (descriptorOf(design).choose == nullptr || (counts.total() == 0 && hasSize(design))) return nullptr;
  const std::tuple key(design, counts.lower, counts.upper);
  {
    const std::lock_guard lock(mutex_);
    if (const auto found = known_.find(key); found != known_.end()) return found->second;
  }
  auto made =
      std::make_shared<const ListPower>(population_, scoring_.scores, draw(descriptorOf(design), counts));
  const std::lock_guard lock(mutex_);
  if (known_.size() == kMostKnown) known_.clear();
  return known_[key] = std::move(made);
}

}  // namespace tailwise
