#pragma once

#include "core/cohort/cohort.h"
#include "core/design/design_spec.h"

namespace tailwise {

inline constexpr const char* kLowerGroup = "lower";
inline constexpr const char* kUpperGroup = "upper";
inline constexpr const char* kRandomGroup = "random";
inline constexpr const char* kReferenceGroup = "reference";
inline constexpr const char* kCaseGroup = "case";
inline constexpr const char* kControlGroup = "control";
/// People who had genotypes before the selection. They are analysed, but not sent to the lab.
inline constexpr const char* kGenotypedGroup = "genotyped";

inline constexpr size_t kMostBatches = 100;

struct Pick {
  size_t row = 0;
  std::string group;
  /// The person's thresholds in units of the trait; equal when any value would have been taken.
  Cutoffs thresholds{0, 0};
  /// The stratum that the person was drawn from.
  size_t stratum = 0;
  /// For a reserve: how far its tail's threshold moves if it is called up.
  double step = 0;
  /// The row of the failed sample that this person stands in for.
  size_t replaces = kNoIndex;
  /// The place in the order in which a batch is dealt to its plates, once that is frozen.
  size_t seat = kNoIndex;
  /// Counted from 1. Each batch has plates of its own.
  size_t batch = 1;
};

/// Who was selected, by row of the roster. Once made, it is stored and never derived again.
struct Selection {
  DesignKind kind = DesignKind::Genotyped;
  /// In the order of the table that they were drawn from.
  std::vector<Pick> picks;
  /// The best first, within each group and stratum.
  std::vector<Pick> reserves;
  std::vector<Pick> failed;
  /// By row; no levels unless the design is a probability sample. People outside the population have no code.
  Factor samplingStrata;
  bool isMarkerInformed = false;
  /// Identifies the trait and scale that the thresholds refer to.
  std::string traitKey;
  /// For a case-cohort design: what each row of the plan achieved, and the overlap between the rows.
  Table summary;
  Table overlap;
  Notes notes;
  /// How many seats of the first batch were frozen, the empty ones included, and the settings that ordered
  /// them.
  size_t seats = 0;
  std::string seatingKey;
  /// Whether the cohort has been corrected since the list was drawn, and how many of the list have left it.
  bool isUpdated = false;
  size_t lost = 0;
  /// Once a batch is added, `kind` is Optimal and this is the design of the first.
  std::optional<DesignKind> firstKind;
  /// The frozen seats of each batch; empty if they all belong to the first.
  Indices batchSeats;
  /// For a case-cohort design: the traits whose tails were taken, and the other columns or terms that decided
  /// whom. They follow from the plan, and are not stored.
  Strings drivingTraits;
  Strings drivingTerms;
  /// The model of the trait that the list was drawn on. It has no trait for a case-cohort design.
  ModelSpec model;

  size_t batches() const;
  Indices frozenSeats() const { return batchSeats.empty() ? Indices{seats} : batchSeats; }
  size_t countOf(std::string_view group) const;
  /// The people who go to the lab, which leaves out those who have genotypes already.
  std::vector<Pick> newPicks() const;
};

/// Whether people had unequal, known chances of selection, so that an analysis may need weights.
bool needsWeights(const Selection& selection);
/// Whether a case-cohort list depends on nothing but the cohort's trait and covariates, so that the robust
/// test needs no weights.
bool isDrivenByTraitAlone(const Cohort& cohort, const Selection& selection);
/// Fills in what drove a case-cohort list.
void noteDrivers(Selection& selection, const Table& plan, const DesignSpec& spec);
/// The indices in the cohort of the list's people. Someone who is not in the model is skipped.
Indices peopleOf(const Cohort& cohort, const Selection& selection);

std::string traitKeyOf(const ModelSpec& spec);
/// As much of a model as its key tells. The rest is taken from `likely`.
ModelSpec modelOfKey(const std::string& key, const ModelSpec& likely);

/// Any design but case-cohort.
Selection selectPeople(const Cohort& cohort, const DesignSpec& spec, const DesignTables& tables = {});
Selection selectCaseCohort(const std::shared_ptr<const Roster>& roster, const DesignSpec& spec,
                           const DesignTables& tables);

/// Moves these people to the failed samples and calls up the best reserve of the same group and stratum for
/// each.
Selection replaceFailed(Selection selection, const Roster& roster, const Strings& failedIds);

/// The rows of the roster that picks or wells stand for.
template <class Item>
Indices rowsOf(const std::vector<Item>& items) {
  Indices rows;
  rows.reserve(items.size());
  for (const Item& item : items) rows.push_back(item.row);
  return rows;
}

}  // namespace tailwise
