#include "solver/engines/residuals/diagrams.h"

#include <algorithm>
#include <utility>

#include "automata/digraph.h"
#include "support/numbers.h"

namespace frobenius::residuals {

Diagrams::Diagrams(std::size_t letters, Budget& budget)
    : letters_(letters),
      budget_(budget),
      nodes_(1U << kFirstBits, kUnknown),
      results_(1U << kFirstBits) {
  after_any(1, kNone);  // The first two nodes get the numbers 0 and 1.
  after_any(1, kAll);
}

Node Diagrams::missing_from(const Slice& slice) {
  return of_range(slice, 0, slice.listed.size(), 0);
}

// For the listed words from `first` to `end`, which share their first `depth` letters.
Node Diagrams::of_range(const Slice& slice, std::size_t first, std::size_t end, std::size_t depth) {
  if (first == end) return slice.full ? kNone : kAll;
  if (depth == slice.length()) return slice.full ? kAll : kNone;
  for (std::size_t letter = 0; letter < letters_; ++letter) {
    std::size_t next = first;
    while (next < end && slice.listed.letter(next, depth) == letter) ++next;
    const Node below = of_range(slice, std::exchange(first, next), next, depth + 1);
    stack_.push_back(below);
  }
  return pop_node();
}

Node Diagrams::after_any(std::size_t k, Node x) {
  for (; k > 0; --k) {
    stack_.insert(stack_.end(), letters_, x);
    x = pop_node();
  }
  return x;
}

Node Diagrams::work_out(Operation operation, Node x, Node y) {
  for (std::size_t letter = 0; letter < letters_; ++letter) {
    const Node below = combine(operation, child(x, letter), child(y, letter));
    stack_.push_back(below);
  }
  const Node result = pop_node();
  remember(key_of(operation, x, y), result);
  return result;
}

void Diagrams::remember(Key key, Node result) {
  results_[slot_of(key)] = {key, result};
  if (++result_count_ <= results_.size() / 2) return;
  budget_.require(bytes_of<Result>(2 * results_.size()));
  --result_shift_;
  for (const Result& old : std::exchange(results_, std::vector<Result>(2 * results_.size()))) {
    if (old.result != kUnknown) results_[slot_of(old.key)] = old;
  }
}

Node Diagrams::pop_node() {
  budget_.tick(letters_);
  const std::span<const Node> children = std::span(stack_).last(letters_);
  const std::size_t slot = slot_of(children);
  Node node = nodes_[slot];
  if (node == kUnknown) {
    node = nodes_[slot] = static_cast<Node>(children_.size() / letters_);
    automata::require_indexable(2 * std::size_t{node});  // A name spends one bit on its width.
    std::ranges::copy(children, children_.extend(letters_));
    if (node >= nodes_.size() / 2) {
      budget_.require(bytes_of<Node>(2 * nodes_.size()));
      nodes_.assign(2 * nodes_.size(), kUnknown);
      for (Node old = 0; old <= node; ++old) {
        nodes_[slot_of({&children_[old * letters_], letters_})] = old;
      }
    }
  }
  stack_.resize(stack_.size() - letters_);
  return node;
}

std::size_t Diagrams::slot_of(std::span<const Node> children) const {
  std::uint64_t hash = 0;
  for (const Node child : children) hash = (hash + child) * kGolden;
  const auto has_them = [&](Node node) {
    std::size_t same = 0;
    while (same < letters_ && child(node, same) == children[same]) ++same;
    return same == letters_;
  };
  for (std::size_t slot = hash >> 32U;; ++slot) {
    slot &= nodes_.size() - 1;
    if (nodes_[slot] == kUnknown || has_them(nodes_[slot])) return slot;
  }
}

}  // namespace frobenius::residuals
