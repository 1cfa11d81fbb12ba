// A formula, such as {0,1}^3 ∪ {0,1}^4 \ {0111}, after parsing. docs/formats.md has the grammar.
// Every text here is a view of the input, so it also gives a place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace frobenius::readers {

// The deepest that brackets may nest. It bounds the recursion over terms.
inline constexpr std::size_t kMaxFormulaDepth = 100;

// A set of words. A single word counts as the set of itself.
struct Term {
  enum class Kind : std::uint8_t {
    kLetters,     // The word that `text` spells.
    kAlphabet,    // Σ.
    kName,        // The set of the definition with this `number`.
    kList,        // The words in `parts`. With none, it is ∅.
    kProduct,     // Of the `parts`. With none, it is the empty word.
    kPower,       // Of the one part, with the exponent `number`.
    kPowersUpTo,  // The union of its powers from 0 to `number`.
    kSum,         // The `parts`, each added or taken away in turn.
  };

  Kind kind;
  std::string_view text;
  std::vector<Term> parts = {};
  std::uint64_t number = 0;
  bool is_taken_away = false;  // As a part of a sum.
  bool is_in_brackets = false;
};

// A place at which the text may have been meant in another way than it is read.
struct Ambiguity {
  enum class Kind : std::uint8_t {
    kLongExponent,    // The digits in 0^31.
    kSpaceJoins,      // {a^2 a^3} is one word.
    kSpaceSeparates,  // A line "a^2 b" is two.
    kNumberAfterSet,  // {0,1}10, as a power comes out of a PDF.
    kStar,            // {a}*{b} is a product.
    kLetterU,         // A U B is a product.
    kSetsSideBySide,  // {aa} {a^3} is a product.
    kRepeatCount,     // [01]{2,3} is a product.
    // These three are found by evaluating the formula.
    kOrder,       // A ∪ B ∖ C, where C meets A.
    kAbsentWord,  // It is taken away, but is not there.
    kRemovesNothing,
  };

  Kind kind;
  std::string_view text;
};

struct Formula {
  struct Definition {
    std::string_view name;  // Empty if the set has none.
    Term set;
    bool is_used = false;  // Whether the answer depends on it.
  };

  std::vector<Definition>
      definitions;  // The last is the answer. There are none if only Σ is defined.
  std::vector<Ambiguity> ambiguities;
};

}  // namespace frobenius::readers
