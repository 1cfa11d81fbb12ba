// What the de Bruijn commands share: the shape of a sequence, as options and as JSON.
#pragma once

#include "debruijn/shape.h"
#include "solver/alphabet.h"
#include "solver/cli/options/arguments.h"
#include "solver/cli/output/output.h"
#include "support/numbers.h"

namespace frobenius::cli {

inline const Option kOrderOption = {"order", "N", "the order: the length of a window", 'n'};
inline const Option kShiftOption = {"shift", "M",
                                    "the shift: windows start at its multiples (default 1)", 'm'};
inline const Option kCircularOption = {"circular", "",
                                       "the circular form, without the last N - M letters"};

inline debruijn::Shape shape_of(const Arguments& arguments, const Alphabet& alphabet) {
  return {.letters = alphabet.size(),
          .shift = arguments.number("shift", 1, kMaxLength).value_or(1),
          .order = arguments.required_number("order", 1, kMaxLength),
          .circular = arguments.has("circular")};
}

inline Json shape_json(const debruijn::Shape& shape, const Alphabet& alphabet) {
  return {{"alphabet", alphabet.text()}, {"m", shape.shift}, {"n", shape.order}};
}

}  // namespace frobenius::cli
