#include "core/association/members.h"

#include <algorithm>

namespace tailwise {
namespace {

bool spellsOut(const SpelledVariant& spelled, const Variant& variant) {
  if (physicalChromosome(spelled.chromosome, Numbering::Human) !=
      physicalChromosome(variant.chromosome, Numbering::Human))
    return false;
  if (spelled.reference.empty()) return spelled.position == variant.position;
  for (const bool trimsEndFirst : {true, false}) {
    const BaseChange own =
        BaseChange::of(variant.position, variant.reference, variant.alternate, trimsEndFirst);
    BaseChange other = BaseChange::of(spelled.position, spelled.reference, spelled.alternate, trimsEndFirst);
    // Swapped, an insertion would be a deletion.
    if (own == other || (other.removed.size() == other.added.size() &&
                         own == BaseChange{other.position, other.added, other.removed}))
      return true;
    // Most tables place an insertion at the base before it.
    ++other.position;
    if (spelled.reference == "-" && own == other) return true;
  }
  return false;
}

}  // namespace

NameIndex::NameIndex(const std::vector<VariantName>& names) {
  ofId_.reserve(names.size());
  for (size_t k = 0; k < names.size(); ++k) {
    if (!names[k].id.empty()) ofId_.emplace(names[k].id, k);
    if (const std::optional<SpelledVariant>& place = names[k].place)
      ofPosition_.emplace(place->position, std::pair(k, &*place));
  }
}

Indices NameIndex::byId(const Variant& variant) const {
  Indices found;
  for (const std::string_view name : namesIn(variant.id)) {
    const auto [first, end] = ofId_.equal_range(name);
    for (auto entry = first; entry != end; ++entry) found.push_back(entry->second);
  }
  return found;
}

Indices NameIndex::byPlace(const Variant& variant) const {
  if (ofPosition_.empty()) return {};
  std::vector<std::int64_t> positions{variant.position};
  if (variant.reference.size() > 1 || variant.alternate.size() > 1) {
    for (const bool trimsEndFirst : {true, false}) {
      const std::int64_t start =
          BaseChange::of(variant.position, variant.reference, variant.alternate, trimsEndFirst).position;
      for (const std::int64_t position : {start - 1, start}) {
        if (std::ranges::count(positions, position) == 0) positions.push_back(position);
      }
    }
  }
  Indices found;
  for (const std::int64_t position : positions) {
    const auto [first, end] = ofPosition_.equal_range(position);
    for (auto entry = first; entry != end; ++entry) {
      if (spellsOut(*entry->second.second, variant)) found.push_back(entry->second.first);
    }
  }
  return found;
}

Indices matchNames(const std::vector<VariantName>& names, GenotypeStream& stream,
                   const std::function<void(size_t name, const Variant&)>& visit, const Work& work) {
  const NameIndex index(names);
  Indices counts(names.size());
  const auto add = [&](size_t name, const Variant& variant) {
    ++counts[name];
    visit(name, variant);
  };
  std::vector<std::pair<size_t, Variant>> placed;
  stream.forEachBlock(work, [&](const GenotypeBlock& block) {
    for (const Variant& variant : block.variants) {
      for (const size_t name : index.byId(variant)) add(name, variant);
      for (const size_t name : index.byPlace(variant)) {
        if (names[name].id.empty()) {
          add(name, variant);
        } else if (counts[name] == 0) {
          placed.emplace_back(name, variant);
        }
      }
    }
  });
  std::erase_if(placed, [&](const auto& match) { return counts[match.first] != 0; });
  for (const auto& [name, variant] : placed) add(name, variant);
  return counts;
}

}  // namespace tailwise
