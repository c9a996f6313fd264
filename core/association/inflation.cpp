#include "core/association/inflation.h"

#include <cmath>

namespace tailwise {
namespace {

std::string likelyCause(const Analysis& analysis) {
  const TestDescriptor& test = descriptorOf(analysis.kind);
  const Structure* structure = analysis.structure.get();
  if (isMixedModel(analysis.adjustment) ||
      (test.isRobust && structure != nullptr && structure->isTelling && !structure->callsForMixedModel() &&
       analysis.adjustment == StructureKind::None)) {
    return say(
        "Relatives and ancestry are allowed for, so the likely cause is a trait that many variants affect. "
        "To rule out lab errors, run the genotype checks (tailwise qc).");
  }
  if (structure != nullptr && !structure->isTelling && analysis.adjustment == StructureKind::None) {
    return say(
        "Relatives or ancestry may be the cause, unless these variants were chosen for their effect. Give "
        "genotypes from the whole genome (--genotypes), or components from elsewhere (--sample-covariates).");
  }
  if (test.usesWeights) {
    return analysis.adjustment == StructureKind::None
               ? say("The likely cause is ancestry or relatives. Set \"Relatives and ancestry\" to principal "
                     "components (--structure components).")
               : say("The likely cause is relatives, or a trait that many variants affect. Run the genotype "
                     "checks (tailwise qc), and leave out one of each pair of relatives (--leave-out).");
  }
  if (!test.isRobust) {
    return say(
        "The likely cause is relatives, ancestry or a trait that is not normal, none of which the %1 test "
        "fully allows for. Set \"Test\" to robust (--test robust).",
        test.name);
  }
  if (structure == nullptr) {
    return say(
        "The likely cause is relatives or ancestry, which were ignored. Set \"Relatives and ancestry\" to "
        "decide from the genotypes (--structure auto).");
  }
  if (analysis.analysed.size() > kMostForMixedModel) {
    return say(
        "The likely cause is relatives, or a trait that many variants affect. Run the genotype checks "
        "(tailwise qc), and leave out one of each pair of relatives (--leave-out).");
  }
  return say(
      "The likely cause is relatives or finer ancestry than the components show, or else a trait that many "
      "variants affect. Set \"Relatives and ancestry\" to the mixed model (--structure mixed).");
}

Notes judge(double lambda, size_t tests, const std::string& cause) {
  Notes notes;
  if (tests == 0) {
    notes.inform(say("There are too few common variants for a genomic control λ."), {NoteKind::Inflation});
    return notes;
  }
  const double shown = std::round(lambda * 100) / 100;
  // Under the null, λ from independent tests has a standard error of about 2.33/√tests.
  if (tests >= kFewestForLambda && lambda > std::max(1.1, 1 + 3 * 2.33 / std::sqrt(real(tests)))) {
    notes.warn(say("Genomic control λ is %1, well above 1. %2", shown, cause), {NoteKind::Inflation});
  } else {
    notes.inform(say("Genomic control λ is %1.", shown), {NoteKind::Inflation});
  }
  return notes;
}

}  // namespace

Notes judgeInflation(double lambda, size_t tests) {
  return judge(
      lambda, tests,
      say("Relatives, ancestry or batches may inflate the p-values, and so does a trait that many variants "
          "affect. The robust test allows for the first two (--test robust)."));
}

Notes judgeInflation(double lambda, size_t tests, const Analysis& analysis) {
  return judge(lambda, tests, likelyCause(analysis));
}

}  // namespace tailwise
