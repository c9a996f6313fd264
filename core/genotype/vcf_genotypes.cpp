#include "core/genotype/vcf_genotypes.h"

#include <htslib/hts_endian.h>
#include <htslib/vcf.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/base/message.h"
#include "core/table/cells.h"

namespace tailwise {
namespace {

/// Imputation programs round their dosages.
constexpr double kSlack = 0.01;

bool isUncalled(std::int32_t value) { return value == bcf_int32_missing || bcf_gt_is_missing(value) != 0; }

/// Infinite for text that is no number.
double dosageInText(std::string_view cell, size_t index) {
  for (; index > 0; --index) {
    const size_t comma = cell.find(',');
    if (comma == std::string::npos) return kNoValue;
    cell.remove_prefix(comma + 1);
  }
  float value = 0;
  const char* end = cell.data() + cell.size();
  const auto parsed = std::from_chars(cell.data(), end, value);
  if (parsed.ec == std::errc() && (parsed.ptr == end || *parsed.ptr == '\0' || *parsed.ptr == ','))
    return value;
  cell = cell.substr(0, cell.find_first_of(std::string_view(",\0", 2)));
  return isMissing(cell) ? kNoValue : parseNumber(cell).value_or(kInfinity);
}

double dosageIn(const bcf_fmt_t& field, size_t sample, size_t index) {
  const std::uint8_t* cell = field.p + sample * static_cast<size_t>(field.size);
  const auto count = static_cast<size_t>(field.n);
  if (field.type == BCF_BT_CHAR) return dosageInText({reinterpret_cast<const char*>(cell), count}, index);
  if (index >= count) return kNoValue;
  // Both of htslib's markers are NaN among floats, and the lowest values among integers.
  if (field.type == BCF_BT_FLOAT) return le_to_float(cell + sizeof(float) * index);
  if (field.type != BCF_BT_INT8) return kInfinity;
  const std::int8_t whole = le_to_i8(cell + index);
  return whole <= bcf_int8_vector_end ? kNoValue : whole;
}

}  // namespace

VcfGenotypes::~VcfGenotypes() { hts_free(calls_); }

void VcfGenotypes::read(const VcfFile& file, const Indices& samples, int allele, bool wantsDosages) {
  void* buffer = calls_;
  const int count =
      bcf_get_format_values(file.header(), file.record(), "GT", &buffer, &capacity_, BCF_HT_INT);
  calls_ = static_cast<std::int32_t*>(buffer);
  stride_ = count > 0 ? static_cast<size_t>(count / bcf_hdr_nsamples(file.header())) : 0;
  hasCalls = stride_ > 0;
  fault = nullptr;
  usedCallsForDosages = false;
  unscaled.clear();
  values.assign(samples.size(), kNoValue);
  if (wantsDosages) readDosages(file, samples, allele);
  for (size_t i = 0; i < samples.size(); ++i) {
    if (samples[i] == kNoIndex || !std::isnan(values[i])) continue;
    values[i] = callOf(samples[i], allele, static_cast<int>(file.record()->n_allele));
    usedCallsForDosages = usedCallsForDosages || (wantsDosages && !std::isnan(values[i]));
  }
  if (fault != nullptr) values.assign(samples.size(), kNoValue);
}

size_t VcfGenotypes::ploidyOf(size_t sample) const {
  const std::int32_t* first = calls_ + sample * stride_;
  return static_cast<size_t>(std::find(first, first + stride_, bcf_int32_vector_end) - first);
}

bool VcfGenotypes::isHaploid(size_t sample) const {
  return ploidyOf(sample) == 1 && !isUncalled(calls_[sample * stride_]);
}

std::vector<char> VcfGenotypes::whoIsHaploid(const Indices& samples) const {
  std::vector<char> found(samples.size());
  for (size_t i = 0; i < samples.size(); ++i)
    found[i] = samples[i] != kNoIndex && isHaploid(samples[i]) ? 1 : 0;
  return found;
}

double VcfGenotypes::callOf(size_t sample, int allele, int alleles) {
  const size_t ploidy = ploidyOf(sample);
  double copies = 0;
  for (size_t copy = 0; copy < ploidy; ++copy) {
    const std::int32_t value = calls_[sample * stride_ + copy];
    if (isUncalled(value)) return kNoValue;
    if (value < 0 || bcf_gt_allele(value) >= alleles)
      fault = sayLater("a call has an allele that ALT does not list");
    copies += bcf_gt_allele(value) == allele ? 1 : 0;
  }
  if (ploidy > 2) fault = sayLater("a call has more than two alleles");
  return ploidy == 0 ? kNoValue : copies * 2 / real(ploidy);
}

void VcfGenotypes::readDosages(const VcfFile& file, const Indices& samples, int allele) {
  const bcf_fmt_t* field = bcf_get_fmt(file.header(), file.record(), "DS");
  if (field == nullptr || field->p == nullptr) return;
  Indices haploids;
  bool countsHaploidsTwice = false;
  for (size_t i = 0; i < samples.size(); ++i) {
    if (samples[i] == kNoIndex) continue;
    values[i] = dosageIn(*field, samples[i], static_cast<size_t>(allele - 1));
    if (values[i] < -kSlack || values[i] > 2 + kSlack) fault = sayLater("a dosage is outside 0 to 2");
    if (ploidyOf(samples[i]) == 1 && !isHaploid(samples[i]) && !std::isnan(values[i])) unscaled.push_back(i);
    if (!isHaploid(samples[i])) continue;
    haploids.push_back(i);
    countsHaploidsTwice = countsHaploidsTwice || values[i] > 1 + kSlack;
  }
  for (const size_t i : haploids) values[i] *= countsHaploidsTwice ? 1 : 2;
  if (countsHaploidsTwice) unscaled.clear();
}

}  // namespace tailwise
