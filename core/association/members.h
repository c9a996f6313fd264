#pragma once

#include <unordered_map>

#include "core/genotype/genotype_source.h"

namespace tailwise {

/// Calls `visit` with each variant of the stream and the index of each name that means it. A name that is
/// some variant's ID does not also match by place. Returns, for each name, how many variants it met.
Indices matchNames(const std::vector<VariantName>& names, GenotypeStream& stream,
                   const std::function<void(size_t name, const Variant&)>& visit, const Work& work);

/// Finds the names that mean a variant, by its ID or by spelling out its place. The names must outlive it.
class NameIndex {
 public:
  explicit NameIndex(const std::vector<VariantName>& names);

  Indices byId(const Variant& variant) const;
  Indices byPlace(const Variant& variant) const;

 private:
  std::unordered_multimap<std::string_view, size_t> ofId_;
  std::unordered_multimap<std::int64_t, std::pair<size_t, const SpelledVariant*>> ofPosition_;
};

}  // namespace tailwise
