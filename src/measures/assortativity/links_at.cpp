#include "measures/assortativity/links_at.h"

#include <cstdint>
#include <numeric>

#include "wemnet/support/buffer.h"

namespace wemnet {

LinksAt::LinksAt(const cigraph::EdgeList& links, const LinkWeights& weights,
                 Monitor& monitor)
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
    const cigraph::WeightedLink link{from, to, weights[index]};
    const bool source_holds = all(from).size < all(to).size;
    links_[held_end_[source_holds ? from : to]++] = link;
    if (from != to) {
      links_[--others[source_holds ? to : from]] = link;
    }
  });
}

void Neighbourhood::move_to(std::size_t vertex, const LinksAt& links_at,
                            Monitor& monitor) {
  std::uint8_t* const is_in = is_in_.data();
  for (const std::uint32_t earlier : vertices) {
    is_in[earlier] = 0;
  }
  vertices.clear();
  links.clear();
  for (const auto& link : links_at.all(vertex)) {
    const std::uint32_t other = link.from == vertex ? link.to : link.from;
    if (other != vertex && is_in[other] == 0) {
      is_in[other] = 1;
      vertices.push_back(other);
      prefetch(links_at.held(other).first);
    }
  }
  for (const std::uint32_t neighbour : vertices) {
    for (const auto& link : links_at.held(neighbour)) {
      if ((is_in[link.from] & is_in[link.to]) != 0) {
        links.push_back(link);
      }
    }
    monitor.tick(1 + links_at.held(neighbour).size);
  }
}

}  // namespace wemnet
