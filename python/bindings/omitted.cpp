#include "solver/omitted.h"

#include "python/bindings/bindings.h"
#include "python/bindings/stream.h"
#include "solver/factor.h"
#include "solver/queries/selection.h"

namespace frobenius::python {
namespace {

// longest, length, max_length and match.
using Wanted = std::tuple<bool, std::optional<std::uint64_t>, std::optional<std::uint64_t>,
                          std::optional<std::string_view>>;

Selection selection_of(const Wanted& wanted) {
  const auto& [longest, length, max_length, match] = wanted;
  return {.longest = longest,
          .length = length,
          .match = std::optional<std::string>(match),
          .max_length = max_length};
}

Stream<Word> list(const WordSet& set, const Wanted& wanted, const Allowance& allowance) {
  return {allowance,
          [set, selection = selection_of(wanted)](const Stream<Word>::Put& put, Budget& budget) {
            list_omitted(set, selection, whole_words(put), budget);
          }};
}

auto by_length(const WordSet& set, const Wanted& wanted, const Allowance& allowance) {
  return call_aside(allowance, [=, selection = selection_of(wanted)](Budget& budget) {
    queries::Selected selected(set, selection, budget);
    if (selected.is_infinite()) {
      throw InputError("infinitely many lengths have such words; give max_length=");
    }
    std::map<std::uint64_t, mpz_class> counts;
    selected.count([&](std::uint64_t length, const mpz_class& count) { counts[length] = count; });
    return counts;
  });
}

auto total(const WordSet& set, const Wanted& wanted, const Allowance& allowance) {
  return call_aside(allowance, [=, selection = selection_of(wanted)](Budget& budget) {
    return total_omitted(set, selection, budget);
  });
}

auto sample(const WordSet& set, const Wanted& wanted, std::uint64_t draws, std::uint64_t seed,
            const Allowance& allowance) {
  return call_aside(allowance, [=, selection = selection_of(wanted)](Budget& budget) {
    std::vector<Word> words;
    const auto keep = [&](Word word) { words.push_back(std::move(word)); };
    sample_omitted(set, selection, draws, seed, whole_words(keep), budget);
    return words;
  });
}

auto factors_of(const WordSet& set, const Word& word, const Allowance& allowance) {
  return call_here(allowance, [&](Budget& budget) { return factor(set, word, budget); });
}

auto uncompletable(const WordSet& set, const Allowance& allowance) {
  return call_here(allowance, [&](Budget& budget) { return uncompletable_word(set, budget); });
}

}  // namespace

void bind_omitted(nb::module_& module) {
  module.def("omitted", list)
      .def("by_length", by_length)
      .def("total", total)
      .def("sample", sample)
      .def("factor", factors_of)
      .def("uncompletable", uncompletable);
}

}  // namespace frobenius::python
