#pragma once

#include "core/results/loci.h"
#include "ui/charts/chart.h"

/// Results along the genome. The dots of each cloud are the rows.
namespace tailwise::ui {

using Results = std::shared_ptr<const ResultSet>;

/// Its line is at `level`. The peaks are named after the loci, or if they are sets, after those.
Chart manhattanChart(const Results& results, double level, const std::vector<Locus>& loci);

/// CHR or CHR:FROM-TO, with its strongest result as the centre.
Neighbourhood neighbourhoodOf(const ResultSet& results, const std::string& region);

/// Coloured by r² where that is known. `genes` may be null.
Chart regionChart(const Results& results, const Neighbourhood& near, double level,
                  const std::shared_ptr<const GeneMap>& genes);

/// These throw if nothing has a p-value, or if nothing has a position either.
void requireTested(const ResultSet& results);
void requirePlaced(const ResultSet& results);
/// The name, the p-value and the place, for a tooltip.
QString describeRow(const ResultSet& results, size_t row);

}  // namespace tailwise::ui
