#include "tests/support/call_layouts.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "core/table/files.h"
#include "tests/support/office_files.h"

namespace tailwise::test {
namespace {

using Rows = std::vector<Strings>;

class LayoutWriter {
 public:
  LayoutWriter(const CallMatrix& matrix, RandomStream& random)
      : matrix_(matrix),
        random_(random),
        coding_(random.below(kCodings)),
        between_(any({"", "/", ":", "|", " "})) {
    const bool isNumeric = coding_ == kCopies || coding_ == kCentred;
    missing_ =
        any(isNumeric ? Strings{"NA", "", "."} : Strings{"", "NA", "NoCall", "Undetermined", "UND", "?"});
    if (coding_ == kCopies && random.chance(0.3)) missing_ = any({"-1", "9", "-9"});
    if (coding_ == kPairs && random.chance(0.3)) missing_ = any({"--", "NN", "00"});
    if (coding_ == kCross || coding_ == kIupac) missing_ = coding_ == kCross ? "-" : "N";
    if (coding_ == kTwoCells) missing_ = any({"", "0", "-", "UND", "NOAMP"});
  }

  Rows table() {
    const size_t shape = random_.below(3);
    Rows rows = shape == 0 ? sampleRows() : (shape == 1 ? variantRows() : callRows());
    if (random_.chance(0.15))
      rows.insert(rows.begin() + std::ssize(rows) / 2 + 1, random_.chance(0.5) ? Strings() : rows[0]);
    if (random_.chance(0.3)) rows.insert(rows.end(), {{}, {"Analysis Type", "Singleplex"}, {"Wells", "96"}});
    const Rows before = preamble();
    rows.insert(rows.begin(), before.begin(), before.end());
    return rows;
  }

 private:
  enum Coding : size_t { kPairs, kWords, kCopies, kCentred, kCross, kIupac, kVcf, kTwoCells, kCodings };
  /// A heading, and the cell for a row's number.
  using Other = std::pair<std::string, std::function<std::string(size_t)>>;

  std::string any(const Strings& choices) { return choices[random_.below(choices.size())]; }

  Strings cellsOf(size_t sample, size_t variant) const {
    const double copies = matrix_.copies(sample, variant);
    if (std::isnan(copies)) return Strings(coding_ == kTwoCells ? 2 : 1, missing_);
    const size_t count = nearestCount(copies);
    const std::string& bases = matrix_.alleles[variant];
    const std::string first(1, bases[count == 2 ? 1 : 0]);
    const std::string second(1, bases[count == 0 ? 0 : 1]);
    if (coding_ == kTwoCells) return {first, second};
    const std::string ambiguous(1, "RYSWKM"[std::string_view("AG CT CG AT GT AC")
                                                .find(std::min(bases, std::string{bases[1], bases[0]})) /
                                            3]);
    const Strings byCoding{first + between_ + second,
                           (count == 1 ? "Heterozygous " : "Homozygous ") + first + '/' + second,
                           std::to_string(count),
                           std::to_string(static_cast<int>(count) - 1),
                           std::string(1, "AHB"[count]),
                           count == 1 ? ambiguous : first,
                           Strings{"0/0", "0/1", "1/1"}[count]};
    return {byCoding[coding_]};
  }

  Strings headingsOf(const std::string& name, size_t style) const {
    if (coding_ != kTwoCells) return {name};
    return std::vector<Strings>{{name, name}, {name, ""}, {name + "_1", name + "_2"}}[style];
  }

  /// Puts some of the other columns at random places before `end`.
  void mixIn(Rows& rows, const std::vector<Other>& others, size_t end) {
    for (const auto& [heading, cell] : others) {
      if (!random_.chance(0.3)) continue;
      const auto place = static_cast<std::ptrdiff_t>(random_.below(++end));
      for (size_t row = 0; row < rows.size(); ++row)
        rows[row].insert(rows[row].begin() + place, row == 0 ? heading : cell(row));
    }
  }

  std::vector<Other> ofSamples(size_t each) {
    return {
        {any({"Well", "Brønn"}), [each](size_t row) { return "A" + std::to_string((row - 1) / each % 96); }},
        {any({"Index", "No", "Well"}), [](size_t row) { return std::to_string(row); }},
        {"Plate", [](size_t row) { return std::to_string(1 + row / 20); }},
        {"Sex", [each](size_t row) { return (row - 1) / each % 2 == 0 ? "M" : "F"; }},
        {any({"Quality", "Score", "DNA"}),
         [](size_t row) { return formatNumber(0.513 + real(row * 7 % 40) / 100); }},
        {any({"age", "Breed"}), [each](size_t row) { return (row - 1) / each % 3 == 0 ? "juv" : "Ad"; }}};
  }
  std::string sampleHeading() {
    return any({"Sample ID", "IID", "ID", "Sample Name", "StudyID", "Tier", "个体"});
  }
  static void append(Strings& row, const Strings& cells) {
    row.insert(row.end(), cells.begin(), cells.end());
  }

  Rows sampleRows() {
    Rows rows{{sampleHeading()}};
    const size_t style = random_.below(3);
    for (const std::string& variant : matrix_.variants) append(rows[0], headingsOf(variant, style));
    for (size_t i = 0; i < matrix_.samples.size(); ++i) {
      rows.push_back({matrix_.samples[i]});
      for (size_t v = 0; v < matrix_.variants.size(); ++v) append(rows.back(), cellsOf(i, v));
    }
    mixIn(rows, ofSamples(1), 1);
    return rows;
  }

