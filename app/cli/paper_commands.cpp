// From a study's results to a paper: loci, carriers, the report, and the file for the GWAS Catalog.
#include <algorithm>
#include <cmath>

#include "app/cli/command.h"
#include "app/cli/figures.h"
#include "app/cli/terminal.h"
#include "core/table/files.h"
#include "core/workflow/gwas_ssf.h"
#include "core/workflow/methods_text.h"
#include "core/workflow/other_trait.h"
#include "core/workflow/run_identity.h"
#include "core/workflow/run_record.h"

namespace tailwise::cli {
namespace {

Field resultsField(std::string& path) {
  return fileField(
      {"results", say("Results"),
       say("A table of results, in place of the study's. Without either, the analysis is run now.")},
      path);
}

/// Gives the study the results that the flags stand for: those of `file`, its own if they still hold, or new
/// ones.
Stages settleResults(Invocation& invocation, const std::string& file, bool needsVariants) {
  Study& study = invocation.study;
  if (!file.empty()) invocation.openResults(file);
  if (study.results && !study.table) return {};
  const Step step = needsVariants && stepOfResults(study) == Step::Sets ? Step::Scan : stepOfResults(study);
  Stages stages = prepareFor(step, study);
  if (!file.empty()) return stages;
  const auto isGiven = [&](const Field& field) { return invocation.gives(field); };
  const bool mayHaveChanged =
      study.recordOfResults() == nullptr && std::ranges::any_of(fieldsOf(step, study), isGiven);
  if (study.results && step == stepOfResults(study) && !mayHaveChanged && !haveSettingsChanged(study, stages))
    return stages;
  const RunChanges changes = changesOfResults(study, stages);
  if (changes.files && !changes.lacksFiles)
    printMessage(
        say("Warning: %1",
            say("The genotypes or another input have changed since the study's results were made.")));
  printMessage(
      say("The study has no results for these settings, so \"tailwise %1\" is run now.", nameOf(step)));
  invocation.tell(stages.notes());
  invocation.tell(runIntoStudy(step, study, stages, invocation.events(), invocation.work));
  return stages;
}

Command lociCommand() {
  const auto results = std::make_shared<std::string>();
  const auto run = [results](Invocation& invocation) {
    const Study& study = invocation.study;
    const Stages stages = settleResults(invocation, *results, true);
    const std::shared_ptr<const GeneMap> genes = geneMapOf(study, invocation.work);
    if (genes) invocation.tell(checkGenes(study, *genes));
    const Loci loci = lociOf(study, stages, genes.get(), invocation.work);
    invocation.writeOut(loci.table(*study.results, hasLogRatios(study, stages)));
    invocation.tell(loci.notes);
  };
  return {"loci", say("List the independent signals of a scan, with their genes"),
          "--study demo/example.tailwise --out loci.tsv",
          [results](Invocation& invocation) {
            return Fields{resultsField(*results)} + invocation.study.loci.fields() +
                   fieldsOf(Step::Scan, invocation.study);
          },
          run};
}

struct CarrierRequest {
  std::string gene;
  std::string mask;
  std::string variantsFile;
  std::string plotFile;

