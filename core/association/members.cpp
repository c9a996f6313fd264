#include "core/association/members.h"

namespace tailwise {

NameIndex::NameIndex(const std::vector<VariantName>& names) {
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
  Indices found;
  const auto [first, end] = ofPosition_.equal_range(variant.position);
  for (auto entry = first; entry != end; ++entry) {
    const SpelledVariant& spelled = *entry->second.second;
    const auto has = [&](const std::string& reference, const std::string& alternate) {
      return lowerCase(spelled.reference) == lowerCase(reference) &&
             lowerCase(spelled.alternate) == lowerCase(alternate);
    };
    // Swapped, an insertion would be a deletion.
    const bool maySwap = spelled.reference.size() == spelled.alternate.size();
    if (physicalChromosome(spelled.chromosome, Numbering::Human) ==
            physicalChromosome(variant.chromosome, Numbering::Human) &&
        (spelled.reference.empty() || has(variant.reference, variant.alternate) ||
         (maySwap && has(variant.alternate, variant.reference))))
      found.push_back(entry->second.first);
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
