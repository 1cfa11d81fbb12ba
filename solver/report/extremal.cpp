#include "solver/report/extremal.h"

#include <fmt/format.h>

#include "solver/report/answer.h"
#include "solver/report/set_file.h"
#include "solver/report/verification.h"
#include "solver/report/word_writer.h"
#include "support/numbers.h"

namespace frobenius::report {
namespace {

void list_removed(const Extremal& extremal, const WordSink& sink, Budget& budget) {
  budget.begin("writing the set", "words", static_cast<double>(extremal.removed_count()));
  for (std::size_t i = 0; i < extremal.removed_count(); ++i) {
    sink(extremal.removed(i), true);
    budget.set_done(i);
    budget.tick(extremal.bound().n);
  }
}

void list_members(const Extremal& extremal, const WordSink& sink, Budget& budget) {
  const WordSet set = extremal.set(budget);
  budget.begin("writing the set");
  for (const std::size_t length : {extremal.bound().m, extremal.bound().n}) {
    budget.require(2 * bytes_of<Letter>(length), "a word of the set");  // And its spelling.
    Word word(length, 0);
    do {
      if (set.contains(word)) sink(word, true);
      budget.tick(length);
    } while (next_word(word, set.alphabet().size()));
  }
}

}  // namespace

void write_extremal_json(Stream& out, const Extremal& extremal,
                         const std::optional<Verification>& result, Members members,
                         Budget& budget) {
  const Alphabet& alphabet = extremal.alphabet();
  Json fields = {{"alphabet", alphabet.text()},
                 {"tau", alphabet.spell(extremal.tau())},
                 {"bound", bound_json(extremal.bound())}};
  fields["bound"]["attained"] = !result || !result->failed() || result->answer.attains_bound();
  fields["checks"] = Json::array();
  if (result) fields.update(verification_json(*result, alphabet));
  JsonWriter json(out, fields);
  list_removed(extremal, WordWriter(out, alphabet, json, "except").sink(), budget);
  if (members == Members::kListed) {
    list_members(extremal, WordWriter(out, alphabet, json, "words").sink(), budget);
  }
  json.finish();
}

void write_extremal_set(Stream& out, const Extremal& extremal, Members members, Budget& budget) {
  const Alphabet& alphabet = extremal.alphabet();
  const Bound& bound = extremal.bound();
  out << fmt::format(
             "# An extremal set for the lengths {} and {}: its longest omitted words have {} "
             "letters.\n",
             bound.m, bound.n, bound.g.get_str())
      << "# " << row("bound", bound_text(bound)) << "# tau       ";
  WordWriter(out, alphabet).write(extremal.tau());
  out << alphabet_line(alphabet);
  if (members == Members::kListed) {
    list_members(extremal, set_file_sink(out << "words:\n", alphabet), budget);
  } else {
    list_removed(
        extremal,
        set_file_sink(out << fmt::format("all: {} {}\nexcept:\n", bound.m, bound.n), alphabet),
        budget);
  }
}

}  // namespace frobenius::report
