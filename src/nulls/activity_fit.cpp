#include "nulls/activity_fit.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>

namespace wemnet {
namespace {

using Values = std::vector<double>;

// The penalty on an effect, in units of what one link tells about it.
constexpr double kRidge = 0.01;
// The most noise, in units of that of least squares. Values that fall off from
// the floor more slowly than any normal tail would ask for no end of it.
constexpr double kMostNoise = 3;

double dot(const Values& x, const Values& y) {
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

Values least_squares(const Design& design, const Values& values) {
  const auto links = static_cast<double>(values.size());
  // About their centre, the unit of the weights adds no rounding error.
  const double centre =
      std::accumulate(values.begin(), values.end(), 0.0) / links;
  const Values effects = design.solve(
      Values(values.size(), 1), 0,
      design.add_by_node(Values(design.nodes),
                         [&](auto i) { return values[i] - centre; }),
      [&](int round, double steepness) {
        return round == 5000 || steepness <= 1e-22 * links;
      });
  Values means(values.size());
  design.monitor.for_each(means.size(), [&](std::size_t link) {
    means[link] = centre + design.at(link, effects);
  });
  return means;
}

// The estimate of Robson and Whitlock (1964). It puts counts' floor at a half.
double floor_of(const Values& values) {
  const double least = *std::min_element(values.begin(), values.end());
  double next = std::numeric_limits<double>::infinity();
  for (const double value : values) {
    next = value > least ? std::min(next, value) : next;
  }
  return least - (next - least);
}

struct TailMoments {
  double mean;
  double variance;
};

// Of a standard normal variable, given that it is above `cut`.
TailMoments moments_above(double cut) {
  if (cut >
      30) {  // The tail is about to underflow, and is all but exponential.
    return {cut + 1 / cut, 1 / (cut * cut)};
  }
  if (cut < -8) {
    return {0, 1};
  }
  constexpr double kRootOfTwoOverPi = 0.7978845608028654;
  const double mean = kRootOfTwoOverPi * std::exp(-cut * cut / 2) /
                      std::erfc(cut / std::sqrt(2.0));
  return {mean, 1 - mean * (mean - cut)};
}

// Lowers the means of least squares to allow for the floor. Newton's steps for
// the effects take turns with new estimates of the noise.
void allow_for_floor(const Design& design, const Values& values,
                     double first_noise, ActivityFit& fit) {
  const auto links = static_cast<double>(values.size());
  Values shifts(design.nodes);
  Values errors(values.size());
  Values variances(values.size());
  const auto compare = [&](double noise) {
    design.monitor.for_each(values.size(), [&](std::size_t link) {
      const TailMoments seen =
          moments_above((fit.floor - fit.means[link]) / noise);
      errors[link] = values[link] - fit.means[link] - noise * seen.mean;
      variances[link] = seen.variance;
    });
  };
  double noise = first_noise;
  for (int turn = 0; turn < 50; ++turn) {
    compare(noise);
    Values slope(design.nodes);
    std::transform(shifts.begin(), shifts.end(), slope.begin(),
                   [](double shift) { return -kRidge * shift; });
    const double negligible = 1e-9 * links * noise * noise;
    double at_first = 0;
    const Values step = design.solve(
        variances, kRidge,
        design.add_by_node(slope, [&](auto i) { return errors[i]; }),
        [&](int round, double steepness) {
          at_first = round == 0 ? steepness : at_first;
          return round == 100 ||
                 steepness <= std::max(1e-3 * at_first, negligible);
        });
    if (at_first <= negligible) {
      return;
    }
    std::transform(shifts.begin(), shifts.end(), step.begin(), shifts.begin(),
                   std::plus<>());
    design.monitor.for_each(values.size(), [&](std::size_t link) {
      fit.means[link] += design.at(link, step);
    });
    compare(noise);
    const double expected =
        std::accumulate(variances.begin(), variances.end(), 0.0);
    noise = std::min(std::sqrt(dot(errors, errors) / expected),
                     kMostNoise * first_noise);
  }
}

}  // namespace

ActivityFit fit_activity(const Values& values, const std::vector<Pair>& pairs,
                         std::size_t nodes, Monitor& monitor) {
  ActivityFit fit;
  if (values.empty()) {
    return fit;
  }
  const Design design{pairs, nodes, monitor};
  fit.means = least_squares(design, values);
  double squares = 0;
  monitor.for_each(values.size(), [&](std::size_t link) {
    const double residual = values[link] - fit.means[link];
    fit.has_noise = fit.has_noise || std::abs(residual) > 1e-7;
    squares += residual * residual;
  });
  if (fit.has_noise) {
    fit.floor = floor_of(values);
    const double noise =
        std::sqrt(squares / static_cast<double>(values.size()));
    allow_for_floor(design, values, noise, fit);
  }
  return fit;
}

}  // namespace wemnet
