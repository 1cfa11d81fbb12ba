// A report for a reader is a list of labelled rows, which each front lays out in its own way.
#pragma once

#include <gmpxx.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace frobenius::report {

// Whether a row is good news. A front may show that by a colour.
enum class Tone { kPlain, kGood, kDoubtful, kBad };

struct Row {
  std::string label;  // Empty if it continues the row before.
  std::string text;
  Tone tone = Tone::kPlain;
};

using Rows = std::vector<Row>;

Rows operator+(Rows first, const Rows& second);

// As lines of text, in two columns.
std::string row(std::string_view label, std::string_view text);
std::string columns(const Rows& rows);

// All the items, if they fit in about two lines of a terminal, and otherwise the first few and "and
// more". No more than kMostItemsShown need be given.
inline constexpr std::size_t kMostItemsShown = 64;
std::string first_few(std::span<const std::string> items, std::string_view separator, bool are_all);

// Writes a number in full up to a hundred digits, and rounded beyond that.
std::string short_number(const mpz_class& number);

}  // namespace frobenius::report
