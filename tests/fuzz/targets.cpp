// One libFuzzer target for each parser written here, chosen by TAILWISE_FUZZ_TARGET. Bad input may only end
// in an InputError.

#include <cstdlib>
#include <map>

#include "core/design/plan.h"
#include "core/study/study_file.h"
#include "core/table/archive.h"
#include "core/table/cells.h"
#include "core/table/files.h"
#include "core/workflow/analyses.h"
#include "core/workflow/steps.h"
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

void textTable(const std::string& input) {
  const Table table = parseTable(input, "fuzz").table;
  for (const Column& column : table.columns) tolerate([&] { readNumbers(table, column); });
  if (toLines(fromLines(toLines(table), "fuzz")) != toLines(table)) std::abort();
  tolerate([&] { readPlan(table); });
}

void workbook(const std::string& input) {
  writeArchive(scratch().path("fuzz.xlsx"), partsOf(input));
  readTable(scratch().path("fuzz.xlsx"));
}

void studyFile(const std::string& input) {
  writeArchive(scratch().path("fuzz.tailwise"), partsOf(input));
  Notes notes;
  Study study = loadStudy(scratch().path("fuzz.tailwise"), notes);
  prepare(study);
}

void results(const std::string& input) {
  const ResultSet set(input, "fuzz");
  for (size_t column = 0; column < set.header.size(); ++column) set.sortedBy(column, false);
  set.lambda();
}

/// PLINK files, a set file, and the flags for conditions, terms and regions.
void genotypes(const std::string& input) {
  static const Study kStudy = test::simulatedStudy(24, 2, 20);
  Study study = kStudy;
  std::map<std::string, std::string> files{{"g.bed", ""}, {"g.bim", ""}, {"g.fam", ""}, {"sets", ""}};
  for (const ArchivePart& part : partsOf(input)) {
    if (files.contains(part.name)) files[part.name] = part.bytes;
    for (const Field& field : fieldsOf(Step::Scan, study)) {
      if (field.name.flag == part.name && !field.isFile()) field.set(std::string(trim(part.bytes)));
    }
  }
  for (const auto& [name, bytes] : files) scratch().write(name, bytes);
  study.genotypes.files = {scratch().path("g.bed")};
  study.sets.file = scratch().path("sets");
  const Stages stages = prepare(study);
  for (const Step step : {Step::Scan, Step::Sets})
    runAnalysis(step, study, stages, [](std::string_view) {}, {1});
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  static const std::map<std::string, void (*)(const std::string&)> kTargets{{"text", textTable},
                                                                            {"workbook", workbook},
                                                                            {"study", studyFile},
                                                                            {"results", results},
                                                                            {"genotypes", genotypes}};
  static const auto kTarget = kTargets.at(std::getenv("TAILWISE_FUZZ_TARGET"));
  tolerate([&] { kTarget(std::string(data, data + size)); });
  return 0;
}
