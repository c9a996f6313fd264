#include "tests/support/lab_errors.h"

#include "core/genotype/bed_writer.h"
#include "core/table/write_table.h"
#include "tests/support/simulated.h"

namespace tailwise::test {

void writeLabErrors(const std::string& folder, std::uint64_t seed) {
  constexpr size_t kPeople = 300;
  constexpr size_t kAutosomal = 5500;
  const auto isMale = [](size_t i) { return i % 4 < 2; };
  RandomStream random(seed, 0);
  const Vector trait = normals(kPeople, random);
  Table table = tableOf({{"y", trait}});
  Column& sexes = table.columns.emplace_back("sex");
  Strings ids;
  for (size_t i = 0; i < kPeople; ++i) {
    sexes.append(isMale(i) != (i == 40) ? "M" : "F");
    ids.emplace_back(table.columns[0][i]);
  }
  writeTable(table, folder + "/cohort.csv");

  BedWriter writer(folder + "/g", ids);
  GenotypeBlock block{kPeople};
  for (size_t v = 0; v < kAutosomal + 300; ++v) {
    const double frequency = 0.05 + 0.45 * random.uniform();
    Vector genotypes = genotypesOf(kPeople, frequency, 0, random);
    for (size_t i = 0; v >= kAutosomal && i < kPeople; ++i)
      genotypes[i] = isMale(i) ? 2 * real(random.chance(frequency)) : genotypes[i];
    genotypes[11] = genotypes[10];
    if (random.chance(0.3) && random.genotype(frequency) != genotypes[30]) genotypes[30] = 1;
    for (size_t i = 0; i < kPeople; ++i) {
      if (random.chance(v == 0 && trait[i] > 0 ? 0.5 : (i == 20 ? 0.15 : 0.004))) genotypes[i] = kNoValue;
    }
    block.add({v < kAutosomal ? std::to_string(1 + v / 250) : "X",
               static_cast<std::int64_t>(10'000'000 + 20'000 * v), "v" + std::to_string(v), "A", "G"},
              genotypes);
  }
  writer.write(block);
  writer.commit();
}

}  // namespace tailwise::test
