// Writing the parts of a set file so that they read back as they were meant.
#pragma once

#include <string>

#include "solver/alphabet.h"
#include "solver/report/stream.h"

namespace frobenius::report {

// The line "alphabet: …".
std::string alphabet_line(const Alphabet& alphabet);

// Writes words, one to a line. Throws InputError for one that would be read as something else.
WordSink set_file_sink(Stream& out, const Alphabet& alphabet);

}  // namespace frobenius::report
