#include "measures/vertex_measures.h"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "measures/oriented_adjacency.h"
#include "measures/strengths.h"
#include "measures/triangles.h"

namespace wemnet {
namespace {

// The sums over the links of one vertex, together in one cache line.
struct alignas(64) LinkSums {
  double degree = 0;
  double strength = 0;
  double degrees = 0;
  double weighted_degrees = 0;
  double triangles = 0;
  double weighted_triangles = 0;

  void add(double weight, double other_degree, double link_triangles) {
    strength += weight;
    degrees += other_degree;
    weighted_degrees += weight * other_degree;
    triangles += link_triangles;
    weighted_triangles += weight * link_triangles;
  }
};

// By rank.
std::vector<LinkSums> sum_over_links(const OrientedAdjacency& lists,
                                     const cigraph::Vector& degrees,
                                     const LinkWeights& weights,
                                     Monitor& monitor) {
  const Buffer<std::uint32_t> triangles = count_triangles(lists, monitor);
  std::vector<LinkSums> sums(lists.vertex_count());
  for (std::size_t rank = 0; rank < sums.size(); ++rank) {
    sums[rank].degree = degrees[lists.vertex[rank]];
  }
  for (std::size_t rank = 0; rank < sums.size(); ++rank) {
    LinkSums own = sums[rank];
    for (auto slot = lists.begin[rank]; slot < lists.begin[rank + 1]; ++slot) {
      LinkSums& other = sums[lists.neighbour[slot]];
      const double weight = weights[lists.link[slot]];
      own.add(weight, other.degree, triangles[slot]);
      other.add(weight, own.degree, triangles[slot]);
    }
    sums[rank] = own;
    monitor.tick(1 + lists.begin[rank + 1] - lists.begin[rank]);
  }
  return sums;
}

double share_or_zero(double part, double whole) {
  return whole > 0 ? part / whole : 0;
}

}  // namespace

VertexMeasures vertex_measures(const cigraph::EdgeList& links,
                               const LinkWeights& weights, Monitor& monitor) {
  EndVectors degrees = degrees_of(links, monitor);
  const OrientedAdjacency lists(links, degrees.source(), monitor);
  const std::vector<LinkSums> sums =
      sum_over_links(lists, degrees.source(), weights, monitor);

  const auto column = [&] { return cigraph::Vector(links.vertex_count()); };
  VertexMeasures result{std::move(degrees.source()),
                        column(),
                        column(),
                        column(),
                        column(),
                        column()};
  monitor.for_each(sums.size(), [&](std::size_t rank) {
    const LinkSums& own = sums[rank];
    const std::size_t vertex = lists.vertex[rank];
    const double others = own.degree - 1;
    result.strength[vertex] = own.strength;
    result.knn[vertex] = own.degrees / own.degree;
    result.knn_w[vertex] = own.weighted_degrees / own.strength;
    result.clustering[vertex] =
        share_or_zero(own.triangles, own.degree * others);
    result.clustering_w[vertex] =
        share_or_zero(own.weighted_triangles, own.strength * others);
  });
  return result;
}

}  // namespace wemnet
