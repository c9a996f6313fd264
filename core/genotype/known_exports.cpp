#include "core/genotype/known_exports.h"

#include <algorithm>

#include "core/genotype/names.h"
#include "core/table/headings.h"

namespace tailwise {
namespace {

constexpr std::array<KnownExport, 10> kExports{{
    {"Fluidigm", "assay name converted", CallShape::CallRows, "name", "assay", "converted"},
    {.name = "KASP",
     .marks = "subjectid snpid call",
     .shape = CallShape::CallRows,
     .sample = "subjectid",
     .variant = "snpid",
     .calls = "call",
     .hasDashForDeletion = true},
    {"MassARRAY", "sampleid assayid genotypeid", CallShape::CallRows, "sampleid", "assayid", "genotypeid"},
    {"QuantStudio", "well snpassayname|snpassay call", CallShape::CallRows, "samplename sample",
     "snpassayname snpassay", "call"},
    {"TaqMan Genotyper", "sampleid assayname|assayid allele1call|ncbisnpreference", CallShape::CallRows,
     "sampleid", "assayname assayid"},
    {"GenomeStudio", "snpname allele1plus|allele1forward|allele1top|allele1design|allele1ab",
     CallShape::CallRows, "sampleid samplename", "snpname"},
    {.name = "HapMap",
     .marks = "rs alleles chrom pos",
     .shape = CallShape::VariantRows,
     .variant = "rs",
     .hasSignsForIndels = true},
    {"Axiom", "probesetid", CallShape::VariantRows, "", "probesetid", "", CallCoding::Plain, "allelea",
     "alleleb"},
    {"DArT", "alleleid|cloneid|allelesequenceref|oneratioref|freqhomsnp|avgpic|repavg",
     CallShape::VariantRows, "", "alleleid cloneid", "", CallCoding::Dart},
    {"PLINK", "snp counted alt", CallShape::VariantRows, "", "snp", "", CallCoding::Plain, "alt", "counted"},
}};

}  // namespace

const KnownExport& exportWith(const Strings& header) {
  constexpr size_t kEnough = 100;
  static constexpr KnownExport kUnknown;
  const Strings first(header.begin(),
                      header.begin() + static_cast<std::ptrdiff_t>(std::min(kEnough, header.size())));
  for (const KnownExport& known : kExports) {
    std::vector<std::string_view> marks;
    splitWords(known.marks, marks);
    const auto isThere = [&](std::string_view mark) {
      std::string spellings(mark);
      std::ranges::replace(spellings, '|', ' ');
      return findHeading(first, spellings) != kNoIndex;
    };
    if (std::ranges::all_of(marks, isThere)) return known;
  }
  return kUnknown;
}

bool headings::isOneOf(std::string_view heading, std::string_view spellings) {
  return isAmong(lettersAndDigits(heading), spellings);
}

bool headings::describesSample(std::string_view heading) {
  return isOneOf(
      heading,
      "fid iid sid pat mat sire dam father mother sex gender pgm plate plateid platename well wellposition "
      "row col column index sampleindex no nr position batch run rep replicate group tail status case "
      "control affected pheno phenotype pass qc callrate comment comments note notes");
}

bool headings::describesVariant(std::string_view heading) {
  return isOneOf(heading, kChromosome) || isOneOf(heading, kPosition) ||
         isOneOf(
             heading,
             "alleles allele allelea alleleb allele1 allele2 ref alt counted a1 a2 strand snp snpindex index "
             "callrate repavg reproducibility maf");
}

bool headings::looksLikeVariant(std::string_view name) {
  const std::string key = lettersAndDigits(name);
  const std::string_view stem = std::string_view(key).substr(0, key.find_first_of("0123456789"));
  const auto begins = [&](const char* start) { return stem.starts_with(start); };
  return SpelledVariant::parse(name) ||
         (stem.size() < key.size() &&
          (isAmong(stem, "rs ss ax chr v var mk") ||
           std::ranges::any_of(std::array{"snp", "marker", "loc", "bovine", "hapmap", "assay"}, begins)));
}

}  // namespace tailwise
