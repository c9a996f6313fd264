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
  /// The annotation's fields with the population's allele frequency. Empty for the usual ones, or "none".
  Strings frequencyFields;
  /// The annotation's field that takes the place of `weights`.
  std::string weightField;
  /// Each is a `VariantRule` that a variant must meet.
  Strings conditions;
  /// Further masks, as NAME=RULE.
  Strings definedMasks;
  /// A GMT file, whose pathways take the place of the genes. It may also be given as `file`.
  std::string pathwayFile;

  Fields fields();
  /// Empty if there is none.
  std::string pathways() const;
  /// The names of the masks that are tested. Pathways without any have the coding one.
  Strings maskNames() const;

  /// What suits an exome: SKAT-O of rare variants in the three masks.
  void chooseUsual();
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
  /// Also of a mask that the user defined.
  std::string maskName;
  /// For each member; empty unless the annotation gives them. A variant that the population lacks has the
  /// frequency 0.
  Vector frequencies;
  Vector weights;
  /// Whether it had members before the annotation was asked which of them count.
  bool wasFiltered = false;
};

/// A gene's widest mask is its best summary, and the control is none.
inline bool isControlMask(std::string_view name) {
  return name == kMaskNames[static_cast<size_t>(Mask::Synonymous)];
}

/// Reads the sets and finds their variants, in one pass over the genotype files that skips the calls.
/// No match at all is an error.
std::vector<VariantSet> findSets(const SetSpec& spec, const GenotypeSource& source, Notes& notes,
                                 const Work& work);

}  // namespace tailwise
