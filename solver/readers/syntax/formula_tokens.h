// The tokenizer of formulas. Unicode, ASCII and LaTeX are three ways to spell the same tokens.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "solver/alphabet.h"
#include "support/budget.h"

namespace frobenius::readers {

enum class Sign : std::uint8_t {
  kRun,  // Of letters, digits and names. Only the parser can tell where one of those ends.
  kSigma,
  kEmptyWord,
  kEmptySet,
  kOpenBrace,
  kCloseBrace,
  kOpenSquare,
  kCloseSquare,
  kOpenRound,
  kCloseRound,
  kComma,
  kFullStop,
  kEquals,
  kCaret,  // Superscripts give a caret, and their content in braces.
  kUnion,
  kMinus,
  kTimes,
  kStar,
  kPlus,
  kAtMost,
  kLess,
  kForeign,  // Notation that no formula has.
  kEnd,
};

enum class Gap : std::uint8_t { kNone, kSpace, kLine };

struct FormulaToken {
  Sign kind;
  Gap gap;  // What stands before it.
  std::string_view text;
};

// The last token is kEnd. `letters` has the declared letters, which are never syntax; it may be
// null.
std::vector<FormulaToken> tokenize_formula(std::string_view text, const Alphabet* letters,
                                           Budget& budget);

// Whether the spelling is one of those that the second text lists, with spaces between them.
bool is_one_of(std::string_view spelling, std::string_view spellings);

bool is_sigma(std::string_view character);
bool is_superscript(std::string_view character);

// The text, with its superscripts on the line.
std::string lowered(std::string_view text);

}  // namespace frobenius::readers
