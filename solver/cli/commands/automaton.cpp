#include "automata/formats/write.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/options/choice.h"
#include "solver/omitted.h"
#include "solver/report/answer.h"
#include "support/error.h"

namespace frobenius::cli {
namespace {

automata::Dfa omitted_automaton(const WordSet& set, Budget& budget) {
  return complement(star_automaton(set, budget));
}

using Build = automata::Dfa (*)(const WordSet&, Budget&);
const Choice<Build> kLanguages = {
    "language",
    {{"star", star_automaton}, {"omitted", omitted_automaton}, {"longest", longest_automaton}}};

struct Format {
  void (*write)(const automata::Dfa&, std::span<const std::string>, const TextSink&);
  bool drawn = false;
};
const Choice<Format> kFormats = {"format",
                                 {{"att", {automata::write_att}},
                                  {"mata", {automata::write_mata}},
                                  {"dot", {automata::write_dot}},
                                  {"svg", {.write = automata::write_dot, .drawn = true}}}};

Exit run_automaton(Context& context) {
  const Arguments& arguments = context.arguments;
  const Build build = kLanguages.given(arguments).value_or(star_automaton);
  const Format format = kFormats.given(arguments).value_or(Format{automata::write_att});
  std::optional<Output> table;
  if (const auto path = arguments.text("symbols")) table.emplace(*path, context.console);
  const bool together = table && !table->is_file() && !context.out.is_file();
  if (together && context.json()) {
    throw InputError("--symbols: the table and the JSON cannot both go to standard output");
  }
  const WordSet set = context.set();
  const std::vector<std::string>& symbols = set.alphabet().symbols();
  const automata::Dfa dfa = build(set, context.budget);

  Json fields = report::set_json(set);
  fields["states"] = dfa.size();
  fields["live_states"] = automata::live_states(dfa);
  const Document document = [&](const TextSink& sink) { format.write(dfa, symbols, sink); };
  context.write_document(
      fields, format.drawn ? context.as_svg(document, automata::drawn_arcs(dfa)) : document);
  if (table) {
    Output& out = together ? context.out : *table;
    automata::write_symbol_table(symbols, out.sink());
    table->finish();
  }
  return Exit::kAnswered;
}

}  // namespace

Command automaton_command() {
  return {
      .name = "automaton",
      .usage = "SET",
      .summary = "the minimal automaton of S* or of the omitted words",
      .description =
          "Writes the minimal deterministic automaton, without its dead state. OpenFst and foma "
          "read the AT&T text. SVG needs Graphviz.",
      .example = "--set 0,01,11 --format dot",
      .max_operands = 1,
      .options =
          with_set({kLanguages.option(
                        "of S* (the default), of the omitted words, or of the longest of them"),
                    kFormats.option("the format (default att)"),
                    {.name = "symbols",
                     .value = "FILE",
                     .help = "also write the symbol table that OpenFst needs",
                     .is_written = true}}),
      .run = run_automaton,
      .default_format = "att"};
}

}  // namespace frobenius::cli
