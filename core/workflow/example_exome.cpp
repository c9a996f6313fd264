#include "core/workflow/example_exome.h"

#include <algorithm>
#include <cmath>

#include "core/table/packed_file.h"

namespace tailwise {
namespace {

constexpr size_t kVariantsOfGene = 10;

struct ExampleVariant {
  const char* consequence = "missense_variant";
  double frequency = 0;
  /// In SDs of the residual.
  double effect = 0;
  std::string loftee;
  std::string revel;
};

ExampleVariant drawVariant(bool isCausal, size_t place, RandomStream& random) {
  ExampleVariant variant;
  const double kind = isCausal ? (real(place) + 0.5) / kVariantsOfGene : random.uniform();
  variant.frequency = isCausal ? 0.0008 + 0.001 * random.uniform()
                               : 0.0004 * std::pow(random.chance(0.9) ? 15 : 500, random.uniform());
  if (kind < (isCausal ? 0.4 : 0.2)) {
    variant.consequence = random.chance(0.7) ? "stop_gained" : "splice_donor_variant";
    variant.loftee = isCausal || random.chance(0.85) ? "HC" : "LC";
    variant.effect = isCausal ? 1.1 : 0;
  } else if (kind < 0.7) {
    const double score = random.uniform();
    variant.revel = formatNumber(std::round(100 * score) / 100);
    variant.effect = isCausal && score > 0.5 ? 0.7 : 0;
  } else {
    variant.consequence = "synonymous_variant";
  }
  return variant;
}

}  // namespace

// The traits are there already, so each genotype is drawn given its person's.
void writeExampleExome(const std::string& path, const Stages& stages, size_t genes, size_t seed) {
  constexpr size_t kMostPeople = 2000;
  const Cohort& cohort = *stages.cohort;
  const std::vector<Pick>& picks = stages.selection->picks;
  std::string text =
      "##fileformat=VCFv4.2\n##INFO=<ID=CSQ,Number=.,Type=String,Description=\"Simulated consequences. "
      "Format: Allele|Consequence|SYMBOL|LoF|REVEL|gnomADe_AF\">\n"
      "##FORMAT=<ID=GT,Number=1,Type=String,Description=\"Genotype\">\n#"
      "CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT";
  Vector residuals;
  for (size_t k = 0; k < picks.size(); k += 1 + (picks.size() - 1) / kMostPeople) {
    const size_t person = cohort.personOfRow[picks[k].row];
    text.append("\t").append(cohort.id(person));
    residuals.push_back(cohort.model.residuals[person] / cohort.model.sigma);
  }
  PackedFile file(path);
  file.write(text + '\n');
  RandomStream random(seed, 4);
  for (size_t index = 0; index < genes * kVariantsOfGene; ++index) {
    const size_t gene = index / kVariantsOfGene;
    const ExampleVariant variant =
        drawVariant(gene == std::min<size_t>(41, genes / 2), index % kVariantsOfGene, random);
    const char* alternate = random.chance(0.75) ? "T" : "A";
    const std::string info =
        join({alternate, variant.consequence, "EXO" + std::to_string(gene + 1), variant.loftee, variant.revel,
              variant.frequency < 0.0006 ? "" : formatNumber(variant.frequency, 2)},
             "|");
    const size_t genesOfChromosome = genes / 22 + 1;
    const size_t position = 1'000'000 + gene % genesOfChromosome * 4'000'000 + index % kVariantsOfGene * 700;
    text = join({std::to_string(1 + gene / genesOfChromosome), std::to_string(position),
                 "e" + std::to_string(index + 1), "C", alternate, ".", "PASS", "CSQ=" + info, "GT"},
                "\t");
    for (const double residual : residuals) {
      const double odds =
          variant.frequency *
          (variant.effect == 0 ? 1 : std::exp(variant.effect * (residual - variant.effect / 2)));
      const int copies = static_cast<int>(random.chance(odds / (1 + odds))) +
                         static_cast<int>(random.chance(odds / (1 + odds)));
      text += copies == 0 ? "\t0/0" : (copies == 1 ? "\t0/1" : "\t1/1");
    }
    file.write(text + '\n');
  }
  file.commit();
}

}  // namespace tailwise
