frobenius_library(automata
  ROOMS analysis determinize regex formats
  PUBLIC_HEADERS dfa.h lasso.h nfa.h)
target_link_libraries(frobenius_automata PUBLIC frobenius::support)
