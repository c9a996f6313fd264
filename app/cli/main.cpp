#include "app/cli/command.h"

int main(int argc, char** argv) { return tailwise::cli::runProgram(argc, argv); }
