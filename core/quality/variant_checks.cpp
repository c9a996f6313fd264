#include "core/quality/variant_checks.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/association/scan.h"
#include "core/exact/exact_test.h"
#include "core/genotype/missing_calls.h"
#include "core/numerics/distributions.h"
#include "core/quality/hardy_weinberg.h"

namespace tailwise {
namespace {

/// Counts the calls that have an ALT allele in the bytes of a word, for eight people at once.
void countCalls(const GenotypeBlock& block, const Indices& variants, bool onlyHeterozygous, Indices& counts) {
  constexpr size_t kMostInByte = 255;
  std::vector<std::uint64_t> bytes(4 * block.words());
  for (size_t first = 0; first < variants.size(); first += kMostInByte) {
    std::ranges::fill(bytes, 0);
    for (size_t k = first; k < std::min(variants.size(), first + kMostInByte); ++k) {
      const std::uint64_t* calls = block.callsOf(variants[k]);
      for (size_t w = 0; w < block.words(); ++w) {
        const std::uint64_t ones = onlyHeterozygous ? calls[w] & ~(calls[w] >> 1) : calls[w];
        for (size_t lane = 0; lane < 4; ++lane)
          bytes[4 * w + lane] += (ones >> (2 * lane)) & 0x0101010101010101U;
      }
    }
    for (size_t i = 0; i < block.people; ++i)
      counts[i] += (bytes[i / 32 * 4 + i % 4] >> (i % 32 / 4 * 8)) & 0xFFU;
  }
}

CallTally tallyOf(const GenotypeBlock& block, const Indices& variants) {
  CallTally tally(block.people);
  tally.variants = variants.size();
  for (const size_t v : variants) {
    const CallSummary& summary = block.summaries[v];
    const double expected = summary.called == 0 ? 0 : 2 * summary.frequency() * (1 - summary.frequency());
    tally.expected += expected;
    forEachMissing(block, v, [&](size_t i) {
      ++tally.missing[i];
      tally.expectedAtMissing[i] += expected;
    });
  }
  countCalls(block, variants, true, tally.heterozygous);
  return tally;
}

void add(CallTally& total, const CallTally& part) {
  total.variants += part.variants;
  total.expected += part.expected;
  for (size_t i = 0; i < part.missing.size(); ++i) {
    total.missing[i] += part.missing[i];
    total.heterozygous[i] += part.heterozygous[i];
    total.expectedAtMissing[i] += part.expectedAtMissing[i];
  }
}

void tallyAlleles(const GenotypeBlock& block, const Indices& variants, GenotypeTallies& tallies) {
  Indices transitions;
  Indices transversions;
  for (Indices* counts : {&tallies.singletons, &tallies.transitions, &tallies.transversions})
    counts->assign(block.people, 0);
  for (const size_t v : variants) {
    const std::string bases = upperCase(block.variants[v].reference + block.variants[v].alternate);
    if (bases.size() == 2 && bases.find_first_not_of("ACGT") == std::string::npos)
      (isAmong(bases, "AG GA CT TC") ? transitions : transversions).push_back(v);
    const SparseGenotype carriers =
        block.summaries[v].minorCopies() == 1 ? minorAlleleCarriers(block, v) : SparseGenotype();
    for (size_t k = 0; k < carriers.people.size(); ++k)
      tallies.singletons[carriers.people[k]] += carriers.values[k] == 1 ? 1 : 0;
  }
  countCalls(block, transitions, false, tallies.transitions);
  countCalls(block, transversions, false, tallies.transversions);
}

GenotypeBlock rounded(const GenotypeBlock& dosages) {
  GenotypeBlock calls{dosages.people};
  for (size_t v = 0; v < dosages.size(); ++v) calls.add(dosages.variants[v], dosages.genotypes(v));
  calls.summarize();
  return calls;
}

class CheckWorker : public PipelineWorker {
 public:
  CheckWorker(const GenotypeSource& source, GenotypeStream& stream, const std::vector<int>& tails,
              const LineSink& sink, GenotypeTallies& total, const Work& work)
      : source_(source),
        stream_(stream),
        tails_(tails),
        sink_(sink),
        total_(total),
        work_(work),
        sizes_{std::ranges::count(tails, -1), std::ranges::count(tails, 1)} {}

  bool fetch() override {
    work_.report(stream_.progress());
    return stream_.read(block_);
  }

  void compute() override {
    stream_.decode(block_);
    const GenotypeBlock calls = block_.hasDosages ? rounded(block_) : GenotypeBlock();
    const GenotypeBlock& block = block_.hasDosages ? calls : block_;
    Indices autosomal;
    Indices onX;
    Indices others;
    lines_.clear();
    own_.variants = {block.size()};
    ChromosomeKind kind = ChromosomeKind::Autosome;
    for (size_t v = 0; v < block.size(); ++v) {
      const std::string& chromosome = block.variants[v].chromosome;
      if (v == 0 || chromosome != block.variants[v - 1].chromosome)
        kind = source_.genomeFor(chromosome, work_).kindOf(chromosome);
      const bool hasBothAlleles = block.summaries[v].minorCopies() > 0;
      own_.hasZ = own_.hasZ || kind == ChromosomeKind::Z;
      if (hasBothAlleles && kind == ChromosomeKind::Autosome) {
        autosomal.push_back(v);
      } else if (!isOfOneSex(kind)) {
        (hasBothAlleles && kind != ChromosomeKind::Other && kind != ChromosomeKind::Autosome ? onX : others)
            .push_back(v);
      }
      check(block, v, kind);
    }
    own_.autosomes = tallyOf(block, autosomal);
    own_.x = tallyOf(block, onX);
    own_.others = tallyOf(block, others);
    tallyAlleles(block, autosomal, own_);
  }

