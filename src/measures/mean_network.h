// The mean of several null networks, and what it leaves of another network.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "cigraph/network.h"
#include "wemnet/measures/end_vectors.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// Two vertices, and the weight each way between them. Without direction, all of
// it is `down`.
struct Dyad {
  std::uint32_t high;
  std::uint32_t low;
  double down;  // From `high` to `low`.
  double up;
};

// Both functions take O(vertices + links + pairs).
class MeanNetwork {
 public:
  MeanNetwork(std::size_t vertices, bool directed)
      : strengths_(vertices, directed) {}

  void add(const cigraph::Network& network, Monitor& monitor);
  std::size_t count() const { return count_; }
  std::size_t pairs() const { return totals_.size(); }

  // For each pair, its weight in `network` less its mean. The mean is first
  // scaled at both ends to the `strengths` of `network`, for a vertex with more
  // weight than the null gives it is not assorted for that reason.
  void take_from(const cigraph::Network& network, const EndVectors& strengths,
                 std::vector<Dyad>& residuals, Monitor& monitor) const;

 private:
  // All are sums over the networks.
  std::vector<Dyad> totals_;  // In order of `high`.
  EndVectors strengths_;
  double weight_ = 0;
  std::size_t links_ = 0;
  std::size_t count_ = 0;
};

}  // namespace wemnet
