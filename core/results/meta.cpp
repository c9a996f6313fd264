#include "core/results/meta.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/association/scan.h"
#include "core/genotype/names.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/results/pooled_effect.h"
#include "core/results/set_meta.h"
#include "core/results/variant_match.h"
#include "core/table/cells.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

struct Pooled : PooledEffect {
  std::string place;  ///< CHROM and POS.
  double people = 0;
  double copies = 0;
  /// The first study's standard error, and what that is for one person and one unit of genotype variance.
  float firstError = 0;
  float firstScale = 0;
  /// Of the pooled ALT allele, in the first study.
  GeneticModel model = GeneticModel::Additive;

  std::string line(const ListedVariant& variant, Pooling pooling, bool withModel) const {
    const bool hasEffect = studies() > 0 && pooling == Pooling::Effects;
    const double depth = minusLog10(logChiSquareTail(chiSquare(), 1));
    return join({place, variant.name(), variant.reference, variant.alternate, formatNumber(copies / people),
                 formatNumber(people, 15), formatNumber(hasEffect ? beta : kNoValue),
                 formatNumber(hasEffect ? 1 / std::sqrt(weight) : kNoValue), formatNumber(chiSquare()),
                 formatProbability(depth), formatNumber(depth),
                 studies() > 0 ? "NA" : sayLater("no study has a result"),
                 join(heterogeneityCells(hasEffect), "\t"),
                 formatNumber(hasEffect && isRefitted ? 1 / std::sqrt(information) : kNoValue)},
                "\t") +
           (withModel ? '\t' + nameOf(model) : "") + '\n';
  }
};

/// The columns that a meta-analysis reads; the first five are needed.
class Effects {
 public:
  enum Cell : size_t {
    kId,
    kRef,
    kAlt,
    kBeta,
    kSe,
    kChrom,
    kPos,
    kFrequency,
    kPeople,
    kChiSquare,
    kScoreSe,
    kModel
  };

  explicit Effects(const ResultSet& table) : table_(table) {
    for (const char* name : {"ID", "REF", "ALT", "BETA", "SE", "CHROM", "POS", "ALT_FREQ", "N", "CHISQ",
                             "SCORE_SE", kModelHeading}) {
      const bool isNeeded =
          columns_.size() < kChrom && (!columns_.empty() || table.chromosomes.empty() || table.holdsSets());
      columns_.push_back(table.columnOf(name));
      if (columns_.back() == kNoIndex && isNeeded) {
        throw InputError(
            say("%1 has no column \"%2\". Choose the table of a single-variant scan, with ID, REF, ALT, "
                "and BETA and SE for ALT.",
                table.source, name));
      }
    }
    chromosomes_ = table.physicalChromosomes();
  }

  void goTo(size_t row) {
    row_ = row;
    table_.split(row, cells_);
  }
  std::string_view text(Cell cell) const {
    return columns_[cell] == kNoIndex ? "NA" : cells_[columns_[cell]];
  }
  double number(Cell cell) const { return parseNumber(text(cell)).value_or(kNoValue); }

  GeneticModel model(bool isSwapped) const {
    const auto* const name = std::ranges::find(kGeneticModelNames, text(kModel));
    const auto own =
        static_cast<GeneticModel>(name == kGeneticModelNames.end() ? 0 : name - kGeneticModelNames.begin());
    return isSwapped ? modelOfOtherAllele(own) : own;
  }

  ListedVariant variant() const {
    const bool isPlaced = !std::isnan(table_.places[row_]);
    return {isPlaced ? chromosomes_[table_.chromosomeOf[row_]] : "",
            isPlaced ? static_cast<std::int64_t>(number(kPos)) : 0,
            std::string(text(kId)),
            std::string(text(kRef)),
            std::string(text(kAlt)),
            number(kFrequency),
            !isMissing(text(kBeta)) && !isMissing(text(kSe))};
  }

 private:
  const ResultSet& table_;
  Indices columns_;
  Strings chromosomes_;
  size_t row_ = 0;
  std::vector<std::string_view> cells_;
};