  void deliver() override {
    add(total_.autosomes, own_.autosomes);
    add(total_.x, own_.x);
    add(total_.others, own_.others);
    for (const auto counts :
         {&GenotypeTallies::singletons, &GenotypeTallies::transitions, &GenotypeTallies::transversions})
      std::ranges::transform(total_.*counts, own_.*counts, (total_.*counts).begin(), std::plus());
    total_.hasZ = total_.hasZ || own_.hasZ;
    total_.variants.all += own_.variants.all;
    total_.variants.poorlyCalled += own_.variants.poorlyCalled;
    total_.variants.outOfEquilibrium += own_.variants.outOfEquilibrium;
    total_.variants.missingByTail += own_.variants.missingByTail;
    if (sink_) sink_(lines_);
  }

 private:
  double logMissingByTailP(const GenotypeBlock& block, size_t variant) {
    CarrierTable table = sizes_;
    if (table.cases == 0 || table.controls == 0) return kNoValue;
    forEachMissing(block, variant, [&](size_t i) {
      table.controlCarriers += tails_[i] < 0 ? 1 : 0;
      table.caseCarriers += tails_[i] > 0 ? 1 : 0;
    });
    if (table.hasEmptyMargin()) return 0;
    const auto [found, isNew] = known_.try_emplace(table);
    if (isNew) found->second = logExactP({ExactStatistic::Fisher, ExactMethod::Standard}, table);
    return found->second;
  }

  void check(const GenotypeBlock& block, size_t variant, ChromosomeKind kind) {
    const CallSummary& summary = block.summaries[variant];
    const auto twos = static_cast<size_t>((summary.squares - summary.copies) / 2);
    const size_t ones = static_cast<size_t>(summary.copies) - 2 * twos;
    const double callRate = real(summary.called) / real(block.people);
    const double logEquilibrium = kind == ChromosomeKind::Autosome && summary.called > 0
                                      ? logHardyWeinbergP(summary.called - ones - twos, ones, twos)
                                      : kNoValue;
    const bool isOnY = isOfOneSex(kind);
    const double logMissing = isOnY ? kNoValue : logMissingByTailP(block, variant);
    Strings flags;
    const auto flag = [&](bool applies, size_t& count, const char* text) {
      if (!applies) return;
      ++count;
      flags.emplace_back(text);
    };
    flag(!isOnY && callRate < kLeastCallRate, own_.variants.poorlyCalled, "low call rate");
    flag(logEquilibrium < std::log(kHardyWeinbergLevel), own_.variants.outOfEquilibrium, "Hardy-Weinberg");
    flag(logMissing < std::log(kMissingByTailLevel), own_.variants.missingByTail, "missing by tail");
    if (!sink_) return;
    appendVariant(lines_, block.variants[variant]);
    appendNumber(lines_, summary.frequency());
    appendNumber(lines_ += '\t', callRate);
    for (const double logP : {logEquilibrium, logMissing})
      appendProbability(lines_ += '\t', std::isnan(logP) ? kNoValue : minusLog10(logP));
    (lines_ += '\t').append(flags.empty() ? "NA" : join(flags, "; ")) += '\n';
  }

  const GenotypeSource& source_;
  GenotypeStream& stream_;
  const std::vector<int>& tails_;
  const LineSink& sink_;
  GenotypeTallies& total_;
  const Work& work_;
  const CarrierTable sizes_;
  std::map<CarrierTable, double> known_;
  GenotypeBlock block_;
  GenotypeTallies own_{CallTally(), CallTally(), CallTally()};
  std::string lines_;
};

}  // namespace

double GenotypeTallies::callRateOf(size_t person) const {
  return 1 - real(autosomes.missing[person] + x.missing[person] + others.missing[person]) /
                 real(autosomes.variants + x.variants + others.variants);
}

GenotypeTallies checkVariants(const GenotypeSource& source, const Indices& rows,
                              const std::vector<int>& tails, const LineSink& sink, const Work& work) {
  GenotypeStream::Options options{rows};
  options.followsChunk = options.followsRegion = options.settlesPloidy = false;
  const auto depths = options.depths = std::make_shared<ReadDepths>(rows.size());
  GenotypeStream stream(source, std::move(options), work);
  GenotypeTallies total{CallTally(rows.size()), CallTally(rows.size()), CallTally(rows.size())};
  total.singletons = total.transitions = total.transversions = Indices(rows.size());
  if (sink) sink("CHROM\tPOS\tID\tREF\tALT\tALT_FREQ\tCALL_RATE\tHWE_P\tMISSING_BY_TAIL_P\tFLAG\n");
  runPipeline(work, [&] { return std::make_unique<CheckWorker>(source, stream, tails, sink, total, work); });
  if (total.variants.all == 0)
    throw InputError(say("%1 holds no variants. Choose another file.", source.spec().files[0]));
  for (size_t i = 0; i < rows.size(); ++i) total.depths.push_back(depths->reads[i] / depths->records[i]);
  return total;
}

}  // namespace tailwise
