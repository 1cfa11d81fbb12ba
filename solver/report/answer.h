// Sets and answers, as rows and as JSON.
#pragma once

#include <string>
#include <string_view>

#include "solver/report/json.h"
#include "solver/report/rows.h"
#include "solver/solve.h"

namespace frobenius::report {

// "g(3, 52) = 101".
std::string bound_text(const Bound& bound);
Json bound_json(const Bound& bound);

// Describes the set that was read. The JSON has only the fields about the alphabet.
Rows set_rows(const WordSet& set);
Json set_json(const WordSet& set);

// How much of a word a front shows, and where its user finds the rest.
struct Abridgement {
  std::size_t most_letters;
  std::string_view whole_witness;  // "the JSON has them all"
  std::string_view whole_longest_word;
};

// The first row is the verdict, whose text has the short answer before a colon.
Rows answer_rows(const WordSet& set, const Answer& answer, const Abridgement& abridgement);
Json answer_json(const WordSet& set, const Answer& answer);

}  // namespace frobenius::report
