#include "core/genotype/vcf_index.h"

#include <zlib.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <map>
#include <set>

#include "core/genotype/genome_inference.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

std::string unpackedIndex(const std::string& path) {
  constexpr size_t kMostBytes = size_t{1} << 30;
  const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(toPath(path).c_str(), "rbe"), gzclose);
  std::string bytes;
  std::string piece(size_t{1} << 16, '\0');
  for (int count = 1; file && count > 0 && bytes.size() < kMostBytes;) {
    count = gzread(file.get(), piece.data(), static_cast<unsigned>(piece.size()));
    bytes.append(piece.data(), static_cast<size_t>(std::max(0, count)));
  }
  return bytes;
}

/// From tabix's header: six numbers on the columns, and then the names with their length.
Strings sequenceNamesIn(ByteCursor& cursor) {
  cursor.take(24);
  const size_t length = cursor.number(4);
  std::vector<std::string_view> parts;
  splitAt({cursor.take(length), length}, '\0', parts);
  Strings names;
  for (const std::string_view part : parts) names.push_back(asUtf8(part));
  return names;
}

bool isOlderThan(const std::string& path, const std::string& other) {
  // Two files that were copied together may differ by this much.
  constexpr std::chrono::seconds kSlack(2);
  std::error_code ignored;
  return std::filesystem::last_write_time(toPath(path), ignored) + kSlack <
         std::filesystem::last_write_time(toPath(other), ignored);
}

/// Whether one name is a sex chromosome's or MT's, and the other a number that stands for it in some species.
bool mayBeAliases(const std::string& first, const std::string& second) {
  const auto stands = [](const std::string& number, const std::string& name) {
    return numberOfChromosome(number) >= kLowestX && numberOfChromosome(name) == 0 &&
           Genome().kindOf(name) != ChromosomeKind::Autosome;
  };
  return stands(first, second) || stands(second, first);
}

}  // namespace

std::shared_ptr<const VcfIndex> VcfIndex::beside(const std::string& path, Notes& notes) {
  Notes faults;
  for (const char* ending : {".csi", ".tbi"}) {
    const std::string name = path + ending;
    if (!isRegularFile(name) || !isRegularFile(path)) continue;
    if (isOlderThan(name, path)) {
      faults.warn(
          say("The index %1 is older than its file, and is not used. Make it again with bcftools index -f.",
              name));
      continue;
    }
    if (std::shared_ptr<const VcfIndex> index = readIfSound(name, path)) return index;
    faults.warn(say(
        "The index %1 is damaged or of another file, and is not used. Make it again with bcftools index -f.",
        name));
  }
  notes.append(faults);
  return nullptr;
}

std::shared_ptr<const VcfIndex> VcfIndex::readIfSound(const std::string& name, const std::string& path) {
  VcfFile file(path);
  try {
    VcfIndex index(unpackedIndex(name), file);
    const bool isSound = firstBytes(path, 4) == "\x1F\x8B\x08\x04" && index.fits(file, fileSize(path));
    return isSound ? std::make_shared<const VcfIndex>(std::move(index)) : nullptr;
  } catch (const BadRecord&) {
    return nullptr;
  } catch (const InputError&) {
    return nullptr;
  }
}

VcfIndex::VcfIndex(std::string_view bytes, const VcfFile& file) {
  ByteCursor cursor(bytes);
  const std::string_view magic(cursor.take(4), 4);
  const bool isCsi = magic == "CSI\1";
  if (!isCsi && magic != "TBI\1") throw BadRecord();
  const std::uint64_t shift = isCsi ? cursor.number(4) : 14;
  const std::uint64_t depth = isCsi ? cursor.number(4) : 5;
  if (depth > 10 || shift + 3 * depth > 62) throw BadRecord();
  Strings names;
  if (const size_t length = isCsi ? cursor.number(4) : 0; length > 0) {
    ByteCursor extra({cursor.take(length), length});
    names = sequenceNamesIn(extra);
  }
  const size_t count = cursor.number(4);
  if (!isCsi) names = sequenceNamesIn(cursor);
  for (size_t k = 0; k < count; ++k)
    readSequence(cursor, k < names.size() ? names[k] : file.contigName(k), static_cast<int>(shift),
                 static_cast<int>(depth), isCsi);
  std::ranges::sort(sequences_, {}, [](const Sequence& sequence) { return sequence.pieces[0].begin; });
}

// Level l has 8ˡ bins, numbered on from those of the levels above. A bin past the last holds the counts.
void VcfIndex::readSequence(ByteCursor& cursor, std::string name, int shift, int depth, bool isCsi) {
  Sequence sequence{std::move(name)};
  std::optional<size_t> counted;
  for (size_t bins = cursor.number(4); bins > 0; --bins) {
    auto bin = static_cast<std::int64_t>(cursor.number(4));
    cursor.take(isCsi ? 8 : 0);
    int level = 0;
    for (; level <= depth && bin >= std::int64_t{1} << (3 * level); ++level)
      bin -= std::int64_t{1} << (3 * level);
    for (size_t pieces = cursor.number(4), k = 0; k < pieces; ++k) {
      const std::uint64_t begin = cursor.number(8);
      const std::uint64_t end = cursor.number(8);
      if (level > depth && k == 1) counted = begin + end;
      if (level > depth) continue;
      if (begin >= end || end > INT64_MAX) throw BadRecord();
      const int width = shift + 3 * (depth - level);
      sequence.pieces.push_back({bin << width, (bin + 1) << width, begin, end});
    }
  }
  cursor.take(isCsi ? 0 : 8 * cursor.number(4));
  if (sequence.pieces.empty()) return;
  records_ = records_ && counted ? std::optional(*records_ + *counted) : std::nullopt;
  sequence.prepare();
  sequences_.push_back(std::move(sequence));
}

