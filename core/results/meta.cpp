#include "core/results/meta.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "core/association/scan.h"
#include "core/genotype/names.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/results/pooled_effect.h"
#include "core/results/set_meta.h"
#include "core/results/study_table.h"
#include "core/results/variant_store.h"
#include "core/table/cells.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

struct Pooled {
  PooledEffect effect;
  double people = 0;
  double copies = 0;
  /// The first study's standard error, and what that is for one person and one unit of genotype variance.
  float firstError = 0;
  float firstScale = 0;
  /// Among the pool's labels.
  std::uint32_t label : 30 = 0;
  /// The `GeneticModel` of the pooled ALT allele, in the first study.
  std::uint32_t model : 2 = 0;
};

/// How the first table to have a variant writes its place. Most rows share a label with others.
struct PlaceLabel {
  std::string text;
  /// If false, the variant's own position follows.
  bool hasPosition = false;

  bool operator==(const PlaceLabel&) const = default;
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

  explicit Effects(const ResultSet& table) {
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
    low_ = table.columnOf("LOW");
    high_ = table.columnOf("HIGH");
  }

  void goTo(const StudyTable::Cells& cells) { cells_ = &cells; }
  std::string_view text(Cell cell) const { return textAt(columns_[cell]); }
  double number(Cell cell) const { return parseNumber(text(cell)).value_or(kNoValue); }

  GeneticModel model(bool isSwapped) const {
    if (columns_[kModel] == kNoIndex) return GeneticModel::Additive;
    const auto* const name = std::ranges::find(kGeneticModelNames, text(kModel));
    const auto own =
        static_cast<GeneticModel>(name == kGeneticModelNames.end() ? 0 : name - kGeneticModelNames.begin());
    return isSwapped ? modelOfOtherAllele(own) : own;
  }

  /// With its chromosome as it is written.
  VariantView variant() const {
    const double position = number(kPos);
    const bool isPlaced = position > 0 && position <= 1e12 && text(kChrom) != "0" && !isMissing(text(kChrom));
    return {isPlaced ? text(kChrom) : "",
            isPlaced ? static_cast<std::int64_t>(position) : 0,
            text(kId),
            text(kRef),
            text(kAlt),
            number(kFrequency),
            hasResult()};
  }
  bool hasResult() const { return !isMissing(text(kBeta)) && !isMissing(text(kSe)); }

  Effect effect() const {
    return Effect::orSymmetric(
        {number(kBeta), number(kSe), parseLimit(textAt(low_)), parseLimit(textAt(high_))});
  }

 private:
  std::string_view textAt(size_t column) const { return column == kNoIndex ? "NA" : (*cells_)[column]; }

  Indices columns_;
  size_t low_;
  size_t high_;
  const StudyTable::Cells* cells_ = nullptr;
};

class Pool {
 public:
  /// With a `wanted` variant, each study's effect is kept. `isNarrow` then reads only the rows of that name.
  Pool(const Strings& files, StudyTable first, Pooling pooling, const Work& work, std::string wanted = "",
       bool isNarrow = false)
      : files_(files), pooling_(pooling), wanted_(std::move(wanted)), isNarrow_(isNarrow) {
    const auto partOf = [&](size_t file) {
      return work.part(real(file) / real(files.size()), real(file + 1) / real(files.size()));
    };
    addTable(StudyTable(std::move(first)), 0, partOf(0));
    for (size_t file = 1; file < files.size(); ++file)
      addTable({files, file, {work.threads, work.stop}}, file, partOf(file));
  }

  void write(const LineSink& sink, bool withModel, const Work& work) const {
    constexpr size_t kPiece = 1 << 16;
    std::string lines;
    for (size_t k = 0; k < pooled.size(); ++k) {
      appendRow(k, lines);
      if (withModel) (lines += '\t') += kGeneticModelNames[pooled[k].model];
      lines += '\n';
      if (lines.size() < kPiece && k + 1 < pooled.size()) continue;
      sink(lines);
      lines.clear();
      work.report(real(k) / real(pooled.size()));
    }
  }

  /// Each study's effect on the wanted variant, then the pooled one. Empty if no study has one.
  std::vector<StudyEffect> effects() const {
    std::vector<StudyEffect> found;
    for (const Kept& each : kept_) {
      if (each.variant == wantedIndex_) found.push_back(each.effect);
    }
    if (!found.empty())
      found.push_back({say("Pooled"), pooled[wantedIndex_].effect.beta,
                       1 / std::sqrt(pooled[wantedIndex_].effect.weight)});
    return found;
  }

