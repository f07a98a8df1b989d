#include "nulls/activity_fit.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>

#include "nulls/activity_design.h"
#include "nulls/activity_noise.h"

namespace wemnet::activity {
namespace {

// The penalty on an effect, in units of what one link tells about it.
constexpr double kRidge = 0.01;
// The most noise, in units of that of least squares. Values that fall off from
// the floor more slowly than any normal tail would ask for no end of it.
constexpr double kMostNoise = 3;
// The classes of strength, and their width in standard deviations.
constexpr std::size_t kClasses = 7;
constexpr double kClassWidth = 0.4;
// How far the logarithm of the noise may change across a band.
constexpr double kNoiseStep = 0.05;
// The narrowest band, in standard errors of the average of the means. It gives
// n links at most about sqrt(n) / 2 bands, so that few are alone in theirs.
constexpr double kLeastWidth = 12;

// About their `centre`, the unit of the weights adds no rounding error.
Values least_squares(const Design& design, const Values& values,
                     double centre) {
  const auto links = static_cast<double>(values.size());
  return design.solve(
      Values(values.size(), 1), 0,
      design.add_by_node(Values(design.nodes),
                         [&](auto i) { return values[i] - centre; }),
      [&](int round, double steepness) {
        return round == 5000 || steepness <= 1e-22 * links;
      });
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

// Per link, the classes of its two ends' fitted strengths as one number.
std::vector<std::size_t> cells_of(const Design& design, const Values& means) {
  const double top = *std::max_element(means.begin(), means.end());
  Values logs = design.add_by_node(
      Values(design.nodes, std::numeric_limits<double>::min()),
      [&](auto i) { return std::exp(means[i] - top); });
  for (double& strength : logs) {
    strength = std::log(strength);
  }
  Values ends(2 * design.pairs.size());
  design.monitor.for_each(design.pairs.size(), [&](std::size_t link) {
    ends[2 * link] = logs[design.pairs[link].from];
    ends[2 * link + 1] = logs[design.pairs[link].to];
  });
  ends = standardised(std::move(ends));
  const auto class_of = [&](std::size_t end) {
    return static_cast<std::size_t>(std::clamp(
        ends[end] / kClassWidth + kClasses / 2.0, 0.0, kClasses - 1.0));
  };
  std::vector<std::size_t> cells(design.pairs.size());
  design.monitor.for_each(cells.size(), [&](std::size_t link) {
    const std::size_t from = class_of(2 * link);
    const std::size_t to = class_of(2 * link + 1);
    cells[link] = std::min(from, to) * kClasses + std::max(from, to);
  });
  return cells;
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
  double fit_uneven_noise(Values effects) {
    std::transform(effects.begin(), effects.end(), shifts_.begin(),
                   effects.begin(), std::plus<>());
    NoiseModel model(design_, fit_.means, effects);
    const std::vector<std::size_t> cells = cells_of(design_, fit_.means);
    for (int turn = 0; turn < 5; ++turn) {
      model.improve(error_sizes(cells));
      if (model.scales() == fit_.scales) {
        break;
      }
      fit_.scales = model.scales();
      compare();
      estimate_noise();
      compare();
      // Without a trend, a new fit would only take up more of the signal.
      if (model.trend() != 0 && move_effects(1e-3)) {
        compare();
      }
    }
    return model.trend();
  }

 private:
  void compare() {
    design_.monitor.for_each(values_.size(), [&](std::size_t link) {
      const double mean = fit_.means[link];
      const double scale = fit_.scales[link];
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

  // The floor narrows the errors near it, which is no change in the noise. Nor
  // is what an error shares with the others in its cell: that is the signal.
  Values error_sizes(const std::vector<std::size_t>& cells) const {
    Values sums(kClasses * kClasses);
    Values counts(sums.size());
    Values sizes(values_.size());
    design_.monitor.for_each(sizes.size(), [&](std::size_t link) {
      sizes[link] = errors_[link] / std::sqrt(variances_[link]);
      sums[cells[link]] += sizes[link];
      counts[cells[link]] += 1;
    });
    design_.monitor.for_each(sizes.size(), [&](std::size_t link) {
      const double count = counts[cells[link]];
      const double shared = (sums[cells[link]] - sizes[link]) / count;
      sizes[link] = fit_.scales[link] * std::abs(sizes[link] - shared) /
                    std::sqrt(1 + (count - 1) / (count * count));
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
      weights[link] =
          variances_[link] / (fit_.scales[link] * fit_.scales[link]);
    });
    const double negligible = tolerance * links_ * noise_ * noise_;
    double at_first = 0;
    const Values step = design_.solve(
        weights, kRidge,
        design_.add_by_node(
            slope, [&](auto i) { return errors_[i] / fit_.scales[i]; }),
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
  const double centre = total_of(values) / static_cast<double>(values.size());
  const Values effects = least_squares(design, values, centre);
  fit.means.resize(values.size());
  double squares = 0;
  monitor.for_each(values.size(), [&](std::size_t link) {
    fit.means[link] = centre + design.at(link, effects);
    const double residual = values[link] - fit.means[link];
    fit.has_noise = fit.has_noise || std::abs(residual) > kLogRounding;
    squares += residual * residual;
  });
  if (fit.has_noise) {
    fit.floor = floor_of(values);
    fit.scales.assign(values.size(), 1);
    const double first_noise =
        std::sqrt(squares / static_cast<double>(values.size()));
    TruncatedFit truncated(design, values, first_noise, fit);
    truncated.fit_even_noise();
    const double trend = truncated.fit_uneven_noise(effects);
    fit.bands = noise_bands(fit.means, trend, monitor);
  }
  return fit;
}

}  // namespace wemnet::activity
