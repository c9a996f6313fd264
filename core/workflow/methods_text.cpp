#include "core/workflow/methods_text.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "core/association/effect_model.h"
#include "core/association/inflation.h"
#include "core/association/set_statistics.h"
#include "core/association/skat_o.h"
#include "core/cohort/visit_traits.h"
#include "core/design/selected_elsewhere.h"
#include "core/table/files.h"
#include "core/workflow/exports.h"

namespace tailwise {
namespace {

struct Source {
  const char* citation;
  const char* reference;
};

constexpr Source kExtremes{
    "Bjørnland et al. 2018",
    "Bjørnland T, Bye A, Ryeng E, Wisløff U, Langaas M. Powerful extreme phenotype sampling designs and "
    "score tests for genetic association studies. Statistics in Medicine 2018; 37: 4234–4251."};
constexpr Source kControl{
    "Devlin and Roeder 1999",
    "Devlin B, Roeder K. Genomic control for association studies. Biometrics 1999; 55: 997–1004."};
constexpr Source kSaddlepoint{
    "Dey et al. 2017",
    "Dey R, Schmidt EM, Abecasis GR, Lee S. A fast and accurate algorithm to test for binary phenotypes and "
    "its application to PheWAS. American Journal of Human Genetics 2017; 101: 37–49."};
constexpr Source kSkatO{"Lee et al. 2012",
                        "Lee S, Wu MC, Lin X. Optimal tests for rare variant effects in sequencing "
                        "association studies. Biostatistics 2012; 13: 762–775."};
constexpr Source kAcat{"Liu et al. 2019",
                       "Liu Y, Chen S, Li Z, Morrison AC, Boerwinkle E, Lin X. ACAT: a fast and powerful p "
                       "value combination method for rare-variant analysis in sequencing studies. American "
                       "Journal of Human Genetics 2019; 104: 410–421."};
constexpr Source kWeighted{"Lumley et al.",
                           "Lumley T, Dupuis J, Rice KM, Barbalic M, et al. Two-phase subsampling designs "
                           "for genomic resequencing studies. Manuscript."};
constexpr Source kKinship{
    "Manichaikul et al. 2010",
    "Manichaikul A, Mychaleckyj JC, Rich SS, Daly K, Sale M, Chen WM. Robust relationship inference in "
    "genome-wide association studies. Bioinformatics 2010; 26: 2867–2873."};
constexpr Source kComponents{
    "Price et al. 2006",
    "Price AL, Patterson NJ, Plenge RM, Weinblatt ME, Shadick NA, Reich D. Principal components analysis "
    "corrects for stratification in genome-wide association studies. Nature Genetics 2006; 38: 904–909."};
constexpr Source kPlink{
    "Purcell et al. 2007",
    "Purcell S, Neale B, Todd-Brown K, et al. PLINK: a tool set for whole-genome association and "
    "population-based linkage analyses. American Journal of Human Genetics 2007; 81: 559–575."};
constexpr Source kExact{
    "Sondhi and Rice 2018",
    "Sondhi A, Rice KM. Fast permutation tests and related methods, for association between rare variants "
    "and binary outcomes. Annals of Human Genetics 2018; 82(2): 93–101."};
constexpr Source kSieve{
    "Tao et al. 2017",
    "Tao R, Zeng D, Lin DY. Efficient semiparametric inference under two-phase sampling, with applications "
    "to genetic association studies. Journal of the American Statistical Association 2017; 112: 1468–1476."};
constexpr Source kSkat{
    "Wu et al. 2011",
    "Wu MC, Lee S, Cai T, Li Y, Boehnke M, Lin X. Rare-variant association testing for sequencing data with "
    "the sequence kernel association test. American Journal of Human Genetics 2011; 89: 82–93."};
constexpr Source kSparseMixed{
    "Jiang et al. 2019",
    "Jiang L, Zheng Z, Qi T, et al. A resource-efficient tool for mixed model association analysis of "
    "large-scale data. Nature Genetics 2019; 51: 1749–1755."};
constexpr Source kMixed{
    "Yang et al. 2014",
    "Yang J, Zaitlen NA, Goddard ME, Visscher PM, Price AL. Advantages and pitfalls in the application of "
    "mixed-model association methods. Nature Genetics 2014; 46: 100–106."};

class MethodsWriter {
 public:
  MethodsWriter(const Study& study, const Stages& stages, const AnalysisAccount& account)
      : study_(study), stages_(stages), account_(account), results_(*study.results) {}

