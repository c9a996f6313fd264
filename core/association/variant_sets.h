#pragma once

#include "core/annotation/consequence.h"
#include "core/association/set_tests.h"
#include "core/genotype/genotype_source.h"

namespace tailwise {

struct SetSpec {
  std::string file;
  /// Sliding windows, in base pairs, in place of a file.
  std::optional<size_t> window;
  std::optional<size_t> step;
  SetMethod method = SetMethod::Skat;
  SetWeights weights = SetWeights::Beta;
  double maxMaf = 0.5;
  /// SKAT-O's grid; empty for the usual one.
  Vector rhos;
  /// If there are any, the sets come from the annotation, and not from the file or the windows.
  std::vector<Mask> masks;
  /// Empty for the genotypes' own.
  std::string annotationFile;

  Fields fields();
};

struct VariantSet {
  std::string name;
  /// Where its region starts, or where its first variant lies.
  std::string chromosome;
  std::int64_t position = 0;
  /// The keys of its variants, ascending.
  std::vector<std::uint64_t> members;
  /// If it comes from a mask: that, and the consequence of each member.
  std::optional<Mask> mask;
  std::vector<Consequence> consequences;
};

/// Reads the sets and finds their variants, in one pass over the genotype files that skips the calls.
/// No match at all is an error.
std::vector<VariantSet> findSets(const SetSpec& spec, const GenotypeSource& source, Notes& notes,
                                 const Work& work);

}  // namespace tailwise
