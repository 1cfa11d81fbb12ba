// Writing a deterministic automaton for other tools. symbols[i] is the text of letter i. The dead
// state and the arcs into it are left out, and the other states keep their order.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "automata/dfa.h"

namespace frobenius::automata {

// The states of a minimal automaton, apart from the one that accepts nothing.
std::size_t live_states(const Dfa& minimal);

// Four columns, which both OpenFst and foma read. The empty language gives no lines.
void write_att(const Dfa& minimal, std::span<const std::string> symbols, const TextSink& sink);

// The symbol table that OpenFst needs beside the AT&T text.
void write_symbol_table(std::span<const std::string> symbols, const TextSink& sink);

void write_mata(const Dfa& minimal, std::span<const std::string> symbols, const TextSink& sink);

// What a picture shows. State 0 is the start, and parallel arcs are merged.
struct Drawing {
  struct Arc {
    State from;
    State to;
    std::string label;  // It may have several lines.
  };

  std::vector<bool> accepting;  // For each state.
  std::vector<Arc> arcs;
};

Drawing drawing_of(const Dfa& minimal, std::span<const std::string> symbols);

// For Graphviz. Parallel arcs are merged, which leaves drawn_arcs().
std::size_t drawn_arcs(const Dfa& minimal);
void write_dot(const Dfa& minimal, std::span<const std::string> symbols, const TextSink& sink);

}  // namespace frobenius::automata
