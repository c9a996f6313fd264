#include "tests/support/linked.h"

#include <utility>

#include "tests/support/scratch.h"

namespace tailwise::test {

NullScan scanLinkedNulls(size_t cohort, double changed, size_t variants) {
  constexpr size_t kPeople = 10'000;
  RandomStream random(7, cohort);
  const Vector causal = genotypesOf(kPeople, 0.25, 0, random);
  const Vector x = normals(kPeople, random);
  Vector trait(kPeople);
  for (size_t i = 0; i < kPeople; ++i) {
    const double liability = 0.35 * causal[i] + 0.3 * x[i] + random.normal();
    trait[i] = cohort >= 3 ? real(liability > 1.93) : (cohort == 1 ? std::exp(liability) : liability);
  }
  Study study = studyOf({{"y", trait}, {"x", x}}, {"y", {"x"}});
  using enum DesignKind;
  study.design = {.kind = std::array{ZExtreme, YExtreme, ZExtreme, Random, CaseControl}[cohort], .n = 1000};
  if (cohort == 2) {
    study.design.clearSize();
    study.design.lower = 100;
    study.design.upper = 900;
  }
  Indices people;
  const Stages stages = prepare(study);
  for (const Pick& pick : stages.selection->picks) people.push_back(pick.row);

  const Scratch folder;
  bool isFirst = true;
  writeGenome(folder.path("g"), people, variants + 1, [&](const Indices& own, RandomStream& draws) {
    Vector genotypes = gather(causal, own);
    if (std::exchange(isFirst, false)) return genotypes;
    for (size_t allele = draws.geometric(changed); allele < 2 * own.size();
         allele += 1 + draws.geometric(changed))
      genotypes[allele / 2] += causal[own[allele / 2]] > real(allele % 2) ? -1 : 1;
    return genotypes;
  });
  study.genotypes.files = {folder.path("g.bed")};
  study.test.condition = {"v0"};
  study.test.structure = StructureKind::None;
  NullScan scan;
  scan.add(study);
  return scan;
}

}  // namespace tailwise::test
