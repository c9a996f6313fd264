#include "core/workflow/example.h"

#include <algorithm>
#include <cmath>

#include "core/genotype/bed_writer.h"
#include "core/study/study_file.h"
#include "core/workflow/example_exome.h"
#include "core/workflow/own_folder.h"
#include "core/workflow/prepare.h"

namespace tailwise {
namespace {

/// Variants come in runs: common ones in linkage disequilibrium, then the rare ones of a gene.
constexpr size_t kRun = 40;
constexpr size_t kCommon = 30;

class GenomeSimulator {
 public:
  explicit GenomeSimulator(const ExampleSpec& spec)
      : effects(spec.people), spec_(spec), random_(spec.seed, 1), haplotypes_(2 * spec.people) {}

  void write(const std::string& stem, const Strings& ids, const Work& work) {
    BedWriter writer(stem, ids);
    for (size_t index = 0; index < spec_.variants; ++index) {
      GenotypeBlock block{spec_.people};
      addVariant(index, block);
      writer.write(block);
      if (index % 256 == 0) work.report(real(index) / real(spec_.variants));
    }
    writer.commit();
  }

  /// On the trait, for each person.
  Vector effects;
  Table genes{{"SET", "ID"}};

 private:
  /// Three common variants and one gene affect the trait.
  double effectOf(size_t index) const {
    const auto runAt = [&](double share) { return static_cast<size_t>(share * real(spec_.variants / kRun)); };
    if (index % kRun >= kCommon) return index / kRun == runAt(0.55) ? 0.4 : 0;
    if (index % kRun != kCommon / 2) return 0;
    if (index / kRun == runAt(0.2)) return 0.2;
    if (index / kRun == runAt(0.87)) return -0.15;
    return index / kRun == runAt(0.43) ? 0.11 : 0;
  }

