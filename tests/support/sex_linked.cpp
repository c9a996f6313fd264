#include "tests/support/sex_linked.h"

#include "core/association/analysis.h"
#include "core/numerics/distributions.h"

namespace tailwise::test {
namespace {

Analysis analysisOf(const SexLinkedCase& cohort) {
  constexpr size_t kPeople = 4000;
  RandomStream random(3, 0);
  Vector trait = normals(kPeople, random);
  const Vector age = normals(kPeople, random);
  Vector sex(kPeople);
  for (size_t i = 0; i < kPeople; ++i) {
    sex[i] = real(i % 2);
    trait[i] =
        (cohort.isSkewed ? std::exp(trait[i]) / 2.161 : trait[i]) * (i % 2 == 1 ? cohort.maleSpread : 1) +
        0.5 * (sex[i] + age[i]);
  }
  Study study = studyOf({{"y", trait}, {"age", age}, {"sex", sex}},
                        {"y", cohort.adjustsForSex ? Strings{"age", "sex"} : Strings{"age"}});
  study.design = {DesignKind::ZExtreme, 1000};
  const Stages stages = prepare(study);
  return prepareAnalysis(*stages.cohort, *stages.selection, allIndices(kPeople), {});
}

Vector drawOnX(const SexLinkedCase& cohort, const std::vector<char>& isMale, RandomStream& random) {
  const double frequency = std::lerp(cohort.leastFrequency, cohort.mostFrequency, random.uniform());
  Vector genotypes;
  for (const char male : isMale) {
    const double copies = male != 0 ? 2 * real(random.chance(frequency)) : random.genotype(frequency);
    const double doubt = cohort.hasDosages ? 0.5 * random.uniform() : 0;
    genotypes.push_back(random.chance(cohort.missing) ? kNoValue : std::lerp(copies, 2 * frequency, doubt));
  }
  return genotypes;
}

}  // namespace

NullScan scanNullsOnX(const SexLinkedCase& cohort, size_t variants, bool knowsPloidy) {
  const Analysis analysis = analysisOf(cohort);
  std::vector<char> isMale;
  for (const size_t row : analysis.analysed.rows) isMale.push_back(static_cast<char>(row % 2));
  const Variant variant{.haploids =
                            knowsPloidy ? std::make_shared<const std::vector<char>>(isMale) : nullptr};
  NullScan scan;
  RandomStream random(4, 0);
  while (scan.minusLog10Ps.size() < variants) {
    GenotypeBlock block{isMale.size(), cohort.hasDosages};
    while (block.size() < 250) block.add(variant, drawOnX(cohort, isMale, random));
    block.summarize();
    Indices varying = allIndices(block.size());
    std::erase_if(varying, [&](size_t v) { return !block.summaries[v].varies(); });
    std::vector<TestResult> results(block.size());
    analysis.test(block, varying, results);
    for (const size_t v : varying)
      scan.minusLog10Ps.push_back(minusLog10(logChiSquareTail(results[v].chiSquare, 1)));
  }
  return scan;
}

}  // namespace tailwise::test
