// Mata's @NFA-explicit has "%Key values" lines and "from symbol to" lines. A token in double quotes
// may hold any character, and a backslash at the end of a line joins the next one. The initial and
// final states may be formulas; read here are lists, "p | q", and "!p & !q" for all but some.
#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "automata/formats/nfa_file_builder.h"
#include "support/format.h"

namespace frobenius::automata {
namespace {

struct MataToken {
  std::string text;
  bool quoted = false;

  [[nodiscard]] bool is(std::string_view bare) const { return !quoted && text == bare; }
};

struct StateFormula {
  std::vector<State> listed;
  std::optional<std::vector<State>> all_but;

  [[nodiscard]] std::vector<State> evaluate(std::size_t states) const {
    std::vector<State> result = listed;
    if (!all_but) return result;
    std::vector<bool> excluded(states);
    for (const State state : *all_but) excluded[state] = true;
    for (State state = 0; state < states; ++state) {
      if (!excluded[state]) result.push_back(state);
    }
    return result;
  }
};

class MataReader {
 public:
  explicit MataReader(NfaFileBuilder& builder) : builder_(builder), file_(builder.file()) {}

  void read() {
    if (builder_.line() != "@NFA-explicit") {
      builder_.fail(fmt::format("found {}, expected '@NFA-explicit'", quote(builder_.line())));
    }
    while (builder_.next_line()) {
      const char first = builder_.line().front();
      if (first == '@') builder_.fail("found a second automaton, expected one in a file");
      const std::vector<MataToken> line = tokens();
      if (first == '%') {
        key(line[0].text, std::span(line).subspan(1));
      } else if (line.size() == 3) {
        const State from = builder_.state(line[0].text);
        file_.automaton.transitions.push_back(
            {from, builder_.symbol(line[1].text), builder_.state(line[2].text)});
      } else {
        builder_.fail(fmt::format("found {}, expected a state, a symbol and a state",
                                  counted(line.size(), "token")));
      }
    }
    file_.automaton.initial = initial_.evaluate(file_.automaton.states);
    file_.automaton.final = final_.evaluate(file_.automaton.states);
  }

 private:
  std::vector<MataToken> tokens() {
    std::string line(builder_.line());
    while (line.ends_with('\\')) {
      line.back() = ' ';
      if (builder_.next_line()) line += builder_.line();
    }
    const bool is_formula = line.starts_with("%Initial") || line.starts_with("%Final");
    const std::string_view ends = is_formula ? " \t!&|()" : " \t";
    std::vector<MataToken> tokens;
    for (std::size_t at = line.find_first_not_of(" \t"); at < line.size();
         at = line.find_first_not_of(" \t", at)) {
      if (line[at] == '"') {
        tokens.push_back({quoted(line, at), true});
      } else {
        const std::size_t size = std::max<std::size_t>(line.find_first_of(ends, at) - at, 1);
        tokens.push_back({line.substr(at, size)});
        at += tokens.back().text.size();
      }
    }
    return tokens;
  }

  std::string quoted(std::string_view line, std::size_t& at) {
    std::string text;
    while (++at < line.size() && line[at] != '"') {
      if (line[at] == '\\' && at + 1 < line.size()) ++at;
      text += line[at];
    }
    if (at++ == line.size() || text.empty()) {
      builder_.fail("expected a name and then a closing quote");
    }
    return text;
  }

  void key(std::string_view name, std::span<const MataToken> values) {
    if (name == "%Initial" || name == "%Final") {
      formula(name == "%Initial" ? initial_ : final_, values);
    } else if (name == "%Alphabet-enum") {
      for (const MataToken& value : values) file_.declared_letters.push_back(value.text);
    } else if (name == "%Epsilon") {
      for (const MataToken& value : values) {
        if (!value.is("|")) file_.declared_epsilon.push_back(value.text);
      }
    } else if (name == "%States-enum") {
      for (const MataToken& value : values) builder_.state(value.text);
    } else if (!name.starts_with("%Alphabet-") && !name.starts_with("%States-") &&
               name != "%Name") {
      builder_.fail(
          fmt::format("found the key {}, expected %Initial, %Final, %Epsilon, "
                      "%Alphabet-… or %States-…",
                      quote(name)));
    }
  }

  void formula(StateFormula& result, std::span<const MataToken> tokens) {
    const auto has = [&](std::string_view bare) {
      return std::ranges::any_of(tokens, [&](const MataToken& token) { return token.is(bare); });
    };
    const bool negative = has("!") || has("\\true");
    bool valid = negative ? !has("|") && !has("\\false") && !result.all_but : !has("&");
    std::vector<State>& states = negative ? result.all_but.emplace() : result.listed;
    bool negated = false;
    for (const MataToken& token : tokens) {
      const bool is_state = token.quoted || token.text.find_first_of("!&|()\\") != 0;
      valid = valid && std::exchange(negated, token.is("!")) == (negative && is_state);
      if (is_state) states.push_back(builder_.state(token.text));
    }
    if (!valid || negated) {
      builder_.fail("expected a list of states, or a formula like 'p | q' or '!p & !q'");
    }
  }

  NfaFileBuilder& builder_;
  NfaFile& file_;
  StateFormula initial_;
  StateFormula final_;
};

}  // namespace

void read_mata(NfaFileBuilder& builder) { MataReader(builder).read(); }

}  // namespace frobenius::automata
