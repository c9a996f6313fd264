// One libFuzzer target for each parser written here, chosen by TAILWISE_FUZZ_TARGET. Bad input may only end
// in an InputError.

#include <algorithm>
#include <cstdlib>
#include <map>

#include "core/annotation/annotation.h"
#include "core/annotation/genome_build.h"
#include "core/annotation/variant_rule.h"
#include "core/cohort/people_list.h"
#include "core/design/kinship_file.h"
#include "core/design/plan.h"
#include "core/genotype/call_preview.h"
#include "core/genotype/call_table.h"
#include "core/genotype/vcf_index.h"
#include "core/results/comparison.h"
#include "core/results/meta.h"
#include "core/study/study_file.h"
#include "core/table/archive.h"
#include "core/table/cells.h"
#include "core/table/files.h"
#include "core/table/packed_file.h"
#include "core/table/stray_rows.h"
#include "core/table/wide_table.h"
#include "core/workflow/analyses.h"
#include "core/workflow/exports.h"
#include "core/workflow/runs.h"
#include "core/workflow/steps.h"
#include "core/workflow/update.h"
#include "tests/support/genotype_files.h"
#include "tests/support/scratch.h"
#include "tests/support/simulated.h"

namespace {

using namespace tailwise;

const test::Scratch& scratch() {
  static const test::Scratch kFolder;
  return kFolder;
}

/// An input holds several files, each after a line "@@NAME".
std::vector<ArchivePart> partsOf(const std::string& input) {
  std::vector<ArchivePart> parts;
  for (size_t at = input.find("@@"); at != std::string::npos && parts.size() < 16;) {
    const size_t body = std::min(input.find('\n', at), input.size() - 1) + 1;
    const size_t next = input.find("@@", body);
    parts.push_back(
        {std::string(trim(input.substr(at + 2, body - at - 2))), input.substr(body, next - body)});
    at = next;
  }
  return parts;
}

void tolerate(const std::function<void()>& action) { test::errorOf(action); }

const Study& smallStudy() {
  static const Study kStudy = test::simulatedStudy(24, 2, 20);
  return kStudy;
}

void asLists(const std::string& path) {
  static const Roster kRoster(smallStudy().table, {});
  Notes notes;
  tolerate([&] { readPeople(path, kRoster); });
  tolerate([&] { relatedPairs(readKinshipFile(path, kRoster), kRoster, 0.1, notes); });
}

void textTable(const std::string& input) {
  asLists(scratch().write("fuzz.txt", input));
  tolerate([&] { readColumns(scratch().path("fuzz.txt"), {}, {{"y"}}, {}); });
  const Table table = parseTable(input, "fuzz").table;
  for (const Column& column : table.columns) tolerate([&] { readNumbers(table, column); });
  if (toLines(fromLines(toLines(table), "fuzz")) != toLines(table)) std::abort();
  tolerate([&] { readPlan(table); });
  tolerate([&] {
    Table people = table;
    Notes notes;
    dropStrayRows(people, "", notes);
    const Roster roster(std::make_shared<const Table>(std::move(people)), {});
    roster.whoMeets(table.columns.back().name + ">=2020");
  });
}

/// Formulas, conditions and the other settings of a recipe, on a table of visits with every kind of column.
void recipe(const std::string& input) {
  static const auto kTable = std::make_shared<const Table>(
      parseTable("IID,y,t,seen,site,on "
                 "drug,crp\na,1,0,2020-01-31,north,yes,<0.2\na,2,1,2021-03-01,north,no,3\nb,0,0,2019-12-01,"
                 "west,,1\nb,-9,2,,west,no,>9\n"
                 "c,5,0,2020-05-05,,yes,2\nc,4,3,2023-05-05,east,yes,4\nd,2,1,2020-01-01,east,no,1\nd,7,2,"
                 "2022-02-02,east,no,5\ne,1,1,2020-06-06,west,no,2\ne,1,4,2024-06-06,west,no,\n",
                 "fuzz")
          .table);
  Study study{.table = kTable, .model = {"y"}};
  for (const ArchivePart& part : partsOf(input)) {
    for (const Field& field : study.roster.fields() + study.model.fields()) {
      if (field.name.flag == part.name) field.set(asUtf8(trim(part.bytes)));
    }
  }
  const Stages stages = prepare(study);
  methodsParagraph(study, stages);
}

void workbook(const std::string& input) {
  writeArchive(scratch().path("fuzz.xlsx"), partsOf(input));
  asLists(scratch().path("fuzz.xlsx"));
  readTable(scratch().path("fuzz.xlsx"));
}

void studyFile(const std::string& input) {
  writeArchive(scratch().path("fuzz.tailwise"), partsOf(input));
  Notes notes;
  Study study = openStudy(scratch().path("fuzz.tailwise"), notes);
  tolerate([&] { historyTable(study); });
  for (const KeptRun& run : study.history.runs) {
    Study restored = study;
    tolerate([&] { restoreSettings(restored, run); });
    if (run.table.text && study.results)
      tolerate([&] { Comparison(run.table.load(run.name, {1}), study.results, study.loci).strongest(3); });
  }
  const Stages stages = prepare(study);
  if (!stages.roster || stages.roster->size() == 0) return;
  const Study updated = updateStudy(study, {.withdrawnIds = {std::string(stages.roster->id(0))}}).study;
  if (updated.selection)
    layOutPlates(*updated.selection, Roster(updated.table, updated.roster), updated.plates, 1);
}

void results(const std::string& input) {
  const Strings files{scratch().write("a.txt", input),
                      scratch().write("b.txt", input.substr(0, input.rfind('\n')))};
  tolerate([&] { metaAnalyse(files, [](std::string_view) {}, {1}); });
  const ResultSet set = ResultSet::load(files[0]);
  for (size_t column = 0; column < set.header.size(); ++column) set.sortedBy(column, false);
  set.lambda();
}

/// PLINK files, a VCF or a BCF, a set file, and the flags for conditions, terms and regions.
void genotypes(const std::string& input) {
  Study study = smallStudy();
  std::map<std::string, std::string> files{
      {"g.bed", ""}, {"g.bim", ""}, {"g.fam", ""}, {"g.vcf", ""}, {"sets", ""}};
  for (const ArchivePart& part : partsOf(input)) {
    if (files.contains(part.name)) files[part.name] = part.bytes;
    for (const Field& field : fieldsOf(Step::Scan, study)) {
      if (field.name.flag == part.name && !field.isFile()) field.set(std::string(trim(part.bytes)));
    }
  }
  for (const auto& [name, bytes] : files) scratch().write(name, bytes);
  study.genotypes.files = {scratch().path(files["g.vcf"].empty() ? "g.bed" : "g.vcf")};
  study.sets.file = scratch().path("sets");
  const Stages stages = prepare(study);
  for (const Step step : {Step::Scan, Step::Sets})
    runAnalysis(step, study, stages, [](std::string_view) {}, {1});
}

/// As a GTF or GFF3, and as each kind of annotation.
void annotation(const std::string& input) {
  tolerate([&] {
    const GeneMap map = readGeneFile(scratch().write("a.gff3", input), {});
    compareBuilds(map, map.contigs, {{"1", 100}}, "a");
    GeneMap::ofRegions(map.regions()).nearest("1", 50);
  });
  for (const char* name : {"a.vcf", "a.pvar", "a.tsv"}) {
    Annotations found;
    found.query.seeksFrequency = true;
    const VariantRule usual("lof or missense and REVEL>=0.5 or SIFT=deleterious", found.query);
    std::optional<VariantRule> own;
    tolerate([&] { own.emplace(input.substr(0, input.find('\n')), found.query); });
    tolerate([&] { readAnnotations(scratch().write(name, input), found, {1}); });
    for (const Annotation& entry : found.entries) {
      usual.failsForLackOfValue(entry);
      if (own) own->holds(entry);
    }
  }
}

/// Reads the first of these files that the input has, as calls and as dosages.
void readAsGenotypes(const std::string& input, const Strings& names) {
  const test::Scratch folder;
  std::string opened;
  for (const ArchivePart& part : partsOf(input)) {
    if (std::ranges::find(names, part.name) == names.end()) continue;
    folder.write(part.name, part.bytes);
    if (opened.empty()) opened = folder.path(part.name);
  }
  if (opened.empty()) return;
  looksLikeCalls(opened, smallStudy().table.get());
  for (const bool readsDosages : {false, true}) {
    tolerate([&] {
      for (const float dosage : test::readWhole(opened, readsDosages, 3).dosages) {
        if (dosage < 0 || dosage > 2) std::abort();
      }
    });
  }
}

/// As the index of a small VCF.
void vcfIndex(const std::string& input) {
  static const std::string kPath = [] {
    PackedFile file(scratch().path("i.vcf.gz"));
    file.write(
        "##fileformat=VCFv4.2\n##FILTER=<ID=PASS,Description=\"All filters "
        "passed\">\n##contig=<ID=1>\n##contig=<ID=2>\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\n");
    file.write("1\t5\t.\tA\tG\t.\t.\t.\n2\t70000\t.\tA\tG\t.\t.\t.\n");
    file.commit();
    return scratch().path("i.vcf.gz");
  }();
  scratch().write("i.vcf.gz.csi", input);
  Notes notes;
  const std::shared_ptr<const VcfIndex> index = VcfIndex::beside(kPath, notes);
  if (!index) return;
  VcfFile file(kPath);
  for (const std::vector<VcfFile::Span>& spans :
       {index->spansOf({{"1", 1, 9}, {"2"}}), std::vector{index->partOf(0, 0.5)}}) {
    file.restrictTo(spans);
    while (file.next(false)) file.progress();
  }
}

void pgen(const std::string& input) { readAsGenotypes(input, {"g.pgen", "g.pvar", "g.pvar.zst", "g.psam"}); }
void bgen(const std::string& input) { readAsGenotypes(input, {"g.bgen", "g.sample"}); }
void plinkText(const std::string& input) { readAsGenotypes(input, {"g.ped", "g.map", "g.raw", "g.bim"}); }
/// Without a cohort, with one, and with the layout that the input names.
void calls(const std::string& input) {
  readAsGenotypes(input, {"g.csv"});
  CallLayout layout;
  std::string path;
  for (const ArchivePart& part : partsOf(input)) {
    if (part.name == "g.csv") path = scratch().write(part.name, part.bytes);
    for (const Field& field : layout.fields()) {
      if (field.name.flag == part.name) tolerate([&] { field.set(std::string(trim(part.bytes))); });
    }
  }
  if (path.empty()) return;
  const SampleTest isSample = [](std::string_view name) {
    return name.size() < 3 && name.find_first_not_of("abcdefgh56789") == std::string::npos && !name.empty();
  };
  tolerate([&] { readCallTable(path, layout, isSample); });
  const CallPreview preview = previewCalls(path, layout, isSample);
  for (size_t column = 0; column < preview.columns.size(); ++column)
    preview.assign(column, CallRole::Calls, layout);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  static const std::map<std::string, void (*)(const std::string&)> kTargets{{"text", textTable},
                                                                            {"recipe", recipe},
                                                                            {"workbook", workbook},
                                                                            {"study", studyFile},
                                                                            {"results", results},
                                                                            {"genotypes", genotypes},
                                                                            {"pgen", pgen},
                                                                            {"bgen", bgen},
                                                                            {"plink-text", plinkText},
                                                                            {"calls", calls},
                                                                            {"annotation", annotation},
                                                                            {"index", vcfIndex}};
  static const auto kTarget = kTargets.at(std::getenv("TAILWISE_FUZZ_TARGET"));
  tolerate([&] { kTarget(std::string(data, data + size)); });
  return 0;
}
