// What only sets the type in LaTeX is dropped here: dollars, spaces, fonts, and the braces of their
// groups. A backslash is the sign of difference unless it starts something that LaTeX knows. So in
// {0,1}^3\{000} it is one, since that text has no \} to close a \{.
#include "solver/readers/syntax/formula_tokens.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "solver/spelling/tokens.h"
#include "solver/text/unicode.h"
#include "support/numbers.h"

namespace frobenius::readers {
namespace {

// The spellings of each token, separated by spaces.
constexpr std::array<std::pair<Sign, std::string_view>, 21> kSpellings = {{
    {Sign::kSigma, R"(Σ ∑ Ʃ 𝚺 𝛴 \Sigma \varSigma)"},
    {Sign::kEmptyWord, R"(ε ϵ \varepsilon \epsilon \lambda)"},
    {Sign::kEmptySet, R"(∅ \emptyset \varnothing)"},
    {Sign::kOpenBrace, R"({ \{ \lbrace)"},
    {Sign::kCloseBrace, R"(} \} \rbrace)"},
    {Sign::kOpenSquare, R"([ \lbrack)"},
    {Sign::kCloseSquare, R"(] \rbrack)"},
    {Sign::kOpenRound, "("},
    {Sign::kCloseRound, ")"},
    {Sign::kComma, ", ;"},
    {Sign::kFullStop, "."},
    {Sign::kEquals, R"(= := ≔ \coloneqq)"},
    {Sign::kCaret, "^ ˆ"},
    {Sign::kUnion, R"(∪ \cup)"},
    {Sign::kMinus, R"(- − – ∖ ⧵ \ \setminus \smallsetminus \backslash ⁻)"},
    {Sign::kTimes, R"(· ⋅ × \cdot \times)"},
    {Sign::kStar, R"(* ∗ \ast \star)"},
    {Sign::kPlus, "+ ⁺"},
    {Sign::kAtMost, R"(≤ ⩽ <= \le \leq \leqslant)"},
    {Sign::kLess, R"(< \lt)"},
    {Sign::kForeign, "| ∣ : ∈ ∉ … ⋯ .. ... ∩ ⋃ ⊆ ⊂ ≥ > %"},
}};

constexpr std::string_view kSpaces = R"($ ~ & \, \; \: \! \( \) \[ \] \quad \qquad \enspace)";
constexpr std::string_view kSizes =
    R"(\left \right \big \bigl \bigr \Big \Bigl \Bigr \bigg \biggl \biggr \displaystyle \textstyle )"
    R"(\nonumber \notag \allowbreak)";
constexpr std::string_view kFontSwitches = R"(\tt \bf \rm \it \sf \ttfamily)";
constexpr std::string_view kFonts =
    R"(\mathtt \mathrm \mathbf \mathit \mathsf \mathcal \texttt \textrm \textbf \textit \text \mbox )"
    R"(\boldsymbol \bm)";
constexpr std::string_view kDroppedWithArgument = R"(\begin \end \label \tag)";
constexpr std::string_view kQuotes = "\" ' ` “ ” „ ‘ ’";

constexpr std::u32string_view kRaised = U"⁰¹²³⁴⁵⁶⁷⁸⁹ⁿᵐᵏ⁺⁻";
constexpr std::string_view kOnTheLine = "0123456789nmk+-";

std::optional<Sign> kind_spelled(std::string_view spelling) {
  for (const auto& [kind, spellings] : kSpellings) {
    if (is_one_of(spelling, spellings)) return kind;
  }
  return std::nullopt;
}

bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_ascii_alphanumeric(char c) { return is_ascii_letter(c) || (c >= '0' && c <= '9'); }

std::string_view first_character(std::string_view text) { return text::take_character(text); }

class Tokenizer {
 public:
  Tokenizer(std::string_view text, const Alphabet* letters, Budget& budget)
      : rest_(text), letters_(letters), budget_(budget) {
    for (const std::string_view pair : {"{}", "()", "[]"}) {
      if (text.find(std::string{'\\', pair[1]}) != std::string_view::npos) escaped_ += pair;
    }
  }

  std::vector<FormulaToken> run() && {
    while (!rest_.empty()) step();
    // An error at the end is shown just after the last token.
    const char* const end =
        tokens_.empty() ? rest_.data() : tokens_.back().text.data() + tokens_.back().text.size();
    emit(Sign::kEnd, {end, end});
    if (is_latex_) drop_backslash_spaces();
    return std::move(tokens_);
  }

 private:
  std::string_view take(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(taken.size());
    budget_.tick(taken.size());
    return taken;
  }

  void emit(Sign kind, std::string_view text) {
    if (tokens_.size() == tokens_.capacity()) {
      constexpr double kWithTerms = 6;  // The growth of this list, and the terms that it will give.
      budget_.require(kWithTerms * bytes_of<FormulaToken>(tokens_.size()), "the formula");
    }
    tokens_.push_back({kind, std::exchange(gap_, Gap::kNone), text});
  }

