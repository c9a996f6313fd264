#pragma once

#include <cmath>

#include "core/numerics/random.h"
#include "core/workflow/prepare.h"

namespace tailwise::test {

using NamedColumns = std::vector<std::pair<std::string, Vector>>;

/// IIDs P0, P1 and so on, then these columns, with every digit kept.
Table tableOf(const NamedColumns& columns);

/// A study of these columns, with this model.
Study studyOf(const NamedColumns& columns, ModelSpec model);

/// A study whose trait y depends on x1, x2, …, the first of them binary. It selects `n` residual extremes.
Study simulatedStudy(size_t people, size_t covariates, size_t n, std::uint64_t seed = 1);

Vector normals(size_t count, RandomStream& random);

/// Under Hardy-Weinberg equilibrium, with NaN for this share of the people.
Vector genotypesOf(size_t people, double frequency, double missing, RandomStream& random);

struct GenomeSpec {
  size_t people = 0;
  size_t variants = 0;
  double leastFrequency = 0.05;
  double mostFrequency = 0.5;
  double missing = 0;
};

/// The genotypes of one variant in these people of `tableOf`.
using VariantDrawer = std::function<Vector(const Indices& people, RandomStream& random)>;

/// Writes STEM.bed, .bim and .fam, with variants v0, v1 and so on that are spread over 22 autosomes.
void writeGenome(const std::string& stem, const Indices& people, size_t variants, const VariantDrawer& draw,
                 std::uint64_t seed = 1);
void writeGenome(const std::string& stem, const GenomeSpec& spec);

}  // namespace tailwise::test
