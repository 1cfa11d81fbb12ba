// A set file is read in the order in which its parts depend on each other: the alphabet, the full
// lengths, the words, and last the exceptions, each of which must be in the set so far.
#include <fmt/core.h>

#include <charconv>
#include <utility>

#include "solver/read.h"
#include "solver/readers/letters.h"
#include "solver/readers/set_alphabet.h"
#include "solver/set/set_builder.h"
#include "solver/text/decoder.h"
#include "solver/text/unicode.h"
#include "support/error.h"
#include "support/format.h"
#include "support/numbers.h"

namespace frobenius {
namespace {

class SetReader {
 public:
  // What is never wrapping is the alphabet itself, unless that was inferred.
  SetReader(const Input& input, const Alphabet& alphabet, const Alphabet* never_wrapping,
            Budget& budget)
      : input_(input),
        alphabet_(alphabet),
        never_wrapping_(never_wrapping),
        inferred_(never_wrapping != &alphabet),
        table_(alphabet),
        builder_(alphabet.size(), budget),
        budget_(budget) {}

  WordSet read(const std::vector<readers::Section>& sections) && {
    budget_.begin("reading " + input_.name, "lines");
    for (const readers::Key key :
         {readers::Key::kAll, readers::Key::kWords, readers::Key::kExcept}) {
      for (const readers::Section& section : sections) {
        if (section.key != key) continue;
        for (readers::Tokens tokens = section.tokens(); const auto token = tokens.next();) {
          add(key, *token);
          budget_.set_done(token->line);
        }
      }
    }
    return make_word_set(
        {.alphabet = alphabet_, .inferred = inferred_, .slices = std::move(builder_).finish()});
  }

 private:
  [[noreturn]] void fail(const readers::Token& token, std::string_view problem) const {
    throw InputError(text::at_line(input_, token.line, problem));
  }

  void add(readers::Key key, const readers::Token& token) {
    if (key == readers::Key::kAll) {
      builder_.add_all(length(token));
    } else if (key == readers::Key::kWords) {
      builder_.add(word(token));
    } else if (!builder_.remove(word(token))) {
      const bool is_number =
          readers::unwrap(token.text, nullptr).word.find_first_not_of("0123456789") ==
          std::string_view::npos;
      const bool lost_zeros = is_number && alphabet_.find("0") &&
                              alphabet_.symbols()[word_[0]] != "0" &&
                              word_.size() < builder_.longest();
      fail(token,
           fmt::format("the exception {} ({}) is not in the set{}", quote(alphabet_.spell(word_)),
                       counted(word_.size(), "letter"),
                       lost_zeros ? "; it may have lost its leading zeros in a spreadsheet" : ""));
    }
  }

  [[nodiscard]] std::size_t length(const readers::Token& token) const {
    const std::string_view digits = readers::unwrap(token.text, nullptr).word;
    std::size_t length = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), length);
    if (end != digits.end() || error == std::errc::result_out_of_range || length > kMaxLength) {
      fail(token, fmt::format("found {}, expected a length from 0 to {} after 'all:'",
                              quote(token.text), group_digits(kMaxLength)));
    }
    if (digits.size() > 1 && digits.front() == '0') {
      fail(token, fmt::format("found {}, expected a length; 'all:' runs to the next key, so put "
                              "'words:' or 'except:' before words",
                              quote(token.text)));
    }
    return length;
  }

  WordView word(const readers::Token& token) {
    if (!inferred_ && spell_out(token.text).empty()) return word_;
    const std::string_view bare = readers::unwrap(token.text, never_wrapping_).word;
    std::string_view rest = spell_out(bare);
    if (rest.empty()) return word_;
    fail(token, readers::likely_mistake(bare).value_or(fmt::format(
                    "in {}: {}{}", quote(bare),
                    readers::not_a_letter(text::take_character(rest), alphabet_),
                    token.line == 1 ? "; if the line is a title, start it with '#'" : "")));
  }

  // Returns what is left of the text from its first character that is not a letter.
  std::string_view spell_out(std::string_view text) {
    word_.clear();
    table_.take_letters(text, word_);
    return text;
  }

  const Input& input_;
  const Alphabet& alphabet_;
  const Alphabet* never_wrapping_;
  bool inferred_;
  readers::LetterTable table_;
  SetBuilder builder_;
  Budget& budget_;
  Word word_;
};

}  // namespace

WordSet read_set(const Input& input, const std::optional<Alphabet>& alphabet, Budget& budget) {
  const std::string content = text::decode(input, budget);
  const std::vector<readers::Section> sections =
      readers::split_sections(content, alphabet ? &*alphabet : nullptr);
  if (const auto declared = readers::declared_alphabet(input, sections, alphabet)) {
    // Now that the letters are known, a word that looks like syntax is a word.
    return SetReader(input, *declared, &*declared, budget)
        .read(readers::split_sections(content, &*declared));
  }
  const Alphabet* presumed = readers::presumed_letters(content);
  return SetReader(input, readers::inferred_alphabet(input, sections, presumed, budget), presumed,
                   budget)
      .read(sections);
}

}  // namespace frobenius
