#pragma once

#include "tests/support/scratch.h"

namespace tailwise::test {

/// Unpacks the tutorial's mice from Debian's gemma-doc as mice.bed and mice.csv. Throws if they are missing.
inline void unpackMice(const Scratch& folder) {
  folder.require(
      "for part in bed bim fam; do zcat /usr/share/doc/gemma/example/mouse_hs1940.$part.gz > mice.$part || "
      "exit; done");
  folder.require(R"(awk 'BEGIN {print "IID,sex,cd8"} {print $2 "," $5 "," $6}' mice.fam > mice.csv)");
}

}  // namespace tailwise::test
