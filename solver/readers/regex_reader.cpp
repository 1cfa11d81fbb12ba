#include "solver/readers/regex_reader.h"

#include <fmt/core.h>

#include <set>
#include <string>

#include "automata/regex/regex.h"
#include "solver/read.h"
#include "solver/readers/letters.h"
#include "solver/set/set_data.h"
#include "solver/text/decoder.h"
#include "solver/text/unicode.h"
#include "support/error.h"
#include "support/format.h"

namespace frobenius {
namespace {

// Adds the pattern to the message of an InputError.
template <typename Read>
auto in_pattern(std::string_view pattern, const Read& read) {
  try {
    return read();
  } catch (const InputError& error) {
    throw InputError(fmt::format("regular expression {}, {}", quote(pattern), error.what()));
  }
}

Alphabet named_characters(const Input& input, const automata::Regex& regex) {
  const std::string cure = "give the alphabet with " + text::setting(input, "alphabet");
  std::set<char32_t> named;
  for (const automata::CharacterSet& set : regex.sets) {
    const auto fail = [&](std::string_view problem) {
      throw InputError(fmt::format("character {}: {}; {}", set.position, problem, cure));
    };
    for (const automata::CharacterSet::Range range : set.ranges) {
      for (char32_t c = range.first; range.named && c <= range.last; ++c) {
        if (!named.insert(c).second) continue;
        if (named.size() > kMaxLetters) {
          fail("found more letters than the limit of " + group_digits(kMaxLetters));
        }
        if (!text::can_be_letter(c)) {
          fail(
              fmt::format("found U+{:04X}, but white space, control characters, ',', ';' and '#' "
                          "cannot be letters",
                          unsigned{c}));
        }
      }
    }
  }
  if (named.empty()) throw InputError("no letter is named; " + cure);
  std::vector<std::string> symbols;
  symbols.reserve(named.size());
  for (const char32_t c : named) symbols.push_back(text::utf8(c));
  return Alphabet(symbols);
}

automata::Nfa compile_over(const automata::Regex& regex, const Alphabet& alphabet, Budget& budget) {
  if (!alphabet.separator().empty()) {
    throw InputError("each letter of the alphabet must be one character");
  }
  for (const automata::CharacterSet& set : regex.sets) {
    if (!set.literal || alphabet.find(text::utf8(set.ranges[0].first))) continue;
    throw InputError(fmt::format("character {}: {}", set.position,
                                 readers::not_a_letter(text::utf8(set.ranges[0].first), alphabet)));
  }
  return automata::compile_regex(regex, text::code_points(alphabet.text()), budget);
}

}  // namespace

WordSet read_regex(std::string_view pattern, const std::optional<Alphabet>& alphabet,
                   Budget& budget) {
  return read_regex(text_input(pattern, ""), alphabet, budget);
}

WordSet read_regex(const Input& input, const std::optional<Alphabet>& alphabet, Budget& budget) {
  const std::string normal = text::decode(input, budget);
  return in_pattern(normal, [&] {
    const automata::Regex regex = automata::parse_regex(text::code_points(normal));
    const Alphabet letters = alphabet ? *alphabet : named_characters(input, regex);
    return make_word_set({.alphabet = letters,
                          .inferred = !alphabet,
                          .automaton = compile_over(regex, letters, budget),
                          .source = normal});
  });
}

automata::Nfa readers::read_filter(std::string_view pattern, const Alphabet& alphabet,
                                   Budget& budget) {
  return in_pattern(pattern, [&] {
    std::u32string characters = text::code_points(text::normalize(pattern));
    if (characters.starts_with(U'^')) characters.erase(0, 1);
    if (characters.ends_with(U'$') && !characters.ends_with(U"\\$")) characters.pop_back();
    return compile_over(automata::parse_regex(characters), alphabet, budget);
  });
}

}  // namespace frobenius
