// Running another program as a filter.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "support/budget.h"
#include "support/word.h"

namespace frobenius {

// Runs the command, with no shell, on what `write_input` writes, and returns its output. Throws
// std::system_error unless it is known to have succeeded. The child never outlives the call.
std::string run_filter(const std::vector<std::string>& command,
                       const std::function<void(const TextSink&)>& write_input, Budget& budget);

}  // namespace frobenius
