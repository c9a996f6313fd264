#include "core/power/population.h"

#include <algorithm>
#include <cmath>
#include <mutex>

#include "core/design/candidates.h"
#include "core/design/kinship_file.h"
#include "core/power/described_outcome.h"
#include "core/power/latent_effect.h"
#include "core/power/relatives.h"
#include "core/power/slope_classes.h"

namespace tailwise {
namespace {

Factor levelsOfFrequency(const Cohort& cohort, const Strings& columns, size_t frequencies) {
  Notes ignored;
  if (frequencies <= 1) return combine({}, cohort.size());
  Factor groups = alleleFrequencyGroups(cohort, columns, ignored);
  for (size_t k = 0; columns.empty() && k < cohort.spec.covariates.size(); ++k) {
    if (cohort.roster->table().find(cohort.spec.covariates[k]) == nullptr) continue;
    Factor candidate = cohort.groupsBy({cohort.spec.covariates[k]});
    if (candidate.levels.size() == frequencies) return candidate;
  }
  if (groups.levels.size() != frequencies) {
    throw InputError(
        say("There are %1 allele frequencies for %2 groups (%3). Give one frequency, or one for each level "
            "of --groups.",
            frequencies, groups.levels.size(), examples(groups.levels)));
  }
  return groups;
}

std::shared_ptr<const Relatives> relativesIn(const Cohort& cohort, const DesignSpec& design,
                                             const DesignTables& tables, const Structure* structure) {
  // A bare list of pairs most often names siblings, or parents and their children.
  constexpr double kFirstDegree = 0.25;
  Relatives::Known known;
  const auto add = [&](size_t firstRow, size_t secondRow, double kinship, bool isKeptApart) {
    const RelatedPair pair{cohort.personOfRow[firstRow], cohort.personOfRow[secondRow],
                           std::isinf(kinship) ? kFirstDegree : kinship};
    if (pair.first == kNoIndex || pair.second == kNoIndex || !(kinship > 0)) return;
    known.pairs.push_back(pair);
    if (isKeptApart) known.keptApart.push_back(pair);
  };
  if (structure != nullptr && !structure->rows.empty() &&
      std::ranges::max(structure->rows) < cohort.roster->size()) {
    for (const RelatedPair& pair : structure->pairs)
      add(structure->rows[pair.first], structure->rows[pair.second], pair.kinship, false);
    known.examined = gather(cohort.personOfRow, structure->rows);
    std::erase(known.examined, kNoIndex);
    if (structure->markerCount > 0) known.markers = structure->markerCount;
  }
  if (tables.kinship) {
    Notes ignored;
    const double least = std::min(design.kinshipLimit, kThirdDegreeKinship);
    for (const auto& [first, second, kinship] :
         pairsWithKinship(*tables.kinship, *cohort.roster, least, ignored))
      add(first, second, kinship, kinship > design.kinshipLimit);
    known.examined = allIndices(cohort.size());
  }
  if (known.pairs.empty() || (cohort.outcome && cohort.outcome->isExplained())) return nullptr;
  return std::make_shared<const Relatives>(cohort, known);
}

}  // namespace

class LazyLatentScale {
 public:
  const LatentScale& of(const Cohort& cohort) {
    const std::lock_guard lock(mutex_);
    return scale_ ? *scale_ : scale_.emplace(cohort);
  }

  const std::vector<ResidualClass>& classesOf(const Cohort& cohort) {
    const std::lock_guard lock(mutex_);
    if (classes_.empty()) classes_ = classesOfSlopes(cohort);
    return classes_;
  }

