#include "core/results/set_meta.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <numeric>
#include <set>
#include <utility>

#include "core/association/set_scan.h"
#include "core/numerics/distributions.h"
#include "core/results/pooled_effect.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

struct PooledSet {
  std::string name;
  std::string mask;
  std::string chromosome;
  std::string position;
  std::string direction;
  PooledEffect burden;
  std::vector<StudyEffect> effects;
  /// Of each study that has a result.
  Vector logPs;
  size_t lastStudy = kNoIndex;
  double variants = 0;
  double people = 0;
  std::map<std::string, double> carriers;
};

bool areApart(const std::string& chromosome, const std::string& other) {
  return chromosome != "NA" && other != "NA" &&
         physicalChromosome(chromosome, Numbering::Human) != physicalChromosome(other, Numbering::Human);
}

class SetPool {
 public:
  SetPool(const Strings& files, Pooling pooling, const Work& work) : files_(files), pooling_(pooling) {
    for (size_t file = 0; file < files.size(); ++file) addTable(loadStudyTable(files, file, work), file);
  }

  Notes write(const LineSink& sink) {
    const bool hasMasks = !sets[0].mask.empty();
    std::string header = std::string("SET\tCHROM\tPOS\tVARIANTS\tP\tLOG10P\tNOTE") +
                         (hasMasks ? "\tMASK" : "") + "\tBETA\tSE\tBURDEN_P\tSCORE_SE\tN";
    for (const std::string& heading : carrierHeadings_) header.append("\t").append(heading);
    sink(header + (hasMasks ? "\tGENE_P" : "") + "\tSET_METHOD\tMODEL\tSTUDIES\tDIRECTION\tQ\tI2\tP_HET\n");
    std::map<std::string, std::pair<Strings, Vector>> ofGenes;
    for (const PooledSet& set : sets) {
      ofGenes[set.name].first.push_back(set.mask);
      ofGenes[set.name].second.push_back(logPOf(set));
    }
    for (const PooledSet& set : sets) {
      Strings cells = cellsOf(set);
      if (hasMasks)
        cells.push_back(
            formatProbability(minusLog10(logGeneP(ofGenes[set.name].first, ofGenes[set.name].second))));
      cells.insert(cells.end(), {methods_.size() == 1 ? *methods_.begin() : "NA", model_});
      cells.insert(cells.end(), {std::to_string(set.logPs.size()), set.direction});
      std::string line = join(cells, "\t");
      set.burden.appendHeterogeneity(line, pooling_ == Pooling::Effects);
      sink(line + '\n');
    }
    if (methods_.size() > 1)
      notes_.warn(
          say("The tables have different methods: %1.", join({methods_.begin(), methods_.end()}, ", ")));
    notes_.inform(areBurdens() ? say("The burdens were combined by their effects.")
                               : say("The p-values were combined by Fisher's method. BETA and BURDEN_P are "
                                     "those of the pooled burden."));
    return notes_;
  }

  std::vector<PooledSet> sets;

 private:
  bool areBurdens() const {
    return methods_ == std::set<std::string>{kSetMethodNames[static_cast<size_t>(SetMethod::Burden)]};
  }

  double logPOf(const PooledSet& set) const {
    if (set.logPs.empty()) return kNoValue;
    if (areBurdens() && set.burden.studies > 0) return logChiSquareTail(set.burden.chiSquare(), 1);
    return logChiSquareTail(-2 * std::reduce(set.logPs.begin(), set.logPs.end()), 2 * real(set.logPs.size()));
  }

  Strings cellsOf(const PooledSet& set) const {
    const PooledEffect& burden = set.burden;
    const bool hasEffect = burden.studies > 0 && pooling_ == Pooling::Effects;
    const double depth = minusLog10(logPOf(set));
    Strings cells{set.name,
                  set.chromosome,
                  set.position,
                  formatNumber(set.variants, 15),
                  formatProbability(depth),
                  formatNumber(depth),
                  set.logPs.empty() ? sayLater("no study has a result") : "NA"};
    if (!set.mask.empty()) cells.push_back(set.mask);
    cells.insert(cells.end(),
                 {formatNumber(hasEffect ? burden.beta : kNoValue),
                  formatNumber(hasEffect ? 1 / std::sqrt(burden.weight) : kNoValue),
                  formatProbability(minusLog10(logChiSquareTail(burden.chiSquare(), 1))),
                  formatNumber(hasEffect && burden.isRefitted ? 1 / std::sqrt(burden.information) : kNoValue),
                  formatNumber(set.people, 15)});
    for (const std::string& heading : carrierHeadings_)
      cells.push_back(formatNumber(set.carriers.contains(heading) ? set.carriers.at(heading) : 0, 15));
    return cells;
  }

