#include "core/genotype/pgen_index.h"

#include <algorithm>

#include "core/genotype/pgen_record.h"
#include "core/table/errors.h"

namespace tailwise {
namespace {

constexpr size_t kFixedBytes = 12;
constexpr size_t kPartRecords = size_t{1} << 16;
/// The modes of storage. From kCalls to kPhasedDosages, all records have one size.
constexpr unsigned kCalls = 2;
constexpr unsigned kPhasedDosages = 4;
constexpr unsigned kVariableWidth = 0x10;
/// The same with a writer's own data before and after the records, which a reader may ignore.
constexpr unsigned kWithExtensions = 0x11;

bool hasWideTypes(unsigned layout) { return (layout & 4) != 0; }
size_t lengthWidth(unsigned layout) { return 1 + (layout & 3); }
size_t bytesOfTypes(unsigned layout, size_t records) {
  return hasWideTypes(layout) ? records : (records + 1) / 2;
}
/// A bit for each variant may say whether its REF is a guess.
size_t bytesOfFlags(unsigned layout, size_t records) { return layout >> 6 == 3 ? (records + 7) / 8 : 0; }

}  // namespace

PgenIndex::PgenIndex(const std::string& path) : file_(path) {
  ByteCursor header(file_.at(0, kFixedBytes));
  if (header.number(2) != 0x1B6C) throw errors::damaged(path);
  const auto mode = static_cast<unsigned>(header.number(1));
  variants_ = header.number(4);
  samples_ = header.number(4);
  layout_ = static_cast<unsigned>(header.number(1));
  if (mode >= kCalls && mode <= kPhasedDosages) {
    const std::uint64_t bytes = (samples_ + 3) / 4 + 2 * samples_ * (mode - kCalls);
    uniform_ = {kFixedBytes + bytesOfFlags(layout_, variants_), static_cast<std::uint32_t>(bytes),
                mode == kCalls ? 0 : PgenRecord::kAllDosages};
    if (uniform_->bytes != bytes || uniform_->offset + variants_ * bytes != file_.size())
      throw errors::cutShort(path);
  } else if ((mode != kVariableWidth && mode != kWithExtensions) || (layout_ & 8) != 0) {
    throw InputError(
        say("%1 is a kind of .pgen that cannot be read. Write it again with plink2 --make-pgen.", path));
  } else if (variants_ > 0) {
    hasExtensions_ = mode == kWithExtensions;
    load(parts() - 1);
  }
}

size_t PgenIndex::parts() const { return (variants_ + kPartRecords - 1) / kPartRecords; }

std::uint64_t PgenIndex::bytesOfPart(size_t records) const {
  const size_t alleleCountWidth = (layout_ >> 4) & 3;
  return bytesOfTypes(layout_, records) + records * (lengthWidth(layout_) + alleleCountWidth) +
         bytesOfFlags(layout_, records);
}

std::uint64_t PgenIndex::startOfPart(size_t part) {
  return part == parts() ? file_.size() : numberAt(file_.at(kFixedBytes + 8 * part, 8).data(), 8);
}

void PgenIndex::load(size_t part) {
  const size_t count = std::min(kPartRecords, variants_ - part * kPartRecords);
  std::uint64_t offset = startOfPart(part);
  const std::uint64_t end = startOfPart(part + 1);
  const char* types =
      file_.at(kFixedBytes + 8 * parts() + part * bytesOfPart(kPartRecords), bytesOfPart(count)).data();
  const char* lengths = types + bytesOfTypes(layout_, count);
  const size_t width = lengthWidth(layout_);
  records_.resize(count);
  for (size_t k = 0; k < count; ++k) {
    const auto type =
        hasWideTypes(layout_) ? numberAt(types + k, 1) : (numberAt(types + k / 2, 1) >> (k % 2 * 4)) & 15;
    const std::uint64_t bytes = numberAt(lengths + k * width, 4) & (~std::uint32_t{0} >> (32 - 8 * width));
    records_[k] = {offset, static_cast<std::uint32_t>(bytes), static_cast<std::uint32_t>(type)};
    offset += bytes;
  }
  if (offset > end || (offset < end && !(hasExtensions_ && part + 1 == parts())))
    throw errors::cutShort(file_.path());
  loaded_ = part;
}

PgenIndex::Record PgenIndex::at(size_t record) {
  if (uniform_) return {uniform_->offset + record * uniform_->bytes, uniform_->bytes, uniform_->kind};
  if (record / kPartRecords != loaded_) load(record / kPartRecords);
  return records_[record % kPartRecords];
}

PgenIndex::Record PgenIndex::baseOf(size_t record) {
  while (record % kPartRecords > 0) {
    if (const Record earlier = at(--record); !PgenRecord::refersToBase(earlier.kind)) return earlier;
  }
  throw BadRecord();
}

}  // namespace tailwise
