#include "core/quality/quality.h"

#include <algorithm>
#include <cmath>

#include "core/association/robust_scores.h"
#include "core/numerics/summary.h"
#include "core/quality/inbred_duplicates.h"
#include "core/quality/sequencing_checks.h"

namespace tailwise {
namespace {

double median(Vector values) {
  std::erase_if(values, [](double value) { return std::isnan(value); });
  return values.empty() ? kNoValue : quantile(sorted(values), 0.5);
}

/// The design's two groups, or else the halves of the residual.
std::vector<int> tailsOf(const Cohort& cohort, const AnalysedPeople& analysed) {
  std::vector<int> tails;
  for (const Pick& pick : analysed.picks) {
    const bool isLow = pick.group == kLowerGroup || pick.group == kControlGroup;
    tails.push_back(isLow ? -1 : (pick.group == kUpperGroup || pick.group == kCaseGroup ? 1 : 0));
  }
  if (std::ranges::count(tails, -1) > 0 && std::ranges::count(tails, 1) > 0) return tails;
  const Vector residuals = gather(cohort.residuals(), analysed.people);
  const double middle = cohort.outcome ? 0 : median(residuals);
  for (size_t i = 0; i < tails.size(); ++i) tails[i] = residuals[i] > middle ? 1 : -1;
  return tails;
}

/// Where everybody's call rate is low, the variants are at fault. In a small panel, one failed assay says
/// little about the sample.
void flagCallRates(std::vector<PersonCheck>& people, size_t variants) {
  Vector rates;
  for (const PersonCheck& person : people) rates.push_back(person.callRate);
  const double least = std::min(kLeastCallRate, median(rates) - std::max(0.02, 1.5 / real(variants)));
  for (PersonCheck& person : people) {
    if (person.callRate < least) person.problems.push_back(Problem::LowCallRate);
  }
}

/// Returns the components of ancestry that have no outlier.
Indices flagAncestry(std::vector<PersonCheck>& people, const Components& components) {
  constexpr double kMostSds = 6;
  const double limit = kMostSds / std::sqrt(real(people.size()));  // A component has the length 1.
  Indices broad;
  for (const size_t k : components.ancestry) {
    bool hasOutlier = false;
    for (size_t i = 0; i < people.size(); ++i) {
      if (std::abs(components.scores(i, k)) <= limit) continue;
      hasOutlier = true;
      if (!people[i].has(Problem::AncestryOutlier)) people[i].problems.push_back(Problem::AncestryOutlier);
    }
    if (!hasOutlier) broad.push_back(k);
  }
  return broad;
}

/// Populations differ in heterozygosity, so each person is compared with what their ancestry predicts.
void flagHeterozygosity(std::vector<PersonCheck>& people, const CallTally& autosomes,
                        const Matrix& ancestry) {
  constexpr double kMostSds = 4;
  constexpr double kLeastGap = 0.03;
  constexpr double kSdOfMedianGap = 1.4826;
  constexpr double kLeastExpected = 10;
  Vector gaps;
  for (const PersonCheck& person : people) gaps.push_back(person.inbreeding);
  const double centre = median(gaps);
  for (double& gap : gaps) gap = std::isnan(gap) ? 0 : gap - centre;
  Vector capped = gaps;
  for (double& gap : capped) gap = std::clamp(gap, -0.2, 0.2);
  if (ancestry.columns() > 0) addScaled(gaps, -1, multiply(ancestry, crossProduct(ancestry, capped)));
  const double rest = median(gaps);
  Vector sizes;
  for (double& gap : gaps) sizes.push_back(std::abs(gap -= rest));
  const double sd = kSdOfMedianGap * median(sizes);
  for (size_t i = 0; i < people.size(); ++i) {
    const double expected = autosomes.expectedOf(i);
    // Fewer calls give a noisier F.
    const double limit = std::max(kLeastGap, kMostSds * sd * std::sqrt(autosomes.expected / expected));
    if (expected >= kLeastExpected && std::abs(gaps[i]) > limit)
      people[i].problems.push_back(gaps[i] < 0 ? Problem::HighHeterozygosity : Problem::LowHeterozygosity);
  }
}

/// A mixture of samples seems related to everyone.
bool isDoubtful(const RelatedPair& pair, const std::vector<PersonCheck>& people) {
  return pair.kinship < kDuplicateKinship && (people[pair.first].has(Problem::HighHeterozygosity) ||
                                              people[pair.second].has(Problem::HighHeterozygosity));
}

void flagDuplicates(std::vector<PersonCheck>& people, const std::vector<RelatedPair>& pairs) {
  for (const RelatedPair& pair : pairs) {
    if (isDoubtful(pair, people)) continue;
    for (const auto& [own, other] :
         {std::pair(pair.first, pair.second), std::pair(pair.second, pair.first)}) {
      if (people[own].closest != kNoIndex && people[own].kinship >= pair.kinship) continue;
      people[own].closest = other;
      people[own].kinship = pair.kinship;
    }
  }
  for (PersonCheck& person : people) {
    if (person.kinship > kDuplicateKinship) person.problems.push_back(Problem::Duplicate);
  }
}

Notes describePeople(const QualityReport& report) {
  Notes notes;
  notes.inform(describeStructure(*report.structure) + '.');
  for (size_t k = 0; k < kProblemNames.size(); ++k) {
    Strings ids;
    for (const PersonCheck& person : report.people) {
      if (person.has(static_cast<Problem>(k))) ids.push_back(person.id);
    }
    if (!ids.empty())
      notes.warn(say("Flagged for %1: %2 (%3).", translated(kProblemNames[k]), ids.size(), examples(ids)),
                 Concern::naming(ids));
  }
  if (report.flaggedIds().empty()) notes.inform(say("Nobody is flagged."));
  return notes;
}

Notes describeVariants(const VariantCounts& counts) {
  Notes notes;
  notes.inform(say("Variants checked: %1.", counts.all));
  if (counts.poorlyCalled > 0) {
    notes.inform(
        say("Variants called in under %1% of the people: %2. A least call rate skips them (--min-call-rate).",
            100 * kLeastCallRate, counts.poorlyCalled));
  }
  if (counts.outOfEquilibrium > 0) {
    notes.inform(
        say("Variants out of Hardy-Weinberg equilibrium: %1. They stay in, since selection disturbs it near "
            "a true signal.",
            counts.outOfEquilibrium));
  }
  if (counts.missingByTail > 0) {
    notes.warn(
        say("Variants with more missing calls in one tail than in the other: %1. Confirm any hit among them.",
            counts.missingByTail));
  }
  return notes;
}

}  // namespace

Fields QualitySpec::fields() {
  return withRole(
      Role::ChangesResults,
      {columnField(
          {"sex", say("Recorded sex"),
           say("Tells who has one X, and is checked against it. Default: a column named sex or gender.")},
          sex)});
}

bool PersonCheck::has(Problem problem) const {
  return std::ranges::find(problems, problem) != problems.end();
}

Strings QualityReport::flaggedIds() const {
  Strings ids;
  for (const PersonCheck& person : people) {
    if (!person.problems.empty()) ids.push_back(person.id);
  }
  return ids;
}

Table QualityReport::peopleTable() const {
  const Matrix& scores = structure->components.scores;
  const size_t components = std::max<size_t>(2, scores.columns());
  Strings header{"IID", "CALL_RATE", "HETEROZYGOSITY", "F", "GENETIC_SEX"};
  for (size_t k = 1; k <= components; ++k) header.push_back("PC" + std::to_string(k));
  header.insert(header.end(), {"GROUP", "RECORDED_SEX", "X_F", "CLOSEST", "KINSHIP", "FLAG", "SINGLETONS",
                               "TI_TV", "DEPTH"});
  Table table(header);
  for (size_t i = 0; i < people.size(); ++i) {
    const PersonCheck& person = people[i];
    Strings row{person.id, formatNumber(person.callRate), formatNumber(person.heterozygosity),
                formatNumber(person.inbreeding), kSexNames[static_cast<size_t>(person.geneticSex)]};
    for (size_t k = 0; k < components; ++k)
      row.push_back(formatNumber(k < scores.columns() ? scores(i, k) : kNoValue));
    Strings flags;
    for (const Problem problem : person.problems)
      flags.emplace_back(kProblemNames[static_cast<size_t>(problem)]);
    row.insert(
        row.end(),
        {person.group, kSexNames[static_cast<size_t>(person.recordedSex)], formatNumber(person.xInbreeding),
         person.closest == kNoIndex ? "NA" : people[person.closest].id, formatNumber(person.kinship),
         flags.empty() ? "NA" : join(flags, "; "), std::to_string(person.singletons),
         formatNumber(person.transitionRatio), formatNumber(person.depth)});
    table.addRow(row);
  }
  return table;
}

Table QualityReport::pairsTable() const {
  constexpr std::array kRelations{sayLater("duplicate"), sayLater("first degree"), sayLater("second degree"),
                                  sayLater("third degree")};
  Table table({"IID1", "IID2", "KINSHIP", "RELATION"});
  std::vector<RelatedPair> pairs = structure->pairs;
  pairs.insert(pairs.end(), inbredDuplicates.begin(), inbredDuplicates.end());
  std::ranges::stable_sort(pairs, std::greater(), &RelatedPair::kinship);
  for (const RelatedPair& pair : pairs) {
    size_t degree = 0;
    while (degree < 3 && std::ldexp(pair.kinship, static_cast<int>(degree)) <= kDuplicateKinship) ++degree;
    table.addRow({people[pair.first].id, people[pair.second].id, formatNumber(pair.kinship),
                  isDoubtful(pair, people) ? sayLater("doubtful: high heterozygosity") : kRelations[degree]});
  }
  return table;
}

QualityReport checkGenotypes(const Cohort& cohort, const AnalysedPeople& analysed,
                             const GenotypeSource& source, const QualitySpec& spec,
                             const StructureSource& structureSource, size_t components,
                             const LineSink& variantSink, const Work& work) {
  if (!spec.sex.empty()) cohort.roster->table().column(spec.sex);  // A wrong name fails before the long work.
  const std::vector<int> tails = tailsOf(cohort, analysed);
  const GenotypeTallies tallies = checkVariants(source, analysed.rows, tails, variantSink, work.part(0, 0.3));
  QualityReport report{{},
                       structureSource(analysed.rows, {components, true, false, true}, work.part(0.3, 1)),
                       tallies.variants};
  Notes ofSex;
  const std::vector<Sex> genetic = geneticSexes(tallies);
  const std::vector<Sex> recorded = recordedSexes(*cohort.roster, spec.sex, analysed.rows, genetic, ofSex);
  const CallTally& autosomes = tallies.autosomes;
  for (size_t i = 0; i < analysed.size(); ++i) {
    const size_t called = autosomes.variants - autosomes.missing[i];
    const bool hasX = tallies.x.missing[i] < tallies.x.variants;
    report.people.push_back({std::string(cohort.id(analysed.people[i])), analysed.picks[i].group,
                             tallies.callRateOf(i), real(autosomes.heterozygous[i]) / real(called),
                             called > 0 ? autosomes.inbreedingOf(i) : kNoValue,
                             hasX ? tallies.x.inbreedingOf(i) : kNoValue, genetic[i], recorded[i]});
    report.people[i].singletons = tallies.singletons[i];
    if (tallies.transversions[i] > 0)
      report.people[i].transitionRatio = real(tallies.transitions[i]) / real(tallies.transversions[i]);
    report.people[i].depth = tallies.depths[i];
    if (genetic[i] != recorded[i] && genetic[i] != Sex::Unknown && recorded[i] != Sex::Unknown)
      report.people[i].problems.push_back(Problem::WrongSex);
  }
  const Structure& structure = *report.structure;
  flagCallRates(report.people, tallies.variants.all);
  const Indices broad = structure.isTelling ? flagAncestry(report.people, structure.components) : Indices();
  flagHeterozygosity(report.people, autosomes, structure.components.scores.selectColumns(broad));
  const auto ofInbred =
      !structure.isInbred
          ? std::nullopt
          : (structure.markers
                 ? duplicatesAmongInbred(*structure.markers, {work.threads, work.stop})
                 : duplicatesAmongInbred(readMarkers(source, analysed.rows, {work.threads, work.stop}),
                                         {work.threads, work.stop}));
  if (ofInbred) report.inbredDuplicates = *ofInbred;
  flagDuplicates(report.people, ofInbred ? *ofInbred : structure.pairs);
  report.notes = describePeople(report);
  if (!ofInbred && (structure.isInbred || !structure.isTelling))
    report.notes.inform(say("Duplicates could not be checked with so few variants."));
  report.notes.append(ofSex);
  report.notes.append(describeVariants(report.variants));
  report.notes.append(compareSequencing(report.people, tails));
  return report;
}

}  // namespace tailwise
