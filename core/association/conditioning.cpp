#include "core/association/conditioning.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/association/members.h"

namespace tailwise {

Conditioning::Conditioning(const Strings& ids, const GenotypeSource& source, const Work& work)
    : Conditioning(ids, source, {}, work) {}

Conditioning::Conditioning(const Strings& ids, const GenotypeSource& source,
                           const std::vector<Region>& places, const Work& work)
    : ids_(ids), genotypes_(source.rows().empty() ? 0 : std::ranges::max(source.rows()) + 1, 0) {
  std::vector<VariantName> names;
  for (const std::string& id : ids) names.push_back({id, SpelledVariant::parse(id)});
  const NameIndex index(names);
  const auto isWanted = [&](const Variant& variant) {
    return !index.byId(variant).empty() || !index.byPlace(variant).empty();
  };
  Flags isFound(ids.size());
  GenotypeStream stream(source, {source.rows(), isWanted, 4096, false, false, true, nullptr, places}, work);
  stream.forEachBlock(work, [&](const GenotypeBlock& block) {
    for (size_t v = 0; v < block.size(); ++v) {
      const Variant& variant = block.variants[v];
      for (const Indices& found : {index.byId(variant), index.byPlace(variant)}) {
        for (const size_t name : found) isFound[name] = 1;
      }
      const Vector own = block.genotypes(v);
      Vector column(genotypes_.rows(), kNoValue);
      for (size_t i = 0; i < own.size(); ++i) column[source.rows()[i]] = own[i];
      genotypes_.appendColumn(column);
      keys_.push_back(variant.key);
    }
  });
  for (size_t k = 0; k < ids.size(); ++k) {
    if (isFound[k] == 0) {
      throw UnknownVariant(say("%1 has no variant %2. Check the variants to condition on (--condition).",
                               source.spec().files[0], ids[k]));
    }
  }
}

bool Conditioning::isCalled(size_t row) const {
  for (size_t k = 0; k < genotypes_.columns(); ++k) {
    if (std::isnan(genotypes_(row, k))) return false;
  }
  return true;
}

Matrix Conditioning::design(const Indices& rows) const { return genotypes_.selectRows(rows); }

Indices Conditioning::classes(const Indices& rows) const {
  constexpr size_t kFewest = 20;
  std::map<Indices, Indices> peopleOf;
  for (size_t i = 0; i < rows.size(); ++i) {
    Indices copies;
    for (size_t k = 0; k < genotypes_.columns(); ++k) copies.push_back(nearestCount(genotypes_(rows[i], k)));
    peopleOf[copies].push_back(i);
  }
  Indices numbers(rows.size());
  size_t next = 0;
  for (const auto& [copies, people] : peopleOf) {
    const size_t number = people.size() < kFewest ? 0 : ++next;
    for (const size_t i : people) numbers[i] = number;
  }
  return numbers;
}

bool Conditioning::holds(const Variant& variant) const {
  return std::ranges::binary_search(keys_, variant.key);
}

}  // namespace tailwise
