// Two lengths m < n, and d = n − m. The words of n letters that are missing from S are the arcs of
// a graph, each from its first d letters to its last d. A walk of j arcs spells d + jm letters.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <variant>
#include <vector>

#include "automata/digraph.h"
#include "solver/set/set_data.h"
#include "solver/solve.h"

namespace frobenius::engines {

// Only vertices that an arc touches are held. They are numbered in dictionary order, so arc i of
// the digraph is word i of the list.
struct MissingWordGraph {
  std::size_t letters;
  std::size_t m;
  std::size_t n;
  WordList arcs;
  automata::Digraph digraph = {};
  std::vector<std::uint32_t> height = {};
  std::uint32_t longest_walk = 0;
  std::vector<automata::State> longest_starts = {};

  [[nodiscard]] std::size_t d() const { return n - m; }
};

// The graph if S* is co-finite, in which case it has no cycle. For m = 1 it is left empty.
std::variant<MissingWordGraph, Witness> build_missing_word_graph(const WordSet& set,
                                                                 Budget& budget);

// g(m, n + jm), where the longest walks have j arcs.
std::int64_t longest_length(const MissingWordGraph& graph);

mpz_class count_longest(const MissingWordGraph& graph, Budget& budget);
mpz_class count_omitted(const MissingWordGraph& graph, Budget& budget);

// Visits each length that has omitted words, with their number.
void count_by_length(const MissingWordGraph& graph,
                     const std::function<void(std::uint64_t, const mpz_class&)>& visit,
                     Budget& budget);

// Streams the longest omitted words in order, without ever holding one.
void list_longest(const MissingWordGraph& graph, std::uint64_t limit, const WordSink& sink,
                  Budget& budget);

}  // namespace frobenius::engines