// The file is sorted, and a piece starts and ends with a record of its own bin.
void VcfIndex::Sequence::prepare() {
  std::ranges::sort(pieces, {}, &Piece::begin);
  for (const Piece& piece : pieces) {
    passed.emplace_back(piece.last, piece.end);
    ahead.emplace_back(piece.before, piece.begin);
    end = std::max(end, piece.end);
  }
  std::ranges::sort(passed);
  std::ranges::sort(ahead);
  for (size_t k = 1; k < pieces.size(); ++k)
    passed[k].second = std::max(passed[k].second, passed[k - 1].second);
  for (size_t k = pieces.size() - 1; k > 0; --k)
    ahead[k - 1].second = std::min(ahead[k - 1].second, ahead[k].second);
}

VcfFile::Span VcfIndex::Sequence::spanOf(const Region& region) const {
  const auto after =
      std::ranges::partition_point(passed, [&](const auto& mark) { return real(mark.first) < region.from; });
  const auto beyond = std::ranges::partition_point(
      ahead, [&](const auto& mark) { return real(mark.first) < std::max(1.0, region.to); });
  return {after == passed.begin() ? pieces[0].begin : std::prev(after)->second,
          beyond == ahead.end() ? end : beyond->second,
          static_cast<std::int64_t>(std::clamp(region.to, 0.0, 4e18))};
}

// The records at some of its marks must be what it says, and its last mark must be the file's end.
bool VcfIndex::fits(VcfFile& file, size_t bytes) const {
  constexpr size_t kProbes = 6;
  if (sequences_.empty()) return !file.next(false);
  if (sequences_.back().end >> 16 > bytes || !file.next(false)) return false;
  const std::uint64_t start = file.offset();
  for (size_t k = 0; k < kProbes; ++k) {
    const Sequence& sequence = sequences_[k * (sequences_.size() - 1) / (kProbes - 1)];
    const Piece& piece = sequence.pieces[k * (sequence.pieces.size() - 1) / (kProbes - 1)];
    file.restrictTo({{piece.begin, piece.end}}, false);
    if (!file.next(false) || file.chromosome() != sequence.name ||
        std::max<std::int64_t>(1, file.position()) <= piece.before || file.position() > piece.last ||
        (k == 0 && file.offset() != start))
      return false;
  }
  file.restrictTo({{sequences_.back().end}}, false);
  return !file.next(false);
}

std::vector<VcfFile::Span> VcfIndex::spansOf(const std::vector<Region>& regions) const {
  std::map<std::string, std::vector<const Region*>> byChromosome;
  for (const Region& region : regions) byChromosome[region.chromosome].push_back(&region);
  std::set<std::string> absent;
  for (const auto& entry : byChromosome) {
    const auto isIt = [&](const Sequence& own) {
      return Region{entry.first}.isOn(own.name, Numbering::Autosomes);
    };
    if (std::ranges::none_of(sequences_, isIt)) absent.insert(entry.first);
  }
  std::vector<VcfFile::Span> spans;
  for (const Sequence& sequence : sequences_) {
    std::vector<VcfFile::Span> own;
    for (const auto& [name, some] : byChromosome) {
      // With a span, X takes in the pseudo-autosomal regions. The reader's filter has the last word.
      const Region whole{name, 0};
      if (!whole.isOn(sequence.name, Numbering::Human) && !whole.isOn(sequence.name, Numbering::Autosomes) &&
          !(absent.contains(name) && mayBeAliases(name, sequence.name)))
        continue;
      for (const Region* region : some) own.push_back(sequence.spanOf(*region));
    }
    std::ranges::sort(own, {}, &VcfFile::Span::begin);
    const size_t earlier = spans.size();
    for (const VcfFile::Span& span : own) {
      if (span.begin >= span.end) continue;
      if (spans.size() == earlier || span.begin > spans.back().end) spans.push_back(span);
      spans.back().end = std::max(spans.back().end, span.end);
      spans.back().lastPosition = std::max(spans.back().lastPosition, span.lastPosition);
    }
  }
  return spans;
}

VcfFile::Span VcfIndex::partOf(double from, double to) const {
  const auto boundary = [this](double share) {
    if (sequences_.empty() || share >= 1) return UINT64_MAX;
    const double wanted = std::lerp(real(sequences_[0].pieces[0].begin), real(sequences_.back().end), share);
    for (const Sequence& sequence : sequences_) {
      const auto piece = std::ranges::partition_point(
          sequence.pieces, [&](const Piece& one) { return share > 0 && real(one.begin) < wanted; });
      if (piece != sequence.pieces.end()) return piece->begin;
    }
    return UINT64_MAX;
  };
  return {boundary(from), boundary(to)};
}

Strings VcfIndex::chromosomes() const {
  Strings names;
  for (const Sequence& sequence : sequences_) names.push_back(sequence.name);
  return names;
}

}  // namespace tailwise
