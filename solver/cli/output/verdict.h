// An answer and what the checks found, as text and as an exit code.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "solver/cli/options/command.h"
#include "solver/cli/output/console.h"
#include "solver/verify.h"

namespace frobenius::cli {

std::string answer_text(const WordSet& set, const Answer& answer, bool to_terminal);

// The checks, the warnings and the verdict. Each line starts with the prefix.
std::string verification_text(const Verification& verification,
                              std::span<const std::string> warnings, std::string_view prefix,
                              bool to_terminal);

// Returns the exit code for the verdict. If that is the code of a limit, it also prints the reason.
Exit conclude(const Verification& verification, Console& console);

}  // namespace frobenius::cli
