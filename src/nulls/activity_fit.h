#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/bundles.h"
#include "wemnet/support/monitor.h"

namespace wemnet::activity {

struct ActivityFit {
  std::vector<double> means;   // Per link, before the floor cuts the noise.
  std::vector<double> scales;  // Per link, of its noise; about 1.
  std::vector<std::uint32_t> bands;  // Per link; fewer than the links.
  double floor = 0;
  bool has_noise = false;  // Without any, only `means` is set.
};

// Fits values[i] = a[from] + a[to] + normal noise, where a value is seen only
// above a floor. That is as far below the least value as the next is above it.
//
// The effects maximise the truncated likelihood, less a weak penalty on leaving
// those of least squares, which keeps them finite. The variance of the noise
// matches that of the data. Far above the floor, this is least squares.
//
// If the noise is uneven beyond chance, each link has a scale, by its mean and
// by its two ends, and noisy links count for less. The links of a band have
// like means. Without a trend of the noise with the mean, all are in band 0.
// O(nodes + links) a round, for a bounded number of rounds.
ActivityFit fit_activity(const std::vector<double>& values,
                         const std::vector<Pair>& pairs, std::size_t nodes,
                         Monitor& monitor);

}  // namespace wemnet::activity
