#include "app/cli/command.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

int main(int argc, char** argv) {
#ifdef __GLIBC__
  // Freed blocks are kept for reuse. Faulting in fresh pages otherwise takes much of a short run.
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
  return tailwise::cli::runProgram(argc, argv);
}
