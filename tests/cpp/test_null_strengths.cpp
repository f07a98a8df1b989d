#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <random>
#include <string>
#include <vector>

#include "catch.h"
#include "null_fixtures.h"
#include "wemnet/measures/strengths.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

struct Marginal {
  std::string name;
  TestGraph graph;
  std::function<double(double)> cdf;  // Of the first weight.
};

LinkList two_by_three() {
  return {{1, 3, 0.5}, {1, 4, 0.5}, {1, 5, 0.5},
          {2, 3, 0.5}, {2, 4, 0.5}, {2, 5, 0.5}};
}

// Its first row is a hexagon: the unit cube cut at the sum 3/2.
double hexagon_cdf(double w) {
  const auto half = [](double x) { return (x + x * x) / 1.5; };
  return w < 0.5 ? half(w) : 1 - half(1 - w);
}

double largest_drift(const Observed& observed, const cigraph::Network& now) {
  Monitor monitor;
  const auto strengths = [&](const cigraph::Network& network) {
    return strengths_of(network.links(), LinkWeights(network.weights_view()),
                        monitor);
  };
  const EndVectors before = strengths(observed.network);
  const EndVectors after = strengths(now);
  double drift = 0;
  for (std::size_t v = 0; v < now.vertex_count(); ++v) {
    drift = std::max({drift, std::abs(after.source()[v] - before.source()[v]),
                      std::abs(after.target()[v] - before.target()[v])});
  }
  return drift;
}

}  // namespace

TEST_CASE("kept strengths give the marginals that have a closed form") {
  const auto uniform_to = [](double top) {
    return [top](double w) { return w / top; };
  };
  // One of three parts of a whole.
  const auto third_of = [](double whole) {
    return [whole](double w) { return 1 - std::pow(1 - w / whole, 2); };
  };
  const std::vector<Marginal> cases{
      {"square",
       {4, {{1, 2, 1}, {2, 3, 2}, {3, 4, 3}, {4, 1, 4}}},
       uniform_to(3)},
      {"hexagon",
       {6, {{1, 2, 1}, {2, 3, 2}, {3, 4, 3}, {4, 5, 4}, {5, 6, 5}, {6, 1, 6}}},
       uniform_to(3)},
      {"joined triangles",
       {6,
        {{3, 4, 2},
         {1, 2, 1},
         {1, 3, 1},
         {2, 3, 1},
         {4, 5, 1},
         {4, 6, 1},
         {5, 6, 1}}},
       uniform_to(4)},
      {"joined loops", {2, {{1, 2, 2}, {1, 1, 1}, {2, 2, 3}}}, uniform_to(4)},
      {"complete", {4, complete_graph(4, 1)}, third_of(3)},
      {"parallel", {2, {{1, 2, 1}, {2, 1, 2}, {1, 2, 3}}}, third_of(6)},
      {"directed with loops",
       {2, {{1, 2, 1}, {1, 1, 2}, {2, 1, 3}, {2, 2, 4}}, true},
       uniform_to(3)},
      {"two-mode", {5, two_by_three()}, hexagon_cdf},
      {"directed", {5, two_by_three(), true}, hexagon_cdf},
  };
  std::map<int, double> law;
  for (int bin = 0; bin < 20; ++bin) {
    law[bin] = 0.05;
  }
  for (const Marginal& marginal : cases) {
    CAPTURE(marginal.name);
    const auto bin_of = [&](const cigraph::Network& network) {
      return static_cast<int>(20 * marginal.cdf(network.weights[0]));
    };
    CHECK(
        fits(visits("strengths", observed_of(marginal.graph), 20000, 2, bin_of),
             law));
  }
}

TEST_CASE("strengths hold on any graph, and say when they fix the weights") {
  std::mt19937 random(1);
  Monitor monitor;
  int fixed = 0;
  for (int trial = 0; trial < 300; ++trial) {
    TestGraph graph(7, random_links(7, 1 + trial % 15, random), trial % 2 == 0);
    for (double& weight : graph.weights) {
      weight += 1;
    }
    const Observed observed = observed_of(graph);
    const auto model = null_of("strengths", observed);
    Random draws(1);
    model->step(draws, monitor);
    CHECK(largest_drift(observed, model->network()) < 1e-12);
    CHECK(model->freedom(monitor).weights == (model->distance() > 0));
    fixed += model->distance() > 0 ? 0 : 1;
  }
  CHECK(fixed == Approx(110).margin(50));
  CHECK_FALSE(freedom_of("strengths", observed_of(graph_t())).weights);
}

#ifndef __SANITIZE_ADDRESS__
TEST_CASE("strengths hold to 1e-9 after 1e8 moves", "[long]") {
  std::mt19937 random(1);
  TestGraph graph(30, complete_graph(30, 1));
  for (double& weight : graph.weights) {
    weight = std::exp(static_cast<double>(random() % 100) / 25);
  }
  const Observed observed = observed_of(graph);
  const auto model = null_of("strengths", observed);
  // No move is over 72 units of work here, and a report is 2^16 or more.
  double moves = 0;
  Monitor monitor([&](double) { moves += 65536.0 / 72; });
  Random draws(1);
  while (moves < 1e8) {
    model->step(draws, monitor);
  }
  const std::vector<double>& weights = model->network().weights;
  CHECK(largest_drift(observed, model->network()) < 1e-9);
  CHECK(*std::min_element(weights.begin(), weights.end()) >= 0);
}
#endif
