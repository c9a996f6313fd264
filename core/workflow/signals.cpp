#include "core/workflow/signals.h"

#include <algorithm>
#include <cmath>

#include "core/annotation/genome_build.h"
#include "core/association/mask_sets.h"
#include "core/association/set_file.h"
#include "core/association/set_scan.h"
#include "core/base/rounding.h"
#include "core/numerics/distributions.h"
#include "core/results/places.h"
#include "core/table/errors.h"
#include "core/table/files.h"
#include "core/workflow/other_trait.h"
#include "core/workflow/run.h"
#include "core/workflow/run_record.h"

namespace tailwise {
namespace {

/// Each set from its first variant to its last, unless it is too wide for a gene, as a pathway is.
GeneMap spansOfMembers(const Table& members, const ResultSet& results, const Work& work) {
  std::unordered_multimap<std::string_view, std::string_view> setsOfId;
  const Column& sets = members.column("SET");
  const Column& ids = members.column("ID");
  for (size_t row = 0; row < members.rowCount(); ++row) setsOfId.emplace(ids[row], sets[row]);
  std::map<std::string_view, Gene> spans;
  for (size_t row = 0; row < results.size(); ++row) {
    if (row % 65536 == 0) work.check();
    if (std::isnan(results.places[row])) continue;
    const std::string& chromosome = results.chromosomes[results.chromosomeOf[row]].name;
    const auto position = static_cast<std::int64_t>(results.positionOf(row));
    for (auto [entry, end] = setsOfId.equal_range(results.nameOf(row)); entry != end; ++entry) {
      Gene& gene =
          spans.try_emplace(entry->second, Gene{std::string(entry->second), chromosome, position, position})
              .first->second;
      gene.start = std::min(gene.start, position);
      gene.end = std::max(gene.end, gene.chromosome == chromosome ? position : gene.start + kWidestGene + 1);
    }
  }
  std::vector<Gene> genes;
  for (auto& entry : spans) {
    if (entry.second.end - entry.second.start <= kWidestGene) genes.push_back(std::move(entry.second));
  }
  return {std::move(genes), members.source};
}

bool hasGenotypes(const Study& study, const Stages& stages) {
  return stages.cohort && stages.selection && !study.genotypes.files.empty();
}

/// Reads only around the place that the results give the set, if the files have an index. Nothing unless that
/// finds as many variants as the results have.
std::optional<SetDetail> detailNearby(const Study& study, Run& run, const Analysis& analysis,
                                      const std::string& name, const std::string& mask, const Work& work) {
  if (!run.source.hasIndex() || !study.results || !study.results->holdsSets() ||
      !study.genotypes.region.empty() || !study.sets.pathways().empty())
    return std::nullopt;
  const ResultSet& results = *study.results;
  Indices rows = allIndices(results.size());
  std::erase_if(rows, [&](size_t row) {
    return results.nameOf(row) != name ||
           (!mask.empty() && results.cell(row, results.columnOf("MASK")) != mask);
  });
  const std::vector<Region> places = placesOf(results, rows);
  if (places.empty()) return std::nullopt;
  GenotypeSpec spec = run.source.spec();
  const auto position = static_cast<std::int64_t>(places[0].from);
  spec.region = places[0].chromosome + ':' +
                std::to_string(std::max<std::int64_t>(0, position - kWidestGene)) + '-' +
                std::to_string(position + kWidestGene);
  try {
    const GenotypeSource source(spec, *run.cohort.roster);
    SetDetail detail = detailMaskedSet(analysis, source, study.sets, name, mask, work);
    const auto isAlike = [&](size_t row) {
      return results.cell(row, results.columnOf("VARIANTS")) == std::to_string(detail.variants.rowCount()) &&
             std::abs(results.depths[row] - minusLog10(detail.logP)) < 1e-3;
    };
    if (std::ranges::none_of(rows, isAlike)) return std::nullopt;
    run.notes.append(source.findings());
    return detail;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

size_t peopleWithTwo(const SetDetail& set) {
  std::map<size_t, double> alleles;
  for (const SetDetail::Carrier& carrier : set.carriers) alleles[carrier.person] += carrier.copies;
  return static_cast<size_t>(
      std::ranges::count_if(alleles, [](const auto& entry) { return entry.second > 1.5; }));
}

std::string summaryOf(const SetDetail& set) {
  const auto shown = [](double logP) {
    return std::exp(logP) > 1e-300 ? say("%1", inDigits(std::exp(logP), 2))
                                   : formatProbability(std::floor(minusLog10(logP)));
  };
  if (std::isnan(set.logP)) return {};
  if (set.keyVariant.empty()) return say("P is %1, and rests on one variant.", shown(set.logP));
  return say("P is %1. It rests most on %2, without which it is %3.", shown(set.logP), set.keyVariant,
             shown(set.logPWithout));
}

}  // namespace

std::shared_ptr<const GeneMap> geneMapOf(const Study& study, const Work& work) {
  const bool isChosen = !study.loci.genesFile.empty();
  const std::string& path = isChosen ? study.loci.genesFile : study.sets.file;
  if (!isChosen && (!isRegularFile(path) || path == study.sets.pathways())) return nullptr;
  try {
    // A study may name any file, and a pipe could keep the reader waiting for ever.
    if (isSpecialFile(path)) throw errors::notATable(path);
    if (isGeneFile(path)) return std::make_shared<const GeneMap>(readGeneFile(path, work));
    const Table sets = readSetFile(path);
    if (sets.find("START") != nullptr) return std::make_shared<const GeneMap>(GeneMap::ofRegions(sets));
    GeneMap spans = spansOfMembers(sets, *study.results, work);
    return spans.genes().empty() ? nullptr : std::make_shared<const GeneMap>(std::move(spans));
  } catch (const InputError&) {
    if (isChosen) throw;
    return nullptr;  // A test of the sets reports it.
  }
}

Notes checkGenes(const Study& study, const GeneMap& genes) {
  // The sets of a candidate study need not cover the genome.
  if (!isGeneFile(genes.source)) return {};
  std::vector<Contig> reached;
  for (const ResultSet::Chromosome& chromosome : study.results->chromosomes)
    reached.push_back({chromosome.name, static_cast<std::int64_t>(chromosome.length)});
  return compareBuilds(genes, declaredContigs(study.genotypes), reached,
                       study.genotypes.files.empty() ? study.results->source : study.genotypes.files[0]);
}

Loci lociOf(const Study& study, const Stages& stages, const GeneMap* genes, const Work& work) {
  if (!hasGenotypes(study, stages)) return findLoci(*study.results, study.loci, nullptr, {}, genes, work);
  Run run(Step::Scan, study, stages);
  const AnalysedPeople analysed = run.analysed();
  const Panel panel{run.source, analysed.rows};
  return findLoci(*study.results, study.loci, &panel, groupsOfAnalysed(run.cohort, analysed), genes, work);
}

void measureLinkage(const Study& study, const Stages& stages, std::span<Neighbourhood> neighbourhoods,
                    const Work& work) {
  if (!hasGenotypes(study, stages) || neighbourhoods.empty() || study.results->holdsSets()) return;
  Run run(Step::Scan, study, stages);
  measureLinkage(*study.results, {run.source, run.analysed().rows}, neighbourhoods, work);
}

bool hasLogRatios(const Study& study, const Stages& stages) {
  // The study's choice of the trait may have changed since.
  const KeptRun* run = study.shownRun();
  if (!stages.cohort || study.recordOfResults() == nullptr || stepOfResults(study) == Step::Exact)
    return false;
  if (!analysedStages(stepOfResults(study), run != nullptr ? withTraitOf(*run, study) : study, stages)
           .cohort->outcome)
    return false;
  return descriptorOf(resolvedTest(*stages.cohort, *stages.selection, study.test)).isRobust;
}

GeneDetail describeGene(const Study& study, const Stages& stages, const std::string& name,
                        std::optional<Mask> mask, const Work& work) {
  return describeMaskedGene(study, stages, name, mask ? kMaskNames[static_cast<size_t>(*mask)] : "", work);
}

GeneDetail describeMaskedGene(const Study& study, const Stages& stages, const std::string& name,
                              const std::string& mask, const Work& work) {
  Run run(Step::Sets, study, stages);
  const Cohort& cohort = run.cohort;
  const Analysis analysis = run.analysis(Step::Sets, true, work.part(0, 0.3));
  std::optional<SetDetail> nearby = detailNearby(study, run, analysis, name, mask, work.part(0.3, 1));
  SetDetail set = nearby ? std::move(*nearby)
                         : detailMaskedSet(analysis, run.source, study.sets, name, mask, work.part(0.3, 1));
  GeneDetail detail{std::move(set.variants),
                    Table({"IID", "GROUP", "PHENOTYPE", "RESIDUAL", "SET", "ID", "CHROM", "POS", "REF", "ALT",
                           "ALLELE", "COPIES"}),
                    analysis.analysed.people,
                    {},
                    {set.burden.beta, set.burden.se, set.burden.low, set.burden.high},
                    summaryOf(set)};
  detail.notes = run.notes;
  detail.notes.append(run.source.findings());
  if (analysis.geneticModel == GeneticModel::Recessive)
    detail.summary.insert(0, say("Carriers who have two alleles: %1.", peopleWithTwo(set)) + ' ');
  for (const SetDetail::Carrier& carrier : set.carriers) {
    const size_t person = analysis.analysed.people[carrier.person];
    const Variant& variant = carrier.variant;
    const bool isHaploid = variant.haploids && (*variant.haploids)[carrier.person] != 0;
    detail.carriers.addRow({std::string(cohort.id(person)), analysis.analysed.picks[carrier.person].group,
                            formatNumber(cohort.trait[person]), formatNumber(cohort.residuals()[person]),
                            name, variant.id, variant.chromosome, std::to_string(variant.position),
                            variant.reference, variant.alternate, carrier.allele,
                            formatNumber(carrier.copies / (isHaploid ? 2 : 1), 4)});
    detail.carrying.push_back(person);
  }
  std::ranges::sort(detail.carrying);
  detail.carrying.erase(std::unique(detail.carrying.begin(), detail.carrying.end()), detail.carrying.end());
  return detail;
}

std::optional<Mask> maskOf(const ResultSet& results, size_t row) {
  return maskNamed(results.cell(row, results.columnOf("MASK")));
}

}  // namespace tailwise
