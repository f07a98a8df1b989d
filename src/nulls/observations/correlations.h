#pragma once

#include <cstddef>
#include <vector>

#include "cigraph/network.h"
#include "nulls/observations/observations.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// The correlations between the columns that `sign`, `threshold` and
// `most_links` keep. A constant column has none. The whole matrix is never
// held.
std::vector<cigraph::WeightedLink> strongest_correlations(
    const Observations& observations, Monitor& monitor);

// How many `sign` and `threshold` keep. The count ends soon after it is above
// `enough`.
std::size_t count_correlations(const Observations& observations,
                               std::size_t enough, Monitor& monitor);

}  // namespace wemnet
