// Every sampler against the probability of every outcome, worked out by
// following the rules down every branch.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <utility>

#include "catch.h"
#include "fixtures.h"
#include "laws.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

std::map<std::set<int>, double> target_sets(const LinkList& links, int wanted) {
  std::map<int, double> strengths;
  for (const auto& [from, to, weight] : links) {
    strengths[from] += weight;
    strengths[to] += weight;
  }
  std::map<std::set<int>, double> sets{{{}, 1}};
  for (int i = 0; i < std::min(wanted, static_cast<int>(strengths.size()));
       ++i) {
    std::map<std::set<int>, double> larger;
    for (const auto& [chosen, probability] : sets) {
      std::map<int, double> others = strengths;
      double total = 0;
      for (const int vertex : chosen) {
        others.erase(vertex);
      }
      for (const auto& other : others) {
        total += other.second;
      }
      for (const auto& [vertex, strength] : others) {
        std::set<int> next = chosen;
        next.insert(vertex);
        larger[next] += probability * strength / total;
      }
    }
    sets = larger;
  }
  return sets;
}

Law after_growth(const Law& law, int vertex, int wanted, double w0) {
  Law next;
  for (const auto& [links, probability] : law) {
    for (const auto& [targets, chance] : target_sets(links, wanted)) {
      LinkList grown = links;
      for (const int target : targets) {
        grown.emplace_back(target, vertex, w0);
      }
      std::sort(grown.begin(), grown.end());
      next[grown] += probability * chance;
    }
  }
  return next;
}

Law after_update(const Law& law, double change) {
  Law next;
  for (const auto& [links, probability] : law) {
    double total = 0;
    for (const Link& link : links) {
      total += std::get<2>(link);
    }
    if (links.empty()) {
      next[links] += probability;
    }
    for (std::size_t drawn = 0; drawn < links.size(); ++drawn) {
      LinkList changed = links;
      if ((std::get<2>(changed[drawn]) += change) <= 0) {
        changed.erase(changed.begin() + static_cast<std::ptrdiff_t>(drawn));
      }
      next[changed] += probability * (std::get<2>(links[drawn]) / total);
    }
  }
  return next;
}

Law exact_law(const Parameters& model, const LinkList& start) {
  Law law{{start, 1}};
  Step step = model.start_time;
  for (auto vertex = model.start_vertices + 1; vertex <= model.final_vertices;
       ++vertex) {
    const double power = std::pow(static_cast<double>(++step), model.theta);
    law = after_growth(law, static_cast<int>(vertex),
                       static_cast<int>(std::floor(model.p * power + 0.5)),
                       model.w0);
    for (int i = 0; i < std::floor(std::abs(model.q) * power + 0.5); ++i) {
      law = after_update(law, model.q > 0 ? 1 : -1);
    }
  }
  return law;
}

struct Case {
  std::string name;
  SamplerPlan::Kind sampler;
  Parameters model;
  LinkList start;
};

}  // namespace

TEST_CASE("each sampler gives every outcome its exact probability") {
  using Kind = SamplerPlan::Kind;
  const LinkList hub{{1, 2, 150}, {2, 3, 1}, {3, 4, 2}, {4, 5, 1}};
  const LinkList extremes{
      {1, 2, 0.5}, {2, 3, 1e-200}, {3, 4, 3e-200}, {4, 5, 1e-200}};
  const Case tiny = GENERATE_COPY(values<Case>({
      {"Barabasi-Albert",
       Kind::kUniform,
       {2, 0, 0, 1, 3, 0, 6},
       complete_graph(3, 1)},
      {"fixed fractions",
       Kind::kUniform,
       {1, 0, 0.5, 0.3, 2, 0, 6},
       complete_graph(2, 0.3)},
      {"growing",
       Kind::kGrowingUrn,
       {1, 2, 0, 1, 2, 0, 5},
       complete_graph(2, 1)},
      {"accelerating",
       Kind::kGrowingUrn,
       {1, 1, 1, 3, 3, 0, 5},
       complete_graph(3, 3)},
      {"shrinking",
       Kind::kShrinkingUrn,
       {1, -2, 0, 2, 3, 0, 6},
       complete_graph(3, 2)},
      {"vertices drop out",
       Kind::kShrinkingUrn,
       {3, -3, 0, 1, 3, 0, 6},
       complete_graph(3, 1)},
      {"no new link at first",
       Kind::kGrowingUrn,
       {0.4, 1, 1, 1, 3, 0, 6},
       complete_graph(3, 1)},
      {"late start",
       Kind::kShrinkingUrn,
       {0.5, -1, 0.5, 2, 5, 8, 7},
       {{1, 2, 5}, {2, 3, 1}, {3, 4, 2}}},
      {"boxes split often",
       Kind::kGrowingUrn,
       {1, 4, 0, 2, 2, 0, 4},
       complete_graph(2, 2)},
      {"start lighter than w0",
       Kind::kGrowingUrn,
       {1, 2, 0, 4, 3, 0, 5},
       {{1, 2, 2}, {2, 3, 5}}},
      {"a growing hub stalls", Kind::kGrowingUrn, {3, 1, 0, 1, 5, 0, 7}, hub},
      {"a shrinking hub stalls",
       Kind::kShrinkingUrn,
       {4, -1, 0, 1, 5, 0, 7},
       hub},
      {"growing fractions",
       Kind::kGrowingFractions,
       {1, 2, 0, 0.25, 3, 0, 5},
       complete_graph(3, 0.25)},
      {"fractions run out",
       Kind::kRemnantUrn,
       {1, -3, 0, 1.5, 3, 0, 7},
       {{1, 2, 2.5}, {2, 3, 0.5}}},
      {"strengths cancel",
       Kind::kGroups,
       {3, -1, 0, 2e-200, 5, 0, 7},
       extremes},
      {"mixed fractions grow",
       Kind::kGrowingFractions,
       {1, 3, 0, 1.5, 3, 0, 5},
       {{1, 2, 0.125}, {2, 3, 9.75}}},
      {"only remnants",
       Kind::kRemnantUrn,
       {2, -2, 0, 0.125, 3, 0, 6},
       complete_graph(3, 0.125)},
      {"tiny remnants",
       Kind::kRemnantUrn,
       {1, -3, 0, 1 + 0x1p-40, 3, 0, 6},
       complete_graph(3, 2 + 0x1p-40)},
      {"many entries",
       Kind::kRemnantUrn,
       {2, -3, 0, 0.75, 4, 0, 6},
       {{1, 2, 33.75}, {2, 3, 0.75}, {3, 4, 16.75}}},
      {"a fractional hub stalls",
       Kind::kRemnantUrn,
       {3, -1, 0, 1.5, 4, 0, 6},
       {{1, 2, 150.5}, {2, 3, 0.5}, {3, 4, 1.5}}},
      {"mixed fractions fall",
       Kind::kGroups,
       {1, -3, 0, 2.5, 3, 0, 6},
       {{1, 2, 4.25}, {2, 3, 1}}},
      {"large weights fall",
       Kind::kGroups,
       {1, -3, 0, 257, 3, 0, 5},
       {{1, 2, 513}, {2, 3, 128}}},
      {"light links grow",
       Kind::kGroups,
       {1, 2, 0, 0.0625, 3, 0, 5},
       complete_graph(3, 0.0625)},
  }));
  CAPTURE(tiny.name);
  const TestGraph start(static_cast<std::size_t>(tiny.model.start_vertices),
                        tiny.start);
  const Law law = exact_law(tiny.model, tiny.start);

  const Generator automatic(tiny.model, start.start());
  CHECK(automatic.plan().kind == tiny.sampler);
  CHECK(fits(simulate(automatic), law));
  for (const SamplerChoice general :
       {SamplerChoice::kTree, SamplerChoice::kGroups}) {
    CHECK(fits(simulate({tiny.model, start.start(), general}), law));
  }
}

