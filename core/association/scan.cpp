#include "core/association/scan.h"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <map>
#include <mutex>
#include <numeric>
#include <sstream>

#include "core/association/effect_model.h"
#include "core/association/finished_files.h"
#include "core/numerics/distributions.h"

namespace tailwise {
namespace {

/// With fewer copies of the minor allele, no asymptotic test holds its level (Sondhi and Rice 2018).
constexpr double kFewCopies = 20;

/// Counts that do not grow with the number of variants.
class Tally {
 public:
  /// `pValues` are those of the common variants among the `tested`.
  void add(size_t filtered, const Strings& reasons, size_t tested, const Vector& pValues, size_t doubtful) {
    const std::lock_guard lock(mutex_);
    filtered_ += filtered;
    doubtful_ += doubtful;
    tested_ += tested;
    common_ += pValues.size();
    for (const std::string& reason : reasons) ++untested_[reason];
    for (const double p : pValues) ++histogram_[std::min(kBins - 1, static_cast<size_t>(p * kBins))];
  }

  Notes notes(const GenotypeSpec& spec, const Analysis& analysis) const {
    if (tested_ + filtered_ + untested_.size() == 0 && !spec.chunk) {
      throw InputError(
          spec.region.empty()
              ? say("%1 holds no variants. Choose another file.", spec.files[0])
              : say("No variant lies in the region %1. Check the chromosome's name and the positions.",
                    spec.region));
    }
    Notes notes;
    notes.inform(say("Variants tested: %1.", tested_));
    if (untested_.contains(kNeedsSex))
      notes.warn(
          say("X was not tested. Add the sex to the covariates (--covariates), or take the additive model."));
    if (filtered_ > 0) notes.inform(say("Variants skipped by the filters: %1.", filtered_));
    for (const auto& [reason, count] : untested_)
      notes.inform(say("Variants without a result (%1): %2.", translated(reason), count));
    if (doubtful_ > 0) {
      notes.warn(
          say("Variants with fewer than %1 copies of the minor allele: %2. Their asymptotic p-values are "
              "doubtful. Use the robust test (--test robust), the exact AU likelihood-ratio test (tailwise "
              "exact) or a gene-level test (tailwise sets).",
              kFewCopies, doubtful_),
          Concern::curedBy("test", nameOf(TestKind::Robust)));
    }
    if (common_ >= kFewestForLambda) {
      notes.append(judgeInflation(lambda(), common_, analysis));
    } else if (tested_ >= kFewestForLambda) {
      notes.append(judgeInflation(kNoValue, 0));
    }
    return notes;
  }

  std::string saveWith(const Findings& findings, const GenotypeSource& source) const {
    std::ostringstream stream;
    stream.imbue(std::locale::classic());
    stream << filtered_ << ' ' << doubtful_ << ' ' << tested_ << ' ' << source.hasSettledSexes() << ' '
           << untested_.size() << '\n';
    for (const auto& [reason, count] : untested_) stream << std::quoted(reason) << ' ' << count << '\n';
    for (const size_t count : histogram_) stream << count << ' ';
    findings.save(stream);
    return stream.str();
  }

  void restore(const std::string& text, Findings& findings, const GenotypeSource& source, const Work& work) {
    std::istringstream stream(text);
    stream.imbue(std::locale::classic());
    size_t reasons = 0;
    bool hasMetX = false;
    stream >> filtered_ >> doubtful_ >> tested_ >> hasMetX >> reasons;
    if (hasMetX) source.settleSexes(work);
    for (std::string reason; reasons-- > 0 && stream >> std::quoted(reason);) stream >> untested_[reason];
    for (size_t& count : histogram_) stream >> count;
    common_ = std::reduce(histogram_.begin(), histogram_.end());
    findings.restore(stream);
  }

 private:
  static constexpr size_t kBins = size_t{1} << 14;

