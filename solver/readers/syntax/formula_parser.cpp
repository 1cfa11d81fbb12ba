// Letters may stand outside of the lists, as in 0{0,1}^2. But so do titles, labels, "where" and
// undefined names, and none of those may slip into the set as a factor. So such a letter must be
// known, by a declaration or from a list, unless it is a digit or in lower case and has no space
// beside it.
#include "solver/readers/syntax/formula_parser.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "solver/readers/syntax/alphabet_parser.h"
#include "solver/readers/syntax/formula_exponents.h"
#include "solver/readers/syntax/formula_lists.h"
#include "solver/spelling/show.h"
#include "solver/text/unicode.h"
#include "support/format.h"

namespace frobenius::readers {
namespace {

bool is_word(const Term& term) {
  const bool is_made_of_parts =
      term.kind == Term::Kind::kProduct || term.kind == Term::Kind::kPower;
  return term.kind == Term::Kind::kLetters ||
         (is_made_of_parts && std::ranges::all_of(term.parts, is_word));
}

bool is_list_of_one(const Term& term) {
  return term.kind == Term::Kind::kList && term.parts.size() == 1;
}

// "{3}", "{2,}" or "{2,3}".
bool is_like_repeat_count(std::string_view text) {
  return text.starts_with('{') && text.find_first_not_of("{0123456789,}") == std::string_view::npos;
}

void mark_used(const Term& term, std::vector<Formula::Definition>& definitions) {
  if (term.kind == Term::Kind::kName) definitions[term.number].is_used = true;
  for (const Term& part : term.parts) mark_used(part, definitions);
}

void collect_listed_letters(const Term& term, bool in_list, std::set<std::string_view>& letters) {
  for (std::string_view rest = term.text;
       in_list && term.kind == Term::Kind::kLetters && !rest.empty();) {
    letters.insert(text::take_character(rest));
  }
  for (const Term& part : term.parts) {
    collect_listed_letters(part, in_list || term.kind == Term::Kind::kList, letters);
  }
}

class FormulaParser {
 public:
  FormulaParser(const FormulaSource& source, std::vector<FormulaToken> tokens)
      : has_powers_(std::ranges::count(tokens, Sign::kCaret, &FormulaToken::kind) > 0),
        cursor_(source, std::move(tokens)) {}

  Formula parse() && {
    cursor_.refuse_foreign_tokens();
    while (!cursor_.at(Sign::kEnd)) {
      if (cursor_.skip(Sign::kComma) || cursor_.skip(Sign::kFullStop)) continue;
      if (is_connective(0)) cursor_.take();
      statement();
      if (!ends_statement(0)) cursor_.fail_expecting("'∪', '\\', a power or the end");
    }
    refuse_unknown_letters();
    if (!definitions_.empty()) definitions_.back().is_used = true;
    for (std::size_t i = definitions_.size(); i-- > 0;) {
      if (definitions_[i].is_used) mark_used(definitions_[i].set, definitions_);
    }
    return {std::move(definitions_), std::move(cursor_).ambiguities()};
  }

 private:
  // Letters outside of the lists.
  struct Loose {
    std::string_view text;
    bool must_be_known;
  };

  [[nodiscard]] bool starts_definition(std::size_t ahead) const {
    return (cursor_.at(Sign::kRun, ahead) || cursor_.at(Sign::kSigma, ahead)) &&
           cursor_.at(Sign::kEquals, ahead + 1);
  }

  // "Let Σ = {a, b} and n = 3". Such a word cannot be a factor just before a definition.
  [[nodiscard]] bool is_connective(std::size_t ahead) const {
    const std::string_view word = cursor_.peek(ahead).text;
    return (word == "Let" || word == "let" || word == "and" || word == "where" || word == "with") &&
           !is_made_of(word, cursor_.declared()) && starts_definition(ahead + 1);
  }

  [[nodiscard]] bool ends_statement(std::size_t ahead) const {
    const FormulaToken& token = cursor_.peek(ahead);
    return token.kind == Sign::kEnd || token.kind == Sign::kComma ||
           token.kind == Sign::kFullStop || token.gap == Gap::kLine ||
           (token.gap == Gap::kSpace && (starts_definition(ahead) || is_connective(ahead)));
  }

  void statement() {
    const std::string_view start = cursor_.peek().text;
    if (cursor_.at(Sign::kSigma) && starts_definition(0)) {  // It has been declared already.
      cursor_.take();
      cursor_.take();
      parse_bracketed_list(cursor_);
      return;
    }
    if (!definitions_.empty() && definitions_.back().name.empty()) {
      cursor_.fail_expecting("the end, or '∪' before it; definitions come first");
    }
    if (!starts_definition(0)) {
      const bool is_list = definitions_.empty() && is_at_bare_list(cursor_);
      definitions_.push_back({start.substr(0, 0), is_list ? parse_bare_list(cursor_) : sum()});
      if (!is_word(definitions_.back().set)) return;
      cursor_.fail(start,
                   fmt::format("found {}, expected a set or a definition; put words in braces, "
                               "and '#' before a title or a label",
                               quote(definitions_.back().set.text)));
    }
    const std::string_view name = cursor_.take().text;
    cursor_.take();
    if (is_at_integer()) return cursor_.define(name, {true, parse_integer(cursor_)});
    Term set = sum();
    cursor_.define(name, {false, std::ssize(definitions_)});
    definitions_.push_back({name, std::move(set)});
  }

