#include "core/genotype/stored_genotypes.h"

#include <algorithm>
#include <cmath>

namespace tailwise {
namespace {

constexpr std::array kStoredCopies{0.0F, 1.0F, 2.0F, std::numeric_limits<float>::quiet_NaN()};

class StoredReader : public GenotypeReader {
 public:
  explicit StoredReader(StoredGenotypes genotypes) {
    setSamples(std::move(genotypes.samples));
    notes = genotypes.notes;
    lacksCalls = std::ranges::any_of(genotypes.values, &StoredSample::hasFractions);
    genotypes.countsReference.resize(genotypes.variants.size());
    stored_ = std::make_shared<const StoredGenotypes>(std::move(genotypes));
  }

  std::unique_ptr<GenotypeReader> another() const override { return std::make_unique<StoredReader>(*this); }
  size_t countRecords(const std::function<void()>& /*poll*/) const override {
    return stored_->variants.size();
  }

  void start(Request request) override {
    request_ = std::move(request);
    request_.endRecord = std::min(request_.endRecord, stored_->variants.size());
    next_ = request_.firstRecord;
  }

  bool read(GenotypeBlock& block, size_t mostRecords) override {
    if (next_ >= request_.endRecord) return false;
    block.variants.clear();
    for (const size_t end = std::min(request_.endRecord, next_ + mostRecords); next_ < end; ++next_) {
      Variant variant = stored_->variants[next_];
      variant.key = request_.firstKey + (next_ << kAlleleBits);
      if (admit(variant, false, request_)) block.variants.push_back(std::move(variant));
    }
    return true;
  }

  void decode(GenotypeBlock& block) const override {
    if (block.people == 0) return;
    block.makeRoom();
    std::vector<float> values(block.people);
    for (size_t v = 0; v < block.size(); ++v) {
      const Variant& variant = block.variants[v];
      const size_t record = (variant.key - request_.firstKey) >> kAlleleBits;
      for (size_t i = 0; i < block.people; ++i) {
        const size_t sample = request_.samples[i];
        const float value = sample == kNoIndex || variant.fault != nullptr
                                ? kStoredCopies[3]
                                : stored_->values[sample].at(record);
        values[i] = stored_->countsReference[record] != 0 ? 2 - value : value;
      }
      if (block.store(v, values) > 0)
        request_.findings->add(Findings::kUncertainCalls, variant.id, variant.key);
    }
  }

  double progress() const override { return shareBefore(next_, request_); }

 private:
  std::shared_ptr<const StoredGenotypes> stored_;
  Request request_;
  size_t next_ = 0;
};

}  // namespace

void StoredSample::append(double copies) {
  if (hasFractions() || (copies != std::floor(copies) && !std::isnan(copies))) {
    if (!hasFractions()) {
      std::vector<float> earlier(size_);
      for (size_t variant = 0; variant < size_; ++variant) earlier[variant] = at(variant);
      dosages_ = std::move(earlier);
    }
    dosages_.push_back(static_cast<float>(copies));
  } else {
    if (size_ % 4 == 0) codes_.push_back(0);
    codes_.back() |=
        static_cast<std::uint8_t>((std::isnan(copies) ? 3 : nearestCount(copies)) << (2 * (size_ % 4)));
  }
  ++size_;
}

float StoredSample::at(size_t variant) const {
  return hasFractions() ? dosages_[variant] : kStoredCopies[(codes_[variant / 4] >> (2 * (variant % 4))) & 3];
}

std::unique_ptr<GenotypeReader> readerOf(StoredGenotypes genotypes) {
  return std::make_unique<StoredReader>(std::move(genotypes));
}

Variant variantNamed(const std::string& id) {
  const std::optional<SpelledVariant> spelled = SpelledVariant::parse(id);
  return {spelled ? spelled->chromosome : "0", spelled ? spelled->position : 0, id, ".", "."};
}

}  // namespace tailwise