  Rows variantRows() {
    Rows rows{{any({"SNP", "Marker", "", "Name", "Markør"})}};
    const size_t style = random_.below(2);
    for (const std::string& sample : matrix_.samples) append(rows[0], headingsOf(sample, style));
    for (size_t v = 0; v < matrix_.variants.size(); ++v) {
      rows.push_back({matrix_.variants[v]});
      for (size_t i = 0; i < matrix_.samples.size(); ++i) append(rows.back(), cellsOf(i, v));
    }
    mixIn(rows,
          {{"Chr", [](size_t row) { return std::to_string(1 + row / 3); }},
           {"Position", [](size_t row) { return std::to_string(10'007 * row); }},
           {"alleles",
            [this](size_t row) {
              return std::string{matrix_.alleles[row - 1][0], '/', matrix_.alleles[row - 1][1]};
            }},
           {"Call rate", [](size_t row) { return row % 2 == 0 ? "1" : "0.97"; }},
           {"strand", [](size_t /*row*/) { return "+"; }}},
          1);
    return rows;
  }

  Rows callRows() {
    Rows rows{{sampleHeading(), any({"SNP Name", "Assay", "Marker", "Sonde", "位点"})}};
    append(rows[0], coding_ != kTwoCells ? Strings{any({"Call", "Genotype", "Genotyp", "结果"})}
                                         : (random_.chance(0.5) ? Strings{"Allele1 - Top", "Allele2 - Top"}
                                                                : Strings{"Allel A", "Allel B"}));
    const size_t samples = matrix_.samples.size();
    const size_t variants = matrix_.variants.size();
    const bool isBySample = random_.chance(0.5);
    for (size_t k = 0; k < samples * variants; ++k) {
      const size_t i = isBySample ? k / variants : k % samples;
      const size_t v = isBySample ? k % variants : k / samples;
      append(rows.emplace_back(Strings{matrix_.samples[i], matrix_.variants[v]}), cellsOf(i, v));
    }
    mixIn(rows, ofSamples(isBySample ? variants : 1), 2);
    return rows;
  }

  Rows preamble() {
    Rows rows;
    if (random_.chance(0.3))
      rows = {{"[Header]"},
              {"Version", "2.0.4"},
              {"Num SNPs", std::to_string(matrix_.variants.size())},
              {"Num Samples", std::to_string(matrix_.samples.size())}};
    if (random_.chance(0.2)) {
      rows.insert(rows.end(), {{}, {"[Sample Setup]"}, {"Well", "Sample Name", "Task", "Allele1 Reporter"}});
      for (size_t i = 0; i < matrix_.samples.size(); ++i)
        rows.push_back({std::to_string(i + 1), matrix_.samples[i], "UNKNOWN", "VIC"});
      rows.insert(rows.end(), {{}, {"[Amplification]"}, {"Well", "Cycle", "Rn"}});
      for (size_t k = 0; k < 400; ++k)
        rows.push_back(
            {std::to_string(1 + k / 40), std::to_string(1 + k % 40), formatNumber(random_.uniform(), 3)});
      rows.emplace_back();
    }
    if (random_.chance(0.4)) rows.push_back({any({"[Data]", "Results of order 17", "# exported on 2 May"})});
    if (random_.chance(0.2)) rows.emplace_back();
    return rows;
  }

  const CallMatrix& matrix_;
  RandomStream& random_;
  size_t coding_;
  std::string between_;
  std::string missing_;
};

}  // namespace

CallMatrix CallMatrix::drawn(RandomStream& random) {
  CallMatrix matrix;
  const size_t ids = random.below(3);
  const std::string prefix = Strings{"rs90", "m", "BTB-0"}[random.below(3)];
  for (size_t i = 1; i <= 120; ++i)
    matrix.cohort.push_back(Strings{"P", "", "2019"}[ids] + std::to_string(i));
  matrix.samples = matrix.cohort;
  if (random.chance(0.7)) random.shuffle(matrix.samples);
  matrix.samples.resize(20 + random.below(40));
  for (size_t k = random.below(3); k > 0; --k) matrix.samples[random.below(20)] = "Ref" + std::to_string(k);
  matrix.copies = Matrix(matrix.samples.size(), 2 + random.below(8));
  const double missing = random.chance(0.7) ? 0.05 : 0;
  for (size_t v = 0; v < matrix.copies.columns(); ++v) {
    matrix.variants.push_back(prefix + std::to_string(v + 1));
    matrix.alleles.push_back(Strings{"AG", "TC", "CG", "AT", "GT", "CA"}[random.below(6)]);
    const double frequency = 0.15 + 0.7 * random.uniform();
    for (double& copies : matrix.copies.column(v))
      copies = random.chance(missing) ? kNoValue : random.genotype(frequency);
  }
  return matrix;
}

std::string writeInAnyLayout(const CallMatrix& matrix, const std::string& stem, RandomStream& random) {
  Rows rows = LayoutWriter(matrix, random).table();
  const size_t form = random.below(4);
  const size_t width = random.chance(0.3) ? std::ranges::max(rows, {}, &Strings::size).size() : 0;
  const std::string lineEnd = form < 3 && random.chance(0.3) ? "\r\n" : "\n";
  std::string text;
  for (Strings& row : rows) {
    row.resize(std::max(row.size(), width));
    text.append(join(row, Strings{",", ";", "\t", "\t"}[form])) += lineEnd;
  }
  std::string path = stem + Strings{".csv", ".csv", ".txt", ".xlsx"}[form];
  form < 3 ? writeFile(path, text) : TestWorkbook{{{"Notes", "Order\t17\n"}, {"Calls", text}}}.write(path);
  return path;
}

}  // namespace tailwise::test
