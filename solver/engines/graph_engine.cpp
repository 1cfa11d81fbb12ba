// The longest omitted words are τ₁ x₁ τ₂ … x_{m−2} τ_{m−1}, where each τ is spelled by a longest
// walk and each x is any m letters. They are listed like the readings of an odometer.
//
// With the lengths 3 and 4 and only 0111 missing, the one longest walk spells 0111. So the longest
// omitted words are 0111·x·0111, from x = 000 to x = 111.
#include <algorithm>
#include <vector>

#include "solver/engines/engines.h"
#include "solver/engines/if_possible.h"
#include "solver/engines/missing_word_graph.h"
#include "support/buffered.h"
#include "support/numbers.h"

namespace frobenius::engines {
namespace {

// One of the longest walks, at first the least. With no arcs, that is any d letters.
class LongestWalk {
 public:
  explicit LongestWalk(const MissingWordGraph& graph) : graph_(&graph), arcs_(graph.longest_walk) {
    if (arcs_.empty()) {
      lone_vertex_.resize(graph.d());
    } else {
      complete(0, graph.digraph.first[graph.longest_starts[0]]);
    }
  }

  void write(Buffered<Letter>& out, Budget& budget) const {
    out << lone_vertex_;
    Word buffer;
    for (std::size_t i = 0; i < arcs_.size(); ++i) {
      out << graph_->arcs.unpack(arcs_[i], buffer).substr(i == 0 ? 0 : graph_->d());
      budget.tick(graph_->m);
    }
    budget.tick(graph_->d());
  }

  // After the last comes the first, and false.
  bool advance() {
    if (arcs_.empty()) return next_word(lone_vertex_, graph_->letters);
    const automata::Digraph& digraph = graph_->digraph;
    for (std::size_t i = arcs_.size(); i-- > 0;) {
      const automata::State tail =
          i == 0 ? graph_->longest_starts[start_] : digraph.head[arcs_[i - 1]];
      for (std::uint32_t arc = arcs_[i] + 1; arc < digraph.first[tail + 1]; ++arc) {
        if (!fits(i, arc)) continue;
        complete(i, arc);
        return true;
      }
    }
    start_ = (start_ + 1) % graph_->longest_starts.size();
    complete(0, digraph.first[graph_->longest_starts[start_]]);
    return start_ != 0;
  }

 private:
  [[nodiscard]] bool fits(std::size_t step, std::uint32_t arc) const {
    return graph_->height[graph_->digraph.head[arc]] == arcs_.size() - 1 - step;
  }

  // Takes the least arcs that fit from this step on, the first of them not before `arc`.
  void complete(std::size_t step, std::uint32_t arc) {
    for (; step < arcs_.size(); ++step) {
      while (!fits(step, arc)) ++arc;
      arcs_[step] = arc;
      arc = graph_->digraph.first[graph_->digraph.head[arc]];
    }
  }

  const MissingWordGraph* graph_;
  std::size_t start_ = 0;
  std::vector<std::uint32_t> arcs_;
  Word lone_vertex_;
};

// A walk and the letters before it, of which the first wheel has none.
struct Wheel {
  Word letters;
  LongestWalk walk;
};

}  // namespace

void list_longest(const MissingWordGraph& graph, std::uint64_t limit, const WordSink& sink,
                  Budget& budget) {
  if (graph.m == 1) return;
  const double wheel_bytes =
      bytes_of<Letter>(graph.n) + bytes_of<std::uint32_t>(graph.longest_walk);
  budget.require(2 * wheel_bytes, "a longest walk");  // One wheel at rest, and one that turns.
  const std::size_t wheels = graph.m - 1;
  const Wheel at_rest{Word(graph.m, 0), LongestWalk(graph)};
  std::vector<Wheel> turned;  // From the last wheel backwards; the others are at rest.
  const auto advance = [&] {
    for (std::size_t i = 0; i < wheels; ++i) {
      if (i == turned.size()) turned.push_back(at_rest);
      if (turned[i].walk.advance() ||
          (i + 1 < wheels && next_word(turned[i].letters, graph.letters))) {
        return true;
      }
    }
    return false;
  };
  Buffered<Letter> out([&](WordView piece) { sink(piece, false); });
  for (std::uint64_t listed = 0; listed < limit && (listed == 0 || advance()); ++listed) {
    for (std::size_t i = wheels; i-- > 0;) {
      const Wheel& wheel = i < turned.size() ? turned[i] : at_rest;
      if (i + 1 < wheels) out << wheel.letters;
      wheel.walk.write(out, budget);
    }
    out.flush();
    sink({}, true);
  }
}

Answer solve_by_graph(const WordSet& set, const SolveOptions& options, Budget& budget) {
  const auto built = build_missing_word_graph(set, budget);
  Answer answer{.engine = Engine::kGraph};
  if (const auto* witness = std::get_if<Witness>(&built)) {
    answer.witness = *witness;
    return answer;
  }
  const auto& graph = std::get<MissingWordGraph>(built);
  answer.longest_length = longest_length(graph);
  if (answer.longest_length >= 0 && answer.longest_length <= options.max_word_length) {
    budget.require(bytes_of<Letter>(answer.longest_length), "the longest word");
    Word& word = answer.longest_word.emplace();
    word.reserve(answer.longest_length);
    list_longest(
        graph, 1, [&](WordView piece, bool /*last*/) { word += piece; }, budget);
  }
  answer.omitted_count_too_large =
      if_possible(options, [&] { answer.omitted_count = count_omitted(graph, budget); });
  answer.longest_count_too_large =
      if_possible(options, [&] { answer.longest_count = count_longest(graph, budget); });
  return answer;
}

}  // namespace frobenius::engines
