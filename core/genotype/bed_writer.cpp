#include "core/genotype/bed_writer.h"

namespace tailwise {

BedWriter::BedWriter(const std::string& stem, const Strings& sampleIds)
    : bed_(stem + ".bed"), bim_(stem + ".bim"), fam_(stem + ".fam") {
  bed_.write("\x6C\x1B\x01");
  for (const std::string& id : sampleIds) fam_.write(join({id, id, "0\t0\t0\t-9\n"}, "\t"));
}

void BedWriter::write(const GenotypeBlock& block) {
  std::string bytes((block.people + 3) / 4, '\0');
  for (size_t v = 0; v < block.size(); ++v) {
    const Variant& variant = block.variants[v];
    bim_.write(join({variant.chromosome, variant.id, "0", std::to_string(variant.position), variant.alternate,
                     variant.reference},
                    "\t") +
               '\n');
    for (size_t k = 0; k < bytes.size(); ++k)
      bytes[k] = static_cast<char>(~(block.callsOf(v)[k / 8] >> (8 * (k % 8))));
    bytes.back() = static_cast<char>(bytes.back() & (0xFF >> (2 * (4 * bytes.size() - block.people))));
    bed_.write(bytes);
  }
}

void BedWriter::commit() {
  bed_.commit();
  bim_.commit();
  fam_.commit();
}

}  // namespace tailwise
