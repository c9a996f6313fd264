// The titles on screen of the columns that the core writes.
#include <QObject>
#include <algorithm>
#include <array>

#include "core/association/set_scan.h"
#include "ui/display/format.h"

namespace tailwise::ui {
namespace {

using ColumnTitle = std::pair<std::string_view, const char*>;
constexpr auto kColumnTitles = std::to_array<ColumnTitle>({
    {"ACHIEVED_N", QT_TRANSLATE_NOOP("QObject", "In the tail")},
    {"ALLELE", QT_TRANSLATE_NOOP("QObject", "Allele")},
    {"ALT_FREQ", QT_TRANSLATE_NOOP("QObject", "Frequency")},
    {"ALT_MODEL", QT_TRANSLATE_NOOP("QObject", "Model of ALT")},
    {"AREA", QT_TRANSLATE_NOOP("QObject", "Share in each tail")},
    {"BATCH", QT_TRANSLATE_NOOP("QObject", "Batch")},
    {"BETA", QT_TRANSLATE_NOOP("QObject", "Effect")},
    {"BETA_1", QT_TRANSLATE_NOOP("QObject", "Effect in A")},
    {"BETA_2", QT_TRANSLATE_NOOP("QObject", "Effect in B")},
    {"BETA_MINOR", QT_TRANSLATE_NOOP("QObject", "Effect")},
    {"BURDEN_P", QT_TRANSLATE_NOOP("QObject", "P of the burden")},
    {"CALL_RATE", QT_TRANSLATE_NOOP("QObject", "Call rate")},
    {"CASES", QT_TRANSLATE_NOOP("QObject", "Cases")},
    {"CHANGE", QT_TRANSLATE_NOOP("QObject", "Change")},
    {"CHARACTERISTIC", QT_TRANSLATE_NOOP("QObject", "Characteristic")},
    {"CHROM", QT_TRANSLATE_NOOP("QObject", "Chr")},
    {"CLOSEST", QT_TRANSLATE_NOOP("QObject", "Closest relative")},
    {"COHORT", QT_TRANSLATE_NOOP("QObject", "Cohort")},
    {"COLUMN", QT_TRANSLATE_NOOP("QObject", "Column")},
    {"CONSEQUENCE", QT_TRANSLATE_NOOP("QObject", "Consequence")},
    {"CONTROLS", QT_TRANSLATE_NOOP("QObject", "Controls")},
    {"COST", QT_TRANSLATE_NOOP("QObject", "Cost")},
    {"DEPTH", QT_TRANSLATE_NOOP("QObject", "Depth")},
    {"DESIGN", QT_TRANSLATE_NOOP("QObject", "Design")},
    {"DESIGN_N", QT_TRANSLATE_NOOP("QObject", "Asked for")},
    {"EFFECT_SD", QT_TRANSLATE_NOOP("QObject", "In SDs")},
    {"EMAC", QT_TRANSLATE_NOOP("QObject", "Expected carriers")},
    {"FLAG", QT_TRANSLATE_NOOP("QObject", "Flag")},
    {"GENE", QT_TRANSLATE_NOOP("QObject", "Nearest gene")},
    {"GENE_P", QT_TRANSLATE_NOOP("QObject", "P of the gene")},
    {"GENETIC_SEX", QT_TRANSLATE_NOOP("QObject", "Genetic sex")},
    {"GROUP", QT_TRANSLATE_NOOP("QObject", "Group")},
    {"HETEROZYGOSITY", QT_TRANSLATE_NOOP("QObject", "Heterozygosity")},
    {"HIGH", QT_TRANSLATE_NOOP("QObject", "95% to")},
    {"INFO", QT_TRANSLATE_NOOP("QObject", "Imputation r²")},
    {"INFORMATION", QT_TRANSLATE_NOOP("QObject", "Information kept")},
    {"KINSHIP", QT_TRANSLATE_NOOP("QObject", "Kinship")},
    {"LAMBDA", QT_TRANSLATE_NOOP("QObject", "Inflation (λ)")},
    {"LEAD", QT_TRANSLATE_NOOP("QObject", "Lead variant")},
    {"LINE", QT_TRANSLATE_NOOP("QObject", "Line")},
    {"LOW", QT_TRANSLATE_NOOP("QObject", "95% from")},
    {"LOWER", QT_TRANSLATE_NOOP("QObject", "Lower tail")},
    {"MAF", QT_TRANSLATE_NOOP("QObject", "Allele frequency")},
    {"MASK", QT_TRANSLATE_NOOP("QObject", "Mask")},
    {"METHOD", QT_TRANSLATE_NOOP("QObject", "Method")},
    {"MODEL", QT_TRANSLATE_NOOP("QObject", "Genetic model")},
    {"NAME", QT_TRANSLATE_NOOP("QObject", "Name")},
    {"NEW", QT_TRANSLATE_NOOP("QObject", "New value")},
    {"NOTE", QT_TRANSLATE_NOOP("QObject", "Note")},
    {"OLD", QT_TRANSLATE_NOOP("QObject", "Old value")},
    {"PEOPLE", QT_TRANSLATE_NOOP("QObject", "Screened")},
    {"PERCENT_CHANGE", QT_TRANSLATE_NOOP("QObject", "Percent change")},
    {"PHENOTYPE", QT_TRANSLATE_NOOP("QObject", "Trait")},
    {"POPULATION_FREQ", QT_TRANSLATE_NOOP("QObject", "In the population")},
    {"POS", QT_TRANSLATE_NOOP("QObject", "Position")},
    {"POWER", QT_TRANSLATE_NOOP("QObject", "Power")},
    {"PROBABILITY", QT_TRANSLATE_NOOP("QObject", "Probability")},
    {"P_1", QT_TRANSLATE_NOOP("QObject", "P in A")},
    {"P_2", QT_TRANSLATE_NOOP("QObject", "P in B")},
    {"P_WITHOUT", QT_TRANSLATE_NOOP("QObject", "P without it")},
    {"RANDOM_EQUIVALENT", QT_TRANSLATE_NOOP("QObject", "As good as a random sample of")},
    {"RANK", QT_TRANSLATE_NOOP("QObject", "Rank")},
    {"RATE", QT_TRANSLATE_NOOP("QObject", "Share of tests that are significant")},
    {"RATIO", QT_TRANSLATE_NOOP("QObject", "Ratio")},
    {"RATIO_HIGH", QT_TRANSLATE_NOOP("QObject", "Ratio, 95% to")},
    {"RATIO_LOW", QT_TRANSLATE_NOOP("QObject", "Ratio, 95% from")},
    {"REASON", QT_TRANSLATE_NOOP("QObject", "Reason")},
    {"CRITERION", QT_TRANSLATE_NOOP("QObject", "Condition that is not met")},
    {"RECORDED_SEX", QT_TRANSLATE_NOOP("QObject", "Recorded sex")},
    {"RELATION", QT_TRANSLATE_NOOP("QObject", "Relation")},
    {"REPLACES", QT_TRANSLATE_NOOP("QObject", "Replaces")},
    {"RESIDUAL", QT_TRANSLATE_NOOP("QObject", "Residual")},
    {"REST", QT_TRANSLATE_NOOP("QObject", "The rest")},
    {"RUN", QT_TRANSLATE_NOOP("QObject", "No.")},
    {"SCREENED", QT_TRANSLATE_NOOP("QObject", "Screened")},
    {"SET", QT_TRANSLATE_NOOP("QObject", "Gene or set")},
    {"SET_METHOD", QT_TRANSLATE_NOOP("QObject", "Method")},
    {"SETTING", QT_TRANSLATE_NOOP("QObject", "Setting")},
    {"SIGNIFICANT", QT_TRANSLATE_NOOP("QObject", "Significant")},
    {"SIGNIFICANT_IN", QT_TRANSLATE_NOOP("QObject", "Significant in")},
    {"SIMULATED", QT_TRANSLATE_NOOP("QObject", "Simulated")},
    {"SIMULATED_SE", QT_TRANSLATE_NOOP("QObject", "± SE")},
    {"SINGLETONS", QT_TRANSLATE_NOOP("QObject", "Singletons")},
    {"STATE", QT_TRANSLATE_NOOP("QObject", "State")},
    {"STD_DIFFERENCE", QT_TRANSLATE_NOOP("QObject", "Standardised difference")},
    {"STRATEGY", QT_TRANSLATE_NOOP("QObject", "Ranked by")},
    {"STRATUM", QT_TRANSLATE_NOOP("QObject", "Stratum")},
    {"TAIL", QT_TRANSLATE_NOOP("QObject", "Tail")},
    {"TAIL_AREA", QT_TRANSLATE_NOOP("QObject", "Share in each tail")},
    {"TERM", QT_TRANSLATE_NOOP("QObject", "Term")},
    {"TEST", QT_TRANSLATE_NOOP("QObject", "Test")},
    {"TESTED", QT_TRANSLATE_NOOP("QObject", "Tested")},
    {"THRESHOLD", QT_TRANSLATE_NOOP("QObject", "Threshold")},
    {"TI_TV", QT_TRANSLATE_NOOP("QObject", "Ti/Tv")},
    {"TIME", QT_TRANSLATE_NOOP("QObject", "When")},
    {"UPPER", QT_TRANSLATE_NOOP("QObject", "Upper tail")},
    {"VALUE", QT_TRANSLATE_NOOP("QObject", "Value")},
    {"VARIANCE_EXPLAINED", QT_TRANSLATE_NOOP("QObject", "Variance explained")},
    {"VARIANTS", QT_TRANSLATE_NOOP("QObject", "Variants")},
    {"WEIGHT", QT_TRANSLATE_NOOP("QObject", "Weight")},
});

}  // namespace

QString columnTitle(std::string_view column) {
  if (column.starts_with(kCarriersPrefix))
    return QObject::tr("Carriers: %1").arg(groupTitle(column.substr(kCarriersPrefix.size())));
  if (column.starts_with("CASE_") && column.size() == 6)
    return QObject::tr("Cases with %1").arg(qt(column.substr(5)));
  if (column.starts_with("CONTROL_") && column.size() == 9)
    return QObject::tr("Controls with %1").arg(qt(column.substr(8)));
  if (column == "CHISQ") return QStringLiteral("χ²");
  if (column == "LOG10P") return QStringLiteral("−log₁₀ P");
  const auto* const found = std::ranges::find(kColumnTitles, column, &ColumnTitle::first);
  return found == kColumnTitles.end() ? groupTitle(column) : QObject::tr(found->second);
}

}  // namespace tailwise::ui
