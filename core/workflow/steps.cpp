#include "core/workflow/steps.h"

namespace tailwise {

std::string nameOf(Step step) { return kStepNames[static_cast<size_t>(step)]; }

bool usesCohort(Step step) { return step != Step::Discordant && step != Step::ExactPower; }

bool isPlanning(Step step) { return step >= Step::Power && usesCohort(step) && step != Step::Qc; }

Field targetOfGrant(const Fields& question) {
  Field target = pick(question, {"power"})[0];
  target.otherwise = formatNumber(kUsualTarget);
  target.name.help = say("The power that the smallest detectable effect has.");
  return target;
}

Fields fieldsOf(Step step, Study& study) {
  const Fields cohort = study.import.fields() + study.roster.fields() + study.model.fields();
  Fields design = study.design.fields();
  const Fields analysis = cohort + design + study.genotypes.fields() + study.quality.fields();
  // In a power calculation, --n is a list and the sizes of a discordant design have no place.
  std::erase_if(design, [&spec = study.design](const Field& field) {
    return field.edits(spec.n, spec.cases, spec.controls);
  });
  const Fields planning = cohort + design + study.described.fields() + pick(study.test.fields(), {"groups"}) +
                          study.assumptions.fields();
  const Fields question = study.power.fields();
  switch (step) {
    case Step::Select:
      return cohort + study.design.fields() + study.plates.fields();
    case Step::Scan:
      return analysis + study.estimate.secondaryFields() + study.test.fields() +
             onlyWhen(pick(study.estimate.fields(), {"family", "sieve", "sieve-bins", "sieve-order"}),
                      [&study] { return study.test.test == TestKind::Sieve; });
    case Step::Sets:
      return analysis + study.estimate.secondaryFields() +
             pick(study.test.fields(),
                  {"test", "model", "structure", "components", "groups", "sample-covariates", "batch",
                   "batches", "condition", "selected-on"}) +
             study.sets.fields();
    case Step::Exact:
      return analysis + study.exact.fields();
    case Step::Estimate:
      return analysis + study.estimate.fields() +
             pick(study.test.fields(), {"model", "structure", "condition", "components", "sample-covariates",
                                        "interaction", "selected-on", "batch", "batches"});
    case Step::Qc:
      return cohort + study.design.fields() +
             pick(study.genotypes.fields(),
                  {"genotypes", "sample-id", "species", "autosomes", "dosage", "pass-only", "min-dp",
                   "min-gq", "leave-out", "bgen-ref", "sample-file"}) +
             study.genotypes.layoutFields() + study.quality.fields() +
             pick(study.test.fields(), {"components"});
    case Step::Power:
      return planning + study.effect.fields() +
             pick(question, {"n", "power", "lower-share", "best-split", "simulate"});
    case Step::Budget:
      return planning + study.effect.fields() +
             pick(question, {"power", "budget", "lower-share", "this-cohort", "recruit-more"}) +
             study.prices.fields();
    case Step::GenePower:
      return planning + Fields{std::move(pick(study.effect.fields(), {"alpha"})[0]).displacing([&study] {
               study.gene.alpha.reset();
             })} +
             pick(study.effect.fields(), {"model", "unit"}) +
             pick(question, {"n", "lower-share", "simulate"}) + study.gene.fields();
    case Step::TraitsPower:
      return planning +
             pick(study.effect.fields(),
                  {"maf", "beta", "percent-change", "effect-sd", "variance-explained", "alpha"}) +
             pick(question, {"simulate"}) + study.manyTraits.fields();
    case Step::Grant:
      return cohort + study.design.fields() + study.described.fields() +
             pick(study.test.fields(), {"test", "groups"}) + study.assumptions.fields() +
             study.effect.fields() + Fields{targetOfGrant(question)} + study.prices.fields() +
             study.grant.fields();
    case Step::Discordant:
      return study.discordant.fields();
    case Step::ExactPower:
      break;
  }
  return study.exactPower.fields();
}

Strings argumentsFor(Step step, Study study, const std::string& studyFile, Study saved) {
  Strings arguments{nameOf(step)};
  if (!studyFile.empty()) arguments.insert(arguments.end(), {"--study", studyFile});
  if (step >= Step::Power && step < Step::Discordant && study.design.n && !followsPlan(study.design.kind) &&
      study.power.sizes.empty() && (!study.power.target || step != Step::Power)) {
    study.power.sizes = {*study.design.n};
  }
  const Fields fields = fieldsOf(step, study);
  const Fields known = fieldsOf(step, saved);
  for (size_t k = 0; k < fields.size(); ++k) {
    if (!fields[k].applies() || fields[k].get() == known[k].get()) continue;
    for (const std::string& value : fields[k].values()) {
      const std::string flag = "--" + fields[k].name.flag;
      if (value.starts_with('-')) {
        arguments.push_back(join({flag, value}, "="));
        continue;
      }
      arguments.push_back(flag);
      if (fields[k].kind != Field::Kind::Flag) arguments.push_back(value);
    }
  }
  arguments.insert(arguments.end(), {"--out", nameOf(step) + ".tsv"});
  return arguments;
}

std::string shellCommand(const Strings& arguments) {
  std::string line = "tailwise";
  for (const std::string& argument : arguments) {
    const bool isPlain =
        !argument.empty() && lowerCase(argument).find_first_not_of(
                                 "abcdefghijklmnopqrstuvwxyz0123456789_-+=.,:/") == std::string::npos;
    line += isPlain ? " " : " '";
    for (const char letter : argument) line += letter == '\'' ? "'\\''" : std::string(1, letter);
    if (!isPlain) line += '\'';
  }
  return line;
}

}  // namespace tailwise
