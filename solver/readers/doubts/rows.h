// The first lines of a text, as rows of cells.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "solver/readers/tokens.h"

namespace frobenius::readers {

using Row = std::vector<Token>;

// Whole lines, with up to 2,000 cells in all.
std::vector<Row> first_rows(Tokens tokens);

// The value of a numeral as a program prints one: with no leading zero.
std::optional<std::uint64_t> number_in(std::string_view cell);

// Whether the first row is just the number of cells after it, as many programs write it. That tells
// nothing if the number is below `least`.
bool starts_with_count(const std::vector<Row>& rows, std::size_t least);

}  // namespace frobenius::readers
