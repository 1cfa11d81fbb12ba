// Output that is a document for another tool, and its conversion to SVG.
#pragma once

#include <cstdint>
#include <functional>

#include "solver/cli/commands/context.h"
#include "solver/cli/output/json.h"

namespace frobenius::cli {

using Document = std::function<void(const TextSink&)>;

// Lays out a dot document with Graphviz.
Document as_svg(const Document& dot, std::uint64_t arcs, Budget& budget);

// With --json the fields are printed, and the document follows as "text" if --format was given.
void write_document(Context& context, const Json& fields, const Document& document);

}  // namespace frobenius::cli
