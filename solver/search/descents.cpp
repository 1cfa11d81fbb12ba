// A sample starts from all words, and goes through them in a random order, taking away each one
// that the set can do without and stay co-finite. That ends in a minimal co-finite set. Sample i
// depends only on the seed and on i. A unit of work is a range of samples: "first count".
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <numeric>
#include <span>

#include "solver/search/incremental_solver.h"
#include "solver/search/job.h"

namespace frobenius::search {
namespace {

struct Range {
  std::uint64_t first = 0;
  std::uint64_t count = 0;

  static Range parse(std::string_view text) {
    Range range;
    const char* middle = std::from_chars(text.begin(), text.end(), range.first).ptr;
    if (middle != text.end()) std::from_chars(middle + 1, text.end(), range.count);
    return range;
  }

  [[nodiscard]] std::string text() const { return fmt::format("{} {}", first, count); }
};

class Descents final : public Job {
 public:
  Descents(const Spec& spec, const Budget& budget)
      : spec_(spec),
        samples_(spec.samples.value_or(0)),
        universe_(spec),
        solver_(universe_, budget) {}

  Units start(Budget& budget) override {
    if (samples_ == 0 || !fill(budget)) return {};
    return {Range{0, samples_}.text()};
  }

  [[nodiscard]] bool is_unit(std::string_view text) const override {
    const Range range = Range::parse(text);
    return range.text() == text && range.first < samples_ && range.count > 0 &&
           range.count <= samples_ - range.first;
  }

  Work run(const Units& units, const std::function<bool()>& pause, Budget& budget) override {
    Work work{.pending = units};
    do {
      Range range = Range::parse(work.pending.back());
      work.pending.pop_back();
      // The halves that are put aside are what other workers can take.
      for (; range.count > 1; range.count /= 2) {
        work.pending.push_back(
            Range{range.first + range.count / 2, range.count - range.count / 2}.text());
      }
      const Best found = descend(range.first, budget);
      if (found.words.size() <= spec_.max_words.value_or(UINT64_MAX)) {
        ++work.done.by_longest[found.longest_length];
        work.done.offer(found);
      }
      ++work.done.steps;
    } while (!work.pending.empty() && !pause());
    return work;
  }

  double estimate(const std::string& unit, Random& /*random*/, Budget& /*budget*/) override {
    return static_cast<double>(Range::parse(unit).count);
  }

 private:
  std::optional<std::int64_t> fill(Budget& budget) {
    for (WordIndex index = 0; index < universe_.size(); ++index) solver_.set(index, true);
    return solver_.longest_length(budget);
  }

  // While words keep going, they are tried in ever larger batches. The result is the same.
  Best descend(std::uint64_t sample, Budget& budget) {
    std::vector<WordIndex> order(universe_.size());
    std::iota(order.begin(), order.end(), 0);
    Random(spec_.seed, sample).shuffle(order.begin(), order.end());
    std::int64_t longest_length = fill(budget).value();
    std::size_t streak = 0;
    for (std::span<const WordIndex> rest = order; !rest.empty();) {
      const auto batch = rest.first(std::clamp<std::size_t>(streak / 4, 1, rest.size()));
      for (const WordIndex index : batch) solver_.set(index, false);
      const std::optional<std::int64_t> length = solver_.longest_length(budget);
      for (const WordIndex index : batch) solver_.set(index, !length);
      if (length || batch.size() == 1) rest = rest.subspan(batch.size());
      streak = length ? streak + batch.size() : streak / 2;
      longest_length = length.value_or(longest_length);
    }
    return {longest_length, solver_.members()};
  }

  Spec spec_;
  std::uint64_t samples_;
  Universe universe_;
  IncrementalSolver solver_;
};

}  // namespace

std::unique_ptr<Job> make_descents(const Spec& spec, const Budget& budget) {
  return std::make_unique<Descents>(spec, budget);
}

}  // namespace frobenius::search
