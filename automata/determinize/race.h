// Several constructions of one language, of which nobody can tell beforehand which is the quickest.
#pragma once

#include <memory>
#include <vector>

#include "automata/determinize/construction.h"

namespace frobenius::automata {

class Race {
 public:
  struct Entrant {
    std::unique_ptr<Construction> construction;
    double steps_per_state = 0;  // In its last turn.
    std::size_t examined = 0;    // For the user of the race: its size when it was last looked at.
  };

  void enter(std::unique_ptr<Construction> construction) {
    entrants_.push_back({std::move(construction)});
  }

  // Gives one of them a turn, and returns it. One that runs out of memory leaves, unless it is the
  // last. When one is done, the others leave.
  Entrant& advance();

  // Runs it to the end.
  Construction& winner();

 private:
  [[nodiscard]] std::size_t whose_turn() const;

  std::vector<Entrant> entrants_;
};

}  // namespace frobenius::automata
