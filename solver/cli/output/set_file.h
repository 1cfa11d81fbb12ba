// Writing the parts of a set file so that they read back as they were meant.
#pragma once

#include <string>

#include "solver/alphabet.h"
#include "solver/cli/output/output.h"

namespace frobenius::cli {

// The line "alphabet: …".
std::string alphabet_line(const Alphabet& alphabet);

// Writes words, one to a line. Throws InputError for one that would be read as something else.
WordSink set_file_sink(Output& out, const Alphabet& alphabet);

}  // namespace frobenius::cli
