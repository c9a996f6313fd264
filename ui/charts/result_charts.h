#pragma once

#include "core/results/meta.h"
#include "core/results/result_set.h"
#include "core/workflow/analyses.h"
#include "ui/charts/chart.h"

namespace tailwise::ui {

using Results = std::shared_ptr<const ResultSet>;

/// The cloud's dots are the rows.
Chart manhattanChart(const Results& results);

/// The Manhattan plot within CHR or CHR:FROM-TO.
Chart regionChart(const Results& results, const std::string& region);
Chart regionChart(const Results& results, size_t row);

/// The cloud's dots follow the ranking. The rotated plot of Sondhi and Rice (2017) shows observed minus
/// expected.
Chart qqChart(const Results& results, bool isRotated);

/// The last effect is the pooled one.
Chart forestChart(const std::vector<StudyEffect>& effects);

/// The effects of the most significant variants, the first at the top.
Chart forestChart(const ResultSet& results);
bool hasEffects(const ResultSet& results);

Chart genotypeChart(const VariantDetail& detail, const std::string& trait);

}  // namespace tailwise::ui
