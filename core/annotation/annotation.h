#pragma once

#include <map>

#include "core/annotation/consequence.h"
#include "core/base/work.h"
#include "core/genotype/names.h"

namespace tailwise {

/// What one transcript says of a variant.
struct Annotation {
  VariantName variant;
  std::string gene;
  Consequence consequence = Consequence::Other;
  /// False for what several variants of one haplotype do together, which counts only where the variant has no
  /// consequence of its own. A common silent variant would otherwise be a loss, for one person's frameshift.
  bool isOwn = true;
};

/// The consequences that count for a mask, with an account of the rest.
class Annotations {
 public:
  /// Keeps the worst of those that follow one another for the same variant and gene.
  void add(const VariantName& variant, std::string_view gene, std::string_view terms, bool isOwn = true);

  std::vector<Annotation> entries;
  /// How often each term that belongs to no mask was met.
  std::map<std::string, size_t, std::less<>> otherTerms;
  Notes notes;
};

/// From the ANN, CSQ or BCSQ of a VCF, BCF or .pvar, or from a table. A file without any is an error that
/// says how to add it.
void readAnnotations(const std::string& path, Annotations& annotations, const Work& work);

/// Whether the format of these genotypes has a place for annotations.
bool mayHoldAnnotations(const std::string& path);
InputError notAnnotated(const std::string& path);

}  // namespace tailwise
