#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

#include "cigraph/network.h"
#include "support/running_statistic.h"
#include "wemnet/support/random.h"

namespace wemnet {

struct Band {
  double centre;
  double tolerance;

  // An undefined value is further out than any coefficient.
  double distance_to(double value) const {
    return std::isnan(value)
               ? 4
               : std::max(std::abs(value - centre) - tolerance, 0.0);
  }
};

// Judges the moves of a null model by Metropolis's rule, for a law that is flat
// inside the band and falls like exp(-steepness * distance) outside. Watched
// only while it is inside, the chain is uniform there, and its excursions join
// the parts of the band that no move joins directly.
class Gate {
 public:
  Gate(RunningStatistic& statistic, Band band, double first_steepness)
      : steepness(first_steepness), statistic_(statistic), band_(band) {}

  void reset(const cigraph::Network& network, Monitor& monitor) {
    move_to(statistic_.reset(network, monitor));
  }

  const RunningStatistic& statistic() const { return statistic_; }

  // A trial whose move the null model itself refuses.
  void stay() { inside += distance_ == 0 && is_open() ? 1 : 0; }

  // A trial: whether to make the move with these changes.
  bool lets_pass(const cigraph::WeightedLink* changes, std::size_t count,
                 Random& random) {
    bool passes = false;
    if (is_open()) {
      const double value = statistic_.propose(changes, count);
      const double rise = steepness * (band_.distance_to(value) - distance_);
      passes = rise <= 0 || (rise < 30 && random.uniform() < std::exp(-rise));
      if (passes) {
        statistic_.accept();
        move_to(value);
      }
    }
    stay();
    return passes;
  }

  bool is_open() const { return inside < closes_at; }
  double distance() const { return distance_; }

  double steepness;
  std::size_t inside = 0;  // The trials that ended in the band.
  std::size_t closes_at = std::numeric_limits<std::size_t>::max();

 private:
  void move_to(double value) { distance_ = band_.distance_to(value); }

  RunningStatistic& statistic_;
  Band band_;
  double distance_ = 0;
};

}  // namespace wemnet
