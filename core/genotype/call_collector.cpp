#include "core/genotype/call_collector.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "core/genotype/written_call.h"
#include "core/table/cells.h"
#include "core/table/errors.h"
#include "core/table/files.h"
#include "core/table/limits.h"

namespace tailwise {
namespace {

using Kind = WrittenCall::Kind;

/// REF, and then each ALT: by falling frequency, but with a VCF's 0 first.
Strings orderedAlleles(const std::vector<WrittenCall>& meanings, const Indices& uses) {
  std::map<std::string, size_t> counts;
  for (size_t k = 0; k < meanings.size(); ++k) {
    if (meanings[k].kind != Kind::Alleles || uses[k] == 0) continue;
    for (const std::string& allele : meanings[k].alleles) counts[allele] += uses[k];
  }
  if (counts.contains("0")) counts["0"] = kNoIndex;
  Strings alleles;
  for (const auto& count : counts) alleles.push_back(count.first);
  std::ranges::stable_sort(alleles, std::greater<>(),
                           [&](const std::string& allele) { return counts[allele]; });
  alleles.resize(std::max<size_t>(2, alleles.size()), ".");
  return alleles;
}

/// A quoted cell may hold what would break a line of results.
std::string oneLine(std::string_view text) {
  std::string line(text);
  std::ranges::replace_if(
      line, [](char each) { return each == '\t' || each == '\n' || each == '\r'; }, ' ');
  return line;
}

/// The numbers of a column, under the decimal mark that reads more of them. Nothing for a cell that is none.
std::vector<std::optional<double>> numbersUnderOneMark(const std::vector<std::string_view>& cells) {
  std::array<std::vector<std::optional<double>>, 2> readings;
  for (const std::string_view cell : cells) {
    readings[0].push_back(readNumber(cell, DecimalMark::Point));
    readings[1].push_back(readNumber(cell, DecimalMark::Comma));
  }
  const auto countRead = [](const auto& own) {
    return std::ranges::count_if(own, &std::optional<double>::has_value);
  };
  return std::move(readings[countRead(readings[1]) > countRead(readings[0]) ? 1 : 0]);
}

}  // namespace

size_t CallCollector::sample(std::string_view family, std::string_view id) {
  const auto [found, isNew] =
      sampleOf_.try_emplace((std::string(family) += '\t').append(id), samples_.ids.size());
  if (isNew) {
    samples_.ids.emplace_back(id);
    samples_.familyIds.emplace_back(family);
  }
  return found->second;
}

size_t CallCollector::assay(std::string_view name, std::string_view chromosome, std::string_view position) {
  auto found = assayOf_.try_emplace(std::string(name), assays_.size());
  if (const size_t known = found.first->second; !found.second && !position.empty() &&
                                                !assays_[known].position.empty() &&
                                                assays_[known].position != position)
    found = assayOf_.try_emplace(((std::string(name) += '\t').append(chromosome) += '\t').append(position),
                                 assays_.size());
  if (!found.second) return found.first->second;
  Assay& own = assays_.emplace_back(Assay{variantNamed(oneLine(name))});
  if (!isMissing(chromosome)) {
    own.variant.chromosome = oneLine(chromosome);
    own.variant.position = 0;
    own.position = position;
  }
  return found.first->second;
}

void CallCollector::nameAlleles(size_t assay, std::string_view reference, std::string_view alternate) {
  if (isMissing(reference) || isMissing(alternate)) return;
  assays_[assay].variant.reference = oneLine(reference);
  assays_[assay].variant.alternate = oneLine(alternate);
}

void CallCollector::add(size_t sample, size_t assay, std::string_view call, size_t line) {
  constexpr size_t kMostSpellings = 100;
  Assay& own = assays_[assay];
  const auto spelling = static_cast<size_t>(std::ranges::find(own.spellings, call) - own.spellings.begin());
  if (spelling == own.spellings.size()) {
    own.spellings.emplace_back(call);
    own.lines.push_back(line);
    if (spelling == kMostSpellings || meaningOf(own.spellings.back()).kind == Kind::Unreadable)
      refuse(own, spelling);
  }
  if (assays_.size() * samples_.ids.size() > limits::kCells) throw errors::tableTooLarge(source_, line);
  if (sample >= own.firstCalls.size()) own.firstCalls.resize(samples_.ids.size(), kNoCall);
  if (own.firstCalls[sample] == kNoCall) {
    own.firstCalls[sample] = static_cast<std::uint8_t>(spelling);
  } else {
    own.furtherCalls.emplace_back(sample, spelling);
  }
}

const WrittenCall& CallCollector::meaningOf(const std::string& spelling) {
  const auto [found, isNew] = meanings_.try_emplace(spelling);
  if (isNew) found->second = WrittenCall::parse(spelling);
  return found->second;
}

void CallCollector::refuse(const Assay& assay, size_t spelling) const {
  throw InputError(say(
      "%1, line %2: \"%3\" is not a call of %4. Write all its calls as C/T or CT, or all as 0, 1 or 2, and "
      "leave a failed one empty.",
      source_, assay.lines[spelling], assay.spellings[spelling], assay.variant.id));
}

// Returns each sample's place among those that are kept.
Indices CallCollector::setControlsAside(StoredGenotypes& stored) const {
  // A study's own IDs may be NTC001, NTC002 and so on.
  const bool areIds = 2 * std::ranges::count_if(samples_.ids, namesControl) > std::ssize(samples_.ids);
  const bool hasFamilies = std::ranges::none_of(samples_.familyIds, &std::string::empty);
  Indices placeOf;
  for (size_t k = 0; k < samples_.ids.size(); ++k) {
    const bool isControl = samples_.ids[k].empty() || (!areIds && namesControl(samples_.ids[k]));
    placeOf.push_back(isControl ? kNoIndex : stored.samples.ids.size());
    if (isControl) continue;
    stored.samples.ids.push_back(samples_.ids[k]);
    if (hasFamilies) stored.samples.familyIds.push_back(samples_.familyIds[k]);
  }
  stored.values.resize(stored.samples.ids.size());
  return placeOf;
}

void CallCollector::placeVariants(Notes& notes) {
  constexpr double kBasesInCentimorgan = 1e6;
  std::vector<std::string_view> cells;
  for (const Assay& assay : assays_)
    cells.push_back(isMissing(assay.position) || isAmong(assay.position, "- --- ?") ? std::string_view()
                                                                                    : assay.position);
  const std::vector<std::optional<double>> numbers = numbersUnderOneMark(cells);
  const bool hasFractions =
      std::ranges::any_of(numbers, [](std::optional<double> own) { return own && *own != std::floor(*own); });
  const bool isMap = positionUnit_ == kBasesInCentimorgan || (positionUnit_ == 1 && hasFractions);
  Strings unread;
  for (size_t k = 0; k < cells.size(); ++k) {
    if (!numbers[k] && !cells[k].empty()) unread.push_back(say("%1: %2", assays_[k].variant.id, cells[k]));
    if (numbers[k])
      assays_[k].variant.position = std::llround(std::clamp(
          isMap ? std::max(1.0, *numbers[k] * kBasesInCentimorgan) : *numbers[k] * positionUnit_, 0.0, 1e15));
  }
  if (isMap && std::ranges::any_of(numbers, &std::optional<double>::has_value))
    notes.inform(say(
        "The positions in %1 are taken as centimorgans or megabases, and are given in millionths of those.",
        fileName(source_)));
  if (!unread.empty())
    notes.warn(say("Variants whose position cannot be read, and which therefore have none: %1 (%2).",
                   unread.size(), examples(unread)));
}

Indices CallCollector::mergeReplicates(const Assay& assay, const std::vector<WrittenCall>& meanings,
                                       const Indices& placeOf, size_t samples) {
  constexpr size_t kDisputed = kNoIndex - 1;
  Indices calls(samples, kNoIndex);
  std::vector<char> isRepeated(assay.furtherCalls.empty() ? 0 : samples);
  const auto merge = [&](size_t sample, size_t spelling) {
    const WrittenCall& call = meanings[spelling];
    if (call.kind == Kind::Unreadable) refuse(assay, spelling);
    const bool isCalled = call.kind == Kind::Copies || call.kind == Kind::Alleles;
    const bool isControl = placeOf[sample] == kNoIndex || call.kind == Kind::Control;
    const auto named = [&] { return samples_.ids[sample] + ' ' + assay.variant.id; };
    controlWells_ += isControl ? 1 : 0;
    if (isControl && isCalled) calledControls_.push_back(named());
    if (isControl || !isCalled) return;
    size_t& kept = calls[placeOf[sample]];
    replicates_ += kept != kNoIndex ? 1 : 0;
    if (kept != kNoIndex && std::exchange(isRepeated[placeOf[sample]], 1) == 0) ++repeatedCalls_;
    if (kept == kNoIndex) kept = spelling;
    if (kept == spelling || kept == kDisputed ||
        (meanings[kept].copies == call.copies && meanings[kept].alleles == call.alleles))
      return;
    kept = kDisputed;
    disagreements_.push_back(named());
    disputedSamples_.push_back(samples_.ids[sample]);
  };
  for (size_t sample = 0; sample < assay.firstCalls.size(); ++sample) {
    if (assay.firstCalls[sample] != kNoCall) merge(sample, assay.firstCalls[sample]);
  }
  for (const auto& [sample, spelling] : assay.furtherCalls) merge(sample, spelling);
  for (size_t& call : calls) call = std::min(call, meanings.size());
  return calls;
}

void CallCollector::addVariants(const Assay& assay, const Indices& placeOf, StoredGenotypes& stored) {
  std::vector<WrittenCall> meanings;
  for (const std::string& spelling : assay.spellings) meanings.push_back(meaningOf(spelling));
  settleCalls(meanings, areDashesDeletions_);
  const Indices calls = mergeReplicates(assay, meanings, placeOf, stored.values.size());
  Indices uses(meanings.size() + 1);
  for (const size_t call : calls) ++uses[call];
  called_ += calls.size() - uses.back();
  const Strings alleles = orderedAlleles(meanings, uses);
  const bool hasCopies = alleles[0] == "." && uses.back() < calls.size();
  withCopies_ += hasCopies || alleles[0] == "0" ? 1 : 0;
  withAlleles_ += alleles[0] != "." && alleles[0] != "0" ? 1 : 0;
  if (alleles.size() > 2) manyAlleles_.push_back(assay.variant.id);
  for (size_t k = 1; k < alleles.size(); ++k) {
    Variant& variant = stored.variants.emplace_back(assay.variant);
    if (!hasCopies) std::tie(variant.reference, variant.alternate) = std::tie(alleles[0], alleles[k]);
    Vector copies;
    for (const WrittenCall& call : meanings)
      copies.push_back(call.copies + real(std::ranges::count(call.alleles, alleles[k])));
    copies.push_back(kNoValue);
    for (size_t i = 0; i < calls.size(); ++i) stored.values[i].append(copies[calls[i]]);
  }
}

StoredGenotypes CallCollector::finish() {
  constexpr size_t kManyDisagreements = 10;
  StoredGenotypes stored;
  Notes& notes = stored.notes;
  const Indices placeOf = setControlsAside(stored);
  Notes ofPlaces;
  placeVariants(ofPlaces);
  for (const Assay& assay : assays_) addVariants(assay, placeOf, stored);
  if (disagreements_.size() >= kManyDisagreements && 10 * disagreements_.size() > repeatedCalls_) {
    throw InputError(
        say("In %1, %2 of the %3 repeated calls disagree (%4), so they are hardly replicates. Check which "
            "columns name the samples and the variants (--calls-sample, --calls-variant).",
            source_, disagreements_.size(), repeatedCalls_, examples(disagreements_)),
        Concern::naming(disputedSamples_));
  }
  notes.inform(say(
      "%1 has calls of %2 assays in %3 samples, with a call rate of %4%.", fileName(source_), assays_.size(),
      stored.values.size(),
      std::round(1000 * real(called_) / real(std::max<size_t>(1, assays_.size() * stored.values.size()))) /
          10));
  if (withAlleles_ > 0)
    notes.inform(
        say("Assays of %1 that name their alleles, but not which is REF: %2. Effects are those of the rarer "
            "allele.",
            fileName(source_), withAlleles_));
  if (withCopies_ > 0)
    notes.inform(say("Assays of %1 that count copies: %2. Effects are those of the allele that is counted.",
                     fileName(source_), withCopies_));
  notes.append(ofPlaces);
  if (controlWells_ > 0)
    notes.inform(say("Calls of no-template controls and unnamed wells were skipped: %1.", controlWells_));
  if (!calledControls_.empty())
    notes.warn(
        say("No-template controls or unnamed wells that have a genotype: %1 (%2). Ask the lab about "
            "contamination.",
            calledControls_.size(), examples(calledControls_)));
  if (replicates_ > 0) notes.inform(say("Replicate calls were merged: %1.", replicates_));
  if (!disagreements_.empty())
    notes.warn(say("Replicates that disagree count as missing: %1 (%2).", disagreements_.size(),
                   examples(disagreements_)),
               Concern::naming(disputedSamples_));
  if (!manyAlleles_.empty())
    notes.warn(
        say("Assays with more than two alleles get a row for each rarer one: %1 (%2). Check that all their "
            "calls are from one strand.",
            manyAlleles_.size(), examples(manyAlleles_)));
  return stored;
}

}  // namespace tailwise
