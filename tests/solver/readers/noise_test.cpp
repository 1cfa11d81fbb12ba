// A random set in a random form reads back equal and silent. With one piece of noise, it is
// unchanged, refused or doubted, unless the noise could be a word of the set.
#include <algorithm>
#include <iostream>
#include <map>

#include "automata/dfa.h"
#include "solver/read.h"
#include "solver/text/unicode.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

struct Form {
  std::string before;
  std::string open_word;
  std::string between_letters;
  std::string close_word;
  std::string between_words;
  std::string after;
};

const std::vector<Form> kForms = {{"", "", "", "", "\n", "\n"},
                                  {"\uFEFF", "", "", "", "\r\n", ""},
                                  {"", "", "", "", " ", ""},
                                  {"", "", "", "", ",", "\n"},
                                  {"", "\"", "", "\"", ";;\n", "\n"},
                                  {"[", "'", "", "'", ", ", "]"},
                                  {"[\n", "\"", "", "\"", ",\n", "\n]"},
                                  {"S = {", "", "", "", ", ", "}"},
                                  {"$\\{", "", "", "", ",\\ ", "\\}$"},
                                  {"[", "('", "', '", "')", ",\n", "]"},
                                  {"[", "[\"", "\",\"", "\"]", ",", "]"},
                                  {"# A set.\nwords:\n", "", "", "", "\n", ""}};

template <typename Items>
const auto& one_of(const Items& items, Random& random) {
  return items[random.below(items.size())];
}

// Four to thirty different words that use all the letters, none of them rarely.
Strings random_words(const std::u32string& letters, Random& random) {
  while (true) {
    Set words;
    for (auto draws = 4 + random.below(27); draws > 0; --draws) {
      std::string spelled;
      for (const Letter letter : random.word(letters.size(), 1 + random.below(6))) {
        spelled += text::utf8(letters[letter]);
      }
      words.insert(spelled);
    }
    const auto is_common = [&](char32_t letter) {
      const auto has_it = [&](const std::string& one) {
        return one.find(text::utf8(letter)) != std::string::npos;
      };
      return std::ranges::count_if(words, has_it) * 4 > std::ssize(words);
    };
    if (words.size() < 4 || !std::ranges::all_of(letters, is_common)) continue;
    Strings shuffled(words.begin(), words.end());
    random.shuffle(shuffled.begin(), shuffled.end());
    return shuffled;
  }
}

std::string written(const Strings& words, const Form& form) {
  std::string file = form.before;
  for (const std::string& one : words) {
    file += (&one == words.data() ? "" : form.between_words) + form.open_word;
    for (std::string_view rest = one; !rest.empty();) {
      file.append(text::take_character(rest));
      file += rest.empty() ? form.close_word : form.between_letters;
    }
  }
  return file + form.after;
}

enum class Reading { kEqualAndSilent, kNamed, kOtherAndSilent };

Reading read_back(const std::string& file, const Strings& words, const std::u32string& letters) {
  try {
    std::string doubts;
    const WordSet set = read_set(heard(file, doubts), std::nullopt, budget());
    if (!doubts.empty()) return Reading::kNamed;
    if (text::code_points(set.alphabet().text()) != letters) return Reading::kOtherAndSilent;
    Listing listing;
    for (const std::string& one : words) listing.words.push_back(set.alphabet().parse(one));
    const auto dfa = [](const WordSet& one) {
      return determinize(one.automaton(budget()), budget());
    };
    return equivalent(dfa(set), dfa(WordSet(set.alphabet(), listing, budget())), budget())
               ? Reading::kEqualAndSilent
               : Reading::kOtherAndSilent;
  } catch (const InputError&) {
    return Reading::kNamed;
  }
}

std::string with_column(const Strings& words, Random& random) {
  const std::string gap = one_of(Strings{",", "\t", " ", ";"}, random);
  const std::uint64_t kind = random.below(5);
  std::string file;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::vector<std::uint64_t> numbers = {i, i + 1, 1, words[i].size(), 1 + random.below(20)};
    const std::string number = std::to_string(numbers[kind]);
    file.append(kind < 3 ? number : words[i])
        .append(gap)
        .append(kind < 3 ? words[i] : number)
        .append("\n");
  }
  return file;
}

std::string with_look_alike(Strings words, const Form& form, Random& random) {
  static const std::map<char32_t, std::u32string> look_alikes = {
      {U'0', U"Oo０"}, {U'1', U"lI|"}, {U'2', U"Z²"},  {U'a', U"аAα"},
      {U'b', U"ЬB6"},  {U'c', U"сCe"}, {U'x', U"×хX"}, {U'y', U"уYv"},
      {U'A', U"АaΑ"},  {U'C', U"Сc"},  {U'G', U"6g"},  {U'T', U"Тt"},
      {U'+', U"＋t"},  {U'-', U"−–_"}, {U'α', U"aɑ"},  {U'β', U"ßB"}};
  std::string& victim = words[random.below(words.size())];
  std::u32string characters = text::code_points(victim);
  char32_t& letter = characters[random.below(characters.size())];
  letter = one_of(look_alikes.at(letter), random);
  victim.clear();
  for (const char32_t c : characters) victim += text::utf8(c);
  return written(words, form);
}

std::string with_noise(const std::string& noise, const Strings& words, const Form& form,
                       Random& random) {
  if (noise == "column") return with_column(words, random);
  if (noise == "look-alike") return with_look_alike(words, form, random);
  if (noise == "count") return std::to_string(words.size()) + "\n" + written(words, form);
  const Strings remarks = {"word",    "w",   "S1", "Set", "my words", "the set\nof words",
                           "Total 6", "n=3", "end"};
  const std::string& remark = one_of(remarks, random);
  return noise == "title" ? remark + "\n" + written(words, form)
                          : written(words, form) + "\n" + remark;
}

TEST(Noise, IsNamedOrHarmless) {
  constexpr int kSets = 1000;
  const std::vector<std::u32string> alphabets = {U"01",  U"01", U"012",  U"ab", U"ab",
                                                 U"abc", U"xy", U"ACGT", U"+-", U"αβ"};
  Random random(31);
  std::map<std::string, int> silent = {
      {"title", 0}, {"footer", 0}, {"column", 0}, {"look-alike", 0}, {"count", 0}};
  for (int i = 0; i < kSets; ++i) {
    const std::u32string& letters = one_of(alphabets, random);
    const Strings words = random_words(letters, random);
    const Form& form = one_of(kForms, random);
    ASSERT_EQ(read_back(written(words, form), words, letters), Reading::kEqualAndSilent)
        << written(words, form);
    for (auto& [noise, count] : silent) {
      const std::string file = with_noise(noise, words, form, random);
      count += read_back(file, words, letters) == Reading::kOtherAndSilent ? 1 : 0;
    }
  }
  for (const auto& [noise, count] : silent) {
    std::cout << noise << ": " << count << " of " << kSets << " are misread in silence\n";
    // Not all can be caught: w beside x and y is as good a letter as they are.
    EXPECT_LE(count, kSets / 50) << noise;
  }
}

}  // namespace
}  // namespace frobenius::test
