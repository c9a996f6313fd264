#pragma once

#include "tests/support/matchers.h"

namespace tailwise::test {

/// A folder with cohort.tsv (IID, y, age) of 60 people, S01 to S60, whose traits run from 0.1 to 6.0.
/// From the lowest up they are S33, S05, S38, S10 and S43, and from the highest down S28, S56, S23, S51 and
/// S18.
class WithSmallCohort : public testing::Test, protected Scratch {
 protected:
  static constexpr int kPeople = 60;
  static constexpr const char* kExtremes = "S05 S23 S28 S33 S38 S56";
  static constexpr const char* kSelect = "tailwise select --phenotype y --design y-extreme --n 6 --out - ";
  static constexpr const char* kScan = "tailwise scan --phenotype y --test linear --out - ";
  /// Text for a person, who is counted from 1.
  using Text = std::function<std::string(int)>;

  WithSmallCohort();

  static std::string id(int person);
  static std::string trait(int person);
  /// 0, 1 or 2.
  static int copies(int person, int variant = 1);
  static std::string call(int person, int variant = 1);
  /// The least-squares slope of the trait on these genotypes; NaN leaves a person out.
  static double slope(const std::function<double(int)>& genotype);
  /// A header and a line for each person.
  static std::string lines(const std::string& header, const Text& line);

  /// `site` is CHROM to FORMAT, parted by spaces.
  static std::string record(const std::string& site, const Text& cell);
  static std::string usualRecord(int variant);
  static std::string vcf(const std::string& records, const Text& name = id, const std::string& meta = "");

  /// The IDs that `kSelect` picks with these options, and what it says on the way.
  std::string selected(const std::string& options) const;
  std::string said(const std::string& line, int status = 0) const;
  Table tableFrom(const std::string& line) const { return shell(line).table(); }
};

}  // namespace tailwise::test
