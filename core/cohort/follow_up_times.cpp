#include "core/cohort/follow_up_times.h"

#include <algorithm>
#include <cmath>

#include "core/table/dates.h"

namespace tailwise {
namespace {

Vector knownTimes(const Vector& ends, const Vector& entries) {
  Vector all = ends;
  all.insert(all.end(), entries.begin(), entries.end());
  std::erase_if(all, [](double time) { return std::isnan(time); });
  std::ranges::sort(all);
  return all;
}

/// 60.3 − 50.1 and 70.4 − 60.2 are the same time, but not the same double.
void tieNearTimes(Vector& ends, Vector& entries) {
  constexpr double kTolerance = 1.5e-8;
  Vector steps = knownTimes(ends, entries);
  if (steps.empty()) return;
  const double typical = std::abs(steps[steps.size() / 2]);
  steps.erase(std::unique(steps.begin(), steps.end(),
                          [&](double kept, double next) {
                            return next - kept <= kTolerance * std::max(typical, std::abs(next));
                          }),
              steps.end());
  for (Vector* times : {&ends, &entries}) {
    for (double& time : *times)
      time = std::isnan(time) ? time : *std::prev(std::ranges::upper_bound(steps, time));
  }
}

/// A spreadsheet counts days from 1900, and reached 25,569 in 1970.
bool looksLikeDayNumbers(const std::string& heading, const Vector& times) {
  const Vector known = knownTimes(times, {});
  const bool isNamedSo = lowerCase(heading).find("date") != std::string::npos;
  return !known.empty() && known.front() > (isNamedSo ? 10'000 : 36'500) &&
         (isNamedSo || known.back() < 50'000);
}

}  // namespace

std::pair<Vector, Vector> readFollowUp(const Roster& roster, const ModelSpec& spec, Notes& notes) {
  const Table& table = roster.table();
  const bool areDates = holdsDates(table.column(spec.time));
  if (!spec.entry.empty() && holdsDates(table.column(spec.entry)) != areDates) {
    throw InputError(
        say("%1: only one of \"%2\" and \"%3\" holds dates. The entry (--entry) and the end of follow-up "
            "(--time) must be on the same scale, and a duration since entry needs no entry.",
            table.source, spec.entry, spec.time));
  }
  const auto read = [&](const std::string& name) {
    if (name.empty()) return Vector();
    return areDates ? roster.dates(name) : roster.numbers(name, notes);
  };
  Vector ends = read(spec.time);
  Vector entries = read(spec.entry);
  if (spec.entry.empty() && (areDates || looksLikeDayNumbers(spec.time, ends))) {
    notes.warn(
        say("The follow-up time \"%1\" seems to be a date, so everyone counts as at risk from the same day. "
            "Unless all entered together, the results are wrong. Give the date of entry too (--entry), or "
            "compute the duration with a formula such as years(entry, end) (--derive).",
            spec.time));
  } else if (areDates) {
    notes.inform(
        say("\"%1\" and \"%2\" are dates, so people are compared on the same calendar day. To compare them "
            "at the same time since entry, compute that with a formula such as years(entry, end) (--derive).",
            spec.entry, spec.time));
  }
  if (const Vector known = areDates ? knownTimes(ends, entries) : Vector(); !known.empty()) {
    for (Vector* times : {&ends, &entries}) {
      for (double& time : *times) time -= known.front() - 1;
    }
  }
  tieNearTimes(ends, entries);
  return {std::move(ends), std::move(entries)};
}

}  // namespace tailwise
