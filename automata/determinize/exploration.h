// The subset construction as a Construction.
#pragma once

#include <memory>
#include <optional>

#include "automata/determinize/construction.h"
#include "automata/nfa.h"

namespace frobenius::automata {

enum class Order {
  kBreadthFirst,
  // A set with few members accepts little, so the cycles that show that infinitely many words are
  // rejected lie among the light sets.
  kLightestFirst,
};

// Builds an automaton of the words that `nfa` rejects and, if there is one, `filter` accepts.
std::unique_ptr<Construction> explore_rejected(Nfa nfa, std::optional<Nfa> filter, Order order,
                                               Budget& budget);

}  // namespace frobenius::automata
