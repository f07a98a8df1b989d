#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

#include "catch.h"
#include "fixtures.h"
#include "libigraph_graph.h"
#include "measures/assortativity/jackknife.h"
#include "measures/assortativity/scored_links.h"
#include "measures/assortativity/summary.h"
#include "measures/assortativity/trait_assortativity.h"
#include "wemnet/measures/assortativity/assortativity.h"
#include "wemnet/measures/assortativity/nominal.h"
#include "wemnet/measures/strengths.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

double coefficient(const TestGraph& graph, const EndValues& values) {
  Monitor monitor;
  return Assortativity(graph.links(), graph.link_weights(), values,
                       degrees_of(graph.links(), monitor), monitor)
      .coefficient()
      .value;
}

}  // namespace

TEST_CASE("the jackknife is that of deleting each link") {
  std::mt19937 random(GENERATE(range(0U, 5U)));
  const bool directed = GENERATE(false, true);
  LinkList links = random_links(8, 25, random);
  // One link may hold nearly all the weight, or nearly all the variance.
  links.emplace_back(9, 1, GENERATE(1.0, 1e15));
  const std::vector<double> numbers{3, 1, 4, 1, 5, 9, 2, 6, GENERATE(5.0, 1e9)};
  const EndValues values{view(numbers), view(numbers)};
  const TestGraph graph(9, links, directed);

  double squares = 0;
  for (std::size_t deleted = 0; deleted < links.size(); ++deleted) {
    LinkList rest = links;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(deleted));
    squares += std::pow(
        coefficient({9, rest, directed}, values) - coefficient(graph, values),
        2);
  }
  Monitor monitor;
  const Estimate estimate =
      jackknife(graph.links(), graph.link_weights(), values,
                degrees_of(graph.links(), monitor), monitor);
  CHECK(estimate.standard_error == close_to(std::sqrt(squares)));
}

TEST_CASE("strengths that differ only by rounding have no coefficient") {
  const TestGraph graph(4, {{1, 2, 0.1},
                            {1, 3, 0.2},
                            {1, 4, 0.3},
                            {2, 3, 0.3},
                            {2, 4, 0.2},
                            {3, 4, 0.1}});
  Monitor monitor;
  const EndVectors strengths =
      strengths_of(graph.links(), graph.link_weights(), monitor);
  REQUIRE(strengths.source()[0] != strengths.source()[3]);
  for (const SummaryRow& row : assortativity_summary(
           graph.links(), graph.link_weights(),
           estimator_for(GENERATE(false, true), GENERATE(false, true)),
           monitor)) {
    CHECK(row.estimate.coefficient.undefined == Undefined::kEqualValues);
  }
}

TEST_CASE("a permuted trait has the coefficient of any other values") {
  std::mt19937 random(GENERATE(range(0U, 4U)));
  TestGraph graph(8, random_links(8, 21, random), GENERATE(false, true));
  // A dominant link puts the mean far from the unweighted one.
  graph.weights[0] = GENERATE(1.0, 1e6);
  const bool ranked = GENERATE(false, true);
  const std::vector<double> trait{3, 1, 4, 1, 5, 9, 2, 1e3};
  Monitor monitor;
  const EndVectors degrees = degrees_of(graph.links(), monitor);
  TraitAssortativity fast(graph.links(), graph.link_weights(), view(trait),
                          ranked, monitor);
  std::vector<std::uint32_t> order{0, 1, 2, 3, 4, 5, 6, 7};
  // Two whole passes over the links, and part of a third.
  std::vector<double> actual(19);
  std::vector<double> expected;
  for (double& result : actual) {
    std::shuffle(order.begin(), order.end(), random);
    std::vector<double> dealt(8);
    std::transform(order.begin(), order.end(), dealt.begin(),
                   [&](std::uint32_t vertex) { return trait[vertex]; });
    const Score score{Score::Kind::kGiven, view(dealt)};
    const ScoredLinks scored(graph.links(), graph.link_weights(),
                             {score, score, ranked}, degrees, monitor);
    expected.push_back(scored.assortativity(monitor).coefficient().value);
    fast.deal(order, result, monitor);
  }
  fast.flush(monitor);
  for (std::size_t deal = 0; deal < actual.size(); ++deal) {
    CHECK(actual[deal] == close_to(expected[deal]));
  }
}

TEST_CASE("the nominal coefficient equals libigraph's without weights") {
  std::mt19937 random(GENERATE(range(0U, 10U)));
  const TestGraph graph(7, random_links(7, 30, random), GENERATE(false, true));
  const std::vector<double> types{0, 1, 2, 0, 1, 2, 5};
  igraph_vector_int_t codes;
  cigraph::call([&] {
    return igraph_vector_int_init_int(&codes, 7, 0, 1, 2, 0, 1, 2, 5);
  });
  const LibigraphGraph peer(graph);
  double expected = 0;
  cigraph::call([&] {
#if IGRAPH_VERSION_MAJOR >= 1
    return igraph_assortativity_nominal(peer.get(), nullptr, &codes, &expected,
                                        true, true);
#else
    return igraph_assortativity_nominal(peer.get(), &codes, &expected, true,
                                        true);
#endif
  });
  igraph_vector_int_destroy(&codes);
  Monitor monitor;
  CHECK(nominal_assortativity(graph.links(), LinkWeights::equal(), view(types),
                              monitor)
            .value == close_to(expected));
}

TEST_CASE("a dominant category costs the nominal coefficient no accuracy") {
  // The small category has as much weight within it as towards the large one.
  const TestGraph graph(3, {{1, 1, 1e30}, {1, 2, 2}, {2, 3, 1}});
  Monitor monitor;
  CHECK(nominal_assortativity(graph.links(), graph.link_weights(),
                              view({0, 1, 1}), monitor)
            .value == close_to(0.5));
}
