#include "debruijn/generate.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "debruijn/streams/interleave.h"
#include "debruijn/streams/merge.h"
#include "debruijn/streams/pump.h"
#include "debruijn/streams/strand_stream.h"
#include "support/numbers.h"
#include "tests/debruijn/shapes.h"
#include "tests/oracle/sequences.h"

namespace frobenius::test {
namespace {

using debruijn::Algorithm;

std::string streamed(debruijn::Stream<char>& stream, const mpz_class& from, std::size_t count) {
  std::string text(count, '?');
  stream.seek(from, budget());
  stream.read(text.data(), count);
  return text;
}

TEST(Generate, GivesTheSequencesOfThePaper) {
  EXPECT_EQ(sequence({2, 2, 5}, Algorithm::kGreedy),
            "0000011111110111010110111011001110011001010011000100001010100010000");
  EXPECT_EQ(sequence({2, 3, 4}, Algorithm::kGreedy), kPaperTau);
  EXPECT_EQ(sequence({2, 2, 5}),
            "0000010100001101101011010010011110100101100011111000011100101111000");
  EXPECT_EQ(sequence({2, 2, 3}, Algorithm::kLeast), "00001001011011110");
}

TEST(Generate, WeavesThePapersExampleFromItsOwnStrands) {
  const auto woven = make_woven_stream(debruijn::Weave({2, 2, 5}),
                                       debruijn::make_repeating_stream<char>("00011101"),
                                       debruijn::make_repeating_stream<char>("0011"), '0');
  EXPECT_EQ(streamed(*woven, 0, 67),
            "0000010100001111100011010010111100100101101011011000011110100111000");
}

// The paper says that the largest is a rotation of the greedy one.
TEST(Generate, TheLargestNeedNotBeARotationOfTheGreedy) {
  const std::string greedy = sequence({2, 2, 3, true}, Algorithm::kGreedy);
  EXPECT_EQ(sequence({2, 2, 3}, Algorithm::kLargest), "11110110100100001");
  EXPECT_THAT(greedy + greedy, Not(HasSubstr(sequence({2, 2, 3, true}, Algorithm::kLargest))));
}

TEST(Generate, EveryAlgorithmIsValidOnAGrid) {
  for (debruijn::Shape shape : shapes(1100)) {
    for (const Algorithm algorithm : {Algorithm::kInterleave, Algorithm::kGreedy, Algorithm::kLeast,
                                      Algorithm::kLargest, Algorithm::kRandom}) {
      shape.circular = false;
      ASSERT_TRUE(oracle::is_sequence(shape, sequence(shape, algorithm)))
          << shape << static_cast<int>(algorithm);
      shape.circular = shape.shift <= shape.order;
      ASSERT_TRUE(oracle::is_sequence(shape, sequence(shape, algorithm)))
          << shape << static_cast<int>(algorithm);
    }
  }
}

TEST(Generate, GreedyFollowsItsDefinition) {
  for (const debruijn::Shape& shape : shapes(130)) {
    if (rough_power(shape.letters, shape.shift) > 600) continue;
    ASSERT_EQ(sequence(shape, Algorithm::kGreedy), oracle::greedy_sequence(shape)) << shape;
  }
  EXPECT_TRUE(oracle::is_sequence({2, 9, 11}, sequence({2, 9, 11}, Algorithm::kGreedy)));
}

TEST(Generate, InterleaveIsTheLeastWhenTheShiftDividesTheOrder) {
  for (const debruijn::Shape& shape : shapes(5000)) {
    if (shape.order % shape.shift != 0 && shape.order > shape.shift) continue;
    ASSERT_EQ(sequence(shape), sequence(shape, Algorithm::kLeast)) << shape;
  }
}

TEST(Generate, TextIsTheSameAsLetters) {
  const Strings digits = oracle::all_words(5, 1);
  for (const debruijn::Shape& shape : shapes(20000)) {
    std::string bytes;
    generate_text(
        shape, {}, std::span(digits).first(shape.letters),
        [&](std::string_view piece) { bytes += piece; }, budget());
    ASSERT_EQ(bytes, sequence(shape)) << shape;
  }
}

TEST(Generate, RandomIsUniform) {
  constexpr int kEach = 25;
  std::map<std::string, int> hits;
  for (const std::string& one : oracle::all_sequences({2, 2, 3})) hits[one] = 0;
  ASSERT_EQ(hits.size(), 576);
  for (int seed = 0; seed < 576 * kEach; ++seed) {
    ++hits.at(sequence({2, 2, 3}, Algorithm::kRandom, seed));
  }
  double chi_squared = 0;
  for (const auto& [one, count] : hits) {
    chi_squared += 1.0 * (count - kEach) * (count - kEach) / kEach;
  }
  EXPECT_NEAR(chi_squared, 575, 4 * 34);  // The mean, and four standard deviations.
}

TEST(Generate, RandomReachesEveryPadding) {
  Set seen;
  for (int seed = 0; seed < 3000; ++seed) {
    seen.insert(sequence({2, 3, 2}, Algorithm::kRandom, seed));
  }
  EXPECT_EQ(seen.size(), 192);
}

TEST(Generate, EveryWindowIsLocatedAndEveryOffsetSought) {
  for (const debruijn::Shape& shape : shapes(260)) {
    const std::string whole = sequence(shape);
    for (std::size_t at = 0; at + shape.order <= whole.size(); ++at) {
      const std::string window = whole.substr(at, shape.order);
      ASSERT_EQ(text(generate(shape, {.from = at, .length = shape.order}, budget())), window)
          << shape << at;
      if (at % shape.shift != 0) continue;
      ASSERT_EQ(locate(shape, word(window), budget()), at) << shape << window;
    }
  }
}

TEST(Generate, LocatesAndSeeksFarOut) {
  Random random(3);
  for (const debruijn::Shape shape : {debruijn::Shape{2, 7, 200},
                                      {2, 1, 150},
                                      {3, 5, 60},
                                      {2, 100, 230},
                                      {4, 1, 32},
                                      {2, 90, 70},
                                      {300, 2, 9}}) {
    const Letter top = shape.letters - 1;
    for (const Word& window : {random.word(shape.letters, shape.order), Word(shape.order, top),
                               Word(3, top) + Word(shape.order - 3, 0)}) {
      const mpz_class offset = locate(shape, window, budget());
      EXPECT_EQ(offset % shape.shift, 0);
      EXPECT_EQ(generate(shape, {.from = offset, .length = shape.order}, budget()), window)
          << shape;
    }
  }
}

TEST(Generate, ATableAlgorithmGivesRangesToo) {
  EXPECT_EQ(text(debruijn::generate(
                {2, 3, 4}, {.algorithm = Algorithm::kGreedy, .from = 10, .length = 9}, budget())),
            kPaperTau.substr(10, 9));
  EXPECT_THAT(message_of([] {
                debruijn::generate({2, 1, 3}, {.from = 8, .length = 3}, budget());
              }),
              HasSubstr("has 10 letters"));
  EXPECT_THAT(message_of<LimitError>([] {
                sequence({2, 1, 34}, Algorithm::kLeast, 0, 1);
              }),
              HasSubstr("interleave"));
}

TEST(Generate, VectorAndPortableCodeAgreeWithPlainArrays) {
  Random random(4);
  for (const debruijn::Strand strand : {debruijn::Strand{2, 1, 1},
                                        {2, 1, 12},
                                        {2, 1, 33},
                                        {2, 1, 64},
                                        {2, 4, 7},
                                        {2, 64, 1},
                                        {2, 21, 3},
                                        {4, 1, 1},
                                        {4, 1, 15},
                                        {4, 2, 16}}) {
    const std::string_view glyphs = std::string_view(
                                        "\xE9"
                                        "CG\x01")
                                        .substr(0, strand.letters);
    const mpz_class end = period(strand) * strand.block;
    for (const mpz_class& from :
         {mpz_class(0), random.big_below(end), mpz_class(end * 1000 - 700)}) {
      const std::string expected = streamed(*make_array_stream(strand, glyphs), from, 20000);
      for (const auto instructions :
           {debruijn::Instructions::kPortable, debruijn::best_instructions()}) {
        ASSERT_TRUE(streamed(*make_packed_stream(strand, glyphs, instructions), from, 20000) ==
                    expected)
            << strand.order();
      }
    }
  }
}

TEST(Generate, VectorAndPortableMergingAgree) {
  constexpr std::size_t kSteps = 37;
  std::string source(1000, 0);
  std::iota(source.begin(), source.end(), 1);
  for (std::size_t first = 1; first <= 17; ++first) {
    for (std::size_t second = 1; second <= 17; ++second) {
      std::string chosen(2000, 0);
      std::string portable(2000, 0);
      const debruijn::BlockRun<char> x{source.data(), first};
      const debruijn::BlockRun<char> y{&source[100], second};
      debruijn::merge_blocks(x, y, kSteps, chosen.data());
      debruijn::merge_blocks<char>(x, y, kSteps, portable.data());
      ASSERT_EQ(chosen.substr(0, kSteps * (first + second)),
                portable.substr(0, kSteps * (first + second)));
    }
  }
}

TEST(Generate, ThreadsChangeNothing) {
  for (const debruijn::Shape shape :
       {debruijn::Shape{2, 1, 14}, {2, 3, 13}, {3, 2, 7}, {2, 13, 10}}) {
    const std::string expected = sequence(shape).substr(17);
    for (const unsigned threads : {2, 5}) {
      std::string bytes;
      debruijn::pump<char>(
          shape, std::string_view("012").substr(0, shape.letters),
          {17, expected.size(), threads, 499}, [&](std::string_view piece) { bytes += piece; },
          budget());
      EXPECT_TRUE(bytes == expected) << shape;
    }
  }
}

}  // namespace
}  // namespace frobenius::test
