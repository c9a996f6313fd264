#include "core/numerics/band_kernels.h"

#include <algorithm>

// Vectors of unknown size cannot be held in arrays.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)

// Highway compiles this file once for each target, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/numerics/band_kernels.cpp"
// clang-format off
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace tailwise::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using StripOfFloats = hn::CappedTag<float, kFloatStrip>;
using StripOfDoubles = hn::CappedTag<double, kGroupStrip>;

bool fitWithinHere(const BoundedFit& fit, size_t people, float* values) {
  const StripOfFloats tag;
  const auto least = hn::Set(tag, fit.least);
  const auto most = hn::Set(tag, fit.most);
  auto lowest = hn::Set(tag, fit.start);
  auto highest = lowest;
  for (size_t i = 0; i < people; i += hn::Lanes(tag)) {
    const float* strip = fit.columns + i / kFloatStrip * kFloatStrip * fit.terms + i % kFloatStrip;
    auto value = hn::Set(tag, fit.start);
    for (size_t j = 0; j < fit.terms; ++j)
      value = hn::MulAdd(hn::LoadU(tag, strip + j * kFloatStrip), hn::Set(tag, fit.factors[j]), value);
    lowest = hn::Min(lowest, value);
    highest = hn::Max(highest, value);
    hn::StoreU(hn::Min(most, hn::Max(least, value)), tag, values + i);
  }
  return !hn::AllFalse(tag, hn::Or(hn::Lt(lowest, least), hn::Gt(highest, most)));
}

void turnIntoOddsHere(float* frequencies, size_t people, float factor) {
  const StripOfFloats tag;
  for (size_t i = 0; i < people; i += hn::Lanes(tag)) {
    const auto p = hn::Mul(hn::LoadU(tag, frequencies + i), hn::Set(tag, factor));
    hn::StoreU(hn::Div(p, hn::Sub(hn::Set(tag, 1), p)), tag, frequencies + i);
  }
}

BandSums sumBandHere(const float* frequencies, const float* scores, size_t people, float centre) {
  const StripOfFloats tag;
  std::array<hn::Vec<StripOfFloats>, std::tuple_size_v<BandSums>> sums;
  sums.fill(hn::Zero(tag));
  const auto add = [&](auto p, size_t i) HWY_ATTR {
    const auto d = hn::Sub(hn::LoadU(tag, scores + i), hn::Set(tag, centre));
    const auto first = hn::Mul(p, d);
    const auto second = hn::Mul(first, d);
    const auto squared = hn::Mul(p, p);
    sums = {hn::Add(sums[0], p),       hn::Add(sums[1], first),
            hn::Add(sums[2], second),  hn::MulAdd(second, d, sums[3]),
            hn::Add(sums[4], squared), hn::MulAdd(squared, p, sums[5])};
  };
  size_t i = 0;
  for (; i + hn::Lanes(tag) <= people; i += hn::Lanes(tag)) add(hn::LoadU(tag, frequencies + i), i);
  if (i < people) add(hn::IfThenElseZero(hn::FirstN(tag, people - i), hn::LoadU(tag, frequencies + i)), i);
  BandSums totals{};
  for (size_t k = 0; k < totals.size(); ++k) totals[k] = hn::GetLane(hn::SumOfLanes(tag, sums[k]));
  return totals;
}

TiltedSums sumTiltedGroupsHere(const double* frequencies, const double* scores, const double* sizes,
                               size_t groups, double s, double t) {
  const StripOfDoubles tag;
  const auto one = hn::Set(tag, 1);
  std::array<hn::Vec<StripOfDoubles>, 6> sums;
  sums.fill(hn::Zero(tag));
  for (size_t i = 0; i < groups; i += hn::Lanes(tag)) {
    const auto p = hn::LoadU(tag, frequencies + i);
    const auto r = hn::LoadU(tag, scores + i);
    const auto size = hn::LoadU(tag, sizes + i);
    const auto x = hn::MulAdd(hn::Set(tag, t), r, hn::Set(tag, s));
    // Beyond 200 the allele is certain, and the logarithm grows with x.
    const auto capped = hn::Min(hn::Max(x, hn::Set(tag, -200)), hn::Set(tag, 200));
    const auto taken = hn::Mul(p, hn::Exp(tag, capped));
    const auto total = hn::Add(hn::Sub(one, p), taken);
    const auto inverse = hn::Div(one, total);
    const auto alleles = hn::Mul(size, hn::Mul(taken, inverse));
    const auto w = hn::Mul(alleles, hn::Mul(hn::Sub(one, p), inverse));
    const auto logTotal = hn::Add(hn::Log(tag, total), hn::Max(hn::Sub(x, capped), hn::Zero(tag)));
    sums = {hn::MulAdd(size, logTotal, sums[0]), hn::Add(sums[1], alleles),
            hn::MulAdd(alleles, r, sums[2]),     hn::Add(sums[3], w),
            hn::MulAdd(w, r, sums[4]),           hn::MulAdd(hn::Mul(w, r), r, sums[5])};
  }
  const auto totalOf = [&](size_t k) HWY_ATTR { return hn::GetLane(hn::SumOfLanes(tag, sums[k])); };
  return {totalOf(0), totalOf(1), totalOf(2), totalOf(3), totalOf(4), totalOf(5)};
}

