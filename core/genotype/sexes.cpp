#include "core/genotype/sexes.h"

#include <algorithm>
#include <cmath>

namespace tailwise {
namespace {

Sex sexByHeterozygosity(const Heterozygosity& measured, size_t index, Sex single) {
  if (measured.expected[index] < kLeastExpectedOnX) return Sex::Unknown;
  const bool hasOne = 1 - measured.observed[index] / measured.expected[index] > kLeastMaleInbreeding;
  return hasOne == (single == Sex::Male) ? Sex::Male : Sex::Female;
}

}  // namespace

const Column* sexColumnOf(const Table& table, const std::string& name) {
  const Column* found = name.empty() ? table.find("sex") : &table.column(name);
  return found != nullptr ? found : table.find("gender");
}

bool Heterozygosity::add(const GenotypeBlock& block, size_t variant) { return add(block, variant, 0.01); }

bool Heterozygosity::add(const GenotypeBlock& block, size_t variant, double leastFrequency) {
  const CallSummary& summary = block.summaries[variant];
  if (block.variants[variant].lacksPloidy || !(summary.minorFrequency() >= leastFrequency) ||
      summary.minorCopies() == 0 || (block.hasDosages && !(summary.imputationQuality() > 0.9)))
    return false;
  Vector values = block.genotypes(variant);
  for (const size_t i : block.variants[variant].unscaled ? *block.variants[variant].unscaled : Indices())
    values[i] = kNoValue;
  for (size_t i = 0; i < values.size(); ++i) {
    if (std::isnan(values[i])) continue;
    observed[i] += std::abs(values[i] - 1) < 0.5 ? 1 : 0;
    expected[i] += 2 * summary.frequency() * (1 - summary.frequency());
  }
  return true;
}

RecordedSexes::RecordedSexes(const Roster& roster, const std::string& column)
    : isNamed_(!column.empty()), fromFiles_(roster.size(), Sex::Unknown) {
  Notes ignored;
  if (const Column* found = sexColumnOf(roster.table(), column))
    column_ = roster.factor(found->name, ignored);
}

void RecordedSexes::addFromFile(size_t row, Sex sex) {
  if (fromFiles_[row] == Sex::Unknown) fromFiles_[row] = sex;
}

std::vector<Sex> RecordedSexes::combined(const std::vector<Sex>& meanings) const {
  std::vector<Sex> sexes = fromFiles_;
  for (size_t row = 0; row < column_.codes.size(); ++row) {
    const Sex own = column_.codes[row] == kNoIndex ? Sex::Unknown : meanings[column_.codes[row]];
    if (own != Sex::Unknown && (isNamed_ || sexes[row] == Sex::Unknown)) sexes[row] = own;
  }
  return sexes;
}

// Cohorts code males as 0, 1 or 2, so the genotypes decide. Where they cannot, 1 and 2 are PLINK's.
std::vector<Sex> RecordedSexes::meaningsOfCodes(const Indices& rows, const Heterozygosity& measured) const {
  Heterozygosity byLevel(column_.levels.size());
  for (size_t i = 0; i < rows.size() && !column_.codes.empty(); ++i) {
    const size_t level = column_.codes[rows[i]];
    if (level == kNoIndex) continue;
    byLevel.observed[level] += measured.observed[i];
    byLevel.expected[level] += measured.expected[i];
  }
  std::vector<Sex> meanings;
  for (size_t level = 0; level < column_.levels.size(); ++level)
    meanings.push_back(sexByHeterozygosity(byLevel, level, measured.single));
  const bool isTelling = std::ranges::count(meanings, Sex::Male) == 1;
  const bool isPlinks = std::ranges::count(column_.levels, "2") > 0;
  for (size_t level = 0; level < meanings.size(); ++level) {
    if (const Sex word = sexOfWord(column_.levels[level]); word != Sex::Unknown) {
      meanings[level] = word;
    } else if (!isTelling) {
      meanings[level] = isPlinks ? sexOfPlinkCode(column_.levels[level]) : Sex::Unknown;
    }
  }
  return meanings;
}

std::vector<Sex> RecordedSexes::plain() const {
  std::vector<Sex> words;
  for (const std::string& level : column_.levels) words.push_back(sexOfWord(level));
  return combined(words);
}

Indices RecordedSexes::groups() const {
  const std::vector<Sex> sexes = plain();
  Indices groups = column_.codes;
  groups.resize(sexes.size(), kNoIndex);
  for (size_t row = 0; row < sexes.size(); ++row) {
    if (sexes[row] != Sex::Unknown) groups[row] = column_.levels.size() + static_cast<size_t>(sexes[row]);
  }
  return groups;
}

std::vector<Sex> RecordedSexes::settle(const Indices& rows, const std::function<Heterozygosity()>& measure,
                                       Notes& notes) const {
  return settle(rows, Sex::Male, measure, notes);
}

std::vector<Sex> RecordedSexes::settle(const Indices& rows, Sex single,
                                       const std::function<Heterozygosity()>& measure, Notes& notes) const {
  std::vector<Sex> sexes = plain();
  const bool hasCodes = std::ranges::count(column_.levels, Sex::Unknown, sexOfWord) > 0;
  const auto count = [&](Sex sex) { return std::ranges::count(gather(sexes, rows), sex); };
  if (count(Sex::Unknown) > 0 || (isNamed_ && hasCodes)) {
    const Heterozygosity measured = measure();
    sexes = combined(meaningsOfCodes(rows, measured));
    const auto unrecorded = count(Sex::Unknown);
    for (size_t i = 0; i < rows.size(); ++i) {
      if (sexes[rows[i]] == Sex::Unknown) sexes[rows[i]] = sexByHeterozygosity(measured, i, measured.single);
    }
    if (const auto told = unrecorded - count(Sex::Unknown); told > 0)
      notes.inform(say("People without a recorded sex, which their X chromosome told: %1.", told));
  }
  if (single == Sex::Female && count(single) > 0)
    notes.inform(say("Females, who have one Z: %1. Their allele counts as 0 or 2.", count(single)));
  if (single == Sex::Male && count(single) > 0)
    notes.inform(
        say("Males, who have one X outside the pseudo-autosomal regions: %1. Their allele counts as 0 or 2.",
            count(Sex::Male)));
  if (count(Sex::Unknown) > 0)
    notes.warn(
        say("People of unknown sex, who are taken to have two X chromosomes unless the file calls them "
            "haploid: %1. Name the cohort's column of sexes (--sex).",
            count(Sex::Unknown)));
  return sexes;
}

}  // namespace tailwise
