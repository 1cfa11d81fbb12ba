// What the process may use, and the last defences when work cannot be stopped politely.
#pragma once

#include "solver/cli/options/arguments.h"
#include "support/budget.h"

namespace frobenius::cli {

// From --max-memory and --timeout.
Limits limits_of(const Arguments& arguments);

// From --threads; by default one for each processor that the process may run on, up to `most`.
unsigned threads_of(const Arguments& arguments, unsigned most);

// Sets up signals and memory allocation. A failed allocation inside GMP ends with exit code 3.
void prepare_process();

// Ends the process with exit code 3 shortly after the deadline, if a read that blocks or one long
// call into GMP or RE2 keeps the budget from being looked at.
void start_watchdog(double seconds);

}  // namespace frobenius::cli
