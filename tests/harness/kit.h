// What many tests need.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "automata/nfa.h"
#include "solver/input.h"
#include "solver/solve.h"
#include "support/error.h"
#include "support/random.h"
#include "tests/oracle/words.h"

namespace frobenius::test {

using oracle::Set;
using oracle::Strings;
using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::StartsWith;

inline constexpr std::string_view kPaperTau = "0000111111110110101101100100011011010010001001000";

// One with no limits.
Budget& budget();

// Between Words and the strings of the oracles.
Word word(std::string_view text);
std::string text(WordView word);

// Collects whole words as strings.
WordSink collect(Strings& words);

// The text as the input "f", whose warnings are added to `doubts`.
Input heard(std::string_view text, std::string& doubts);

WordSet listed(const Set& set, std::size_t letters);
WordSet parsed(std::string_view file);
WordSet stored(std::string_view name);  // From tests/data/sets.

// All words of these lengths, less each with the chance of `missing` in a hundred.
Set random_set(Random& random, std::size_t letters, const std::vector<std::size_t>& lengths,
               std::uint64_t missing);
automata::NfaDescription random_nfa(Random& random, std::size_t letters, std::size_t states);

// Compares all fields with the oracle, and tries a witness on the definition.
void expect_right(const Answer& answer, const Set& set, const oracle::Solution& solution);

// The message of the exception, or a failure of the test if there is none.
template <typename Error = InputError>
std::string message_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  ADD_FAILURE() << "nothing was thrown";
  return "";
}

std::filesystem::path source_path(std::string_view relative);
std::string read_file(const std::filesystem::path& path);
Strings split(std::string_view text, char separator);

// The rows of a table in tests/data, without its comments and its header.
std::vector<Strings> table(std::string_view name);

}  // namespace frobenius::test
