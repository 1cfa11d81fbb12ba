// Run by the build, to write the man page and the bash completion.
#include <fstream>

#include "solver/cli/commands/commands.h"
#include "solver/cli/options/help.h"

int main(int argc, char** argv) {
  using namespace frobenius::cli;
  if (argc != 3) return 2;
  std::ofstream man(argv[1]);
  std::ofstream completion(argv[2]);
  man << man_page(all_commands()) << std::flush;
  completion << bash_completion(all_commands()) << std::flush;
  return man && completion ? 0 : 4;
}
