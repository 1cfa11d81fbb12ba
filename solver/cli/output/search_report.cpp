#include "solver/cli/output/search_report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solver/report/answer.h"
#include "solver/report/set_file.h"
#include "support/format.h"

namespace frobenius::cli {
namespace {

struct Wording {
  std::string_view title;
  std::string_view all;
  std::string_view column;
  std::string_view caveat;
};

Wording wording_of(const search::Spec& spec) {
  if (spec.runs) {
    return {"A local search among co-finite", "runs", "runs",
            "# This is only a lower bound: more runs, or another seed, may do better.\n"};
  }
  if (spec.samples) {
    return {"Random descents to minimal co-finite", "samples", "sets",
            "# This is only a lower bound: a set that was not sampled may do better.\n"
            "# --improve N in place of --samples searches for long words, and finds far longer "
            "ones.\n"};
  }
  return {"An exact census of all", "sets", "sets", ""};
}

}  // namespace

Json search_json(const search::Spec& spec, const search::Result& result, const Alphabet& alphabet) {
  Json fields = {{"alphabet", alphabet.text()},   {"lengths", spec.lengths},
                 {"exact", spec.is_census()},     {"complete", result.complete},
                 {"sets", result.sets.get_str()}, {"cofinite_sets", result.cofinite_sets.get_str()},
                 {"by_longest", Json::object()},  {"best", nullptr}};
  for (const auto& [length, sets] : result.by_longest) {
    fields["by_longest"][std::to_string(length)] = sets.get_str();
  }
  if (result.best_words.empty()) return fields;
  Json& best = fields["best"] = {{"longest_length", result.best_length}};
  if (spec.runs) best["minimal"] = result.best_is_minimal ? Json(true) : Json();
  for (const Word& word : result.best_words) best["words"].push_back(alphabet.spell(word));
  return fields;
}

void write_search(Output& out, const search::Spec& spec, const search::Result& result,
                  const Alphabet& alphabet) {
  const Wording wording = wording_of(spec);
  out << fmt::format("# {} sets of words of the lengths {}{}\n", wording.title,
                     fmt::join(spec.lengths, ","),
                     spec.max_words ? ", with at most " + counted(*spec.max_words, "word") : "");
  if (!result.complete) {
    out << "# INCOMPLETE: the search was stopped, and this is the best so far.\n";
  }
  out << "# " << report::row(wording.all, result.sets.get_str());
  if (!spec.runs) out << "# " << report::row("co-finite", result.cofinite_sets.get_str());
  if (!result.by_longest.empty()) out << "#\n# " << report::row("longest", wording.column);
  for (const auto& [length, sets] : result.by_longest) {
    out << "# " << report::row(std::to_string(length), sets.get_str());
  }
  if (result.best_words.empty()) {
    if (spec.runs) out << "# No co-finite set was found.\n";
    return;
  }
  out << fmt::format("#\n# The best set{} has {} and the longest omitted length {}.\n",
                     spec.is_census() ? "" : " found", counted(result.best_words.size(), "word"),
                     result.best_length);
  if (spec.runs) {
    out << (result.best_is_minimal
                ? "# That length is proved, and the set is not co-finite without any one of its "
                  "words.\n"
                : "# That length is proved. There was no time to make the set minimal.\n");
  }
  out << wording.caveat << report::alphabet_line(alphabet) << "words:\n";
  const WordSink sink = report::set_file_sink(out, alphabet);
  for (const Word& word : result.best_words) sink(word, true);
}

}  // namespace frobenius::cli
