#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "cigraph/network.h"
#include "wemnet/cigraph/edge_list.h"
#include "wemnet/support/monitor.h"

namespace wemnet::cigraph {

// The links at each vertex, in or out, and a loop once. Each link is also held
// by one of its ends, that of lower degree, so hubs hold few.
// O(vertices + links).
class LinksAt {
 public:
  struct Range {
    const WeightedLink* begin() const { return first; }
    const WeightedLink* end() const { return first + size; }

    const WeightedLink* first;
    std::size_t size;
  };

  template <typename Weights>
  LinksAt(const EdgeList& links, const Weights& weights, Monitor& monitor)
      : begin_(links.vertex_count() + 1) {
    monitor.for_each(links.size(), [&](std::size_t link) {
      ++begin_[links.from(link) + 1];
      begin_[links.to(link) + 1] += links.from(link) != links.to(link) ? 1 : 0;
    });
    std::partial_sum(begin_.begin(), begin_.end(), begin_.begin());
    links_.resize(begin_.back());
    // A list is filled with held links from its start, and others from its end.
    held_end_ = begin_;
    std::vector<std::size_t> others(begin_.begin() + 1, begin_.end());
    monitor.for_each(links.size(), [&](std::size_t index) {
      const auto from = static_cast<std::uint32_t>(links.from(index));
      const auto to = static_cast<std::uint32_t>(links.to(index));
      const WeightedLink link{from, to, weights[index]};
      const bool source_holds = all(from).size < all(to).size;
      links_[held_end_[source_holds ? from : to]++] = link;
      if (from != to) {
        links_[--others[source_holds ? to : from]] = link;
      }
    });
  }

  Range all(std::size_t vertex) const {
    return {links_.data() + begin_[vertex],
            begin_[vertex + 1] - begin_[vertex]};
  }
  Range held(std::size_t vertex) const {
    return {links_.data() + begin_[vertex], held_end_[vertex] - begin_[vertex]};
  }

 private:
  std::vector<std::size_t> begin_;
  std::vector<std::size_t> held_end_;
  std::vector<WeightedLink> links_;
};

}  // namespace wemnet::cigraph