TEST_CASE("the comparison rejects a law that is slightly wrong") {
  const Parameters model{1, 2, 0, 4, 3, 0, 5};
  const TestGraph start(3, {{1, 2, 10}, {2, 3, 20}});
  Law near_miss;
  for (const auto& [links, probability] :
       exact_law(model, {{1, 2, 11}, {2, 3, 20}})) {
    LinkList relabelled = links;
    std::get<2>(relabelled[0]) -= 1;
    near_miss[relabelled] = probability;
  }
  const Law counts = simulate(Generator(model, start.start()), 60000);
  CHECK(fits(counts, exact_law(model, {{1, 2, 10}, {2, 3, 20}})));
  CHECK_FALSE(fits(counts, near_miss));
}

// Small urns draw one place at a time. This one draws ahead, into spare boxes.
TEST_CASE("a long run of updates is a Polya urn") {
  const double w0 = GENERATE(1.0, 3.0, 130.0, 0.25, 0.0625);
  constexpr int kUpdates = 400;
  const int vertices = GENERATE(3, 25);
  const double own = 40;
  LinkList links = complete_graph(vertices, std::min(w0, 1.0));
  std::get<2>(links[0]) = own;
  const TestGraph start(static_cast<std::size_t>(vertices), links);
  const Generator generator({1, kUpdates, 0, w0, vertices, 0, vertices + 1},
                            start.start());

  // The gain of the first link is beta-binomial.
  const double others =
      static_cast<double>(links.size() - 1) * std::min(w0, 1.0) + w0;
  const auto log_rising = [](double from, double steps) {
    return std::lgamma(from + steps) - std::lgamma(from) -
           std::lgamma(steps + 1);
  };
  std::map<double, double> law;
  for (int gain = 0; gain <= kUpdates; ++gain) {
    law[own + gain] =
        std::exp(log_rising(own, gain) + log_rising(others, kUpdates - gain) -
                 log_rising(own + others, kUpdates));
  }
  std::map<double, double> counts;
  for (unsigned seed = 0; seed < 20000 / kThinning; ++seed) {
    ++counts[std::get<2>(grow(generator, seed)[0])];
  }
  CHECK(fits(counts, law));
}

// Large urns draw ahead, past the moves of remnants and between groups.
TEST_CASE("a long run of falls has the law that the tree gives") {
  const double w0 = GENERATE(1.25, 2.75);
  const SamplerChoice choice =
      GENERATE(SamplerChoice::kAutomatic, SamplerChoice::kGroups);
  const TestGraph start(20, complete_graph(20, w0));
  const Parameters model{1, -std::floor(w0 * 150), 0, w0, 20, 0, 21};
  const auto survivors = [&](SamplerChoice sampler, unsigned runs) {
    const Generator generator(model, start.start(), sampler);
    std::array<double, 2> moments{};
    for (unsigned seed = 0; seed < runs; ++seed) {
      const auto count = static_cast<double>(grow(generator, seed).size());
      moments[0] += count / runs;
      moments[1] += count * count / runs;
    }
    return std::pair(moments[0], moments[1] - moments[0] * moments[0]);
  };
  constexpr unsigned kRuns = 8000;
  const auto [mean, variance] = survivors(choice, kRuns);
  const auto [tree_mean, tree_variance] =
      survivors(SamplerChoice::kTree, kRuns);
  CHECK(mean == Approx(tree_mean).margin(4 * std::sqrt(2 * variance / kRuns)));
  CHECK(variance == Approx(tree_variance).epsilon(0.09));
}
