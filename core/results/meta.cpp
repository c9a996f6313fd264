#include "core/results/meta.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>
#include <utility>

#include "core/association/scan.h"
#include "core/genotype/names.h"
#include "core/numerics/distributions.h"
#include "core/numerics/summary.h"
#include "core/results/pooled_effect.h"
#include "core/results/set_meta.h"
#include "core/results/study_row.h"
#include "core/results/study_table.h"
#include "core/results/variant_store.h"
#include "core/table/cells.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

/// A variant's sums are for the ALT allele that the matcher has.
struct Pooled {
  PooledEffect effect;
  double people = 0;
  double frequency = 0;
  float frequencyWeight = 0;
  /// The first study's standard error, and what that is for one person and one unit of genotype variance.
  float firstError = 0;
  float firstScale = 0;
  /// Among the pool's labels.
  std::uint32_t label : 29 = 0;
  /// The `GeneticModel` of that allele, in the first study.
  std::uint32_t model : 2 = 0;
  /// Whether the first table that is named and has it counts the other allele.
  std::uint32_t isTurned : 1 = 0;

  /// Weighted by the number of people. A study that does not give it counts as the others do on average.
  void addFrequency(double own, double size) {
    if (std::isnan(own)) return;
    const double weight =
        size > 0 ? size : std::max(1.0, frequencyWeight / std::max(1.0, real(effect.studies) - 1));
    frequency += (own - frequency) * weight / (frequencyWeight + weight);
    frequencyWeight += static_cast<float>(weight);
  }
};

/// How a table writes a variant's place. Most rows share a label with others.
struct PlaceLabel {
  std::string text;
  /// If false, the variant's own position follows.
  bool hasPosition = false;

  bool operator==(const PlaceLabel&) const = default;
};

/// Matching decides doubtful cases by what came first. So the tables are taken in an order of their own, the
/// largest first, and the order in which they are named changes no pooled number.
Indices orderOfPooling(const Strings& files) {
  Indices order = allIndices(files.size());
  for (const size_t file : order) requireNamedOnce(files, file);
  if (!std::ranges::all_of(files, isRegularFile)) return order;
  std::ranges::stable_sort(order, [&](size_t a, size_t b) {
    return fileSize(files[a]) != fileSize(files[b]) ? fileSize(files[a]) > fileSize(files[b])
                                                    : contentDigest(files[a]) < contentDigest(files[b]);
  });
  return order;
}

class Pool {
 public:
  /// With a `wanted` variant, each study's effect is kept. `isNarrow` then reads only the rows of that name.
  Pool(const Strings& files, std::optional<StudyTable> first, Pooling pooling, const Work& work,
       std::string wanted = "", bool isNarrow = false)
      : files_(files),
        pooling_(pooling),
        wanted_(std::move(wanted)),
        isNarrow_(isNarrow),
        tallies_(files.size()) {
    const Indices order = orderOfPooling(files);
    if (order[0] != 0) first.reset();
    for (size_t k = 0; k < order.size(); ++k) {
      if (!first) first.emplace(files, order[k], Work{work.threads, work.stop});
      addTable(*first, order[k], work.part(real(k) / real(files.size()), real(k + 1) / real(files.size())));
      if (pooling_ == Pooling::Effects)
        tallies_[order[k]].units.judge(files[order[k]], files[order[0]], tallies_[order[k]].notes);
      first.reset();
    }
  }

  /// The variants come in the order in which the tables, as they are named, first list them.
  void write(const LineSink& sink, const Work& work) const {
    constexpr size_t kPiece = 1 << 16;
    std::string lines = std::string(kScanHeader) + "\tSTUDIES\tDIRECTION\tQ\tI2\tP_HET\tSCORE_SE" +
                        (hasModels_ ? '\t' + std::string(kModelHeading) : "") + '\n';
    Indices order = allIndices(pooled.size());
    if (!std::ranges::is_sorted(firstListed_))
      std::ranges::stable_sort(order, {}, [this](size_t k) { return firstListed_[k]; });
    for (size_t k = 0; k < order.size(); ++k) {
      appendRow(order[k], lines);
      if (lines.size() < kPiece) continue;
      sink(lines);
      lines.clear();
      work.report(real(k) / real(pooled.size()));
    }
    sink(lines);
  }

