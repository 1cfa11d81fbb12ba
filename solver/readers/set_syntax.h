// The lexical level of a set file: sections, tokens, and what may be wrapped round a word.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "solver/alphabet.h"

namespace frobenius::readers {

struct Token {
  std::string_view text;
  std::size_t line;
};

// The runs of characters between separators, outside comments.
class Tokens {
 public:
  Tokens(std::string_view text, std::size_t line) : rest_(text), line_(line) {}

  std::optional<Token> next();

 private:
  std::string_view rest_;
  std::size_t line_;
};

enum class Key { kWords, kAlphabet, kAll, kExcept };

// A key, and the text up to the next one. What comes before the first key is words.
struct Section {
  Key key;
  std::string_view text;
  std::size_t line;

  [[nodiscard]] Tokens tokens() const { return {text, line}; }
};

// In these two, `declared` may be null. What is made of declared letters is not syntax.
std::vector<Section> split_sections(std::string_view text, const Alphabet* declared);

struct Unwrapped {
  std::string_view word;  // Empty for the empty word, and for a token that is all wrapping.
  int opened = 0;         // Pieces of wrapping before it.
  int closed = 0;         // And after it.
};

Unwrapped unwrap(std::string_view token, const Alphabet* declared);

// What stands in for `declared` when nothing is: '\' and '$' are letters unless the text is LaTeX.
const Alphabet* presumed_letters(std::string_view text);

}  // namespace frobenius::readers
