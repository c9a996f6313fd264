#include "app/cli/idle_options.h"

#include <algorithm>

#include "core/design/analysed.h"
#include "core/table/files.h"

namespace tailwise::cli {
namespace {

class OptionJudge {
 public:
  OptionJudge(const Command& command, Invocation& invocation)
      : command_(command),
        invocation_(invocation),
        study_(invocation.study),
        fields_(command.fields(invocation)) {}

  Notes judge() && {
    if (!study_.table) judgeWithoutCohort();
    if (is("select")) judgeExports();
    if (comparesDesigns()) judgeComparisons();
    if (is("grant")) judgeGrant();
    if (is("discordant")) judgeDiscordant();
    if (is("qc scan sets exact estimate loci carriers report gwas-ssf")) judgeAnalysis();
    if (is("plot compare carriers grant")) judgeFigures();
    idle(study_.roster.visits == VisitRule::Slope, "effect-on", say("on a slope"));
    idle(!study_.designTables.kinship, "kinship-limit", say("without --kinship"));
    idle(!is("cluster") && !saves() && !has("reserve-list bundle failed"), "reserves",
         say("unless the reserves are written or saved"));
    idle(has("odds-ratio") && has("hazard-ratio") && !saves(),
         study_.model.time.empty() ? "hazard-ratio" : "odds-ratio", say("on this kind of trait"));
    idle(is("loci plot") && study_.genotypes.files.empty(), "clump-p2 clump-r2", say("without genotypes"));
    // The design's settings count in a comparison of designs, whichever is named.
    const Fields shared = comparesDesigns() ? study_.design.fields() : Fields();
    for (const Field& field : fields_) {
      const auto isIt = [&](const Field& other) { return other.name.flag == field.name.flag; };
      idle(!field.applies() && std::ranges::none_of(shared, isIt), field.name.flag,
           say("with these settings and files"));
    }
    return std::move(notes_);
  }

 private:
  bool is(const char* commands) const { return isAmong(command_.name, commands); }
  bool comparesDesigns() const { return is("power budget gene-power traits-power"); }
  bool saves() const { return !invocation_.saveStudyFile.empty(); }
  /// Whether any of these was given.
  bool has(const char* flags) const {
    return std::ranges::any_of(invocation_.given,
                               [&](const std::string& flag) { return isAmong(flag, flags); });
  }

  /// The first reason for an option is the one that is told. A seed is accepted everywhere.
  void idle(bool condition, const std::string& flags, const std::string& reason) {
    for (const std::string& flag : invocation_.given) {
      if (condition && flag != "seed" && isAmong(flag, flags) && told_.insert(flag).second)
        notes_.warn(say("--%1 has no effect %2.", flag, reason));
    }
  }
  void idle(bool condition, const Fields& fields, const std::string& reason) {
    for (const Field& field : fields) idle(condition, field.name.flag, reason);
  }

  Fields ofCohort() const { return study_.import.fields() + study_.roster.fields() + study_.model.fields(); }
  Fields ofGenotypes() const { return study_.genotypes.fields() + study_.quality.fields(); }

  void judgeWithoutCohort() {
    const std::string reason = say("without a cohort");
    if (is("power budget grant gene-power traits-power")) {
      idle(true, ofCohort(), reason);
      idle(true, "strata exclude already-genotyped kinship cutoff-columns groups", reason);
      idle(!is("grant"), "effect-on", say("on a described cohort, whose trait is normal"));
    } else if (is("loci gwas-ssf") && (has("results") || study_.results)) {
      idle(true, fieldsOf(Step::Scan, study_), reason);
    }
  }

  void judgeExports() {
    if (saves() || has("bundle")) return;
    idle(!has("keep"), "keep-zero-family", say("without --keep"));
    idle(!has("keep samples failed"), "sample-id", say("without --keep, --samples or --failed"));
    idle(!has("pick-list"), "freezer-order", say("without --pick-list"));
    idle(!has("plates blinded pick-list"), "wells control-wells balance",
         say("without --plates or --blinded"));
    const std::string reason = say("unless a report is written (--bundle) or the study is saved");
    idle(true, study_.grant.fields() + study_.prices.fields() + pick(study_.power.fields(), {"power"}),
         reason);
    // The power of the other lists is told at once.
    const Fields ofPower = study_.effect.fields() + study_.assumptions.fields();
    const DesignKind design = study_.design.kind;
    const auto isGiven = [&](const Field& field) { return invocation_.given.contains(field.name.flag); };
    if (has("add") || followsPlan(design) || maximizesInformation(design) ||
        std::ranges::none_of(ofPower, isGiven))
      return;
    idle(!fitModel(study_).requireCohort().outcome, ofPower, reason);
  }

