#include <algorithm>
#include <cmath>
#include <cstddef>
#include <random>

#include "catch.h"
#include "fixtures.h"
#include "libigraph_graph.h"
#include "measures/clustering/oriented_adjacency.h"
#include "measures/clustering/vertex_measures.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

VertexMeasures measure(const TestGraph& graph) {
  Monitor monitor;
  return vertex_measures(graph.links(), graph.link_weights(), {}, monitor);
}

}  // namespace

TEST_CASE("clustering equals libigraph's, from sparse to complete graphs") {
  constexpr int kVertices = 25;
  const unsigned percent = GENERATE(5U, 20U, 60U, 100U);
  std::mt19937 random(percent);
  LinkList links;
  for (auto [from, to, weight] : complete_graph(kVertices, 1)) {
    if (random() % 100 < percent) {
      links.emplace_back(to, from,
                         weight + static_cast<double>(random() % 50) / 7);
    }
  }
  std::shuffle(links.begin(), links.end(), random);
  const TestGraph graph(kVertices, links);
  const LibigraphGraph peer(graph);
  const igraph_vector_t weights = view(graph.weights);
  cigraph::Vector plain(kVertices);
  cigraph::Vector barrat(kVertices);
  cigraph::call([&] {
    return igraph_transitivity_local_undirected(
        peer.get(), &plain.raw(), igraph_vss_all(), IGRAPH_TRANSITIVITY_ZERO);
  });
  cigraph::call([&] {
    return igraph_transitivity_barrat(peer.get(), &barrat.raw(),
                                      igraph_vss_all(), &weights,
                                      IGRAPH_TRANSITIVITY_ZERO);
  });
  const VertexMeasures measures = measure(graph);
  for (std::size_t vertex = 0; vertex < kVertices; ++vertex) {
    CHECK(measures.clustering[vertex] == close_to(plain[vertex]));
    CHECK(measures.clustering_w[vertex] == close_to(barrat[vertex]));
  }
}

TEST_CASE("neighbour degrees on a graph worked out on paper") {
  const VertexMeasures measures = measure(graph_t());
  CHECK(measures.knn[2] == close_to(5.0 / 3));
  CHECK(measures.knn_w[0] == close_to(8.0 / 3));
  CHECK(measures.knn_w[2] == close_to(14.0 / 9));
}

TEST_CASE("null and singleton graphs have measures") {
  CHECK(measure({0, {}}).degree.size() == 0);
  const VertexMeasures alone = measure({1, {}});
  CHECK(std::isnan(alone.knn[0]));
  CHECK(alone.clustering[0] == 0);
  CHECK(alone.clustering_w[0] == 0);
}

TEST_CASE("loops and parallel links are refused") {
  CHECK_THROWS_AS(measure({2, {{1, 2, 1}, {2, 2, 1}}}), NotSimple);
  CHECK_THROWS_AS(measure({3, {{1, 2, 1}, {2, 3, 1}, {2, 1, 1}}}), NotSimple);
  CHECK_THROWS_AS(measure({2, {{1, 2, 1}, {1, 2, 1}}, true}), NotSimple);
  CHECK_THROWS_AS(measure({2, {{1, 1, 1}}, true}), NotSimple);
  CHECK(measure({2, {{1, 2, 1}, {2, 1, 1}}, true}).degree[0] == 2);
}