class Pool {
 public:
  /// With a `wanted` variant, each study's effect is kept. `isNarrow` then reads only the rows of that name.
  Pool(const Strings& files, ResultSet first, Pooling pooling, const Work& work, std::string wanted = "",
       bool isNarrow = false)
      : files_(files), pooling_(pooling), wanted_(std::move(wanted)), isNarrow_(isNarrow) {
    addTable(ResultSet(std::move(first)), 0);
    for (size_t file = 1; file < files.size(); ++file) addTable(loadStudyTable(files, file, work), file);
  }

  /// Each study's effect on the wanted variant, then the pooled one. Empty if no study has one.
  std::vector<StudyEffect> effects() const {
    std::vector<StudyEffect> found;
    for (const Kept& each : kept_) {
      if (each.variant == wantedIndex_) found.push_back(each.effect);
    }
    if (!found.empty())
      found.push_back({say("Pooled"), pooled[wantedIndex_].beta, 1 / std::sqrt(pooled[wantedIndex_].weight)});
    return found;
  }

  VariantMatcher matcher;
  std::vector<Pooled> pooled;
  Notes notes;

 private:
  struct Kept {
    size_t variant;
    StudyEffect effect;
  };

  /// Tells of a table whose standard errors are not those of the earlier ones, as after a change of unit.
  class UnitCheck {
   public:
    void add(Pooled& variant, double se, double people, double frequency) {
      const double scale =
          se * std::sqrt(people * (std::isnan(frequency) ? 0.25 : frequency * (1 - frequency)));
      if (variant.firstError == 0) {
        variant.firstError = static_cast<float>(se);
        variant.firstScale = static_cast<float>(scale);
      } else if (const double ratio = scale / variant.firstScale; ratio > 0 && std::isfinite(ratio)) {
        withSizes_.push_back(ratio);
      } else {
        plain_.push_back(se / variant.firstError);
      }
    }

    // One tail alone has over four times the standard error of as many people from both.
    void judge(const std::string& source, Notes& notes) const {
      constexpr double kMostByDesign = 5;
      constexpr double kMostByDesignAndSize = 12;
      const bool knowsSizes = withSizes_.size() > plain_.size();
      if (withSizes_.empty() && plain_.empty()) return;
      const double ratio = quantile(sorted(knowsSizes ? withSizes_ : plain_), 0.5);
      const double factor = std::max(ratio, 1 / ratio);
      if (factor < (knowsSizes ? kMostByDesign : kMostByDesignAndSize)) return;
      notes.warn(
          say("The standard errors in %1 differ from those of the earlier tables by a factor of %2, which "
              "the studies' sizes do not explain. Check that the trait has the same unit and transform in "
              "all. If not, the pooled effects mean nothing and power is lost: combine z-scores instead "
              "(--combine z-scores).",
              source, parseNumber(formatNumber(factor, 2)).value_or(factor)));
    }

   private:
    Vector withSizes_;
    Vector plain_;
  };

