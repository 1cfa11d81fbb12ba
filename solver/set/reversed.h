#pragma once

#include "solver/word_set.h"

namespace frobenius {

// The words read backwards.
WordSet reversed(const WordSet& set, Budget& budget);

}  // namespace frobenius
