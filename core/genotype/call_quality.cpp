#include "core/genotype/call_quality.h"

#include <htslib/vcf.h>

#include <algorithm>
#include <cmath>

namespace tailwise {
namespace {

constexpr float kUnknown = std::numeric_limits<float>::quiet_NaN();

/// The sum of a field's numbers, without any decimals. The text must end in a null character.
float sumInField(const char* at) {
  float total = kUnknown;
  while (true) {
    float number = isDigit(*at) ? 0 : kUnknown;
    for (; isDigit(*at); ++at) number = 10 * number + static_cast<float>(*at - '0');
    if (!std::isnan(number)) total = std::isnan(total) ? number : total + number;
    while (*at != ',' && *at != ':' && *at != '\t' && *at != '\0') ++at;
    if (*at++ != ',') return total;
  }
}

void readField(const bcf_fmt_t* field, size_t samples, std::vector<float>& sums) {
  if (field == nullptr || field->p == nullptr) return;
  sums.resize(samples, kUnknown);
  for (size_t sample = 0; sample < samples; ++sample) {
    const std::uint8_t* cell = field->p + sample * static_cast<size_t>(field->size);
    for (size_t k = 0, wasKnown = std::isnan(sums[sample]) ? 0 : 1;
         wasKnown == 0 && k < static_cast<size_t>(field->n); ++k) {
      const auto number = static_cast<float>(typedNumber(cell, field->type, k));
      if (!std::isnan(number)) sums[sample] = std::isnan(sums[sample]) ? number : sums[sample] + number;
    }
  }
}

}  // namespace

void CallQuality::read(const VcfFile& file, size_t samples, const GenotypeReader::Request& request) {
  depths_.clear();
  qualities_.clear();
  const bool needsQualities = request.leastQuality > 0;
  file.cells().empty() ? readBinary(file, samples, needsQualities)
                       : readText(file.cells(), samples, needsQualities);
  if (!request.depths) return;
  for (size_t i = 0; i < request.samples.size(); ++i) {
    if (request.samples[i] >= depths_.size() || std::isnan(depths_[request.samples[i]])) continue;
    request.depths->reads[i] += depths_[request.samples[i]];
    ++request.depths->records[i];
  }
}

void CallQuality::readText(std::string_view cells, size_t samples, bool needsQualities) {
  const std::string_view format = cells.substr(0, cells.find('\t'));
  std::vector<std::string_view> keys;
  splitAt(format, ':', keys);
  const auto placeOf = [&](std::string_view key) {
    const auto found = std::ranges::find(keys, key);
    return found == keys.end() ? kNoIndex : static_cast<size_t>(found - keys.begin());
  };
  isImputed_ = std::min(placeOf("DS"), placeOf("GP")) != kNoIndex;
  const size_t depth = placeOf("DP");
  const size_t byAllele = placeOf("AD");
  const size_t quality = needsQualities ? placeOf("GQ") : kNoIndex;
  if (std::min(depth, byAllele) != kNoIndex) depths_.resize(samples, kUnknown);
  if (quality != kNoIndex) qualities_.resize(samples, kUnknown);
  const char* at = cells.data() + format.size();
  for (size_t sample = 0; sample < std::max(depths_.size(), qualities_.size()) && *at == '\t'; ++sample) {
    const char* alleles = nullptr;
    for (size_t field = 0; field == 0 || *at == ':'; ++field) {
      ++at;
      if (field == depth) depths_[sample] = sumInField(at);
      if (field == quality) qualities_[sample] = sumInField(at);
      if (field == byAllele) alleles = at;
      while (*at != ':' && *at != '\t' && *at != '\0') ++at;
    }
    if (alleles != nullptr && std::isnan(depths_[sample])) depths_[sample] = sumInField(alleles);
  }
}

void CallQuality::readBinary(const VcfFile& file, size_t samples, bool needsQualities) {
  const auto fieldOf = [&](const char* key) {
    return file.record()->n_sample == samples ? bcf_get_fmt(file.header(), file.record(), key) : nullptr;
  };
  isImputed_ = fieldOf("DS") != nullptr || fieldOf("GP") != nullptr;
  readField(fieldOf("DP"), samples, depths_);
  if (depths_.empty() || std::ranges::any_of(depths_, [](float depth) { return std::isnan(depth); }))
    readField(fieldOf("AD"), samples, depths_);
  if (needsQualities) readField(fieldOf("GQ"), samples, qualities_);
}

void CallQuality::apply(GenotypeBlock& block, size_t variant, const GenotypeReader::Request& request) const {
  const Variant& own = block.variants[variant];
  const auto leastDepth = static_cast<float>(request.leastDepth.value_or(isImputed_ ? 0 : 1));
  const auto leastQuality = static_cast<float>(request.leastQuality);
  if ((request.leastDepth.value_or(0) > 0 && depths_.empty()) || (leastQuality > 0 && qualities_.empty()))
    request.findings->add(Findings::kUnknownQuality, own.id, own.key);
  if (depths_.empty() && qualities_.empty()) return;
  size_t unread = 0;
  size_t poor = 0;
  for (size_t i = 0; i < block.people; ++i) {
    const size_t sample = request.samples[i];
    const bool isShallow = sample < depths_.size() && depths_[sample] < leastDepth;
    const bool isPoor = (isShallow && request.leastDepth) ||
                        (sample < qualities_.size() && qualities_[sample] < leastQuality);
    if (!isShallow && !isPoor) continue;
    const double copies = block.genotypeOf(variant, i);
    if (isPoor ? std::isnan(copies) : copies != 0) continue;
    block.makeMissing(variant, i);
    ++(isPoor ? poor : unread);
  }
  if (unread > 0) request.findings->addCalls(Findings::kNoReads, own.id, own.key, unread);
  if (poor > 0) request.findings->addCalls(Findings::kPoorCalls, own.id, own.key, poor);
}

}  // namespace tailwise
