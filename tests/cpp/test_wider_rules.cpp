// The wider rules against the probability of every outcome, worked out by
// following them literally down every branch.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "catch.h"
#include "fixtures.h"
#include "laws.h"
#include "wemnet/model/attachment.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

class LiteralRules {
 public:
  explicit LiteralRules(const Parameters& model)
      : model_(model), rules_(model.rules) {}

  Law law_from(const LinkList& start) {
    Law law{{start, 1}};
    for (Step step = model_.first_step(); step <= model_.last_step(); ++step) {
      const auto count = [&](double rate) {
        return std::floor(
            rate * std::pow(static_cast<double>(step), model_.theta) + 0.5);
      };
      const Step place = step - model_.first_step();
      vertices_ = static_cast<int>(model_.start_vertices + place);
      law = repeated(law, count(rules_.inner), &LiteralRules::inner_link);
      law = repeated(
          law,
          rules_.out_seq ? VECTOR(*rules_.out_seq)[place] : count(model_.p),
          &LiteralRules::link_of_new_vertex);
      law = repeated(law, count(std::abs(model_.q)), &LiteralRules::update);
    }
    return law;
  }

 private:
  using Odds = std::map<int, double>;

  template <typename Move>
  Law repeated(Law law, double times, Move move) const {
    for (int time = 0; time < times; ++time) {
      Law next;
      for (const auto& [links, probability] : law) {
        const Law outcomes = (this->*move)(links);
        for (const auto& [outcome, chance] : outcomes) {
          next[outcome] += probability * chance;
        }
        if (outcomes.empty()) {
          next[links] += probability;
        }
      }
      law = next;
    }
    return law;
  }

  static Odds scaled(Odds odds) {
    double total = 0;
    for (const auto& entry : odds) {
      total += entry.second;
    }
    for (auto& entry : odds) {
      entry.second /= total;
    }
    return odds;
  }

  double attraction(const LinkList& links, int vertex) const {
    double strength = 0;
    for (const auto& [from, to, weight] : links) {
      strength += from == vertex || to == vertex ? weight : 0;
    }
    return (rules_.fitness ? VECTOR(*rules_.fitness)[vertex - 1] : 1) *
           ((strength > 0 ? std::pow(strength, rules_.power) : 0) +
            rules_.appeal);
  }

  Odds partners(const LinkList& links, int vertex) const {
    Odds odds;
    for (int other = 1; other <= vertices_; ++other) {
      if (other != vertex && attraction(links, other) > 0) {
        odds[other] = attraction(links, other);
      }
    }
    for (const auto& [from, to, weight] : links) {
      odds.erase(from == vertex ? to : 0);
      odds.erase(to == vertex ? from : 0);
    }
    return scaled(odds);
  }

  LinkList with_link(LinkList links, int a, int b) const {
    links.emplace_back(std::min(a, b), std::max(a, b), model_.w0);
    std::sort(links.begin(), links.end());
    return links;
  }

  Law inner_link(const LinkList& links) const {
    Odds firsts;
    for (int vertex = 1; vertex <= vertices_; ++vertex) {
      if (attraction(links, vertex) > 0 && !partners(links, vertex).empty()) {
        firsts[vertex] = attraction(links, vertex);
      }
    }
    Law law;
    for (const auto& [first, first_chance] : scaled(firsts)) {
      for (const auto& [second, chance] : partners(links, first)) {
        law[with_link(links, first, second)] += first_chance * chance;
      }
    }
    return law;
  }

  Law link_of_new_vertex(const LinkList& links) const {
    Law law;
    for (const auto& [target, chance] : partners(links, vertices_ + 1)) {
      law[with_link(links, target, vertices_ + 1)] += chance;
    }
    return law;
  }

  Law update(const LinkList& links) const {
    Odds odds;
    for (std::size_t link = 0; link < links.size(); ++link) {
      odds[static_cast<int>(link)] =
          std::pow(std::get<2>(links[link]), rules_.weight_power);
    }
    Law law;
    for (const auto& [link, chance] : scaled(odds)) {
      LinkList changed = links;
      if ((std::get<2>(*(changed.begin() + link)) += model_.weight_change()) <=
          0) {
        changed.erase(changed.begin() + link);
      }
      law[changed] += chance;
    }
    return law;
  }

  Parameters model_;
  Rules rules_;
  int vertices_ = 0;
};

struct WiderCase {
  std::string name;
  Parameters model;
  LinkList start;
};

LinkList star(int leaves) {
  LinkList links;
  for (int leaf = 2; leaf <= leaves + 1; ++leaf) {
    links.emplace_back(1, leaf, leaf % 3 + 1);
  }
  return links;
}

}  // namespace

