// Formulas as papers write them: what they mean, what is doubted and what is refused.
#include "solver/read.h"
#include "solver/set/first_words.h"
#include "solver/set/set_data.h"
#include "tests/harness/kit.h"

namespace frobenius::test {
namespace {

struct Read {
  std::string words;
  std::string doubts;
};

Read read_formula(const std::string& text, const char* letters = nullptr) {
  Read read;
  std::optional<Alphabet> alphabet;
  if (letters != nullptr) alphabet = Alphabet::of_characters(letters);
  const WordSet set = read_set(heard(text, read.doubts), alphabet, budget());
  for (const Word& word : first_words(set, 1000).words) {
    read.words += (read.words.empty() ? "" : " ") + set.alphabet().spell(word);
  }
  return read;
}

void expect_clean(const std::vector<Strings>& cases) {
  for (const Strings& one : cases) {
    const Read read = read_formula(one[0]);
    EXPECT_EQ(read.words, one[1]) << one[0];
    EXPECT_EQ(read.doubts, "") << one[0];
  }
}

TEST(Formulas, AsPapersAndProgramsWriteThem) {
  const auto words_of = [](const char* file) { return read_formula(file).words; };
  expect_clean({
      {R"({0,1}^3 ∪ {0,1}^4 \ {0111})", words_of("alphabet: 01 all: 3 4 except: 0111")},
      {R"({0,1}^3\{000})", words_of("alphabet: 01 all: 3 except: 000")},
      {R"($U = \{0,1\}^3 \cup \{0,1\}^7$, $S = U \setminus \{ \tt0000111, \tt0111111 \}$.)",
       words_of("alphabet: 01 all: 3 7 except: 0000111 0111111")},
      {"$U=\\set{{\\tt0,\\tt1}}^2$\n$S=U\\setminus\\{$ $\\tt00$,\n$\\tt11$ $\\}$.", "01 10"},
      {"Σ = {a,b}\nn = 4\nS = Σ^n − {ab^{n-1}} ∪ Σ^{n+1}",
       words_of("alphabet: ab all: 4 5 except: abbb")},
      {"{a², ab³a, (ab)²}", "aa abab abbba"},
      {"[ x^2*y, (x*y)^2, y ]", "y xxy xyxy"},
      {"[ x*y, y*x ]", "xy yx"},
      {"0{0,1}^2 ∪ {1,11}·{0,00}", "10 000 001 010 011 100 110 1100"},
      {"{{0,0},{0,0,0}}", "00 000"},
      {R"({0,1}^2 ∖ {(0,1)})", "00 10 11"},
      {"a^2, a^3", "aa aaa"},
      {"a² a³ b", "b aa aaa"},
      {R"(\{a^2 b, b\,a^2\})", "aab baa"},
      {R"(\{0^21^3, \mathtt{0}\mathtt{1}\})", "01 00111"},
      {"Let Σ = {a, b} and n = 2, S = Σ^n − {ab}.", "aa ba bb"},
      {"Sigma = {a}; n=2\nSigma", "a"},
      {"{0^10, 1}", "1 0000000000"},
      {"S = Σ^2 − {ab}, Σ = {b,a}", "bb ba aa"},
      {"A = {a,b}; S = {aa, b}", "b aa"},
      {"S_1 = {a}\nS' = {b}\nS_1S' ∪ S'", "b ab"},
      {"Σ = {+,-}; Σ^2 ∖ {+-}", "++ -+ --"},
      {"Σ = {a}; m = 2; n = 2m+1; Σᵐ ∪ Σⁿ⁻¹ ∪ Σ^{(m+1)*n - 12}", "aa aaa aaaa"},
      {"{a,b}^{<2}{a}\n  ∪ {b}  # more", "a b aa ba"},
      {R"(\begin{equation} S = \left\{ a, b \right\}^2 \ \cup \ \{\varepsilon\} \end{equation})",
       "aa ab ba bb"},
      {"alphabet: 01 all: 2 words: 0^{3} except: 1^2 01", "00 10 000"},
      {R"({"a", "b"}^2 - {"ab"})", "aa ba bb"},
  });
  EXPECT_EQ(read_formula("Σ^{≤2}", "ab").words, "a b aa ab ba bb");
  EXPECT_EQ(read_formula(R"(\Sigma\Sigma)", "ba").words, "bb ba ab aa");
}

TEST(Formulas, ListsKeepTheirMeaning) {
  expect_clean({{"{aa} {aaa}", "aa aaa"},
                {"{00 01}", "00 01"},
                {R"(\{aa\} \, \{aaa\})", "aa aaa"},
                {R"(\left\{ ., .. \right\})", ". .."},
                {"{{0,1}}", "0 1"},
                {"+,-,+-,*", "* + - +-"},
                {"{+,-} {*}", "* + -"},
                {"∪ ∩ ∪∩", "∩ ∪ ∪∩"},
                {". .. ... -", "- . .. ..."},
                {"^ ^^ >^<", "^ ^^ >^<"},
                {"² ³ ²³", "² ³ ²³"},
                {"ΣΑ, ΒΣ", "ΒΣ ΣΑ"},
                {"alphabet: a^2 words: a^2", "a^2"},
                {"alphabet: Σ a words: ΣΣ aΣ", "ΣΣ aΣ"},
                {"alphabet: { } a words: a{a}", "a{a}"}});
}

TEST(Formulas, TwoReadingsAreNamed) {
  const std::vector<Strings> cases = {
      {"{0^31, 1}", "column 4: the digits '31'", "1 " + std::string(31, '0')},
      {R"({a} ∪ {a,b} \ {a})", "column 15: '{a}' is taken away from the whole union", "b"},
      {"{a^2 a^3}", "column 2: 'a^2 a^3' is read as one word", "aaaaa"},
      {"{a^2, b a}", "'b a' is read as one word", "aa ba"},
      {"a^2 b\nb^3", "the space after 'a^2'", "b aa bbb"},
      {"{0,1}^1\n \\ {0, 11}", "line 2, column 8: '11' is taken away", "1"},
      {"B = {0, 11}; {0,1} - B", "'B' is taken away", "1"},
      {"Σ = {a,b}; n = 2; Σ^n-b", "has no word of the set", "aa ab ba bb"},
      {"{a}*{b}", "not as the Kleene star", "ab"},
      {"{0,1}10 ∪ {0}", "for a power put '^'", "0 010 110"},
      {"{A}^2 U {U}", "a union is written", "AAUU"},
      {"{00}{01}", "is multiplied", "0001"},
      {"{aa} {a^3}", "is multiplied", "aaaaa"},
      {"[01]{2,3}", "not as the repeat count", "012 013"},
      {"A = {a,b,c}; S = {aa, b}", "'A' is not used", "b aa"},
      {"{a,b}{a} ∪ {λ}", "'λ' is read as a word", "λ aa ba"}};
  for (const Strings& one : cases) {
    const Read read = read_formula(one[0]);
    EXPECT_THAT(read.doubts, HasSubstr(one[1])) << one[0];
    EXPECT_EQ(read.words, one[2]) << one[0];
  }
}

TEST(Formulas, AFailureHasItsPlaceAndWhatWasExpected) {
  const std::vector<Strings> cases = {
      {"{0,1}^3 ∪", "line 1, column 10: found the end, expected a set"},
      {"Σ = {a,b}\nS = Σ^2 ∪ {a, c}", "line 2, column 15: found 'c', expected a letter"},
      {"{a^2, b", "column 8: found the end, expected a word, ',' or '}'"},
      {"{a,b}^n", "column 7: found 'n', expected a number"},
      {"{a^{1-2}}", "found the exponent -1"},
      {"{a^{2}^{3}}", "two powers in a row"},
      {"{w ∈ Σ^3 | w ≠ 000}", "set-builder notation"},
      {"{w | w has even length}", "set-builder notation"},
      {"{a, aa, …}", "dots are not read"},
      {R"(\{a, aa, \ldots\})", "dots are not read"},
      {"{a,b}*", "column 6: found a Kleene star"},
      {"{a,b}^{+}", "Kleene star"},
      {R"(\{a, \frac{b}{c}\})", R"(found '\frac')"},
      {"{a}^2 ∩ {a}", "an intersection is not read"},
      {"{a}^2 + {b}", "a union is written"},
      {"{0,1}^3 U {0,1}^4", "a union is written"},
      {"{0, 1}3 ∪ {0, 1}4", "for a power, write ^3"},
      {"{0,1}^3 ∪ {0,1}^4   (1)", "looks like a label"},
      {"Take S = {a^2}", "found 'Take'"},
      {"{a^2, b} over {a,b}", "found 'over'"},
      {"A^2 ∪ {a}", "found 'A', expected a name that is defined"},
      {"S = a^2, b^3", "put words in braces"},
      {"{a}^2, {a}^3", "expected the end, or '∪'"},
      {"Σ^3", "no alphabet is declared"},
      {"Σ = {a,b}", "expected a set"},
      {"Σ = {ab}; Σ^2", "expected a letter, which is one character"},
      {"alphabet: 01 words: Σ = {a,b}; Σ^2", "was given before"},
      {"u = ab; {u, a^2}", "found the name 'u'"},
      {"Σ = {A,C}; A = {C}; A^2", "both a name and a letter"},
      {"{a, a'}^2", "subscript or prime"},
      {"{{0,1}}^2", "a set inside a set"},
      {"alphabet: 01 all: 2 except: 0^2 0^3", "column 33: the exception '0^3' is not in the set"},
      {"{a^{99999999999}}", "past the limit of 1,000,000,000"},
      {std::string(100'000, '(') + "{a}^2", "column 101: brackets are nested deeper"}};
  for (const Strings& one : cases) {
    EXPECT_THAT(message_of([&] { read_formula(one[0]); }), HasSubstr(one[1]))
        << one[0].substr(0, 80);
  }
}

TEST(Formulas, WholeLengthsStayUnwritten) {
  const WordSet set = parsed("{0,1}^{100} ∪ {0,1}^{1000000000} ∪ ({0,1}^{200} − {0^{200}}){0,1}");
  const std::vector<Slice>& slices = data_of(set).slices;
  ASSERT_EQ(slices.size(), 3);
  EXPECT_TRUE(slices[0].full && slices[0].listed.empty() && slices[0].length() == 100);
  EXPECT_TRUE(slices[1].full && slices[1].listed.size() == 2 && slices[1].length() == 201);
  EXPECT_TRUE(slices[2].full && slices[2].listed.empty());
}

TEST(Formulas, WhatIsTooLargeIsRefusedBeforeItIsMade) {
  for (const char* text :
       {"{0,1}^{46} ∪ {2}", "0{0,1}^{99}", "{a^{1000000000}, b}", "{a,b}^{≤1000000000}",
        "({a}^{1000000000})^{1000000000}", "{a,b}^{≤3000}{a,b}^{≤3000}"}) {
    Budget small({.memory = 100U << 20U});
    try {
      read_set(text_input(text, "f"), std::nullopt, small);
      ADD_FAILURE() << text;
    } catch (const LimitError& limit) {
      EXPECT_EQ(limit.kind(), LimitError::Kind::kFixed) << text;
      EXPECT_THAT(limit.what(), StartsWith("f, line 1, column "));
    }
  }
}

TEST(Formulas, ManyTermsAreNoTrouble) {
  const auto last_slice = [](std::string_view sign, std::string_view every_third) {
    std::string text = "{0,1}^2";
    for (unsigned i = 0; i < 30'000; ++i) {
      text.append(i % 3 == 2 ? every_third : sign)
          .append("{" + mpz_class(i + (1U << 20U)).get_str(2) + "}");
    }
    return data_of(parsed(text)).slices.back();
  };
  EXPECT_EQ(last_slice("∪", "−").listed.size(), 20'000);
  EXPECT_EQ(last_slice("·", "·").length(), 2 + 21 * 30'000);
}

}  // namespace
}  // namespace frobenius::test
