// The alphabet of a set file: declared in it, or inferred from its words.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "solver/alphabet.h"
#include "solver/input.h"
#include "solver/readers/set_syntax.h"
#include "support/budget.h"

namespace frobenius::readers {

// What the 'alphabet:' key says. An alphabet that is also given must have the same letters, and
// sets their order.
std::optional<Alphabet> declared_alphabet(const Input& input, std::span<const Section> sections,
                                          const std::optional<Alphabet>& given);

// The characters of the words, in code point order. Nothing can be checked against such an
// alphabet, so this is where text that does not look like words is refused or warned about.
Alphabet inferred_alphabet(const Input& input, std::span<const Section> sections,
                           const Alphabet* presumed, Budget& budget);

// Why a token is probably not meant as a word, if it has one of the usual forms of a mistake.
std::optional<std::string> likely_mistake(std::string_view token);

}  // namespace frobenius::readers
