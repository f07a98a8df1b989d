#pragma once

#include <cstddef>

#include "cigraph/network.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// A statistic that follows small changes of a network in constant time. A
// change adds weight between two vertices, or takes it away if it is negative.
// Vertices go by whose trait they have.
class RunningStatistic {
 public:
  RunningStatistic() = default;
  RunningStatistic(const RunningStatistic&) = delete;
  RunningStatistic& operator=(const RunningStatistic&) = delete;
  virtual ~RunningStatistic() = default;

  // Starts anew, which also sheds the rounding. Returns the value.
  virtual double reset(const cigraph::Network& network, Monitor& monitor) = 0;

  // The value after these changes, NaN if there is none. They are forgotten
  // unless accept() comes next.
  virtual double propose(const cigraph::WeightedLink* changes,
                         std::size_t count) = 0;
  virtual void accept() = 0;
};

}  // namespace wemnet