  void requireLikeTheFirst(const ResultSet& table) {
    const auto firstCell = [&](const char* column, const std::string& otherwise) {
      return table.columnOf(column) == kNoIndex || table.size() == 0
                 ? otherwise
                 : std::string(table.cell(0, table.columnOf(column)));
    };
    if (!table.holdsSets() || table.size() == 0 ||
        (!sets.empty() && sets[0].mask.empty() != (table.columnOf("MASK") == kNoIndex)))
      throw InputError(
          say("%1 is not a table of sets like the first. All need a column SET, and either all or none a "
              "column MASK.",
              table.source));
    const std::string model = firstCell("MODEL", nameOf(GeneticModel::Additive));
    if (!model_.empty() && model != model_)
      throw InputError(
          say("%1 has another genetic model than the first table. Run both with the same one (--model).",
              table.source));
    model_ = model;
    methods_.insert(firstCell("SET_METHOD", table.columnOf("SE") != kNoIndex ? "burden" : "NA"));
  }

  void addTable(const ResultSet& table, size_t file) {
    notes_.append(table.notes());
    requireLikeTheFirst(table);
    size_t added = 0;
    Strings elsewhere;
    std::vector<std::string_view> cells;
    for (size_t row = 0; row < table.size(); ++row) {
      table.split(row, cells);
      const auto text = [&](const char* column, const char* otherwise = "NA") {
        return table.columnOf(column) < cells.size() ? std::string(cells[table.columnOf(column)]) : otherwise;
      };
      std::string name = text("SET");
      const auto namesake = places_.find({name, text("MASK", "")});
      if (namesake != places_.end() && areApart(sets[namesake->second].chromosome, text("CHROM")))
        elsewhere.push_back(name.append("_").append(text("CHROM")));
      const auto [found, isNew] = places_.try_emplace({name, text("MASK", "")}, sets.size());
      if (isNew)
        sets.push_back(
            {name, text("MASK", ""), text("CHROM"), text("POS"), std::string(files_.size(), kNoDirection)});
      added += isNew ? 1 : 0;
      if (std::exchange(sets[found->second].lastStudy, file) == file)
        throw InputError(say("%1, line %2: the set %3 is repeated. Remove one of its rows.", table.source,
                             table.lineOf(row), text("SET")));
      if (!std::isnan(table.depths[row])) addRow(table, row, file, sets[found->second]);
    }
    notes_.inform(
        say("%1: %2 sets, of which %3 are in no earlier table.", table.source, table.size(), added));
    if (!elsewhere.empty())
      notes_.warn(
          say("%1: sets that an earlier table has on another chromosome are taken for other copies, and get "
              "a suffix: %2 (%3).",
              table.source, elsewhere.size(), examples(elsewhere)));
    if (file > 0 && added == table.size())
      notes_.warn(
          say("%1 shares no set with the earlier tables. Check that all name the genes and the masks alike.",
              table.source));
  }

  void addRow(const ResultSet& table, size_t row, size_t file, PooledSet& set) {
    const auto number = [&](const std::string& column) {
      return parseLimit(table.cell(row, table.columnOf(column)));
    };
    const double depth = std::isnan(number("LOG10P")) ? table.depths[row] : number("LOG10P");
    set.logPs.push_back(-std::numbers::ln10 * depth);
    set.variants = std::fmax(set.variants, number("VARIANTS"));
    set.people += number("N");
    for (const std::string& heading : table.header) {
      if (heading.starts_with(kCarriersPrefix))
        set.carriers[*carrierHeadings_.insert(heading).first] += number(heading);
    }
    const Effect effect = effectOf(table, row);
    if (std::isnan(effect.beta) || !(effect.se > 0)) return;
    const double logBurdenP = table.columnOf("BURDEN_P") == kNoIndex || areBurdens()
                                  ? set.logPs.back()
                                  : std::log(std::max(1e-300, number("BURDEN_P")));
    set.burden.add(effect.beta, effect.se);
    set.direction[file] = directionOf(effect.beta);
    set.burden.addTest(effect.beta, effect.se, number("SCORE_SE"), chiSquareOfLogTail(logBurdenP, 1),
                       sizeFor(pooling_, number("N"), table.source));
    set.effects.push_back({fileName(files_[file]), effect.beta, effect.se, effect.low, effect.high});
  }

  const Strings& files_;
  Pooling pooling_;
  std::map<std::pair<std::string, std::string>, size_t> places_;
  std::set<std::string> methods_;
  std::set<std::string> carrierHeadings_;
  std::string model_;
  Notes notes_;
};

}  // namespace

Notes metaAnalyseSets(const Strings& files, Pooling pooling, const LineSink& sink, const Work& work) {
  return SetPool(files, pooling, work).write(sink);
}

std::vector<StudyEffect> burdensByStudy(const Strings& files, const std::string& name,
                                        const std::string& mask, const Work& work) {
  SetPool pool(files, Pooling::Effects, work);
  for (PooledSet& set : pool.sets) {
    if (set.name != name || set.mask != mask || set.effects.empty()) continue;
    set.effects.push_back({say("Pooled"), set.burden.beta, 1 / std::sqrt(set.burden.weight)});
    return std::move(set.effects);
  }
  return {};
}

}  // namespace tailwise
