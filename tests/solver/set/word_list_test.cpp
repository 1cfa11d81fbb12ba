#include "solver/set/word_list.h"

#include <algorithm>
#include <utility>

#include "solver/queries/letter_powers.h"
#include "solver/set/overlaps.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

// Words of one length, many of which overlap or have long starts in common.
std::vector<Word> related_words(Random& random, std::size_t letters, std::size_t length,
                                std::size_t d, std::size_t count) {
  std::vector<Word> words = {random.word(letters, length)};
  while (words.size() < count) {
    const Word& earlier = words[random.below(words.size())];
    Word start = random.below(2) == 0 ? earlier.substr(length - d)
                                      : earlier.substr(0, random.below(length + 1));
    words.push_back(start + random.word(letters, length - start.size()));
  }
  return words;
}

// The sizes reach several levels of the radix sort, and the lengths pass several machine words.
TEST(WordList, SortsAndOverlapsLikeASetOfStrings) {
  Random random(71);
  for (int i = 0; i < 300; ++i) {
    const std::size_t letters =
        std::vector<std::size_t>{1, 2, 2, 3, 7, 16, 17, 300}[random.below(8)];
    const std::size_t length =
        std::vector<std::size_t>{2, 3, 7, 16, 21, 32, 64, 65, 128, 150}[random.below(10)];
    const std::size_t d = 1 + random.below(length - 1);
    const std::size_t count = i == 0 ? 70'000 : 1 + random.below(i % 10 == 0 ? 5000 : 80);
    std::vector<Word> words = related_words(random, letters, length, d, count);
    WordList list(letters, length);
    for (const Word& one : words) list.push_back(one, budget());
    list.sort(budget());
    std::ranges::sort(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());
    ASSERT_EQ(list.size(), words.size());

    const Overlaps overlaps = find_overlaps(list, d, budget());
    for (std::size_t j = 0; j < words.size(); ++j) {
      ASSERT_EQ(list[j], words[j]);
      ASSERT_EQ(list.letter(j, d - 1), words[j][d - 1]);
      ASSERT_EQ(overlaps.is_first[j], j == 0 || !words[j].starts_with(words[j - 1].substr(0, d)));
      const Word end = words[j].substr(length - d);
      auto next = std::ranges::lower_bound(words, end);
      if (next != words.end() && !next->starts_with(end)) next = words.end();
      ASSERT_EQ(overlaps.next[j], next - words.begin()) << i;
    }
  }
}

TEST(WordList, TakesLinesUpToTheFirstWithAnyOtherByte) {
  Random random(73);
  for (const unsigned letters : {1, 2, 3, 4, 7, 16, 17, 40, 70}) {
    for (std::size_t length = 1; length < 140; length += 1 + length / 10) {
      const Word first = random.word(letters, length);
      const Word second = random.word(letters, length);
      for (int byte = 0; byte < 256; ++byte) {
        std::string lines = text(first) + "\n" + text(second) + "\n       ";
        const std::size_t place = random.below(length);
        lines[length + 1 + place] = static_cast<char>(byte);
        const bool is_letter = byte >= '0' && std::cmp_less(byte - '0', letters);
        WordList list(letters, length);
        std::string_view rest = lines;
        ASSERT_EQ(list.append_lines(rest, '0', letters, budget()), is_letter ? 2 : 1) << byte;
        ASSERT_EQ(list.size(), is_letter ? 2 : 1);
        ASSERT_EQ(rest.size(), lines.size() - list.size() * (length + 1));
        ASSERT_EQ(list[0], first);
        ASSERT_TRUE(!is_letter || text(list[1]) == lines.substr(length + 1, length));
      }
    }
  }
}

TEST(WordSet, LettersWithNoPower) {
  Random random(72);
  for (int i = 0; i < 200; ++i) {
    const Set words = random_set(random, 3, {1, 2, 3}, 60 + random.below(40));
    std::string expected;
    for (const char c : {'0', '1', '2'}) {
      if (!words.contains({c}) && !words.contains({c, c}) && !words.contains({c, c, c})) {
        expected += c;
      }
    }
    const WordSet set = listed(words, 3);
    EXPECT_EQ(text(letters_with_no_power(set, budget())), expected);
    EXPECT_EQ(text(letters_with_no_power(
                  {set.alphabet(), set.automaton(budget()).describe(), budget()}, budget())),
              expected);
  }
}

}  // namespace
}  // namespace frobenius::test
