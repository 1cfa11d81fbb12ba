// What the checks found, as rows and as JSON.
#pragma once

#include <span>
#include <string_view>

#include "solver/report/json.h"
#include "solver/report/rows.h"
#include "solver/verify.h"

namespace frobenius::report {

// A row for each check, labelled with its status.
Rows check_rows(std::span<const Check> checks);

// Names the proofs, if there are any.
Rows proofs_row(const Verification& verification);

// "verified", "FAILED", or "not proved" with the reason.
std::string_view conclusion(const Verification& verification);

// The same, with a reservation if there were warnings about the input.
Row conclusion_row(const Verification& verification, bool has_warnings);

// The fields ok, proved, proofs, checks and wrong_word.
Json verification_json(const Verification& verification, const Alphabet& alphabet);

// Those of the answer, followed by those.
Json verified_answer_json(const WordSet& set, const Verification& verification);

}  // namespace frobenius::report
