#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <random>
#include <vector>

#include "catch.h"
#include "fixtures.h"
#include "libigraph_graph.h"
#include "measures/assortativity.h"
#include "measures/jackknife.h"
#include "measures/nominal.h"
#include "measures/strengths.h"
#include "measures/summary.h"
#include "measures/weight_shuffle.h"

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
  CHECK(estimate.standard_error == near(std::sqrt(squares)));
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
  for (const SummaryRow& row :
       assortativity_summary(graph.links(), graph.link_weights(), monitor)) {
    CHECK(row.estimate.coefficient.undefined == Undefined::kEqualValues);
  }
}

TEST_CASE("every order of the weights is equally likely") {
  // The second set of weights puts the mean far from the unweighted one.
  TestGraph graph = graph_t();
  graph.weights.back() = GENERATE(4.0, 4000.0);
  graph.directed = GENERATE(false, true);
  const std::vector<double> numbers{0, 1, 7, 20};
  const EndValues values{view(numbers), view(numbers)};
  const auto key = [](double value) { return std::lround(value * 1e9); };

  Monitor monitor;
  const EndVectors degrees = degrees_of(graph.links(), monitor);
  cigraph::Vector drawn(48000);
  WeightShuffle(graph.links(), graph.link_weights(), values, degrees, monitor)
      .sample(1, drawn.raw());
  std::map<long, double> counts;
  double repeats = 0;
  for (std::size_t i = 0; i < drawn.size(); ++i) {
    ++counts[key(drawn[i])];
    repeats += i > 0 && key(drawn[i]) == key(drawn[i - 1]) ? 1 : 0;
  }
  std::map<long, double> law;
  do {
    law[key(coefficient(graph, values))] += 1.0 / 24;
  } while (std::next_permutation(graph.weights.begin(), graph.weights.end()));
  REQUIRE(law.size() == 24);
  CHECK(fits(counts, law));
  // Each shuffle starts from the last, so a biased one could still fit above.
  CHECK(repeats == Approx(2000).margin(175));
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
            .value == near(expected));
}

TEST_CASE("a dominant category costs the nominal coefficient no accuracy") {
  // The small category has as much weight within it as towards the large one.
  const TestGraph graph(3, {{1, 1, 1e30}, {1, 2, 2}, {2, 3, 1}});
  Monitor monitor;
  CHECK(nominal_assortativity(graph.links(), graph.link_weights(),
                              view({0, 1, 1}), monitor)
            .value == near(0.5));
}
