#include "solver/search/search.h"

#include <cmath>

#include "python/bindings/bindings.h"
#include "python/bindings/call.h"
#include "support/system/machine.h"

namespace frobenius::python {
namespace {

using Count = std::optional<std::uint64_t>;

// With the message and the kind of a stop, if there was one.
auto result_fields(const search::Spec& spec, const search::Result& result, const LimitError* stop) {
  std::optional<std::pair<std::string, std::string>> reason;
  if (stop != nullptr) reason = {stop->what(), name_of(stop->kind())};
  return std::tuple(spec.lengths, result.sets, result.cofinite_sets, result.by_longest,
                    result.best_length, result.best_words, result.best_is_minimal,
                    std::move(reason));
}

auto run_search(std::size_t letters, std::vector<std::size_t> lengths, Count max_words,
                Count samples, Count runs, std::uint64_t seed, const std::optional<WordSet>& start,
                std::optional<unsigned> threads, const std::optional<nb::bytes>& checkpoint,
                const Allowance& allowance) {
  const search::Spec given{letters, std::move(lengths), max_words, samples, seed, runs};
  search::Plan plan{{threads.value_or(usable_processors()), search::local_worker()}};
  if (checkpoint) plan.checkpoint.emplace(checkpoint->c_str(), checkpoint->size());
  if (allowance.first) plan.proof_seconds = search::proof_seconds_after(*allowance.first);
  const auto job = [given, plan, start](Budget& budget) {
    search::Spec spec = given;
    if (start) search::set_start(spec, *start, budget);
    try {
      return result_fields(spec, search::run(spec, plan, budget), nullptr);
    } catch (const search::Stopped& stop) {
      return result_fields(spec, stop.result(), &stop);
    }
  };
  // The best set of a search that is stopped has yet to be proved, within a limit of its own.
  return call_aside(allowance, job, HUGE_VAL);
}

}  // namespace

void bind_search(nb::module_& module) { module.def("search", run_search); }

}  // namespace frobenius::python
