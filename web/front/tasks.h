// The four things that the page does: it solves a set, factors a word, builds an extremal set, and
// solves integers.
#pragma once

#include "web/front/form.h"
#include "web/front/reply.h"

namespace frobenius::web {

inline constexpr const char* kNoMoreMemory =
    "the browser has no more memory for this page, although the limit allows more";

// Sends a result or an error. Figures may follow a result.
void answer(const Question& question, Reply& reply);

}  // namespace frobenius::web
