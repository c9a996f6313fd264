#include "core/genotype/reader.h"

#include <algorithm>

#include "core/genotype/call_table.h"
#include "core/genotype/plink_text.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

bool endsInAny(const std::string& path, std::initializer_list<const char*> endings) {
  return std::ranges::any_of(endings, [&](const char* ending) { return hasExtension(path, ending); });
}

/// The files of one data set, which differ in their endings alone.
class Siblings {
 public:
  Siblings(std::string stem, bool isUpperCase) : stem_(std::move(stem)), isUpperCase_(isUpperCase) {}

  /// The first that exists, or else the first.
  std::string operator()(std::initializer_list<const char*> endings) const {
    const auto* found = std::ranges::find_if(endings, [&](const char* ending) { return has(ending); });
    return with(found == endings.end() ? *endings.begin() : *found);
  }
  bool has(const char* ending) const { return fileExists(with(ending)); }

 private:
  std::string with(std::string ending) const {
    for (char& letter : ending)
      letter = isUpperCase_ && letter >= 'a' ? static_cast<char>(letter - 'a' + 'A') : letter;
    return stem_ + ending;
  }

  std::string stem_;
  bool isUpperCase_;
};

/// "*" stands for a deletion that has its own record, and the others for any allele not seen.
bool isPlaceholder(std::string_view allele) {
  return allele == "*" || (allele.starts_with('<') && isAmong(allele, "<*> <NON_REF> <X>"));
}

}  // namespace

std::unique_ptr<GenotypeReader> GenotypeReader::open(const std::string& path, bool readsDosages) {
  return open(path, GenotypeSpec{{}, readsDosages});
}

std::unique_ptr<GenotypeReader> GenotypeReader::open(const std::string& path, const GenotypeSpec& spec) {
  return open(path, spec, {});
}

std::unique_ptr<GenotypeReader> GenotypeReader::open(const std::string& path, const GenotypeSpec& spec,
                                                     const SampleTest& isSample) {
  if (endsInAny(path, {".bed.gz", ".pgen.gz", ".bgen.gz"})) {
    throw InputError(say(
        "%1 is not in a format that can be read. Unpack it, or convert it with plink2 --make-bed.", path));
  }
  const std::string file = filesBehind(path).front();
  const bool isPgen = hasExtension(file, ".pgen");
  if (hasExtension(file, ".bed") || (isPgen && firstBytes(file, 3) == "\x6C\x1B\x01")) {
    if (spec.readsDosages) throw noDosages(path);
    return openBed(file);
  }
  if (isPgen) return openPgen(file, spec);
  if (hasExtension(file, ".bgen")) return openBgen(file, spec);
  if (endsInAny(file, {".ped", ".ped.gz"})) return readerOf(readPed(file));
  if (endsInAny(file, {".raw", ".raw.gz"})) return readerOf(readRaw(file));
  return isTableOfCalls(file) ? readerOf(readCallTable(file, spec.calls, isSample))
                              : openVcf(file, spec.readsDosages);
}

void GenotypeReader::setSamples(SampleList samples) {
  sampleIds = std::move(samples.ids);
  familyIds = std::move(samples.familyIds);
  sexes = std::move(samples.sexes);
}

bool GenotypeReader::admit(Variant& variant, bool hasFailedFilter, const Request& request) {
  if (variant.id == ".")
    variant.id = join(
        {variant.chromosome, std::to_string(variant.position), variant.reference, variant.alternate}, ":");
  if (request.isWanted && !request.isWanted(variant)) return false;
  if (isPlaceholder(variant.alternate)) {
    request.findings->add(Findings::kPlaceholderAllele, variant.id, variant.key);
    return false;
  }
  if (!hasFailedFilter) return true;
  request.findings->add(request.skipsFiltered ? Findings::kSkippedByFilter : Findings::kFailedFilter,
                        variant.id, variant.key);
  return !request.skipsFiltered;
}

void GenotypeReader::markHaploids(GenotypeBlock& block, size_t variant, std::vector<char> isHaploid) {
  constexpr size_t kSurelyAutosomes = 18;
  const std::string& chromosome = block.variants[variant].chromosome;
  if (std::ranges::find(isHaploid, 1) == isHaploid.end() ||
      (isAutosome(chromosome) && numberOfChromosome(chromosome) <= kSurelyAutosomes))
    return;
  const Haploids last = variant > 0 ? block.variants[variant - 1].haploids : nullptr;
  block.variants[variant].haploids =
      last && *last == isHaploid ? last : std::make_shared<const std::vector<char>>(std::move(isHaploid));
}

double GenotypeReader::shareBefore(size_t record, const Request& request) {
  return real(record - request.firstRecord) /
         real(std::max<size_t>(1, request.endRecord - request.firstRecord));
}

InputError noDosages(const std::string& path) {
  return InputError{
      say("%1 has no dosages. Leave out --dosage, or use a .pgen, a .bgen or a VCF with a DS field.", path)};
}

bool hasGenotypeEnding(const std::string& path) {
  return std::ranges::any_of(kGenotypeEndings,
                             [&](const char* ending) { return hasExtension(path, ending); });
}

Strings filesBehind(const std::string& path) {
  constexpr std::array kEndings{".bed",  ".bim",  ".fam",    ".pgen", ".pvar",   ".pvar.zst", ".pvar.gz",
                                ".psam", ".bgen", ".sample", ".ped",  ".ped.gz", ".map"};
  const auto* found =
      std::ranges::find_if(kEndings, [&](const char* ending) { return hasExtension(path, ending); });
  const bool isStem = found == kEndings.end();
  if (const size_t raw = lowerCase(path).rfind(".raw"); isStem && endsInAny(path, {".raw", ".raw.gz"})) {
    // The positions of its variants come from a list beside it.
    for (const char* list : {".pvar", ".pvar.zst", ".bim", ".map"}) {
      if (fileExists(path.substr(0, raw) + list)) return {path, path.substr(0, raw) + list};
    }
  }
  if (isStem && fileExists(path)) return {path};
  const std::string_view ending = isStem ? "" : *found;
  const Siblings named(path.substr(0, path.size() - ending.size()), !isStem && path.back() < 'a');
  const auto is = [&](std::string_view endings) { return isAmong(ending, endings); };
  // By itself, a .psam may be a cohort.
  if (is(".psam") && !named.has(".pgen")) return {path};
  // plink2 --make-bpgen puts a .bim and a .fam beside a .pgen.
  const bool mayBeEither = isStem || is(".bim .fam");
  if (is(".pgen .pvar .pvar.zst .pvar.gz .psam") || (mayBeEither && !named.has(".bed") && named.has(".pgen")))
    return {is(".pgen") ? path : named({".pgen"}), named({".pvar", ".pvar.zst", ".pvar.gz", ".bim"}),
            named({".psam", ".fam"})};
  if (is(".bed .bim .fam") || (isStem && named.has(".bed")))
    return {is(".bed") ? path : named({".bed"}), named({".bim"}), named({".fam"})};
  if (is(".ped .ped.gz .map")) return {is(".map") ? named({".ped", ".ped.gz"}) : path, named({".map"})};
  if (is(".bgen") && named.has(".sample")) return {path, named({".sample"})};
  if (is(".sample") && named.has(".bgen")) return {named({".bgen"}), path};
  return {path};
}

}  // namespace tailwise
