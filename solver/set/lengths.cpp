#include "solver/set/lengths.h"

#include <algorithm>
#include <utility>

#include "automata/digraph.h"
#include "solver/set/set_data.h"

namespace frobenius {
namespace {

// With no cycle, every walk ends within as many steps as there are states.
std::optional<std::vector<std::size_t>> accepted_lengths(const automata::Nfa& nfa, std::size_t most,
                                                         Budget& budget) {
  const auto graph = automata::Digraph::from_arcs(nfa.size(), [&](const auto& add) {
    for (automata::State state = 0; state < nfa.size(); ++state) {
      for (const automata::Nfa::Arc arc : nfa.arcs(state)) add(state, arc.to);
    }
  });
  if (std::ranges::count(automata::heights(graph, budget), automata::kNone) > 0) {
    return std::nullopt;
  }
  std::vector<std::size_t> lengths;
  std::vector<std::size_t> reached_at(nfa.size(), 0);
  std::vector<automata::State> layer = nfa.initial();
  for (std::size_t length = 1; !layer.empty(); ++length) {
    for (const automata::State state : std::exchange(layer, {})) {
      for (const automata::State to : graph.heads(state)) {
        if (std::exchange(reached_at[to], length) != length) layer.push_back(to);
      }
      budget.tick(graph.heads(state).size());
    }
    if (nfa.any_final(layer)) lengths.push_back(length);
    if (lengths.size() > most) return std::nullopt;
  }
  return lengths;
}

}  // namespace

std::optional<std::vector<std::size_t>> word_lengths(const WordSet& set, std::size_t most,
                                                     Budget& budget) {
  const SetData& data = data_of(set);
  if (data.automaton) return accepted_lengths(*data.automaton, most, budget);
  if (data.slices.size() > most) return std::nullopt;
  std::vector<std::size_t> lengths(data.slices.size());
  std::ranges::transform(data.slices, lengths.begin(), &Slice::length);
  return lengths;
}

}  // namespace frobenius
