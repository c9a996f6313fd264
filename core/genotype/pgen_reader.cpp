#include <algorithm>

#include "core/genotype/pgen_index.h"
#include "core/genotype/pgen_record.h"
#include "core/genotype/reader.h"
#include "core/genotype/sample_picker.h"
#include "core/genotype/variant_list.h"
#include "core/table/files.h"

namespace tailwise {
namespace {

class PgenReader : public GenotypeReader {
 public:
  PgenReader(const Strings& files, const GenotypeSpec& spec) : path_(files[0]), variants_(files[1]) {
    setSamples(readPlinkSamples(files[2]));
    samples_ = sampleIds.size();
    PgenIndex index(path_);
    if (index.variants() != variants_.size() || index.samples() != samples_) {
      throw InputError(
          say("%1 holds %2 variants and %3 samples, but %4 lists %5 and %6 lists %7. One of the three is "
              "truncated or from another data set; copy them again.",
              path_, index.variants(), index.samples(), files[1], variants_.size(), files[2], samples_));
    }
    size_t withDosages = 0;
    for (size_t record = 0; record < variants_.size(); ++record)
      withDosages += PgenRecord::hasDosages(index.at(record).kind) ? 1 : 0;
    if (withDosages > 0 && !spec.readsDosages) {
      notes.warn(
          say("%1 has dosages for %2 variants, but its calls are read, so uncertain genotypes are missing. "
              "Unless the "
              "test counts genotypes, read the dosages (--dosage).",
              path_, withDosages));
    }
  }

  std::unique_ptr<GenotypeReader> another() const override { return std::make_unique<PgenReader>(*this); }
  size_t countRecords(const std::function<void()>& /*poll*/) const override { return variants_.size(); }

  void start(Request request) override {
    request_ = std::move(request);
    request_.endRecord = std::min(request_.endRecord, variants_.size());
    lines_ = variants_.linesFrom(next_ = request_.firstRecord);
    index_ = std::make_shared<PgenIndex>(path_);
    picker_ = SamplePicker(request_.samples, samples_);
  }

  // The block's records follow the one that the first of them may refer to.
  bool read(GenotypeBlock& block, size_t mostRecords) override {
    if (next_ >= request_.endRecord) return false;
    GenotypeBlock::Pending& pending = block.pending;
    pending.firstRecord = next_;
    pending.text.clear();
    try {
      pending.records = {PgenRecord::refersToBase(index_->at(next_).kind) ? index_->baseOf(next_)
                                                                          : index_->at(next_)};
    } catch (const BadRecord&) {
      fail(next_);
    }
    for (const size_t end = std::min(request_.endRecord, next_ + mostRecords); next_ < end; ++next_) {
      pending.text.append(lines_->next()) += '\n';
      pending.records.push_back(index_->at(next_));
    }
    return true;
  }

  void decode(GenotypeBlock& block) const override {
    const std::vector<Origin> origins = parseVariants(block);
    if (block.people == 0 || origins.empty()) return;
    block.makeRoom();
    const std::vector<PgenIndex::Record>& records = block.pending.records;
    BinaryFile file(path_);
    PgenRecord record(samples_, request_.samples);
    const auto load = [&](size_t entry) {
      record.read(file.at(records[entry].offset, records[entry].bytes), records[entry].kind);
    };
    size_t unread = 0;
    for (size_t v = 0; v < origins.size(); ++v) {
      const Origin& origin = origins[v];
      try {
        if (origin.entry >= unread) {
          size_t base = origin.entry;
          while (base > unread && PgenRecord::refersToBase(records[base].kind)) --base;
          if (base < origin.entry && !PgenRecord::refersToBase(records[base].kind)) load(base);
          load(origin.entry);
          record.readAlleles(origin.alternates);
          unread = origin.entry + 1;
        }
        if (block.hasDosages) {
          record.dosagesOf(origin.allele, block.dosagesOf(v));
        } else {
          picker_.pick(record.callsOf(origin.allele), block.callsOf(v));
        }
      } catch (const BadRecord&) {
        fail(block.pending.firstRecord + origin.entry - 1);
      }
      if (block.hasDosages && origin.alternates > 1 && PgenRecord::hasDosages(records[origin.entry].kind))
        request_.findings->add(Findings::kCallsForDosages, block.variants[v].id, block.variants[v].key);
    }
  }

  double progress() const override { return shareBefore(next_, request_); }

 private:
  /// A variant's place among the block's records, and among that record's ALT alleles.
  struct Origin {
    size_t entry = 0;
    size_t allele = 1;
    size_t alternates = 1;
  };

  std::vector<Origin> parseVariants(GenotypeBlock& block) const {
    std::vector<Origin> origins;
    std::vector<std::string_view> alleles;
    block.variants.clear();
    const size_t first = block.pending.firstRecord;
    variants_.parse(block.pending.text, first, [&](const Variant& site, size_t record, bool hasFailedFilter) {
      splitAt(site.alternate, ',', alleles);
      if (alleles.size() > kMostAlleles) fail(record);
      for (size_t k = 0; k < alleles.size(); ++k) {
        Variant& variant = block.variants.emplace_back(site);
        if (alleles.size() > 1) variant.alternate = alleles[k];
        variant.key = request_.firstKey + (record << kAlleleBits) + k;
        if (admit(variant, hasFailedFilter, request_)) {
          origins.push_back({record - first + 1, k + 1, alleles.size()});
        } else {
          block.variants.pop_back();
        }
      }
    });
    return origins;
  }

  [[noreturn]] void fail(size_t record) const {
    throw InputError(say("%1: record %2 is damaged, or does not fit its line in %3. Copy both files again.",
                         path_, record + 1, variants_.path()));
  }

  std::string path_;
  VariantList variants_;
  size_t samples_ = 0;
  Request request_;
  SamplePicker picker_;
  std::shared_ptr<LineReader> lines_;
  std::shared_ptr<PgenIndex> index_;
  size_t next_ = 0;
};

}  // namespace

std::unique_ptr<GenotypeReader> openPgen(const std::string& path, const GenotypeSpec& spec) {
  const Strings files = filesBehind(path);
  for (const std::string& file : files) requireReadable(file);
  return std::make_unique<PgenReader>(files, spec);
}

}  // namespace tailwise