TEST_CASE("the wider rules give every outcome its exact probability") {
  const LinkList path{{1, 2, 5}, {2, 3, 1}, {3, 4, 2}};
  const LinkList fractions{{1, 2, 2.25}, {2, 3, 0.5}, {3, 4, 1.5}};
  const LinkList unequal{{1, 2, 1}, {2, 3, 0x1p-70}, {3, 4, 0x1p-69}};
  LinkList nearly_full = star(30);
  nearly_full.insert(nearly_full.end(), {{2, 32, 1}, {3, 33, 4}});
  static const std::vector<double> fitness{1, 3, 0, 0.4, 2, 7};
  static const std::vector<double> ageing{1e-300, 3e-300, 1e300, 2, 5, 1};
  static const std::vector<double> counts{0, 3};
  static const std::vector<double> none{0};
  const WiderCase tiny = GENERATE_COPY(values<WiderCase>({
      {"a lower power", {2, 1, 0, 1, 4, 0, 6, {0.5}}, path},
      {"no power", {1, -2, 0, 1, 4, 0, 7, {0, 0, 0}}, path},
      {"negative powers", {1, -1, 0, 2, 4, 0, 7, {-1.5, 0.1, -2}}, path},
      {"appeal revives", {1, -2, 0, 1, 5, 0, 7, {1, 2}}, path},
      {"nothing but appeal", {1, 1, 0, 1, 3, 0, 6, {2, 0.5}}, {}},
      {"links change level", {1, 7, 0, 1, 4, 0, 5, {1, 0, 2.5}}, path},
      {"fractions fall", {1, -3, 0, 0.75, 4, 0, 6, {1.3, 0, 0.6}}, fractions},
      {"strengths cancel", {2, -1, 0, 0x1p-70, 4, 0, 6, {0.5}}, unequal},
      {"inner links", {1, 0, 0, 3, 4, 0, 6, {1.5, 0, 1, 2}}, path},
      {"all pairs are linked", {1, 1, 1, 1, 4, 0, 6, {1, 0, 1, 4}}, path},
      {"links are made again",
       {1, -3, 0, 1, 3, 0, 5, {1, 0, 1, 1}},
       complete_graph(3, 1)},
      {"a hub lacks two links",
       {1, 0, 0, 1, 33, 0, 34, {3, 0, 1, 1, {}, view(none)}},
       nearly_full},
      {"a hub lacks none",
       {1, 0, 0, 1, 15, 0, 16, {4, 0, 1, 1, {}, view(none)}},
       star(14)},
      {"a range of fitness",
       {2, 0, 0, 1, 4, 0, 6, {1, 0, 1, 1, view(ageing)}},
       path},
      {"all at once",
       {1, -1, 0, 1.5, 4, 3, 6, {0.7, 0.3, 2, 1, view(fitness), view(counts)}},
       fractions},
  }));
  CAPTURE(tiny.name);
  const TestGraph start(static_cast<std::size_t>(tiny.model.start_vertices),
                        tiny.start);
  CHECK(fits(simulate(Generator(tiny.model, start.start())),
             LiteralRules(tiny.model).law_from(tiny.start)));
}

TEST_CASE("the comparison rejects a power that is slightly wrong") {
  const LinkList path{{1, 2, 5}, {2, 3, 1}, {3, 4, 2}};
  const TestGraph start(4, path);
  const Law counts = simulate(
      Generator({1, 1, 0, 1, 4, 0, 5, {0.8, 0, 0.8}}, start.start()), 60000);
  CHECK_FALSE(
      fits(counts,
           LiteralRules({1, 1, 0, 1, 4, 0, 5, {0.9, 0, 0.8}}).law_from(path)));
  CHECK_FALSE(
      fits(counts,
           LiteralRules({1, 1, 0, 1, 4, 0, 5, {0.8, 0, 0.85}}).law_from(path)));
}

