#pragma once

#include "core/design/selection.h"

namespace tailwise {

/// The frozen list, one row per person: IID STATUS GROUP LOWER UPPER STRATUM STEP REPLACES ROW REPLACES_ROW
/// SEAT.
Table storePicks(const Selection& selection, const Table& cohort, const std::string& idName);
/// Everyone's sampling stratum, by row of the cohort.
Table storeStrata(const Factor& strata);

/// False if the tables do not fit the cohort. Without the last three columns, people are found by IID.
bool restorePicks(const Table& stored, const Table& cohort, const std::string& idName, Selection& selection);
bool restoreStrata(const Table& stored, size_t rows, Factor& strata);

}  // namespace tailwise
