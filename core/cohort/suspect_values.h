#pragma once

#include "core/numerics/matrix.h"
#include "core/table/table.h"

namespace tailwise {

/// Warns of values that look like undeclared codes for "missing".
void warnOfMissingCodes(const Vector& values, const std::string& column, Notes& notes);
/// Warns of value labels such as "refused", unless their cells are declared missing.
void warnOfMissingLabels(const Column& column, const Strings& declared, Notes& notes);
/// Warns of a trait of 0, 1 and 2, where PLINK's 0 means "missing".
void warnOfPlinkStatus(const Vector& values, const std::string& column, Notes& notes);
/// Cells such as #DIV/0! count as missing, but may hide a fault of the sheet.
void warnOfFormulaErrors(const Table& table, const Column& column, Notes& notes);

/// Tells that these values of a trait are taken as missing.
void warnOfNoAnswers(const Strings& values, const std::string& column, Notes& notes);

/// For a message that leaves the user a choice of remedies.
Concern choiceAmong(std::vector<Remedy> remedies);

/// For a column that is read with a decimal point only because the rest of its file has one.
void warnOfPointThousands(const Column& column, Notes& notes);

/// A column's numbers, with the warnings above that concern a measurement.
Vector checkedNumbers(const Table& table, const Column& column, const Strings& missingCodes, Notes& notes);

}  // namespace tailwise
