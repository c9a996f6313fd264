// Sequence data and biobank sizes, as whole processes.
#include <algorithm>
#include <cmath>
#include <utility>

#include "core/results/result_set.h"
#include "core/table/files.h"
#include "core/table/write_table.h"
#include "tests/bench/bench.h"
#include "tests/support/awkward.h"

namespace tailwise::bench {
namespace {

using test::Scratch;

std::string analysisOf(const std::string& command, const std::string& options) {
  return "tailwise " + command + kModel + " --out results.tsv " + options;
}

std::string timeAndMemoryOf(const Scratch& folder, const std::string& command) {
  double megabytes = 0;
  const double seconds = secondsFor([&] { megabytes = megabytesFor(folder, command); });
  return showSeconds(seconds) + ", " + showMegabytes(megabytes);
}

/// Allele counts k in proportion to k^−1.7.
void writeExomeBed(const Scratch& folder, size_t people, size_t variants) {
  Vector below;
  for (size_t count = 1; count <= people; ++count)
    below.push_back((count > 1 ? below.back() : 0) + std::pow(real(count), -1.7));
  test::writeGenome(
      folder.path("g"), allIndices(people), variants, [&](const Indices& /*people*/, RandomStream& random) {
        Vector genotypes(people);
        for (auto left =
                 1 + (std::ranges::lower_bound(below, below.back() * random.uniform()) - below.begin());
             left > 0;) {
          double& own = genotypes[random.below(people)];
          if (!random.chance(1 - own / 2)) continue;
          ++own;
          --left;
        }
        return genotypes;
      });
}

/// In sibships of four, whose household explains three tenths of the variance.
void writeSiblingStudy(const Scratch& folder, size_t people) {
  writeCohort(folder, people);
  folder.require(
      R"(awk -v OFS='\t' 'NR > 1 {if (NR % 4 == 2) shared = 2.27 * (rand() - 0.5); $2 += shared} 1' cohort.tsv > shared.tsv)"
      " && mv shared.tsv cohort.tsv");
  test::writeGenome(folder.path("g"), allIndices(people), 20'000, test::siblings);
}

}  // namespace

void exomes() {
  const Scratch folder;
  writeCohort(folder, 5000);
  writeExomeBed(folder, 5000, 200'000);
  folder.require(R"(awk 'BEGIN {print "SET\tID"} {print "G" int((NR - 1) / 40) "\t" $2}' g.bim > sets.tsv)");
  folder.require("awk '{$1 = 0; print}' g.fam > plink.fam");
  const std::string plain = "--threads 1 --structure none --genotypes ";
  const std::string plink = "OPENBLAS_NUM_THREADS=1 " + plinkProgram() + kPlinkModel + " --threads 1 ";
  Vector seconds = race(folder, {plink + "--bfile g --fam plink.fam", analysisOf("scan", plain + "g.bed"),
                                 analysisOf("sets", plain + "g.bed --sets sets.tsv --method skat-o")});
  const auto peer = [&](const char* name, size_t k) {
    return std::string(" (") + name + ": " + showSeconds(seconds[k]) + ')';
  };
  report("Exome, default test", showRatio(seconds[0] / seconds[1]) + peer("plink2", 0), "1.5× plink2");
  report("Exome, SKAT-O", showRatio(seconds[2] / seconds[0]) + " the time of that scan", "5× at most");
  test::writeGenome(folder.path("g"), {5000, 100'000});
  seconds = race(folder, {plink + "--bfile g --fam plink.fam", analysisOf("scan", plain + "g.bed")}, 3);
  report("Common variants, default test", showRatio(seconds[0] / seconds[1]) + peer("plink2", 0),
         "8× plink2");
  folder.require(
      "plink2 --dummy 5000 20000 dosage-freq=0.5 --seed 1 --make-pgen --out d && sed -i s/per/P/ d.psam && "
      "plink2 --pfile d --export bcf vcf-dosage=DS id-paste=iid --out d");
  seconds = race(folder,
                 {plink + "--pfile d", analysisOf("scan", plain + "d.pgen --dosage"),
                  "bcftools view -Ou -o /dev/null d.bcf", analysisOf("scan", plain + "d.bcf --dosage")},
                 3);
  report("PGEN dosages of plink2 --dummy", showRatio(seconds[0] / seconds[1]) + peer("plink2", 0),
         "4× plink2");
  report("BCF dosages of plink2 --dummy",
         showRatio(seconds[3] / seconds[2]) + " the time" + peer("bcftools", 2), "1.5× at most");
}

void indexes() {
  const Scratch folder;
  writeCohort(folder, 5000);
  writeExomeBed(folder, 5000, 200'000);
  folder.require("plink2 --bfile g --export vcf bgz id-paste=iid --out g && bcftools index -t g.vcf.gz");
  const std::string region(
      trim(folder.require(R"(awk 'NR == 105001 {printf "%s:%s-", $1, $4} NR == 105100 {print $4}' g.bim)")));
  folder.require(analysisOf("scan", "--genotypes g.vcf.gz --save-study s.tailwise --region " + region));
  const Vector seconds = race(folder, {"bcftools view -Ou -o /dev/null g.vcf.gz " + region,
                                       "tailwise scan --study s.tailwise --threads 1 --out results.tsv"});
  report("100 variants from an indexed VCF of 200,000, with a stored structure",
         showSeconds(seconds[1]) + " (bcftools: " + showSeconds(seconds[0]) + ')', "0.1 s");
}

void biobank() {
  const Scratch folder;
  writeCohort(folder, 5000);
  test::writeGenome(folder.path("g"), {5000, 20'000});
  const Vector seconds =
      race(folder,
           {"OPENBLAS_NUM_THREADS=1 " + plinkProgram() +
                " --bfile g --threads 1 --make-king-table --king-table-filter 0.0442 --out plink",
            analysisOf("scan", "--threads 1 --genotypes g.bed")},
           3);
  report("Relatives, ancestry and scan, 5,000 strangers × 20,000",
         showSeconds(seconds[1]) + " (plink2, kinship alone: " + showSeconds(seconds[0]) + ')', "4 s");
  for (const size_t people : Indices{5000, 20'000, 50'000}) {
    writeSiblingStudy(folder, people);
    const std::string scan =
        analysisOf("scan", "--threads 2 --genotypes g.bed --save-study s.tailwise --structure ");
    folder.require("rm -f s.tailwise");
    const std::string figures = timeAndMemoryOf(folder, scan + (people == 5000 ? "sparse" : "auto"));
    report(std::to_string(people) + " siblings × 20,000, related pairs, two threads",
           figures + ", λ " + formatNumber(ResultSet::load(folder.path("results.tsv")).lambda(), 3),
           "2 GB, λ under 1.08");
    report("The same again, with the structure stored",
           timeAndMemoryOf(folder, "tailwise scan --study s.tailwise --threads 2 --out results.tsv"), "");
  }
  report("Their report", timeAndMemoryOf(folder, "tailwise report --study s.tailwise --out report.pdf"),
         "5 s");
  report("Their checks, two threads",
         timeAndMemoryOf(folder, analysisOf("qc", "--threads 2 --genotypes g.bed")), "120 s");
}

void largeTables() {
  const Scratch folder;
  RandomStream random(1, 0);
  for (const char* name : {"1.tsv", "2.tsv"}) {
    OutputFile file(folder.path(name));
    std::string lines = "CHROM\tPOS\tID\tREF\tALT\tALT_FREQ\tN\tBETA\tSE\tCHISQ\tP\tLOG10P\tNOTE\n";
    for (size_t k = 0; k < 4'500'000; ++k) {
      const double z = random.normal();
      const double p = std::erfc(std::abs(z) / std::sqrt(2));
      // Each table lacks some variants of the other.
      const size_t variant = k + k / (name[0] == '1' ? 97 : 101);
      lines += join({std::to_string(1 + variant / 210'000), std::to_string(600 * (1 + variant % 210'000)),
                     "rs" + std::to_string(7 * variant + 1000), "A\tG"},
                    "\t");
      for (const double value :
           {0.2 + 0.1 * random.uniform(), 5000.0, 0.0213 * z, 0.0213, z * z, p, -std::log10(p)})
        appendNumber(lines += '\t', value);
      file.write(std::exchange(lines += "\tNA\n", {}));
    }
    file.commit();
  }
  report("meta of two tables of 4.5 million rows",
         timeAndMemoryOf(folder, "tailwise meta 1.tsv 2.tsv --threads 1 --out pooled.tsv"), "12 s, 1 GB");
  writeCohort(folder, 500'000);
  folder.require(R"(awk '{print $0 "\t" (NR == 1 ? "site" : "s" NR * 7919 % 200)}' cohort.tsv > sites.tsv)");
  report(
      "A covariate of 200 levels beside ten others, 500,000 people",
      timeAndMemoryOf(
          folder,
          "tailwise select --cohort sites.tsv --phenotype y --covariates x1,x2,x3,x4,x5,site,x6,x7,x8,x9,x10 "
          "--design z-extreme --n 5000 --threads 1 --out selected.tsv"),
      "6 s, 700 MB");
}

}  // namespace tailwise::bench
