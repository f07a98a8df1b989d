#pragma once

#include <igraph.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "wemnet/cigraph/error.h"
#include "wemnet/cigraph/views.h"
#include "wemnet/support/huge_pages.h"
#include "wemnet/support/random.h"

namespace wemnet::cigraph {

// Owns an igraph_psumtree_t: draws an item in proportion to its weight, and
// changes a weight, in O(log size). All weights start at 0.
class PartialSumTree {
 public:
  explicit PartialSumTree(std::size_t size) {
    const auto items =
        static_cast<igraph_integer_t>(std::max<std::size_t>(size, 1));
    call([&] { return igraph_psumtree_init(&tree_, items); });
    nodes_ = size_of(tree_.v);
    prefer_huge_pages(VECTOR(tree_.v), nodes_ * sizeof(double));
  }
  PartialSumTree(const PartialSumTree&) = delete;
  PartialSumTree& operator=(const PartialSumTree&) = delete;
  ~PartialSumTree() { igraph_psumtree_destroy(&tree_); }

  std::size_t size() const { return static_cast<std::size_t>(tree_.size); }
  double total() const { return igraph_psumtree_sum(&tree_); }
  double weight(std::size_t item) const {
    return igraph_psumtree_get(&tree_, static_cast<igraph_integer_t>(item));
  }

  // `weight` must be finite and not negative. igraph_psumtree_update() adds the
  // difference to each ancestor. That is exact for whole numbers, but otherwise
  // rounding piles up, and removing a heavy item can wipe out the light ones.
  void set(std::size_t item, double weight) {
    sums_are_exact_ =
        sums_are_exact_ && weight + total() < 0x1p53 &&
        weight == static_cast<double>(static_cast<std::int64_t>(weight));
    if (sums_are_exact_) {
      igraph_psumtree_update(&tree_, static_cast<igraph_integer_t>(item),
                             weight);
    } else {
      set_without_drift(item, weight);
    }
  }

  // Needs total() > 0. Never returns an item of weight 0: a search that
  // rounding has led astray is done again.
  std::size_t draw(Random& random) const {
    const double sum = total();
    for (;;) {
      const double position = random.uniform() * sum;
      if (position >= sum) {
        continue;  // libigraph would abort.
      }
      igraph_integer_t found = -1;
      igraph_psumtree_search(&tree_, &found, position);
      const auto item = static_cast<std::size_t>(found);
      if (item < size() && weight(item) > 0) {
        return item;
      }
    }
  }

 private:
  // Adds up the two children anew at each ancestor. Nodes count from 1 here.
  // This relies on libigraph's layout, which tools/probe.cpp checks at build
  // time.
  void set_without_drift(std::size_t item, double weight) {
    double* const sums = VECTOR(tree_.v);
    std::size_t node = static_cast<std::size_t>(tree_.offset) + item + 1;
    double sum = weight;
    for (; node > 1; node /= 2) {
      sums[node - 1] = sum;
      const std::size_t sibling = node ^ 1U;
      sum += sibling <= nodes_ ? sums[sibling - 1] : 0;
    }
    sums[0] = sum;
  }

  igraph_psumtree_t tree_{};
  std::size_t nodes_ = 0;
  bool sums_are_exact_ = true;
};

}  // namespace wemnet::cigraph
