// From what the workers have found to what is reported.
#pragma once

#include "solver/search/search.h"

namespace frobenius::search {

// Proves the length of the best set.
Result summarize(const Spec& spec, const Tally& tally, Budget& budget);

// The same for a local search that was stopped. Its best set may be halfway through a move, so it
// is first made minimal, as far as that goes in a moment.
Result summarize_stopped(const Spec& spec, Tally tally, Budget& budget);

}  // namespace frobenius::search
