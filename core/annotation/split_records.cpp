// The former REF is lost, but each guess at the part's allele implies its length. That gives the change in
// length of every allele, which their consequences must agree with.
#include "core/annotation/split_records.h"

#include <algorithm>

#include "core/annotation/consequence.h"

namespace tailwise {
namespace {

bool suitsGrowth(const std::string& terms, std::ptrdiff_t growth) {
  if (holdsTerm(terms, "frameshift")) return growth % 3 != 0;
  if (terms.find("inframe_deletion") != std::string::npos) return growth < 0 && growth % 3 == 0;
  if (terms.find("inframe_insertion") != std::string::npos) return growth > 0 && growth % 3 == 0;
  return growth == 0 || !(holdsTerm(terms, "missense") || holdsTerm(terms, "synonymous"));
}

}  // namespace

Indices allelesOfSplitRecord(std::string_view reference, std::string_view alternate,
                             const std::vector<AnnotatedAllele>& alleles, bool mayLackFirstBase) {
  const std::string own = upperCase(alternate);
  const std::ptrdiff_t growth = std::ssize(own) - std::ssize(reference);
  const bool sharesFirstBase = !own.empty() && upperCase(reference).starts_with(own[0]);
  Indices fitting = allIndices(alleles.size());
  // Trimming takes bases from the end, so the part's allele is the start of the former one.
  const auto isWhole = [&](size_t k) { return alleles[k].bases.starts_with(own); };
  const auto isShortened = [&](size_t k) {
    return mayLackFirstBase && sharesFirstBase && alleles[k].bases.starts_with(own.substr(1));
  };
  std::erase_if(fitting, [&](size_t k) { return !isWhole(k) && !isShortened(k); });
  // Moving an indel to the left changes its bases, but not its length.
  if (fitting.empty() && growth != 0) fitting = allIndices(alleles.size());
  std::erase_if(fitting,
                [&](size_t k) { return std::ssize(alleles[k].bases) < growth || alleles[k].bases == "*"; });
  const auto narrow = [&](const auto& holds) {
    if (std::ranges::any_of(fitting, holds)) std::erase_if(fitting, [&](size_t k) { return !holds(k); });
  };
  narrow([&](size_t k) { return suitsGrowth(alleles[k].terms, growth); });
  narrow([&](size_t k) {
    const std::ptrdiff_t former = std::ssize(alleles[k].bases) - growth;
    return std::ranges::all_of(alleles, [&](const AnnotatedAllele& other) {
      return suitsGrowth(other.terms, std::ssize(other.bases) - former);
    });
  });
  if (growth == 0) narrow([&](size_t k) { return alleles[k].bases == own; });
  std::ranges::stable_sort(fitting, {}, [&](size_t k) { return alleles[k].bases.size(); });
  return fitting;
}

}  // namespace tailwise