  void addTable(const ResultSet& table, size_t file) {
    notes.append(table.notes());
    Effects effects(table);
    Indices rows;
    std::vector<ListedVariant> listed;
    for (size_t row = 0; row < table.size(); ++row) {
      effects.goTo(row);
      if (isNarrow_ && !isNamed(effects.text(Effects::kId), wanted_)) continue;
      rows.push_back(row);
      listed.push_back(effects.variant());
    }
    Notes doubts;
    const std::vector<VariantMatcher::Match> matches = matcher.add(listed, table.source, doubts);
    size_t swapped = 0;
    UnitCheck units;
    Strings otherModels;
    for (size_t k = 0; k < rows.size(); ++k) {
      const auto [index, isSwapped] = matches[k];
      if (index == kNoIndex) continue;
      effects.goTo(rows[k]);
      if (index == pooled.size()) {
        pooled.emplace_back().direction.assign(files_.size(), '?');
        pooled.back()
            .place.append(effects.text(Effects::kChrom))
            .append("\t")
            .append(effects.text(Effects::kPos));
      }
      if (!listed[k].hasResult) continue;
      Pooled& variant = pooled[index];
      const double beta = (isSwapped ? -1 : 1) * effects.number(Effects::kBeta);
      const double se = effects.number(Effects::kSe);
      if (std::isnan(beta) || !(se > 0) || variant.direction[file] != '?') {
        throw InputError(
            say("%1, line %2: %3 is repeated, or its BETA or SE is not a usable number. Correct or remove "
                "the row.",
                table.source, table.lineOf(rows[k]), listed[k].name()));
      }
      swapped += isSwapped ? 1 : 0;
      if (variant.studies() == 0) variant.model = effects.model(isSwapped);
      if (variant.model != effects.model(isSwapped)) {
        otherModels.push_back(listed[k].name());
        continue;
      }
      variant.add(file, beta, se);
      variant.addTest(beta, se, effects.number(Effects::kScoreSe), effects.number(Effects::kChiSquare),
                      sizeFor(pooling_, effects.number(Effects::kPeople), table.source));
      units.add(variant, se, effects.number(Effects::kPeople), listed[k].frequency);
      variant.people += effects.number(Effects::kPeople);
      variant.copies +=
          effects.number(Effects::kPeople) * (isSwapped ? 1 - listed[k].frequency : listed[k].frequency);
      if (wanted_.empty()) continue;
      const Effect own = effectOf(table, rows[k]);
      kept_.push_back({index,
                       {fileName(files_[file]), beta, se, isSwapped ? -own.high : own.low,
                        isSwapped ? -own.low : own.high}});
      if (isNamed(listed[k].name(), wanted_)) wantedIndex_ = std::min(wantedIndex_, index);
    }
    notes.inform(say("%1: %2 variants, %3 with their alleles swapped.", table.source, table.size(), swapped));
    notes.append(doubts);
    if (!otherModels.empty())
      notes.warn(
          say("Variants of %1 that are left out because an earlier table has another genetic model or minor "
              "allele: %2 (%3).",
              table.source, otherModels.size(), examples(otherModels)));
    if (pooling_ == Pooling::Effects) units.judge(table.source, notes);
  }

  const Strings& files_;
  Pooling pooling_;
  std::string wanted_;
  bool isNarrow_;
  size_t wantedIndex_ = kNoIndex;
  std::vector<Kept> kept_;
};

}  // namespace

Field poolingField(Pooling& pooling) {
  return choiceField(
      {"combine", say("What to combine"),
       say("Effects need the trait in one unit in all tables. z-scores do not, but give no pooled effect.")},
      pooling, kPoolingNames, {say("Effects"), say("z-scores")});
}

Notes metaAnalyse(const Strings& files, const LineSink& sink, const Work& work) {
  return metaAnalyse(files, Pooling::Effects, sink, work);
}

Notes metaAnalyse(const Strings& files, Pooling pooling, const LineSink& sink, const Work& work) {
  ResultSet first = loadStudyTable(files, 0, work);
  if (first.holdsSets()) return metaAnalyseSets(files, pooling, sink, work);
  const bool withModel = first.columnOf(kModelHeading) != kNoIndex;
  const Pool pool(files, std::move(first), pooling, work);
  sink(std::string(kScanHeader) + "\tSTUDIES\tDIRECTION\tQ\tI2\tP_HET\tSCORE_SE" +
       (withModel ? '\t' + std::string(kModelHeading) : "") + '\n');
  for (size_t k = 0; k < pool.pooled.size(); ++k)
    sink(pool.pooled[k].line(pool.matcher.variants()[k], pooling, withModel));
  return pool.notes;
}

std::vector<StudyEffect> effectsByStudy(const Strings& files, const std::string& variant, const Work& work) {
  const Pool named(files, loadStudyTable(files, 0, work.part(0, 0.5)), Pooling::Effects, work.part(0, 0.5),
                   variant, true);
  std::vector<StudyEffect> effects = named.effects();
  // A table may have the variant under another name, and a strand is judged by the whole table.
  if (effects.size() <= files.size() || named.matcher.variants()[0].isPalindromic())
    effects =
        Pool(files, loadStudyTable(files, 0, work.part(0.5, 1)), Pooling::Effects, work.part(0.5, 1), variant)
            .effects();
  if (effects.empty())
    throw InputError(say("No table has a result for the variant \"%1\". Check its ID.", variant));
  return effects;
}

}  // namespace tailwise
