#include "core/quality/sex.h"

#include <algorithm>

#include "core/genotype/sexes.h"

namespace tailwise {
namespace {

/// What each level of the column means.
std::vector<Sex> meaningsOf(const Factor& recorded, const std::vector<Sex>& genetic, Notes& notes) {
  std::vector<Sex> meanings;
  for (const std::string& level : recorded.levels) meanings.push_back(sexOfWord(level));
  if (std::ranges::any_of(meanings, [](Sex sex) { return sex != Sex::Unknown; })) return meanings;

  // Men less women, for each level. PLINK's 0 and −9 mean "unknown".
  std::vector<int> lead(meanings.size());
  for (size_t i = 0; i < genetic.size(); ++i) {
    if (recorded.codes[i] != kNoIndex && genetic[i] != Sex::Unknown)
      lead[recorded.codes[i]] += genetic[i] == Sex::Male ? 1 : -1;
  }
  const auto levelOf = [&](double code) {
    const auto found = std::ranges::find(recorded.levels, code, [](const std::string& level) {
      return parseNumber(level).value_or(kNoValue);
    });
    return found == recorded.levels.end() ? kNoIndex : static_cast<size_t>(found - recorded.levels.begin());
  };
  size_t men = levelOf(1);
  size_t women = levelOf(2);
  if (men == kNoIndex || women == kNoIndex) {
    if (meanings.size() > 2) {
      notes.warn(
          say("The sexes were not compared: \"%1\" has the values %2. Name a column with two values (--sex).",
              recorded.name, examples(recorded.levels)));
      return meanings;
    }
    men = 0;
    women = 1;
  }
  if (meanings.size() == 1) return {lead[0] > 0 ? Sex::Male : Sex::Female};
  if (lead[men] < lead[women]) std::swap(men, women);
  meanings[men] = Sex::Male;
  meanings[women] = Sex::Female;
  notes.inform(say("In \"%1\", %2 is taken for male and %3 for female, as the genotypes suggest.",
                   recorded.name, recorded.levels[men], recorded.levels[women]));
  return meanings;
}

}  // namespace

std::vector<Sex> geneticSexes(const GenotypeTallies& tallies) {
  constexpr double kMostInbreeding = 0.4;
  std::vector<Sex> sexes(tallies.x.missing.size(), Sex::Unknown);
  for (size_t i = 0; i < sexes.size(); ++i) {
    if (tallies.x.expectedOf(i) < kLeastExpectedOnX || tallies.autosomes.inbreedingOf(i) > kMostInbreeding)
      continue;
    const double inbreeding = tallies.x.inbreedingOf(i);
    if (inbreeding > kLeastMaleInbreeding || inbreeding < 0.5)
      sexes[i] = (inbreeding < 0.5) == tallies.hasZ ? Sex::Male : Sex::Female;
  }
  return sexes;
}

std::vector<Sex> recordedSexes(const Roster& roster, const std::string& column, const Indices& rows,
                               const std::vector<Sex>& genetic, Notes& notes) {
  std::vector<Sex> sexes(rows.size(), Sex::Unknown);
  const Column* found = sexColumnOf(roster.table(), column);
  if (std::ranges::count(genetic, Sex::Unknown) == std::ssize(genetic)) {
    notes.inform(say("Sex was not checked: the X chromosome has too few variants to tell it by."));
    return sexes;
  }
  if (found == nullptr) {
    notes.inform(say("Sex was not checked. Name the column of the recorded sex (--sex)."));
    return sexes;
  }
  const Factor recorded = roster.factor(found->name, notes).select(rows);
  if (recorded.levels.empty()) {
    notes.warn(say("Sex was not checked: \"%1\" is empty for these people. Name another column (--sex).",
                   found->name));
    return sexes;
  }
  const std::vector<Sex> meanings = meaningsOf(recorded, genetic, notes);
  for (size_t i = 0; i < rows.size(); ++i) {
    if (recorded.codes[i] != kNoIndex) sexes[i] = meanings[recorded.codes[i]];
  }
  return sexes;
}

}  // namespace tailwise
