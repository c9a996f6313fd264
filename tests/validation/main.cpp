#include <algorithm>
#include <array>
#include <cstdio>
#include <iostream>

#include "core/base/memory.h"
#include "tests/validation/validation.h"

namespace tailwise::validation {

void printRow(const Strings& cells) { std::cout << "| " << join(cells, " | ") << " |" << std::endl; }

void printHeader(const Strings& cells) {
  std::cout << '\n';
  printRow(cells);
  printRow(Strings(cells.size(), "---"));
}

std::string fixed(double value, int decimals) {
  std::array<char, 64> text{};
  std::snprintf(text.data(), text.size(), "%.*f", decimals, value);
  return text.data();
}

}  // namespace tailwise::validation

int main(int argc, char** argv) {
  tailwise::keepFreedMemory();
  using namespace tailwise::validation;
  const std::vector<std::pair<std::string, bool (*)()>> studies{{"default", defaultLevels},
                                                                {"mice", miceLevels},
                                                                {"deep-levels", deepLevels},
                                                                {"sparse", sparseModel},
                                                                {"rare-families", rareAllelesInFamilies},
                                                                {"effects", robustEffects},
                                                                {"estimates", effectsByShape},
                                                                {"estimates-structure", effectsWithStructure},
                                                                {"estimates-outcomes", effectsOnOutcomes},
                                                                {"interactions", interactionEffects},
                                                                {"other-traits", effectsOnOtherTraits},
                                                                {"estimates-mice", effectsInMice},
                                                                {"winners-curse", winnersCurse},
                                                                {"meta", metaLevels},
                                                                {"robust-genes", robustGeneLevels},
                                                                {"exome-levels", exomeLevels},
                                                                {"model-levels", modelLevels},
                                                                {"rare-filter", powerOfRareFilter},
                                                                {"burden-effects", burdenEffects},
                                                                {"model-power", powerOfModels},
                                                                {"power", promisedPower},
                                                                {"delivered-power", deliveredPower},
                                                                {"relatives-power", powerWithRelatives},
                                                                {"slope-levels", slopeLevels},
                                                                {"slope-power", slopePower},
                                                                {"bjornland", bjornlandTables},
                                                                {"genes", geneLevels},
                                                                {"tao", taoTables},
                                                                {"secondary", secondaryTrait},
                                                                {"weighted", weightedLevels},
                                                                {"lumley", lumleyTable},
                                                                {"plan-power", planPower},
                                                                {"plan-tests", planTests},
                                                                {"outcome-levels", outcomeLevels},
                                                                {"outcome-power", outcomePower},
                                                                {"outcome-coverage", outcomeCoverage},
                                                                {"optimal", optimalDesigns},
                                                                {"x", levelsOnX},
                                                                {"skat-o", skatOAgainstSimulation},
                                                                {"condition", conditionalLevels}};
  size_t done = 0;
  bool agrees = true;
  for (const auto& [name, run] : studies) {
    if (argc > 1 && std::find(argv + 1, argv + argc, name) == argv + argc) continue;
    std::cout << "\n## " << name << '\n';
    const bool passed = run();
    std::cout << (passed ? "\nAgrees.\n" : "\nDiffers.\n");
    agrees = agrees && passed;
    ++done;
  }
  for (size_t k = 0; done == 0 && k < studies.size(); ++k)
    std::cerr << (k == 0 ? "Choose among " : ", ") << studies[k].first
              << (k + 1 == studies.size() ? ".\n" : "");
  return done > 0 && agrees ? 0 : 1;
}
