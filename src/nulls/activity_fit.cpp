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

// Logarithms that are closer than this differ only by rounding.
constexpr double kLogRounding = 1e-7;
// The penalty on an effect, in units of what one link tells about it.
constexpr double kRidge = 0.01;
// The most noise, in units of that of least squares. Values that fall off from
// the floor more slowly than any normal tail would ask for no end of it.
constexpr double kMostNoise = 3;
// A trend in the noise of up to so many standard errors is put down to chance.
constexpr double kChanceErrors = 3;
// The steepest trend. Links that the fit meets exactly would ask for no end.
constexpr double kMostTrend = 0.75;
// No trend is carried further than so many standard deviations of the means.
constexpr double kMostLevel = 2;
// How far the logarithm of the noise may change across a band.
constexpr double kNoiseStep = 0.05;
// The narrowest band, in standard errors of the average of the means. It gives
// n links at most about sqrt(n) / 2 bands, so that few are alone in theirs.
constexpr double kLeastWidth = 12;

double total_of(const Values& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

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
  const double centre = total_of(values) / links;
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

// In standard deviations from their average. All 0 if the values are the same.
Values standardised(Values values) {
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

// Changes the means of least squares to allow for the floor and for uneven
// noise. Newton's steps for the effects take turns with estimates of the noise.
class TruncatedFit {
 public:
  TruncatedFit(const Design& design, const Values& values, double first_noise,
               ActivityFit& fit)
      : design_(design),
        values_(values),
        fit_(fit),
        links_(static_cast<double>(values.size())),
        most_noise_(kMostNoise * first_noise),
        noise_(first_noise),
        shifts_(design.nodes),
        scales_(values.size(), 1),
        errors_(values.size()),
        variances_(values.size()) {
    compare();
  }

  void fit_even_noise() {
    for (int turn = 0; turn < 50 && move_effects(1e-9); ++turn) {
      compare();
      estimate_noise();
      compare();
    }
  }

  // Goes on from even noise, and gives the trend: how far the logarithm of the
  // noise rises per standard deviation of the means. A fit that ignored it
  // would misjudge what the floor hides, and that gives false alarms.
  double fit_uneven_noise() {
    // These stay, or a mean that sinks would raise its noise and sink further.
    Values levels = standardised(fit_.means);
    for (double& level : levels) {
      level = std::clamp(level, -kMostLevel, kMostLevel);
    }
    const Values contrast = standardised(levels);
    Values sizes = error_sizes();
    const double z_score =
        dot(standardised(sizes), contrast) / std::sqrt(links_);
    if (std::abs(z_score) <= kChanceErrors) {
      return 0;
    }
    double trend = 0;
    for (int turn = 0; turn < 5; ++turn) {
      const double before = trend;
      trend = std::clamp(trend + dot(sizes, contrast) / total_of(sizes),
                         -kMostTrend, kMostTrend);
      design_.monitor.for_each(levels.size(), [&](std::size_t link) {
        scales_[link] = std::exp(trend * levels[link]);
      });
      compare();
      // The bands take up what is left, so a rough fit will do.
      if (!move_effects(1e-3) && std::abs(trend - before) < 0.01) {
        break;
      }
      compare();
      estimate_noise();
      sizes = error_sizes();
    }
    return trend;
  }

 private:
  void compare() {
    design_.monitor.for_each(values_.size(), [&](std::size_t link) {
      const double mean = fit_.means[link];
      const double scale = scales_[link];
      const TailMoments seen =
          moments_above((fit_.floor - mean) / (noise_ * scale));
      errors_[link] = (values_[link] - mean) / scale - noise_ * seen.mean;
      variances_[link] = seen.variance;
    });
  }

  void estimate_noise() {
    noise_ = std::min(std::sqrt(dot(errors_, errors_) / total_of(variances_)),
                      most_noise_);
  }

  // The floor narrows the errors near it, which is no change in the noise.
  Values error_sizes() const {
    Values sizes(values_.size());
    design_.monitor.for_each(sizes.size(), [&](std::size_t link) {
      sizes[link] = std::abs(errors_[link]) / std::sqrt(variances_[link]);
    });
    return sizes;
  }

  // One of Newton's steps. False if it would gain less than `tolerance` a link.
  bool move_effects(double tolerance) {
    Values slope(design_.nodes);
    std::transform(shifts_.begin(), shifts_.end(), slope.begin(),
                   [](double shift) { return -kRidge * shift; });
    Values weights(values_.size());
    design_.monitor.for_each(weights.size(), [&](std::size_t link) {
      weights[link] = variances_[link] / (scales_[link] * scales_[link]);
    });
    const double negligible = tolerance * links_ * noise_ * noise_;
    double at_first = 0;
    const Values step = design_.solve(
        weights, kRidge,
        design_.add_by_node(slope,
                            [&](auto i) { return errors_[i] / scales_[i]; }),
        [&](int round, double steepness) {
          at_first = round == 0 ? steepness : at_first;
          return round == 100 ||
                 steepness <= std::max(1e-3 * at_first, negligible);
        });
    if (at_first <= negligible) {
      return false;
    }
    std::transform(shifts_.begin(), shifts_.end(), step.begin(),
                   shifts_.begin(), std::plus<>());
    design_.monitor.for_each(values_.size(), [&](std::size_t link) {
      fit_.means[link] += design_.at(link, step);
    });
    return true;
  }

  const Design& design_;
  const Values& values_;
  ActivityFit& fit_;
  double links_;
  double most_noise_;
  double noise_;
  Values shifts_;     // Of the effects, from those of least squares.
  Values scales_;     // Of each link's noise, in units of `noise_`.
  Values errors_;     // From the mean above the floor, over the link's scale.
  Values variances_;  // The share of the variance that the floor leaves.
};

// Cuts the means into bands of one width, from the top. Nothing is sorted, so
// means that differ only by rounding cannot change places.
std::vector<std::uint32_t> noise_bands(const Values& means, double trend,
                                       Monitor& monitor) {
  const Values levels = standardised(means);
  const double top = *std::max_element(levels.begin(), levels.end());
  const double bands_per_level =
      std::min(std::abs(trend) / kNoiseStep,
               std::sqrt(static_cast<double>(means.size())) / kLeastWidth);
  std::vector<std::uint32_t> bands(means.size());
  monitor.for_each(means.size(), [&](std::size_t link) {
    bands[link] =
        static_cast<std::uint32_t>((top - levels[link]) * bands_per_level);
  });
  return bands;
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
    fit.has_noise = fit.has_noise || std::abs(residual) > kLogRounding;
    squares += residual * residual;
  });
  if (fit.has_noise) {
    fit.floor = floor_of(values);
    const double first_noise =
        std::sqrt(squares / static_cast<double>(values.size()));
    TruncatedFit truncated(design, values, first_noise, fit);
    truncated.fit_even_noise();
    const double trend = truncated.fit_uneven_noise();
    fit.bands = noise_bands(fit.means, trend, monitor);
  }
  return fit;
}

}  // namespace wemnet
