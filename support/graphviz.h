// Text for Graphviz, and pictures from it.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "support/budget.h"
#include "support/word.h"

namespace frobenius {

inline constexpr std::uint64_t kMaxDrawnArcs = 2000;

// Text as a Graphviz string, quotes included, in which no character has a meaning.
std::string dot_string(std::string_view text);

// Runs Graphviz on a graph of this many arcs.
std::string draw_svg(const std::function<void(const TextSink&)>& write_dot, std::uint64_t arcs,
                     Budget& budget);

}  // namespace frobenius
