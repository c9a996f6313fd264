#include <map>

#include "core/cohort/roster.h"

namespace tailwise {

Factor Factor::select(const Indices& rows) const {
  Factor selected{name, {}, gather(codes, rows)};
  Indices newCodes(levels.size(), kNoIndex);
  for (const size_t code : selected.codes) {
    if (code != kNoIndex) newCodes[code] = 0;
  }
  for (size_t code = 0; code < levels.size(); ++code) {
    if (newCodes[code] == kNoIndex) continue;
    newCodes[code] = selected.levels.size();
    selected.levels.push_back(levels[code]);
  }
  for (size_t& code : selected.codes) {
    if (code != kNoIndex) code = newCodes[code];
  }
  return selected;
}

Factor combine(const std::vector<Factor>& factors, size_t count) {
  if (factors.empty()) return {"", {"all"}, Indices(count, 0)};
  Factor combined = factors.front();
  for (size_t k = 1; k < factors.size(); ++k) {
    const Factor& next = factors[k];
    std::map<std::pair<size_t, size_t>, size_t> pairs;
    for (size_t row = 0; row < count; ++row) {
      if (next.codes[row] == kNoIndex) combined.codes[row] = kNoIndex;
      if (combined.codes[row] != kNoIndex) pairs[{combined.codes[row], next.codes[row]}] = 0;
    }
    Strings levels;
    for (auto& [pair, code] : pairs) {
      code = levels.size();
      levels.push_back(combined.levels[pair.first] + '/' + next.levels[pair.second]);
    }
    for (size_t row = 0; row < count; ++row) {
      if (combined.codes[row] != kNoIndex)
        combined.codes[row] = pairs[{combined.codes[row], next.codes[row]}];
    }
    combined.levels = std::move(levels);
    combined.name += '/' + next.name;
  }
  return combined;
}

}  // namespace tailwise
