#include "solver/cli/commands/commands.h"
#include "solver/cli/process/process.h"
#include "solver/cli/program.h"

int main(int argc, char** argv) {
  using namespace frobenius::cli;
  prepare_process();
  return static_cast<int>(run_program(all_commands(), {argv + 1, argv + argc}));
}
