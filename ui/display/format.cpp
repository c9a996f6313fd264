#include "ui/display/format.h"

#include <QLocale>
#include <QObject>
#include <QRegularExpression>
#include <cmath>
#include <map>

#include "core/base/rounding.h"
#include "core/study/study.h"

namespace tailwise::ui {
namespace {

template <class Enum, size_t Count>
QString labelFor(std::string_view name, const std::array<const char*, Count>& names) {
  for (size_t k = 0; k < Count; ++k) {
    if (name == names[k]) return qt(labelOf(static_cast<Enum>(k)));
  }
  return qt(name);
}

QString changeTitle(std::string_view change) {
  if (change == "withdrawn") return QObject::tr("Withdrawn");
  if (change == "removed") return QObject::tr("No longer in the table");
  if (change == "added") return QObject::tr("New person");
  if (change == "corrected") return QObject::tr("Corrected");
  return change == "column-added" ? QObject::tr("New column") : QObject::tr("Column gone");
}

QString findingTitle(std::string_view finding) {
  if (finding == "both") return QObject::tr("Both");
  if (finding == "neither") return showNumber(kNoValue);
  return finding == "first" ? QObject::tr("A only") : QObject::tr("B only");
}

}  // namespace

QString showNumber(double value, int digits) {
  if (std::isnan(value)) return QStringLiteral("–");
  if (std::abs(value) < 1e15 && (value == std::floor(value) || std::abs(value) >= std::pow(10, digits) - 1))
    return QLocale().toString(static_cast<qlonglong>(std::llround(value)));
  QLocale locale;
  locale.setNumberOptions(QLocale::OmitLeadingZeroInExponent);
  return locale.toString(value, 'g', digits).replace(locale.exponential(), "e");
}

QString showCount(size_t count) { return showNumber(real(count)); }

QString showPercent(double share) {
  if (std::isnan(share)) return showNumber(share);
  return QObject::tr("%1%").arg(showNumber(inPercent(share)));
}

QString showPower(double power) {
  const double percent = inPercent(power);
  return (percent >= 100 ? ">" : (percent <= 0 ? "<" : "")) + showPercent(std::clamp(power, 0.001, 0.999));
}

QString showLambda(double lambda) { return showNumber(std::round(100 * lambda) / 100); }

QString showProbability(double minusLog10) {
  if (!(minusLog10 > 300)) return showNumber(std::pow(10.0, -minusLog10), 3);
  const double exponent = std::ceil(minusLog10);
  return showNumber(std::pow(10.0, exponent - minusLog10), 3) + "e-" + QString::number(exponent, 'f', 0);
}

bool holdsNames(std::string_view column) {
  return isAmong(column, "ID IID FID SET CHROM NAME REPLACES STRATUM TERM IID1 IID2 CLOSEST GENE LEAD");
}

QString showCell(std::string_view column, std::string_view cell) {
  if (column == "TAIL" && cell == "both") return QObject::tr("Both tails");
  if (column == "STRATUM" && cell == "all") return QObject::tr("Everyone");
  if (column == "STRATUM" && (cell == "rest" || cell.starts_with("rest/")))
    return QObject::tr("The rest") + qt(cell.substr(4));
  if (column == "STRATEGY") return cell == "raw" ? QObject::tr("Trait") : QObject::tr("Residual");
  if (column == "TERM" && cell == "genotype") return QObject::tr("Genotype");
  if (column == "TERM" && cell == "sigma") return QObject::tr("Residual SD");
  if (column == "SIGNIFICANT_IN") return findingTitle(cell);
  if (isAmong(column, "SETTING FIRST SECOND STATE TIME")) return qt(cell);
  if ((column == "GROUP" || column == "TAIL") && cell != "NA") return groupTitle(cell);
  if (column == "TEST") return labelFor<TestKind>(cell, kTestNames);
  if (column == "DESIGN") {
    if (cell == "separate-tails") return QObject::tr("Separate tails");
    return cell == "full" ? qt(withUsualTest(DesignKind::Genotyped).label())
                          : labelFor<DesignKind>(cell, kDesignNames);
  }
  if (column == "CHANGE") return changeTitle(cell);
  if (column == "NOTE") return cell == "NA" ? QString() : qt(translated(std::string(cell)));
  if (cell == "NA" && column != "IID") return showNumber(kNoValue);
  // PLINK's files give a variant without a place the chromosome 0, and the position 0 or -9.
  if ((column == "CHROM" && cell == "0") || (column == "POS" && parseNumber(cell).value_or(1) <= 0))
    return showNumber(kNoValue);
  if (const auto* mask = std::ranges::find(kMaskNames, cell); column == "MASK" && mask != kMaskNames.end())
    return qt(maskLabels()[mask - kMaskNames.begin()]);
  if (column == "COLUMN" || column == "OLD" || column == "NEW") return qt(cell);
  if (column == "RELATION" || column == "CONSEQUENCE" || column.ends_with("_SEX"))
    return qt(translated(std::string(cell)));
  if (column == "FLAG") {
    QStringList flags = qt(cell).split(QStringLiteral("; "));
    for (QString& flag : flags) flag = qt(translated(flag.toStdString()));
    return flags.join(QStringLiteral("; "));
  }
  if (cell == "intercept") return QObject::tr("Intercept");
  if (const auto* method = std::ranges::find(kSetMethodNames, cell);
      column == "METHOD" && method != kSetMethodNames.end())
    return qt(setMethodLabels()[method - kSetMethodNames.begin()]);
  const std::optional<double> number = holdsNames(column) ? std::nullopt : parseNumber(cell);
  if (number && column == "POWER") return showPower(*number);
  if (number && column == "LAMBDA") return showLambda(*number);
  if (number && isAmong(column, "SIMULATED SIMULATED_SE INFORMATION TAIL_AREA AREA"))
    return *number > 0 && *number < 0.0005 ? '<' + showPercent(0.001) : showPercent(*number);
  if (number && column == "RANDOM_EQUIVALENT") return showNumber(roughly(*number));
  return number ? showNumber(*number, isAmong(column, "P P_1 P_2") ? 3 : 4) : qt(cell);
}

QString columnTitle(std::string_view column) {
  static const std::map<std::string_view, const char*> kTitles{
      {"ACHIEVED_N", QT_TRANSLATE_NOOP("QObject", "In the tail")},
      {"ALLELE", QT_TRANSLATE_NOOP("QObject", "Allele")},
      {"ALT_FREQ", QT_TRANSLATE_NOOP("QObject", "Frequency")},
      {"AREA", QT_TRANSLATE_NOOP("QObject", "Share in each tail")},
      {"BATCH", QT_TRANSLATE_NOOP("QObject", "Batch")},
      {"BETA", QT_TRANSLATE_NOOP("QObject", "Effect")},
      {"BETA_1", QT_TRANSLATE_NOOP("QObject", "Effect in A")},
      {"BETA_2", QT_TRANSLATE_NOOP("QObject", "Effect in B")},
      {"BETA_MINOR", QT_TRANSLATE_NOOP("QObject", "Effect")},
      {"CALL_RATE", QT_TRANSLATE_NOOP("QObject", "Call rate")},
      {"CASES", QT_TRANSLATE_NOOP("QObject", "Cases")},
      {"CHANGE", QT_TRANSLATE_NOOP("QObject", "Change")},
      {"CHROM", QT_TRANSLATE_NOOP("QObject", "Chr")},
      {"CLOSEST", QT_TRANSLATE_NOOP("QObject", "Closest relative")},
      {"COHORT", QT_TRANSLATE_NOOP("QObject", "Cohort")},
      {"COLUMN", QT_TRANSLATE_NOOP("QObject", "Column")},
      {"CONSEQUENCE", QT_TRANSLATE_NOOP("QObject", "Consequence")},
      {"CONTROLS", QT_TRANSLATE_NOOP("QObject", "Controls")},
      {"COST", QT_TRANSLATE_NOOP("QObject", "Cost")},
      {"DESIGN", QT_TRANSLATE_NOOP("QObject", "Design")},
      {"DESIGN_N", QT_TRANSLATE_NOOP("QObject", "Asked for")},
      {"EMAC", QT_TRANSLATE_NOOP("QObject", "Expected carriers")},
      {"FLAG", QT_TRANSLATE_NOOP("QObject", "Flag")},
      {"GENE", QT_TRANSLATE_NOOP("QObject", "Nearest gene")},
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
      {"MASK", QT_TRANSLATE_NOOP("QObject", "Mask")},
      {"METHOD", QT_TRANSLATE_NOOP("QObject", "Method")},
      {"NAME", QT_TRANSLATE_NOOP("QObject", "Name")},
      {"NEW", QT_TRANSLATE_NOOP("QObject", "New value")},
      {"NOTE", QT_TRANSLATE_NOOP("QObject", "Note")},
      {"OLD", QT_TRANSLATE_NOOP("QObject", "Old value")},
      {"PEOPLE", QT_TRANSLATE_NOOP("QObject", "Screened")},
      {"PHENOTYPE", QT_TRANSLATE_NOOP("QObject", "Trait")},
      {"POS", QT_TRANSLATE_NOOP("QObject", "Position")},
      {"POWER", QT_TRANSLATE_NOOP("QObject", "Power")},
      {"PROBABILITY", QT_TRANSLATE_NOOP("QObject", "Probability")},
      {"P_1", QT_TRANSLATE_NOOP("QObject", "P in A")},
      {"P_2", QT_TRANSLATE_NOOP("QObject", "P in B")},
      {"RANDOM_EQUIVALENT", QT_TRANSLATE_NOOP("QObject", "As good as a random sample of")},
      {"RANK", QT_TRANSLATE_NOOP("QObject", "Rank")},
      {"RATE", QT_TRANSLATE_NOOP("QObject", "Share of tests that are significant")},
      {"RATIO", QT_TRANSLATE_NOOP("QObject", "Ratio")},
      {"RATIO_HIGH", QT_TRANSLATE_NOOP("QObject", "Ratio, 95% to")},
      {"RATIO_LOW", QT_TRANSLATE_NOOP("QObject", "Ratio, 95% from")},
      {"REASON", QT_TRANSLATE_NOOP("QObject", "Reason")},
      {"RECORDED_SEX", QT_TRANSLATE_NOOP("QObject", "Recorded sex")},
      {"RELATION", QT_TRANSLATE_NOOP("QObject", "Relation")},
      {"REPLACES", QT_TRANSLATE_NOOP("QObject", "Replaces")},
      {"RESIDUAL", QT_TRANSLATE_NOOP("QObject", "Residual")},
      {"RUN", QT_TRANSLATE_NOOP("QObject", "No.")},
      {"SCREENED", QT_TRANSLATE_NOOP("QObject", "Screened")},
      {"SET", QT_TRANSLATE_NOOP("QObject", "Gene or set")},
      {"SETTING", QT_TRANSLATE_NOOP("QObject", "Setting")},
      {"SIGNIFICANT", QT_TRANSLATE_NOOP("QObject", "Significant")},
      {"SIGNIFICANT_IN", QT_TRANSLATE_NOOP("QObject", "Significant in")},
      {"SIMULATED", QT_TRANSLATE_NOOP("QObject", "Simulated")},
      {"SIMULATED_SE", QT_TRANSLATE_NOOP("QObject", "± SE")},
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
      {"TIME", QT_TRANSLATE_NOOP("QObject", "When")},
      {"UPPER", QT_TRANSLATE_NOOP("QObject", "Upper tail")},
      {"VALUE", QT_TRANSLATE_NOOP("QObject", "Value")},
      {"VARIANTS", QT_TRANSLATE_NOOP("QObject", "Variants")},
      {"WEIGHT", QT_TRANSLATE_NOOP("QObject", "Weight")},
  };
  if (column.starts_with("CASE_") && column.size() == 6)
    return QObject::tr("Cases with %1").arg(qt(column.substr(5)));
  if (column.starts_with("CONTROL_") && column.size() == 9)
    return QObject::tr("Controls with %1").arg(qt(column.substr(8)));
  if (column == "CHISQ") return QStringLiteral("χ²");
  if (column == "LOG10P") return QStringLiteral("−log₁₀ P");
  const auto found = kTitles.find(column);
  return found == kTitles.end() ? groupTitle(column) : QObject::tr(found->second);
}

QString groupTitle(std::string_view group) {
  if (group == kLowerGroup) return QObject::tr("Lower tail");
  if (group == kUpperGroup) return QObject::tr("Upper tail");
  if (group == kRandomGroup) return QObject::tr("Random");
  if (group == kReferenceGroup) return QObject::tr("Reference");
  if (group == kCaseGroup) return QObject::tr("Cases");
  if (group == kControlGroup) return QObject::tr("Controls");
  return group == kGenotypedGroup ? QObject::tr("Already genotyped") : qt(group);
}

QString withoutFlags(QString text) {
  static const QRegularExpression kFlags(QStringLiteral(" ?[(（](--|tailwise )[a-z][^()（）]*[)）]"));
  static const QRegularExpression kFlag(QStringLiteral("(?<![\\w-])--([a-z][a-z0-9-]*)( [a-z][a-z0-9-]*)?"));
  text.remove(kFlags);
  if (!text.contains(kFlag)) return text;
  Study study;
  Fields fields;
  for (const Study::Section& section : study.sections()) fields = fields + section.fields;
  QString result;
  qsizetype done = 0;
  for (const QRegularExpressionMatch& match : kFlag.globalMatch(text)) {
    QString words = match.captured();
    for (auto field = fields.rbegin(); field != fields.rend(); ++field) {
      if (qt(field->name.flag) != match.captured(1)) continue;
      const auto choice =
          std::find(field->choices.begin(), field->choices.end(), match.captured(2).trimmed().toStdString());
      const bool isChoice = choice != field->choices.end();
      words = QLocale().quoteString(qt(
          field->name.label + (isChoice ? ": " + field->choiceLabels[choice - field->choices.begin()] : "")));
      if (isChoice) break;
      words += match.captured(2);
    }
    result += text.mid(done, match.capturedStart() - done) + words;
    done = match.capturedEnd();
  }
  return result + text.mid(done);
}

QString literally(const QString& text) {
  return text.isEmpty() ? text : "<span>" + text.toHtmlEscaped().replace('\n', "<br>") + "</span>";
}

}  // namespace tailwise::ui
