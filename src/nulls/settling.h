#pragma once

#include <cstddef>
#include <vector>

#include "cigraph/network.h"
#include "support/running_statistic.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// Finds how many trials a steered walk needs inside its band, by a few looks at
// it during a stretch. It has settled if it changes nearly as much from one
// look to the next as between distant ones, for then it forgets quickly. A walk
// that still drifts gets another stretch, twice as long.
//
// The end of a stretch is not looked at, so that the verdict does not pick the
// network. Once there is a verdict, later walks are as long.
class Settling {
 public:
  // `most` bounds the trials after the first inside, be they inside or not.
  Settling(std::size_t first_stretch, double most)
      : stretch_(first_stretch), most_(most) {}

  // Call it after each round of `trials`, which must be at most a tenth of the
  // first stretch. So many have ended `inside` the band in this walk.
  void watch(std::size_t trials, std::size_t inside,
             const cigraph::Network& network, const RunningStatistic& statistic,
             Monitor& monitor);

  // A walk is given up, and another begins.
  void restart() {
    if (!has_verdict_) {
      begin_ = 0;
      seen_.clear();
    }
  }

  std::size_t length() const { return begin_ + stretch_; }
  bool has_settled() const { return has_settled_; }

 private:
  std::size_t begin_ = 0;
  std::size_t stretch_;
  double most_;
  double spent_ = 0;
  std::vector<std::vector<double>> seen_;  // In this stretch.
  bool has_verdict_ = false;
  bool has_settled_ = false;
};

}  // namespace wemnet
