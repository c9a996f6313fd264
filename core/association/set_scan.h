#pragma once

#include "core/association/analysis.h"
#include "core/association/variant_sets.h"
#include "core/table/write_table.h"

namespace tailwise {

/// Writes SET CHROM POS VARIANTS P LOG10P NOTE, and with masks MASK, for each set, in the order of their
/// definition. Only the variants of sets that are still open are held in memory.
Notes scanSets(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
               const LineSink& sink, const Work& work);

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
};
/// Without a mask, a gene has its widest.
SetDetail detailSet(const Analysis& analysis, const GenotypeSource& source, const SetSpec& spec,
                    const std::string& name, std::optional<Mask> mask, const Work& work);

}  // namespace tailwise
