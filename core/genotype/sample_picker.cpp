#include "core/genotype/sample_picker.h"

#include <algorithm>
#include <bit>
#include <functional>

#include "core/genotype/block.h"
#include "core/genotype/kernels.h"

namespace tailwise {
namespace {

static_assert(std::endian::native == std::endian::little, "The bytes of a record are read as words.");
constexpr size_t kPeoplePerWord = GenotypeBlock::kPeoplePerWord;

}  // namespace

SamplePicker::SamplePicker(Indices samples, size_t count) : samples_(std::move(samples)), count_(count) {
  if (samples_.empty() || !std::is_sorted(samples_.begin(), samples_.end()) || samples_.back() == kNoIndex)
    return;
  masks_.resize((count + kPeoplePerWord - 1) / kPeoplePerWord);
  for (const size_t sample : samples_)
    masks_[sample / kPeoplePerWord] |= std::uint64_t{3} << (2 * (sample % kPeoplePerWord));
}

void SamplePicker::pick(const char* record, std::uint64_t* calls) const {
  const size_t words = (samples_.size() + kPeoplePerWord - 1) / kPeoplePerWord;
  if (masks_.empty()) {
    std::fill_n(calls, words, 0);
    for (size_t i = 0; i < samples_.size(); ++i) {
      const std::uint64_t code =
          samples_[i] == kNoIndex
              ? 1
              : (static_cast<unsigned char>(record[samples_[i] / 4]) >> (2 * (samples_[i] % 4))) & 3U;
      calls[i / kPeoplePerWord] |= code << (2 * (i % kPeoplePerWord));
    }
  } else if (samples_.size() == count_) {
    kernels::invertCalls(record, words, calls);
  } else {
    kernels::extractCalls(record, masks_.data(), masks_.size(), calls);
  }
  if (masks_.empty() || samples_.size() != count_)
    std::transform(calls, calls + words, calls, std::bit_not());
  calls[words - 1] &= ~std::uint64_t{0} >> (2 * (words * kPeoplePerWord - samples_.size()));
}

}  // namespace tailwise
