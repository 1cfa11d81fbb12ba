#include "solver/readers/letters.h"

#include <fmt/core.h>

#include <algorithm>

#include "solver/set/show.h"
#include "solver/text/decoder.h"
#include "solver/text/unicode.h"
#include "support/error.h"
#include "support/format.h"
#include "support/pieces.h"

namespace frobenius::readers {
namespace {

void read_characters(const Input& input, const Alphabet& alphabet, const LetterSink& sink,
                     Budget& budget) {
  const LetterTable table(alphabet);
  std::size_t line = 1;
  bool in_comment = false;
  Word word;
  const auto read_piece = [&](std::string_view text) {
    word.clear();
    while (true) {
      if (!in_comment) table.take_letters(text, word);
      if (text.empty()) break;
      const std::string_view other = text::take_character(text);
      line += other == "\n" ? 1 : 0;
      in_comment = other == "#" || (in_comment && other != "\n");
      if (!in_comment && !text::is_separator(other.front()) && !text::is_wrapper(other) &&
          other != "ε") {
        throw InputError(text::at_line(input, line, not_a_letter(other, alphabet)));
      }
    }
    sink(word);
  };
  text::decode(input, read_piece, budget);
}

void read_spaced(const Input& input, const Alphabet& alphabet, const LetterSink& sink,
                 Budget& budget) {
  const std::string text = text::decode(input, budget);
  Word word;
  for_each_piece(text, " \t\n", [&](std::string_view symbol) {
    if (const std::optional<Letter> letter = alphabet.find(symbol)) {
      word += *letter;
    } else if (symbol != "ε") {
      const auto line = 1 + std::count(text.data(), symbol.data(), '\n');
      throw InputError(text::at_line(
          input, line, not_a_letter(symbol, alphabet) + ", with spaces between letters"));
    }
  });
  sink(word);
}

}  // namespace

LetterTable::LetterTable(const Alphabet& alphabet) : alphabet_(alphabet) {
  of_byte_.fill(kNoLetter);
  for (Letter letter = 0; letter < alphabet.size(); ++letter) {
    const std::string& symbol = alphabet.symbols()[letter];
    if (symbol.size() == 1) of_byte_[static_cast<unsigned char>(symbol[0])] = letter;
  }
}

void LetterTable::take_letters(std::string_view& text, Word& word) const {
  std::array<Letter, 256> batch;
  while (!text.empty()) {
    std::size_t size = 0;
    for (const char byte : text.substr(0, batch.size())) {
      batch[size] = of_byte_[static_cast<unsigned char>(byte)];
      if (batch[size] == kNoLetter) break;
      ++size;
    }
    word.append(batch.data(), size);
    text.remove_prefix(size);
    if (size > 0) continue;
    std::string_view rest = text;
    const auto letter =
        text::is_ascii(text.front()) ? std::nullopt : alphabet_.find(text::take_character(rest));
    if (!letter) return;
    word += *letter;
    text = rest;
  }
}

std::string not_a_letter(std::string_view found, const Alphabet& alphabet) {
  return fmt::format("found {}, expected a letter of the alphabet {}", quote(found),
                     show(alphabet));
}

void read_letters(const Input& input, const Alphabet& alphabet, const LetterSink& sink,
                  Budget& budget) {
  (alphabet.separator().empty() ? read_characters : read_spaced)(input, alphabet, sink, budget);
}

}  // namespace frobenius::readers

namespace frobenius {

Word Alphabet::parse(std::string_view text) const {
  Word word;
  Budget unlimited;
  readers::read_letters(
      text_input(text, ""), *this, [&](WordView piece) { word += piece; }, unlimited);
  return word;
}

}  // namespace frobenius
