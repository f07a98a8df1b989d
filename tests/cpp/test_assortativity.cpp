#include <cmath>
#include <limits>
#include <random>
#include <vector>

#include "catch.h"
#include "fixtures.h"
#include "libigraph_graph.h"
#include "wemnet/measures/assortativity/assortativity.h"
#include "wemnet/measures/strengths.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

// Empty `values` stand for the degrees.
Coefficient coefficient(const TestGraph& graph, const LinkWeights& weights,
                        const std::vector<double>& values = {}) {
  Monitor monitor;
  const EndVectors degrees = degrees_of(graph.links(), monitor);
  const EndValues ends =
      values.empty() ? degrees.values() : EndValues{view(values), view(values)};
  return Assortativity(graph.links(), weights, ends, degrees, monitor)
      .coefficient();
}

}  // namespace

TEST_CASE("r and r^w on a graph worked out on paper") {
  const TestGraph graph = graph_t();
  CHECK(coefficient(graph, graph.link_weights()).value == close_to(-37.0 / 47));
  CHECK(coefficient(graph, LinkWeights::equal()).value == close_to(-5.0 / 7));
}

TEST_CASE("r equals libigraph's, with loops and parallel links") {
  std::mt19937 random(GENERATE(range(0U, 20U)));
  const TestGraph graph(12, random_links(12, 40, random),
                        GENERATE(false, true));
  const LibigraphGraph peer(graph);
  double expected = 0;
  cigraph::call(
      [&] { return igraph_assortativity_degree(peer.get(), &expected, true); });
  CHECK(coefficient(graph, LinkWeights::equal()).value == close_to(expected));

#if IGRAPH_VERSION_MAJOR >= 1
  const std::vector<double> values{3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8};
  const igraph_vector_t values_view = view(values);
  const igraph_vector_t weights_view = view(graph.weights);
  cigraph::call([&] {
    return igraph_assortativity(peer.get(), &weights_view, &values_view,
                                nullptr, &expected, true, true);
  });
  CHECK(coefficient(graph, graph.link_weights(), values).value ==
        close_to(expected));
#endif
}

TEST_CASE("offsets and scales cost no accuracy") {
  const double offset = GENERATE(0.0, 1e8, -1e15);
  const double value_scale = GENERATE(1.0, 0x1p-900, 0x1p900);
  const double weight_scale = GENERATE(1.0, 1e-200, 1e200, 4e307, 0x1p-1070);
  TestGraph graph = graph_t();
  std::vector<double> values{2, 2, 3, 1};
  for (double& value : values) {
    value = (value + offset) * value_scale;
  }
  for (double& weight : graph.weights) {
    weight *= weight_scale;
  }
  CHECK(coefficient(graph, graph.link_weights(), values).value ==
        close_to(-37.0 / 47));
}

TEST_CASE("a far value behind a link of weight 0 costs no accuracy") {
  const TestGraph graph(
      5, {{1, 2, 1}, {1, 3, 2}, {2, 3, 3}, {3, 4, 4}, {4, 5, 0}});
  const double far = GENERATE(1e9, 1e300);
  CHECK(coefficient(graph, graph.link_weights(), {2, 2, 3, 1, far}).value ==
        close_to(-37.0 / 47));
}

TEST_CASE("a million equal terms cost no accuracy") {
  LinkList links;
  for (const Link& link :
       LinkList{{1, 2, 0.1}, {1, 3, 0.2}, {2, 3, 0.3}, {3, 4, 0.4}}) {
    links.insert(links.end(), 250000, link);
  }
  const TestGraph graph(4, links);
  CHECK(coefficient(graph, graph.link_weights()).value == close_to(-37.0 / 47));
}

TEST_CASE("an undefined coefficient is NaN with its reason") {
  const auto reason = [](const TestGraph& graph,
                         const std::vector<double>& values = {}) {
    const Coefficient result = coefficient(graph, graph.link_weights(), values);
    CHECK(std::isnan(result.value));
    return result.undefined;
  };
  CHECK(reason({0, {}}) == Undefined::kNoLinks);
  CHECK(reason({1, {}}) == Undefined::kNoLinks);
  CHECK(reason({3, {{1, 2, 0}, {2, 3, 0}}}) == Undefined::kNoWeight);
  CHECK(reason({1, {{1, 1, 2}}}) == Undefined::kEqualValues);
  CHECK(reason(graph_t(), {7.001, 7.001, 7.001, 7.001}) ==
        Undefined::kEqualValues);
  CHECK(reason({3, {{1, 2, 0.3}, {2, 3, 0}}}, {7.001, 7.001, 1}) ==
        Undefined::kEqualValues);
  CHECK(reason({3, {{1, 2, 1}, {1, 3, 1}}, true}, {1, 2, 3}) ==
        Undefined::kEqualSourceValues);
  CHECK(reason({3, {{2, 1, 1}, {3, 1, 1}}, true}, {1, 2, 3}) ==
        Undefined::kEqualTargetValues);
}

TEST_CASE("weights are valid unless negative, infinite or NaN") {
  using Limits = std::numeric_limits<double>;
  CHECK(are_valid_weights(view({})));
  CHECK(
      are_valid_weights(view({0, -0.0, Limits::denorm_min(), Limits::max()})));
  const double bad = GENERATE(-Limits::denorm_min(), -1.0, Limits::infinity(),
                              -Limits::infinity(), Limits::quiet_NaN());
  CHECK_FALSE(are_valid_weights(view({1, bad, 2})));
}
