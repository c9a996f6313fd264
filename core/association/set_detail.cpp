// One set up close: its variants, their carriers, and how far the result rests on each.
#include <algorithm>
#include <cmath>

#include "core/association/set_reader.h"
#include "core/association/set_scan.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"

namespace tailwise {
namespace {

VariantSet findSet(SetSpec spec, const GenotypeSource& source, const std::string& name,
                   const std::string& mask, const Work& work) {
  if (const std::optional<Mask> usual = maskNamed(mask)) spec.masks = {*usual};
  Notes ignored;
  std::vector<VariantSet> sets = findSets(spec, source, ignored, work);
  Strings names;
  for (const VariantSet& set : sets) names.push_back(set.name);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  if (!mask.empty() && std::ranges::count(sets, mask, &VariantSet::maskName) == 0)
    throw InputError(say(
        "There is no mask \"%1\". Define it (--define-mask), or choose lof, coding or synonymous.", mask));
  std::erase_if(sets, [&](const VariantSet& set) {
    return set.name != name || (!mask.empty() && set.maskName != mask);
  });
  if (sets.empty()) {
    const Strings near = nearestNames(name, names);
    throw InputError(near.empty()
                         ? say("There is no set \"%1\". Check its name.", name)
                         : say("There is no set \"%1\". The nearest names are %2.", name, join(near, ", ")));
  }
  return std::ranges::max(sets, {}, [](const VariantSet& set) {
    return std::pair(!isControlMask(set.maskName), set.members.size());
  });
}

class SetDescriber {
 public:
  SetDescriber(const Analysis& analysis, const SetReader& reader, const SetSpec& spec, const VariantSet& set)
      : analysis_(analysis), reader_(reader), spec_(spec), set_(set) {
    for (const Pick& pick : analysis.analysed.picks) noCarriers_[pick.group] = 0;
    Strings header{"ID", "CHROM", "POS", "MAF", "WEIGHT", "BETA_MINOR", "P"};
    for (const auto& group : noCarriers_) header.push_back(std::string(kCarriersPrefix) + group.first);
    if (!set.maskName.empty()) header.emplace_back("CONSEQUENCE");
    header.emplace_back("P_WITHOUT");
    if (!set.frequencies.empty()) header.emplace_back("POPULATION_FREQ");
    for (const std::string& group : analysis.groups.levels) {
      if (!noCarriers_.contains(group))
        header.push_back(std::string(kCarriersPrefix) + tails_.emplace_back(group));
    }
    detail.variants = Table(header);
  }

  void describe(const SetMembers& used, const Work& work) {
    if (used.empty()) return;
    const SetStatistics::Input input = reader_.inputOf(set_, used);
    SetTester tester(SetTester::Test::of(analysis_), input);
    detail.burden = tester.burdenEffect();
    if (tester.isFeasible(spec_.method)) detail.logP = tester.logP(spec_.method);
    std::vector<TestResult> alone(used.size());
    parallelFor(used.size(), work, [&](size_t k) { alone[k] = tester.alone(k); });
    const Vector without = leaveEachOut(used, alone, work);
    for (size_t k = 0; k < used.size(); ++k) {
      addVariant(*used[k], input.weights[k], alone[k], without[k]);
      if (!std::isnan(without[k]) && !(without[k] <= detail.logPWithout))
        std::tie(detail.keyVariant, detail.logPWithout) = std::pair(used[k]->variant.id, without[k]);
    }
  }

  SetDetail detail;

 private:
  /// In a large set, only the variants that have the strongest tests of their own are tried.
  Vector leaveEachOut(const SetMembers& used, const std::vector<TestResult>& alone, const Work& work) const {
    constexpr double kEffort = 3e8;
    Vector logPs(used.size(), kNoValue);
    if (used.size() < 2 || std::isnan(detail.logP)) return logPs;
    Vector ranks;
    for (size_t k = 0; k < used.size(); ++k)
      ranks.push_back(std::isnan(alone[k].chiSquare) ? 1 / sum(used[k]->carriers.values)
                                                     : -alone[k].chiSquare);
    const Indices order = sortOrder(ranks);
    parallelFor(
        std::min(used.size(), 3 + nearestCount(kEffort / std::pow(real(used.size()), 3))), work,
        [&](size_t k) {
          SetMembers others = used;
          others.erase(others.begin() + static_cast<std::ptrdiff_t>(order[k]));
          const double logP =
              SetTester(SetTester::Test::of(analysis_), reader_.inputOf(set_, others)).logP(spec_.method);
          logPs[order[k]] = std::isnan(logP) ? 0 : logP;
        });
    return logPs;
  }

  void addVariant(const SetMember& member, double weight, const TestResult& result, double logPWithout) {
    const Variant& variant = member.variant;
    std::map<std::string, size_t> counts = noCarriers_;
    std::map<std::string, size_t> byTail;
    member.forEachCarrier([&](size_t person, double copies) {
      ++counts[analysis_.analysed.picks[person].group];
      if (!tails_.empty()) ++byTail[analysis_.groups.levels[analysis_.groups.codes[person]]];
      detail.carriers.push_back(
          {person, variant, member.countsReference ? variant.reference : variant.alternate, copies});
    });
    Strings cells{variant.id,
                  variant.chromosome,
                  std::to_string(variant.position),
                  formatNumber(member.minorFrequency),
                  formatNumber(weight),
                  formatNumber(result.beta),
                  formatProbability(minusLog10(logChiSquareTail(result.chiSquare, 1)))};
    for (const auto& group : counts) cells.push_back(std::to_string(group.second));
    const size_t place = placeIn(set_, member);
    if (!set_.maskName.empty())
      cells.emplace_back(kConsequenceNames[static_cast<size_t>(set_.consequences[place])]);
    cells.push_back(formatProbability(minusLog10(logPWithout)));
    if (!set_.frequencies.empty()) cells.push_back(formatNumber(set_.frequencies[place]));
    for (const std::string& tail : tails_) cells.push_back(std::to_string(byTail[tail]));
    detail.variants.addRow(cells);
  }

  const Analysis& analysis_;
  const SetReader& reader_;
  const SetSpec& spec_;
  const VariantSet& set_;
  std::map<std::string, size_t> noCarriers_;
  /// The halves of a sample whose selection has no groups.
  Strings tails_;
};

}  // namespace

Table describeSet(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
                  const std::string& name, const Work& work) {
  return detailMaskedSet(analysis, source, spec, name, "", work).variants;
}

SetDetail detailSet(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
                    const std::string& name, std::optional<Mask> mask, const Work& work) {
  return detailMaskedSet(analysis, source, spec, name, mask ? kMaskNames[static_cast<size_t>(*mask)] : "",
                         work);
}

SetDetail detailMaskedSet(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
                          const std::string& name, const std::string& mask, const Work& work) {
  const VariantSet set = findSet(spec, source, name, mask, work.part(0, 0.5));
  SetReader reader(analysis, source, spec);
  SetDescriber describer(analysis, reader, spec, set);
  reader.read(
      {set},
      [&](size_t /*set*/, const SetMembers& used) {
        describer.describe(used, {work.threads, work.stop});
      },
      work.part(0.5, 1));
  return std::move(describer.detail);
}

}  // namespace tailwise
