#include "solver/readers/doubts/rows.h"

#include <charconv>
#include <span>

namespace frobenius::readers {

std::vector<Row> first_rows(Tokens tokens) {
  constexpr std::size_t kMaxCells = 2000;
  std::vector<Row> rows;
  for (std::size_t cells = 0; const auto token = tokens.next(); ++cells) {
    if (cells == kMaxCells) {
      rows.pop_back();  // It may be cut short.
      break;
    }
    if (rows.empty() || rows.back().front().line != token->line) rows.emplace_back();
    rows.back().push_back(*token);
  }
  return rows;
}

std::optional<std::uint64_t> number_in(std::string_view cell) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(cell.begin(), cell.end(), value);
  const bool is_plain =
      error == std::errc() && end == cell.end() && (cell[0] != '0' || cell == "0");
  return is_plain ? std::optional(value) : std::nullopt;
}

bool starts_with_count(const std::vector<Row>& rows, std::size_t least) {
  if (rows.empty() || rows[0].size() > 1) return false;
  std::size_t others = 0;
  for (const Row& row : std::span(rows).subspan(1)) others += row.size();
  return others >= least && number_in(rows[0][0].text) == others;
}

}  // namespace frobenius::readers
