// Ctrl-C, for a command that has something to say before it ends.
#pragma once

namespace frobenius::cli {

// From now on, Ctrl-C and SIGTERM only make interrupted() true. Another one, a second or more
// later, ends the process.
void catch_interrupts();
bool interrupted();

// If there was an interrupt, ends the process as it would have.
void end_if_interrupted();

}  // namespace frobenius::cli
