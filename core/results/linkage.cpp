#include "core/results/linkage.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/numerics/solvers.h"
#include "core/results/places.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

constexpr int kPerCopy = 127;
constexpr std::uint8_t kUncalled = 255;

/// The four haplotypes of two variants. In a double heterozygote they are either 00 and 11, or 01 and 10.
struct Haplotypes {
  std::array<std::array<double, 2>, 2> known{};
  double ambiguous = 0;

  /// With `coupled` of the ambiguous as 00 and 11.
  std::array<double, 4> counts(double coupled) const {
    const double rest = ambiguous - coupled;
    return {known[0][0] + coupled, known[0][1] + rest, known[1][0] + rest, known[1][1] + coupled};
  }

  double logLikelihood(double coupled) const {
    const std::array<double, 4> all = counts(coupled);
    double total = ambiguous * std::log(all[0] * all[3] + all[1] * all[2]);
    for (size_t k = 0; k < 4; ++k)
      total += known[k / 2][k % 2] > 0 ? known[k / 2][k % 2] * std::log(all[k]) : 0;
    return total;
  }

  /// The likelihood may have two peaks, so every root of its cubic is tried (Hill 1974).
  double likeliestCoupled() const {
    if (ambiguous == 0) return 0;
    const auto cubic = [this](double coupled) {
      const std::array<double, 4> all = counts(coupled);
      return coupled * all[1] * all[2] - (ambiguous - coupled) * all[0] * all[3];
    };
    const std::array<double, 4> none = counts(0);
    const double b = none[0] + none[3] - none[1] - none[2] - ambiguous;
    const double c = none[1] * none[2] + none[0] * none[3] - ambiguous * (none[0] + none[3]);
    const double reach = std::sqrt(std::max(0.0, square(b) - 6 * c));
    const std::array turns{0.0, std::clamp((-b - reach) / 6, 0.0, ambiguous),
                           std::clamp((-b + reach) / 6, 0.0, ambiguous), ambiguous};
    double best = 0;
    for (size_t k = 1; k < turns.size(); ++k) {
      for (const double tried : {findRoot(cubic, turns[k - 1], turns[k]), turns[k]}) {
        if (logLikelihood(tried) > logLikelihood(best)) best = tried;
      }
    }
    return best;
  }

  double r2() const {
    const std::array<double, 4> all = counts(likeliestCoupled());
    const double margins = (all[0] + all[1]) * (all[2] + all[3]) * (all[0] + all[2]) * (all[1] + all[3]);
    return margins > 1e-9 ? square(all[0] * all[3] - all[1] * all[2]) / margins : 0;
  }
};

double correlationSquared(const std::vector<std::uint8_t>& left, const std::vector<std::uint8_t>& right) {
  std::array<std::uint64_t, 6> sums{};
  for (size_t i = 0; i < left.size(); ++i) {
    const std::uint64_t both = left[i] != kUncalled && right[i] != kUncalled ? 1 : 0;
    const std::uint64_t x = both * left[i];
    const std::uint64_t y = both * right[i];
    sums = {sums[0] + both, sums[1] + x, sums[2] + y, sums[3] + x * x, sums[4] + y * y, sums[5] + x * y};
  }
  const auto centred = [&](size_t product, size_t a, size_t b) {
    return real(sums[0]) * real(sums[product]) - real(sums[a]) * real(sums[b]);
  };
  const double spreads = centred(3, 1, 1) * centred(4, 2, 2);
  return spreads > 0 ? square(centred(5, 1, 2)) / spreads : 0;
}

/// Rows of the results by the variants that they stand for.
class RowIndex {
 public:
  struct Match {
    size_t row = 0;
    bool isSwapped = false;
    bool hasSameId = false;
  };

