#pragma once

#include "core/base/text.h"

namespace tailwise::validation {

// Each prints a Markdown table, and returns whether it agrees with what the paper or the theory says.

bool defaultLevels();
bool miceLevels();
bool levelsOnX();
bool robustEffects();
bool robustGeneLevels();
bool skatOAgainstSimulation();
bool conditionalLevels();
bool promisedPower();
bool deliveredPower();
bool powerWithRelatives();
bool outcomeLevels();
bool outcomePower();
bool outcomeCoverage();
bool optimalDesigns();
bool bjornlandTables();
bool geneLevels();
bool taoTables();
bool secondaryTrait();
bool weightedLevels();
bool lumleyTable();
bool planPower();
bool planTests();
bool effectsByShape();
bool effectsWithStructure();
bool effectsOnOutcomes();
bool interactionEffects();
bool effectsOnOtherTraits();
bool effectsInMice();
bool winnersCurse();
bool metaLevels();
bool slopeLevels();
bool slopePower();
bool deepLevels();
bool sparseModel();
bool rareAllelesInFamilies();
bool exomeLevels();
bool modelLevels();
bool powerOfRareFilter();
bool burdenEffects();
bool powerOfModels();

void printHeader(const Strings& cells);
void printRow(const Strings& cells);
std::string fixed(double value, int decimals = 3);

/// Among the hundreds of figures compared, chance alone would pass this many Monte Carlo SEs once in 50 runs.
inline constexpr double kMostErrors = 4;

}  // namespace tailwise::validation
