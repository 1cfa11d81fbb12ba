#include "web/front/figures.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "automata/formats/write.h"
#include "solver/omitted.h"
#include "support/format.h"
#include "support/numbers.h"

namespace frobenius::web {

void send_chart(const WordSet& set, const Answer& answer, const Reply& reply, Budget& budget) {
  constexpr std::int64_t kMostLengths = 600;
  constexpr std::int64_t kLengthsOfEndless = 40;
  const std::int64_t last =
      answer.cofinite() ? std::min(answer.longest_length, kMostLengths) : kLengthsOfEndless;
  Json bars = Json::array();
  const auto add_bar = [&](std::uint64_t length, const mpz_class& count) {
    bars.push_back({{"length", length},
                    {"log10", log2_of(count) * std::log10(2)},
                    {"title", fmt::format("length {}: {}", length, report::short_number(count))}});
  };
  count_omitted(set, {.max_length = last}, add_bar, budget);
  if (bars.empty()) return;
  const bool is_whole = answer.cofinite() && last == answer.longest_length;
  const std::string caption =
      fmt::format("The omitted words by length{}, on a logarithmic scale.",
                  is_whole ? "" : fmt::format(", up to {} letters only", last));
  reply.send("chart", {{"caption", caption}, {"last", last}, {"bars", bars}});
}

void send_automaton(const WordSet& set, const Answer& answer, const Reply& reply, Budget& budget) {
  constexpr std::size_t kMostStates = 40;
  constexpr std::size_t kMostArcs = 120;
  const auto too_large = [&] {
    reply.say("note", "The automaton of the omitted words is too large to draw.");
  };
  // It has a state for each prefix of a longest word.
  if (answer.cofinite() && std::cmp_greater_equal(answer.longest_length, kMostStates)) {
    return too_large();
  }
  if (answer.states && answer.states->minimal && answer.states->count > kMostStates + 1) {
    return too_large();
  }
  const automata::Dfa omitted = complement(star_automaton(set, budget));
  if (automata::live_states(omitted) > kMostStates || automata::drawn_arcs(omitted) > kMostArcs) {
    return too_large();
  }
  const automata::Drawing drawing = automata::drawing_of(omitted, set.alphabet().symbols());
  Json arcs = Json::array();
  for (const auto& [from, to, label] : drawing.arcs) {
    arcs.push_back({{"from", from}, {"to", to}, {"label", label}});
  }
  const std::string caption = fmt::format(
      "The minimal automaton of the omitted words, with {}{}.",
      counted(drawing.accepting.size(), "state"),
      drawing.accepting.size() < omitted.size() ? ", and a dead one that is not drawn" : "");
  reply.send("automaton", {{"caption", caption}, {"accepting", drawing.accepting}, {"arcs", arcs}});
}

}  // namespace frobenius::web