  Notes notes() const {
    Notes all;
    for (size_t file = 0; file < files_.size(); ++file) {
      size_t swapped = 0;
      for (size_t k = 0; k < pooled.size(); ++k) {
        const Mark mark = marks_[k * files_.size() + file];
        swapped += mark.hasResult && mark.isSwapped != (pooled[k].isTurned != 0) ? 1 : 0;
      }
      all.inform(
          say("%1: %2 variants, %3 with their alleles swapped.", files_[file], tallies_[file].rows, swapped));
      all.append(tallies_[file].notes);
    }
    return all;
  }

  /// Each study's effect on the wanted variant, then the pooled one. Empty if no study has one.
  std::vector<StudyEffect> effects() const {
    std::vector<Kept> own = kept_;
    std::erase_if(own, [this](const Kept& each) { return each.variant != wantedIndex_; });
    if (own.empty()) return {};
    std::ranges::sort(own, {}, &Kept::file);
    const Pooled& variant = pooled[wantedIndex_];
    std::vector<StudyEffect> found;
    for (const Kept& each : own) {
      const Effect& effect = each.effect;
      found.push_back(
          each.isSwapped == (variant.isTurned != 0)
              ? StudyEffect{fileName(files_[each.file]), effect.beta, effect.se, effect.low, effect.high}
              : StudyEffect{fileName(files_[each.file]), -effect.beta, effect.se, -effect.high, -effect.low});
    }
    found.push_back({say("Pooled"), (variant.isTurned != 0 ? -1 : 1) * variant.effect.beta,
                     1 / std::sqrt(variant.effect.weight)});
    return found;
  }

  StoreMatcher matcher;
  std::deque<Pooled> pooled;

 private:
  struct Kept {
    size_t variant = 0;
    size_t file = 0;
    bool isSwapped = false;
    Effect effect;
  };
  /// What one table has for one variant. The signs are those of its own effect.
  struct Mark {
    bool hasResult : 1 = false;
    bool isSwapped : 1 = false;
    bool isPositive : 1 = false;
    bool isNegative : 1 = false;
  };

  /// Tells of a table whose standard errors are not those of the others, as after a change of unit.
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
    void judge(const std::string& source, const std::string& other, Notes& notes) const {
      constexpr double kMostByDesign = 5;
      constexpr double kMostByDesignAndSize = 12;
      const bool knowsSizes = withSizes_.size() > plain_.size();
      if (withSizes_.empty() && plain_.empty()) return;
      const double ratio = quantile(sorted(knowsSizes ? withSizes_ : plain_), 0.5);
      const double factor = std::max(ratio, 1 / ratio);
      if (factor < (knowsSizes ? kMostByDesign : kMostByDesignAndSize)) return;
      notes.warn(
          say("The standard errors in %1 differ from those in %2 by a factor of %3, which "
              "the studies' sizes do not explain. Check that the trait has the same unit and transform in "
              "all. If not, the pooled effects mean nothing and power is lost: combine z-scores instead "
              "(--combine z-scores).",
              source, other, parseNumber(formatNumber(factor, 2)).value_or(factor)));
    }

