#include "tests/app/small_cohort.h"

#include <cmath>

#include "core/base/number.h"

namespace tailwise::test {

WithSmallCohort::WithSmallCohort() {
  write("cohort.tsv", lines("IID\ty\tage", [](int person) {
          return join({id(person), trait(person), std::to_string(30 + person * 7 % 23)}, "\t");
        }));
}

std::string WithSmallCohort::id(int person) { return (person < 10 ? "S0" : "S") + std::to_string(person); }

std::string WithSmallCohort::trait(int person) { return formatNumber(person * 37 % 61 / 10.0); }

int WithSmallCohort::copies(int person, int variant) {
  return (person * 37 % 61 > 40 ? 1 : 0) + (person % (3 + variant) == 0 ? 1 : 0);
}

std::string WithSmallCohort::call(int person, int variant) {
  return Strings{"0/0", "0/1", "1/1"}.at(copies(person, variant));
}

double WithSmallCohort::slope(const std::function<double(int)>& genotype) {
  double count = 0;
  double sumX = 0;
  double sumY = 0;
  double sumXX = 0;
  double sumXY = 0;
  for (int person = 1; person <= kPeople; ++person) {
    const double x = genotype(person);
    const double y = std::stod(trait(person));
    if (std::isnan(x)) continue;
    count += 1;
    sumX += x;
    sumY += y;
    sumXX += x * x;
    sumXY += x * y;
  }
  return (count * sumXY - sumX * sumY) / (count * sumXX - sumX * sumX);
}

std::string WithSmallCohort::lines(const std::string& header, const Text& line) {
  std::string text = header.empty() ? "" : header + '\n';
  for (int person = 1; person <= kPeople; ++person) text.append(line(person)) += '\n';
  return text;
}

std::string WithSmallCohort::record(const std::string& site, const Text& cell) {
  std::string text = site;
  std::replace(text.begin(), text.end(), ' ', '\t');
  for (int person = 1; person <= kPeople; ++person) text.append("\t").append(cell(person));
  return text + '\n';
}

std::string WithSmallCohort::usualRecord(int variant) {
  const std::string number = std::to_string(variant);
  return record("1 " + number + "00 v" + number + " A G . PASS . GT",
                [variant](int person) { return call(person, variant); });
}

std::string WithSmallCohort::vcf(const std::string& records, const Text& name, const std::string& meta) {
  return "##fileformat=VCFv4.2\n##contig=<ID=1>\n##contig=<ID=X>\n"
         "##FORMAT=<ID=GT,Number=1,Type=String,Description=\"\">\n" +
         meta + record("#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT", name) + records;
}

std::string WithSmallCohort::selected(const std::string& options) const {
  const Outcome outcome = shell(kSelect + options);
  return outcome.status == 0 ? join(cellsOf(outcome.table(), "IID"), " ") : outcome.err;
}

std::string WithSmallCohort::said(const std::string& line, int status) const {
  const Outcome outcome = shell(line);
  EXPECT_EQ(outcome.status, status) << line << '\n' << outcome.err;
  return outcome.err;
}

}  // namespace tailwise::test
