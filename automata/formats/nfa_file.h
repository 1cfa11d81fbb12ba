// Reading automata from AT&T text and from Mata's @NFA-explicit.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "automata/nfa.h"

namespace frobenius::automata {

struct NfaFile {
  struct Symbol {
    std::string text;
    std::size_t line;  // Where it first occurs.
  };

  // Letter i is symbols[i], in order of occurrence. The caller decides which of them mean ε.
  NfaDescription automaton;
  std::vector<Symbol> symbols;
  bool is_att = false;
  std::vector<std::string> declared_letters;  // %Alphabet-enum
  std::vector<std::string> declared_epsilon;  // %Epsilon
};

// The first line tells the two formats apart. An InputError starts with the line: "line 3: …".
NfaFile read_nfa_file(std::string_view text, Budget& budget);

}  // namespace frobenius::automata
