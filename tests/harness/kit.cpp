#include "tests/harness/kit.h"

#include <fstream>
#include <sstream>

#include "solver/read.h"

namespace frobenius::test {

Budget& budget() {
  static Budget unlimited;
  return unlimited;
}

Word word(std::string_view text) {
  Word word;
  for (const char c : text) word += static_cast<Letter>(c - '0');
  return word;
}

std::string text(WordView word) {
  std::string text;
  for (const Letter letter : word) text += static_cast<char>('0' + letter);
  return text;
}

WordSink collect(Strings& words) {
  return [&words, open = false](WordView piece, bool last) mutable {
    if (!open) words.emplace_back();
    words.back() += text(piece);
    open = !last;
  };
}

Input heard(std::string_view text, std::string& doubts) {
  Input input = text_input(text, "f");
  input.warn = [&](const std::string& doubt) { doubts += doubt + "\n"; };
  return input;
}

WordSet listed(const Set& set, std::size_t letters) {
  Listing listing;
  for (const std::string& member : set) listing.words.push_back(word(member));
  return {Alphabet::standard(letters), listing, budget()};
}

WordSet parsed(std::string_view file) {
  return read_set(text_input(file, "set"), std::nullopt, budget());
}

WordSet stored(std::string_view name) {
  return parsed(read_file(source_path("tests/data/sets") / (std::string(name) + ".txt")));
}

Set random_set(Random& random, std::size_t letters, const std::vector<std::size_t>& lengths,
               std::uint64_t missing) {
  Set set;
  for (const std::size_t length : lengths) {
    for (const std::string& member : oracle::all_words(letters, length)) {
      if (random.below(100) >= missing) set.insert(member);
    }
  }
  return set;
}

automata::NfaDescription random_nfa(Random& random, std::size_t letters, std::size_t states) {
  const auto state = [&] { return static_cast<automata::State>(random.below(states)); };
  automata::NfaDescription nfa{.letters = letters, .states = states};
  for (auto i = random.below(3); i < 3; ++i) nfa.initial.push_back(state());
  for (auto i = random.below(4); i < 3; ++i) nfa.final.push_back(state());
  for (auto i = states + random.below(2 * states * letters); i > 0; --i) {
    nfa.transitions.push_back(
        {state(),
         random.below(8) == 0 ? automata::kEpsilon : static_cast<Letter>(random.below(letters)),
         state()});
  }
  return nfa;
}

void expect_right(const Answer& answer, const Set& set, const oracle::Solution& solution) {
  ASSERT_EQ(answer.cofinite(), solution.cofinite) << ::testing::PrintToString(set);
  if (const auto& witness = answer.witness) {
    ASSERT_FALSE(witness->cycle.empty());
    Word start = witness->prefix;
    for (int k = 0; k < 7; ++k, start += witness->cycle) {
      ASSERT_FALSE(oracle::in_star(set, text(start + witness->suffix)))
          << ::testing::PrintToString(set);
    }
    return;
  }
  ASSERT_EQ(std::tuple(answer.longest_length, text(answer.longest_word.value_or(Word())),
                       answer.longest_count, answer.omitted_count),
            std::tuple(solution.longest_length, solution.longest_word, solution.longest_count,
                       solution.omitted_count))
      << ::testing::PrintToString(set);
}

std::filesystem::path source_path(std::string_view relative) {
  return std::filesystem::path(SOURCE_DIR) / relative;
}

std::string read_file(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  EXPECT_TRUE(file.is_open()) << path;
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

Strings split(std::string_view text, char separator) {
  Strings pieces;
  std::istringstream stream{std::string(text)};
  for (std::string piece; std::getline(stream, piece, separator);) pieces.push_back(piece);
  return pieces;
}

std::vector<Strings> table(std::string_view name) {
  std::vector<Strings> rows;
  for (const std::string& line : split(read_file(source_path("tests/data") / name), '\n')) {
    if (!line.starts_with('#')) rows.push_back(split(line + '\t', '\t'));
  }
  EXPECT_GT(rows.size(), 1);
  return {rows.begin() + 1, rows.end()};
}

}  // namespace frobenius::test
