#pragma once

#include <cstddef>

namespace tailwise {

/// The natural logarithm of the exact p-value: the chance, given the allele counts, of genotype counts that
/// are no more likely than these (Wigginton, Cutler and Abecasis 2005).
double logHardyWeinbergP(size_t none, size_t ones, size_t twos);

}  // namespace tailwise
