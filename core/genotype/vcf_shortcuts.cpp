#include "core/genotype/vcf_shortcuts.h"

#include <htslib/vcf.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstring>

#include "core/genotype/kernels.h"

namespace tailwise::shortcuts {
namespace {

constexpr float kMissing = std::numeric_limits<float>::quiet_NaN();

/// Turns BCF calls into the layout of a .bed, four samples at a time. A byte holds (allele + 1) · 2 + phase,
/// with 0 for no call. False if any byte is above 5.
bool packPairs(const std::uint8_t* pairs, size_t samples, char* record) {
  constexpr std::uint64_t kBytes = 0x0101'0101'0101'0101U;
  constexpr std::uint64_t kPairs = 0x0001'0001'0001'0001U;
  // Moves the two lowest bits of each pair side by side, into the seventh byte.
  constexpr std::uint64_t kGather = 0x0001'0004'0010'0040U;
  std::uint64_t seen = 0;
  const auto pack = [&](size_t quartet, size_t bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, pairs + 8 * quartet, bytes);
    seen |= word | (word + 2 * kBytes);
    const std::uint64_t alternate = word >> 2;
    const std::uint64_t called = alternate | (word >> 1);
    const std::uint64_t isWhole = called & (called >> 8);
    const std::uint64_t low = (alternate | (alternate >> 8)) & isWhole & kPairs;
    const std::uint64_t high = ((alternate & (alternate >> 8)) | ~isWhole) & kPairs;
    record[quartet] = static_cast<char>(~((low + 2 * high) * kGather) >> 48);
  };
  for (size_t quartet = 0; quartet < samples / 4; ++quartet) pack(quartet, 8);
  pack(samples / 4, 2 * (samples % 4));
  return (seen & ~(7 * kBytes)) == 0;
}

bool holdsPairs(const bcf_fmt_t& calls) { return calls.type == BCF_BT_INT8 && calls.n == 2; }

/// Whether each second byte is an allele, and not the mark of a haploid call.
bool arePairsWhole(const std::uint8_t* pairs, size_t samples) {
  std::uint8_t largest = 0;
  for (size_t k = 0; k < 2 * samples; ++k) largest = std::max(largest, pairs[k]);
  return largest <= 5;
}

bool endsField(char letter) { return letter == '\t' || letter == ':' || letter == '\0'; }

/// Moves past a call such as 0/1. Negative for any other text.
float takeCall(const char*& at) {
  static constexpr auto kCopies = [] {
    std::array<float, 256> copies{};
    copies.fill(-4);
    copies['0'] = 0;
    copies['1'] = 1;
    return copies;
  }();
  if (at[0] == '\0' || (at[1] != '/' && at[1] != '|') || at[2] == '\0' || !endsField(at[3])) return -1;
  const float copies =
      kCopies[static_cast<unsigned char>(at[0])] + kCopies[static_cast<unsigned char>(at[2])];
  const bool isMissing = at[0] == '.' && at[2] == '.';
  at += 3;
  return isMissing ? kMissing : copies;
}

/// Moves past a dosage or a full stop. Negative for any other text.
float takeDosage(const char*& at, const char* end) {
  // The digits and their scale are exact as floats, so the quotient is rounded as the text would be.
  static constexpr std::array kScales{1e0F, 1e1F, 1e2F, 1e3F, 1e4F, 1e5F, 1e6F};
  const char* start = at;
  if (isDigit(*at)) {
    int digits = *at++ - '0';
    size_t decimals = 0;
    if (*at == '.') {
      for (++at; isDigit(*at) && decimals + 1 < kScales.size(); ++decimals)
        digits = 10 * digits + (*at++ - '0');
    }
    if (endsField(*at)) return static_cast<float>(digits) / kScales[decimals];
  } else if (at[0] == '.' && endsField(at[1])) {
    ++at;
    return kMissing;
  }
  float value = -1;
  at = std::from_chars(start, end, value).ptr;
  return endsField(*at) && !std::isnan(value) ? value : -1;
}

}  // namespace

bool packCalls(const VcfFile& file, size_t samples, char* record) {
  const bcf_fmt_t* calls = bcf_get_fmt(file.header(), file.record(), "GT");
  return calls != nullptr && holdsPairs(*calls) && packPairs(calls->p, samples, record);
}

bool pickDosages(const VcfFile& file, const Indices& samples, std::span<float> dosages) {
  bool usesCalls = false;
  return pickDosages(file, samples, dosages, usesCalls) && !usesCalls;
}

bool pickDosages(const VcfFile& file, const Indices& samples, std::span<float> dosages, bool& usesCalls) {
  const bcf_fmt_t* calls = bcf_get_fmt(file.header(), file.record(), "GT");
  const bcf_fmt_t* field = bcf_get_fmt(file.header(), file.record(), "DS");
  if (field == nullptr || field->type != BCF_BT_FLOAT || field->n != 1 ||
      (calls != nullptr && !(holdsPairs(*calls) && arePairsWhole(calls->p, file.record()->n_sample))))
    return false;
  const size_t count = file.record()->n_sample;
  const std::vector<std::uint8_t> uncalled(calls == nullptr ? 2 * count : 0);
  const std::uint8_t* pairs = calls == nullptr ? uncalled.data() : calls->p;
  usesCalls = false;
  // Consecutive samples are taken together.
  for (size_t first = 0, end = 1; first < samples.size(); first = end++) {
    dosages[first] = kMissing;
    if (samples[first] == kNoIndex) continue;
    while (end < samples.size() && samples[end] == samples[end - 1] + 1) ++end;
    const kernels::MergedDosages met = kernels::mergeDosages(
        field->p + sizeof(float) * samples[first], pairs + 2 * samples[first], end - first, &dosages[first]);
    if (met.hasOutOfRange) return false;
    usesCalls = usesCalls || met.usesCalls;
  }
  return true;
}

bool parseCells(std::string_view cells, bool wantsDosages, std::span<float> values) {
  const std::string_view format = cells.substr(0, cells.find('\t'));
  std::vector<std::string_view> keys;
  splitAt(format, ':', keys);
  const auto wanted = static_cast<size_t>(std::ranges::find(keys, wantsDosages ? "DS" : "GT") - keys.begin());
  const bool hasCalls = std::ranges::find(keys, "GT") != keys.end();
  if (wanted == keys.size() || (hasCalls && keys[0] != "GT")) return false;
  const char* at = cells.data() + format.size();
  const char* end = cells.data() + cells.size();
  for (float& value : values) {
    if (*at++ != '\t') return false;
    const float call = hasCalls ? takeCall(at) : kMissing;
    for (size_t field = 0; field < wanted; ++field) {
      while (!endsField(*at)) ++at;
      if (*at++ != ':') return false;
    }
    value = wantsDosages ? takeDosage(at, end) : call;
    if (call < 0 || value < 0 || value > 2 || (std::isnan(value) && !std::isnan(call))) return false;
    while (*at != '\t' && *at != '\0') ++at;
  }
  return at == end;
}

}  // namespace tailwise::shortcuts
