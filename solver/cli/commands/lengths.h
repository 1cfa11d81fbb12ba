// The options -m and -n: two lengths of words, or the shape of a de Bruijn sequence.
#pragma once

#include <array>

#include "debruijn/shape.h"
#include "solver/alphabet.h"
#include "solver/cli/options/arguments.h"
#include "solver/cli/output/json.h"
#include "support/numbers.h"

namespace frobenius::cli {

inline constexpr Option kShorterOption = {"shorter", "M", "the shorter length", 'm'};
inline constexpr Option kLongerOption = {"longer", "N", "the longer length", 'n'};

inline std::array<std::size_t, 2> two_lengths(const Arguments& arguments) {
  return {arguments.required_number("shorter", 1, kMaxLength),
          arguments.required_number("longer", 1, kMaxLength)};
}

inline constexpr Option kOrderOption = {"order", "N", "the order: the length of a window", 'n'};
inline constexpr Option kShiftOption = {
    "shift", "M", "the shift: windows start at its multiples (default 1)", 'm'};
inline constexpr Option kCircularOption = {"circular", "",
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
