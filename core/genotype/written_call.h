#pragma once

#include <array>

#include "core/base/text.h"

namespace tailwise {

/// A call as a lab or an instrument writes it.
struct WrittenCall {
  /// Both: heterozygous, without the alleles' names. Control: a well without a template.
  enum class Kind { Unreadable, Missing, Control, Copies, Alleles, Both };
  Kind kind = Kind::Unreadable;
  int copies = 0;
  std::array<std::string, 2> alleles;

  /// docs/genotypes.md lists the spellings.
  static WrittenCall parse(std::string_view cell);
};

/// The cell for a call whose alleles stand in two. It is empty if either says that the call failed.
std::string joinAlleles(std::string_view first, std::string_view second);

/// Whether a sample's name, or a well's task, is that of a control without a template.
bool namesControl(std::string_view text);

/// Settles what depends on an assay's other calls: whether 0 and "-" are alleles or stand for none, and which
/// alleles "Both" are. The calls are then all Copies or all Alleles, unless Missing, Control or Unreadable.
void settleCalls(std::vector<WrittenCall>& calls);
void settleCalls(std::vector<WrittenCall>& calls, bool areDashesDeletions);

}  // namespace tailwise