  /// These commands compare the designs, and take little from the one that is named.
  void judgeComparisons() {
    const DesignSpec& design = study_.design;
    const bool hasPlan = followsPlan(design.kind);
    if (is("traits-power")) {
      const std::string reason = say("without a plan (--design case-cohort)");
      idle(!hasPlan, study_.design.fields() + pick(study_.assumptions.fields(), {"effect-on"}), reason);
      idle(true, "sigma prevalence covariate", say("here, since each trait is normal with an SD of 1"));
      idle(hasPlan && study_.table, "traits correlation reference-size tail-size",
           say("on the plan of a cohort"));
      idle(true, "groups", say("on a plan"));
      return;
    }
    const std::string reason = say("here, since all designs are compared");
    const bool givesSize =
        !is("budget") && study_.power.sizes.empty() && !(is("power") && study_.power.target);
    idle(!usesOwnThresholds(design.kind) && !(givesSize && design.cutoffs) && !saves(), "design", reason);
    idle(!saves(), "reference plan exposure-column select-by-exposure sampling-strata", reason);
    idle(!usesOwnThresholds(design.kind), "cutoff-columns", say("without --design individual"));
    idle(!givesSize && !saves(), "lower upper cutoffs",
         say("where the size is given by --n or is solved for"));
    idle(givesSize || study_.power.findsBestSplit, "lower-share",
         say("unless it splits --n or a size that is solved for"));
  }

  void judgeGrant() {
    idle(study_.table != nullptr, "phenotype-cost", say("on a cohort that is already measured"));
    const TestKind test = study_.test.test;
    const DesignKind design = study_.design.kind;
    idle(!followsPlan(design) && descriptorOf(test).fit != nullptr && withTest(design, test).test != test,
         "test", say("with this design, for which that test has no closed form"));
  }

  void judgeDiscordant() {
    idle(!has("vary"), "values", say("without --vary"));
    idle(!has("optimize-area"), "currency", say("without --optimize-area"));
  }

  void judgeAnalysis() {
    if (is("exact") && !study_.exact.countsFile.empty()) {
      idle(true, ofCohort() + study_.design.fields() + ofGenotypes(), say("on a table of counts"));
      idle(true, "adjust-for", say("on a table of counts, whose strata are its rows"));
    }
    if (is("estimate") && !study_.estimate.expensive.empty()) {
      const std::string reason = say("on --expensive columns");
      idle(true, ofGenotypes(), reason);
      idle(true, "model structure condition components sample-covariates selected-on batch batches", reason);
    }
    idle(!study_.selection || study_.selection->batches() == 1, "batches",
         say("unless the list was extended"));
    idle(!takesEveryone(study_.design.kind), "selected-on", say("on a list that has a design"));
    idle(!study_.sets.window, "step", say("without --window"));
    idle(is("sets carriers") && study_.test.geneticModel == GeneticModel::Recessive, "method rho weights",
         say("under the recessive model, which has one test"));
    idle(is("qc"), "independent", say("on the checks"));
    idle(is("qc") && !saves() && study_.test.components.value_or(0) <= kUsualComponents, "components",
         say("on the checks, which give %1 components unless more are asked for", kUsualComponents));
    if (is("carriers")) {
      idle(true, "batch", say("on who carries a variant"));
    }
    if (is("loci gwas-ssf") && has("results"))
      idle(true, study_.test.fields() + study_.estimate.fields(), say("on results that are given"));
  }

  void judgeFigures() {
    const bool draws = is("plot") || has("plot chart curves");
    idle(!draws && !saves(), study_.figure.fields(), say("without a plot"));
    if (!is("plot")) return;
    idle(!hasExtension(invocation_.out, ".png") && !saves(), "dpi", say("on a drawing that is no PNG"));
    const std::string plot = join(invocation_.positionals, " ");
    const std::string reason = say("on this plot");
    const bool isWhole = plot == "manhattan" && !has("region");
    const bool isPlaced = isAmong(plot, "manhattan region");
    idle(!isPlaced, "region", reason);
    idle(isWhole || isAmong(plot, "qq rotated-qq"), "variant", reason);
    idle(!isPlaced && !saves(), study_.loci.fields(), reason);
    idle(!isWhole && !saves(), "clump-p2 clump-r2 clump-kb", reason);
  }

  const Command& command_;
  Invocation& invocation_;
  Study& study_;
  const Fields fields_;
  std::set<std::string> told_;
  Notes notes_;
};

}  // namespace

void refuseConflicts(const Invocation& invocation) {
  const Study& study = invocation.study;
  const EffectSpec& effect = study.effect;
  const std::array ways{invocation.gives(effect.beta), invocation.gives(effect.varianceExplained),
                        invocation.gives(effect.sds), invocation.gives(effect.percentChange),
                        invocation.gives(effect.oddsRatio, effect.hazardRatio)};
  if (ways[0] && ways[1]) throw UsageError(say("Give either --beta or --variance-explained, not both."));
  if (std::ranges::count(ways, true) > 1)
    throw UsageError(
        say("Give the effect in one way: as a ratio, as --beta, as --percent-change, as --effect-sd or as "
            "--variance-explained."));
  if (invocation.gives(study.gene.effectScale) && invocation.gives(study.gene.effectScaleInSds))
    throw UsageError(say("Give either --effect-scale or --effect-scale-sd, not both."));
  if (invocation.gives(study.genotypes.files) && invocation.gives(study.estimate.expensive))
    throw UsageError(say("Give either --genotypes or --expensive, not both."));
}

Notes judgeOptions(const Command& command, Invocation& invocation) {
  return OptionJudge(command, invocation).judge();
}

}  // namespace tailwise::cli
