// The robust test and the structure, as whole processes, against plink2 and GEMMA.

#include "tests/bench/bench.h"
#include "tests/support/awkward.h"

namespace tailwise::bench {
namespace {

/// Everyone has genotypes. The trait and its covariates are also written for GEMMA.
std::string writeStudy(const test::Scratch& folder, size_t people, size_t variants,
                       const test::VariantDrawer& draw) {
  writeCohort(folder, people);
  test::writeGenome(folder.path("g"), allIndices(people), variants, draw);
  folder.require("tail -n +2 cohort.tsv | cut -f 2 > trait");
  folder.require("tail -n +2 cohort.tsv | cut -f 3- | sed 's/^/1\\t/' > covariates");
  return std::string("tailwise scan") + kModel + " --genotypes g.bed --out results.tsv";
}

}  // namespace

void structure() {
  const test::Scratch folder;
  std::string scan = writeStudy(folder, 2000, 50'000, test::siblings);
  const std::string gemma =
      " && gemma -bfile g -p trait -outdir . -o k -gk 2 && gemma -bfile g -p trait -outdir . -o k -c "
      "covariates -k k.sXX.txt -lmm 3";
  scan += " --threads ";
  for (const std::string threads : {"1", "2"}) {
    const Vector seconds =
        race(folder, {("export OPENBLAS_NUM_THREADS=" + threads).append(gemma), scan + threads}, 1);
    report("Kinship, fit and mixed scan, 2,000 siblings × 50,000, threads: " + threads,
           showRatio(seconds[0] / seconds[1]) + " (GEMMA: " + showSeconds(seconds[0]) + ')', "5× GEMMA");
  }
  for (const bool areRelated : {false, true}) {
    scan = writeStudy(folder, 5000, 100'000, areRelated ? test::siblings : test::twoPopulations) +
           " --threads 2";
    const std::string plink =
        plinkProgram() +
        " --bfile g --threads 2 --make-king-table --king-table-filter 0.0442 --pca --out plink";
    const Vector seconds = race(folder, {plink, scan}, 1);
    report(std::string("Default scan, 5,000 × 100,000, ") + (areRelated ? "siblings" : "two populations"),
           formatNumber(seconds[1] / seconds[0], 2) + " of the time (plink2: " + showSeconds(seconds[0]) +
               "), " + showMegabytes(megabytesFor(folder, scan)),
           "0.5 at most, 1.5 GB");
  }
}

}  // namespace tailwise::bench
