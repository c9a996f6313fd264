#pragma once

#include "core/association/analysis.h"
#include "core/association/variant_sets.h"
#include "core/table/write_table.h"

namespace tailwise {

/// What the headings of each group's carriers start with.
inline constexpr std::string_view kCarriersPrefix = "CARRIERS_";

/// Writes a row for each set, in the order of their definition; docs/genes.md lists the columns. Only the
/// variants of sets that are still open are held in memory.
Notes scanSets(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
               const LineSink& sink, const Work& work);

/// The logarithm of one p-value for a gene, from those of its masks. The control is left out.
double logGeneP(const Strings& masks, Values logPs);

/// The variants of one set, each with its own test and its carriers in each group of the selection.
Table describeSet(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
                  const std::string& name, const Work& work);

struct SetDetail {
  /// As from `describeSet`.
  Table variants;
  /// Someone who has the minor allele of one of them.
  struct Carrier {
    /// Among the analysed.
    size_t person = 0;
    Variant variant;
    std::string allele;
    double copies = 0;
  };
  std::vector<Carrier> carriers;
  /// The logarithm of the set's p-value, and its burden's effect.
  double logP = kNoValue;
  TestResult burden;
  /// The variant without which the p-value is highest, and the logarithm of that. Empty for a set of one.
  std::string keyVariant;
  double logPWithout = kNoValue;
};
/// Without a mask, a gene has its widest.
SetDetail detailSet(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
                    const std::string& name, std::optional<Mask> mask, const Work& work);

/// The same for any mask, by its name.
SetDetail detailMaskedSet(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
                          const std::string& name, const std::string& mask, const Work& work);

}  // namespace tailwise
