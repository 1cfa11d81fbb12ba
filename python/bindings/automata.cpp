#include "automata/formats/write.h"
#include "python/bindings/bindings.h"
#include "python/bindings/call.h"
#include "solver/omitted.h"
#include "solver/readers/dfa_reader.h"
#include "support/graphviz.h"

namespace frobenius::python {
namespace {

using automata::Dfa;

Dfa build(const WordSet& set, const std::string& language, const Allowance& allowance) {
  return call_here(allowance, [&](Budget& budget) {
    if (language == "longest") return longest_automaton(set, budget);
    Dfa star = star_automaton(set, budget);
    return language == "star" ? std::move(star) : complement(std::move(star));
  });
}

std::pair<Dfa, Warnings> read_automaton(const nb::bytes& content, const std::string& name,
                                        const Alphabet& alphabet, const Allowance& allowance) {
  Warnings warnings;
  const Input input = input_of(content, name, warnings);
  Dfa dfa = call_here(
      allowance, [&](Budget& budget) { return readers::read_dfa(input, alphabet, {}, budget); });
  return {std::move(dfa), std::move(warnings)};
}

std::string written(const Dfa& dfa, const Alphabet& alphabet, const std::string& format,
                    const Allowance& allowance) {
  return call_here(allowance, [&](Budget& budget) {
    const std::vector<std::string>& symbols = alphabet.symbols();
    const auto dot = [&](const TextSink& sink) { write_dot(dfa, symbols, sink); };
    if (format == "svg") return draw_svg(dot, drawn_arcs(dfa), budget);
    std::string text;
    const TextSink sink = [&](std::string_view piece) {
      text += piece;
      budget.tick(piece.size());
    };
    if (format == "dot") dot(sink);
    if (format == "att") write_att(dfa, symbols, sink);
    if (format == "mata") write_mata(dfa, symbols, sink);
    if (format == "symbols") automata::write_symbol_table(symbols, sink);
    return text;
  });
}

auto table_of(const Dfa& dfa) {
  std::vector<automata::State> next;
  std::vector<std::uint8_t> accepting;
  for (automata::State state = 0; state < dfa.size(); ++state) {
    next.insert(next.end(), dfa.row(state).begin(), dfa.row(state).end());
    accepting.push_back(dfa.is_accepting(state) ? 1 : 0);
  }
  return std::pair(std::move(next), std::move(accepting));
}

}  // namespace

void bind_automata(nb::module_& module) {
  nb::class_<Dfa>(module, "Dfa")
      .def(nb::init<std::size_t, std::vector<automata::State>, std::vector<std::uint8_t>>())
      .def("equals", [](const Dfa& first, const Dfa& second) { return first == second; })
      .def("states", &Dfa::size)
      .def("live_states", automata::live_states)
      .def("accepts", [](const Dfa& dfa, const Word& word) { return dfa.accepts(word); })
      .def("table", table_of)
      .def("written", written);
  module.def("automaton", build).def("read_automaton", read_automaton);
}

}  // namespace frobenius::python
