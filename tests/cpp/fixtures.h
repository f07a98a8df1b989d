#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <random>
#include <tuple>
#include <vector>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/cigraph/views.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/model/generator.h"

namespace wemnet::testing {

// Two vertices, counted from 1, and a weight.
using Link = std::tuple<int, int, double>;
using LinkList = std::vector<Link>;

inline igraph_vector_t view(const std::vector<double>& numbers) {
  return cigraph::vector_view(numbers.data(), numbers.size());
}

struct TestGraph {
  TestGraph(std::size_t vertex_count, const LinkList& list,
            bool is_directed = false)
      : vertices(vertex_count), directed(is_directed) {
    for (const auto& [from, to, weight] : list) {
      ends.push_back(from);
      ends.push_back(to);
      weights.push_back(weight);
    }
  }

  cigraph::EdgeList links() const {
    return cigraph::EdgeList::by_column(
        cigraph::matrix_view(ends.data(), 2, weights.size()), vertices,
        directed);
  }
  LinkWeights link_weights() const { return LinkWeights(view(weights)); }
  StartGraph start() const { return {links(), view(weights)}; }

  std::size_t vertices;
  bool directed;
  std::vector<double> ends;
  std::vector<double> weights;
};

inline LinkList complete_graph(int vertices, double weight) {
  LinkList links;
  for (int newer = 2; newer <= vertices; ++newer) {
    for (int older = 1; older < newer; ++older) {
      links.emplace_back(older, newer, weight);
    }
  }
  return links;
}

// Small enough to check on paper.
inline TestGraph graph_t() {
  return {4, {{1, 2, 1}, {1, 3, 2}, {2, 3, 3}, {3, 4, 4}}};
}

// With loops, parallel links and some weights of 0.
inline LinkList random_links(int vertices, int links, std::mt19937& random) {
  LinkList list;
  const auto below = [&](int bound) {
    return static_cast<int>(random() % static_cast<unsigned>(bound));
  };
  for (int link = 0; link < links; ++link) {
    const int from = 1 + below(vertices);
    const int to = 1 + below(vertices);
    list.emplace_back(from, to, below(20) / 3.0);
  }
  return list;
}

inline LinkList grow(const Generator& generator, std::uint64_t seed) {
  Monitor monitor;
  const GrownNetwork network = generator.generate(seed, monitor);
  const std::size_t count = network.surviving_links();
  std::vector<double> ends(2 * count);
  std::vector<double> weights(count);
  igraph_matrix_t ends_view = cigraph::matrix_view(ends.data(), 2, count);
  igraph_vector_t weights_view = view(weights);
  network.write(ends_view, weights_view, monitor);
  LinkList links;
  for (std::size_t link = 0; link < count; ++link) {
    links.emplace_back(static_cast<int>(ends[2 * link]),
                       static_cast<int>(ends[2 * link + 1]), weights[link]);
  }
  return links;
}

// Pearson's chi-squared test at about the 1e-5 level, with rare outcomes
// pooled. An outcome that the law excludes fails it outright.
template <typename Outcome>
bool fits(const std::map<Outcome, double>& counts,
          const std::map<Outcome, double>& law) {
  double draws = 0;
  for (const auto& [outcome, count] : counts) {
    if (law.count(outcome) == 0) {
      return false;
    }
    draws += count;
  }
  double statistic = 0;
  double cells = 0;
  double rare_seen = 0;
  double rare_expected = 0;
  for (const auto& [outcome, probability] : law) {
    const double seen = counts.count(outcome) == 0 ? 0 : counts.at(outcome);
    const double expected = probability * draws;
    if (expected < 10) {
      rare_seen += seen;
      rare_expected += expected;
    } else {
      statistic += (seen - expected) * (seen - expected) / expected;
      ++cells;
    }
  }
  statistic += std::pow(rare_seen - rare_expected, 2) / (rare_expected + 2);
  // The quantile by Wilson and Hilferty's approximation.
  const double variance = 2 / (9 * cells);
  return statistic <
         cells * std::pow(1 - variance + 4.3 * std::sqrt(variance), 3);
}

}  // namespace wemnet::testing
