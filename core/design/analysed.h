#pragma once

#include "core/design/selection.h"
#include "core/numerics/truncated_normal.h"

namespace tailwise {

/// The people who are selected, in the model and measured, in the order of the measurements.
struct AnalysedPeople {
  Indices rows;
  /// Their indices in the cohort.
  Indices people;
  std::vector<Pick> picks;

  size_t size() const { return rows.size(); }
  AnalysedPeople select(const Indices& indices) const {
    return {gather(rows, indices), gather(people, indices), gather(picks, indices)};
  }
};

/// Notes everyone who is selected but cannot be analysed, and everyone who is measured but not selected.
AnalysedPeople findAnalysed(const Cohort& cohort, const Selection& selection, const Indices& measuredRows,
                            Notes& notes);

/// Whether the selection's thresholds refer to the cohort's trait.
bool isSelectedOnTrait(const Cohort& cohort, const Selection& selection);
inline bool hasThresholds(DesignKind kind) { return descriptorOf(kind).hasThresholds; }
/// The IDs of those picks whose trait no longer lies beyond the threshold of their tail.
Strings peopleInside(const Cohort& cohort, const Selection& selection, const std::vector<Pick>& picks);
/// The analysed people's traits with their thresholds. Throws if those belong to another trait.
TruncatedSample truncatedSample(const Cohort& cohort, const Selection& selection,
                                const AnalysedPeople& analysed, Notes& notes);

/// 1 for the upper tail or a case, 0 for the lower tail or a control. Without tails, the trait must have two
/// values. People who are in neither group are removed from `analysed`, with a note.
Vector twoGroups(const Cohort& cohort, const Selection& selection, AnalysedPeople& analysed, Notes& notes);

/// The groups of the selection. People who were not selected in any are split by their outcome or residual.
Factor groupsOfAnalysed(const Cohort& cohort, const AnalysedPeople& analysed);

/// Warns if a batch column predicts the group that people were selected in.
void checkBatches(const Roster& roster, const AnalysedPeople& analysed, const std::string& column,
                  Notes& notes);

}  // namespace tailwise
