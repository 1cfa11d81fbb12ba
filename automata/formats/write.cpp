// The writers of AT&T text, Mata's format and Graphviz's DOT.
#include "automata/formats/write.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <string_view>
#include <vector>

#include "automata/digraph.h"
#include "support/buffered.h"
#include "support/graphviz.h"

namespace frobenius::automata {
namespace {

// In a minimal automaton, the dead state is the one that rejects and is never left.
State dead_state(const Dfa& dfa) {
  for (State state = 0; state < dfa.size(); ++state) {
    std::size_t loops = 0;
    while (loops < dfa.letters() && dfa.next(state, loops) == state) ++loops;
    if (loops == dfa.letters() && !dfa.is_accepting(state)) return state;
  }
  return kNone;
}

// The live part of an automaton, numbered without a gap.
class LivePart {
 public:
  explicit LivePart(const Dfa& dfa) : dfa_(dfa), dead_(dead_state(dfa)) {}

  [[nodiscard]] std::size_t size() const { return dfa_.size() - (dead_ == kNone ? 0 : 1); }
  [[nodiscard]] bool is_accepting(State state) const { return dfa_.is_accepting(original(state)); }

  template <typename Visit>
  void for_each_arc(State state, const Visit& visit) const {
    for (std::size_t letter = 0; letter < dfa_.letters(); ++letter) {
      const State to = dfa_.next(original(state), letter);
      if (to != dead_) visit(letter, to < dead_ ? to : to - 1);
    }
  }

  [[nodiscard]] std::map<State, std::vector<std::size_t>> letters_by_target(State state) const {
    std::map<State, std::vector<std::size_t>> letters;
    for_each_arc(state, [&](std::size_t letter, State to) { letters[to].push_back(letter); });
    return letters;
  }

 private:
  [[nodiscard]] State original(State state) const { return state < dead_ ? state : state + 1; }

  const Dfa& dfa_;
  State dead_;
};

struct StateName {
  State state;
};

Buffered<char>& operator<<(Buffered<char>& out, StateName name) {
  std::array<char, 10> digits{};
  const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), name.state).ptr;
  return out << std::string_view(digits.data(), end - digits.data());
}

std::string mata_token(std::string_view symbol) {
  if (symbol.find_first_of("&|!@()%\"\\#[]{}^ \t") == std::string_view::npos) {
    return std::string(symbol);
  }
  std::string token = "\"";
  for (const char c : symbol) {
    if (c == '"' || c == '\\') token += '\\';
    token += c;
  }
  return token + '"';
}

// "a, b, c", with a line break now and then.
std::string arc_label(const std::vector<std::size_t>& letters,
                      std::span<const std::string> symbols) {
  constexpr std::size_t kLettersPerLine = 8;
  std::string label;
  for (std::size_t i = 0; i < letters.size(); ++i) {
    if (i > 0) label += i % kLettersPerLine == 0 ? ",\n" : ", ";
    label += symbols[letters[i]];
  }
  return label;
}

}  // namespace

std::size_t live_states(const Dfa& minimal) { return LivePart(minimal).size(); }

void write_att(const Dfa& minimal, std::span<const std::string> symbols, const TextSink& sink) {
  std::vector<std::string> endings;
  for (const std::string& symbol : symbols) {
    endings.push_back(std::string("\t").append(symbol).append("\t").append(symbol).append("\n"));
  }
  const LivePart live(minimal);
  Buffered<char> out(sink);
  for (State state = 0; state < live.size(); ++state) {
    live.for_each_arc(state, [&](std::size_t letter, State to) {
      out << StateName{state} << '\t' << StateName{to} << endings[letter];
    });
  }
  for (State state = 0; state < live.size(); ++state) {
    if (live.is_accepting(state)) out << StateName{state} << '\n';
  }
  out.flush();
}

void write_symbol_table(std::span<const std::string> symbols, const TextSink& sink) {
  Buffered<char> out(sink);
  out << "<eps>\t0\n";
  for (State i = 0; i < symbols.size(); ++i) out << symbols[i] << '\t' << StateName{i + 1} << '\n';
  out.flush();
}

void write_mata(const Dfa& minimal, std::span<const std::string> symbols, const TextSink& sink) {
  std::vector<std::string> tokens(symbols.size());
  std::ranges::transform(symbols, tokens.begin(), mata_token);
  const LivePart live(minimal);
  Buffered<char> out(sink);
  out << "@NFA-explicit\n%Alphabet-enum";
  for (const std::string& token : tokens) out << ' ' << token;
  out << "\n%Initial q0\n%Final";
  for (State state = 0; state < live.size(); ++state) {
    if (live.is_accepting(state)) out << " q" << StateName{state};
  }
  out << '\n';
  for (State state = 0; state < live.size(); ++state) {
    live.for_each_arc(state, [&](std::size_t letter, State to) {
      out << 'q' << StateName{state} << ' ' << tokens[letter] << " q" << StateName{to} << '\n';
    });
  }
  out.flush();
}

Drawing drawing_of(const Dfa& minimal, std::span<const std::string> symbols) {
  const LivePart live(minimal);
  Drawing drawing;
  for (State state = 0; state < live.size(); ++state) {
    drawing.accepting.push_back(live.is_accepting(state));
    for (const auto& [to, letters] : live.letters_by_target(state)) {
      drawing.arcs.push_back({state, to, arc_label(letters, symbols)});
    }
  }
  return drawing;
}

std::size_t drawn_arcs(const Dfa& minimal) {
  const LivePart live(minimal);
  std::size_t arcs = 0;
  for (State state = 0; state < live.size(); ++state) arcs += live.letters_by_target(state).size();
  return arcs;
}

void write_dot(const Dfa& minimal, std::span<const std::string> symbols, const TextSink& sink) {
  const LivePart live(minimal);
  Buffered<char> out(sink);
  out << "digraph automaton {\n"
         "  rankdir=LR;\n"
         "  node [shape=circle, fontname=Helvetica];\n"
         "  edge [fontname=Helvetica, arrowsize=0.8];\n";
  out << (live.size() == 0 ? "  label=\"the empty language\";\n"
                           : "  start [shape=point, style=invis];\n  start -> 0;\n");
  for (State state = 0; state < live.size(); ++state) {
    if (live.is_accepting(state)) out << "  " << StateName{state} << " [shape=doublecircle];\n";
    for (const auto& [to, letters] : live.letters_by_target(state)) {
      out << "  " << StateName{state} << " -> " << StateName{to}
          << " [label=" << dot_string(arc_label(letters, symbols)) << "];\n";
    }
  }
  out << "}\n";
  out.flush();
}

}  // namespace frobenius::automata
