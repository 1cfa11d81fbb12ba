#include "solver/readers/syntax/formula_cursor.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "solver/readers/syntax/alphabet_parser.h"
#include "solver/text/decoder.h"
#include "solver/text/unicode.h"
#include "support/error.h"
#include "support/format.h"

namespace frobenius::readers {
namespace {

// Signs that are not read, and what to write instead.
constexpr auto kAdvice = std::to_array<std::pair<std::string_view, std::string_view>>({
    {R"(… ⋯ .. ... \dots \ldots \cdots \dotsc)",
     "dots are not read, so list all the words, or use a power such as Σ^{≤3} or {a}^{≤5}"},
    {R"(| ∣ : ∈ ∉ ≥ \in \notin \mid \colon \vert \ge \geq)",
     "set-builder notation is not read, so list the words, or write Σ^3 for all of a length, "
     "∪ or \\cup for a union, and \\ for a difference"},
    {R"(⋃ \bigcup)", "a union over an index is not read, so write out its terms"},
    {R"(∩ \cap)", R"(an intersection is not read, but A ∩ B is A \ (A \ B))"},
    {R"(\alpha \beta \gamma \delta)", "write the letter itself, such as α"},
    {"+", "a union is written ∪ or \\cup"},
    {"%", "a comment starts with '#'"},
    {"\" ' ` ” ’", "for a power of a word, put it in round brackets"},
});

// The way to say it instead, or nothing.
std::string_view advice_on(std::string_view sign) {
  for (const auto& [signs, advice] : kAdvice) {
    if (is_one_of(sign, signs)) return advice;
  }
  const bool is_command = sign.size() > 2 && sign.front() == '\\';
  return is_command && !is_one_of(sign, R"(\cup \cdot \setminus \Sigma)")
             ? "this LaTeX command has no meaning here"
             : "";
}

Sign partner_of(const FormulaToken& opening) {
  if (opening.kind == Sign::kOpenBrace) return Sign::kCloseBrace;
  return opening.kind == Sign::kOpenSquare ? Sign::kCloseSquare : Sign::kCloseRound;
}

}  // namespace

FormulaCursor::FormulaCursor(const FormulaSource& source, std::vector<FormulaToken> tokens)
    : source_(source), tokens_(std::move(tokens)) {}

const FormulaToken& FormulaCursor::peek(std::size_t ahead) const {
  return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
}

FormulaToken FormulaCursor::take() {
  const FormulaToken token = peek();
  taken_end_ = token.text.data() + token.text.size();
  ++next_;
  return token;
}

bool FormulaCursor::skip(Sign kind) {
  if (!at(kind)) return false;
  take();
  return true;
}

std::string_view FormulaCursor::take_prefix(std::size_t bytes) {
  FormulaToken& run = tokens_[next_];
  if (bytes == run.text.size()) return take().text;
  const std::string_view prefix = run.text.substr(0, bytes);
  run.text.remove_prefix(bytes);
  run.gap = Gap::kNone;
  taken_end_ = run.text.data();
  return prefix;
}

std::string_view FormulaCursor::since(std::string_view start) const {
  return {start.data(), taken_end_};
}

FormulaToken FormulaCursor::open() {
  if (++depth_ > kMaxFormulaDepth) {
    fail(peek().text,
         fmt::format("brackets are nested deeper than the limit of {}", kMaxFormulaDepth));
  }
  return take();
}

bool FormulaCursor::at_partner_of(const FormulaToken& opening) const {
  return at(partner_of(opening));
}

void FormulaCursor::close(const FormulaToken& opening, std::string_view also_expected) {
  if (!skip(partner_of(opening))) {
    const char partner = opening.kind == Sign::kOpenBrace    ? '}'
                         : opening.kind == Sign::kOpenSquare ? ']'
                                                             : ')';
    fail_expecting(fmt::format("{} or '{}'", also_expected, partner));
  }
  --depth_;
}

void FormulaCursor::define(std::string_view name, Meaning meaning) {
  constexpr std::size_t kLongestName = 40;
  if (name.size() > kLongestName || text::is_numeral(name.substr(0, 1))) {
    fail(name,
         fmt::format("found {}, expected a short name that starts with a letter", quote(name)));
  }
  names_.insert_or_assign(std::string(name), meaning);
  longest_name_ = std::max(longest_name_, name.size());
}

std::optional<FormulaCursor::Name> FormulaCursor::name_at(std::string_view text) const {
  for (std::size_t size = std::min(longest_name_, text.size()); size > 0; --size) {
    const auto found = names_.find(text.substr(0, size));
    if (found != names_.end()) return Name{text.substr(0, size), found->second};
  }
  return std::nullopt;
}

void FormulaCursor::fail(std::string_view place, std::string_view problem) const {
  throw InputError(text::at_column(source_.input, source_.whole, place, problem));
}

void FormulaCursor::fail_expecting(std::string_view expected) const {
  const std::string_view found = peek().text;
  if (at(Sign::kEnd)) fail(found, fmt::format("found the end, expected {}", expected));
  if (at(Sign::kStar)) refuse_star(found);
  if (found.empty()) fail(found, fmt::format("found a superscript, expected {}", expected));
  const std::string_view advice = advice_on(found);
  const bool may_be_letter =
      !at(Sign::kRun) && !at(Sign::kComma) && text::last_character(found) == found;
  fail(found,
       fmt::format("found {}, expected {}{}{}{}", quote(found), expected,
                   advice.empty() ? "" : "; ", advice, may_be_letter ? unless_a_letter() : ""));
}

void FormulaCursor::refuse_star(std::string_view place) const {
  fail(place,
       fmt::format("found a Kleene star or plus, expected a finite set; give S itself and not "
                   "S*, or give an infinite set with {}",
                   text::setting(source_.input, "regex")));
}

void FormulaCursor::refuse_unknown_sigma(std::string_view place) const {
  fail(place,
       fmt::format(
           "found {}, but no alphabet is declared; write 'Σ = {{a, b}}' before it, or give {}",
           quote(place), text::setting(source_.input, "alphabet")));
}

void FormulaCursor::refuse_foreign_tokens() {
  const auto foreign = std::ranges::find(tokens_, Sign::kForeign, &FormulaToken::kind);
  if (foreign == tokens_.end()) return;
  next_ = foreign - tokens_.begin();
  fail_expecting("a word, a set or an operator");
}

std::string FormulaCursor::unless_a_letter() const {
  return declared() != nullptr ? "" : "; if it is a letter, " + how_to_declare(source_.input);
}

}  // namespace frobenius::readers
