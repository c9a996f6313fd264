#include "core/numerics/vector_kernels.h"

#include <algorithm>
#include <array>

#include "core/numerics/tiles.h"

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

/// Two vectors of rows by four columns, held in registers.
HWY_INLINE void addFourColumns(float* tile, const float* left, const float* right, size_t depth,
                               float factor) {
  const Floats tag;
  const size_t lanes = hn::Lanes(tag);
  auto top0 = hn::Zero(tag);
  auto top1 = top0;
  auto top2 = top0;
  auto top3 = top0;
  auto low0 = top0;
  auto low1 = top0;
  auto low2 = top0;
  auto low3 = top0;
  for (const float* end = left + depth * kTile; left != end; left += kTile, right += kTile) {
    const auto top = hn::Load(tag, left);
    const auto low = hn::Load(tag, left + lanes);
    const auto step = [&](size_t column, auto& topSum, auto& lowSum) HWY_ATTR {
      const auto value = hn::Set(tag, right[column]);
      topSum = hn::MulAdd(top, value, topSum);
      lowSum = hn::MulAdd(low, value, lowSum);
    };
    step(0, top0, low0);
    step(1, top1, low1);
    step(2, top2, low2);
    step(3, top3, low3);
  }
  const auto store = [&](float* at, auto sum) HWY_ATTR {
    hn::Store(hn::MulAdd(hn::Set(tag, factor), sum, hn::Load(tag, at)), tag, at);
  };
  store(tile, top0);
  store(tile + lanes, low0);
  store(tile + kTile, top1);
  store(tile + kTile + lanes, low1);
  store(tile + 2 * kTile, top2);
  store(tile + 2 * kTile + lanes, low2);
  store(tile + 3 * kTile, top3);
  store(tile + 3 * kTile + lanes, low3);
}

void addTileProductHere(float* tile, const float* left, const float* right, size_t depth, float factor) {
  // This many columns of both panels fit the first-level cache.
  constexpr size_t kDepth = 128;
  for (size_t first = 0; first < depth; first += kDepth) {
    for (size_t row = 0; row < kTile; row += 2 * hn::Lanes(Floats())) {
      for (size_t column = 0; column < kTile; column += 4) {
        addFourColumns(tile + column * kTile + row, left + first * kTile + row,
                       right + first * kTile + column, std::min(kDepth, depth - first), factor);
      }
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

TiltedSums sumTiltedHere(const double* frequencies, const double* scores, size_t people, double s, double t) {
  constexpr size_t kMostLanes = 8;
  const hn::CappedTag<double, kMostLanes> tag;
  const size_t lanes = hn::Lanes(tag);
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
  size_t i = 0;
  for (; i + lanes <= people; i += lanes) add(hn::LoadU(tag, frequencies + i), hn::LoadU(tag, scores + i));
  std::array<double, kMostLanes> lastFrequencies{};
  std::array<double, kMostLanes> lastScores{};
  std::copy(frequencies + i, frequencies + people, lastFrequencies.begin());
  std::copy(scores + i, scores + people, lastScores.begin());
  add(hn::LoadU(tag, lastFrequencies.data()), hn::LoadU(tag, lastScores.data()));
  const auto total = [&](auto sums) HWY_ATTR { return hn::GetLane(hn::SumOfLanes(tag, sums)); };
  return {total(cumulant), total(alleles), total(score), total(weight), total(cross), total(squares)};
}

}  // namespace tailwise::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace tailwise::kernels {

HWY_EXPORT(addTileProductHere);
HWY_EXPORT(multiplyPanelHere);
HWY_EXPORT(sumTiltedHere);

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

}  // namespace tailwise::kernels
#endif
