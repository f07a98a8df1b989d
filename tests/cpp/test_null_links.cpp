// The null models that shuffle, against a list of all that they may draw.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <numeric>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "catch.h"
#include "null_fixtures.h"
#include "nulls/replicates.h"
#include "wemnet/support/pair_set.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

// The number of links of each pair.
using Shape = std::map<std::pair<std::size_t, std::size_t>, int>;

Shape shape_of(const cigraph::Network& network) {
  Shape shape;
  const cigraph::EdgeList links = network.links();
  for (std::size_t link = 0; link < links.size(); ++link) {
    const std::size_t from = links.from(link);
    const std::size_t to = links.to(link);
    ++shape[network.directed || from < to ? std::pair(from, to)
                                          : std::pair(to, from)];
  }
  return shape;
}

Observed unweighted(std::size_t vertices, const std::vector<int>& ends,
                    bool directed,
                    const std::vector<std::uint32_t>& modes = {}) {
  LinkList links;
  for (std::size_t i = 0; i < ends.size(); i += 2) {
    links.emplace_back(ends[i], ends[i + 1], 1);
  }
  return observed_of({vertices, links, directed}, modes);
}

// Counts the matchings of the link ends from `link` on, by their outcome.
// NOLINTNEXTLINE(misc-no-recursion)
void match(Observed& state, std::size_t link, std::map<Shape, double>& found) {
  std::vector<double>& ends = state.network.ends;
  if (2 * link == ends.size()) {
    ++found[shape_of(state.network)];
    return;
  }
  const std::size_t own = 2 * link + 1;
  for (std::size_t other = own; other < ends.size();
       other += state.network.directed ? 2 : 1) {
    std::swap(ends[own], ends[other]);
    const cigraph::EdgeList links = state.network.links();
    if (state.modes.empty() ||
        state.modes[links.from(link)] != state.modes[links.to(link)]) {
      match(state, link + 1, found);
    }
    std::swap(ends[own], ends[other]);
  }
}

std::map<Shape, double> matchings(Observed observed) {
  std::map<Shape, double> found;
  match(observed, 0, found);
  return found;
}

// The loops, and the sizes of the bundles at each end of each vertex.
auto kind_of(const Shape& shape, bool directed) {
  std::multiset<std::tuple<std::size_t, int, int>> kind;
  for (const auto& [pair, size] : shape) {
    const bool is_loop = pair.first == pair.second;
    kind.emplace(pair.first, size, is_loop ? 2 : 0);
    kind.emplace(pair.second, size, is_loop ? 2 : static_cast<int>(directed));
  }
  return kind;
}

std::map<Shape, double> rewirings(const Observed& observed) {
  const bool directed = observed.network.directed;
  const auto kind = kind_of(shape_of(observed.network), directed);
  std::map<Shape, double> law;
  for (const auto& entry : matchings(observed)) {
    if (kind_of(entry.first, directed) == kind) {
      law[entry.first] = 1;
    }
  }
  return normalised(law);
}

std::map<std::string, Observed> tiny_graphs() {
  return {
      {"simple", unweighted(6, {1, 2, 1, 3, 1, 4, 2, 3, 4, 5, 5, 6}, false)},
      {"hashed", unweighted(200, {1, 2, 1, 3, 1, 4, 2, 3, 4, 5, 5, 6}, false)},
      {"prefetched", unweighted(2500, {1, 2, 2, 3, 3, 4, 4, 5}, false)},
      {"dense", unweighted(5, {1, 2, 1, 3, 1, 4, 2, 3, 4, 5, 5, 2}, false)},
      {"triangle", unweighted(3, {1, 2, 2, 3, 3, 1}, true)},
      {"directed", unweighted(5, {1, 2, 2, 3, 3, 1, 1, 4, 4, 5, 5, 2}, true)},
      {"dense directed",
       unweighted(4, {1, 2, 2, 3, 3, 4, 4, 1, 1, 3, 3, 1, 2, 4}, true)},
      {"two-mode", unweighted(7, {1, 4, 5, 1, 2, 5, 6, 2, 3, 7, 3, 4}, false,
                              {0, 0, 0, 1, 1, 1, 1})},
      {"dense two-mode", unweighted(6, {1, 4, 5, 1, 2, 5, 6, 2, 3, 6, 3, 4},
                                    false, {0, 0, 0, 1, 1, 1})},
      {"directed two-mode", unweighted(6, {1, 4, 2, 5, 3, 6, 4, 1, 5, 3, 4, 2},
                                       true, {0, 0, 0, 1, 1, 1})},
      {"multigraph",
       unweighted(7, {1, 2, 2, 1, 3, 4, 3, 4, 1, 5, 6, 7, 5, 5}, false)},
      {"directed multigraph",
       unweighted(5, {1, 2, 1, 2, 3, 4, 3, 4, 2, 5, 5, 1, 4, 2, 3, 3}, true)},
  };
}

}  // namespace

