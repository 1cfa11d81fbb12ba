// The word graph G(m, n) for Graphviz. Its vertices are the words of n letters, and each word of
// n + m letters is an arc from its prefix to its suffix, labelled with the m letters that it adds.
#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "debruijn/shape.h"
#include "support/word.h"

namespace frobenius::debruijn {

inline constexpr std::uint64_t kMaxDrawnLetters = 100'000'000;

struct GraphSize {
  std::uint64_t vertices;
  std::uint64_t arcs;
};

// Throws LimitError if the arcs have more than kMaxDrawnLetters in all.
GraphSize graph_size(const Shape& shape);

void write_graph(const Shape& shape, std::span<const std::string> symbols, const TextSink& sink,
                 Budget& budget);

}  // namespace frobenius::debruijn
