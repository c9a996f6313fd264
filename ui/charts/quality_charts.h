#pragma once

#include "core/quality/quality.h"
#include "ui/charts/chart.h"

namespace tailwise::ui {

using Checks = std::shared_ptr<const QualityReport>;

// In both, each dot is a person, in the order of the report.

/// The first two principal components, coloured by the group of the selection.
Chart componentChart(const Checks& checks);
/// Call rate against heterozygosity, with the flagged people marked.
Chart callRateChart(const Checks& checks);

/// A person's ID and what the checks found, on one line.
QString describePerson(const QualityReport& report, size_t person);

}  // namespace tailwise::ui
