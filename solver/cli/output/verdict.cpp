#include "solver/cli/output/verdict.h"

#include <fmt/format.h>

#include "solver/report/answer.h"
#include "solver/report/verification.h"

namespace frobenius::cli {
namespace {

using report::Tone;

constexpr report::Abridgement kAbridgement = {200, "--json has them all",
                                              "'omitted --longest --limit 1' prints it"};

Colour colour_of(Tone tone) {
  if (tone == Tone::kGood) return Colour::kGreen;
  return tone == Tone::kBad ? Colour::kRed : Colour::kYellow;
}

}  // namespace

std::string answer_text(const WordSet& set, const Answer& answer, bool to_terminal) {
  report::Rows rows = report::answer_rows(set, answer, kAbridgement);
  std::string& verdict = rows.front().text;
  const std::size_t colon = verdict.find(':');
  verdict.replace(0, colon,
                  paint(verdict.substr(0, colon), colour_of(rows.front().tone), to_terminal));
  return columns(report::set_rows(set) + rows);
}

std::string verification_text(const Verification& verification,
                              std::span<const std::string> warnings, std::string_view prefix,
                              bool to_terminal) {
  std::string text;
  for (const auto& [status, check, tone] : report::check_rows(verification.checks)) {
    const std::string label = paint(fmt::format("{:<9}", status), colour_of(tone), to_terminal);
    text += fmt::format("{}{} {}\n", prefix, label, check);
  }
  if (prefix.empty()) text += "\n";
  report::Rows rows = report::proofs_row(verification);
  for (const std::string& warning : warnings) rows.push_back({"warning", warning});
  for (const report::Row& line : rows) {
    text.append(prefix).append(report::row(line.label, line.text));
  }
  return text + fmt::format("{}{}\n", prefix,
                            report::conclusion_row(verification, !warnings.empty()).text);
}

Exit conclude(const Verification& verification, Console& console) {
  if (verification.failed()) return Exit::kFalse;
  if (verification.ok() && (verification.proved() || !console.is_strict())) return Exit::kAnswered;
  console.error(
      fmt::format("{}; the skipped checks name their limits (see --max-memory and --timeout)",
                  report::conclusion(verification)));
  return Exit::kLimit;
}

}  // namespace frobenius::cli
