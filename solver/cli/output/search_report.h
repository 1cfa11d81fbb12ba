// What a search has found, as JSON and as text.
#pragma once

#include "solver/cli/output/output.h"
#include "solver/search/search.h"

namespace frobenius::cli {

Json search_json(const search::Spec& spec, const search::Result& result, const Alphabet& alphabet);

// The whole report is a set file that holds the best set.
void write_search(Output& out, const search::Spec& spec, const search::Result& result,
                  const Alphabet& alphabet);

}  // namespace frobenius::cli
