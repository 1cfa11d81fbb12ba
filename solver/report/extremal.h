// An extremal set, as a set file and as JSON.
#pragma once

#include <optional>

#include "solver/extremal.h"
#include "solver/report/stream.h"
#include "solver/verify.h"

namespace frobenius::report {

// Whether every word of the set is written, or only those that it lacks.
enum class Members { kImplied, kListed };

void write_extremal_set(Stream& out, const Extremal& extremal, Members members, Budget& budget);
void write_extremal_json(Stream& out, const Extremal& extremal,
                         const std::optional<Verification>& result, Members members,
                         Budget& budget);

}  // namespace frobenius::report