  [[nodiscard]] bool is_at_integer() const {
    for (std::size_t i = 0; i == 0 || !ends_statement(i); ++i) {
      const Sign kind = cursor_.peek(i).kind;
      const bool is_sign = kind == Sign::kPlus || kind == Sign::kMinus || kind == Sign::kTimes ||
                           kind == Sign::kStar || kind == Sign::kOpenRound ||
                           kind == Sign::kCloseRound;
      if (!is_sign && !starts_integer(cursor_, i)) return false;
    }
    return true;
  }

  Term sum() {
    Term first = product();
    if (!cursor_.at(Sign::kUnion) && !cursor_.at(Sign::kMinus)) return first;
    Term sum{Term::Kind::kSum, first.text};
    sum.parts.push_back(std::move(first));
    while (cursor_.at(Sign::kUnion) || cursor_.at(Sign::kMinus)) {
      const bool is_taken_away = cursor_.take().kind == Sign::kMinus;
      sum.parts.push_back(product());
      sum.parts.back().is_taken_away = is_taken_away;
    }
    sum.text = cursor_.since(sum.text);
    return sum;
  }

  [[nodiscard]] bool starts_factor() const {
    const Sign kind = cursor_.peek().kind;
    return kind == Sign::kRun || kind == Sign::kSigma || kind == Sign::kEmptyWord ||
           kind == Sign::kEmptySet || kind == Sign::kOpenBrace || kind == Sign::kOpenSquare ||
           kind == Sign::kOpenRound;
  }

  Term product() {
    Term product{Term::Kind::kProduct, cursor_.peek().text};
    std::vector<Term>& factors = product.parts;
    factors.push_back(with_power(cursor_, base()));
    while (true) {
      const FormulaToken next = cursor_.peek();
      const bool has_sign = cursor_.skip(Sign::kTimes) || cursor_.skip(Sign::kStar);
      const bool goes_on = starts_factor() && (cursor_.is_nested() || !ends_statement(0));
      if (next.kind == Sign::kStar && !goes_on) cursor_.refuse_star(next.text);
      if (next.kind == Sign::kStar && next.gap == Gap::kNone) {
        cursor_.note(Ambiguity::Kind::kStar, next.text);
      }
      if (!has_sign && !goes_on) break;
      factors.push_back(with_power(cursor_, base()));
      if (!has_sign) examine_neighbours(factors[factors.size() - 2], factors.back(), next.gap);
    }
    if (factors.size() == 1) return std::move(factors[0]);
    product.text = cursor_.since(product.text);
    return product;
  }

  // Looks at two factors that have no sign between them.
  void examine_neighbours(const Term& left, const Term& right, Gap gap) {
    if (!has_powers_ && !is_word(left) && right.kind == Term::Kind::kLetters &&
        text::number_in(right.text).value_or(0) > 1) {
      loose_.push_back({right.text, true});
      cursor_.note(Ambiguity::Kind::kNumberAfterSet, right.text);
    }
    if (gap == Gap::kNone && left.text.ends_with(']') && is_like_repeat_count(right.text)) {
      cursor_.note(Ambiguity::Kind::kRepeatCount, right.text);
    } else if (is_list_of_one(left) && is_list_of_one(right)) {
      cursor_.note(Ambiguity::Kind::kSetsSideBySide, right.text);
    }
    if (gap == Gap::kNone) return;
    if ((right.text == "U" || right.text == "u") && cursor_.peek().gap == Gap::kSpace &&
        starts_factor()) {
      cursor_.note(Ambiguity::Kind::kLetterU, right.text);
    }
    for (const Term* factor : {&left, &right}) {
      if (factor->kind != Term::Kind::kLetters) continue;
      if (factor->is_in_brackets) {
        cursor_.fail(factor->text,
                     fmt::format("found ({}), which looks like a label; remove it, or if "
                                 "it is a factor, its brackets",
                                 factor->text));
      }
      loose_.push_back({factor->text, true});
    }
  }

  Term base() {
    if (!starts_factor()) cursor_.fail_expecting("a set");
    if (cursor_.at(Sign::kEmptyWord)) return {Term::Kind::kProduct, cursor_.take().text};
    if (cursor_.at(Sign::kEmptySet)) return {Term::Kind::kList, cursor_.take().text};
    if (cursor_.at(Sign::kRun)) return name_or_letters();
    if (cursor_.at(Sign::kSigma)) {
      const std::string_view sigma = cursor_.take().text;
      if (cursor_.declared() != nullptr) return {Term::Kind::kAlphabet, sigma};
      cursor_.refuse_unknown_sigma(sigma);
    }
    if (!cursor_.at(Sign::kOpenRound)) return parse_bracketed_list(cursor_);
    const FormulaToken opening = cursor_.open();
    Term inner = sum();
    cursor_.close(opening, "'∪', '\\'");
    inner.is_in_brackets = true;
    if (inner.kind == Term::Kind::kLetters && !cursor_.at(Sign::kCaret)) return inner;
    // The brackets become part of the text. That of letters must stay as it is, so they get a
    // parent.
    Term group{Term::Kind::kProduct, cursor_.since(opening.text)};
    group.parts.push_back(std::move(inner));
    return group;
  }

