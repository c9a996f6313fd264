#include "core/results/meta.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "core/association/scan.h"
#include "core/numerics/distributions.h"
#include "core/table/cells.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

struct Pooled {
  std::string place;  ///< CHROM and POS.
  std::string id;
  std::string reference;
  std::string alternate;
  std::string direction;
  size_t firstFile = 0;
  double weight = 0;
  double beta = 0;
  double heterogeneity = 0;
  double people = 0;
  double copies = 0;

  /// West's update, which gives Cochran's Q without cancellation.
  void add(double effect, double se) {
    const double own = 1 / square(se);
    const double difference = effect - beta;
    heterogeneity += own * weight / (own + weight) * square(difference);
    weight += own;
    beta += own / weight * difference;
  }

  std::string line() const {
    const double studies =
        real(direction.size() - static_cast<size_t>(std::count(direction.begin(), direction.end(), '?')));
    const double effect = studies > 0 ? beta : kNoValue;
    const double depth = minusLog10(logChiSquareTail(square(effect) * weight, 1));
    const double q = studies > 1 ? heterogeneity : kNoValue;
    return join({place, id, reference, alternate, formatNumber(copies / people), formatNumber(people, 15),
                 formatNumber(effect), formatNumber(studies > 0 ? 1 / std::sqrt(weight) : kNoValue),
                 formatNumber(square(effect) * weight), formatProbability(depth), formatNumber(depth),
                 studies > 0 ? "NA" : sayLater("no study has a result"), formatNumber(studies), direction,
                 formatNumber(q), formatNumber(q <= studies - 1 ? 0 : 1 - (studies - 1) / q),
                 formatProbability(minusLog10(logChiSquareTail(q, studies - 1)))},
                "\t") +
           '\n';
  }
};

class Pool {
 public:
  /// An empty `only` takes every variant.
  Pool(const Strings& files, std::string only, const Work& work) : files_(files), only_(std::move(only)) {
    if (files.empty()) throw UsageError(say("Name the tables of results."));
    for (size_t file = 0; file < files.size(); ++file) {
      if (std::any_of(files.data(), files.data() + file, [&](const std::string& other) {
            return absolutePath(other) == absolutePath(files[file]);
          })) {
        throw InputError(
            say("%1 is named twice, which would count its people twice. Name each table once.", files[file]));
      }
      addTable(ResultSet::load(files[file], work.part(real(file) / real(files.size()),
                                                      real(file + 1) / real(files.size()))),
               file);
    }
  }

  std::vector<Pooled> variants;
  std::vector<StudyEffect> effects;
  Notes notes;

 private:
  enum Cell : size_t { kId, kRef, kAlt, kBeta, kSe, kChrom, kPos, kFrequency, kPeople };

  /// Null if the ID is known from an earlier table with other alleles.
  Pooled* find(const Strings& cells, size_t file, bool& isSwapped) {
    const auto [first, end] = indices_.equal_range(cells[kId]);
    bool isKnownElsewhere = false;
    for (auto entry = first; entry != end; ++entry) {
      Pooled& known = variants[entry->second];
      const auto has = [&](Cell reference, Cell alternate) {
        return lowerCase(known.reference) == lowerCase(cells[reference]) &&
               lowerCase(known.alternate) == lowerCase(cells[alternate]);
      };
      isSwapped = !has(kRef, kAlt);
      if (!isSwapped || has(kAlt, kRef)) return &known;
      isKnownElsewhere = isKnownElsewhere || known.firstFile != file;
    }
    isSwapped = false;
    if (isKnownElsewhere) return nullptr;
    indices_.emplace(cells[kId], variants.size());
    return &variants.emplace_back(Pooled{cells[kChrom] + '\t' + cells[kPos], cells[kId], cells[kRef],
                                         cells[kAlt], std::string(files_.size(), '?'), file});
  }

  void addTable(const ResultSet& table, size_t file) {
    Indices columns;
    for (const char* name : {"ID", "REF", "ALT", "BETA", "SE", "CHROM", "POS", "ALT_FREQ", "N"}) {
      columns.push_back(table.columnOf(name));
      if (columns.back() == kNoIndex && columns.size() <= kChrom)
        throw InputError(
            say("%1 has no column \"%2\". Choose the table of a single-variant scan.", table.source, name));
    }
    size_t swapped = 0;
    Strings mismatched;
    Strings cells(columns.size());
    std::vector<std::string_view> all;
    for (size_t row = 0; row < table.size(); ++row) {
      table.split(row, all);
      for (size_t j = 0; j < columns.size(); ++j) cells[j] = columns[j] == kNoIndex ? "NA" : all[columns[j]];
      if (!only_.empty() && cells[kId] != only_) continue;
      bool isSwapped = false;
      Pooled* variant = find(cells, file, isSwapped);
      if (isMissing(cells[kBeta]) || isMissing(cells[kSe])) continue;
      if (variant == nullptr) {
        mismatched.push_back(cells[kId]);
        continue;
      }
      const auto number = [&](Cell cell) { return parseNumber(cells[cell]).value_or(kNoValue); };
      if (std::isnan(number(kBeta)) || !(number(kSe) > 0) || variant->direction[file] != '?') {
        throw InputError(
            say("%1, line %2: %3 is repeated, or its BETA or SE is not a usable number. Correct or remove "
                "the row.",
                table.source, row + 2, cells[kId]));
      }
      const double beta = isSwapped ? -number(kBeta) : number(kBeta);
      swapped += isSwapped ? 1 : 0;
      variant->add(beta, number(kSe));
      variant->direction[file] = beta < 0 ? '-' : '+';
      variant->people += number(kPeople);
      variant->copies += number(kPeople) * (isSwapped ? 1 - number(kFrequency) : number(kFrequency));
      if (!only_.empty() && variant == variants.data())
        effects.push_back({fileName(files_[file]), beta, number(kSe)});
    }
    notes.inform(say("%1: %2 variants, %3 with their alleles swapped.", table.source, table.size(), swapped));
    if (!mismatched.empty())
      notes.warn(say("%1: variants left out because their alleles do not match: %2 (%3). Check the strand.",
                     table.source, mismatched.size(), examples(mismatched)));
  }

  const Strings& files_;
  std::string only_;
  std::unordered_multimap<std::string, size_t> indices_;
};

}  // namespace

Notes metaAnalyse(const Strings& files, const LineSink& sink, const Work& work) {
  const Pool pool(files, "", work);
  sink(std::string(kScanHeader) + "\tSTUDIES\tDIRECTION\tQ\tI2\tP_HET\n");
  for (const Pooled& variant : pool.variants) sink(variant.line());
  return pool.notes;
}

std::vector<StudyEffect> effectsByStudy(const Strings& files, const std::string& variant, const Work& work) {
  Pool pool(files, variant, work);
  if (pool.effects.empty())
    throw InputError(say("No table has a result for the variant \"%1\". Check its ID.", variant));
  pool.effects.push_back({say("Pooled"), pool.variants[0].beta, 1 / std::sqrt(pool.variants[0].weight)});
  return pool.effects;
}

}  // namespace tailwise
