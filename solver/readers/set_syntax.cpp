#include "solver/readers/set_syntax.h"

#include <re2/re2.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <span>
#include <string>
#include <utility>

#include "solver/text/unicode.h"

namespace frobenius::readers {
namespace {

// Beside single brackets and quotes: what LaTeX, Python and spreadsheets put round words.
constexpr std::array<std::string_view, 16> kOpenings = {
    "\\{",       "\\(",     "\\[",    "$",    "\\lbrace", "\\left", "\\texttt{",  "\\mathtt{",
    "\\mathrm{", "\\text{", "\\set{", "\\tt", "\\quad",   "set(",   "frozenset(", "=\""};
// The lone backslash is the first half of "\," or "\ ". A full stop may end the sentence.
constexpr std::array<std::string_view, 10> kClosings = {"\\}.", "\\}", "\\)",      "\\]",     "$.",
                                                        "$",    "}.",  "\\rbrace", "\\right", "\\"};
constexpr std::array<std::string_view, 5> kEmptyWords = {"ε", "ϵ", "\\varepsilon", "\\epsilon",
                                                         "\\lambda"};

bool is_declared(std::string_view text, const Alphabet* declared) {
  while (declared != nullptr && !text.empty()) {
    if (!declared->find(text::take_character(text))) return false;
  }
  return declared != nullptr;
}

std::string_view last_character(std::string_view text) {
  std::size_t start = text.size() - 1;
  while (start > 0 && (static_cast<unsigned char>(text[start]) & 0xC0U) == 0x80) --start;
  return text.substr(start);
}

// The size of the outermost piece of wrapping at one end, or 0.
std::size_t wrapping(std::string_view token, bool in_front, const Alphabet* declared) {
  if (token.empty()) return 0;
  std::string_view rest = token;
  const std::string_view edge = in_front ? text::take_character(rest) : last_character(token);
  if (edge[0] >= '0' && edge[0] <= '9') return 0;
  for (const std::string_view piece :
       in_front ? std::span<const std::string_view>(kOpenings) : kClosings) {
    const bool is_there = in_front ? token.starts_with(piece) : token.ends_with(piece);
    if (is_there && !is_declared(piece, declared)) return piece.size();
  }
  return text::is_wrapper(edge) && !is_declared(edge, declared) ? edge.size() : 0;
}

std::optional<Key> key_named(std::string_view name) {
  std::string lower(name);
  for (char& c : lower) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  if (lower == "words") return Key::kWords;
  if (lower == "alphabet") return Key::kAlphabet;
  if (lower == "all") return Key::kAll;
  if (lower == "except") return Key::kExcept;
  return std::nullopt;
}

// Skips the name in "S = {…}" or "words = […]".
std::string_view without_assignment(std::string_view text, const Alphabet* declared) {
  const std::optional<Token> first = Tokens(text, 1).next();
  if (!first || is_declared("=", declared)) return text;
  const std::string_view start = text.substr(first->text.data() - text.data());
  if (start.substr(0, 80).find('=') == std::string_view::npos) return text;
  static const RE2 assignment(
      R"(((?:\$+|\\[\[(])?\s*[A-Za-z\\][\w\\^{}']*[ \t]*:?=)\s*(?:[\[{(\\]|set\(|frozenset\())");
  re2::StringPiece rest(start.data(), start.size());
  re2::StringPiece name;
  return RE2::Consume(&rest, assignment, &name) ? start.substr(name.size()) : text;
}

}  // namespace

std::optional<Token> Tokens::next() {
  while (!rest_.empty() && (text::is_separator(rest_.front()) || rest_.front() == '#')) {
    line_ += rest_.front() == '\n' ? 1 : 0;
    rest_.remove_prefix(rest_.front() == '#' ? std::min(rest_.find('\n'), rest_.size()) : 1);
  }
  if (rest_.empty()) return std::nullopt;
  const auto* end = std::find_if(rest_.begin(), rest_.end(),
                                 [](char c) { return text::is_separator(c) || c == '#'; });
  const Token token{{rest_.begin(), end}, line_};
  rest_.remove_prefix(token.text.size());
  return token;
}

std::vector<Section> split_sections(std::string_view text, const Alphabet* declared) {
  const std::string_view body = without_assignment(text, declared);
  const std::size_t first_line = 1 + std::count(text.data(), body.data(), '\n');
  std::vector<Section> sections = {{Key::kWords, body, first_line}};
  const char* const end = body.data() + body.size();
  const std::size_t last_colon = body.rfind(':');
  if (last_colon == std::string_view::npos) return sections;

  std::string_view previous;
  Tokens tokens(body, first_line);
  for (auto token = tokens.next(); token && token->text.data() <= &body[last_colon];
       token = tokens.next()) {
    const std::string_view before = std::exchange(previous, token->text);
    const std::size_t colon = token->text.find(':');
    if (colon == std::string_view::npos) continue;
    if (colon + 1 < token->text.size() && is_declared(token->text, declared)) continue;
    // A space may stand before the colon.
    const std::string_view name =
        colon > 0 || is_declared(":", declared) ? token->text.substr(0, colon) : before;
    const Unwrapped bare = unwrap(name, nullptr);
    const std::optional<Key> key = key_named(bare.word);
    if (!key || name.data() < sections.back().text.data()) continue;
    sections.back().text = {sections.back().text.data(), name.data()};
    std::string_view rest(token->text.data() + colon + 1, end);
    sections.push_back({*key, rest, token->line});
    // A spreadsheet quotes the whole cell, "alphabet: 01", and the quote is not a letter.
    if (*key == Key::kAlphabet && bare.closed == 0 && name.starts_with('"')) {
      const std::size_t quote = rest.find('"');
      if (quote < rest.find('\n')) {
        sections.back().text = rest.substr(0, quote);
        sections.push_back({Key::kAlphabet, rest.substr(quote + 1), token->line});
      }
    }
  }
  return sections;
}

const Alphabet* presumed_letters(std::string_view text) {
  if (text.find_first_of("\\$") == std::string_view::npos) return nullptr;
  static const RE2 latex(R"(\\(\{|[a-z]{3})|(^|\s)\$[^$\s,]+\$)");
  static const Alphabet symbols({"\\", "$"});
  return RE2::PartialMatch({text.data(), text.size()}, latex) ? nullptr : &symbols;
}

Unwrapped unwrap(std::string_view token, const Alphabet* declared) {
  if (token.starts_with("```") && !is_declared("`", declared)) return {};  // A Markdown fence.
  Unwrapped result{token};
  // Closing brackets go first, so that one that stands alone is not taken for an opening.
  const bool closes = token.find_first_of(")]}") <= (token.starts_with('\\') ? 1U : 0U);
  for (const bool in_front : {!closes, closes}) {
    while (const std::size_t size = wrapping(result.word, in_front, declared)) {
      result.word = result.word.substr(in_front ? size : 0, result.word.size() - size);
      ++(in_front ? result.opened : result.closed);
    }
  }
  if (std::ranges::find(kEmptyWords, result.word) != kEmptyWords.end() &&
      !is_declared(result.word, declared)) {
    result.word = {};
  }
  return result;
}

}  // namespace frobenius::readers
