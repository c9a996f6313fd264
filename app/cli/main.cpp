#include "app/cli/command.h"
#include "core/base/memory.h"

int main(int argc, char** argv) {
  tailwise::keepFreedMemory();
  return tailwise::cli::runProgram(argc, argv);
}
