#include "core/annotation/variant_rule.h"
#include "core/association/variant_sets.h"

namespace tailwise {
namespace {

/// It refuses a line that cannot be read, so that a study never holds one.
Field checkedLines(FieldName name, Strings& lines,
                   void (*check)(const std::string& line, AnnotationQuery& query)) {
  Field field = listField(std::move(name), lines, Field::Kind::Lines);
  field.set = [set = field.set, check](const std::string& text) {
    std::vector<std::string_view> given;
    splitAt(text, '\n', given);
    AnnotationQuery ignored;
    for (const std::string_view line : given) {
      if (!trim(line).empty()) check(std::string(line), ignored);
    }
    set(text);
  };
  return field;
}

Fields annotationFields(SetSpec& spec) {
  return {
      listField({"af-field", say("Field of the population's frequency"),
                 say("Decides which variants are rare; one without a value is. Default: gnomAD's fields, if "
                     "the annotation has any. Or none.")},
                spec.frequencyFields)
          .when([&spec] { return spec.maxMaf < 0.5; })
          .advanced(),
      checkedLines({"where", say("Only variants where"),
                    say("A condition on the annotation, such as CADD_PHRED>=20.")},
                   spec.conditions,
                   [](const std::string& line, AnnotationQuery& query) { VariantRule(line, query).terms(); })
          .advanced(),
      checkedLines({"define-mask", say("Your own masks"),
                    say("NAME=CONDITION, such as damaging=lof or missense and REVEL>=0.5.")},
                   spec.definedMasks,
                   [](const std::string& line, AnnotationQuery& query) {
                     VariantRule(MaskDefinition::parse(line).rule, query).terms();
                   })
          .advanced(),
      textField({"weight-field", say("Field of the weights"),
                 say("A score of the annotation, such as CADD_PHRED, in place of the weights by frequency.")},
                spec.weightField)
          .advanced(),
      fileField({"pathways", say("Pathways"),
                 say("A GMT file. The genes of each pathway are tested together, in each mask.")},
                spec.pathwayFile)
          .advanced(),
  };
}

}  // namespace

std::string SetSpec::pathways() const {
  return pathwayFile.empty() && hasExtension(file, ".gmt") ? file : pathwayFile;
}

Strings SetSpec::maskNames() const {
  Strings names;
  for (const Mask mask : masks) names.emplace_back(kMaskNames[static_cast<size_t>(mask)]);
  for (const std::string& definition : definedMasks) names.push_back(MaskDefinition::parse(definition).name);
  if (names.empty() && !pathways().empty()) names.emplace_back(kMaskNames[static_cast<size_t>(Mask::Coding)]);
  return names;
}

void SetSpec::chooseUsual() {
  masks = {Mask::LossOfFunction, Mask::Coding, Mask::Synonymous};
  method = SetMethod::SkatO;
  if (maxMaf == SetSpec().maxMaf) maxMaf = 0.01;
}

Fields SetSpec::fields() {
  const auto isListed = [this] { return maskNames().empty(); };
  const auto readsAnnotation = [this] {
    return !maskNames().empty() || maxMaf < 0.5 || !conditions.empty() || !weightField.empty();
  };
  const auto clearMasks = [this] {
    masks.clear();
    definedMasks.clear();
    pathwayFile.clear();
  };
  return withRole(
      Role::ChangesResults,
      Fields{
          fileField(
              {"sets", say("Genes or sets"),
               say("A GTF or GFF3, a table of SET ID or of SET CHROM START END, a BED file, or the sets of "
                   "SKAT, regenie, SAIGE or PLINK.")},
              file)
              .displacing(clearMasks)
              .when([this, isListed] { return isListed() || (!file.empty() && pathways() == file); }),
          choicesField(
              {"masks", say("Genes by consequence"),
               say("Takes the genes from the variants' annotation, in place of a file of sets. Coding "
                   "includes loss of function. Synonymous variants should show nothing.")},
              masks, kMaskNames, maskLabels()),
          fileField({"annotation", say("Annotation"),
                     say("For genotypes that have none of their own: an annotated VCF, or a table of ID GENE "
                         "CONSEQUENCE.")},
                    annotationFile)
              .when(readsAnnotation),
          choiceField(
              {"method", say("Method"),
               say("Burden suits effects in one direction, SKAT a mix of directions, and ACAT-V a few strong "
                   "variants. SKAT-O and ACAT-O adapt to the gene; joint tests all variants at once.")},
              method, kSetMethodNames, setMethodLabels())
              .with(Role::NamesRun),
          setWeightsField(weights).when([this] { return weightField.empty(); }),
          numberField({"max-maf", say("Maximum minor allele frequency"),
                       say("More common variants are left out of the sets. The population's frequency counts "
                           "where the annotation has it.")},
                      maxMaf, {0, 0.5, true}),
          numbersField(
              {"rho", say("Correlations for SKAT-O (ρ)"),
               say("The shares of the burden that are tried: 0 is SKAT and 1 the burden test. Default: "
                   "0, 0.01, 0.04, 0.09, 0.25, 0.5 and 1.")},
              rhos, Range::closedUnit())
              .advanced()
              .when([this] { return method == SetMethod::SkatO; }),
          countField({"window", say("Sliding window (bp)"),
                      say("Makes the sets from windows of this width, in place of a file.")},
                     window, Range::atLeast(1))
              .displacing([this, clearMasks] {
                clearMasks();
                file.clear();
              })
              .advanced()
              .when(isListed),
          countField({"step", say("Window step (bp)"), say("Default: half the width.")}, step,
                     Range::atLeast(1))
              .advanced()
              .when(isListed),
      } + annotationFields(*this));
}

}  // namespace tailwise
