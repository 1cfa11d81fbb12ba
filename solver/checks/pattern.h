// S* as a pattern for RE2, made from the set as it was given and from none of our automata.
#pragma once

#include <string>
#include <vector>

#include "solver/word_set.h"

namespace frobenius::checks {

struct Pattern {
  std::string star;
  bool latin1;
  // What stands for each letter in the text. Letters are replaced by their numbers, so none
  // can be mistaken for syntax.
  std::vector<std::string> symbols;
};

// Throws LimitError if it would be too large for RE2.
Pattern star_pattern(const WordSet& set, Budget& budget);

}  // namespace frobenius::checks
