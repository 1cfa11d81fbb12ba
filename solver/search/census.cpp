// Decides word after word, shorter ones first, whether it stays in the set. Words that are still
// open count as present, and the set is always co-finite. Four things keep the tree small:
//
// - A word that the set cannot do without is needed by each of its subsets too.
// - A word that is a product of shorter words of the set changes nothing, and doubles the count.
// - Taking words away never shortens the longest omitted word. If taking all open words away leaves
//   it as it is, so does every choice among them, and the subtree is counted at once.
// - Each time an orbit of words has been decided, only the least of the symmetric choices goes on,
//   with the weight of them all. The symmetries that fix it remain for the later orbits.
//
// For the lengths 1 and 2 over two letters, 0 and 1 are needed. Then each of the four longer words
// is a product, so the whole census is one leaf, of 2⁴ sets that omit nothing.
//
// A unit of work is the status of each word, one character for each.
#include <algorithm>
#include <bitset>
#include <tuple>
#include <utility>

#include "solver/search/incremental_solver.h"
#include "solver/search/job.h"
#include "solver/search/symmetry.h"

namespace frobenius::search {
namespace {

constexpr char kOpen = '?';
constexpr char kKept = '+';
constexpr char kRemoved = '-';
constexpr char kNeeded = '!';
constexpr char kFree = '*';

struct Node {
  std::string status;
  std::int64_t longest_length = -1;
  std::size_t next = 0;     // In the order of orbits: the words before it are decided.
  std::size_t settled = 0;  // And the orbits before this are accounted for in the two below.
  std::bitset<Symmetry::kMaxMaps> symmetries = {};
  std::uint64_t weight = 1;
};

// A word is a product if pieces that are in the set lead from its start to its end.
struct Piece {
  std::size_t from;
  std::size_t to;
  WordIndex word;
};

class Census final : public Job {
 public:
  Census(const Spec& spec, const Budget& budget)
      : universe_(spec),
        symmetry_(universe_),
        solver_(universe_, budget),
        max_words_(std::min<std::uint64_t>(spec.max_words.value_or(UINT64_MAX), universe_.size())) {
    for (WordIndex index = 0; index < universe_.size(); ++index) {
      pieces_.push_back(pieces_of(universe_.word(index), spec));
    }
  }

  Units start(Budget& budget) override {
    std::string status(universe_.size(), kOpen);
    load(status);
    if (!solver_.longest_length(budget)) return {};
    mark_needed(status, budget);
    return {status};
  }

  [[nodiscard]] bool is_unit(std::string_view text) const override {
    return text.size() == universe_.size() &&
           text.find_first_not_of("?+-!*") == std::string_view::npos;
  }

  Work run(const Units& units, const std::function<bool()>& pause, Budget& budget) override {
    work_ = {.pending = units};
    stack_.clear();
    leaves_.clear();
    do {
      if (stack_.empty()) {
        stack_.push_back(resume(work_.pending.back(), budget));
        work_.pending.pop_back();
      }
      Node node = std::move(stack_.back());
      stack_.pop_back();
      visit(std::move(node), budget);
      ++work_.done.steps;
    } while ((!stack_.empty() || !work_.pending.empty()) && !pause());
    for (Node& node : stack_) work_.pending.push_back(std::move(node.status));
    for (const auto& [leaf, weight] : leaves_) {
      const auto [length, words, optional] = leaf;
      work_.done.by_longest[length] += weight * count_subsets(optional, max_words_ - words);
    }
    return std::move(work_);
  }

  // Knuth's estimate: follow one random path, and suppose that all others branch as it does.
  double estimate(const std::string& unit, Random& random, Budget& budget) override {
    double steps = 0;
    double width = 1;
    for (Units level = {unit}; !level.empty(); width *= static_cast<double>(level.size())) {
      steps += width;
      level = run(
                  {level[random.below(level.size())]}, [] { return true; }, budget)
                  .pending;
    }
    return steps;
  }

 private:
  [[nodiscard]] std::vector<Piece> pieces_of(WordView word, const Spec& spec) const {
    std::vector<Piece> pieces;
    std::vector<bool> can_start(word.size() + 1);
    can_start[0] = true;
    for (std::size_t from = 0; from < word.size(); ++from) {
      for (const std::size_t length : spec.lengths) {
        if (!can_start[from] || length == word.size() || from + length > word.size()) break;
        pieces.push_back({from, from + length, universe_.find(word.substr(from, length)).value()});
        can_start[from + length] = true;
      }
    }
    return can_start.back() ? pieces : std::vector<Piece>();
  }

  [[nodiscard]] bool is_product(WordIndex index, const std::string& status) const {
    if (pieces_[index].empty()) return false;
    std::bitset<kMaxSearchLength + 1> reached = 1;
    for (const Piece& piece : pieces_[index]) {
      if (reached[piece.from] && status[piece.word] != kRemoved) reached[piece.to] = true;
    }
    return reached[universe_.word(index).size()];
  }