  MethodsText write() && {
    text_.paragraphs.push_back(describeDesign());
    // The sentences of these two designs cite their source.
    const DesignKind design = stages_.selection->firstKind.value_or(stages_.selection->kind);
    if (ranksByTrait(design) || ranksByResidual(design)) cite(kExtremes);
    describeGenotypes();
    endParagraph();
    account_.step == Step::Exact ? describeExactTest() : describeTest();
    account_.step == Step::Sets ? describeSets() : describeVariants();
    const RunRecord* record = study_.recordOfResults();
    add(say("The analysis was done with Tailwise %1.",
            record != nullptr ? record->version : TAILWISE_VERSION));
    endParagraph();
    std::ranges::sort(text_.references);
    return std::move(text_);
  }

 private:
  void add(std::string sentence) { sentences_.push_back(std::move(sentence)); }
  void endParagraph() { text_.paragraphs.push_back(join(std::exchange(sentences_, {}), " ")); }
  const char* cite(const Source& source) {
    if (std::ranges::count(text_.references, source.reference) == 0)
      text_.references.emplace_back(source.reference);
    return source.citation;
  }
  static std::string labelOfChoice(const Fields& fields, const char* flag) {
    const Field field = pick(fields, {flag})[0];
    return field.choiceLabels[findChoice(field.get(), field.choices, field.name)];
  }

  /// With the trait that the people were selected on.
  std::string describeDesign() const {
    const std::optional<ModelSpec> drawnOn = otherSelectingModel(*stages_.cohort, *stages_.selection, "");
    if (!drawnOn) {
      const bool isOwn = account_.trait.empty() || account_.trait == study_.model.phenotype;
      return methodsWithPower(study_, stages_, isOwn ? account_.analysed.people : Indices());
    }
    Study study = study_;
    study.model = *drawnOn;
    Stages stages = stages_;
    stages.cohort = std::make_shared<const Cohort>(makeCohort(stages.roster, *drawnOn));
    stages.roster = stages.cohort->roster;
    return methodsWithPower(study, stages, {});
  }

  void describeGenotypes() {
    const QualityReport& checks = *account_.checks;
    const GenotypeSpec& spec = study_.genotypes;
    add(say("Genotypes at %1 variants were available for the %2 people who were analysed.",
            checks.variants.all, account_.analysed.size()));
    std::map<std::string, size_t> counts;
    for (const LeftOutSample& sample : account_.leftOut) ++counts[sample.reason];
    Strings reasons;
    for (const auto& [reason, count] : counts) reasons.push_back(say("%1: %2", reason, count));
    if (!reasons.empty())
      add(say("Another %1 people were left out after checks of their genotypes (%2).",
              account_.leftOut.size(), join(reasons, "; ")));
    const size_t flagged = checks.flaggedIds().size();
    add(flagged == 0 ? say("Checks of the analysed samples flagged none.")
                     : say("Checks of the analysed samples flagged %1, which were kept.", flagged));
    if (spec.readsDosages || results_.columnOf("INFO") != kNoIndex) add(say("Imputed dosages were used."));
    Strings limits;
    if (spec.minMaf > 0) limits.push_back(say("a minor allele frequency of %1", spec.minMaf));
    if (spec.minMac > 0) limits.push_back(say("%1 copies of the minor allele", spec.minMac));
    if (spec.minCallRate > 0) limits.push_back(say("a call rate of %1", spec.minCallRate));
    if (spec.minInfo > 0) limits.push_back(say("an imputation r² of %1", spec.minInfo));
    if (!limits.empty()) add(say("A variant needed at least %1.", join(limits, ", ")));
    if (spec.isPassOnly) add(say("Records that had failed a filter of the variant caller were left out."));
    if (spec.leastDepth.value_or(0) > 0)
      add(say("Calls with fewer than %1 reads were set to missing.", *spec.leastDepth));
    if (spec.leastQuality > 0)
      add(say("Calls with a genotype quality below %1 were set to missing.", spec.leastQuality));
    if (!spec.region.empty()) add(say("Only the region %1 was analysed.", spec.region));
    if (checks.structure->isTelling) {
      add(say("Kinship (%1) and principal components (%2) were estimated from common variants.",
              cite(kKinship), cite(kComponents)));
    }
    add(describeStructure(*checks.structure) + '.');
  }

