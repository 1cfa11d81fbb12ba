#include "debruijn/graph.h"
#include "solver/cli/commands/commands.h"
#include "solver/cli/commands/debruijn_shape.h"
#include "solver/cli/options/choice.h"

namespace frobenius::cli {
namespace {

const Choice<bool> kDrawn = {"format", {{"dot", false}, {"svg", true}}};

Exit run_debruijn_graph(Context& context) {
  const Alphabet alphabet = context.alphabet();
  const debruijn::Shape shape = shape_of(context.arguments, alphabet);
  const bool svg = kDrawn.given(context.arguments).value_or(false);
  const debruijn::GraphSize size = debruijn::graph_size(shape);
  Json fields = shape_json(shape, alphabet);
  fields["vertices"] = size.vertices;
  fields["arcs"] = size.arcs;
  const Document dot = [&](const TextSink& sink) {
    debruijn::write_graph(shape, alphabet.symbols(), sink, context.budget);
  };
  context.write_document(fields, svg ? context.as_svg(dot, size.arcs) : dot);
  return Exit::kAnswered;
}

}  // namespace

Command debruijn_graph_command() {
  return {.name = "debruijn graph",
          .usage = "-n N",
          .summary = "the word graph G(m, n), for Graphviz",
          .description =
              "The vertices are the words of N letters. Each word of N + M letters is an arc from "
              "its prefix to its suffix, "
              "labelled with the M letters that it adds. Its Hamilton cycles are the circular "
              "sequences.",
          .example = "-n 2",
          .options = with_alphabet({kOrderOption, kShiftOption,
                                    kDrawn.option("the format (default dot); svg runs Graphviz")}),
          .run = run_debruijn_graph,
          .default_format = "dot"};
}

}  // namespace frobenius::cli