  StoreMatcher matcher;
  std::deque<Pooled> pooled;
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
      constexpr size_t kEnough = 200'000;
      if (variant.firstError != 0 && withSizes_.size() + plain_.size() >= kEnough) return;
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

  /// What one table's rows have shown.
  struct Tally {
    size_t swapped = 0;
    size_t withoutResult = 0;
    UnitCheck units;
    Strings otherModels;
  };

  void addTable(const StudyTable& table, size_t file, const Work& work) {
    const std::string& source = table.start().source;
    notes.append(table.start().notes());
    Effects effects(table.start());
    size_t rows = 0;
    const auto forEachRow = [&](const Work& part, const std::function<void(size_t line)>& visit) {
      rows = 0;
      table.forEachRow(
          [&](const StudyTable::Cells& cells, size_t line) {
            ++rows;
            effects.goTo(cells);
            if (!isNarrow_ || isNamed(effects.text(Effects::kId), wanted_)) visit(line);
          },
          part);
    };
    Notes doubts;
    const std::vector<StoreMatcher::Match> matches = [&] {
      VariantStore listed;
      forEachRow(work.part(0, 0.4), [&](size_t /*line*/) { listed.add(effects.variant()); });
      listed.settleChromosomes();
      return matcher.add(listed, source, doubts);
    }();
    directions_.resize(matcher.variants().size() * files_.size(), kNoDirection);
    Tally tally;
    size_t next = 0;
    forEachRow(work.part(0.6, 1), [&](size_t line) {
      if (next == matches.size())
        throw InputError(say("%1 changed while it was read. Run the meta-analysis again.", source));
      const StoreMatcher::Match match = matches[next++];
      if (match.index == StoreMatcher::Match::kNone) return;
      if (match.index == pooled.size()) addVariant(effects);
      if (effects.hasResult()) {
        addResult(effects, match, file, line, tally);
      } else {
        ++tally.withoutResult;
      }
    });
    notes.inform(say("%1: %2 variants, %3 with their alleles swapped.", source, rows, tally.swapped));
    if (tally.withoutResult > 0)
      notes.inform(say("%1: rows without BETA or SE, which add nothing: %2.", source, tally.withoutResult));
    notes.append(doubts);
    if (!tally.otherModels.empty())
      notes.warn(
          say("Variants of %1 that are left out because an earlier table has another genetic model or minor "
              "allele: %2 (%3).",
              source, tally.otherModels.size(), examples(tally.otherModels)));
    if (pooling_ == Pooling::Effects) tally.units.judge(source, notes);
  }

  void addVariant(const Effects& effects) {
    PlaceLabel label{std::string(effects.text(Effects::kChrom))};
    label.hasPosition =
        effects.text(Effects::kPos) != std::to_string(matcher.variants()[pooled.size()].position);
    if (label.hasPosition) (label.text += '\t') += effects.text(Effects::kPos);
    size_t number = pooled.empty() ? 0 : pooled.back().label;
    if (pooled.empty() || labels_[number] != label) {
      const auto [found, isNew] = labelNumbers_.try_emplace(label.text, labels_.size());
      if (isNew) labels_.push_back(std::move(label));
      number = found->second;
    }
    pooled.emplace_back().label = number & 0x3FFF'FFFFU;
  }

