// The linear algebra that the fits of activity and of its noise share.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "support/bundles.h"
#include "wemnet/support/monitor.h"

namespace wemnet::activity {

using Values = std::vector<double>;

// Logarithms that are closer than this differ only by rounding.
inline constexpr double kLogRounding = 1e-7;
inline double total_of(const Values& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

inline double dot(const Values& x, const Values& y) {
  return std::inner_product(x.begin(), x.end(), y.begin(), 0.0);
}

// The linear model in which a link has the sum of an effect per end.
struct Design {
  const std::vector<Pair>& pairs;
  std::size_t nodes;
  Monitor& monitor;

  double at(std::size_t link, const Values& effects) const {
    return effects[pairs[link].from] + effects[pairs[link].to];
  }

  // Adds term(link) to the sums at both ends of each link.
  template <typename Term>
  Values add_by_node(Values sums, Term term) const {
    monitor.for_each(pairs.size(), [&](std::size_t link) {
      const double value = term(link);
      sums[pairs[link].from] += value;
      sums[pairs[link].to] += value;
    });
    return sums;
  }

  // Solves (X' diag(weights) X + ridge) effects = slope by conjugate gradients,
  // scaled by the diagonal, until `is_done(round, steepness)`.
  template <typename IsDone>
  Values solve(const Values& weights, double ridge, Values slope,
               IsDone is_done) const {
    const Values diagonal = add_by_node(Values(nodes, std::max(ridge, 1e-9)),
                                        [&](auto i) { return weights[i]; });
    Values effects(nodes);
    Values direction(nodes);
    double before = 1;
    for (int round = 0;; ++round) {
      double steepness = 0;
      monitor.for_each(nodes, [&](std::size_t node) {
        steepness += slope[node] * slope[node] / diagonal[node];
      });
      if (is_done(round, steepness)) {
        return effects;
      }
      Values bend(nodes);
      for (std::size_t node = 0; node < nodes; ++node) {
        direction[node] =
            slope[node] / diagonal[node] + steepness / before * direction[node];
        bend[node] = ridge * direction[node];
      }
      before = steepness;
      bend = add_by_node(std::move(bend),
                         [&](auto i) { return weights[i] * at(i, direction); });
      const double length = steepness / dot(direction, bend);
      for (std::size_t node = 0; node < nodes; ++node) {
        effects[node] += length * direction[node];
        slope[node] -= length * bend[node];
      }
    }
  }
};

// In standard deviations from their average. All 0 if the values are the same.
inline Values standardised(Values values) {
  const auto count = static_cast<double>(values.size());
  const double centre = total_of(values) / count;
  for (double& value : values) {
    value -= centre;
  }
  const double spread = std::sqrt(dot(values, values) / count);
  for (double& value : values) {
    value = spread > kLogRounding ? value / spread : 0;
  }
  return values;
}

}  // namespace wemnet::activity
