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

}  // namespace

bool mayBePseudoAutosomal(std::int64_t position) {
  return (position >= 10'001 && position <= 2'781'479) ||
         (position >= 154'931'044 && position <= 155'260'560) ||
         (position >= 155'701'383 && position <= 156'030'895);
}

void settlePloidy(GenotypeBlock& block, size_t variant, const Haploids& males, Findings& findings) {
  Variant& own = block.variants[variant];
  const auto report = [&](Findings::Kind kind) { findings.add(kind, own.id, own.key); };
  own.haploids = joined(males, own.haploids);
  if (!own.haploids) return own.lacksPloidy ? report(Findings::kUnknownPloidy) : void();
  const std::vector<char>& isMale = *own.haploids;
  Vector values = block.genotypes(variant);
  const bool mayBeDiploid = mayBePseudoAutosomal(own.position);
  const bool isDoubled = own.lacksPloidy && doubleHalfDosages(values, isMale, mayBeDiploid);
  if (isDoubled) report(Findings::kDoubledDosages);
  const Evidence evidence(values, isMale);
  if (!isDoubled && (mayBeDiploid ? !evidence.isClearlyHaploid() : evidence.isClearlyDiploid())) {
    if (!mayBeDiploid) report(Findings::kDiploidMales);
    own.haploids = nullptr;
    return;
  }
  // Among real dosages, 1 is a male's even chance of the allele. Among calls it is a mistake.
  const auto isCall = [](double value) { return !(std::abs(value - std::round(value)) > 0.01); };
  const bool hasMistakes = evidence.heterozygous > 0 && std::ranges::all_of(values, isCall);
  if (!hasMistakes && !isDoubled) return;
  if (hasMistakes) report(Findings::kHeterozygousMales);
  for (size_t i = 0; hasMistakes && i < values.size(); ++i) {
    if (isMale[i] != 0 && std::abs(values[i] - 1) < 0.1) values[i] = kNoValue;
  }
  block.store(variant, std::vector<float>(values.begin(), values.end()));
}

}  // namespace tailwise
