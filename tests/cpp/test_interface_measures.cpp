#include "wemnet/wemnet.h"

#include <cmath>
#include <cstddef>
#include <random>
#include <vector>

#include "catch.h"
#include "fixtures.h"
#include "libigraph_graph.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

double ours(const LibigraphGraph& graph, const igraph_vector_t* weights,
            const igraph_vector_t* values, const igraph_vector_t* values_in,
            bool directed) {
  double result = 0;
  REQUIRE(wemnet_assortativity(graph.get(), weights, values, values_in, &result,
                               directed) == IGRAPH_SUCCESS);
  return result;
}

double unweighted(const LibigraphGraph& graph, const igraph_vector_t* values,
                  const igraph_vector_t* values_in, bool directed) {
  double result = 0;
#if IGRAPH_VERSION_MAJOR >= 1
  igraph_assortativity(graph.get(), nullptr, values, values_in, &result,
                       directed, true);
#else
  igraph_assortativity(graph.get(), values, values_in, &result, directed, true);
#endif
  return result;
}

double unweighted_nominal(const LibigraphGraph& graph,
                          const igraph_vector_int_t* types, bool directed) {
  double result = 0;
#if IGRAPH_VERSION_MAJOR >= 1
  igraph_assortativity_nominal(graph.get(), nullptr, types, &result, directed,
                               true);
#else
  igraph_assortativity_nominal(graph.get(), types, &result, directed, true);
#endif
  return result;
}

}  // namespace

TEST_CASE("null weights and values give libigraph's degree assortativity") {
  const LibigraphGraph karate(
      [](igraph_t* made) { return igraph_famous(made, "Zachary"); });
  double expected = 0;
  igraph_assortativity_degree(karate.get(), &expected, true);
  CHECK(ours(karate, nullptr, nullptr, nullptr, true) == close_to(expected));
  const TestGraph small = graph_t();
  const igraph_vector_t weights = view(small.weights);
  CHECK(ours(LibigraphGraph(small), &weights, nullptr, nullptr, false) ==
        close_to(-37.0 / 47));
}

TEST_CASE("a whole weight counts as so many parallel links do in libigraph") {
  const bool is_directed = GENERATE(false, true);
  const bool follows = GENERATE(false, true);
  std::mt19937 random(GENERATE(1U, 2U, 3U));
  LinkList links = random_links(12, 60, random);
  LinkList repeated;
  for (auto& [from, to, weight] : links) {
    weight = std::floor(weight);
    repeated.insert(repeated.end(), static_cast<std::size_t>(weight),
                    {from, to, 1});
  }
  const TestGraph source(12, links, is_directed);
  const LibigraphGraph graph(source);
  const LibigraphGraph multigraph(TestGraph(12, repeated, is_directed));
  const igraph_vector_t weights = view(source.weights);
  cigraph::Vector x(12);
  cigraph::Vector y(12);
  cigraph::Integers types(12);
  for (std::size_t vertex = 0; vertex < 12; ++vertex) {
    x[vertex] = static_cast<double>(random() % 100);
    y[vertex] = static_cast<double>(random() % 100);
    types.data()[vertex] = static_cast<igraph_integer_t>(random() % 3 * 20);
  }
  const igraph_vector_t* const in = is_directed && follows ? &y.raw() : nullptr;
  const double found = ours(graph, &weights, &x.raw(), in, follows);
  CHECK(found == close_to(unweighted(multigraph, &x.raw(), in, follows)));
  double expected = 0;
#if IGRAPH_VERSION_MAJOR >= 1
  igraph_assortativity(graph.get(), &weights, &x.raw(), in, &expected, follows,
                       true);
  CHECK(found == close_to(expected));
#endif
  igraph_assortativity_degree(graph.get(), &expected, follows);
  CHECK(ours(graph, nullptr, nullptr, nullptr, follows) == close_to(expected));
  double nominal = 0;
  REQUIRE(wemnet_assortativity_nominal(graph.get(), &weights, types.raw(),
                                       &nominal, follows) == IGRAPH_SUCCESS);
  CHECK(nominal ==
        close_to(unweighted_nominal(multigraph, types.raw(), follows)));
}

TEST_CASE("bad weights, values and types are IGRAPH_EINVAL; no links is NaN") {
  CHECK(std::isnan(
      ours(LibigraphGraph(TestGraph(0, {})), nullptr, nullptr, nullptr, true)));
  igraph_error_handler_t* const usual =
      igraph_set_error_handler(igraph_error_handler_ignore);
  const LibigraphGraph graph(graph_t());
  double result = 0;
  for (const std::vector<double>& numbers : {std::vector<double>{1, 2, 3},
                                             {1, 2, 3, std::nan("")},
                                             {1, 2, 3, HUGE_VAL}}) {
    const igraph_vector_t bad = view(numbers);
    CHECK(wemnet_assortativity(graph.get(), &bad, nullptr, nullptr, &result,
                               true) == IGRAPH_EINVAL);
    CHECK(wemnet_assortativity(graph.get(), nullptr, &bad, nullptr, &result,
                               true) == IGRAPH_EINVAL);
  }
  const std::vector<double> signed_numbers{1, 2, 3, -4};
  const igraph_vector_t negative = view(signed_numbers);
  CHECK(wemnet_assortativity(graph.get(), &negative, nullptr, nullptr, &result,
                             true) == IGRAPH_EINVAL);
  CHECK(wemnet_assortativity(graph.get(), nullptr, &negative, &negative,
                             &result, true) == IGRAPH_EINVAL);
  cigraph::Integers types(4);
  types.data()[0] = -1;
  CHECK(wemnet_assortativity_nominal(graph.get(), nullptr, types.raw(), &result,
                                     true) == IGRAPH_EINVAL);
  igraph_set_error_handler(usual);
}
