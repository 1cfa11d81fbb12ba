// The checks of verify(). Each throws LimitError if it cannot run.
#pragma once

#include <string>
#include <utility>

#include "solver/verify.h"

namespace frobenius::checks {

struct Outcome {
  Check::Status status;
  std::string detail;
};

inline Outcome passed(std::string detail) { return {Check::Status::kPassed, std::move(detail)}; }
inline Outcome failed(std::string detail) { return {Check::Status::kFailed, std::move(detail)}; }
inline Outcome skipped(std::string reason) { return {Check::Status::kSkipped, std::move(reason)}; }

// Proves the answer with the checker. The automaton is the claimed one, or else the engine's. One
// that is made here is left in the answer, and a word on which it is wrong in `wrong_word`.
Outcome by_proof(const WordSet& set, const Claims& claims, Verification& result, Budget& budget);

Outcome longest_language(const Extremal& extremal, const automata::Dfa& omitted, Budget& budget);

// RE2 gets little time if the answer is proved already.
Outcome by_re2(const WordSet& set, const Answer& answer, bool proved, Budget& budget);

}  // namespace frobenius::checks
