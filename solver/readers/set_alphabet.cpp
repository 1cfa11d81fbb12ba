#include "solver/readers/set_alphabet.h"

#include <fmt/core.h>
#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "solver/text/decoder.h"
#include "solver/text/unicode.h"
#include "support/error.h"
#include "support/format.h"

namespace frobenius::readers {
namespace {

std::string declare(const Input& input) {
  return fmt::format("declare the alphabet ('alphabet:' or {})", text::setting(input, "alphabet"));
}

bool is_quoted(std::string_view text) {
  constexpr std::array<std::array<std::string_view, 2>, 4> kQuotes = {
      {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}}};
  return std::ranges::any_of(kQuotes, [&](const auto& pair) {
    return text.size() > pair[0].size() + pair[1].size() && text.starts_with(pair[0]) &&
           text.ends_with(pair[1]);
  });
}

// Brackets and quotes are letters here, except in a list with commas, {0, 1}, or as a string, "01".
std::string letters_of(const std::vector<Token>& tokens) {
  std::string as_written;
  std::string bare;
  for (const Token& token : tokens) {
    as_written += token.text;
    bare += unwrap(token.text, nullptr).word;
  }
  const std::string_view all(tokens.front().text.begin(), tokens.back().text.end());
  const Unwrapped inside = unwrap(all, nullptr);
  const bool is_list = inside.opened > 0 && inside.closed > 0 && !inside.word.starts_with(',') &&
                       inside.word.find(',') != std::string_view::npos;
  const bool is_string = is_quoted(tokens.front().text) || std::ranges::count(all, '"') > 1;
  return !bare.empty() && (is_list || is_string) ? bare : as_written;
}

struct Use {
  std::size_t first_line = 0;
  std::size_t last_line = 0;
};

class Inference {
 public:
  Inference(const Input& input, const Alphabet* presumed) : input_(input), presumed_(presumed) {}

  void add(const Token& token) {
    const Unwrapped bare = unwrap(token.text, presumed_);
    const bool is_pair = bare.word.empty() && bare.opened + bare.closed > 1;
    if ((bare.opened > 0 || is_pair) && opened_at_ == 0) opened_at_ = token.line;
    if ((bare.closed > 0 || is_pair) && closed_at_ == 0) closed_at_ = token.line;
    bool plain = true;
    for (std::string_view rest = bare.word; !rest.empty();) {
      const std::string_view character = text::take_character(rest);
      const char32_t c = character.size() == 1 ? static_cast<char32_t>(character[0])
                                               : text::code_points(character)[0];
      Use& use = c < ascii_.size() ? ascii_[c] : others_[c];
      use = {use.first_line == 0 ? token.line : use.first_line, token.line};
      if ((c >= U'0' && c <= U'9') || text::is_alphanumeric(c)) continue;
      plain = false;
      if (text::is_wrapper(character)) {
        throw InputError(text::at_line(
            input_, token.line,
            fmt::format("found {} inside {}; separate the words, or if it is a letter, {}",
                        quote(character), quote(token.text), declare(input_))));
      }
    }
    if (const auto mistake = plain ? std::nullopt : likely_mistake(bare.word)) {
      throw InputError(text::at_line(
          input_, token.line, fmt::format("{}; if it is a word, {}", *mistake, declare(input_))));
    }
  }

  Alphabet finish() {
    std::map<char32_t, Use> uses = others_;
    for (char32_t c = 0; c < ascii_.size(); ++c) {
      if (ascii_[c].first_line != 0) uses[c] = ascii_[c];
    }
    if (uses.empty()) {
      throw InputError(
          fmt::format("{}: found no words, so there is no alphabet; for the empty set, or if "
                      "brackets are letters, {}",
                      input_.name, declare(input_)));
    }
    if (!warn_of_title(uses)) warn_of_stray_letter(uses);
    if ((opened_at_ == 0) != (closed_at_ == 0)) {
      text::warn(input_, opened_at_ + closed_at_,
                 fmt::format("a bracket or quote with no partner is ignored; if it is a letter, {}",
                             declare(input_)));
    }
    std::vector<std::string> symbols;
    symbols.reserve(uses.size());
    for (const auto& [c, use] : uses) symbols.push_back(text::utf8(c));
    return Alphabet(symbols);
  }

 private:
  [[nodiscard]] bool warn_of_title(const std::map<char32_t, Use>& uses) const {
    std::size_t first = SIZE_MAX;
    for (const auto& [c, use] : uses) first = std::min(first, use.first_line);
    std::string own;
    std::size_t count = 0;
    bool has_other_lines = false;
    for (const auto& [c, use] : uses) {
      has_other_lines = has_other_lines || use.last_line > first;
      if (use.last_line > first) continue;
      own += text::utf8(c);
      ++count;
    }
    if (count < 3 || !has_other_lines) return false;
    text::warn(
        input_, first,
        fmt::format("this line is read as words, but looks like a title, as no other line uses "
                    "the letters {}; start it with '#' to leave it out, or {}",
                    quote(own), declare(input_)));
    return true;
  }