  /// Of an even number, the median is the middle two's mean in log P, as in a table of results.
  double lambda() const {
    const auto pAt = [this](size_t rank) {
      size_t bin = 0;
      for (size_t below = 0; below + histogram_[bin] <= rank; ++bin) below += histogram_[bin];
      return (real(bin) + 0.5) / kBins;
    };
    return chiSquareCritical(std::sqrt(pAt((common_ - 1) / 2) * pAt(common_ / 2)), 1) /
           chiSquareCritical(0.5, 1);
  }

  std::mutex mutex_;
  size_t filtered_ = 0;
  size_t doubtful_ = 0;
  size_t tested_ = 0;
  size_t common_ = 0;
  std::map<std::string, size_t> untested_;
  Indices histogram_ = Indices(kBins);
};

/// Returns the p-value.
double appendResult(std::string& line, const CallSummary& summary, const TestResult& result) {
  appendNumber(line, summary.frequency());
  appendInteger(line += '\t', static_cast<std::int64_t>(summary.called));
  return appendTest(line, result);
}

class ScanFormatter {
 public:
  ScanFormatter(const Analysis& analysis, const GenotypeSpec& spec, Tally& tally)
      : test_(analysis.test),
        conditioning_(analysis.conditioning),
        effects_(analysis.effects),
        isRobust_(descriptorOf(analysis.kind).isRobust),
        analysis_(analysis),
        spec_(spec),
        tally_(tally) {}

  void operator()(const GenotypeBlock& block, std::string& lines) {
    Indices shown;
    Indices varying;
    results_.resize(block.size());
    const bool isAdditive = analysis_.geneticModel == GeneticModel::Additive;
    const GenotypeBlock recoded = isAdditive ? GenotypeBlock() : underModel(block, analysis_.geneticModel);
    const GenotypeBlock& coded = isAdditive ? block : recoded;
    for (size_t v = 0; v < block.size(); ++v) {
      const CallSummary& summary = block.summaries[v];
      if (!spec_.passes(summary, block.people)) continue;
      shown.push_back(v);
      if (conditioning_ && conditioning_->holds(block.variants[v])) {
        results_[v] = TestResult::untestable(sayLater("conditioned on"));
      } else if (!suitsModel(block.variants[v].haploids)) {
        results_[v] = TestResult::untestable(kNeedsSex);
      } else if (coded.summaries[v].varies()) {
        varying.push_back(v);
      } else if (summary.varies()) {
        results_[v] = TestResult::untestable(kSameUnderModel);
      } else if (block.variants[v].fault != nullptr) {
        results_[v] = TestResult::untestable(block.variants[v].fault);
      } else {
        results_[v] = TestResult::untestable(
            summary.called == 0 ? sayLater("no calls") : sayLater("monomorphic among the analysed"));
      }
    }
    test_(coded, varying, results_);
    if (effects_) refitEffects(*effects_, coded, varying, results_);
    for (const size_t v : isAdditive ? Indices() : varying) results_[v].scaleEffect(kCopiesOfAffected);
    Strings reasons;
    Vector pValues;
    size_t doubtful = 0;
    for (const size_t v : shown) {
      appendVariant(lines, block.variants[v]);
      const double p = appendResult(lines, block.summaries[v], results_[v]);
      if (std::isnan(p)) {
        reasons.push_back(results_[v].note);
        endRow(lines, results_[v].note, block, v);
        continue;
      }
      const bool isDoubtful = !isRobust_ && coded.summaries[v].minorAlleles() < kFewCopies;
      doubtful += isDoubtful ? 1 : 0;
      if (block.summaries[v].minorFrequency() >= kCommonFrequency) pValues.push_back(p);
      const char* note = results_[v].note.empty() ? "NA" : results_[v].note.c_str();
      endRow(lines, isDoubtful ? sayLater("few carriers: use an exact test") : note, block, v);
    }
    tally_.add(block.size() - shown.size(), reasons, shown.size() - reasons.size(), pValues, doubtful);
  }

 private:
  bool suitsModel(const Haploids& males) {
    if (males != lastMales_.first) lastMales_ = {males, analysis_.suitsModel(males)};
    return lastMales_.second;
  }

