#include "solver/report/answer.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <array>
#include <cmath>
#include <utility>

#include "solver/queries/letter_powers.h"
#include "solver/set/first_words.h"
#include "solver/set/summary.h"
#include "solver/spelling/show.h"
#include "support/format.h"
#include "support/numbers.h"

namespace frobenius::report {
namespace {

constexpr std::int64_t kMaxJsonWord = 100'000;

std::string_view engine_name(Engine engine) {
  if (engine == Engine::kGraph) return "graph";
  return engine == Engine::kInteger ? "integer" : "automaton";
}

std::string short_word(const Alphabet& alphabet, WordView word, const Abridgement& abridgement) {
  if (word.empty()) return "(empty)";
  if (word.size() <= abridgement.most_letters) return alphabet.spell(word);
  return fmt::format("{}... ({} letters; {})", alphabet.spell(word.substr(0, 40)), word.size(),
                     abridgement.whole_witness);
}

std::string size_text(const std::optional<mpz_class>& words) {
  if (!words) return "words";
  return *words == 1 ? "1 word" : short_number(*words) + " words";
}

std::string lengths_text(const std::vector<std::size_t>& lengths) {
  constexpr std::size_t kMaxListed = 8;
  if (lengths.size() == 1) return fmt::format("length {}", lengths[0]);
  if (lengths.size() > kMaxListed) {
    return fmt::format("{} lengths from {} to {}", lengths.size(), lengths.front(), lengths.back());
  }
  return fmt::format("lengths {} and {}", fmt::join(lengths.begin(), lengths.end() - 1, ", "),
                     lengths.back());
}

std::string content_text(const SetSummary& summary) {
  if (const auto* automaton = std::get_if<AutomatonSummary>(&summary)) {
    return "an automaton of " + counted(automaton->states, "state");
  }
  if (const auto* expression = std::get_if<ExpressionSummary>(&summary)) {
    return "the expression " + quote(expression->pattern);
  }
  const auto& listing = std::get<ListingSummary>(summary);
  if (listing.lengths.empty()) return "no words";
  return fmt::format("{} of {}", size_text(listing.words), lengths_text(listing.lengths));
}

// Of a long word, only the two ends are shown.
Rows words_row(std::string label, const Alphabet& alphabet, const FirstWords& first) {
  constexpr std::size_t kLongestWhole = 48;
  constexpr std::size_t kEnds = 12;
  std::vector<std::string> shown;
  shown.reserve(first.words.size());
  for (const WordView word : first.words) {
    shown.push_back(word.size() <= kLongestWhole
                        ? alphabet.spell(word)
                        : fmt::format("{}...{}", alphabet.spell(word.substr(0, kEnds)),
                                      alphabet.spell(word.substr(word.size() - kEnds))));
  }
  if (shown.empty()) return {};
  return {{std::move(label),
           first_few(shown, alphabet.separator().empty() ? " " : ", ", first.are_all)}};
}

Row verdict_row(const Answer& answer) {
  const char* verdict = "not co-finite: infinitely many words are omitted";
  if (answer.cofinite()) {
    verdict = answer.longest_length < 0 ? "co-finite: nothing is omitted"
                                        : "co-finite: finitely many words are omitted";
  }
  return {"verdict", fmt::format("{} ({} engine)", verdict, engine_name(answer.engine)),
          answer.cofinite() ? Tone::kGood : Tone::kDoubtful};
}

Rows cause_row(const WordSet& set) {
  Budget unlimited;  // It takes less time than reading the set did.
  const Word letters = letters_with_no_power(set, unlimited);
  if (letters.empty()) return {};
  const std::string first = quote(set.alphabet().symbols()[letters[0]]);
  const std::string others =
      letters.size() == 1
          ? ""
          : fmt::format(" (nor of {})", counted(letters.size() - 1, "other letter"));
  return {{"cause",
           fmt::format("the set has no power of the letter {}{}, so all its powers are omitted",
                       first, others)}};
}

Rows witness_rows(const Alphabet& alphabet, const Witness& witness,
                  const Abridgement& abridgement) {
  return {{"witness", "u v^k w is omitted for every k >= 0, where"},
          {"", "u = " + short_word(alphabet, witness.prefix, abridgement)},
          {"", "v = " + short_word(alphabet, witness.cycle, abridgement)},
          {"", "w = " + short_word(alphabet, witness.suffix, abridgement)}};
}

std::string longest_word_text(const Alphabet& alphabet, const std::optional<Word>& word,
                              const Abridgement& abridgement) {
  if (!word) return std::string(abridgement.whole_longest_word);
  if (word->size() <= abridgement.most_letters) return alphabet.spell(*word);
  return fmt::format("{}... ({})", alphabet.spell(word->substr(0, 24)),
                     abridgement.whole_longest_word);
}

std::string count_text(const mpz_class& count, const std::optional<TooLarge>& too_large) {
  return too_large ? "an unknown number" : short_number(count);
}

// A row for each number that was left out, or a field of "too_large".
using NamedReason = std::pair<const char*, std::optional<TooLarge> Answer::*>;
constexpr std::array<NamedReason, 3> kReasons = {
    {{"longest_count", &Answer::longest_count_too_large},
     {"omitted_count", &Answer::omitted_count_too_large},
     {"bound", &Answer::bound_too_large}}};

Rows too_large_rows(const Answer& answer) {
  Rows rows;
  for (const auto& [name, reason] : kReasons) {
    if (const auto& too_large = answer.*reason) rows.push_back({"unknown", too_large->reason});
  }
  return rows;
}

void add_too_large(const Answer& answer, Json& fields) {
  for (const auto& [name, reason] : kReasons) {
    const std::optional<TooLarge>& too_large = answer.*reason;
    if (!too_large) continue;
    fields[name] = nullptr;
    fields["too_large"][name] = {
        {"digits", too_large->digits ? Json(std::round(*too_large->digits)) : Json()},
        {"reason", too_large->reason}};
  }
}

Rows longest_rows(const Alphabet& alphabet, const Answer& answer, const Abridgement& abridgement) {
  const std::int64_t length = answer.longest_length;
  return {
      {"longest", fmt::format("{} letter{}", length, length == 1 ? "" : "s")},
      {"word", longest_word_text(alphabet, answer.longest_word, abridgement)},
      {"counts", fmt::format("{} of that length, {} omitted in all",
                             count_text(answer.longest_count, answer.longest_count_too_large),
                             count_text(answer.omitted_count, answer.omitted_count_too_large))}};
}

Rows bound_row(const Answer& answer) {
  if (!answer.bound) return {};
  const std::string comparison =
      answer.attains_bound()
          ? "attained"
          : "not attained: " + short_number(answer.bound->g - as_long(answer.longest_length)) +
                " short";
  return {{"bound", fmt::format("{}, {}", bound_text(*answer.bound), comparison)}};
}

}  // namespace

std::string bound_text(const Bound& bound) {
  return fmt::format("g({}, {}) = {}", bound.m, short_number(bound.l), short_number(bound.g));
}

Json bound_json(const Bound& bound) {
  return {{"m", bound.m}, {"n", bound.n}, {"l", bound.l.get_str()}, {"g", bound.g.get_str()}};
}

Rows set_rows(const WordSet& set) {
  const Alphabet& alphabet = set.alphabet();
  const FirstWords words = first_words(set, kMostItemsShown);
  const Rows listed = words_row("words", alphabet, words);
  const Row whole = {
      "set", fmt::format("{}, over the {} alphabet {}", content_text(summarize(set)),
                         set.alphabet_is_inferred() ? "inferred" : "declared", show(alphabet))};
  const bool shows_all =
      words.are_all && (listed.empty() || !listed[0].text.ends_with(" and more"));
  return Rows{whole} + listed +
         (shows_all ? Rows()
                    : words_row("without", alphabet, first_exceptions(set, kMostItemsShown)));
}

Json set_json(const WordSet& set) {
  return {{"alphabet", set.alphabet().text()}, {"alphabet_inferred", set.alphabet_is_inferred()}};
}

Rows answer_rows(const WordSet& set, const Answer& answer, const Abridgement& abridgement) {
  const Alphabet& alphabet = set.alphabet();
  Rows rows = {verdict_row(answer)};
  if (answer.witness) {
    return rows + cause_row(set) + witness_rows(alphabet, *answer.witness, abridgement) +
           too_large_rows(answer);
  }
  if (const auto& states = answer.states) {
    rows.push_back({"automaton", counted(states->count, "state") +
                                     (states->minimal ? ", minimal" : ", not minimized")});
  }
  if (answer.longest_length < 0) return rows;
  return rows + longest_rows(alphabet, answer, abridgement) + too_large_rows(answer) +
         bound_row(answer);
}

Json answer_json(const WordSet& set, const Answer& answer) {
  const Alphabet& alphabet = set.alphabet();
  Json fields = set_json(set);
  fields["engine"] = engine_name(answer.engine);
  fields["cofinite"] = answer.cofinite();
  if (const auto& witness = answer.witness) {
    fields["witness"] = {{"prefix", alphabet.spell(witness->prefix)},
                         {"cycle", alphabet.spell(witness->cycle)},
                         {"suffix", alphabet.spell(witness->suffix)}};
  } else {
    fields["longest_length"] = answer.longest_length;
    fields["longest_word"] = answer.longest_word && answer.longest_length <= kMaxJsonWord
                                 ? Json(alphabet.spell(*answer.longest_word))
                                 : Json();
    fields["longest_count"] = answer.longest_count.get_str();
    fields["omitted_count"] = answer.omitted_count.get_str();
  }
  if (answer.states) {
    fields["states"] = answer.states->count;
    fields["states_minimal"] = answer.states->minimal;
  }
  if (answer.bound) {
    fields["bound"] = bound_json(*answer.bound);
    fields["bound"]["attained"] = answer.attains_bound();
  }
  add_too_large(answer, fields);
  return fields;
}

}  // namespace frobenius::report