   private:
    Vector withSizes_;
    Vector plain_;
  };

  /// What one table's rows have shown.
  struct Tally {
    size_t rows = 0;
    size_t withoutResult = 0;
    UnitCheck units;
    Strings otherModels;
    Notes notes;
  };

  void addTable(const StudyTable& table, size_t file, const Work& work) {
    const std::string& source = table.start().source;
    Tally& tally = tallies_[file];
    Notes& notes = tally.notes = table.start().notes();
    StudyRow row(table.start());
    hasModels_ = hasModels_ || row.has(StudyRow::kModel);
    if (row.hasNumberedAlleles())
      notes.inform(say("%1: the alleles 1, 2, 3 and 4 are read as A, C, G and T.", source));
    const auto forEachRow = [&](const Work& part, const std::function<void(size_t line)>& visit) {
      tally.rows = 0;
      table.forEachRow(
          [&](const StudyTable::Cells& cells, size_t line) {
            ++tally.rows;
            row.goTo(cells);
            if (!isNarrow_ || isNamed(row.text(StudyRow::kId), wanted_)) visit(line);
          },
          part);
    };
    const std::vector<StoreMatcher::Match> matches = [&] {
      VariantStore listed;
      forEachRow(work.part(0, 0.4), [&](size_t /*line*/) { listed.add(row.variant()); });
      listed.settleChromosomes();
      return matcher.add(listed, source, notes);
    }();
    const size_t earlier = pooled.size();
    pooled.resize(matcher.variants().size());
    firstListed_.resize(pooled.size(), UINT64_MAX);
    marks_.resize(pooled.size() * files_.size());
    size_t next = 0;
    forEachRow(work.part(0.6, 1), [&](size_t line) {
      if (next == matches.size())
        throw InputError(say("%1 changed while it was read. Run the meta-analysis again.", source));
      const StoreMatcher::Match match = matches[next++];
      if (const std::uint64_t place = std::uint64_t{file} << 40 | next; place < firstListed_[match.index]) {
        firstListed_[match.index] = place;
        takeSpelling(row, match, match.index >= earlier);
      }
      if (row.hasResult()) {
        addResult(row, match, file, line);
      } else {
        ++tally.withoutResult;
      }
    });
    if (tally.withoutResult > 0)
      notes.add({tally.withoutResult == next,
                 say("%1: rows without BETA, SE or P, which add nothing: %2.", source, tally.withoutResult)});
    if (!tally.otherModels.empty())
      notes.warn(
          say("Variants of %1 that are left out because another table has another genetic model or minor "
              "allele: %2 (%3).",
              source, tally.otherModels.size(), examples(tally.otherModels)));
  }

  /// The result shows a variant as this row has it, where the row knows its name and its alleles.
  void takeSpelling(const StudyRow& row, StoreMatcher::Match match, bool isNew) {
    Pooled& variant = pooled[match.index];
    variant.isTurned = match.isSwapped ? 1 : 0;
    respelled_.erase(match.index);
    VariantView shown = shownAs(match.index);
    if (!isNew) {
      const VariantView own = row.variant();
      const VariantView usual = shown;
      const auto isKnown = [](std::string_view allele) {
        return !isMissing(allele) && !isAmong(allele, "0 ? n N");
      };
      if (!isMissing(own.id)) shown.id = own.id;
      if (isKnown(own.reference)) shown.reference = own.reference;
      if (isKnown(own.alternate)) shown.alternate = own.alternate;
      if (own.isPlaced()) shown.position = own.position;
      if (std::tie(shown.id, shown.reference, shown.alternate, shown.position) !=
          std::tie(usual.id, usual.reference, usual.alternate, usual.position)) {
        respelled_[match.index] = static_cast<std::uint32_t>(spellings_.size());
        spellings_.add(shown);
      }
    }
    PlaceLabel label{std::string(row.text(StudyRow::kChrom))};
    label.hasPosition = row.text(StudyRow::kPos) != std::to_string(shown.position);
    if (label.hasPosition) (label.text += '\t') += row.text(StudyRow::kPos);
    if (labels_.empty() || labels_[lastLabel_] != label) {
      const auto [found, isAdded] = labelNumbers_.try_emplace(label.text, labels_.size());
      if (isAdded) labels_.push_back(std::move(label));
      lastLabel_ = found->second;
    }
    variant.label = lastLabel_ & 0x1FFF'FFFFU;
  }

  VariantView shownAs(size_t index) const {
    if (const auto found = respelled_.find(static_cast<std::uint32_t>(index)); found != respelled_.end())
      return spellings_[found->second];
    VariantView variant = matcher.variants()[index];
    if (pooled[index].isTurned != 0) std::swap(variant.reference, variant.alternate);
    return variant;
  }

  void addResult(const StudyRow& row, StoreMatcher::Match match, size_t file, size_t line) {
    Pooled& variant = pooled[match.index];
    Mark& mark = marks_[match.index * files_.size() + file];
    const double own = row.number(StudyRow::kBeta);
    const double beta = match.isSwapped ? -own : own;
    const double se = row.number(StudyRow::kSe);
    const auto name = [&] { return matcher.variants()[match.index].name(); };
    if (mark.hasResult)
      throw InputError(
          say("%1, line %2: %3 is repeated. Remove one of its rows.", files_[file], line, name()));
    if (std::isnan(beta) || !(se > 0))
      throw InputError(
          say("%1, line %2: the BETA or SE of %3 is not a usable number. Correct or remove the row.",
              files_[file], line, name()));
    const auto model = static_cast<std::uint32_t>(row.model(match.isSwapped));
    if (variant.effect.studies == 0) variant.model = model & 3U;
    if (variant.model != model) return tallies_[file].otherModels.push_back(name());
    const double people = row.number(StudyRow::kPeople);
    const double frequency = row.number(StudyRow::kFrequency);
    const double scoreSe = row.text(StudyRow::kScoreSe) == "NA" ? kNoValue : row.number(StudyRow::kScoreSe);
    mark = {true, match.isSwapped, own > 0, own < 0};
    variant.effect.add(beta, se);
    variant.effect.addTest(beta, se, scoreSe, scoreSe > 0 ? row.number(StudyRow::kChiSquare) : kNoValue,
                           sizeFor(pooling_, people, files_[file]));
    tallies_[file].units.add(variant, se, people, frequency);
    variant.people += people;
    variant.addFrequency(match.isSwapped ? 1 - frequency : frequency, people);
    if (wanted_.empty()) return;
    const bool isWanted = isNamed(row.text(StudyRow::kId), wanted_) || isNamed(name(), wanted_);
    if (isWanted && (wantedIndex_ == kNoIndex || firstListed_[match.index] < firstListed_[wantedIndex_]))
      wantedIndex_ = match.index;
    kept_.push_back({match.index, file, match.isSwapped, row.effect()});
  }

  void appendRow(size_t index, std::string& line) const {
    const Pooled& own = pooled[index];
    const PooledEffect& effect = own.effect;
    const VariantView variant = shownAs(index);
    const bool isTurned = own.isTurned != 0;
    const bool hasEffect = effect.studies > 0 && pooling_ == Pooling::Effects;
    line += labels_[own.label].text;
    if (!labels_[own.label].hasPosition) appendInteger(line += '\t', variant.position);
    (line += '\t') += variant.name();
    (line += '\t') += variant.reference;
    (line += '\t') += variant.alternate;
    appendCells(line, {own.frequencyWeight == 0 ? kNoValue : (isTurned ? 1 - own.frequency : own.frequency)});
    appendNumber(line += '\t', own.people,
                 own.people < 1e7 && own.people == std::floor(own.people) ? kTableDigits : 15);
    appendTest(line, {hasEffect ? (isTurned ? -effect.beta : effect.beta) : kNoValue,
                      hasEffect ? 1 / std::sqrt(effect.weight) : kNoValue, effect.chiSquare()});
    (line += '\t') += effect.studies > 0 ? "NA" : sayLater("no study has a result");
    appendInteger(line += '\t', effect.studies);
    line += '\t';
    for (const Mark mark : std::span(marks_).subspan(index * files_.size(), files_.size()))
      line += !mark.hasResult
                  ? kNoDirection
                  : ((mark.isSwapped == isTurned ? mark.isNegative : mark.isPositive) ? '-' : '+');
    effect.appendHeterogeneity(line, hasEffect);
    appendCells(line, {hasEffect && effect.isRefitted ? 1 / std::sqrt(effect.information) : kNoValue});
    const auto model = static_cast<GeneticModel>(own.model);
    if (hasModels_) (line += '\t') += nameOf(isTurned ? modelOfOtherAllele(model) : model);
    line += '\n';
  }

  const Strings& files_;
  Pooling pooling_;
  std::string wanted_;
  bool isNarrow_;
  std::vector<Tally> tallies_;
  bool hasModels_ = false;
  /// For each variant: the first table that is named and has it, in the high bits, and its row there.
  std::vector<std::uint64_t> firstListed_;
  /// For each variant and table.
  std::vector<Mark> marks_;
  std::vector<PlaceLabel> labels_;
  std::map<std::string, size_t> labelNumbers_;
  size_t lastLabel_ = 0;
  /// The variants that this table writes otherwise than the matcher does, with their places among the
  /// spellings.
  std::unordered_map<std::uint32_t, std::uint32_t> respelled_;
  VariantStore spellings_;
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
  const Pool pool(files, std::move(first), pooling, work.part(0, 0.7));
  pool.write(sink, work.part(0.7, 1));
  return pool.notes();
}

std::vector<StudyEffect> effectsByStudy(const Strings& files, const std::string& variant, const Work& work) {
  const Pool named(files, std::nullopt, Pooling::Effects, work.part(0, 0.5), variant, true);
  std::vector<StudyEffect> effects = named.effects();
  // A table may have the variant under another name, and a strand is judged by the whole table.
  if (effects.size() <= files.size() || named.matcher.variants()[0].isPalindromic())
    effects = Pool(files, std::nullopt, Pooling::Effects, work.part(0.5, 1), variant).effects();
  if (effects.empty())
    throw InputError(say("No table has a result for the variant \"%1\". Check its ID.", variant));
  return effects;
}

}  // namespace tailwise