TEST_CASE("rewiring visits every graph of the kind equally often") {
  for (const auto& [name, observed] : tiny_graphs()) {
    CAPTURE(name);
    const std::map<Shape, double> law = rewirings(observed);
    REQUIRE(law.size() > 1);
    const auto counts = visits("rewire", observed, 6000, 3, shape_of);
    CHECK(counts.size() == law.size());
    CHECK(fits(counts, law));
  }
}

TEST_CASE("the configuration model makes every matching equally often") {
  for (const auto& [name, observed] : tiny_graphs()) {
    CAPTURE(name);
    CHECK(fits(visits("configuration", observed, 15000, 1, shape_of),
               normalised(matchings(observed))));
  }
}

TEST_CASE("a null says that no link can move only if none can") {
  std::mt19937 random(1);
  int fixed = 0;
  for (int trial = 0; trial < 600; ++trial) {
    const Observed observed =
        observed_of({5, random_links(3 + trial % 3, 1 + trial % 5, random),
                     trial % 2 == 0});
    const bool moves = visits("rewire", observed, 60, 1, shape_of).size() > 1;
    fixed += moves ? 0 : 1;
    CHECK(freedom_of("rewire", observed).links == moves);
    CHECK(freedom_of("configuration", observed).links ==
          (matchings(observed).size() > 1));
  }
  CHECK(fixed == Approx(450).margin(120));
  LinkList star;
  for (int leaf = 2; leaf <= 20000; ++leaf) {
    star.emplace_back(leaf, 1, 1);
  }
  for (const bool directed : {false, true}) {
    CHECK_FALSE(
        freedom_of("rewire", observed_of({20000, star, directed})).links);
  }
}

TEST_CASE("every order of the weights is equally likely, from any order") {
  const std::string name = GENERATE("weights", "rewire", "configuration");
  const Observed observed = observed_of(graph_t());
  std::vector<double> weights = observed.network.weights;
  std::map<std::vector<double>, double> law;
  do {
    law[weights] = 1.0 / 24;
  } while (std::next_permutation(weights.begin(), weights.end()));
  // Each shuffle starts from the last, so one that is biased shows in the
  // change from draw to draw only.
  const auto change = [&](const cigraph::Network& network) {
    std::vector<double> moved;
    for (const double weight : network.weights) {
      const auto place = std::find(weights.begin(), weights.end(), weight);
      moved.push_back(static_cast<double>(place - weights.begin() + 1));
    }
    weights = network.weights;
    return moved;
  };
  CHECK(fits(visits(name, observed, 24000, 1, change), law));
}

TEST_CASE("traits are permuted uniformly within each stratum and mode") {
  const std::vector<std::uint32_t> modes{0, 0, 0, 1, 0, 1, 0};
  const std::vector<std::uint32_t> strata{0, 1, 0, 0, 0, 0, 1};
  std::vector<std::uint32_t> order(7);
  std::iota(order.begin(), order.end(), 0);
  std::map<std::vector<std::uint32_t>, double> law;
  do {
    bool allowed = true;
    for (std::size_t v = 0; v < 7; ++v) {
      allowed = allowed && modes[order[v]] == modes[v] &&
                strata[order[v]] == strata[v];
    }
    if (allowed) {
      law[order] = 1.0 / 24;
    }
  } while (std::next_permutation(order.begin(), order.end()));
  REQUIRE(law.size() == 24);
  CHECK(fits(
      visits("vertices", observed_of({7, {{1, 4, 1}}}, modes, strata), 24000, 1,
             [](const auto& network) { return network.traits_from; }),
      law));
}

TEST_CASE("the hashed pairs are a set") {
  PairTable table(0, 40);
  std::set<std::uint64_t> expected;
  std::mt19937 random(1);
  int wrong = 0;
  for (int change = 0; change < 100000; ++change) {
    const std::uint64_t key = random() % 90;
    wrong += table.contains(key) == (expected.count(key) == 1) ? 0 : 1;
    table.flip_if(true, key);
    if (expected.erase(key) == 0) {
      expected.insert(key);
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("the observed graph is at a uniform place in a chain") {
  // Its steps count up, so the two ends of the list show how long each half is.
  struct Counter : NullModel {
    Counter(const Observed& observed, Monitor& /*monitor*/)
        : NullModel(observed.network) {}
    cigraph::Changes freedom(Monitor& /*monitor*/) const override { return {}; }
    void step(Random& /*random*/, Monitor& /*monitor*/) override {
      ++network_.weights[0];
    }
  };
  NullKind kind = null_kinds().at("rewire");
  kind.make = make_null<Counter>;
  std::map<std::vector<double>, double> counts;
  Monitor monitor;
  for (unsigned seed = 0; seed < 4000; ++seed) {
    std::vector<double> steps(3);
    visit_replicates(kind, observed_of({2, {{1, 2, 0}}}), 3, seed, monitor,
                     [&](const auto& network, std::size_t place) {
                       steps[place] = network.weights[0];
                     });
    ++counts[steps];
  }
  CHECK(fits(counts, {{{1, 2, 3}, 0.25},
                      {{1, 1, 2}, 0.25},
                      {{2, 1, 1}, 0.25},
                      {{3, 2, 1}, 0.25}}));
}
