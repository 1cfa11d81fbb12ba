// A long file, whose plain lines are packed as they arrive, is read as if it were parsed whole.
#include "solver/readers/long_lists.h"

#include "solver/read.h"
#include "solver/set/set_data.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

// The text arrives in pieces of odd sizes, as from a pipe.
Input in_pieces(const std::string& file, std::string& doubts) {
  Input input = heard("", doubts);
  input.read = [&file](const TextSink& sink) {
    Random random(file.size());
    for (std::string_view rest = file; !rest.empty();) {
      const std::string_view piece =
          rest.substr(0, 1 + random.below(random.below(4) == 0 ? 30 : 30'000));
      sink(piece);
      rest.remove_prefix(piece.size());
    }
  };
  return input;
}

// All that comes of reading: the doubts, and the set or the error.
std::string all_that_is_read(const std::string& file) {
  std::string result;
  try {
    const WordSet set = read_set(in_pieces(file, result), std::nullopt, budget());
    for (const Slice& slice : data_of(set).slices) {
      result += "\n" + std::to_string(slice.length()) + (slice.full ? " but" : " just");
      for (std::size_t i = 0; i < slice.listed.size(); ++i) result += " " + text(slice.listed[i]);
    }
  } catch (const InputError& error) {
    result += error.what();
  }
  return result;
}

TEST(LongLists, AreReadAsIfTheyWereParsedWhole) {
  const Strings oddities = {"",          "",       "# a note",  "W # a note",  "W, W;W",
                            "  W\t",     "W\r",    "ε",         "Wx",          "xW",
                            "W W2",      "[1] W",  "W [1] W",   "(W, W)",      R"("W W" "W")",
                            ")",         "words:", "except:",   "except\n:",   "except\nW\n:",
                            "all: 41",   "all:",   "alphabet:", "alphabet: z", "1.5e+20",
                            "\\epsilon", "\u0301", "\x01",      "S",           "L",
                            "W#x",       "W^1",    "(S)^8"};
  const Strings alphabets = {"01", "abc", "ACGT", "αβ", "cepxt", "a-é"};
  Random random(81);
  for (std::size_t i = 0; i < 2 * oddities.size(); ++i) {
    const Alphabet alphabet = Alphabet::of_characters(alphabets[random.below(alphabets.size())]);
    const auto spelled = [&](std::size_t length) {
      return alphabet.spell(random.word(alphabet.size(), length));
    };
    // W, S and L stand for a word of the usual length, a shorter one and a longer one.
    const auto odd_line = [&](const std::string& pattern) {
      std::string line;
      for (const char c : pattern) {
        const std::size_t at = std::string_view("WSL").find(c);
        line +=
            at == std::string_view::npos ? std::string(1, c) : spelled(std::array{40, 5, 41}[at]);
      }
      return line + "\n";
    };
    std::string lines = i % 3 == 0 ? "words:\n" : "except:\n";
    const std::size_t odd_at = 3000 + random.below(3000);
    for (std::size_t line = 0; line < 9000; ++line) {
      lines += odd_line(line == odd_at ? oddities[i % oddities.size()] : "W");
    }
    if (i % 2 == 0) lines.pop_back();
    // Brackets round a length change nothing, but keep any line from being packed.
    const std::string start =
        "alphabet: " + alphabet.text() + "\nall: " + (i % 6 == 0 ? "" : "40 ");
    const auto read_with = [&](const char* length) {
      return all_that_is_read((start + length).append(lines));
    };
    EXPECT_TRUE(read_with("7\n") == read_with("(7)\n")) << i;
  }
}

TEST(LongLists, ALongCommentChangesNothing) {
  const auto file = [](std::size_t filler, const Strings& parts) {
    std::string text = "# ";
    for (const std::string& part : parts) text.append(filler, 'x').append(part);
    return text + "\n$a b";
  };
  for (const Strings& parts :
       std::vector<Strings>{{"", ""}, {" $a", "$"}, {"", " $a$"}, {"", "$a$"}}) {
    EXPECT_EQ(all_that_is_read(file(200'000, parts)), all_that_is_read(file(1, parts)));
  }
}

TEST(LongLists, LeaveOnlyTheirLineEnds) {
  std::string file = "alphabet: 01 all: 3 40 except:\n";
  for (int i = 0; i < 50'000; ++i) file += std::string(40, '1') + "\n";
  const auto parse_start = [](std::string_view start) {
    readers::SetFileStart known{{}, {3, 40}};
    known.parsed.declared = Alphabet::standard(2);
    known.parsed.sections.push_back({readers::Key::kExcept, start, 1});
    return known;
  };
  const readers::ThinnedText thinned =
      readers::read_thinned(text_input(file), parse_start, budget());
  EXPECT_EQ(std::ranges::count(thinned.text, '\n'), 50'001);
  EXPECT_EQ(std::ranges::count(thinned.text, '1') / 40 + thinned.exceptions.at(40).size(), 50'000);
  EXPECT_LT(thinned.text.size(), file.size() / 5);
}

}  // namespace
}  // namespace frobenius::test
