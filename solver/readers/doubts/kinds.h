// The rule that sets, expressions and automata share: inferred letters are all of one kind.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>

namespace frobenius::readers {

struct InferredLetter {
  std::string symbol;
  std::size_t line;  // Of its first use. In an expression, the position.
  std::size_t uses;
};

struct OddLetter {
  InferredLetter letter;
  std::string cause;
};

// The first letter that is not of the usual kind. The standard alphabets, which go on from the
// digits to a, b, c, have none.
std::optional<OddLetter> letter_of_another_kind(std::span<const InferredLetter> letters);

}  // namespace frobenius::readers
