#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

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

  // A hint that a change at these ends will soon be proposed.
  virtual void expect(std::uint32_t from, std::uint32_t to) const = 0;

  // The value after these changes, NaN if there is none. They are forgotten
  // unless accept() comes next.
  virtual double propose(const cigraph::WeightedLink* changes,
                         std::size_t count) = 0;
  virtual void accept() = 0;

  // By vertex, the weighted mean of its neighbours' values, on any scale. It
  // shows a change in a network that the statistic itself does not.
  virtual std::vector<double> neighbour_means(const cigraph::Network& network,
                                              Monitor& monitor) const = 0;
};

}  // namespace wemnet
