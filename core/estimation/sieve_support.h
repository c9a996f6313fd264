#pragma once

#include "core/estimation/sieve_basis.h"

namespace tailwise {

/// The unknown distribution of the expensive values: a probability p_kj for each distinct observed row k and
/// basis function j under which it was seen. All other probabilities are 0 (Tao et al. 2017, section 2).
struct SieveSupport {
  /// `values` has a row for each person in `seen`. People marked in `heldOut` do not count. Throws, naming
  /// the cell, if a basis function has nobody seen.
  SieveSupport(const SieveBasis& basis, const Indices& seen, const Matrix& values, const Flags& heldOut);

  /// One column per distinct row, led by a 1.
  Matrix points;
  /// For each person; kNoIndex for the unseen.
  Indices pointOf;

  /// For each probability: its function, and C_kj, the basis summed over those seen at its point.
  Indices functionOf;
  Vector counts;

  /// The probabilities that matter to a patch's people.
  struct Local {
    struct Entry {
      size_t parameter = 0;
      size_t point = 0;     ///< Index into `points` below.
      size_t function = 0;  ///< Index into the patch's functions.
    };
    Indices points;
    std::vector<Entry> entries;
    size_t component = 0;
  };
  std::vector<Local> locals;

  /// Ranges of probabilities that share no person with any other range; their information is block-diagonal.
  struct Component {
    size_t first = 0;
    size_t size = 0;
  };
  std::vector<Component> components;

  /// Scales each function's probabilities to sum to 1.
  Vector normalized(Vector probabilities) const;
};

}  // namespace tailwise
