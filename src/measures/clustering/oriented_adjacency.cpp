#include "measures/clustering/oriented_adjacency.h"

#include <algorithm>
#include <numeric>

namespace wemnet {
namespace {

// A counting sort by falling degree.
std::vector<std::uint32_t> ranks_by(const cigraph::Vector& degrees) {
  const auto degree = [&](std::size_t vertex) {
    return static_cast<std::size_t>(degrees[vertex]);
  };
  std::size_t highest = 0;
  for (std::size_t vertex = 0; vertex < degrees.size(); ++vertex) {
    highest = std::max(highest, degree(vertex));
  }
  std::vector<std::uint32_t> next_rank(highest + 2);
  for (std::size_t vertex = 0; vertex < degrees.size(); ++vertex) {
    ++next_rank[highest - degree(vertex) + 1];
  }
  std::partial_sum(next_rank.begin(), next_rank.end(), next_rank.begin());
  std::vector<std::uint32_t> ranks(degrees.size());
  for (std::size_t vertex = 0; vertex < degrees.size(); ++vertex) {
    ranks[vertex] = next_rank[highest - degree(vertex)]++;
  }
  return ranks;
}

void check_simple(const OrientedAdjacency& lists, Monitor& monitor) {
  // By rank: one more than the last vertex that it was seen from.
  std::vector<std::size_t> seen_from(lists.vertex_count());
  for (std::size_t rank = 0; rank < lists.vertex_count(); ++rank) {
    seen_from[rank] = rank + 1;
    for (auto slot = lists.begin[rank]; slot < lists.begin[rank + 1]; ++slot) {
      if (seen_from[lists.neighbour[slot]] == rank + 1) {
        throw NotSimple();
      }
      seen_from[lists.neighbour[slot]] = rank + 1;
    }
    monitor.tick(1 + lists.begin[rank + 1] - lists.begin[rank]);
  }
}

}  // namespace

OrientedAdjacency::OrientedAdjacency(const cigraph::EdgeList& links,
                                     const cigraph::Vector& degrees,
                                     Monitor& monitor)
    : vertex(links.vertex_count()),
      begin(links.vertex_count() + 1),
      neighbour(links.size()),
      link(links.size()) {
  if (links.directed()) {
    throw NotSimple();
  }
  const std::vector<std::uint32_t> ranks = ranks_by(degrees);
  for (std::uint32_t id = 0; id < ranks.size(); ++id) {
    vertex[ranks[id]] = id;
  }
  monitor.for_each(links.size(), [&](std::size_t index) {
    ++begin[std::max(ranks[links.from(index)], ranks[links.to(index)])];
  });
  // Each list is filled from its end, which leaves `begin` at its start.
  std::partial_sum(begin.begin(), begin.end(), begin.begin());
  monitor.for_each(links.size(), [&](std::size_t index) {
    const std::uint32_t from = ranks[links.from(index)];
    const std::uint32_t to = ranks[links.to(index)];
    const std::uint32_t slot = --begin[std::max(from, to)];
    neighbour[slot] = std::min(from, to);
    link[slot] = static_cast<std::uint32_t>(index);
  });
  check_simple(*this, monitor);
}

}  // namespace wemnet
