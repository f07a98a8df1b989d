// What the generator refuses, with std::invalid_argument.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "wemnet/cigraph/views.h"
#include "wemnet/model/attraction.h"
#include "wemnet/model/parameters.h"
#include "wemnet/model/start_graph.h"
#include "wemnet/model/workload.h"
#include "wemnet/support/require.h"

namespace wemnet::detail {

inline bool is_amount(double number) {
  return number >= 0 && std::isfinite(number);
}

inline bool holds_amounts(const igraph_vector_t& numbers, std::int64_t count) {
  return static_cast<std::int64_t>(cigraph::size_of(numbers)) == count &&
         std::all_of(VECTOR(numbers), VECTOR(numbers) + count, is_amount);
}

inline void check(const Rules& rules, std::int64_t vertices,
                  std::int64_t steps) {
  require(std::isfinite(rules.power), "power must be finite");
  require(std::isfinite(rules.weight_power), "weight_power must be finite");
  require(rules.appeal == 0 ||
              (rules.appeal > 0 && is_power_in_range(rules.appeal, 1)),
          "appeal must be 0, or from 1e-300 to 1e300");
  require(is_amount(rules.inner), "inner must be finite and not negative");
  require(!rules.fitness || holds_amounts(*rules.fitness, vertices),
          "fitness needs a finite number, not negative, for each vertex");
  require(!rules.out_seq || holds_amounts(*rules.out_seq, steps),
          "out_seq needs a count, not negative, for each new vertex");
}

inline void check(const Parameters& parameters) {
  require(parameters.p > 0 && std::isfinite(parameters.p),
          "p must be positive and finite");
  require(std::isfinite(parameters.q), "q must be finite");
  require(parameters.theta >= 0 && parameters.theta <= 1,
          "theta must be from 0 to 1");
  require(parameters.w0 > 0 && std::isfinite(parameters.w0),
          "w0 must be positive and finite");
  require(parameters.start_time >= 0, "the start time must not be negative");
  require(parameters.final_vertices >= parameters.start_vertices,
          "n must be at least the size of the start graph");
  require(static_cast<double>(parameters.final_vertices) <= kMaxLinks,
          "too many vertices");
  check(parameters.rules, parameters.final_vertices,
        parameters.final_vertices - parameters.start_vertices);
}

inline double checked_total_weight(const StartGraph& start,
                                   std::int64_t vertices) {
  require(static_cast<std::int64_t>(start.links.vertex_count()) == vertices,
          "the start graph has another number of vertices");
  require(cigraph::size_of(start.weights) == start.links.size(),
          "the start graph needs one weight per link");
  double total = 0;
  for (std::size_t link = 0; link < start.links.size(); ++link) {
    require(VECTOR(start.weights)[link] > 0, "start weights must be positive");
    total += VECTOR(start.weights)[link];
  }
  return total;
}

// The lightest and the heaviest that a link can become, and the strongest that
// a vertex can.
struct Extremes {
  double lightest;
  double heaviest;
  double strongest;
};

inline Extremes extremes_of(const Parameters& parameters,
                            const igraph_vector_t& start_weights,
                            const Workload& workload) {
  const bool falls = parameters.q < 0;
  const auto least_of = [=](double weight) {
    const double fraction = weight - std::floor(weight);
    return !falls ? weight : fraction > 0 ? fraction : 1;
  };
  Extremes extremes{least_of(parameters.w0), parameters.w0,
                    std::max(workload.links, 1.0) * parameters.w0};
  for (std::size_t link = 0; link < cigraph::size_of(start_weights); ++link) {
    const double weight = VECTOR(start_weights)[link];
    extremes.lightest = std::min(extremes.lightest, least_of(weight));
    extremes.heaviest = std::max(extremes.heaviest, weight);
    extremes.strongest += weight;
  }
  extremes.heaviest += falls ? 0 : workload.updates;
  extremes.strongest += falls ? 0 : workload.updates;
  return extremes;
}

inline void check_powers(const Rules& rules, const Extremes& extremes) {
  const auto fits = [&](double power, double largest) {
    return is_power_in_range(extremes.lightest, power) &&
           is_power_in_range(largest, power);
  };
  require(rules.are_the_papers() || fits(rules.power, extremes.strongest),
          "power would overflow");
  require(
      rules.weight_power == 1 || fits(rules.weight_power, extremes.heaviest),
      "weight_power would overflow");
}

}  // namespace wemnet::detail
