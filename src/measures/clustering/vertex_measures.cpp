#include "measures/clustering/vertex_measures.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "measures/clustering/oriented_adjacency.h"
#include "measures/clustering/triangles.h"
#include "support/bundles.h"
#include "wemnet/cigraph/views.h"
#include "wemnet/measures/strengths.h"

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
  const Buffer<std::uint32_t> triangles = count_triangles(lists, {}, monitor);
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

VertexMeasures new_measures(cigraph::Vector degrees) {
  const auto column = [size = degrees.size()] { return cigraph::Vector(size); };
  return {std::move(degrees), column(), column(), column(), column(), column()};
}

// A function from a link to the cube root of its share of the largest weight.
auto cube_roots(const LinkWeights& weights, std::size_t links) {
  double largest = 0;
  for (std::size_t link = 0; link < links; ++link) {
    largest = std::max(largest, weights[link]);
  }
  return [=](std::size_t link) {
    return std::cbrt(share_or_zero(weights[link], largest));
  };
}

template <typename Value>
auto by_slot(const OrientedAdjacency& lists, Monitor& monitor, Value of_link) {
  std::vector<decltype(of_link(0))> values(lists.begin.back());
  monitor.for_each(values.size(), [&](std::size_t slot) {
    values[slot] = of_link(lists.link[slot]);
  });
  return values;
}

VertexMeasures undirected_measures(const cigraph::EdgeList& links,
                                   const LinkWeights& weights, bool onnela,
                                   Monitor& monitor) {
  EndVectors degrees = degrees_of(links, monitor);
  const OrientedAdjacency lists(links, degrees.source(), monitor);
  const std::vector<LinkSums> sums =
      sum_over_links(lists, degrees.source(), weights, monitor);
  std::vector<double> products;
  if (onnela) {
    products = triangle_products(
        lists, by_slot(lists, monitor, cube_roots(weights, links.size())),
        monitor);
  }
  VertexMeasures result = new_measures(std::move(degrees.source()));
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
        onnela ? share_or_zero(2 * products[rank], own.degree * others)
               : share_or_zero(own.weighted_triangles, own.strength * others);
  });
  return result;
}

// The pairs of a directed graph that are linked either way. Throws NotSimple.
Bundles linked_pairs(const cigraph::EdgeList& links, Monitor& monitor) {
  Bundles pairs(unordered_pairs(links, monitor), links.vertex_count(), monitor);
  for (const Bundle& pair : pairs.bundles) {
    const auto source = [&](std::size_t i) {
      return links.from(pairs.links[pair.first + i]);
    };
    if (pair.size > 2 || (pair.size == 2 && source(0) == source(1))) {
      throw NotSimple();
    }
  }
  return pairs;
}

// The divisors count pairs of links to different neighbours, a sum that cannot
// cancel.
void add_directed_clustering(const cigraph::EdgeList& links,
                             const LinkWeights& weights,
                             const cigraph::Vector& degrees, bool onnela,
                             VertexMeasures& result, Monitor& monitor) {
  const Bundles pairs = linked_pairs(links, monitor);
  std::vector<double> ends;
  for (const Bundle& bundle : pairs.bundles) {
    ends.insert(ends.end(), {bundle.pair.from + 1.0, bundle.pair.to + 1.0});
  }
  const auto skeleton = cigraph::EdgeList::by_column(
      cigraph::matrix_view(ends.data(), 2, pairs.bundles.size()),
      links.vertex_count(), false);
  const OrientedAdjacency lists(
      skeleton, degrees_of(skeleton, monitor).source(), monitor);
  const auto both_ways = [&](auto of_link) {
    return by_slot(lists, monitor, [&](std::size_t index) {
      const std::uint32_t* const own = &pairs.links[pairs.bundles[index].first];
      return of_link(own[0]) +
             (pairs.bundles[index].size == 2 ? of_link(own[1]) : 0);
    });
  };
  const auto ways = by_slot(lists, monitor, [&](std::size_t index) {
    return static_cast<std::uint8_t>(pairs.bundles[index].size);
  });
  const auto weight =
      both_ways([&](std::size_t link) { return weights[link]; });
  const Buffer<std::uint32_t> triangles = count_triangles(lists, ways, monitor);

  struct Share {
    double closed = 0;
    double possible = 0;
  };
  std::vector<std::array<Share, 2>> shares(links.vertex_count());
  lists.for_each_slot(monitor, [&](std::size_t rank, std::uint32_t slot) {
    for (const std::size_t end : {rank, std::size_t{lists.neighbour[slot]}}) {
      const auto add = [&](Share& share, double counted) {
        share.closed += counted * triangles[slot] / 2;
        share.possible += counted * (degrees[lists.vertex[end]] - ways[slot]);
      };
      add(shares[end][0], ways[slot]);
      add(shares[end][1], weight[slot]);
    }
  });
  std::vector<double> products;
  if (onnela) {
    products = triangle_products(
        lists, both_ways(cube_roots(weights, links.size())), monitor);
  }
  monitor.for_each(shares.size(), [&](std::size_t rank) {
    const auto [plain, weighted] = shares[rank];
    result.clustering[lists.vertex[rank]] =
        share_or_zero(plain.closed, plain.possible);
    result.clustering_w[lists.vertex[rank]] =
        onnela ? share_or_zero(products[rank], plain.possible)
               : share_or_zero(weighted.closed, weighted.possible);
  });
}

VertexMeasures directed_measures(const cigraph::EdgeList& links,
                                 const LinkWeights& weights,
                                 const VertexOptions& options,
                                 Monitor& monitor) {
  const EndVectors degrees = degrees_of(links, monitor);
  VertexMeasures result = new_measures(in_mode(degrees, true, options.mode));
  const cigraph::Vector theirs = in_mode(degrees, true, options.neighbour_mode);
  monitor.for_each(links.size(), [&](std::size_t link) {
    const auto add = [&](std::size_t vertex, std::size_t neighbour) {
      result.strength[vertex] += weights[link];
      result.knn[vertex] += theirs[neighbour];
      result.knn_w[vertex] += weights[link] * theirs[neighbour];
    };
    if (options.mode != Mode::kIn) {
      add(links.from(link), links.to(link));
    }
    if (options.mode != Mode::kOut) {
      add(links.to(link), links.from(link));
    }
  });
  monitor.for_each(links.vertex_count(), [&](std::size_t vertex) {
    result.knn[vertex] /= result.degree[vertex];
    result.knn_w[vertex] /= result.strength[vertex];
  });
  add_directed_clustering(links, weights.rescaled(),
                          in_mode(degrees, true, Mode::kAll), options.onnela,
                          result, monitor);
  return result;
}

}  // namespace

VertexMeasures vertex_measures(const cigraph::EdgeList& links,
                               const LinkWeights& weights,
                               const VertexOptions& options, Monitor& monitor) {
  return links.directed()
             ? directed_measures(links, weights, options, monitor)
             : undirected_measures(links, weights, options.onnela, monitor);
}

}  // namespace wemnet
