#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "solver/word_set.h"

namespace frobenius {

// The lengths of the words but the empty one, in order, or nothing if there are more than `most`.
std::optional<std::vector<std::size_t>> word_lengths(const WordSet& set, std::size_t most,
                                                     Budget& budget);

}  // namespace frobenius
