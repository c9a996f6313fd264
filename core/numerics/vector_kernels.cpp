#include "core/numerics/vector_kernels.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/numerics/tiles.h"

// Vectors of unknown size cannot be held in arrays.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)

// Highway compiles this file once for each target, by including it again.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/numerics/vector_kernels.cpp"
// clang-format off
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace tailwise::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, kTile / 2>;

/// Two vectors of rows by a few columns, held in registers.
template <size_t... Column>
HWY_INLINE void addColumns(float* tile, const float* left, const float* right, size_t depth, float factor,
                           std::index_sequence<Column...> /*columns*/) {
  const Floats tag;
  const size_t lanes = hn::Lanes(tag);
  std::array<hn::Vec<Floats>, sizeof...(Column)> tops;
  std::array<hn::Vec<Floats>, sizeof...(Column)> lows;
  ((tops[Column] = lows[Column] = hn::Zero(tag)), ...);
  for (const float* end = left + depth * kTile; left != end; left += kTile, right += kTile) {
    const auto top = hn::Load(tag, left);
    const auto low = hn::Load(tag, left + lanes);
    ((tops[Column] = hn::MulAdd(top, hn::Set(tag, right[Column]), tops[Column]),
      lows[Column] = hn::MulAdd(low, hn::Set(tag, right[Column]), lows[Column])),
     ...);
  }
  const auto store = [&](float* at, auto sum) HWY_ATTR {
    hn::Store(hn::MulAdd(hn::Set(tag, factor), sum, hn::Load(tag, at)), tag, at);
  };
  ((store(tile + Column * kTile, tops[Column]), store(tile + Column * kTile + lanes, lows[Column])), ...);
}

void addTileProductHere(float* tile, const float* left, const float* right, size_t depth, float factor) {
  // This many columns of both panels fit the first-level cache.
  constexpr size_t kDepth = 128;
  static_assert(kTile == 4 * 6 + 2 * 4);
  for (size_t first = 0; first < depth; first += kDepth) {
    for (size_t row = 0; row < kTile; row += 2 * hn::Lanes(Floats())) {
      const auto add = [&](size_t column, auto columns) HWY_ATTR {
        addColumns(tile + column * kTile + row, left + first * kTile + row, right + first * kTile + column,
                   std::min(kDepth, depth - first), factor, columns);
      };
      for (size_t column = 0; column < 24; column += 6) add(column, std::make_index_sequence<6>());
      for (size_t column = 24; column < kTile; column += 4) add(column, std::make_index_sequence<4>());
    }
  }
}

void multiplyPanelHere(const float* panel, size_t depth, size_t mirrored, const float* across,
                       const float* own, double* down, double* mirror) {
  const Floats tag;
  const size_t lanes = hn::Lanes(tag);
  for (size_t row = 0; row < kTile; row += 2 * lanes) {
    const auto ownTop = hn::LoadU(tag, own + row);
    const auto ownLow = hn::LoadU(tag, own + row + lanes);
    auto topSum = hn::Zero(tag);
    auto lowSum = topSum;
    for (size_t j = 0; j < depth; ++j) {
      const auto top = hn::Load(tag, panel + j * kTile + row);
      const auto low = hn::Load(tag, panel + j * kTile + row + lanes);
      topSum = hn::MulAdd(top, hn::Set(tag, across[j]), topSum);
      lowSum = hn::MulAdd(low, hn::Set(tag, across[j]), lowSum);
      if (j < mirrored)
        mirror[j] += hn::GetLane(hn::SumOfLanes(tag, hn::MulAdd(top, ownTop, hn::Mul(low, ownLow))));
    }
    std::array<float, kTile> sums{};
    hn::StoreU(topSum, tag, sums.data());
    hn::StoreU(lowSum, tag, sums.data() + lanes);
    for (size_t i = 0; i < 2 * lanes; ++i) down[row + i] += sums[i];
  }
}

constexpr size_t kMostLanes = 8;
using Doubles = hn::CappedTag<double, kMostLanes>;

