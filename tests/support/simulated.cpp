#include "tests/support/simulated.h"

#include "core/genotype/bed_writer.h"

namespace tailwise::test {

Table tableOf(const NamedColumns& columns) {
  Table table({"IID"});
  table.source = "simulated";
  for (size_t i = 0; i < columns[0].second.size(); ++i) table.columns[0].append("P" + std::to_string(i));
  for (const auto& [name, values] : columns) {
    Column& column = table.columns.emplace_back(name);
    column.decimal = DecimalMark::Point;
    for (const double value : values) column.append(std::isnan(value) ? "NA" : formatExactly(value));
  }
  return table;
}

Study studyOf(const NamedColumns& columns, ModelSpec model) {
  Study study;
  study.table = std::make_shared<const Table>(tableOf(columns));
  study.model = std::move(model);
  return study;
}

Study simulatedStudy(size_t people, size_t covariates, size_t n, std::uint64_t seed) {
  RandomStream random(seed, 0);
  NamedColumns columns{{"y", normals(people, random)}};
  ModelSpec model{"y"};
  for (size_t j = 1; j <= covariates; ++j) {
    Vector values = normals(people, random);
    for (double& value : values) value = j == 1 ? real(value > 0) : std::round(1e4 * value) / 1e4;
    addScaled(columns[0].second, 0.5, values);
    model.covariates.push_back("x" + std::to_string(j));
    columns.emplace_back(model.covariates.back(), values);
  }
  Study study = studyOf(columns, model);
  study.design.kind = DesignKind::ZExtreme;
  study.design.n = n;
  return study;
}

Vector normals(size_t count, RandomStream& random) {
  Vector values(count);
  for (double& value : values) value = random.normal();
  return values;
}

Vector genotypesOf(size_t people, double frequency, double missing, RandomStream& random) {
  Vector values(people);
  if (frequency > 0.05) {
    for (double& value : values) value = random.genotype(frequency);
  } else {
    for (size_t allele = random.geometric(frequency); allele < 2 * people;
         allele += 1 + random.geometric(frequency))
      ++values[allele / 2];
  }
  for (size_t i = missing > 0 ? random.geometric(missing) : people; i < people;
       i += 1 + random.geometric(missing))
    values[i] = kNoValue;
  return values;
}

void writeGenome(const std::string& stem, const Indices& people, size_t variants, const VariantDrawer& draw,
                 std::uint64_t seed) {
  Strings ids;
  for (const size_t i : people) ids.push_back("P" + std::to_string(i));
  BedWriter writer(stem, ids);
  RandomStream random(seed, variants);
  for (size_t v = 0; v < variants;) {
    GenotypeBlock block{people.size()};
    for (; v < variants && block.size() < 256; ++v) {
      block.add({std::to_string(1 + 22 * v / variants), static_cast<std::int64_t>(100 * (v + 1)),
                 "v" + std::to_string(v), "A", "G"},
                draw(people, random));
    }
    writer.write(block);
  }
  writer.commit();
}

void writeGenome(const std::string& stem, const GenomeSpec& spec) {
  const auto draw = [&](const Indices& people, RandomStream& random) {
    const double frequency =
        spec.leastFrequency + (spec.mostFrequency - spec.leastFrequency) * random.uniform();
    return genotypesOf(people.size(), frequency, spec.missing, random);
  };
  writeGenome(stem, allIndices(spec.people), spec.variants, draw, 7);
}

}  // namespace tailwise::test