  RowIndex(const ResultSet& results, const Indices& rows)
      : results_(results),
        numbering_(results.numbering()),
        reference_(results.columnOf("REF")),
        alternate_(results.columnOf("ALT")) {
    for (const size_t row : rows) {
      if (std::isnan(results.places[row])) {
        ofId_.emplace(results.nameOf(row), row);
      } else {
        ofPosition_.emplace(static_cast<std::int64_t>(results.positionOf(row)), row);
      }
    }
  }

  std::vector<Match> find(const Variant& variant) const {
    std::vector<Match> matches;
    for (auto [entry, end] = ofPosition_.equal_range(variant.position); entry != end; ++entry) {
      if (physicalChromosome(variant.chromosome, numbering_) ==
          physicalChromosome(results_.chromosomes[results_.chromosomeOf[entry->second]].name, numbering_))
        compare(entry->second, variant, matches);
    }
    for (auto [entry, end] = ofId_.equal_range(variant.id); entry != end; ++entry)
      compare(entry->second, variant, matches);
    return matches;
  }

 private:
  void compare(size_t row, const Variant& variant, std::vector<Match>& matches) const {
    const bool hasSameId = results_.nameOf(row) == variant.id;
    const auto fits = [&](size_t column, const std::string& allele) {
      const std::string_view cell = results_.cell(row, column);
      return isMissing(cell) ? hasSameId : lowerCase(cell) == lowerCase(allele);
    };
    if (fits(reference_, variant.reference) && fits(alternate_, variant.alternate)) {
      matches.push_back({row, false, hasSameId});
    } else if (fits(reference_, variant.alternate) && fits(alternate_, variant.reference)) {
      matches.push_back({row, true, hasSameId});
    }
  }

  const ResultSet& results_;
  Numbering numbering_;
  size_t reference_;
  size_t alternate_;
  std::unordered_multimap<std::int64_t, size_t> ofPosition_;
  std::unordered_multimap<std::string_view, size_t> ofId_;
};

Indices rowsNear(const ResultSet& results, const Neighbourhood& near) {
  constexpr size_t kMostRows = 20'000;
  const double offset = results.chromosomes[results.chromosomeOf[near.centre]].offset;
  Indices rows;
  for (size_t row = 0; row < results.size(); ++row) {
    const double position = results.places[row] - offset;
    if (position >= near.from && position <= near.to && !std::isnan(results.depths[row]) &&
        results.chromosomeOf[row] == results.chromosomeOf[near.centre])
      rows.push_back(row);
  }
  std::ranges::stable_sort(
      rows, {}, [&](size_t row) { return std::abs(results.places[row] - results.places[near.centre]); });
  rows.resize(std::min(rows.size(), kMostRows));
  return rows;
}

}  // namespace

Genotypes::Genotypes(const GenotypeBlock& block, size_t variant, bool isSwapped)
    : haploids_(block.variants[variant].haploids), areCalls_(!block.hasDosages) {
  values_.reserve(block.people);
  for (const double copies : block.genotypes(variant)) {
    const double own = std::clamp(isSwapped ? 2 - copies : copies, 0.0, 2.0);
    values_.push_back(std::isnan(copies) ? kUncalled
                                         : static_cast<std::uint8_t>(nearestCount(kPerCopy * own)));
  }
}

size_t Genotypes::copiesOf(size_t person) const {
  return values_[person] == kUncalled ? kNoIndex
                                      : static_cast<size_t>((values_[person] + kPerCopy / 2) / kPerCopy);
}

