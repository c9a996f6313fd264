#include "tests/support/exome_studies.h"

#include <algorithm>

#include "core/association/set_reader.h"
#include "core/numerics/summary.h"
#include "core/table/packed_file.h"
#include "core/table/write_table.h"
#include "core/workflow/run.h"

namespace tailwise::test {
namespace {

std::string headOfAnnotatedVcf(const std::string& fields, const Indices& people) {
  std::string text =
      "##fileformat=VCFv4.2\n##INFO=<ID=CSQ,Number=.,Type=String,Description=\"Format: "
      "Allele|Consequence|SYMBOL|" +
      fields + "\">\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT";
  for (const size_t person : people) text.append("\tP").append(std::to_string(person));
  return text + '\n';
}

std::string siteOf(size_t variant, size_t gene, const Strings& fields) {
  return join({"1\t", std::to_string(100 * (variant + 1)), "\tv", std::to_string(variant),
               "\tC\tT\t.\tPASS\tCSQ=T|missense_variant|G", std::to_string(gene), "|", join(fields, "|")},
              "");
}

const char* callOfCopies(double copies) { return copies == 0 ? "\t0/0" : (copies == 1 ? "\t0/1" : "\t1/1"); }

/// It has an SD of 1.
double skewedResidual(RandomStream& random) { return std::exp(0.5 * random.normal()) / 0.6039; }

Study studyOfExtremes(const Vector& trait, const Vector& covariate, size_t selected) {
  Study study = studyOf({{"y", trait}, {"x", covariate}}, {"y", {"x"}});
  study.design = {.kind = DesignKind::ZExtreme, .n = selected};
  study.design.reserves = 0;
  study.test.structure = StructureKind::None;
  study.sets.masks = {Mask::Coding};
  return study;
}

}  // namespace

Study GeneWorld::draw(const Scratch& folder, const std::string& file, RandomStream& random) const {
  std::vector<Vector> genotypes;
  Vector trait(cohort);
  for (const double frequency : frequencies)
    addScaled(trait, 1, genotypes.emplace_back(genotypesOf(cohort, frequency, 0, random)));
  const Vector covariate = normals(cohort, random);
  for (size_t i = 0; i < cohort; ++i) {
    const double counted = model == GeneticModel::Additive
                               ? trait[i]
                               : real(trait[i] >= (model == GeneticModel::Dominant ? 1 : 2));
    trait[i] = effect * counted + 0.5 * covariate[i] + (isSkewed ? skewedResidual(random) : random.normal());
  }
  Study study = studyOfExtremes(trait, covariate, selected);
  study.test.geneticModel = model;
  Indices people;
  for (const Stages stages = prepare(study); const Pick& pick : stages.selection->picks)
    people.push_back(pick.row);
  std::string text = headOfAnnotatedVcf("POP", people);
  for (size_t v = 0; v < genotypes.size(); ++v) {
    text.append(siteOf(v, 1, {formatNumber(frequencies[v])})).append("\tGT");
    for (const size_t person : people) text += callOfCopies(genotypes[v][person]);
    text += '\n';
  }
  study.genotypes.files = {folder.write(file, text)};
  return study;
}

Table testGenes(Study study) {
  const Stages stages = prepare(study);
  std::string lines;
  runAnalysis(Step::Sets, study, stages, [&](std::string_view more) { lines += more; }, {1});
  return fromLines(lines, "genes");
}

NullExome::NullExome(size_t selected, size_t genes, std::uint64_t seed) : selected_(selected) {
  constexpr size_t kVariantsOfGene = 16;
  RandomStream random(seed, selected);
  PackedFile file(folder_.path("exome.vcf"));
  file.write(headOfAnnotatedVcf("gnomADe_AF|CADD_PHRED", allIndices(selected)));
  for (size_t v = 0; v < genes * kVariantsOfGene; ++v) {
    const double frequency = 0.0005 * std::pow(120, random.uniform());
    const Vector genotypes = genotypesOf(selected, frequency, 0, random);
    if (sum(genotypes) == 0) continue;
    std::string line = siteOf(v, v / kVariantsOfGene,
                              {formatNumber(frequency * std::exp(0.5 * random.normal()), 3),
                               formatNumber(1 + 39 * random.uniform(), 3)}) +
                       "\tGT:DP:GQ";
    for (size_t i = 0; i < selected; ++i) {
      const size_t depth = random.below(i < selected / 2 ? 60 : 99);
      line.append(callOfCopies(genotypes[i])).append(":").append(std::to_string(depth)).append(":");
      line +=
          std::to_string(std::min<size_t>(99, 3 * depth + random.below(10) + (genotypes[i] == 1 ? 5 : 0)));
    }
    file.write(line + '\n');
  }
  file.commit();
}

Study NullExome::drawStudy(RandomStream& random) const {
  const size_t people = std::max<size_t>(3000, 10 * selected_);
  const Vector covariate = normals(people, random);
  Vector trait(people);
  for (size_t i = 0; i < people; ++i) trait[i] = 0.5 * covariate[i] + skewedResidual(random);
  // The lower tail gets the first names, the upper tail the next, each in a random order.
  Indices order = sortOrder(fitModel(studyOfExtremes(trait, covariate, selected_)).cohort->model.residuals);
  const auto half = static_cast<std::ptrdiff_t>(selected_ / 2);
  std::rotate(order.begin() + half, order.end() - half, order.end());
  for (size_t k = 0; k < selected_; ++k)
    std::swap(order[k], order[k + random.below(selected_ / 2 - k % (selected_ / 2))]);
  // A quarter then change places, or a gene would have the same carriers in each tail in every study.
  for (size_t k = 0; k < selected_ / 2; ++k) {
    if (random.chance(0.25)) std::swap(order[k], order[k + selected_ / 2]);
  }
  Study study = studyOfExtremes(gather(trait, order), gather(covariate, order), selected_);
  study.genotypes.files = {folder_.path("exome.vcf")};
  return study;
}

std::vector<Vector> NullExome::test(Study study, const std::vector<SetMethod>& methods) {
  const Stages stages = prepare(study);
  Run run(Step::Sets, study, stages);
  const Analysis analysis = run.analysis(Step::Sets, true, {1});
  const std::vector<VariantSet> sets = findSets(study.sets, run.source, run.notes, {1});
  SetReader reader(analysis, run.source, study.sets);
  std::vector<Vector> logPs(methods.size());
  reader.read(sets,
              [&](size_t set, const SetMembers& used) {
                if (used.empty()) return;
                SetTester tester(SetTester::Test::of(analysis), reader.inputOf(sets[set], used));
                for (size_t k = 0; k < methods.size(); ++k) {
                  if (const double logP = tester.logP(methods[k]); !std::isnan(logP))
                    logPs[k].push_back(logP);
                }
              },
              {1});
  return logPs;
}

}  // namespace tailwise::test