// Only large levels have vacant places, and only there do tries outlive a move.
TEST_CASE("draws stay exact while items come, go and change their level") {
  const bool has_fitness = GENERATE(false, true);
  constexpr unsigned kItems = 200;
  const Attraction attraction{1.3, 0.5};
  AttractionSampler sampler(kItems, attraction);
  std::vector<double> fitness(kItems, 1);
  std::vector<double> sizes(kItems);
  std::vector<double> odds(kItems);
  for (unsigned item = 0; item < kItems; ++item) {
    fitness[item] += has_fitness ? item % 7 : 0;
    sampler.add(0, fitness[item]);
  }
  Random random(1);
  Random changes(2);
  std::map<unsigned, double> counts;
  std::map<unsigned, double> law;
  constexpr unsigned kDraws = 400000 / kThinning;
  for (unsigned draw = 0; draw < kDraws; ++draw) {
    const unsigned item = changes.below(kItems);
    sizes[item] = changes.below(4 + item / 10) * 0.75;
    sampler.resize(item, sizes[item]);
    if (draw % 5 == 4) {
      sampler.withdraw(item);
    } else if (!sampler.is_drawable(item)) {
      sampler.offer(item);
    }
    odds[item] =
        draw % 5 == 4 ? 0 : fitness[item] * (std::pow(sizes[item], 1.3) + 0.5);
    const double total = std::accumulate(odds.begin(), odds.end(), 0.0);
    // An item's own change must show at once, so that is an outcome of its own.
    for (unsigned other = 0; other < kItems; ++other) {
      law[other == item ? kItems : other] += odds[other] / total / kDraws;
    }
    const unsigned drawn = sampler.draw(random);
    REQUIRE(odds[drawn] > 0);
    ++counts[drawn == item ? kItems : drawn];
  }
  CHECK(fits(counts, law));
}

TEST_CASE("a hub's list of strangers follows their arrivals and strengths") {
  constexpr VertexId kHeavy = 40;
  constexpr VertexId kLight = 12;
  Monitor monitor;
  Attachment attachment({1 + kHeavy + kLight, 1 + kHeavy + kLight, true},
                        {1.5, 0}, monitor);
  attachment.add_vertex();
  for (VertexId leaf = 1; leaf <= kHeavy; ++leaf) {
    attachment.add_link({0, attachment.add_vertex()}, 1);
  }
  Random random(4);
  std::map<VertexId, double> strengths;
  std::map<VertexId, double> counts;
  std::map<VertexId, double> law;
  constexpr unsigned kDraws = 120000 / kThinning;
  for (unsigned draw = 0; draw < kDraws; ++draw) {
    if (draw % (kDraws / kLight) == 0) {
      const VertexId light = attachment.add_vertex(1e-12);
      attachment.add_link({1, light}, strengths[light] = 1);
      attachment.admit_new_vertices();
    }
    // The vertex that has just changed is outcome 0.
    const Links::Ends changed{1, kHeavy + 1 + random.below(strengths.size())};
    const double strength = 1 + random.below(changed[1] - kHeavy + 8);
    attachment.raise_weights(&changed, 1, strength);
    attachment.lower_weight(
        changed, std::exchange(strengths[changed[1]], strength), false);
    double total = 0;
    for (const auto& entry : strengths) {
      total += std::pow(entry.second, 1.5);
    }
    for (const auto& [vertex, own] : strengths) {
      law[vertex == changed[1] ? 0 : vertex] +=
          std::pow(own, 1.5) / total / kDraws;
    }
    const VertexId partner = attachment.draw_partner(0, random).value_or(1);
    ++counts[partner == changed[1] ? 0 : partner];
  }
  CHECK(fits(counts, law));
}

TEST_CASE("a hub's list of strangers follows links that come and go") {
  constexpr VertexId kLeaves = 60;
  Monitor monitor;
  Attachment attachment({kLeaves + 1, 2 * std::size_t{kLeaves}, true}, {1, 0},
                        monitor);
  attachment.add_vertex();
  for (VertexId leaf = 1; leaf <= kLeaves; ++leaf) {
    attachment.add_vertex(leaf <= 3 ? leaf * 1e-9 : 1);
    attachment.add_link({0, leaf}, 1);
  }
  for (const Links::Ends ends : {Links::Ends{1, 2}, {2, 3}, {1, 3}}) {
    attachment.add_link(ends, 1);
  }
  attachment.admit_new_vertices();
  Random random(3);
  CHECK_FALSE(attachment.draw_partner(0, random).has_value());
  std::map<VertexId, double> counts;
  for (unsigned run = 0; run < 30000 / kThinning; ++run) {
    // Vertex 1 is listed twice by now.
    for (const VertexId leaf : {1U, 2U, 3U}) {
      attachment.lower_weight({0, leaf}, 1, true);
    }
    attachment.add_link({0, 1}, 1);
    attachment.lower_weight({0, 1}, 1, true);
    ++counts[attachment.draw_partner(0, random).value_or(0)];
    for (const VertexId leaf : {1U, 2U, 3U}) {
      attachment.add_link({0, leaf}, 1);
    }
  }
  CHECK(fits(counts, {{1, 1 / 6.0}, {2, 2 / 6.0}, {3, 3 / 6.0}}));
}
