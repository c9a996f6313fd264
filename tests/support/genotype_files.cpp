#include "tests/support/genotype_files.h"

#include <algorithm>

#include "core/table/write_table.h"

namespace tailwise::test {
namespace {

std::string bytesOf(size_t value, size_t width) {
  std::string bytes;
  for (size_t k = 0; k < width; ++k) bytes += static_cast<char>(value >> (8 * k));
  return bytes;
}

std::string counted(const std::string& text, size_t width) { return bytesOf(text.size(), width) + text; }

std::string probabilitiesOf(const BgenVariant& variant) {
  std::string data = bytesOf(variant.ploidies.size(), 4) + bytesOf(variant.alleles.size(), 2) + "\1\3";
  for (const int ploidy : variant.ploidies) data += static_cast<char>(ploidy);
  data += bytesOf(variant.isPhased ? 1 : 0, 1) + bytesOf(variant.bits, 1);
  size_t bit = 0;
  for (const double probability : variant.probabilities) {
    const auto value = static_cast<size_t>(probability * real((size_t{1} << variant.bits) - 1));
    for (size_t k = 0; k < variant.bits; ++k, ++bit) {
      if (bit % 8 == 0) data += '\0';
      data.back() = static_cast<char>(data.back() | ((value >> k) & 1) << (bit % 8));
    }
  }
  return data;
}

}  // namespace

std::string vcfRecord(std::string site, size_t people, const std::function<std::string(size_t)>& cell) {
  std::ranges::replace(site, ' ', '\t');
  for (size_t i = 0; i < people; ++i) (site += '\t') += cell(i);
  return site + '\n';
}

std::string vcfOf(size_t people, const std::string& records) {
  std::string text = "##fileformat=VCFv4.2\n##contig=<ID=1>\n##contig=<ID=X>\n";
  for (const char* field : {"GT,Number=1,Type=String", "DS,Number=A,Type=Float", "HDS,Number=2,Type=Float"})
    text.append("##FORMAT=<ID=").append(field) += ",Description=None>\n";
  return text +
         vcfRecord("#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT", people,
                   [](size_t i) { return "P" + std::to_string(i); }) +
         records;
}

void writeImputed(const std::string& stem, const GenomeSpec& spec) {
  const std::unique_ptr<TableWriter> writer = TableWriter::open(stem + ".vcf.gz");
  writer->write(vcfOf(spec.people, ""));
  RandomStream random(7, spec.variants);
  for (size_t v = 0; v < spec.variants; ++v) {
    const double frequency = std::lerp(spec.leastFrequency, spec.mostFrequency, random.uniform());
    const std::string site =
        join({"1", std::to_string(100 * (v + 1)), "v" + std::to_string(v), "A G . . . GT:DS"}, " ");
    writer->write(vcfRecord(site, spec.people, [&](size_t /*person*/) -> std::string {
      if (random.chance(spec.missing)) return "./.:.";
      const int copies = random.genotype(frequency);
      const double dosage = std::lerp(real(copies), 2 * frequency, 0.25 * std::pow(random.uniform(), 4));
      return std::array{"0|0:", "0|1:", "1|1:"}[copies] + formatNumber(std::round(1000 * dosage) / 1000);
    }));
  }
  writer->commit();
}

std::string bgenOf(const std::vector<BgenVariant>& variants) {
  const size_t people = variants[0].ploidies.size();
  std::string names = bytesOf(people, 4);
  for (size_t i = 0; i < people; ++i) names += counted("P" + std::to_string(i), 2);
  std::string file = counted(join({bytesOf(20, 4), bytesOf(variants.size(), 4), bytesOf(people, 4), "bgen",
                                   bytesOf(0x80000008, 4), bytesOf(4 + names.size(), 4), names},
                                  ""),
                             4);
  for (size_t v = 1; v <= variants.size(); ++v) {
    const BgenVariant& variant = variants[v - 1];
    file += join({counted("", 2), counted("v" + std::to_string(v), 2), counted(variant.chromosome, 2),
                  bytesOf(5'000'000 + v, 4), bytesOf(variant.alleles.size(), 2)},
                 "");
    for (const std::string& allele : variant.alleles) file += counted(allele, 4);
    file += counted(probabilitiesOf(variant), 4);
  }
  return file;
}

GenotypeBlock readWhole(const std::string& path, bool readsDosages, size_t recordsAtOnce,
                        GenotypeReader::Request request) {
  const std::unique_ptr<GenotypeReader> reader = GenotypeReader::open(path, readsDosages);
  if (request.samples.empty()) request.samples = allIndices(reader->sampleIds.size());
  GenotypeBlock whole{request.samples.size(), true};
  reader->start(std::move(request));
  for (GenotypeBlock block{whole.people, readsDosages}; reader->read(block, recordsAtOnce);) {
    reader->decode(block);
    for (size_t v = 0; v < block.size(); ++v) whole.add(block.variants[v], block.genotypes(v));
  }
  return whole;
}

}  // namespace tailwise::test
