// Choices that several commands offer.
#pragma once

#include "debruijn/generate.h"
#include "solver/cli/options/choice.h"
#include "solver/solve.h"

namespace frobenius::cli {

inline const Choice<Engine> kEngines = {"engine",
                                        {{"auto", Engine::kAuto},
                                         {"graph", Engine::kGraph},
                                         {"automaton", Engine::kAutomaton},
                                         {"integer", Engine::kInteger}}};
inline constexpr std::string_view kEngineHelp =
    "the method (default auto); one that does not apply is an error";

inline const Choice<debruijn::Algorithm> kAlgorithms = {
    "algorithm",
    {{"interleave", debruijn::Algorithm::kInterleave},
     {"greedy", debruijn::Algorithm::kGreedy},
     {"least", debruijn::Algorithm::kLeast},
     {"largest", debruijn::Algorithm::kLargest},
     {"random", debruijn::Algorithm::kRandom}}};

}  // namespace frobenius::cli
