// Sets of words of one length, as nodes of one shared decision diagram: the multi-valued kind of
// the ordered binary decision diagrams of Bryant (1986), with a unique table and a computed table.
//
// A node has a child for each first letter, and equal nodes are one node. The leaves, none and all,
// are their own children. A node has no level, so the node of X also stands for X·Σᵏ.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "solver/set/set_data.h"
#include "support/flat_array.h"
#include "support/hash.h"

namespace frobenius::residuals {

using Node = std::uint32_t;
inline constexpr Node kNone = 0;
inline constexpr Node kAll = 1;
inline constexpr Node kUnknown = UINT32_MAX;

// The operations are named by the leaf that settles them.
enum class Operation : Node { kIntersection = kNone, kUnion = kAll };

// Recursion goes as deep as words are long, and the construction takes only short words.
class Diagrams {
 public:
  Diagrams(std::size_t letters, Budget& budget);

  [[nodiscard]] Node child(Node node, std::size_t letter) const {
    return children_[node * letters_ + letter];
  }

  void prefetch(Node node) const { __builtin_prefetch(&children_[node * letters_]); }

  // The same for a loop: that child is children(letter)[node * letters()].
  [[nodiscard]] std::size_t letters() const { return letters_; }
  [[nodiscard]] std::span<const Node> children(std::size_t letter) const {
    return {&children_[letter], children_.size() - letter};
  }

  // The words of the length of a slice that it does not have.
  Node missing_from(const Slice& slice);

  // Σᵏ·X.
  Node after_any(std::size_t k, Node x);

  // The result if it is plain or was worked out before, and otherwise kUnknown. Several threads may
  // call this at once.
  [[nodiscard]] Node look_up(Operation operation, Node x, Node y) const {
    const auto decisive = static_cast<Node>(operation);
    if (x == decisive || y == decisive) return decisive;
    if (x <= kAll || x == y) return y;
    if (y <= kAll) return x;
    return results_[slot_of(key_of(operation, x, y))].result;
  }

  Node combine(Operation operation, Node x, Node y) {
    const Node known = look_up(operation, x, y);
    return known != kUnknown ? known : work_out(operation, x, y);
  }

  // How many results were worked out.
  [[nodiscard]] std::size_t work() const { return result_count_; }

 private:
  // Both operations are symmetric, so the order of the two nodes is free to tell them apart.
  struct Key {
    Node first;
    Node second;
  };
  struct Result {
    Key key;
    Node result = kUnknown;
  };

  static Key key_of(Operation operation, Node x, Node y) {
    return (x < y) == (operation == Operation::kUnion) ? Key{x, y} : Key{y, x};
  }

  [[nodiscard]] std::size_t slot_of(Key key) const {
    const std::uint64_t hash = (std::uint64_t{key.first} << 32U | key.second) * kGolden;
    for (std::size_t slot = hash >> result_shift_;; slot = (slot + 1) & (results_.size() - 1)) {
      const Result& entry = results_[slot];
      if ((entry.key.first == key.first && entry.key.second == key.second) ||
          entry.result == kUnknown) {
        return slot;
      }
    }
  }

  Node work_out(Operation operation, Node x, Node y);
  void remember(Key key, Node result);
  Node of_range(const Slice& slice, std::size_t first, std::size_t end, std::size_t depth);

  // Makes a node of the last `letters_` entries of `stack_`, and removes them.
  Node pop_node();
  [[nodiscard]] std::size_t slot_of(std::span<const Node> children) const;

  static constexpr unsigned kFirstBits = 8;  // Of an index into either table.

  std::size_t letters_;
  Budget& budget_;
  FlatArray<Node> children_;
  std::vector<Node> nodes_;  // A hash table of those in `children_`.
  std::vector<Result> results_;
  unsigned result_shift_ = 64 - kFirstBits;  // Leaves as many bits of a hash as index `results_`.
  std::size_t result_count_ = 0;
  std::vector<Node> stack_;  // The children of the nodes that are being made.
};

}  // namespace frobenius::residuals
