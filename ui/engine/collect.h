#pragma once

#include "core/base/message.h"
#include "core/results/result_set.h"
#include "core/table/write_table.h"

namespace tailwise::ui {

struct Collected {
  std::shared_ptr<const ResultSet> results;
  Notes notes;
};

/// Turns what an analysis writes into results. They pass through a temporary file, because text that grows in
/// memory needs twice its size at times.
Collected collectResults(const std::function<Notes(const LineSink&, const Work&)>& produce, const Work& work);

}  // namespace tailwise::ui