  void widen_gap(Gap gap) { gap_ = std::max(gap_, gap); }
  [[nodiscard]] bool is_letter(std::string_view text) const { return is_made_of(text, letters_); }

  void step() {
    const std::string_view character = first_character(rest_);
    if (character == " " || character == "\t" || character == "\n") {
      return widen_gap(take(1) == "\n" ? Gap::kLine : Gap::kSpace);
    }
    if (character == "#") return static_cast<void>(take(rest_.find('\n')));
    if (is_in_run(character)) return take_run();
    if (is_superscript(character)) return take_superscripts();
    if (character == "`" && is_fence(Tokens(rest_, 1).next().value().text)) {
      return static_cast<void>(take(rest_.find_first_of(" \t\n")));
    }
    if (is_one_of(character, kQuotes)) return take_quote(character);
    take_sign(take(sign_size()));
  }

  [[nodiscard]] bool is_in_run(std::string_view character) const {
    if (is_ascii_alphanumeric(character[0]) || is_letter(character)) return true;
    return !text::is_separator(character[0]) && character != "#" && !kind_spelled(character) &&
           !is_superscript(character) && !is_one_of(character, kQuotes) &&
           !is_one_of(character, kSpaces);
  }

  // A name may have a subscript and primes: S_1, S_{12}, S'.
  void take_run() {
    std::string_view after = rest_;
    while (!after.empty()) {
      const std::string_view character = first_character(after);
      if (after.starts_with("_{") && !is_letter("_")) {
        const std::size_t end = after.find_first_of("{}\n", 2);
        if (end != std::string_view::npos && after[end] == '}') after.remove_prefix(end);
      } else if (!is_in_run(character) && (character != "'" || in_quotes_)) {
        break;
      }
      text::take_character(after);
    }
    const std::string_view run = take(rest_.size() - after.size());
    const bool means_sigma = (run == "Sigma" || run == "alphabet") && !is_letter(run);
    emit(means_sigma ? Sign::kSigma : Sign::kRun, run);
  }

  void take_superscripts() {
    emit(Sign::kCaret, rest_.substr(0, 0));
    emit(Sign::kOpenBrace, rest_.substr(0, 0));
    while (!rest_.empty() && is_superscript(first_character(rest_)) &&
           !is_letter(first_character(rest_))) {
      const std::string_view character = take(first_character(rest_).size());
      const Sign kind = kind_spelled(character).value_or(Sign::kRun);
      if (kind == Sign::kRun && tokens_.back().kind == Sign::kRun) {
        tokens_.back().text = {tokens_.back().text.data(), rest_.data()};
      } else {
        emit(kind, character);
      }
    }
    emit(Sign::kCloseBrace, rest_.substr(0, 0));
  }

  // Quotes are dropped, but "" is the empty word, and "ab"^2 would lose its meaning.
  void take_quote(std::string_view character) {
    const std::string_view quote = take(character.size());
    in_quotes_ = !in_quotes_;
    if (!in_quotes_ && rest_.starts_with('^')) emit(Sign::kForeign, quote);
    if (!in_quotes_ || rest_.empty() || !is_one_of(first_character(rest_), kQuotes)) return;
    take(first_character(rest_).size());
    emit(Sign::kEmptyWord, {quote.data(), rest_.data()});
    in_quotes_ = false;
  }

  [[nodiscard]] std::size_t sign_size() const {
    for (const std::string_view sign : {"...", "..", ":=", "<="}) {
      if (rest_.starts_with(sign) && !is_letter(sign.substr(1))) return sign.size();
    }
    if (!rest_.starts_with('\\') || rest_.size() == 1) return first_character(rest_).size();
    if (escaped_.find(rest_[1]) != std::string::npos ||
        std::string_view(",;:!\\").find(rest_[1]) != std::string_view::npos) {
      return 2;
    }
    // The commands that matter have two letters or more, so A\B is a difference.
    const auto size =
        std::find_if_not(rest_.begin() + 1, rest_.end(), is_ascii_letter) - rest_.begin();
    return size > 2 ? size : 1;
  }