 private:
  std::mutex mutex_;
  std::vector<ResidualClass> classes_;
  std::optional<LatentScale> scale_;
};

Population Population::of(std::shared_ptr<const Cohort> cohort, const DesignSpec& design,
                          const DesignTables& tables, const Strings& groupColumns, size_t frequencies) {
  return of(std::move(cohort), design, tables, groupColumns, frequencies, nullptr);
}

Population Population::of(std::shared_ptr<const Cohort> cohort, const DesignSpec& design,
                          const DesignTables& tables, const Strings& groupColumns, size_t frequencies,
                          const Structure* structure) {
  Population population{std::move(cohort)};
  const Cohort& people = *population.cohort;
  Notes ignored;
  const Candidates candidates(*people.roster, design, tables, ignored);
  const Factor strata = people.groupsBy(design.strata);
  population.pools.resize(strata.levels.size());
  for (size_t i = 0; i < people.size(); ++i) {
    if (candidates.isInPool(people.rows[i])) population.pools[strata.codes[i]].push_back(i);
    if (candidates.isGenotyped(people.rows[i])) population.genotyped.push_back(i);
  }
  std::erase_if(population.pools, [](const Indices& pool) { return pool.empty(); });
  population.requireFeasible(1);

  const Factor byFrequency = levelsOfFrequency(people, groupColumns, frequencies);
  const Factor groups =
      combine({alleleFrequencyGroups(people, groupColumns, ignored), byFrequency}, people.size());
  population.groups = groups.codes;
  population.frequencyOfGroup.resize(groups.levels.size());
  for (size_t i = 0; i < people.size(); ++i)
    population.frequencyOfGroup[groups.codes[i]] = byFrequency.codes[i];
  population.frequencyShares.assign(byFrequency.levels.size(), 0);
  for (const size_t code : byFrequency.codes) ++population.frequencyShares[code];
  for (double& share : population.frequencyShares) share /= real(people.size());
  population.relatives = relativesIn(people, design, tables, structure);
  population.latent = std::make_shared<LazyLatentScale>();

  if (usesOwnThresholds(design.kind) && design.cutoffColumns.size() == 2) {
    const Vector lower = people.roster->numbers(design.cutoffColumns[0], ignored);
    const Vector upper = people.roster->numbers(design.cutoffColumns[1], ignored);
    for (const size_t row : people.rows)
      population.thresholds.push_back({std::fmax(lower[row], -kInfinity), std::fmin(upper[row], kInfinity)});
  }
  if (people.outcome && people.kind() == TraitKind::TimeToEvent) {
    FollowUp leaving = people.outcome->followUp;
    for (double& event : leaving.events) event = 1 - event;
    population.censoring = fitCox(Matrix(people.size(), 0), leaving).baseline;
  }
  return population;
}

// Bit k of a group's number is the k-th binary covariate.
Population Population::of(const DescribedCohort& described, size_t frequencies) {
  if (described.prevalence) return of(typicalCohort(described), {}, {}, {}, frequencies);
  Population population{nullptr, described};
  size_t groups = 1;
  for (const DescribedCohort::Covariate& covariate : described.parsedCovariates()) {
    if (covariate.isBinary && groups == 1 && frequencies == 2)
      population.frequencyShares = {1 - covariate.spread, covariate.spread};
    groups *= covariate.isBinary ? 2 : 1;
  }
  if (frequencies > std::min<size_t>(groups, 2)) {
    throw InputError(
        say("A described cohort takes one allele frequency, or two for the levels of its first binary "
            "covariate."));
  }
  for (size_t group = 0; group < groups; ++group)
    population.frequencyOfGroup.push_back(frequencies == 2 ? group % 2 : 0);
  return population;
}

double Population::sigma() const {
  if (kind() == TraitKind::Measured) return cohort ? cohort->model.sigma : described.sigma;
  return std::sqrt(real(cohort->size()) / dot(cohort->residuals(), cohort->residuals()));
}

size_t Population::selectable() const {
  size_t total = cohort ? 0 : described.people;
  for (const Indices& pool : pools) total += pool.size();
  return total;
}

void Population::requireFeasible(size_t n) const {
  if (n == 0 || n > selectable()) {
    throw InputError(say("%1: %2 were asked for, but %3 can be selected. Choose a number from 1 to %3.",
                         say("People to genotype"), n, selectable()));
  }
}

bool Population::isOnRanks(TestKind test) const {
  if (!latent || kind() != TraitKind::Measured) return false;
  // An allele adds more to a precise slope than to a noisy one, never the same to all.
  if (cohort->slopes) return true;
  return assumptions.effectOn == EffectOn::Default ? descriptorOf(test).isRobust
                                                   : assumptions.effectOn == EffectOn::Ranks;
}

const LatentScale& Population::latentScale() const { return latent->of(*cohort); }

FrequencyGroups Population::frequencyGroups(const Vector& maf, GeneticModel model) const {
  if (maf.empty()) throw UsageError(say("Give the allele frequency (--maf)."));
  FrequencyGroups all;
  for (const double share : frequencyShares)
    all.push_back({share, maf[std::min(all.size(), maf.size() - 1)],
                   latent && cohort->slopes ? latent->classesOf(*cohort) : std::vector<ResidualClass>(1),
                   model});
  return all;
}

}  // namespace tailwise
