#include "core/results/variant_store.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "core/base/memory.h"
#include "core/genotype/genome.h"
#include "core/genotype/names.h"
#include "core/table/cells.h"

namespace tailwise {

VariantView VariantView::of(const ListedVariant& variant) {
  return {variant.chromosome, variant.position,  variant.id,       variant.reference,
          variant.alternate,  variant.frequency, variant.hasResult};
}

ListedVariant VariantView::copy() const {
  return {std::string(chromosome), position,  std::string(id), std::string(reference),
          std::string(alternate),  frequency, hasResult};
}

bool VariantView::isPalindromic() const {
  const size_t at = reference.size() == 1 && alternate.size() == 1
                        ? std::string_view("acgt").find(static_cast<char>(reference[0] | 32))
                        : std::string::npos;
  return at != std::string::npos && "tgca"[at] == (alternate[0] | 32);
}

std::string VariantView::name() const {
  if (!isPlaced() || !isMissing(id)) return std::string(id);
  return join({isAmong(chromosome, "x y mt") ? upperCase(chromosome) : std::string(chromosome),
               std::to_string(position), std::string(reference), std::string(alternate)},
              ":");
}

VariantView VariantStore::operator[](size_t index) const {
  const Entry& entry = entries_[index];
  const char* at = entry.text;
  const auto next = [&at] {
    std::uint32_t size = static_cast<unsigned char>(*at++);
    if (size == kLong) std::memcpy(&size, std::exchange(at, at + sizeof size), sizeof size);
    return std::string_view(std::exchange(at, at + size), size);
  };
  return {chromosomes_[entry.chromosome],
          static_cast<std::int64_t>(entry.position),
          next(),
          next(),
          next(),
          entry.frequency,
          entry.hasResult != 0};
}

VariantStore::Entry VariantStore::entryOf(const VariantView& variant) {
  constexpr size_t kPageBytes = size_t{1} << 16;
  constexpr std::uint64_t kPositions = (std::uint64_t{1} << 40) - 1;
  constexpr std::uint64_t kChromosomes = (std::uint64_t{1} << 23) - 1;
  if (chromosomes_.empty() || chromosomes_[lastChromosome_] != variant.chromosome) {
    const auto [found, isNew] = numbers_.try_emplace(std::string(variant.chromosome), chromosomes_.size());
    if (isNew) chromosomes_.emplace_back(variant.chromosome);
    lastChromosome_ = found->second;
    if (lastChromosome_ > kChromosomes)
      throw InputError(say("The tables name more chromosomes than any genome has. Check their columns."));
  }
  const size_t bytes = variant.id.size() + variant.reference.size() + variant.alternate.size() +
                       3 * (1 + sizeof(std::uint32_t));
  if (pages_.empty() || pages_.back().size() + bytes > pages_.back().capacity())
    pages_.emplace_back().reserve(std::max(kPageBytes, bytes));
  std::string& page = pages_.back();
  const char* text = page.data() + page.size();
  for (const std::string_view part : {variant.id, variant.reference, variant.alternate}) {
    const auto size = static_cast<std::uint32_t>(part.size());
    page += static_cast<char>(std::min<size_t>(size, kLong));
    if (size >= kLong) page.append(reinterpret_cast<const char*>(&size), sizeof size);
    page += part;
  }
  return {text, variant.frequency,
          static_cast<std::uint64_t>(std::max<std::int64_t>(0, variant.position)) & kPositions,
          lastChromosome_ & kChromosomes, variant.hasResult};
}

void VariantStore::settleChromosomes() {
  std::vector<Contig> reached;
  for (const std::string& name : chromosomes_) reached.push_back({name});
  for (const Entry& entry : entries_)
    reached[entry.chromosome].length =
        std::max(reached[entry.chromosome].length, static_cast<std::int64_t>(entry.position));
  const Numbering numbering = numberingOfReached(reached);
  for (std::string& name : chromosomes_) name = name.empty() ? name : physicalChromosome(name, numbering);
  numbers_.clear();
}

void HashedIndices::reserve(size_t count) {
  if (3 * count <= 2 * slots_.size()) return;
  const std::vector<Slot> earlier = std::exchange(slots_, {});
  reserveLarge(slots_, count * 13 / 8 + 8);
  slots_.resize(count * 13 / 8 + 8);
  for (const Slot slot : earlier) {
    if (slot.index != kFree) put(slot);
  }
}

void HashedIndices::put(Slot slot) {
  size_t at = placeOf(slot.mark);
  while (slots_[at].index != kFree) at = at + 1 < slots_.size() ? at + 1 : 0;
  slots_[at] = slot;
}

void HashedIndices::add(std::uint64_t hash, size_t index) {
  if (4 * ++count_ > 3 * slots_.size()) reserve(count_ + count_ / 4);
  put({markOf(hash), static_cast<std::uint32_t>(index)});
}

}  // namespace tailwise