  void take_sign(std::string_view sign) {
    is_latex_ = is_latex_ || (sign.starts_with('\\') && sign.size() > 1);
    if (sign == "{") return open_group(sign);
    if (sign == "}" && !groups_.empty()) {
      const bool is_visible = groups_.back();
      groups_.pop_back();
      if (!is_visible) return;
    }
    if (const std::optional<Sign> kind = kind_spelled(sign)) return emit_counted(*kind, sign);
    if (sign == "\\\\") return widen_gap(Gap::kLine);
    if (is_one_of(sign, kSpaces)) return widen_gap(Gap::kSpace);

    take(rest_.find_first_not_of(" \t"));  // TeX skips the spaces after a command.
    const bool has_argument = rest_.starts_with('{');
    if (is_one_of(sign, kDroppedWithArgument) && has_argument) {
      take(std::min(rest_.find('}'), rest_.size() - 1) + 1);
    } else if (has_argument && (is_one_of(sign, kFonts) || is_one_of(sign, R"(\set \Set)"))) {
      take(1);
      groups_.push_back(!is_one_of(sign, kFonts));
      if (groups_.back()) emit_counted(Sign::kOpenBrace, sign);
    } else if (!is_one_of(sign, kFonts) && !is_one_of(sign, kFontSwitches) &&
               !is_one_of(sign, kSizes)) {
      emit(Sign::kForeign, sign);
    }
  }

  void emit_counted(Sign kind, std::string_view sign) {
    if (kind == Sign::kOpenBrace) ++open_braces_;
    if (kind == Sign::kCloseBrace && open_braces_ > 0) --open_braces_;
    emit(kind, sign);
  }

  // In {\tt 01}, {\Sigma} and {\{0,1\}} the braces only group. But {\tt0,\tt1} by itself is a set.
  void open_group(std::string_view brace) {
    const std::string_view next = rest_.starts_with('\\') ? rest_.substr(0, sign_size()) : " ";
    const std::size_t stop = rest_.find_first_of(",{}");
    const bool has_comma = stop != std::string_view::npos && rest_[stop] == ',';
    const bool is_exponent = !tokens_.empty() && tokens_.back().kind == Sign::kCaret;
    const bool only_groups = (is_one_of(next, kFontSwitches) && (open_braces_ > 0 || !has_comma)) ||
                             is_one_of(next, R"(\{ \Sigma \left)");
    groups_.push_back(is_exponent || !only_groups);
    if (groups_.back()) emit_counted(Sign::kOpenBrace, brace);
  }

  // In LaTeX a backslash before a space is a space, unless it stands between two sets.
  void drop_backslash_spaces() {
    const auto is_any = [](Sign kind, std::initializer_list<Sign> kinds) {
      return std::ranges::count(kinds, kind) > 0;
    };
    std::size_t kept = 0;
    int depth = 0;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      const FormulaToken token = tokens_[i];
      depth += static_cast<int>(token.kind == Sign::kOpenBrace) -
               static_cast<int>(token.kind == Sign::kCloseBrace);
      const bool is_dropped =
          token.kind == Sign::kMinus && token.text == "\\" &&
          (depth > 0 || kept == 0 ||
           !is_any(tokens_[kept - 1].kind, {Sign::kRun, Sign::kSigma, Sign::kCloseBrace,
                                            Sign::kCloseRound, Sign::kCloseSquare}) ||
           !is_any(tokens_[i + 1].kind, {Sign::kRun, Sign::kSigma, Sign::kOpenBrace,
                                         Sign::kOpenRound, Sign::kOpenSquare}));
      if (is_dropped) {
        tokens_[i + 1].gap = std::max({tokens_[i + 1].gap, token.gap, Gap::kSpace});
      } else {
        tokens_[kept++] = token;
      }
    }
    tokens_.resize(kept);
  }

  std::string_view rest_;
  const Alphabet* letters_;
  Budget& budget_;
  std::string escaped_;  // The brackets that LaTeX's backslash stands before in this text.
  std::vector<FormulaToken> tokens_;
  Gap gap_ = Gap::kNone;
  std::vector<bool> groups_;  // For each open '{', whether it gave a token.
  std::size_t open_braces_ = 0;
  bool in_quotes_ = false;
  bool is_latex_ = false;
};

}  // namespace

std::vector<FormulaToken> tokenize_formula(std::string_view text, const Alphabet* letters,
                                           Budget& budget) {
  return Tokenizer(text, letters, budget).run();
}

bool is_sigma(std::string_view character) {
  return !text::is_ascii(character[0]) && is_one_of(character, kSpellings[0].second);
}

bool is_one_of(std::string_view spelling, std::string_view spellings) {
  if (spelling == " ") return false;
  for (std::size_t at = spellings.find(spelling); at != std::string_view::npos;
       at = spellings.find(spelling, at + 1)) {
    const std::size_t end = at + spelling.size();
    if ((at == 0 || spellings[at - 1] == ' ') &&
        (end == spellings.size() || spellings[end] == ' ')) {
      return true;
    }
  }
  return false;
}

bool is_superscript(std::string_view character) {
  return kRaised.find(text::code_point(character)) != std::u32string_view::npos;
}

std::string lowered(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::string_view character = text::take_character(text);
    const std::size_t raised = kRaised.find(text::code_point(character));
    result += raised == std::u32string_view::npos ? character : kOnTheLine.substr(raised, 1);
  }
  return result;
}

}  // namespace frobenius::readers
