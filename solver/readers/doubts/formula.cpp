// Where a formula has two plausible readings that differ, the doubt says which one was taken, and
// how to write each. Each kind is named once, at its first place.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "solver/readers/doubts/doubts.h"
#include "solver/text/decoder.h"
#include "support/format.h"

namespace frobenius::readers {
namespace {

// Whether some of the digits could be letters. Nobody writes the exponent 1, so 0^10 is plain.
bool may_end_in_letters(std::string_view digits, const Alphabet& alphabet) {
  return alphabet.find(digits.substr(digits.size() - 1)) && (digits.size() > 2 || digits[0] > '1');
}

std::string doubt_of(const Ambiguity& ambiguity) {
  const std::string text = quote(ambiguity.text);
  switch (ambiguity.kind) {
    case Ambiguity::Kind::kLongExponent:
      return fmt::format(
          "the digits {} are read as an exponent as far as they can be, though the "
          "last may be a letter; put the exponent in braces",
          text);
    case Ambiguity::Kind::kSpaceJoins:
      return text + " is read as one word; put commas between words, or leave the spaces out";
    case Ambiguity::Kind::kSpaceSeparates:
      return fmt::format(
          "the space after {} ends a word; put commas between words, and no space in one", text);
    case Ambiguity::Kind::kNumberAfterSet:
      return fmt::format(
          "{} is read as letters after a set; for a power put '^' before it, and to "
          "confirm the product, '·' or \\cdot",
          text);
    case Ambiguity::Kind::kStar:
      return "'*' is read as a product, not as the Kleene star; to confirm that, put spaces round "
             "it";
    case Ambiguity::Kind::kLetterU:
      return text +
             " is read as a factor; a union is written ∪ or \\cup, and a product · or \\cdot";
    case Ambiguity::Kind::kSetsSideBySide:
      return fmt::format("{} is multiplied by the set before it; put ∪ or · between them", text);
    case Ambiguity::Kind::kRepeatCount:
      return text +
             " is read as a set of words, not as the repeat count of a regular expression; to "
             "confirm the product, put · before it";
    case Ambiguity::Kind::kOrder:
      return fmt::format(
          "{} is taken away from the whole union before it, not only from its last "
          "set; put round brackets about what is meant",
          text);
    case Ambiguity::Kind::kAbsentWord:
      return text +
             " is taken away, but the set does not have it, or not all of it; check its letters";
    default:
      return text + " is taken away, but has no word of the set; check it, or leave it out";
  }
}

// A = {a, b} is often just another name for the alphabet.
bool lists_alphabet(const Term& set, const Alphabet& alphabet) {
  return set.kind == Term::Kind::kList && set.parts.size() == alphabet.size() &&
         std::ranges::all_of(
             set.parts, [&](const Term& word) { return alphabet.find(word.text).has_value(); });
}

}  // namespace

void doubt_formula(const Input& input, std::string_view whole, const Formula& formula,
                   const Alphabet& alphabet) {
  if (!input.warn) return;
  std::set<Ambiguity::Kind> named;
  for (const Ambiguity& ambiguity : formula.ambiguities) {
    if (ambiguity.kind == Ambiguity::Kind::kLongExponent &&
        !may_end_in_letters(ambiguity.text, alphabet)) {
      continue;
    }
    if (!named.insert(ambiguity.kind).second) continue;
    input.warn(text::at_column(input, whole, ambiguity.text, doubt_of(ambiguity)));
  }
  for (const Formula::Definition& definition : formula.definitions) {
    if (definition.is_used || lists_alphabet(definition.set, alphabet)) continue;
    input.warn(
        text::at_column(input, whole, definition.name,
                        fmt::format("{} is not used, since only the last set is read; remove it, "
                                    "or if it is the alphabet, name it Σ or \\Sigma",
                                    quote(definition.name))));
    return;
  }
}

}  // namespace frobenius::readers
