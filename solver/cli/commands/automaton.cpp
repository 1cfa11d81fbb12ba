#include "automata/formats/write.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/output/document.h"
#include "solver/cli/output/report.h"
#include "solver/omitted.h"

namespace frobenius::cli {
namespace {

automata::Dfa omitted_automaton(const WordSet& set, Budget& budget) {
  return complement(star_automaton(set, budget));
}

Exit run_automaton(Context& context) {
  using automata::write_att, automata::write_dot, automata::write_mata;
  const Arguments& arguments = context.arguments;
  const auto build =
      arguments.choice("language", {star_automaton, omitted_automaton, longest_automaton})
          .value_or(star_automaton);
  const auto write =
      arguments.choice("format", {write_att, write_mata, write_dot, write_dot}).value_or(write_att);
  std::optional<OutputFile> table;
  if (const auto path = arguments.text("symbols")) table.emplace(*path);
  const WordSet set = context.set();
  const std::vector<std::string>& symbols = set.alphabet().symbols();
  const automata::Dfa dfa = build(set, context.budget);

  Json fields = set_json(set);
  fields["states"] = dfa.size();
  fields["live_states"] = automata::live_states(dfa);
  const Document document = [&](const TextSink& sink) { write(dfa, symbols, sink); };
  const bool svg = arguments.text("format") == "svg";
  write_document(context, fields,
                 svg ? as_svg(document, automata::drawn_arcs(dfa), context.budget) : document);
  if (table) {
    automata::write_symbol_table(symbols, [&](std::string_view text) { table->write(text); });
    table->commit();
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
      .options = with_set({{"language", "star|omitted|longest",
                            "of S* (the default), of the omitted words, or of the longest of them"},
                           {"format", "att|mata|dot|svg", "the format (default att)"},
                           {"symbols", "FILE", "also write the symbol table that OpenFst needs"}}),
      .run = run_automaton};
}

}  // namespace frobenius::cli