// Each factor lies in the lower half plane, so the product turns clockwise by less than π at each step.
ComplexProducts multiplyFactorsHere(const double* rates, size_t count, const double* real,
                                    const double* imaginary) {
  constexpr size_t kBetweenChecks = 8;
  const StripOfDoubles tag;
  const auto zero = hn::Zero(tag);
  const auto one = hn::Set(tag, 1);
  ComplexProducts products{};
  for (size_t point = 0; point < kPointsAtOnce; point += hn::Lanes(tag)) {
    const auto x = hn::LoadU(tag, real + point);
    const auto y = hn::LoadU(tag, imaginary + point);
    auto re = one;
    auto im = zero;
    auto scale = zero;
    auto turns = zero;
    for (size_t first = 0; first < count; first += kBetweenChecks) {
      for (size_t k = first; k < std::min(count, first + kBetweenChecks); ++k) {
        const auto a = hn::NegMulAdd(hn::Set(tag, rates[k]), x, one);
        const auto b = hn::Mul(hn::Set(tag, -rates[k]), y);
        const auto next = hn::MulAdd(re, b, hn::Mul(im, a));
        turns = hn::Add(turns, hn::IfThenElseZero(hn::And(hn::Lt(im, zero), hn::Ge(next, zero)), one));
        re = hn::NegMulAdd(im, b, hn::Mul(re, a));
        im = next;
      }
      const auto size = hn::Add(hn::Abs(re), hn::Abs(im));
      const auto isLarge = hn::Gt(size, hn::Set(tag, kProductUnit));
      const auto isSmall = hn::Lt(size, hn::Set(tag, 1 / kProductUnit));
      if (hn::AllFalse(tag, hn::Or(isLarge, isSmall))) continue;
      const auto factor = hn::IfThenElse(isLarge, hn::Set(tag, 1 / kProductUnit),
                                         hn::IfThenElse(isSmall, hn::Set(tag, kProductUnit), one));
      re = hn::Mul(re, factor);
      im = hn::Mul(im, factor);
      scale = hn::Sub(hn::Add(scale, hn::IfThenElseZero(isLarge, one)), hn::IfThenElseZero(isSmall, one));
    }
    hn::StoreU(re, tag, products.real.data() + point);
    hn::StoreU(im, tag, products.imaginary.data() + point);
    hn::StoreU(scale, tag, products.scale.data() + point);
    hn::StoreU(turns, tag, products.turns.data() + point);
  }
  return products;
}

}  // namespace tailwise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tailwise::kernels {

HWY_EXPORT(fitWithinHere);
HWY_EXPORT(turnIntoOddsHere);
HWY_EXPORT(sumBandHere);
HWY_EXPORT(sumTiltedGroupsHere);
HWY_EXPORT(multiplyFactorsHere);

bool fitWithin(const BoundedFit& fit, size_t people, float* values) {
  return HWY_DYNAMIC_DISPATCH(fitWithinHere)(fit, people, values);
}

void turnIntoOdds(float* frequencies, size_t people, float factor) {
  HWY_DYNAMIC_DISPATCH(turnIntoOddsHere)(frequencies, people, factor);
}

BandSums sumBand(const float* frequencies, const float* scores, size_t people, float centre) {
  return HWY_DYNAMIC_DISPATCH(sumBandHere)(frequencies, scores, people, centre);
}

TiltedSums sumTiltedGroups(const double* frequencies, const double* scores, const double* sizes,
                           size_t groups, double s, double t) {
  return HWY_DYNAMIC_DISPATCH(sumTiltedGroupsHere)(frequencies, scores, sizes, groups, s, t);
}

ComplexProducts multiplyFactors(const double* rates, size_t count, const double* real,
                                const double* imaginary) {
  return HWY_DYNAMIC_DISPATCH(multiplyFactorsHere)(rates, count, real, imaginary);
}

}  // namespace tailwise::kernels
#endif
