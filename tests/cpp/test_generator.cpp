#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <set>
#include <stdexcept>
#include <utility>
#include <vector>

#include "catch.h"
#include "fixtures.h"
#include "wemnet/model/collapse.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

SamplerChoice each_sampler() {
  return GENERATE(SamplerChoice::kAutomatic, SamplerChoice::kTree);
}

struct Stopped {};

}  // namespace

TEST_CASE("the graph is simple and its totals are exact") {
  const double theta = GENERATE(0.0, 0.3, 0.9, 1.0);
  const double q = GENERATE(-4.0, 0.0, 2.5, 300.0);
  const Parameters model{1.2, q, theta, 10, 5, 0, 105};
  const TestGraph start(5, complete_graph(5, 10));
  const LinkList links =
      grow(Generator(model, start.start(), each_sampler()), 1);
  const Workload workload = workload_of(model);

  std::set<std::pair<int, int>> pairs;
  double total = 0;
  for (const auto& [from, to, weight] : links) {
    if (from < to && weight > 0) {
      pairs.emplace(from, to);
    }
    total += weight;
  }
  CHECK(pairs.size() == links.size());
  CHECK(total ==
        10 * (10 + workload.links) + std::copysign(workload.updates, q));
  CHECK((q < 0 || static_cast<double>(links.size()) == 10 + workload.links));
}

TEST_CASE("weights follow the exact limiting law") {
  const double q = GENERATE(10.0, 3.0, -5.0, -9.0);
  const TestGraph start(5, complete_graph(5, 10));
  const Generator generator({1, q, 0, 10, 5, 0, 100005}, start.start(),
                            each_sampler());
  std::map<double, double> counts;
  for (const Link& link : grow(generator, 2)) {
    ++counts[std::get<2>(link)];
  }
  const double a = (10 + q) / std::abs(q);
  const int change = q > 0 ? 1 : -1;
  double probability = a / (a + 10);
  double gap = 0;
  double widest_gap = 0;
  for (int w = 10; w >= 1 && w < 1000; w += change) {
    gap += counts[w] / 100010 - probability;
    widest_gap = std::max(widest_gap, std::abs(gap));
    probability *= w / (a + w + change);
  }
  CHECK(widest_gap < 0.004);
}

TEST_CASE("rounding collapses the network at a known step") {
  const TestGraph start(5, complete_graph(5, 10));
  const Generator generator({1, -9, 0.1, 10, 5, 0, 1000}, start.start(),
                            each_sampler());
  CHECK_THROWS_WITH(grow(generator, 1), "no link is left at step 48");
}

TEST_CASE("the urns are used only while memory follows the links") {
  using Kind = SamplerPlan::Kind;
  const auto sampler = [](double q, double w0,
                          SamplerChoice choice = SamplerChoice::kAutomatic) {
    const TestGraph start(5, complete_graph(5, w0));
    return Generator({1, q, 0.3, w0, 5, 0, 10005}, start.start(), choice)
        .plan()
        .kind;
  };
  CHECK(sampler(10, 10) == Kind::kGrowingUrn);
  CHECK(sampler(-9, 10) == Kind::kShrinkingUrn);
  CHECK(sampler(0, 1e6) == Kind::kUniform);
  CHECK(sampler(10, 2.5) == Kind::kGrowingFractions);
  CHECK(sampler(-9, 11.7) == Kind::kRemnantUrn);
  CHECK(sampler(10000, 10) == Kind::kGroups);
  CHECK(sampler(-9, 1000) == Kind::kGroups);
  CHECK(sampler(10, 1e6) == Kind::kGroups);
  CHECK(sampler(10, 2.5, SamplerChoice::kVersion1) == Kind::kTree);
  CHECK(sampler(10, 10, SamplerChoice::kVersion1) == Kind::kGrowingUrn);
}

TEST_CASE("random settings stay within their arrays and keep their weight") {
  std::mt19937 random(3);
  const auto among = [&](std::vector<double> options) {
    return options[random() % options.size()];
  };
  for (unsigned trial = 0; trial < 600; ++trial) {
    const double w0 = among({1, 2, 7, 40, 0.1, 2.5, 1e-300, 1e200});
    const Parameters model{among({0.3, 1, 4, 1e6}),
                           among({-30, -3, -0.4, 0, 1, 25}),
                           among({0, 0.2, 0.6, 1}),
                           w0,
                           4,
                           static_cast<Step>(among({0, 20})),
                           40};
    const TestGraph start(4, complete_graph(4, among({w0, 1, 30})));
    CAPTURE(trial);
    try {
      const LinkList links = grow(Generator(model, start.start()), trial);
      CHECK(std::all_of(links.begin(), links.end(), [](const Link& link) {
        return std::get<2>(link) > 0 && std::get<0>(link) < std::get<1>(link);
      }));
    } catch (const Collapse&) {
      CHECK(model.q < 0);
    }
  }
}

TEST_CASE("a listener sees rising progress and can stop the work") {
  const TestGraph start(5, complete_graph(5, 10));
  const Generator generator({1, 10, 0.3, 10, 5, 0, 10005}, start.start(),
                            each_sampler());
  std::vector<double> shares;
  Monitor monitor([&](double share) {
    shares.push_back(share);
    if (share > 0.5) {
      throw Stopped();
    }
  });
  CHECK_THROWS_AS(generator.generate(1, monitor), Stopped);
  CHECK(std::is_sorted(shares.begin(), shares.end()));
  CHECK(shares.back() < 0.6);
}

TEST_CASE("the constructor refuses what the arrays could not hold") {
  const double nan = std::numeric_limits<double>::quiet_NaN();
  const TestGraph start(3, complete_graph(3, 1));
  const Parameters bad = GENERATE_COPY(values<Parameters>({
      {0, 0, 0, 1, 3, 0, 9},
      {1, nan, 0, 1, 3, 0, 9},
      {1, 0, 1.1, 1, 3, 0, 9},
      {1, 0, 0, 0, 3, 0, 9},
      {1, 0, 0, 1e308, 3, 0, 9},
      {1, 0, 0, 1, 4, 0, 9},
      {1, 0, 0, 1, 3, -1, 9},
      {1, 0, 0, 1, 3, 0, 2},
      {1, 0, 1, 1, 3, 0, 1000000},
      {1, 1e30, 0, 1, 3, 0, 9},
  }));
  CHECK_THROWS_AS(Generator(bad, start.start()), std::invalid_argument);
}