  void endRow(std::string& line, std::string_view note, const GenotypeBlock& block, size_t variant) const {
    (line += '\t') += note;
    if (block.hasDosages) appendNumber(line += '\t', block.summaries[variant].imputationQuality());
    if (const TestResult& own = results_[variant]; effects_ && std::isnan(own.scoreSe)) {
      line += "\tNA\tNA\tNA";
    } else if (effects_) {
      appendCells(line, {own.low, own.high, own.scoreSe});
    }
    if (analysis_.geneticModel != GeneticModel::Additive)
      (line += '\t') += nameOf(modelOfAlternate(analysis_.geneticModel, block.summaries[variant]));
    line += '\n';
  }

  BlockTest test_;
  std::shared_ptr<const Conditioning> conditioning_;
  std::shared_ptr<const EffectModel> effects_;
  bool isRobust_;
  const Analysis& analysis_;
  const GenotypeSpec& spec_;
  Tally& tally_;
  std::vector<TestResult> results_;
  std::pair<Haploids, bool> lastMales_{nullptr, true};
};

}  // namespace

double appendTest(std::string& line, const TestResult& result) {
  const double logP = logChiSquareTail(result.chiSquare, result.degrees);
  const double p = std::exp(logP);
  if (p < 1e-300) {
    appendCells(line, {result.beta, result.se, result.chiSquare});
    appendProbability(line += '\t', minusLog10(logP));
    appendCells(line, {minusLog10(logP)});
  } else {
    appendCells(line, {result.beta, result.se, result.chiSquare, p, minusLog10(logP)});
  }
  return p;
}

void appendVariant(std::string& line, const Variant& variant) {
  appendInteger(line.append(variant.chromosome) += '\t', variant.position);
  for (const std::string* text : {&variant.id, &variant.reference, &variant.alternate})
    (line += '\t') += *text;
  line += '\t';
}

Notes scanVariants(const Analysis& analysis, const GenotypeSource& source, const LineSink& sink,
                   const Work& work) {
  return scanVariants(analysis, source, nullptr, sink, work);
}

Notes scanVariants(const Analysis& analysis, const GenotypeSource& source, FinishedFiles* finished,
                   const LineSink& sink, const Work& work) {
  if (source.spec().readsDosages && descriptorOf(analysis.kind).needsHardCalls) {
    throw InputError(say("This test counts genotypes and cannot use dosages. Leave out --dosage."));
  }
  GenotypeStream::Options options{analysis.analysed.rows};
  if (analysis.isSlow) options.mostRecords = 16;
  Tally tally;
  sink(kScanHeader + (source.spec().readsDosages ? '\t' + std::string(kInfoHeading) : "") +
       (analysis.effects ? '\t' + std::string(kRefitHeadings) : "") +
       (analysis.geneticModel != GeneticModel::Additive ? '\t' + std::string(kModelHeading) : "") + '\n');
  const ScanFormatter formatter(analysis, source.spec(), tally);
  if (finished == nullptr) {
    GenotypeStream stream(source, std::move(options), work);
    formatBlocks(stream, formatter, sink, work);
    return tally.notes(source.spec(), analysis);
  }
  options.findings = std::make_shared<Findings>();
  if (finished->count() > 0)
    tally.restore(finished->state(), *options.findings, source, {work.threads, work.stop});
  finished->replay(sink);
  Vector ends{0};
  for (const std::string& file : source.spec().files)
    ends.push_back(ends.back() + 1 + real(fileSize(filesBehind(file).front())));
  for (size_t file = finished->count(); file < source.spec().files.size(); ++file) {
    // The last file is not kept, since the scan ends with it.
    const bool isKept = file + 1 < source.spec().files.size();
    options.file = file;
    GenotypeStream stream(source, options, work);
    formatBlocks(
        stream, formatter,
        [&](std::string_view lines) {
          sink(lines);
          if (isKept) finished->write(lines);
        },
        work.part(ends[file] / ends.back(), ends[file + 1] / ends.back()));
    if (isKept) finished->finishFile(tally.saveWith(*options.findings, source));
  }
  return tally.notes(source.spec(), analysis);
}

}  // namespace tailwise