/// Passes vectors of frequencies and scores to `add`, the last filled up with zeros.
template <class Add>
HWY_INLINE void forEachVector(const double* frequencies, const double* scores, size_t people,
                              const Add& add) {
  const Doubles tag;
  size_t i = 0;
  for (; i + hn::Lanes(tag) <= people; i += hn::Lanes(tag))
    add(hn::LoadU(tag, frequencies + i), hn::LoadU(tag, scores + i));
  std::array<double, kMostLanes> lastFrequencies{};
  std::array<double, kMostLanes> lastScores{};
  std::copy(frequencies + i, frequencies + people, lastFrequencies.begin());
  std::copy(scores + i, scores + people, lastScores.begin());
  add(hn::LoadU(tag, lastFrequencies.data()), hn::LoadU(tag, lastScores.data()));
}

HWY_INLINE double totalOf(hn::Vec<Doubles> sums) { return hn::GetLane(hn::SumOfLanes(Doubles(), sums)); }

/// From the second on, the cumulants are polynomials in w = p(1 − p), the odd ones times 1 − 2p.
template <size_t kOrder>
HWY_INLINE hn::Vec<Doubles> cumulantOf(hn::Vec<Doubles> p) {
  constexpr std::array<std::array<double, 2>, kTiltOrder + 1> kFactors{
      {{}, {}, {}, {}, {-6}, {-12}, {-30, 120}, {-60, 360}}};
  const Doubles tag;
  const auto one = hn::Set(tag, 1);
  const auto w = hn::NegMulAdd(p, p, p);
  if (kOrder == 1) return p;
  const auto lowest = kOrder % 2 == 0 ? w : hn::Mul(w, hn::NegMulAdd(hn::Set(tag, 2), p, one));
  if (kOrder < 4) return lowest;
  return hn::Mul(
      lowest, hn::MulAdd(hn::MulAdd(hn::Set(tag, kFactors[kOrder][1]), w, hn::Set(tag, kFactors[kOrder][0])),
                         w, one));
}

template <size_t... Power>
HWY_INLINE void sumOrder(const double* frequencies, const double* scores, size_t people, TiltSeries& series,
                         std::index_sequence<Power...> /*powers*/) {
  constexpr size_t kOrder = sizeof...(Power) - 1;
  std::array<hn::Vec<Doubles>, kOrder + 1> sums;
  ((sums[Power] = hn::Zero(Doubles())), ...);
  forEachVector(frequencies, scores, people, [&](auto p, auto r) HWY_ATTR {
    auto term = cumulantOf<kOrder>(p);
    ((sums[Power] = hn::Add(sums[Power], term), term = hn::Mul(term, r)), ...);
  });
  ((series[kOrder][Power] = totalOf(sums[Power])), ...);
}

template <size_t... Order>
HWY_INLINE TiltSeries sumOrders(const double* frequencies, const double* scores, size_t people) {
  TiltSeries series{};
  (sumOrder(frequencies, scores, people, series, std::make_index_sequence<Order + 1>()), ...);
  return series;
}

TiltSeries sumTiltSeriesHere(const double* frequencies, const double* scores, size_t people) {
  return sumOrders<1, 2, 3, 4, 5, 6, kTiltOrder>(frequencies, scores, people);
}

TiltedSums sumUntiltedHere(const double* frequencies, const double* scores, size_t people) {
  auto alleles = hn::Zero(Doubles());
  auto score = alleles;
  auto weight = alleles;
  auto cross = alleles;
  auto squares = alleles;
  forEachVector(frequencies, scores, people, [&](auto p, auto r) HWY_ATTR {
    const auto w = cumulantOf<2>(p);
    alleles = hn::Add(alleles, p);
    score = hn::MulAdd(p, r, score);
    weight = hn::Add(weight, w);
    cross = hn::MulAdd(w, r, cross);
    squares = hn::MulAdd(hn::Mul(w, r), r, squares);
  });
  return {0, totalOf(alleles), totalOf(score), totalOf(weight), totalOf(cross), totalOf(squares)};
}

