#pragma once

#include <map>
#include <set>

#include "core/annotation/consequence.h"
#include "core/base/work.h"
#include "core/genotype/names.h"

namespace tailwise {

/// The ALT allele that a table gives beside an ID, which may stand for several.
struct WrittenAllele {
  /// As in a VCF or as VEP shortens it. Empty if there is none.
  std::string bases;
  /// The number of positions in VEP's location; 0 if unknown.
  std::int64_t span = 0;

  bool suits(std::string_view reference, std::string_view alternate) const;
  bool operator==(const WrittenAllele&) const = default;
};

/// LOFTEE's verdict on a loss of function.
enum class Confidence { Unknown, Low, High };
Confidence confidenceOf(std::string_view cell);

/// What one transcript says of a variant.
struct Annotation {
  VariantName variant;
  std::string gene;
  Consequence consequence = Consequence::Other;
  /// False for what several variants of one haplotype do together, which counts only where the variant has no
  /// consequence of its own. A common silent variant would otherwise be a loss, for one person's frameshift.
  bool isOwn = true;
  std::string geneId;
  /// The consequence as it was written.
  std::string terms;
  WrittenAllele allele;
  Confidence confidence = Confidence::Unknown;
  /// Of the ALT allele in the population: the greatest of the fields that give one.
  double frequency = kNoValue;
  /// For each of the query's fields; empty where it has no value.
  Strings values;
};

/// What is wanted of an annotation beside its consequences.
struct AnnotationQuery {
  /// INFO keys, parts of the consequence field, or columns of a table.
  Strings fields;
  /// Those that give the population's frequency. With none, the usual ones are taken if `seeksFrequency`.
  Strings frequencyFields;
  bool seeksFrequency = false;
  /// If false, a file need not name genes and consequences.
  bool needsGenes = true;
  /// Whether every term is kept as it was written, also one that belongs to no mask.
  bool keepsTerms = false;
  /// As in `GenotypeSpec`. A VCF with an index is read only there.
  std::string region;
};

/// The consequences that count for a mask, with an account of the rest.
class Annotations {
 public:
  /// Keeps the worst of those that follow one another for the same variant and gene.
  void add(const VariantName& variant, std::string_view gene, std::string_view terms, bool isOwn = true);
  /// Sets the entry's consequence from its terms. Its gene may be a list.
  void add(Annotation entry);

  std::vector<Annotation> entries;
  /// How often each term that belongs to no mask was met.
  std::map<std::string, size_t, std::less<>> otherTerms;
  Notes notes;

  AnnotationQuery query;
  /// What a record's INFO says of each allele, whatever the transcript.
  std::vector<Annotation> sites;
  /// The fields that the files have, and those that frequencies were taken from.
  std::set<std::string> knownFields;
  std::set<std::string> frequencySources;
};

/// The distinct names in a cell such as "GENE1;GENE2". None for a missing one.
Strings genesIn(std::string_view cell, std::string_view separators);

/// From the ANN, CSQ or BCSQ of a VCF, BCF or .pvar, or from a table. A file without any is an error that
/// says how to add it.
void readAnnotations(const std::string& path, Annotations& annotations, const Work& work);

/// Whether the format of these genotypes has a place for annotations.
bool mayHoldAnnotations(const std::string& path);
/// Whether the header of these genotypes describes genes and consequences.
bool isAnnotated(const std::string& path);
InputError notAnnotated(const std::string& path);

}  // namespace tailwise
