// Scans of imputed data, and those that fit a model for each variant.

#include "tests/bench/bench.h"
#include "tests/support/genotype_files.h"

namespace tailwise::bench {
namespace {

using test::Scratch;

const std::string kScan =
    std::string("tailwise scan") + kModel + " --threads 1 --out results.tsv --structure none ";

std::string glm(const std::string& input, const std::string& more = "") {
  return join({plinkProgram(), input, kPlinkModel, more, "--threads 1"}, " ");
}

std::string asFast(double theirs, double ours) {
  return showRatio(theirs / ours) + " (plink2: " + showSeconds(theirs) + ')';
}

}  // namespace

void dosages() {
  const Scratch folder;
  writeCohort(folder, 5000);
  test::writeImputed(folder.path("g"), {5000, 20'000});
  folder.require(
      "bcftools view -Ob -o g.bcf g.vcf.gz && plink2 --vcf g.vcf.gz dosage=DS --make-pgen --export bgen-1.2 "
      "bits=8 ref-first "
      "--out g && plink2 --pfile g --export bgen-1.3 bits=8 ref-first --out z");
  const auto against = [&](const std::string& theirs, const std::string& file) {
    return race(folder, {theirs, kScan + "--dosage --genotypes " + file});
  };
  const Vector bcf = against("bcftools view -Ou -o /dev/null g.bcf", "g.bcf");
  report("BCF dosages", showRatio(bcf[1] / bcf[0]) + " the time (bcftools: " + showSeconds(bcf[0]) + ')',
         "1.5× at most");
  for (const auto& [name, input, file, target] : std::vector<std::array<const char*, 4>>{
           {"VCF dosages", "--vcf g.vcf.gz dosage=DS", "g.vcf.gz", "1× plink2"},
           {"PGEN dosages", "--pfile g", "g.pgen", "3× plink2"},
           {"BGEN, 8 bits, zlib", "--bgen g.bgen ref-first --sample g.sample", "g.bgen", "2× plink2"},
           {"BGEN, 8 bits, zstd", "--bgen z.bgen ref-first --sample z.sample", "z.bgen", "2× plink2"}}) {
    const Vector seconds = against(glm(input), file);
    report(name, asFast(seconds[0], seconds[1]), target);
  }
  test::writeGenome(folder.path("calls"), {5000, 100'000});
  folder.require(
      "awk '{$1 = 0; print}' calls.fam > fam && plink2 --bfile calls --fam fam --make-pgen --out p");
  const Vector seconds = race(folder, {glm("--pfile p"), kScan + "--genotypes p.pgen"});
  report("PGEN calls, 100,000 variants", asFast(seconds[0], seconds[1]), "5× plink2");
}

void refits() {
  const Scratch folder;
  writeCohort(folder, 10'000);
  const std::string design = "--design z-extreme --n 5000 ";
  folder.require(std::string("tailwise select") + kModel + ' ' + design +
                 "--out - | awk 'NR > 1 {print 0, $1, 0, 0, 0, -9}' > fam");
  for (const auto& [stem, variants] : {std::pair{"g", 10'000U}, {"few", 1000U}}) {
    test::writeGenome(folder.path(stem), {5000, variants});
    folder.require(std::string("cp fam ") + stem + ".fam");
  }
  const Strings tests{"linear", "robust", "residual", "complete-case", "binary", "weighted", "stabilized"};
  Strings lines{glm("--bfile g", "interaction --parameters 1-11,13"), glm("--bfile g", "interaction")};
  for (const std::string& test : tests) {
    const bool isWeighted = test == "weighted" || test == "stabilized";
    lines.push_back(join({kScan, isWeighted ? "--sampling-strata x1 " : design,
                          "--genotypes g.bed --interaction x2 --test ", test},
                         ""));
  }
  lines.push_back(kScan + design + "--genotypes few.bed --test sieve");
  const Vector seconds = race(folder, lines);
  for (size_t k = 0; k < tests.size(); ++k)
    report("Interaction, " + tests[k], asFast(seconds[0], seconds[k + 2]), k < 2 ? "3× plink2" : "1× plink2");
  report("plink2 with all ten interactions", showSeconds(seconds[1]), "");
  report("Sieve scan, 1,000 variants, in a cohort of 10,000",
         showSeconds(seconds.back() / 1000) + " a variant", "1 ms");
}

void memoryOfFormats() {
  const Strings files{"g.pgen", "g.pgen --dosage", "g.bgen", "g.bcf"};
  std::vector<Strings> peaks(files.size());
  for (const size_t variants : {100'000, 1'000'000}) {
    const Scratch folder;
    writeCohort(folder, 1000);
    test::writeGenome(folder.path("calls"), {1000, variants, 0.01, 0.05});
    folder.require(
        "plink2 --bfile calls --make-pgen vzs --export bgen-1.3 bits=8 --out g && plink2 --bfile calls "
        "--export bcf --out g");
    for (size_t k = 0; k < files.size(); ++k) {
      peaks[k].push_back(showMegabytes(megabytesFor(
          folder, std::string("tailwise scan") + kModel +
                      " --design z-extreme --n 500 --structure none --out results.tsv --genotypes " +
                      files[k])));
    }
  }
  for (size_t k = 0; k < files.size(); ++k)
    report("Peak memory, `" + files[k].substr(1) + "`, 1,000 × 100,000 and × 1 million",
           join(peaks[k], " and "), "flat");
}

}  // namespace tailwise::bench