ScoreReach reachOfHere(const double* frequencies, const double* scores, size_t people) {
  auto largest = hn::Zero(Doubles());
  auto powers = largest;
  forEachVector(frequencies, scores, people, [&](auto p, auto r) HWY_ATTR {
    const auto fourth = hn::Mul(hn::Mul(r, r), hn::Mul(r, r));
    largest = hn::Max(largest, hn::Abs(r));
    powers = hn::MulAdd(hn::Mul(cumulantOf<2>(p), fourth), fourth, powers);
  });
  return {hn::GetLane(hn::MaxOfLanes(Doubles(), largest)), totalOf(powers)};
}

TiltedSums sumTiltedHere(const double* frequencies, const double* scores, size_t people, double s, double t) {
  const Doubles tag;
  const auto one = hn::Set(tag, 1);
  auto cumulant = hn::Zero(tag);
  auto alleles = cumulant;
  auto score = cumulant;
  auto weight = cumulant;
  auto cross = cumulant;
  auto squares = cumulant;
  const auto add = [&](auto p, auto r) HWY_ATTR {
    const auto x = hn::MulAdd(hn::Set(tag, t), r, hn::Set(tag, s));
    // Beyond 200 the allele is certain, and the logarithm grows with x.
    const auto capped = hn::Min(hn::Max(x, hn::Set(tag, -200)), hn::Set(tag, 200));
    const auto taken = hn::Mul(p, hn::Exp(tag, capped));
    const auto total = hn::Add(hn::Sub(one, p), taken);
    const auto beyond =
        hn::IfThenElseZero(hn::Gt(p, hn::Zero(tag)), hn::Max(hn::Sub(x, capped), hn::Zero(tag)));
    cumulant = hn::Add(cumulant, hn::Add(hn::Log(tag, total), beyond));
    const auto inverse = hn::Div(one, total);
    const auto chance = hn::Mul(taken, inverse);
    const auto w = hn::Mul(chance, hn::Mul(hn::Sub(one, p), inverse));
    alleles = hn::Add(alleles, chance);
    score = hn::MulAdd(chance, r, score);
    weight = hn::Add(weight, w);
    cross = hn::MulAdd(w, r, cross);
    squares = hn::MulAdd(hn::Mul(w, r), r, squares);
  };
  forEachVector(frequencies, scores, people, add);
  return {totalOf(cumulant), totalOf(alleles), totalOf(score),
          totalOf(weight),   totalOf(cross),   totalOf(squares)};
}

}  // namespace tailwise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tailwise::kernels {

HWY_EXPORT(addTileProductHere);
HWY_EXPORT(multiplyPanelHere);
HWY_EXPORT(sumTiltedHere);
HWY_EXPORT(sumUntiltedHere);
HWY_EXPORT(sumTiltSeriesHere);
HWY_EXPORT(reachOfHere);

void addTileProduct(float* tile, const float* left, const float* right, size_t depth, float factor) {
  HWY_DYNAMIC_DISPATCH(addTileProductHere)(tile, left, right, depth, factor);
}

void multiplyPanel(const float* panel, size_t depth, size_t mirrored, const float* across, const float* own,
                   double* down, double* mirror) {
  HWY_DYNAMIC_DISPATCH(multiplyPanelHere)(panel, depth, mirrored, across, own, down, mirror);
}

TiltedSums sumTilted(const double* frequencies, const double* scores, size_t people, double s, double t) {
  return HWY_DYNAMIC_DISPATCH(sumTiltedHere)(frequencies, scores, people, s, t);
}

TiltedSums sumUntilted(const double* frequencies, const double* scores, size_t people) {
  return HWY_DYNAMIC_DISPATCH(sumUntiltedHere)(frequencies, scores, people);
}

TiltSeries sumTiltSeries(const double* frequencies, const double* scores, size_t people) {
  return HWY_DYNAMIC_DISPATCH(sumTiltSeriesHere)(frequencies, scores, people);
}

ScoreReach reachOf(const double* frequencies, const double* scores, size_t people) {
  return HWY_DYNAMIC_DISPATCH(reachOfHere)(frequencies, scores, people);
}

}  // namespace tailwise::kernels
#endif
