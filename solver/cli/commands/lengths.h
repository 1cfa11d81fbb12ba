// The options -m and -n: the two lengths of the words of a set.
#pragma once

#include <array>

#include "solver/cli/options/arguments.h"
#include "support/numbers.h"

namespace frobenius::cli {

inline const Option kShorterOption = {"shorter", "M", "the shorter length", 'm'};
inline const Option kLongerOption = {"longer", "N", "the longer length", 'n'};

inline std::array<std::size_t, 2> two_lengths(const Arguments& arguments) {
  return {arguments.required_number("shorter", 1, kMaxLength),
          arguments.required_number("longer", 1, kMaxLength)};
}

}  // namespace frobenius::cli
