#include "solver/checks/proof/proof.h"

#include "solver/omitted.h"
#include "solver/read.h"
#include "tests/harness/kit.h"
#include "tests/harness/mutants.h"
#include "tests/oracle/machines.h"

namespace frobenius::test {
namespace {

using automata::Dfa;

Dfa omitted_automaton(const WordSet& set) { return complement(star_automaton(set, budget())); }

std::optional<Word> fault_of(const WordSet& set, const Dfa& dfa) {
  return proof::wrong_word(data_of(set), dfa, proof::facts_of(dfa, budget()), budget());
}

// Returns how many there are. No two states of a minimal automaton are alike, so each is wrong.
std::size_t expect_mutants_rejected(const WordSet& set) {
  const Dfa right = omitted_automaton(set);
  EXPECT_EQ(fault_of(set, right), std::nullopt);
  if (right.size() > 24) return 0;
  const std::vector<Dfa> mutants = mutants_of(right);
  for (const Dfa& mutant : mutants) {
    const std::optional<Word> fault = fault_of(set, mutant);
    EXPECT_TRUE(fault && mutant.accepts(*fault) != right.accepts(*fault));
  }
  return mutants.size();
}

Set small_set(Random& random, std::size_t letters) {
  std::vector<std::size_t> lengths;
  for (std::size_t length = 1; length <= std::vector<std::size_t>{9, 5, 3}[letters - 1]; ++length) {
    if (random.below(length == 1 ? 6 : 2) == 0) lengths.push_back(length);
  }
  return random_set(random, letters, lengths, random.below(3) * 12);
}

TEST(Proof, AgreesWithTheOracleAndRejectsEveryMutant) {
  Random random(41);
  std::size_t mutants = 0;
  int cofinite = 0;
  for (int i = 0; i < 200 && !HasFailure(); ++i) {
    const std::size_t letters = 1 + random.below(3);
    const Set words = small_set(random, letters);
    SCOPED_TRACE(::testing::PrintToString(words));
    const WordSet set = listed(words, letters);
    mutants += expect_mutants_rejected(set);
    // Not minimal, and not made by an engine.
    const Dfa plain =
        complement(oracle::determinize(star(set.automaton(budget()), budget()).describe()));
    EXPECT_EQ(fault_of(set, plain), std::nullopt);
    const proof::Facts facts = proof::facts_of(plain, budget());
    const oracle::Solution solution = oracle::solve(words, letters);
    ASSERT_EQ(facts.finite, solution.cofinite);
    if (!facts.finite) continue;
    ++cofinite;
    EXPECT_EQ(facts.longest_length, solution.longest_length);
    EXPECT_EQ(text(facts.least_longest_word), solution.longest_word);
    EXPECT_EQ(facts.longest_count, solution.longest_count);
    EXPECT_EQ(facts.count, solution.omitted_count);
  }
  EXPECT_GT(mutants, 10'000);
  EXPECT_GT(cofinite, 40);
}

TEST(Proof, RejectsEveryMutantForExpressionsAndAutomata) {
  std::size_t mutants = 0;
  for (const char* pattern :
       {"ab*", "a*b|ba{2,3}", "(a|bb)*a?b{0}b", "[^a]{2,}|a(ε|ab)+", "(a*b*)+a", "(ab?){2}|.{3}"}) {
    mutants +=
        expect_mutants_rejected(read_regex(pattern, Alphabet::of_characters("ab"), budget()));
  }
  Random random(42);
  for (int i = 0; i < 100 && !HasFailure(); ++i) {
    mutants +=
        expect_mutants_rejected(WordSet(Alphabet::standard(2), random_nfa(random, 2, 5), budget()));
  }
  EXPECT_GT(mutants, 1000);
}

TEST(Proof, DecidesWitnessesForEveryK) {
  Random random(43);
  int witnesses = 0;
  for (int i = 0; i < 3000 && !HasFailure(); ++i) {
    const std::size_t letters = 1 + random.below(2);
    const WordSet listing = listed(small_set(random, letters), letters);
    const WordSet regular(listing.alphabet(), listing.automaton(budget()).describe(), budget());
    const automata::Lasso lasso{random.word(letters, random.below(4)),
                                random.word(letters, 1 + random.below(4)),
                                random.word(letters, random.below(6))};
    // After as many cycles as there are states, one has come round again.
    const Dfa omitted = omitted_automaton(listing);
    bool all_omitted = true;
    Word start = lasso.prefix;
    for (std::size_t k = 0; k <= omitted.size(); ++k, start += lasso.cycle) {
      all_omitted = all_omitted && omitted.accepts(start + lasso.suffix);
    }
    witnesses += all_omitted ? 1 : 0;
    for (const WordSet& set : {listing, regular}) {
      EXPECT_EQ(proof::is_witness(data_of(set), lasso, budget()), all_omitted) << i;
      EXPECT_EQ(proof::is_omitted(data_of(set), lasso.suffix, budget()),
                omitted.accepts(lasso.suffix));
    }
  }
  EXPECT_GT(witnesses, 200);
  EXPECT_LT(witnesses, 2500);
  EXPECT_FALSE(proof::is_witness(data_of(parsed("alphabet: a all: 50")), {word("0"), word("0"), {}},
                                 budget()));
}

TEST(Proof, LongWordsNeedNoRecursionAndRedundantOnesNoTime) {
  const WordSet redundant = parsed("alphabet: 01 all: 3 5 400000000");
  EXPECT_EQ(fault_of(redundant, omitted_automaton(redundant)), std::nullopt);
  const WordSet chains = listed({std::string(1500, '0'), std::string(1499, '0') + "11"}, 2);
  EXPECT_EQ(fault_of(chains, omitted_automaton(chains)), std::nullopt);
}

}  // namespace
}  // namespace frobenius::test