  // Punctuation among letters, or one odd cell, such as NaN, among numerals.
  void warn_of_stray_letter(const std::map<char32_t, Use>& uses) const {
    const auto is_digit = [](const auto& entry) {
      return entry.first >= U'0' && entry.first <= U'9';
    };
    const auto is_usual = [](const auto& entry) { return text::is_alphanumeric(entry.first); };
    const auto on_many_lines = [](const auto& entry) {
      return entry.second.first_line < entry.second.last_line;
    };
    const bool numerals =
        std::ranges::any_of(uses, is_digit) && std::ranges::all_of(uses, [&](const auto& entry) {
          return is_digit(entry) || !on_many_lines(entry);
        });
    const auto odd = numerals ? std::ranges::find_if_not(uses, is_digit)
                              : std::ranges::find_if_not(uses, is_usual);
    if (odd == uses.end() || std::ranges::none_of(uses, is_usual)) return;
    text::warn(input_, odd->second.first_line,
               fmt::format("{} is read as a letter; if that is meant, {}",
                           quote(text::utf8(odd->first)), declare(input_)));
  }

  const Input& input_;
  const Alphabet* presumed_;
  std::array<Use, 128> ascii_{};
  std::map<char32_t, Use> others_;
  // The first lines with an opening and a closing bracket or quote.
  std::size_t opened_at_ = 0;
  std::size_t closed_at_ = 0;
};

}  // namespace

std::optional<Alphabet> declared_alphabet(const Input& input, std::span<const Section> sections,
                                          const std::optional<Alphabet>& given) {
  std::optional<Alphabet> result = given;
  for (const Section& section : sections) {
    if (section.key != Key::kAlphabet) continue;
    std::vector<Token> tokens;
    for (Tokens rest = section.tokens(); const auto token = rest.next();) tokens.push_back(*token);
    if (tokens.empty() && result) continue;
    try {
      const Alphabet own = Alphabet::of_characters(tokens.empty() ? "" : letters_of(tokens));
      if (!result) result = own;
      const auto is_known = [&](const std::string& symbol) {
        return result->find(symbol).has_value();
      };
      if (own.size() != result->size() || !std::ranges::all_of(own.symbols(), is_known)) {
        throw InputError(fmt::format("found the alphabet {}, but {} was given before",
                                     quote(own.text()), quote(result->text())));
      }
    } catch (const InputError& error) {
      const bool runs_on = !tokens.empty() && tokens.back().line > section.line;
      throw InputError(text::at_line(
          input, section.line,
          fmt::format("{}{}", error.what(),
                      runs_on
                          ? "; 'alphabet:' runs to the next key, so put 'words:' before the words"
                          : "")));
    }
    const std::string letters = result->text();
    if (letters.size() > 2 && letters.starts_with('{') && letters.ends_with('}') && !given) {
      text::warn(input, section.line,
                 "the braces are read as letters; if they are not, leave them out");
    }
  }
  return result;
}

Alphabet inferred_alphabet(const Input& input, std::span<const Section> sections,
                           const Alphabet* presumed, Budget& budget) {
  Inference inference(input, presumed);
  for (const Section& section : sections) {
    if (section.key == Key::kAll) {
      throw InputError(
          text::at_line(input, section.line,
                        fmt::format("'all:' needs to know the letters; {}", declare(input))));
    }
    for (Tokens tokens = section.tokens(); const auto token = tokens.next();) {
      inference.add(*token);
      budget.tick(token->text.size());
    }
  }
  return inference.finish();
}

std::optional<std::string> likely_mistake(std::string_view token) {
  static const RE2 number(R"(\d+(\.\d+)?[eE]\+\d+|\d+\.\d+[eE]\d+|\d+\.0+)");
  static const RE2 key(R"([[:alpha:]]{2,}:)");
  static const RE2 command(R"(\\[[:alpha:]]{3,})");
  const re2::StringPiece text(token.data(), token.size());
  if (RE2::FullMatch(text, number)) {
    return fmt::format(
        "{} looks like a word that a spreadsheet turned into a number, losing letters; format the "
        "column as text and enter it again",
        quote(token));
  }
  if (RE2::FullMatch(text, key)) {
    return fmt::format("found {}, expected one of the keys alphabet:, all:, words: and except:",
                       quote(token));
  }
  if (RE2::PartialMatch(text, command)) {
    return fmt::format("{} has a LaTeX command that is not a word", quote(token));
  }
  return std::nullopt;
}

}  // namespace frobenius::readers
