#pragma once

#include "core/cohort/roster.h"
#include "core/genotype/block.h"
#include "core/genotype/sample_list.h"

/// Who is male and who female, for the variants on the sex chromosomes.
namespace tailwise {

/// Sex is inferred only from at least this many expected heterozygous calls on X.
constexpr double kLeastExpectedOnX = 10;
/// The inbreeding coefficient on X above which a person is inferred to be male.
constexpr double kLeastMaleInbreeding = 0.8;

/// The column of this name; without one, that headed sex or gender. Null if there is none.
const Column* sexColumnOf(const Table& table, const std::string& name);

/// How heterozygous each of some people is on X.
struct Heterozygosity {
  explicit Heterozygosity(size_t people) : observed(people), expected(people) {}
  /// Returns whether the variant was common enough to count.
  bool add(const GenotypeBlock& block, size_t variant);
  bool add(const GenotypeBlock& block, size_t variant, double leastFrequency);

  Vector observed;
  /// In Hardy-Weinberg equilibrium.
  Vector expected;
  /// The sex that has one copy: females, on Z.
  Sex single = Sex::Male;
};

/// What the cohort and the genotype files record. A column that is named outranks the files, and they outrank
/// one that is found.
class RecordedSexes {
 public:
  RecordedSexes(const Roster& roster, const std::string& column);
  void addFromFile(size_t row, Sex sex);

  /// For each row of the roster. Where the records leave any of `rows` open, `measure` is asked about them
  /// all: it tells what a column's numbers stand for, and the sex of those who have none.
  std::vector<Sex> settle(const Indices& rows, const std::function<Heterozygosity()>& measure,
                          Notes& notes) const;

  /// The same where `single` is the sex that has one X, or one Z.
  std::vector<Sex> settle(const Indices& rows, Sex single, const std::function<Heterozygosity()>& measure,
                          Notes& notes) const;
  /// For each row: the sex that a word or a file gives.
  std::vector<Sex> plain() const;
  /// For each row: a number that those with the same record share; kNoIndex for no record.
  Indices groups() const;

 private:
  std::vector<Sex> meaningsOfCodes(const Indices& rows, const Heterozygosity& measured) const;
  std::vector<Sex> combined(const std::vector<Sex>& meanings) const;

  Factor column_;
  bool isNamed_;
  std::vector<Sex> fromFiles_;
};

}  // namespace tailwise