  void load(const std::string& status, bool with_open = true) {
    for (WordIndex i = 0; i < status.size(); ++i) {
      solver_.set(i, status[i] != kRemoved && (with_open || status[i] != kOpen));
    }
  }

  Node resume(const std::string& status, Budget& budget) {
    load(status);
    Node node{.status = status, .longest_length = solver_.longest_length(budget).value()};
    for (std::size_t g = 0; g < symmetry_.maps.size(); ++g) node.symmetries[g] = true;
    return node;
  }

  // The solver holds the set.
  void mark_needed(std::string& status, Budget& budget) {
    for (WordIndex index = 0; index < status.size(); ++index) {
      if (status[index] != kOpen || is_product(index, status)) continue;
      solver_.set(index, false);
      if (!solver_.longest_length(budget)) status[index] = kNeeded;
      solver_.set(index, true);
    }
  }

  // Returns false if a symmetric choice for the next orbit comes first.
  bool settle_orbit(Node& node) const {
    const std::size_t begin = std::exchange(node.settled, symmetry_.orbit_end[node.settled]);
    const std::size_t before = node.symmetries.count();
    for (std::size_t g = 1; before > 1 && g < symmetry_.maps.size(); ++g) {
      for (std::size_t i = begin; node.symmetries[g] && i < node.settled; ++i) {
        const WordIndex index = symmetry_.order[i];
        const bool removed = node.status[index] == kRemoved;
        if (removed == (node.status[symmetry_.maps[g][index]] == kRemoved)) continue;
        if (removed) return false;
        node.symmetries[g] = false;
      }
    }
    node.weight *= before / node.symmetries.count();
    return true;
  }

  // Moves on to the next real choice. Returns false if the node is to be dropped.
  bool advance(Node& node) const {
    for (; node.next < node.status.size(); ++node.next) {
      const WordIndex index = symmetry_.order[node.next];
      if (node.status[index] == kOpen) {
        if (!is_product(index, node.status)) return true;
        node.status[index] = kFree;
      }
      if (node.next + 1 == symmetry_.orbit_end[node.next] && !settle_orbit(node)) return false;
    }
    return true;
  }

  // Halfway through an orbit, the weight of a node is not known yet.
  [[nodiscard]] bool has_weight(const Node& node) const {
    const auto is_choice = [&](WordIndex index) {
      return node.status[index] == kKept || node.status[index] == kRemoved;
    };
    return node.symmetries.count() == 1 ||
           std::none_of(symmetry_.order.data() + node.settled, symmetry_.order.data() + node.next,
                        is_choice);
  }

  void visit(Node node, Budget& budget) {
    budget.tick(node.status.size());
    if (!advance(node)) return;
    const auto count = [&](char status) {
      return static_cast<std::size_t>(std::ranges::count(node.status, status));
    };
    const std::size_t words = count(kKept) + count(kNeeded);
    const std::size_t open = count(kOpen);
    if (words > max_words_) return;
    if (open > 1 && has_weight(node)) {
      load(node.status, false);
      if (solver_.longest_length(budget) == node.longest_length) {
        return record(node, words, open + count(kFree));
      }
    }
    if (open == 0) return record(node, words, count(kFree));

    const WordIndex index = symmetry_.order[node.next];
    Node without = node;
    without.status[index] = kRemoved;
    load(without.status);
    without.longest_length = solver_.longest_length(budget).value();
    mark_needed(without.status, budget);
    node.status[index] = kKept;
    stack_.push_back(std::move(node));
    stack_.push_back(std::move(without));
  }

  // Counts the sets that have the kept words and any of the optional ones.
  void record(const Node& node, std::size_t words, std::size_t optional) {
    leaves_[{node.longest_length, words, optional}] += node.weight;
    const std::optional<Best>& best = work_.done.best;
    if (best && std::pair(node.longest_length, best->words.size()) <
                    std::pair(best->longest_length, words)) {
      return;
    }
    for (const std::vector<WordIndex>& map : symmetry_.maps) {
      Best image{node.longest_length};
      for (WordIndex index = 0; index < map.size(); ++index) {
        if (node.status[map[index]] == kKept || node.status[map[index]] == kNeeded) {
          image.words.push_back(index);
        }
      }
      work_.done.offer(image);
    }
  }

  Universe universe_;
  Symmetry symmetry_;
  IncrementalSolver solver_;
  std::size_t max_words_;
  std::vector<std::vector<Piece>> pieces_;

  Work work_;
  std::vector<Node> stack_;
  // The weights of the leaves, by longest length, number of kept words and number of optional ones.
  std::map<std::tuple<std::int64_t, std::size_t, std::size_t>, std::uint64_t> leaves_;
};

}  // namespace

std::unique_ptr<Job> make_census(const Spec& spec, const Budget& budget) {
  return std::make_unique<Census>(spec, budget);
}

}  // namespace frobenius::search
