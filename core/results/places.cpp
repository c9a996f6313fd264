#include "core/results/places.h"

#include <algorithm>
#include <cmath>

namespace tailwise {

std::vector<Region> placesOf(const ResultSet& results, const Indices& rows) {
  std::vector<Region> places;
  for (const size_t row : rows) {
    const double position = results.positionOf(row);
    if (std::isnan(position)) return {};
    places.push_back(
        {canonicalChromosome(results.chromosomes[results.chromosomeOf[row]].name), position, position});
  }
  return places;
}

std::vector<Region> placesOf(const ResultSet* results, const Strings& ids) {
  std::vector<Region> places;
  for (const std::string& id : ids) {
    Indices rows;
    const std::optional<SpelledVariant> spelled = SpelledVariant::parse(id);
    for (size_t row = 0; !spelled && results != nullptr && row < results->size(); ++row) {
      const std::string_view name = results->nameOf(row);
      if (name.find(id) != std::string::npos && isNamed(name, id)) rows.push_back(row);
    }
    std::vector<Region> own = rows.empty() ? std::vector<Region>() : placesOf(*results, rows);
    if (spelled)
      own.push_back(
          {canonicalChromosome(spelled->chromosome), real(spelled->position), real(spelled->position)});
    if (own.empty()) return {};
    places.insert(places.end(), own.begin(), own.end());
  }
  return places;
}

}  // namespace tailwise
