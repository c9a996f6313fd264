#include "core/structure/markers.h"

#include <algorithm>
#include <cstring>

#include "core/table/files.h"

namespace tailwise {
namespace {

constexpr double kLeastMarkerCallRate = 0.9;

/// Writes each suitable variant as its chromosome, a line break, its position and its calls.
void packMarkers(const GenotypeBlock& block, std::string& bytes) {
  for (size_t v = 0; v < block.size(); ++v) {
    const auto isSuitable = [&](const CallSummary& summary) {
      return real(summary.called) >= kLeastMarkerCallRate * real(block.people) && summary.varies() &&
             summary.minorFrequency() >= kCommonFrequency;
    };
    if (!isSuitable(block.summaries[v])) continue;
    GenotypeBlock rounded{block.people};
    if (block.hasDosages) {
      rounded.add({}, block.genotypes(v));
      rounded.summarize();
      if (!isSuitable(rounded.summaries[0])) continue;
    }
    bytes.append(canonicalChromosome(block.variants[v].chromosome)) += '\n';
    bytes.append(reinterpret_cast<const char*>(&block.variants[v].position), sizeof(std::int64_t));
    bytes.append(reinterpret_cast<const char*>(block.hasDosages ? rounded.callsOf(0) : block.callsOf(v)),
                 block.words() * sizeof(std::uint64_t));
  }
}

/// Keeps every nth marker, and doubles n whenever that gives twice as many as are wanted.
class Thinning {
 public:
  Thinning(size_t people, size_t most) : kept_{people}, most_(most) {}

  void add(std::string_view bytes) {
    const size_t callBytes = kept_.words() * sizeof(std::uint64_t);
    while (!bytes.empty()) {
      const size_t end = bytes.find('\n');
      if (seen_++ % stride_ == 0) {
        Variant& variant = kept_.variants.emplace_back(Variant{std::string(bytes.substr(0, end))});
        std::memcpy(&variant.position, bytes.data() + end + 1, sizeof variant.position);
        kept_.calls.resize(kept_.size() * kept_.words());
        std::memcpy(kept_.callsOf(kept_.size() - 1), bytes.data() + end + 1 + sizeof variant.position,
                    callBytes);
      }
      bytes.remove_prefix(end + 1 + sizeof(std::int64_t) + callBytes);
      if (kept_.size() < 2 * most_) continue;
      kept_ = selected(evenlySpaced(most_));
      stride_ *= 2;
    }
  }

  GenotypeBlock finish() const {
    Indices order = evenlySpaced(std::min(most_, kept_.size()));
    std::stable_sort(order.begin(), order.end(), [this](size_t a, size_t b) {
      const Variant& left = kept_.variants[a];
      const Variant& right = kept_.variants[b];
      return left.chromosome == right.chromosome ? left.position < right.position
                                                 : naturalLess(left.chromosome, right.chromosome);
    });
    GenotypeBlock markers = selected(order);
    markers.summarize();
    return markers;
  }

 private:
  Indices evenlySpaced(size_t count) const {
    Indices indices(count);
    for (size_t k = 0; k < count; ++k) indices[k] = k * kept_.size() / count;
    return indices;
  }

  GenotypeBlock selected(const Indices& indices) const {
    GenotypeBlock block{kept_.people, false, gather(kept_.variants, indices)};
    block.calls.reserve(indices.size() * kept_.words());
    for (const size_t v : indices)
      block.calls.insert(block.calls.end(), kept_.callsOf(v), kept_.callsOf(v + 1));
    return block;
  }

  GenotypeBlock kept_;
  size_t most_;
  size_t stride_ = 1;
  size_t seen_ = 0;
};

}  // namespace

GenotypeBlock readMarkers(const GenotypeSource& source, const Indices& rows, const Work& work) {
  constexpr size_t kMostCalls = 1'000'000'000;
  GenotypeStream::Options options{
      rows, [&](const Variant& variant) {
        return source.genomeFor(variant.chromosome, work).kindOf(variant.chromosome) ==
               ChromosomeKind::Autosome;
      }};
  options.followsChunk = options.followsRegion = false;
  GenotypeStream stream(source, std::move(options), work);
  Thinning thinning(rows.size(), std::clamp(kMostCalls / rows.size(), 4 * kFewestMarkers, kMostMarkers));
  formatBlocks(
      stream, packMarkers, [&](std::string_view bytes) { thinning.add(bytes); }, work);
  return thinning.finish();
}

std::string markerKey(const GenotypeSource& source, const Indices& rows) {
  std::string text = source.spec().readsDosages ? "dosages " : "calls ";
  if (source.spec().isPassOnly) text += "passed ";
  if (const std::optional<size_t> depth = source.spec().leastDepth) text += "depth " + std::to_string(*depth);
  if (const size_t quality = source.spec().leastQuality) text += "quality " + std::to_string(quality);
  GenotypeSpec spec = source.spec();
  if (spec.calls != CallLayout()) text += fingerprint(spec.calls.fields());
  if (const std::optional<Genome> genome = Genome::of(spec.species, spec.autosomes))
    text += "autosomes " + std::to_string(genome->autosomes);
  for (size_t file = 0; file < source.spec().files.size(); ++file) {
    for (const std::string& path : filesBehind(source.spec().files[file]))
      text.append(contentDigest(path)) += ' ';
    for (const size_t row : rows) text.append(std::to_string(source.sampleOf(file, row))) += ',';
  }
  return std::to_string(stableHash(text));
}

}  // namespace tailwise