  // The name of an integer gives way to a declared letter, since no integer can stand here.
  [[nodiscard]] std::optional<FormulaCursor::Name> name_at(std::string_view text) const {
    const auto name = cursor_.name_at(text);
    if (name && name->meaning.is_integer && is_made_of(name->text, cursor_.declared())) {
      return std::nullopt;
    }
    return name;
  }

  Term name_or_letters() {
    const std::string_view run = cursor_.peek().text;
    if (const auto name = name_at(run)) {
      if (name->meaning.is_integer || is_made_of(name->text, cursor_.declared())) {
        cursor_.fail(run, fmt::format("found {}, expected a set, but it {}", quote(name->text),
                                      name->meaning.is_integer
                                          ? "is the name of an integer"
                                          : "is both a name and a letter; choose another name"));
      }
      return {Term::Kind::kName,
              cursor_.take_prefix(name->text.size()),
              {},
              static_cast<std::uint64_t>(name->meaning.value)};
    }
    std::string_view rest = run;
    while (!rest.empty() && !name_at(rest)) text::take_character(rest);
    Term letters = take_letters(cursor_, run.size() - rest.size());
    loose_.push_back({letters.text, false});
    return letters;
  }

  void refuse_unknown_letters() const {
    if (loose_.empty()) return;
    std::set<std::string_view> listed;
    for (const Formula::Definition& definition : definitions_) {
      collect_listed_letters(definition.set, false, listed);
    }
    const Alphabet* const declared = cursor_.declared();
    for (const Loose& loose : loose_) {
      for (std::string_view rest = loose.text; !rest.empty();) {
        const std::string_view letter = text::take_character(rest);
        const std::string_view kind = text::kind_of(text::code_point(letter));
        const bool may_be_new =
            !loose.must_be_known && (kind == "a digit" || kind.starts_with("lower"));
        if (declared != nullptr ? !declared->find(letter)
                                : !may_be_new && !listed.contains(letter)) {
          refuse_unknown(loose.text);
        }
      }
    }
  }

  [[noreturn]] void refuse_unknown(std::string_view letters) const {
    std::string advice;
    if (letters == "U" || letters == "u" || letters == "union") {
      advice = "; a union is written ∪ or \\cup";
    }
    if (text::is_numeral(letters)) advice = fmt::format("; for a power, write ^{}", letters);
    const Alphabet* const declared = cursor_.declared();
    cursor_.fail(
        letters,
        fmt::format("found {}, expected a name that is defined before it, or letters of {}{}{}",
                    quote(letters),
                    declared != nullptr ? "the alphabet " + show(*declared) : "the lists", advice,
                    cursor_.unless_a_letter()));
  }

  bool has_powers_;
  FormulaCursor cursor_;
  std::vector<Formula::Definition> definitions_;
  std::vector<Loose> loose_;
};

}  // namespace

void declare_sigma(const Input& input, std::string_view whole, std::string_view text,
                   ParsedSet& parsed, Budget& budget) {
  const Alphabet* const declared = parsed.declared ? &*parsed.declared : nullptr;
  FormulaCursor cursor({input, whole, declared}, tokenize_formula(text, declared, budget));
  const char* counted = whole.data();
  for (std::size_t line = 1; !cursor.at(Sign::kEnd);) {
    const FormulaToken first = cursor.take();
    if (first.kind != Sign::kSigma || !cursor.skip(Sign::kEquals)) continue;
    line += std::count(std::exchange(counted, first.text.data()), first.text.data(), '\n');
    if (!cursor.at(Sign::kOpenBrace) && !cursor.at(Sign::kOpenSquare)) {
      cursor.fail_expecting("the letters in braces, as in Σ = {a, b}");
    }
    const FormulaToken opening = cursor.open();
    std::vector<Token> items;
    while (items.empty() || !cursor.at_partner_of(opening)) {
      const std::string_view letter = cursor.peek().text;
      if (letter.empty() || text::last_character(letter) != letter || letter == "…" ||
          cursor.at_partner_of(opening) || cursor.at(Sign::kComma)) {
        cursor.fail_expecting("a letter, which is one character");
      }
      items.push_back({cursor.take().text, line});
      cursor.skip(Sign::kComma);
    }
    cursor.close(opening, "a letter");
    declare_alphabet(input, std::move(items), line, parsed);
  }
}

Formula parse_formula(const FormulaSource& source, std::string_view text, Budget& budget) {
  return FormulaParser(source, tokenize_formula(text, source.declared, budget)).parse();
}

}  // namespace frobenius::readers
