// GWAS-SSF v1.0 (Hayhurst et al. 2022).
#include "core/workflow/gwas_ssf.h"

#include <QCryptographicHash>
#include <QDate>
#include <QFile>
#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "core/annotation/genome_build.h"
#include "core/association/sample_covariates.h"
#include "core/association/scan.h"
#include "core/table/cells.h"
#include "core/table/files.h"
#include "core/workflow/other_trait.h"
#include "core/workflow/run.h"
#include "core/workflow/run_identity.h"

namespace tailwise {
namespace {

constexpr const char* kMissing = "#NA";

/// From 1 to 25; 0 for a contig that has no number there.
int numberOf(const std::string& chromosome, Numbering numbering) {
  const std::string name = physicalChromosome(chromosome, numbering);
  if (name == "x" || name == "y" || name == "mt") return name == "x" ? 23 : (name == "y" ? 24 : 25);
  const double number =
      name.find_first_not_of("0123456789") == std::string::npos ? parseNumber(name).value_or(0) : 0;
  return number <= 22 ? static_cast<int>(number) : 0;
}

bool isBases(std::string_view allele) {
  return !allele.empty() && allele.find_first_not_of("ACGTacgt") == std::string::npos;
}

std::string rsidIn(std::string_view id) {
  for (const std::string_view name : namesIn(id)) {
    if (name.size() > 2 && name.starts_with("rs") &&
        name.find_first_not_of("0123456789", 2) == std::string::npos)
      return std::string(name);
  }
  return kMissing;
}

class SsfTable {
 public:
  SsfTable(const ResultSet& results, bool knowsReference)
      : results_(results), knowsReference_(knowsReference) {
    for (const char* name : {"CHROM", "POS", "REF", "ALT", "BETA", "SE", "ALT_FREQ"}) {
      if (results.columnOf(name) == kNoIndex)
        throw InputError(say("%1 has no column %2, which the GWAS Catalog needs. Export a scan of variants.",
                             results.source, name));
    }
    for (const char* name : {"REF", "ALT", "BETA", "SE", "ALT_FREQ", "P", "LOG10P", "N", "INFO"})
      columns_.push_back(results.columnOf(name));
    const Numbering numbering = results.numbering();
    for (const ResultSet::Chromosome& chromosome : results.chromosomes)
      numbers_.push_back(numberOf(chromosome.name, numbering));
    // Most readers would take a smaller p-value for 0.
    usesLogs_ = !results.ranking.empty() && results.depths[results.ranking[0]] > 300;
  }

  Notes write(const LineSink& sink, const Work& work) {
    Notes notes;
    const Indices rows = sortedRows(notes);
    if (results_.columnOf(kModelHeading) != kNoIndex)
      notes.warn(
          say("These effects are of a dominant or a recessive model, and readers of this format expect "
              "additive ones. Say so in the submission, or export an additive scan."));
    std::string lines =
        join({"chromosome", "base_pair_location", "effect_allele", "other_allele", "beta", "standard_error",
              "effect_allele_frequency", usesLogs_ ? "neg_log_10_p_value" : "p_value", "rsid", "variant_id",
              "ref_allele", "n"},
             "\t") +
        (columns_[kInfo] != kNoIndex ? "\tinfo\n" : "\n");
    for (size_t k = 0; k < rows.size(); ++k) {
      lines += join(cellsOf(rows[k]), "\t") + '\n';
      if (k % 4096 != 4095) continue;
      sink(std::exchange(lines, {}));
      work.report(real(k) / real(rows.size()));
    }
    sink(lines);
    notes.inform(say("Variants written: %1.", rows.size()));
    judgeExtent(rows, notes);
    return notes;
  }

  /// The largest N of a written row.
  size_t people = 0;

 private:
  enum Part { kRef, kAlt, kBeta, kSe, kFrequency, kP, kDepth, kCount, kInfo };
  std::string_view cell(Part part) const { return columns_[part] == kNoIndex ? "" : cells_[columns_[part]]; }

  /// By the rules of the Catalog's validator.
  void judgeExtent(const Indices& rows, Notes& notes) const {
    constexpr size_t kFewestRows = 100'000;
    constexpr int kAutosomes = 22;
    std::set<int> written;
    for (const size_t row : rows) written.insert(numbers_[results_.chromosomeOf[row]]);
    Strings absent;
    for (int number = 1; number <= kAutosomes && written != std::set{kAutosomes + 1}; ++number) {
      if (!written.contains(number)) absent.push_back(std::to_string(number));
    }
    if (rows.size() < kFewestRows)
      notes.warn(
          say("The GWAS Catalog refuses a file with under %1 variants, unless its staff agree to it. Ask "
              "them before you submit.",
              kFewestRows));
    if (!absent.empty())
      notes.warn(
          say("The GWAS Catalog refuses a file that lacks one of the 22 autosomes, unless it has X alone. "
              "This one lacks: %1.",
              examples(absent)));
  }

