#include "core/genotype/ploidy.h"

#include <algorithm>
#include <cmath>

namespace tailwise {
namespace {

Haploids joined(const Haploids& males, const Haploids& inFile) {
  if (!males || !inFile) return males ? males : inFile;
  std::vector<char> either = *males;
  for (size_t i = 0; i < either.size(); ++i) either[i] = static_cast<char>(either[i] | (*inFile)[i]);
  return either == *males ? males : std::make_shared<const std::vector<char>>(std::move(either));
}

/// What the males' genotypes say about their ploidy.
struct Evidence {
  double called = 0;
  double copies = 0;
  /// Those who surely are heterozygous, and the same with uncertain dosages counted in part.
  double heterozygous = 0;
  double perhapsHeterozygous = 0;

  Evidence(Values values, const std::vector<char>& isMale) {
    for (size_t i = 0; i < values.size(); ++i) {
      if (isMale[i] == 0 || std::isnan(values[i])) continue;
      ++called;
      copies += values[i];
      heterozygous += std::abs(values[i] - 1) < 0.1 ? 1 : 0;
      perhapsHeterozygous += values[i] * (2 - values[i]);
    }
  }

  // With two copies, at least half of the rarer alleles would be in heterozygotes.
  bool isClearlyHaploid() const { return perhapsHeterozygous < 0.1 * std::min(copies, 2 * called - copies); }
  bool isClearlyDiploid() const {
    return heterozygous >= 5 && heterozygous > 0.5 * copies * (1 - copies / (2 * called));
  }
};

/// Where males may be diploid, their dosages count as halves only if several homozygotes would be expected.
bool doubleHalfDosages(Vector& values, const std::vector<char>& isMale, bool mayBeDiploid) {
  constexpr double kSlack = 0.01;
  const Evidence evidence(values, isMale);
  if (mayBeDiploid && square(evidence.copies) < 5 * 4 * evidence.called) return false;
  for (size_t i = 0; i < values.size(); ++i) {
    if (isMale[i] != 0 && values[i] > 1 + kSlack) return false;
  }
  for (size_t i = 0; i < values.size(); ++i) values[i] *= isMale[i] != 0 ? 2 : 1;
  return true;
}

/// A call of "." may be a haploid's, whose dosage then runs to 1 as the called haploids' do.
bool doubleUncalledDosages(Vector& values, const Variant& variant, const std::vector<char>& isMale,
                           bool hasCalledHaploids) {
  Indices own = *variant.unscaled;
  std::erase_if(own, [&](size_t i) { return isMale[i] == 0; });
  size_t males = 0;
  for (size_t i = 0; i < values.size(); ++i) males += isMale[i] != 0 && !std::isnan(values[i]) ? 1 : 0;
  if ((!hasCalledHaploids && own.size() < males) ||
      std::ranges::any_of(own, [&](size_t i) { return values[i] > 1.01; }))
    return false;
  for (const size_t i : own) values[i] *= 2;
  return !own.empty();
}

/// Beside haploid calls, "." is a haploid's, since a diploid's would be "./.". Null if a dosage shows
/// otherwise.
Haploids whoSeemsHaploid(const GenotypeBlock& block, size_t variant, const Haploids& withTwo) {
  std::vector<char> isHaploid(block.people);
  for (const size_t i : *block.variants[variant].unscaled) {
    if (withTwo && (*withTwo)[i] != 0) continue;
    if (block.genotypeOf(variant, i) > 1.01) return nullptr;
    isHaploid[i] = 1;
  }
  return std::make_shared<const std::vector<char>>(std::move(isHaploid));
}

void leaveOutThoseWithout(GenotypeBlock& block, size_t variant, const std::vector<char>& hasNone,
                          Findings& findings) {
  Variant& own = block.variants[variant];
  size_t called = 0;
  for (size_t i = 0; i < block.people; ++i) {
    if (hasNone[i] == 0) continue;
    called += std::isnan(block.genotypeOf(variant, i)) ? 0 : 1;
    block.makeMissing(variant, i);
    ++own.lacking;
  }
  if (called > 0) findings.add(Findings::kCallsWithoutChromosome, own.id, own.key);
}

}  // namespace

bool mayBePseudoAutosomal(std::int64_t position) {
  return (position >= 10'001 && position <= 2'781'479) ||
         (position >= 154'931'044 && position <= 155'260'560) ||
         (position >= 155'701'383 && position <= 156'030'895);
}

void settlePloidy(GenotypeBlock& block, size_t variant, const Haploids& males, Findings& findings) {
  settlePloidy(block, variant, SexChromosome{.withOne = males}, findings);
}

void settlePloidy(GenotypeBlock& block, size_t variant, const SexChromosome& chromosome, Findings& findings) {
  Variant& own = block.variants[variant];
  const bool isOnX = chromosome.kind == ChromosomeKind::X;
  const auto report = [&](Findings::Kind kind) { findings.add(kind, own.id, own.key); };
  if (chromosome.withNone) leaveOutThoseWithout(block, variant, *chromosome.withNone, findings);
  const bool hasCalledHaploids = own.haploids != nullptr;
  own.haploids = joined(chromosome.withOne, own.haploids);
  if (own.unscaled && hasCalledHaploids)
    own.haploids = joined(own.haploids, whoSeemsHaploid(block, variant, chromosome.withTwo));
  if (own.unscaled && !own.haploids) report(Findings::kUnknownPloidy);
  if (!own.haploids) return own.lacksPloidy ? report(Findings::kUnknownPloidy) : void();
  const std::vector<char>& isMale = *own.haploids;
  Vector values = block.genotypes(variant);
  const bool mayBeDiploid = isOnX && chromosome.mayBeHuman && mayBePseudoAutosomal(own.position);
  bool isDoubled = own.lacksPloidy && doubleHalfDosages(values, isMale, mayBeDiploid);
  if (isDoubled) report(Findings::kDoubledDosages);
  if (own.unscaled && (hasCalledHaploids || !mayBeDiploid))
    isDoubled = doubleUncalledDosages(values, own, isMale, hasCalledHaploids);
  const Evidence evidence(values, isMale);
  if (!isDoubled && (mayBeDiploid ? !evidence.isClearlyHaploid() : evidence.isClearlyDiploid())) {
    if (!mayBeDiploid) report(isOnX ? Findings::kDiploidMales : Findings::kDiploidHaploids);
    own.haploids = nullptr;
    return;
  }
  // Among real dosages, 1 is a male's even chance of the allele. Among calls it is a mistake.
  const auto isCall = [](double value) { return !(std::abs(value - std::round(value)) > 0.01); };
  const bool hasMistakes =
      evidence.heterozygous > 0 && !(own.unscaled && isDoubled) && std::ranges::all_of(values, isCall);
  if (!hasMistakes && !isDoubled) return;
  if (hasMistakes) report(isOnX ? Findings::kHeterozygousMales : Findings::kHeterozygousHaploids);
  for (size_t i = 0; hasMistakes && i < values.size(); ++i) {
    if (isMale[i] != 0 && std::abs(values[i] - 1) < 0.1) values[i] = kNoValue;
  }
  block.store(variant, std::vector<float>(values.begin(), values.end()));
}

}  // namespace tailwise