double Genotypes::linkageWith(const Genotypes& other) const {
  if (!areCalls_) return correlationSquared(values_, other.values_);
  // By ploidy, and by each call: 0, 1, 2 or missing.
  std::array<std::array<std::array<std::uint32_t, 4>, 4>, 2> people{};
  const auto callOf = [](std::uint8_t value) { return (value + 1 + (value == kUncalled ? 128 : 1)) >> 7; };
  const bool hasHaploids = haploids_ && other.haploids_;
  for (size_t i = 0; i < values_.size(); ++i)
    ++people[hasHaploids && (*haploids_)[i] != 0 ? 1 : 0][callOf(values_[i])][callOf(other.values_[i])];
  Haplotypes haplotypes{{}, real(people[0][1][1])};
  for (size_t a = 0; a < 3; ++a) {
    for (size_t b = 0; b < 3; ++b) {
      if (a == 1 && b == 1) continue;
      haplotypes.known[a / 2][b / 2] += people[0][a][b] + people[1][a][b];
      haplotypes.known[(a + 1) / 2][(b + 1) / 2] += people[0][a][b];
    }
  }
  return haplotypes.r2();
}

void Panel::visit(const ResultSet& results, const Indices& wanted,
                  const std::function<void(size_t row, Genotypes)>& visitor, const Work& work) const {
  const RowIndex index(results, wanted);
  // A variant with the same place and alleles stands in only if none has the same ID too.
  std::map<size_t, std::optional<Genotypes>> waiting;
  for (const size_t row : wanted) waiting[row];
  const auto isWanted = [&index](const Variant& variant) { return !index.find(variant).empty(); };
  const auto readWithin = [&](std::vector<Region> places) {
    GenotypeStream stream(source, {rows, isWanted, 4096, false, false, true, nullptr, std::move(places)},
                          work);
    for (GenotypeBlock block; !waiting.empty() && stream.read(block); work.report(stream.progress())) {
      stream.decode(block);
      for (size_t v = 0; v < block.size(); ++v) {
        for (const RowIndex::Match& match : index.find(block.variants[v])) {
          const auto entry = waiting.find(match.row);
          if (entry == waiting.end()) continue;
          if (match.hasSameId && !match.isSwapped) {
            waiting.erase(entry);
            visitor(match.row, {block, v, false});
          } else if (!entry->second) {
            entry->second.emplace(block, v, match.isSwapped);
          }
        }
      }
    }
  };
  if (source.hasIndex()) readWithin(placesOf(results, wanted));
  // Results of another genome build find their variants by ID, in other places.
  const auto lacking = std::ranges::count_if(waiting, [](const auto& entry) { return !entry.second; });
  if (!source.hasIndex() || 2 * lacking > std::ssize(wanted)) readWithin({});
  for (auto& [row, genotypes] : waiting) {
    if (genotypes) visitor(row, std::move(*genotypes));
  }
}

Neighbourhood Neighbourhood::around(const ResultSet& results, size_t row) {
  if (std::isnan(results.places[row]))
    throw InputError(say("%1 has no position. Choose another variant.", results.nameOf(row)));
  const double half = std::max(5e5, 50 * results.chromosomes.back().offset / real(results.size()));
  return {row, results.positionOf(row) - half, results.positionOf(row) + half};
}

void measureLinkage(const ResultSet& results, const Panel& panel, std::span<Neighbourhood> neighbourhoods,
                    const Work& work) {
  std::vector<Indices> rowsOf;
  Indices wanted;
  for (const Neighbourhood& near : neighbourhoods) {
    std::ranges::copy(rowsOf.emplace_back(rowsNear(results, near)), std::back_inserter(wanted));
    wanted.push_back(near.centre);
  }
  std::ranges::sort(wanted);
  wanted.erase(std::unique(wanted.begin(), wanted.end()), wanted.end());
  std::unordered_map<size_t, Genotypes> found;
  panel.visit(
      results, wanted, [&](size_t row, Genotypes own) { found.emplace(row, std::move(own)); }, work);
  for (size_t k = 0; k < neighbourhoods.size(); ++k) {
    const auto centre = found.find(neighbourhoods[k].centre);
    for (const size_t row : centre == found.end() ? Indices() : rowsOf[k]) {
      if (const auto own = found.find(row); own != found.end())
        neighbourhoods[k].r2[row] = centre->second.linkageWith(own->second);
    }
  }
}

}  // namespace tailwise
