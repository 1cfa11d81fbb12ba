#include "solver/report/verification.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/checks/checks.h"
#include "solver/report/answer.h"

namespace frobenius::report {
namespace {

Tone tone_of(Check::Status status) {
  if (status == Check::Status::kPassed) return Tone::kGood;
  return status == Check::Status::kFailed ? Tone::kBad : Tone::kDoubtful;
}

}  // namespace

Rows check_rows(std::span<const Check> checks) {
  Rows rows;
  for (const Check& check : checks) {
    rows.push_back({std::string(checks::name_of(check.status)),
                    fmt::format("{}: {}", check.name, check.detail), tone_of(check.status)});
  }
  return rows;
}

Rows proofs_row(const Verification& verification) {
  if (!verification.proved()) return {};
  return {{"proofs", fmt::format("{}", fmt::join(verification.proofs(), " and "))}};
}

std::string_view conclusion(const Verification& verification) {
  if (verification.failed()) return "FAILED";
  if (verification.claim_unchecked) return "not proved: a limit kept your claim from being checked";
  if (verification.proved()) return "verified";
  if (!verification.ok()) return "not proved: neither a proof nor RE2 could run";
  return verification.answer.cofinite()
             ? "not proved: RE2 tried some words, but nothing has checked the counts, or that no "
               "longer word is omitted"
             : "not proved: RE2 tried the witness for some k, but not for all";
}

Row conclusion_row(const Verification& verification, bool has_warnings) {
  const bool is_certain = verification.proved() && verification.ok() && !has_warnings;
  Tone tone = is_certain ? Tone::kGood : Tone::kDoubtful;
  if (verification.failed()) tone = Tone::kBad;
  return {"",
          fmt::format("{}{}", conclusion(verification),
                      has_warnings ? ", for the set as it was read: see the warnings" : ""),
          tone};
}

Json verification_json(const Verification& verification, const Alphabet& alphabet) {
  Json fields = {{"ok", verification.ok()},
                 {"proved", verification.proved()},
                 {"proofs", verification.proofs()},
                 {"checks", Json::array()}};
  for (const Check& check : verification.checks) {
    fields["checks"].push_back({{"name", check.name},
                                {"status", checks::name_of(check.status)},
                                {"detail", check.detail}});
  }
  if (verification.wrong_word) fields["wrong_word"] = alphabet.spell(*verification.wrong_word);
  return fields;
}

Json verified_answer_json(const WordSet& set, const Verification& verification) {
  Json fields = answer_json(set, verification.answer);
  fields.update(verification_json(verification, set.alphabet()));
  return fields;
}

}  // namespace frobenius::report
