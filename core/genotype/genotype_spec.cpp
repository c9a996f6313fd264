#include "core/genotype/genotype_spec.h"

#include <algorithm>
#include <cmath>

#include "core/genotype/call_table.h"
#include "core/genotype/reader.h"

namespace tailwise {

Fields GenotypeSpec::fields() {
  const auto hasBgen = [this] {
    return std::ranges::any_of(files, [](const std::string& file) { return hasExtension(file, ".bgen"); });
  };
  const auto hasVcf = [this] { return std::ranges::any_of(files, isVcf); };
  return withRole(
      Role::ChangesResults,
      Fields{
          listField(
              {"genotypes", say("Genotypes"),
               say("A .bed, .pgen, .bgen, .ped, .raw, VCF or BCF, or a table of calls. Give several for "
                   "one file per chromosome.")},
              files, Field::Kind::Files)
              .with(Role::NamesGenotypes),
          sampleColumnField(),
          speciesField(),
          countField({"autosomes", say("Number of autosomes"),
                      say("For a species that is not listed. As in PLINK, the next four numbers stand for X, "
                          "Y, XY and MT.")},
                     autosomes, {1, 200})
              .orElse(say("the species'"))
              .advanced(),
          flagField({"dosage", say("Read dosages"),
                     say("Uses the dosages of a VCF or a .pgen in place of its calls. A .bgen needs no such "
                         "choice.")},
                    readsDosages)
              .advanced(),
          flagField({"pass-only", say("Only variants that passed"),
                     say("Skips the records of a VCF whose FILTER is neither PASS nor missing.")},
                    isPassOnly)
              .advanced(),
          countField({"min-dp", say("Minimum depth (DP)"),
                      say("Calls of a VCF with fewer reads are missing; 10 is usual. By default, only a 0/0 "
                          "without any reads is.")},
                     leastDepth)
              .when(hasVcf)
              .advanced(),
          countField({"min-gq", say("Minimum genotype quality (GQ)"),
                      say("Calls of a VCF with a lower quality are missing; 20 is usual.")},
                     leastQuality)
              .when(hasVcf)
              .advanced(),
          textField({"region", say("Region"), say("A chromosome, or CHR:FROM-TO.")}, region).advanced(),
          numberField({"min-maf", say("Minimum minor allele frequency"),
                       say("Skips variants whose minor allele is rarer among the analysed.")},
                      minMaf, {0, 0.5})
              .advanced(),
          numberField({"min-mac", say("Minimum minor allele count"),
                       say("Skips variants with fewer copies of the minor allele.")},
                      minMac, Range::atLeast(0))
              .advanced(),
          numberField({"min-call-rate", say("Minimum call rate"),
                       say("Skips variants that are called in a smaller share of the analysed.")},
                      minCallRate, Range::closedUnit())
              .advanced(),
          numberField({"min-info", say("Minimum imputation quality"),
                       say("Skips variants whose dosages have a lower r² among the analysed. 0.3 and 0.8 are "
                           "usual.")},
                      minInfo, Range::closedUnit())
              .advanced(),
          choiceField(
              {"bgen-ref", say("Reference allele"),
               say("Which allele of a BGEN is REF. It is the first in UK Biobank's files, and the last "
                   "in those that plink2 writes unasked.")},
              bgenReference, kReferenceAlleleNames, {say("The first"), say("The last")})
              .when(hasBgen),
          fileField({"sample-file", say("Sample names"),
                     say("The .sample of a BGEN. Default: the one beside it, or else the names within.")},
                    sampleFile)
              .when(hasBgen),
          listField({"leave-out", say("People left out"),
                     say("IDs whose genotypes are not used, such as samples that failed the checks.")},
                    leftOut)
              .with(Role::NamesPeople)
              .advanced(),
      } + layoutFields());
}

Fields GenotypeSpec::layoutFields() {
  return onlyWhen(withRole(Role::ChangesResults, calls.fields()),
                  [this] { return std::ranges::any_of(files, mayBeTableOfCalls); });
}

Field GenotypeSpec::speciesField() {
  return choiceField({"species", say("Species"), say("It tells which numbers are sex chromosomes.")}, species,
                     kSpeciesNames, speciesTitles())
      .advanced();
}

bool GenotypeSpec::mayBeHuman() const {
  return species == Species::Human ||
         (species == Species::Auto && autosomes.value_or(Genome().autosomes) == Genome().autosomes);
}

Field GenotypeSpec::sampleColumnField() {
  return columnField({"sample-id", say("Samples are named by"),
                      say("The column with the names in the lab's files, such as a tube's barcode. Default: "
                          "the ID.")},
                     sampleColumn)
      .orElse(say("the ID"))
      .advanced();
}

Field GenotypeSpec::chunkField() {
  const auto get = [this] {
    return chunk ? std::to_string(chunk->number) + '/' + std::to_string(chunk->count) : "";
  };
  const auto set = [this](const std::string& text) {
    const size_t slash = text.find('/');
    const double number = parseNumber(text.substr(0, slash)).value_or(0);
    const double count = slash == std::string::npos ? 0 : parseNumber(text.substr(slash + 1)).value_or(0);
    if (number < 1 || number > count || count > 1e6 || number != std::floor(number) ||
        count != std::floor(count)) {
      throw UsageError(say("--chunk needs I/N with I from 1 to N, such as 3/20, not \"%1\".", text));
    }
    chunk = Chunk{nearestCount(number), nearestCount(count)};
  };
  return {{"chunk", say("Chunk"),
           say("I/N: does the Ith of N parts of the work. Join the parts with \"tailwise merge\".")},
          Field::Kind::Text,
          get,
          set};
}

Region Region::parse(const std::string& region) {
  const size_t colon = region.rfind(':');
  double from = -kInfinity;
  double to = kInfinity;
  if (colon != std::string::npos) {
    std::string span = region.substr(colon + 1);
    std::erase(span, ',');
    const size_t dash = span.find('-');
    from = parseNumber(span.substr(0, dash)).value_or(kNoValue);
    to = dash == std::string::npos ? from : parseNumber(span.substr(dash + 1)).value_or(kNoValue);
    if (!(from <= to))
      throw UsageError(
          say("The region \"%1\" cannot be read. Write CHR or CHR:FROM-TO, such as 17:30000000-40000000.",
              region));
  }
  return {canonicalChromosome(region.substr(0, colon)), from, to};
}

bool Region::isOn(std::string_view name, Numbering numbering) const {
  return isOn(name, Genome::of(numbering));
}

bool Region::isOn(std::string_view name, const Genome& genome) const {
  const std::string canonical = canonicalChromosome(name);
  if (canonical.starts_with("par") && chromosome.starts_with("par")) return canonical == chromosome;
  return std::isfinite(from) ? genome.physical(name) == genome.physical(chromosome)
                             : genome.lettered(name) == genome.lettered(chromosome);
}

VariantFilter GenotypeSpec::regionFilter() const {
  return regionFilter([] { return Numbering::Human; });
}

VariantFilter GenotypeSpec::regionFilter(std::function<Numbering()> numbering) const {
  return regionFilterIn([numbering = std::move(numbering)](std::string_view name) {
    return isAutosome(name) ? Genome() : Genome::of(numbering());
  });
}

VariantFilter GenotypeSpec::regionFilterIn(std::function<Genome(std::string_view)> genomeFor) const {
  if (region.empty()) return {};
  const Region wanted = Region::parse(region);
  const bool mayHaveAliases =
      !isAutosome(wanted.chromosome) || (!mayBeHuman() && numberOfChromosome(wanted.chromosome) > 0);
  return [wanted, mayHaveAliases, genomeFor = std::move(genomeFor)](const Variant& variant) {
    if (real(variant.position) < wanted.from || real(variant.position) > wanted.to) return false;
    if (wanted.isOn(variant.chromosome, Numbering::Autosomes)) return true;
    if (!mayHaveAliases) return false;
    const bool isLettered = numberOfChromosome(variant.chromosome) == 0;
    return (!isLettered || !isAutosome(variant.chromosome)) &&
           wanted.isOn(variant.chromosome, genomeFor(isLettered ? wanted.chromosome : variant.chromosome));
  };
}

bool GenotypeSpec::passes(const CallSummary& summary, size_t people) const {
  return real(summary.called) / real(std::max<size_t>(1, people - summary.lacking)) >= minCallRate &&
         summary.minorAlleles() >= minMac && (minMaf == 0 || summary.minorFrequency() >= minMaf) &&
         (minInfo == 0 || summary.imputationQuality() >= minInfo);
}

}  // namespace tailwise