  void addResult(const Effects& effects, StoreMatcher::Match match, size_t file, size_t line, Tally& tally) {
    Pooled& variant = pooled[match.index];
    char& direction = directions_[match.index * files_.size() + file];
    const double beta = (match.isSwapped ? -1 : 1) * effects.number(Effects::kBeta);
    const double se = effects.number(Effects::kSe);
    const auto name = [&] { return matcher.variants()[match.index].name(); };
    if (direction != kNoDirection)
      throw InputError(
          say("%1, line %2: %3 is repeated. Remove one of its rows.", files_[file], line, name()));
    if (std::isnan(beta) || !(se > 0))
      throw InputError(
          say("%1, line %2: the BETA or SE of %3 is not a usable number. Correct or remove the row.",
              files_[file], line, name()));
    tally.swapped += match.isSwapped ? 1 : 0;
    const auto model = static_cast<std::uint32_t>(effects.model(match.isSwapped));
    if (variant.effect.studies == 0) variant.model = model & 3U;
    if (variant.model != model) return tally.otherModels.push_back(name());
    const double people = effects.number(Effects::kPeople);
    const double frequency = effects.number(Effects::kFrequency);
    const double scoreSe =
        effects.text(Effects::kScoreSe) == "NA" ? kNoValue : effects.number(Effects::kScoreSe);
    direction = directionOf(beta);
    variant.effect.add(beta, se);
    variant.effect.addTest(beta, se, scoreSe, scoreSe > 0 ? effects.number(Effects::kChiSquare) : kNoValue,
                           sizeFor(pooling_, people, files_[file]));
    tally.units.add(variant, se, people, frequency);
    variant.people += people;
    variant.copies += people * (match.isSwapped ? 1 - frequency : frequency);
    if (wanted_.empty()) return;
    const bool isWanted = isNamed(effects.text(Effects::kId), wanted_) || isNamed(name(), wanted_);
    if (isWanted) wantedIndex_ = std::min<size_t>(wantedIndex_, match.index);
    const Effect own = effects.effect();
    kept_.push_back({match.index,
                     {fileName(files_[file]), beta, se, match.isSwapped ? -own.high : own.low,
                      match.isSwapped ? -own.low : own.high}});
  }

  void appendRow(size_t index, std::string& line) const {
    const Pooled& own = pooled[index];
    const PooledEffect& effect = own.effect;
    const VariantView variant = matcher.variants()[index];
    const bool hasEffect = effect.studies > 0 && pooling_ == Pooling::Effects;

    line += labels_[own.label].text;
    if (!labels_[own.label].hasPosition) appendInteger(line += '\t', variant.position);
    (line += '\t') += variant.name();
    (line += '\t') += variant.reference;
    (line += '\t') += variant.alternate;
    appendNumber(line += '\t', own.copies / own.people);
    appendNumber(line += '\t', own.people,
                 own.people < 1e7 && own.people == std::floor(own.people) ? kTableDigits : 15);
    appendTest(line, {hasEffect ? effect.beta : kNoValue, hasEffect ? 1 / std::sqrt(effect.weight) : kNoValue,
                      effect.chiSquare()});
    (line += '\t') += effect.studies > 0 ? "NA" : sayLater("no study has a result");
    appendInteger(line += '\t', effect.studies);
    (line += '\t').append(directions_, index * files_.size(), files_.size());
    effect.appendHeterogeneity(line, hasEffect);
    appendNumber(line += '\t', hasEffect && effect.isRefitted ? 1 / std::sqrt(effect.information) : kNoValue);
  }

  std::vector<PlaceLabel> labels_;
  std::map<std::string, size_t> labelNumbers_;
  /// For each variant and table.
  std::string directions_;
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
  StudyTable first(files, 0, {work.threads, work.stop});
  if (first.start().holdsSets()) return metaAnalyseSets(files, pooling, sink, work);
  const bool withModel = first.start().columnOf(kModelHeading) != kNoIndex;
  const Pool pool(files, std::move(first), pooling, work.part(0, 0.7));
  sink(std::string(kScanHeader) + "\tSTUDIES\tDIRECTION\tQ\tI2\tP_HET\tSCORE_SE" +
       (withModel ? '\t' + std::string(kModelHeading) : "") + '\n');
  pool.write(sink, withModel, work.part(0.7, 1));
  return pool.notes;
}

std::vector<StudyEffect> effectsByStudy(const Strings& files, const std::string& variant, const Work& work) {
  const Pool named(files, {files, 0, {work.threads, work.stop}}, Pooling::Effects, work.part(0, 0.5), variant,
                   true);
  std::vector<StudyEffect> effects = named.effects();
  // A table may have the variant under another name, and a strand is judged by the whole table.
  if (effects.size() <= files.size() || named.matcher.variants()[0].isPalindromic())
    effects = Pool(files, {files, 0, {work.threads, work.stop}}, Pooling::Effects, work.part(0.5, 1), variant)
                  .effects();
  if (effects.empty())
    throw InputError(say("No table has a result for the variant \"%1\". Check its ID.", variant));
  return effects;
}

}  // namespace tailwise
