// How noisy each flow is.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "nulls/activity_design.h"

namespace wemnet::activity {

// Uneven noise of up to so many standard errors is put down to chance.
inline constexpr double kChanceErrors = 3;
// How far the logarithm of a link's noise may be from the usual. Links that the
// fit meets exactly would ask for no end.
inline constexpr double kMostLogScale = 1.5;
// No pattern is carried further than so many standard deviations.
inline constexpr double kMostLevel = 3;
// A link and its return may have the same error, so chance counts twice.
inline constexpr double kCopies = 2;

inline Values levels_of(Values values) {
  values = standardised(std::move(values));
  for (double& value : values) {
    value = std::clamp(value, -kMostLevel, kMostLevel);
  }
  return values;
}

// How much to believe a sum of squares that is `beyond` what chance would give,
// with this standard `error`. It has no jump, which rounding could tip.
inline double belief_in(double beyond, double error) {
  const double doubt = kChanceErrors * error;
  return beyond > doubt ? 1 - (doubt / beyond) * (doubt / beyond) : 0;
}

// The logarithm of each link's noise: an effect per end, and smooth patterns in
// the mean and in how unlike the ends are. Without the latter, a link with one
// noisy end would seem too quiet. Both parts are shrunk, mostly to 0 if the
// noise is even.
class NoiseModel {
 public:
  // These stay, or a mean that sinks would raise its noise and sink further.
  NoiseModel(const Design& design, const Values& means, const Values& effects)
      : design_(design),
        links_(static_cast<double>(means.size())),
        degrees_(design.add_by_node(Values(design.nodes),
                                    [](auto /*link*/) { return 1.0; })),
        own_(design.nodes),
        scales_(means.size(), 1) {
    const Values levels = levels_of(means);
    const Values gaps = gaps_in(effects);
    add_pattern([&](auto i) { return levels[i]; });
    add_pattern([&](auto i) { return levels[i] * levels[i]; });
    add_pattern([&](auto i) { return std::abs(levels[i]); });
    add_pattern([&](auto i) { return gaps[i]; });
    add_pattern([&](auto i) { return gaps[i] * gaps[i]; });
    slopes_.resize(patterns_.size() + 1);  // improve() adds the last.
  }

  const Values& scales() const { return scales_; }
  double trend() const { return slopes_[0]; }

  // A step of Fisher's scoring, from the sizes of the errors.
  void improve(const Values& sizes) {
    const Values gaps = gaps_in(own_);
    add_pattern([&](auto i) { return gaps[i]; });
    move_slopes(excess_of(sizes));
    rescale();
    move_own(excess_of(sizes));
    rescale();
    patterns_.pop_back();
  }

 private:
  Values gaps_in(const Values& effects) const {
    Values gaps(scales_.size());
    design_.monitor.for_each(gaps.size(), [&](std::size_t link) {
      const Pair ends = design_.pairs[link];
      gaps[link] = std::abs(effects[ends.from] - effects[ends.to]);
    });
    return levels_of(std::move(gaps));
  }

  // Less what the earlier patterns hold of it, so that each is fitted alone.
  template <typename Term>
  void add_pattern(Term term) {
    Values pattern(scales_.size());
    design_.monitor.for_each(pattern.size(),
                             [&](std::size_t i) { pattern[i] = term(i); });
    for (const Values& earlier : patterns_) {
      const double shared = dot(pattern, earlier) / links_;
      design_.monitor.for_each(pattern.size(), [&](std::size_t i) {
        pattern[i] -= shared * earlier[i];
      });
    }
    patterns_.push_back(standardised(std::move(pattern)));
  }

  // By what share each size is larger than the scales so far would have it.
  Values excess_of(Values sizes) const {
    std::transform(sizes.begin(), sizes.end(), scales_.begin(), sizes.begin(),
                   std::divides<>());
    const double average = total_of(sizes) / links_;
    for (double& size : sizes) {
      size = size / average - 1;
    }
    return sizes;
  }

  // They are judged together: dropping the weak ones gives false alarms.
  void move_slopes(const Values& excess) {
    for (std::size_t k = 0; k < slopes_.size(); ++k) {
      slopes_[k] += dot(excess, patterns_[k]) / links_;
    }
    const auto count = static_cast<double>(slopes_.size());
    const double variance = kCopies * dot(excess, excess) / (links_ * links_);
    const double belief = belief_in(dot(slopes_, slopes_) - count * variance,
                                    std::sqrt(2 * count) * variance);
    for (double& slope : slopes_) {
      slope *= belief;
    }
  }

  // As random effects, whose `spread` is estimated by moments.
  void move_own(const Values& excess) {
    Values sums = design_.add_by_node(Values(design_.nodes),
                                      [&](auto i) { return excess[i]; });
    design_.monitor.for_each(sums.size(), [&](std::size_t node) {
      sums[node] += degrees_[node] * own_[node];
    });
    const double variance = kCopies * dot(excess, excess) / links_;
    const double squares = dot(degrees_, degrees_);
    const double beyond = dot(sums, sums) - 2 * links_ * variance;
    const double spread =
        belief_in(beyond, std::sqrt(2 * squares) * variance) * beyond / squares;
    design_.monitor.for_each(sums.size(), [&](std::size_t node) {
      own_[node] = spread > 0 && degrees_[node] > 0
                       ? sums[node] / (degrees_[node] + variance / spread)
                       : 0;
    });
  }

  void rescale() {
    design_.monitor.for_each(scales_.size(), [&](std::size_t link) {
      double sum = design_.at(link, own_);
      for (std::size_t k = 0; k < slopes_.size(); ++k) {
        sum += slopes_[k] * patterns_[k][link];
      }
      scales_[link] = std::exp(std::clamp(sum, -kMostLogScale, kMostLogScale));
    });
  }

  const Design& design_;
  double links_;
  Values degrees_;
  Values own_;  // Per node.
  Values scales_;
  std::vector<Values> patterns_;
  Values slopes_;  // Per pattern.
};

}  // namespace wemnet::activity
