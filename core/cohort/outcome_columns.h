#pragma once

#include "core/cohort/cohort.h"

namespace tailwise {

/// The trait's column with any times of entry and follow-up, by row of the roster.
class OutcomeColumns {
 public:
  OutcomeColumns(const Roster& roster, const ModelSpec& spec, Notes& notes);

  /// NaN where missing. Two words, or one value against all others, are 1 for a case and 0.
  const Vector& trait() const { return trait_; }
  /// The same, but with 1 for a case and 0 for anyone else if these rows show a yes/no trait or an event.
  Vector ranked(const Indices& rows) const;
  /// The first column that this row lacks; null if it lacks none.
  const std::string* missingColumn(size_t row) const;
  /// False if the follow-up ends where it starts. Throws for times that cannot be.
  bool hasTimeAtRisk(size_t row) const;

  /// Fits the logistic or Cox model to the cohort's people, and tells of it. Nothing for a measured trait.
  std::optional<OutcomeModel> fit(const Cohort& cohort, Notes& notes) const;
  /// Throws unless these rows have a case or an event and, for a yes/no trait, a control.
  void requireEvents(const Indices& rows) const;

 private:
  void readTrait(Notes& notes);
  void readWords(const Factor& words, Notes& notes);
  void checkDirection(Notes& notes);
  void tellOfOthers(const Strings& levels, Notes& notes) const;
  double findCase(const Factor& levels) const;
  /// The trait's value in a case among these rows; nothing for a measured trait.
  std::optional<double> caseValueIn(const Indices& rows) const;

  const Roster& roster_;
  const ModelSpec& spec_;
  Vector trait_;
  Vector times_;
  Vector entries_;
  /// Where the user or the words themselves say it.
  std::optional<double> caseValue_;
};

}  // namespace tailwise
