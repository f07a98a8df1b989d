#pragma once

#include <algorithm>
#include <cstddef>

#include "wemnet/cigraph/vector.h"
#include "wemnet/model/links.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"
#include "wemnet/support/sum_tree.h"

namespace wemnet {

// Draws links by weight, for any positive weights: O(log links) per draw and at
// most 32 bytes per link. It regrows what version 1 of the generator
// grew. The other samplers have the same members.
class TreeSampler {
 public:
  TreeSampler(std::size_t link_capacity, double weight_change)
      : tree_(link_capacity), weight_change_(weight_change) {}

  bool empty() const { return tree_.total() == 0; }

  // The new links get the next ids.
  void add_links(std::size_t count, double weight) {
    for (std::size_t i = 0; i < count; ++i) {
      tree_.set(links_++, weight);
    }
  }

  // Makes `count` independent draws. Needs !empty().
  void draw(std::size_t count, Random& random, LinkBatch& drawn) const {
    for (std::size_t i = 0; i < count; ++i) {
      drawn[i] = static_cast<LinkId>(tree_.draw(random));
    }
  }

  // Draws a link and changes its weight, `count` times, or until empty().
  // Lists the links in `drawn`, unless that is null.
  void evolve(std::size_t count, Random& random, LinkBatch* drawn) {
    for (std::size_t i = 0; i < count && !empty(); ++i) {
      const std::size_t link = tree_.draw(random);
      tree_.set(link, std::max(0.0, tree_.weight(link) + weight_change_));
      if (drawn != nullptr) {
        (*drawn)[i] = static_cast<LinkId>(link);
      }
    }
  }

  // The weight of every link, in O(links).
  cigraph::Vector weights(Monitor& monitor) const {
    cigraph::Vector result(links_);
    monitor.for_each(
        links_, [&](std::size_t link) { result[link] = tree_.weight(link); });
    return result;
  }

 private:
  SumTree tree_;
  double weight_change_;
  std::size_t links_ = 0;
};

}  // namespace wemnet