  /// Null if the format takes the row.
  const char* obstacleOf(size_t row) {
    results_.split(row, cells_);
    if (std::isnan(results_.depths[row]) || !parseNumber(cell(kBeta)) || !parseNumber(cell(kSe)) ||
        !parseNumber(cell(kFrequency)))
      return sayLater("no effect, standard error or frequency");
    if (std::isnan(results_.places[row])) return sayLater("no position");
    if (numbers_[results_.chromosomeOf[row]] == 0) return sayLater("not on chromosome 1 to 22, X, Y or MT");
    return isBases(cell(kRef)) && isBases(cell(kAlt)) ? nullptr
                                                      : sayLater("alleles other than A, C, G and T");
  }

  Indices sortedRows(Notes& notes) {
    Indices rows;
    std::map<std::string, std::pair<size_t, Strings>> refused;
    for (size_t row = 0; row < results_.size(); ++row) {
      if (const char* obstacle = obstacleOf(row)) {
        auto& [count, names] = refused[obstacle];
        if (++count <= 10) names.emplace_back(results_.nameOf(row));
      } else {
        rows.push_back(row);
      }
    }
    for (const auto& [reason, found] : refused)
      notes.warn(say("Variants that the format cannot hold (%1): %2 (%3).", translated(reason), found.first,
                     examples(found.second)));
    if (rows.empty())
      throw InputError(
          say("%1 has no variant for the GWAS Catalog. %2", results_.source, trim(notes.text())));
    std::ranges::stable_sort(rows, {}, [this](size_t row) {
      return std::pair(numbers_[results_.chromosomeOf[row]], results_.positionOf(row));
    });
    return rows;
  }

  Strings cellsOf(size_t row) {
    results_.split(row, cells_);
    const auto text = [this](Part part, const std::string& otherwise = kMissing) {
      return isMissing(cell(part)) ? otherwise : std::string(cell(part));
    };
    const double depth = results_.depths[row];
    Strings cells{std::to_string(numbers_[results_.chromosomeOf[row]]),
                  formatNumber(results_.positionOf(row), 15),
                  upperCase(cell(kAlt)),
                  upperCase(cell(kRef)),
                  text(kBeta),
                  text(kSe),
                  text(kFrequency),
                  usesLogs_ ? text(kDepth, formatNumber(depth, 7)) : text(kP, formatProbability(depth)),
                  rsidIn(results_.nameOf(row))};
    cells.push_back(knowsReference_ ? join({cells[0], cells[1], cells[3], cells[2]}, "_") : kMissing);
    cells.insert(cells.end(), {knowsReference_ ? "OA" : kMissing, text(kCount)});
    // MaCH's r² may pass 1.
    if (const std::optional<double> info = parseNumber(cell(kInfo)); columns_[kInfo] != kNoIndex)
      cells.push_back(info ? formatNumber(std::clamp(*info, 0.0, 1.0)) : kMissing);
    people = std::max(people, nearestCount(std::min(1e12, parseNumber(cell(kCount)).value_or(0))));
    return cells;
  }

