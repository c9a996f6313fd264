#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/base/number.h"

/// The inner loops over 2-bit calls, compiled for each instruction set and chosen at run time. Every target
/// does the same additions in the same order, so results are identical on all of them.
namespace tailwise::kernels {

/// Rows of per-person values are padded to a multiple of this.
inline constexpr size_t kStrip = 8;

/// One row of `width` values per person, with zero rows up to a whole word of people.
struct Rows {
  const double* values = nullptr;
  /// For each column, what two copies count for: 2 for a sum of g, 4 for a sum of g².
  const double* homozygoteFactors = nullptr;
  size_t width = 0;
  size_t people = 0;
  /// The columns from here on are padding; 0 if none is.
  size_t used = 0;

  size_t usedWidth() const { return used > 0 ? used : width; }
};

struct CodeCounts {
  size_t ones = 0;
  size_t twos = 0;
  size_t missing = 0;
};
CodeCounts countCodes(const std::uint64_t* calls, size_t words);

/// Over the dosages that are not NaN.
struct DosageTotals {
  size_t known = 0;
  double sum = 0;
  double squares = 0;
};
DosageTotals totalDosages(const float* dosages, size_t people);

/// Writes the places of the numbers, or else of the NaN, and returns how many. There must be room for 8 more.
size_t listPeople(const float* dosages, size_t people, bool areCalled, std::uint32_t* places);

/// Over the markers at which two people are both called.
struct PairCounts {
  size_t bothHeterozygous = 0;
  /// One is heterozygous and the other not.
  size_t onlyFirst = 0;
  size_t onlySecond = 0;
  size_t opposite = 0;
};
/// A person has three planes of bits, `stride` words apart: heterozygous, homozygous, and two copies.
PairCounts countPair(const std::uint64_t* first, const std::uint64_t* second, size_t stride, size_t words);

/// Adds to each of the others' sums the squared differences between their genotypes and the first person's,
/// over the markers at which both are called. `others` are offsets into `planes`, and `words` is a multiple
/// of 8.
void addDistances(const std::uint64_t* first, const std::uint64_t* planes, const size_t* others, size_t count,
                  size_t stride, size_t words, std::uint32_t* sums);

/// Packs the calls under `masks` (both bits of each wanted sample) side by side. `out` needs one spare word.
void extractCalls(const char* calls, const std::uint64_t* masks, size_t words, std::uint64_t* out);

/// Copies calls with every bit inverted, which turns PLINK's codes into ours.
void invertCalls(const char* calls, size_t words, std::uint64_t* out);

/// Adds the rows of a variant's carriers to `sums`. With `isFlipped`, the other allele is counted.
void sumCarriers(const Rows& rows, const std::uint64_t* calls, bool isFlipped, double* sums);
void sumDosages(const Rows& rows, const float* dosages, double* sums);
/// Adds each uncalled person's row to the sums of their group.
void sumMissing(const Rows& rows, const std::uint64_t* calls, const std::uint32_t* groups, double* sums);

struct Scratch {
  std::vector<std::uint64_t> digits;
  std::vector<double> tables;
  std::vector<double> totals;
};
/// The sums of `sumCarriers` for many common variants at once.
void sumBatch(const Rows& rows, const std::vector<const std::uint64_t*>& calls,
              const std::vector<double*>& sums, Scratch& scratch);

/// The sums of `sumDosages` for many variants at once.
void sumDosageBatch(const Rows& rows, const std::vector<const float*>& dosages,
                    const std::vector<double*>& sums);

/// Puts the next of `values`, two bytes each, at each place whose bit is set. `values` must be readable for
/// 16 bytes past its end, and `places` is written in whole eights.
void scatterValues(const char* bits, const char* values, size_t count, std::uint16_t* places);

/// What `mergeDosages` has met.
struct MergedDosages {
  bool hasOutOfRange = false;
  bool usesCalls = false;
};
/// A BCF's dosages, with the call for one that is absent. A call is two bytes of at most 5.
MergedDosages mergeDosages(const std::uint8_t* values, const std::uint8_t* calls, size_t count,
                           float* dosages);

/// Turns values from 0 to 2¹⁵ into dosages from 0 to 2, and 65535 into NaN. False if there is any other.
bool scaleDosages(const std::uint16_t* values, size_t count, float* dosages);

struct Target {
  std::int64_t id = 0;
  std::string name;
};
/// The instruction sets that are both compiled in and supported here, the best first.
std::vector<Target> availableTargets();
/// For tests and benchmarks; 0 restores the choice of the best.
void forceTarget(std::int64_t id);

}  // namespace tailwise::kernels