  // Each haplotype keeps a uniform value from one variant to the next, and carries the allele while it is
  // low.
  void addVariant(size_t index, GenotypeBlock& block) {
    const bool isRare = index % kRun >= kCommon;
    const bool isNew = isRare || index % kRun == 0;
    if (index % kRun == 0) runFrequency_ = 0.15 + 0.3 * random_.uniform();
    const double frequency =
        isRare ? 0.002 + 0.016 * random_.uniform() : runFrequency_ * (0.85 + 0.3 * random_.uniform());
    for (size_t k = 0; k < haplotypes_.size(); k += isNew ? 1 : 1 + random_.geometric(0.05))
      haplotypes_[k] = random_.uniform();
    Vector genotypes(spec_.people);
    for (size_t i = 0; i < spec_.people; ++i)
      genotypes[i] = real(haplotypes_[2 * i] < frequency) + real(haplotypes_[2 * i + 1] < frequency);
    addScaled(effects, effectOf(index), genotypes);
    for (size_t i = random_.geometric(0.002); i < spec_.people; i += 1 + random_.geometric(0.002))
      genotypes[i] = kNoValue;

    // Chromosomes shrink from the first to the 22nd, and no run is split between two.
    const double along = real(index / kRun * kRun) / real(spec_.variants);
    const size_t chromosome = 1 + static_cast<size_t>(22 * along * (0.55 + 0.45 * along));
    position_ = (chromosome == chromosome_ ? position_ : 0) +
                (index % kRun == 0 ? 3'000'000 : (isRare ? 900 : 60'000));
    chromosome_ = chromosome;
    const std::string id = "v" + std::to_string(index + 1);
    if (isRare) genes.addRow({"GENE" + std::to_string(index / kRun + 1), id});
    block.add(
        {std::to_string(chromosome), position_, id, index % 2 == 0 ? "A" : "C", index % 3 == 0 ? "G" : "T"},
        genotypes);
  }

  const ExampleSpec& spec_;
  RandomStream random_;
  Vector haplotypes_;
  double runFrequency_ = 0;
  size_t chromosome_ = 0;
  std::int64_t position_ = 0;
};

Table simulateCohort(const ExampleSpec& spec, const Strings& ids, const Vector& effects) {
  const Strings sites{"coast", "inland", "north"};
  RandomStream random(spec.seed, 2);
  RandomStream timing(spec.seed, 3);
  Table table({"IID", "sex", "age", "site", "bmi", "smoking", "ldl", "sbp", "crp", "chd", "followup"});
  for (size_t i = 0; i < spec.people; ++i) {
    const bool isMale = random.chance(0.48);
    const double age = std::floor(30 + 45 * random.uniform());
    const size_t site = random.below(sites.size());
    const double bmi = 26 + 3.5 * random.normal();
    const double smoking = random.chance(0.5) ? 0 : std::ceil(40 * square(random.uniform()));
    const double own = effects[i] + 0.7 * random.normal();
    const double ldl =
        4 + 0.35 * real(isMale) + 0.035 * (age - 52) + 0.07 * (bmi - 26) + 0.15 * real(site) + own;
    const double sbp = 128 + 0.5 * (age - 52) + 7 * own + 12 * random.normal();
    const double crp = std::exp(0.3 + 0.06 * (bmi - 26) + 0.7 * random.normal());
    const double risk = logistic(-2.4 + 0.6 * own + 0.04 * (age - 52) + 0.04 * smoking);
    const bool hasDisease = random.chance(risk);
    // In years. The hazard is constant, and gives that risk by the end of the person's follow-up.
    const double end = 12 + 3 * timing.uniform();
    const double years = hasDisease ? end * std::log1p(-timing.uniform() * risk) / std::log1p(-risk) : end;
    table.addRow({ids[i], isMale ? "M" : "F", formatNumber(age), sites[site], formatNumber(bmi, 3),
                  formatNumber(smoking), i % 250 == 249 ? "NA" : formatNumber(ldl, 4), formatNumber(sbp, 4),
                  formatNumber(crp, 3), hasDisease ? "1" : "0", formatNumber(std::ceil(100 * years) / 100)});
  }
  return table;
}

const Strings kExampleFiles{"cohort.csv", "genotypes.bed", "genotypes.bim", "genotypes.fam",
                            "genes.tsv",  "plan.tsv",      "exome.vcf.gz",  "example.tailwise"};

OwnFolder exampleFolder(const std::string& folder) {
  return {folder, fileExists(folder + "/example.tailwise") &&
                      firstBytes(folder + "/genotypes.fam", 13) == "P10001\tP10001"};
}

}  // namespace

Fields ExampleSpec::fields() {
  return {
      countField({"people", say("People in the cohort"), say("How many people to simulate.")}, people,
                 {20, 5e6}),
      countField({"variants", say("Variants"), say("How many variants to simulate.")}, variants, {1, 1e8}),
      countField({"seed", say("Seed"),
                  say("Picks the random draws. The same seed gives the same list on any computer.")},
                 seed),
  };
}

bool mayHoldExample(const std::string& folder) {
  const OwnFolder own = exampleFolder(folder);
  return std::ranges::all_of(kExampleFiles, [&](const std::string& name) { return own.mayWrite(name); });
}

Study writeExample(const ExampleSpec& spec, const std::string& folder, const Work& work) {
  OwnFolder own = exampleFolder(folder);
  own.claim(kExampleFiles);
  const auto inFolder = [&](const char* name) { return absolutePath(folder + '/' + name); };
  Strings ids;
  for (size_t i = 0; i < spec.people; ++i) ids.push_back("P" + std::to_string(10001 + i));
  GenomeSimulator genome(spec);
  genome.write(inFolder("genotypes"), ids, work);
  writeTable(genome.genes, inFolder("genes.tsv"));
  writeTable(simulateCohort(spec, ids, genome.effects), inFolder("cohort.csv"));
  const std::string quota = std::to_string(spec.people / 25 + 1);
  writeFile(inFolder("plan.tsv"), "NAME\tPHENOTYPE\tCOVARIATES\tTAIL\tN\nlipids\tldl\tsex,age\tboth\t" +
                                      quota + "\npressure\tsbp\tage\tupper\t" + quota +
                                      "\ninflammation\tcrp\tnone\tupper\t" + quota + '\n');

  Study study;
  study.import.file = inFolder("cohort.csv");
  importCohort(study);
  study.model = {"ldl", {"sex", "age", "site", "bmi"}};
  study.design.kind = DesignKind::ZExtreme;
  study.design.n = std::max<size_t>(16, spec.people / 5);
  study.effect.beta = 0.12;
  study.effect.oddsRatio = study.effect.hazardRatio = kUsualRatio;
  study.genotypes.files = {inFolder("genotypes.bed")};
  study.sets.file = inFolder("genes.tsv");
  writeExampleExome(inFolder("exome.vcf.gz"), prepare(study), std::clamp<size_t>(spec.variants / 72, 1, 1000),
                    spec.seed);
  saveStudy(study, inFolder("example.tailwise"));
  own.record(kExampleFiles);
  return study;
}

}  // namespace tailwise