  const ResultSet& results_;
  bool knowsReference_;
  bool usesLogs_ = false;
  Indices columns_;
  std::vector<int> numbers_;
  std::vector<std::string_view> cells_;
};

std::string inQuotes(std::string_view text) {
  std::string yaml = "'";
  for (const char letter : printable(asUtf8(text)))
    yaml += letter == '\'' ? "''" : std::string(1, letter == '\n' ? ' ' : letter);
  return yaml + '\'';
}

std::string listOf(const Strings& items) {
  Strings values;
  for (const std::string& item : items) {
    if (!item.empty()) values.push_back(inQuotes(item));
  }
  return '[' + join(values, ", ") + ']';
}

std::string md5Of(const std::string& path) {
  QCryptographicHash hash(QCryptographicHash::Md5);
  hash.addData(&InputFile(path).device());
  return hash.result().toHex().toStdString();
}

/// The lines of the one entry under "samples". Cases are counted only for results that the study made.
Strings describeSample(const Study& study, const Stages& stages, size_t people) {
  Strings lines{"- sample_ancestry_category: " + listOf({study.catalog.ancestry}),
                "  sample_size:" + (people == 0 ? "" : ' ' + std::to_string(people))};
  if (study.recordOfResults() == nullptr || !stages.cohort) return lines;
  const std::shared_ptr<const Cohort> cohort = analysedStages(Step::Scan, study, stages).cohort;
  if (!cohort->outcome) return lines;
  const OutcomeModel& outcome = *cohort->outcome;
  const Indices analysed = Run(Step::Scan, study, stages).analysed().people;
  const auto cases = std::ranges::count_if(analysed, [&](size_t person) { return outcome.isCase(person); });
  lines[1] = "  sample_size: " + std::to_string(analysed.size());
  lines.insert(lines.end(), {"  case_control_study: true", "  case_count: " + std::to_string(cases),
                             "  control_count: " + std::to_string(std::ssize(analysed) - cases)});
  return lines;
}

/// All that the scan was adjusted for. Results from elsewhere do not tell.
Strings covariatesOfScan(const Study& study, const Stages& stages, const Work& work, Notes& notes) {
  Strings covariates = analysedModel(Step::Scan, study).covariates;
  covariates.insert(covariates.end(), study.test.condition.begin(), study.test.condition.end());
  if (study.recordOfResults() == nullptr || !stages.cohort) return covariates;
  try {
    if (!study.test.sampleCovariatesFile.empty())
      std::ranges::copy(SampleCovariates::namesIn(study.test.sampleCovariatesFile),
                        std::back_inserter(covariates));
    Run run(Step::Scan, study, stages);
    const Analysis analysis = run.analysis(Step::Scan, true, {work.threads, work.stop});
    if (analysis.adjustsForBatches) covariates.emplace_back("batch");
    for (size_t k = 1; k <= analysis.components; ++k)
      covariates.push_back("principal component " + std::to_string(k));
  } catch (const InputError& error) {
    notes.warn(say("The list of covariates in the metadata may lack principal components. %1", error.what()));
  }
  return covariates;
}

}  // namespace

std::string metadataPathOf(const std::string& path) {
  return isStandardOutput(path) || isSpecialFile(path) ? "" : path + "-meta.yaml";
}

Notes exportGwasSsf(const Study& study, const Stages& stages, const std::string& path, const Work& work) {
  if (hasExtension(path, ".csv") || hasExtension(path, ".csv.gz") || hasExtension(path, ".xlsx"))
    throw UsageError(
        say("The GWAS Catalog takes tab-separated text. End the name %1 in .tsv or .tsv.gz.", path));
  const std::string metadata = metadataPathOf(path);
  requireDistinct({path, metadata}, study.inputFiles());
  const bool isOwn = study.recordOfResults() != nullptr;
  if (const RunChanges changes = isOwn && stages.selection ? changesOfResults(study, stages) : RunChanges();
      changes.people || changes.settings)
    throw InputError(
        say("The study has changed since these results were made, so the metadata would describe them "
            "wrongly. Go back to their settings, or run the analysis again."));
  const std::vector<Contig> contigs = declaredContigs(study.genotypes);
  SsfTable table(*study.results, isOwn && knowsReference(study.genotypes));
  const std::unique_ptr<TableWriter> writer = TableWriter::open(path);
  Notes notes = table.write(writer->sink(), work);
  const Strings sample = describeSample(study, stages, table.people);
  writer->commit();
  if (!study.genotypes.mayBeHuman() || study.results->numbering() != Numbering::Human)
    notes.warn(say("The GWAS Catalog takes studies of humans only."));
  if (table.people == 0)
    notes.warn(
        say("%1 has no column N, and the GWAS Catalog needs the sample size. Add the column, or fill in "
            "sample_size in the metadata.",
            study.results->source));
  if (metadata.empty()) return notes;

  CatalogSpec known = study.catalog;
  if (known.build.empty()) known.build = buildOf(contigs);
  const ModelSpec model = analysedModel(Step::Scan, study);
  const Strings covariates = covariatesOfScan(study, stages, work, notes);
  const std::string trait =
      (study.roster.visits == VisitRule::Slope ? "rate of change in " : "") + model.phenotype +
      (study.test.interaction.empty() ? "" : " x " + study.test.interaction + " interaction");
  const Strings lines{
      "data_file_name: " + inQuotes(fileName(path)),
      "file_type: GWAS-SSF v1.0",
      "data_file_md5sum: " + inQuotes(md5Of(path)),
      "date_metadata_last_modified: " + QDate::currentDate().toString(Qt::ISODate).toStdString(),
      "trait_description: " + listOf({trait}),
      "genome_assembly: " + inQuotes(known.build),
      "coordinate_system: 1-based",
      "genotyping_technology: " + listOf({known.technology}),
      "analysis_software: " + inQuotes(isOwn ? "Tailwise " + study.record->version : ""),
      "adjusted_covariates: " + listOf(covariates),
      "is_harmonised: false",
      "is_sorted: true",
      "samples:",
      join(sample, "\n")};
  writeFile(metadata, join(lines, "\n") + '\n');
  Strings open;
  for (const Field& field : known.fields()) {
    if (field.get().empty()) open.push_back(say("%1 (--%2)", field.name.label, field.name.flag));
  }
  notes.inform(say("The metadata are in %1.", metadata));
  if (!open.empty()) notes.warn(say("The GWAS Catalog also asks for: %1.", join(open, ", ")));
  return notes;
}

}  // namespace tailwise