  Fields fields() {
    return {
        textField({"gene", say("Gene"), say("The name of the gene or set.")}, gene),
        textField(
            {"in-mask", say("Mask"), say("Which of several masks to take. Default: the gene's widest.")},
            mask),
        fileField(
            {"variants-out", say("Variants"),
             say("Writes each variant's own test, its carriers in each group, and the set's P without it.")},
            variantsFile),
        fileField(
            {"plot", say("Plot"), say("Draws the carriers on the trait's histogram, as PNG, SVG or PDF.")},
            plotFile)};
  }
};

Command carriersCommand() {
  const auto request = std::make_shared<CarrierRequest>();
  const auto run = [request](Invocation& invocation) {
    if (request->gene.empty()) throw UsageError(say("Name the gene (--gene)."));
    invocation.protectInputs({request->variantsFile, request->plotFile});
    const Stages stages = prepareFor(Step::Sets, invocation.study);
    invocation.tell(stages.notes());
    const GeneDetail detail =
        describeMaskedGene(invocation.study, stages, request->gene, request->mask, invocation.work);
    invocation.tell(detail.notes);
    if (!request->plotFile.empty())
      requireFigures().drawCarriers(detail, invocation.study,
                                    analysedStages(Step::Sets, invocation.study, stages), request->plotFile);
    if (!request->variantsFile.empty()) invocation.tell(writeTable(detail.variants, request->variantsFile));
    invocation.writeOut(detail.carriers);
    printMessage(say("Variants: %1. Carriers: %2 of %3 people.", detail.variants.rowCount(),
                     detail.carrying.size(), detail.analysed.size()));
    if (!detail.summary.empty()) printMessage(detail.summary);
    if (const Effect& effect = detail.effect; !std::isnan(effect.beta))
      printMessage(say("The burden's effect is %1, with a 95% interval from %2 to %3.",
                       formatNumber(effect.beta, 3), formatNumber(effect.low, 3),
                       formatNumber(effect.high, 3)));
  };
  return {"carriers", say("List who carries the variants of a gene"),
          "--study demo/example.tailwise --gene GENE1 --out carriers.tsv",
          [request](Invocation& invocation) {
            return request->fields() + fieldsOf(Step::Sets, invocation.study) +
                   invocation.study.figure.fields();
          },
          run};
}

struct ReportRequest {
  std::string results;
  std::string methodsFile;

  Fields fields() {
    return {resultsField(results),
            fileField({"methods-out", say("Methods"),
                       say("Also writes the methods and their references as plain text.")},
                      methodsFile)};
  }
};

Command reportCommand() {
  const auto request = std::make_shared<ReportRequest>();
  const auto run = [request](Invocation& invocation) {
    if (!hasExtension(invocation.out, ".pdf"))
      throw UsageError(say("The report is a PDF. End the name %1 in .pdf.", invocation.out));
    invocation.protectInputs({request->methodsFile});
    const FigureModule& figures = requireFigures();
    OutputFile file(invocation.out);
    const Study& study = invocation.study;
    const Stages stages = settleResults(invocation, request->results, false);
    const AnalysisAccount account = accountOf(study, stages, invocation.work.part(0, 0.8));
    file.write(figures.analysisReport(study, stages, account, invocation.work.part(0.8, 1)));
    if (!request->methodsFile.empty())
      writeFile(request->methodsFile, printable(methodsOf(study, stages, account).plain()));
    file.commit();
    invocation.tell(account.loci.notes);
  };
  return {"report", say("Write a PDF of the analysis, with its loci, plots and methods"),
          "--study demo/example.tailwise --out report.pdf",
          [request](Invocation& invocation) {
            // Here, --model is that of the analysis.
            Fields ofEffect = invocation.study.effect.fields();
            std::erase_if(ofEffect,
                          [&](const Field& field) { return field.edits(invocation.study.effect.model); });
            return request->fields() + invocation.study.loci.fields() +
                   fieldsOf(Step::Scan, invocation.study) + ofEffect;
          },
          run};
}

Command catalogCommand() {
  const auto results = std::make_shared<std::string>();
  const auto run = [results](Invocation& invocation) {
    invocation.otherInputs.push_back(*results);
    invocation.protectInputs({metadataPathOf(invocation.out)});
    const Stages stages = settleResults(invocation, *results, true);
    invocation.tell(exportGwasSsf(invocation.study, stages, invocation.out, invocation.work));
  };
  return {"gwas-ssf", say("Write a scan in the format of the GWAS Catalog"),
          "--study demo/example.tailwise --genome-build GRCh38 --out ldl.tsv.gz",
          [results](Invocation& invocation) {
            return Fields{resultsField(*results)} + invocation.study.catalog.fields() +
                   fieldsOf(Step::Scan, invocation.study);
          },
          run};
}

}  // namespace

std::vector<Command> paperCommands() {
  return {lociCommand(), carriersCommand(), reportCommand(), catalogCommand()};
}

}  // namespace tailwise::cli