  void describeTest() {
    const TestSpec& spec = study_.test;
    const TestDescriptor& test = descriptorOf(account_.test);
    if (account_.trait != study_.model.phenotype || !account_.selectingTrait.empty())
      add(say("The trait that was analysed was %1.", account_.trait));
    // The paragraph on the design describes the visits of the trait that people were selected on.
    if (stages_.roster->visits() && !account_.selectingTrait.empty() &&
        account_.trait == study_.model.phenotype)
      add(join(describeVisits(*stages_.cohort), " "));
    if (test.isRobust) {
      add(account_.isOutcome
              ? say("Association was tested with a score test of the null model's residuals.")
              : say("Association was tested with a score test of the residuals, as normal scores of their "
                    "ranks in the whole cohort."));
      if (test.usesWeights)
        add(
            say("Each score was weighted by the inverse of the person's chance of selection, stabilised by "
                "its mean among people with a like score (after %1).",
                cite(kWeighted)));
      add(
          say("The test takes the genotypes as random given the trait, and so is valid under the selection. "
              "Small p-values came from the exact distribution or a saddlepoint approximation (as in %1).",
              cite(kSaddlepoint)));
    } else if (test.usesWeights) {
      add(
          say("Association was tested with a score test that weights each person by the inverse of their "
              "chance of selection (%1).",
              cite(kWeighted)));
    } else if (account_.test == TestKind::Sieve) {
      add(say("Association was tested by sieve maximum likelihood (%1).", cite(kSieve)));
    } else if (test.needsHardCalls) {
      add(say("The two groups were compared with the %1 test of their genotype counts.",
              lowerCase(labelOf(account_.test))));
    } else {
      add(say("Association was tested with the %1 score test (%2).", lowerCase(labelOf(account_.test)),
              cite(kExtremes)));
    }
    if (!account_.selectingTrait.empty())
      add(say(
          "Since the people were selected on %1, the test allowed for each variant's effect on that trait.",
          account_.selectingTrait));
    if (spec.geneticModel != GeneticModel::Additive)
      add(spec.geneticModel == GeneticModel::Dominant ? say("The minor allele was taken to be dominant.")
                                                      : say("The minor allele was taken to be recessive."));
    if (results_.columnOf("SCORE_SE") != kNoIndex && account_.step != Step::Sets) {
      add(account_.isTruncated ? say("For variants with P up to %1, effects and intervals came from a "
                                     "truncated-normal model (%2).",
                                     kRefitLevel, cite(kExtremes))
                               : say("For variants with P up to %1, effects and their 95% intervals were "
                                     "found by inverting this test, which allows for the selection.",
                                     kRefitLevel));
    }
    if (account_.adjustment == StructureKind::Mixed)
      add(
          say("A linear mixed model allowed for relatedness, with the tested chromosome left out of the "
              "relationship matrix (%1).",
              cite(kMixed)));
    if (account_.adjustment == StructureKind::Sparse)
      add(
          say("A linear mixed model allowed for relatedness, with a sparse relationship matrix of the "
              "related pairs (%1).",
              cite(kSparseMixed)));
    if (account_.components > 0) add(say("Principal components as covariates: %1.", account_.components));
    if (account_.adjustment == StructureKind::None)
      add(say("The test was not adjusted for relatedness or ancestry."));
    if (!spec.sampleCovariatesFile.empty())
      add(say("Further covariates came from %1.", fileName(spec.sampleCovariatesFile)));
    if (!spec.condition.empty()) add(say("The analysis was conditioned on %1.", join(spec.condition, ", ")));
    if (!spec.interaction.empty() && account_.step == Step::Scan)
      add(say("The tested term was each variant's interaction with %1.", spec.interaction));
  }

  void describeExactTest() {
    ExactSpec spec = study_.exact;
    add(say(
        "Carriers of the minor allele were compared between the two groups (statistic: %1; p-value: %2; %3).",
        labelOfChoice(spec.fields(), "statistic"), labelOfChoice(spec.fields(), "method"), cite(kExact)));
    if (!spec.strata.empty()) add(say("The test was stratified by %1.", join(spec.strata, ", ")));
  }

  void describeVariants() {
    const Loci& loci = account_.loci;
    add(say("In all, %1 variants were tested.", results_.ranking.size()));
    if (results_.commonCount() >= kFewestForLambda)
      add(say("The genomic inflation factor of the common variants was %1 (%2).",
              std::round(100 * results_.lambda()) / 100, cite(kControl)));
    if (loci.significant == 0) return add(say("None reached P = %1.", loci.level));
    add(
        say("The %1 with P up to %2 were clumped as in PLINK (%3): a lead variant took those within %4 kb "
            "that had an r² of at least %5 with it among the analysed people.",
            loci.significant, loci.level, cite(kPlink), study_.loci.kilobases.value_or(kUsualKilobases),
            study_.loci.r2));
    if (!study_.loci.kilobases)
      add(say("Clumps on one chromosome whose leads were as closely linked were joined."));
    add(say("Number of loci: %1.", loci.loci.size()));
    if (results_.columnOf("BETA") != kNoIndex)
      add(
          say("Each lead variant's effect was also corrected for the winner's curse, from its likelihood "
              "given that it was significant."));
  }

