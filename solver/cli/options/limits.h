// The options that say what the process may use.
#pragma once

#include "solver/cli/options/arguments.h"
#include "support/budget.h"

namespace frobenius::cli {

// From --max-memory, --timeout and --threads. The default memory is shared by this many processes.
Limits limits_of(const Arguments& arguments, unsigned processes);

// From --threads; by default one for each processor that the process may run on, up to `most`.
unsigned threads_of(const Arguments& arguments, unsigned most);

}  // namespace frobenius::cli