  void describeSets() {
    const SetSpec& spec = study_.sets;
    Strings masks;
    for (const Mask mask : spec.masks) masks.push_back(lowerCase(maskLabels()[static_cast<size_t>(mask)]));
    for (const std::string& definition : spec.definedMasks) masks.push_back(definition);
    if (masks.empty()) masks = spec.maskNames();
    if (!masks.empty()) {
      add(say("Each gene's variants were grouped by their worst consequence in any of its transcripts: %1.",
              join(masks, "; ")));
      if (!spec.pathways().empty())
        add(say("The genes of each pathway in %1 were tested together.", fileName(spec.pathways())));
    } else {
      add(spec.window ? say("Variants were grouped in sliding windows of %1 bp.", *spec.window)
                      : say("Variants were grouped by the genes or sets of %1.", fileName(spec.file)));
    }
    const bool isRecessive = study_.test.geneticModel == GeneticModel::Recessive;
    add(isRecessive ? say("Each set compared the people who had two qualifying alleles, of any phase, with "
                          "all others.")
                    : describeMethod(spec));
    if (spec.maxMaf < 0.5) add(describeRarity());
    if (!spec.conditions.empty()) add(say("A variant had to meet %1.", join(spec.conditions, "; ")));
    if (spec.method != SetMethod::Joint && !isRecessive) add(describeWeights(spec));
    if (results_.columnOf("BETA") != kNoIndex && descriptorOf(account_.test).isRobust)
      add(
          say("The effect of each set's burden and its 95% interval were found by inverting the burden test, "
              "which allows for the selection."));
    if (results_.columnOf("GENE_P") != kNoIndex && spec.maskNames().size() > 1)
      add(say("A gene's masks, other than the synonymous one, were also combined by Cauchy's method (%1).",
              cite(kAcat)));
    add(say("With %1 tests, the Bonferroni level was %2.", results_.ranking.size(),
            formatNumber(study_.loci.levelFor(results_), 2)));
  }

  /// The rule depends on the annotation that the run met, so its own note tells it.
  std::string describeRarity() const {
    if (const RunRecord* record = study_.recordOfResults()) {
      for (const Note& note : record->notes) {
        if (note.concern.kind == NoteKind::Rarity) return note.text;
      }
    }
    return say("Only variants with a minor allele frequency up to %1 took part.", study_.sets.maxMaf);
  }

  static std::string describeWeights(const SetSpec& spec) {
    if (!spec.weightField.empty()) return say("Variants were weighted by %1.", spec.weightField);
    return spec.weights == SetWeights::Beta
               ? say("Variants were weighted by the Beta(1, 25) density of their minor allele frequency.")
               : say("All variants had the same weight.");
  }

  std::string describeMethod(const SetSpec& spec) {
    Strings rhos;
    for (const double rho : spec.rhos.empty() ? Values(kUsualRhos) : Values(spec.rhos))
      rhos.push_back(say("%1", rho));
    switch (spec.method) {
      case SetMethod::Burden:
        return say("Each set had a burden test.");
      case SetMethod::Skat:
        return say("Each set was tested with SKAT (%1).", cite(kSkat));
      case SetMethod::Joint:
        return say("The variants of each set were tested jointly.");
      case SetMethod::SkatO:
        return say("Each set was tested with SKAT-O (%1), over ρ = %2.", cite(kSkatO), join(rhos, "; "));
      case SetMethod::AcatV:
        return say("Each set was tested with ACAT-V (%1), with the variants of up to %2 copies pooled.",
                   cite(kAcat), kMostPooledCopies);
      case SetMethod::AcatO:
        break;
    }
    return say(
        "Each set was tested with ACAT-O (%1), as the Cauchy combination of the burden test, SKAT (%2) and "
        "ACAT-V.",
        cite(kAcat), cite(kSkat));
  }

  const Study& study_;
  const Stages& stages_;
  const AnalysisAccount& account_;
  const ResultSet& results_;
  Strings sentences_;
  MethodsText text_;
};

}  // namespace

std::string MethodsText::plain() const {
  return join(paragraphs, "\n\n") + "\n\n" + join(references, "\n") + '\n';
}

MethodsText methodsOf(const Study& study, const Stages& stages, const AnalysisAccount& account) {
  return MethodsWriter(study, stages, account).write();
}

}  // namespace tailwise
