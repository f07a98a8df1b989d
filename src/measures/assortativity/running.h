#pragma once

#include <memory>

#include "cigraph/network.h"
#include "measures/assortativity/scored_links.h"
#include "support/running_statistic.h"

namespace wemnet {

// r^w of degrees or of given values, which no change may alter; or with
// `nominal`, of the given types. `start` gives the degrees and the scale.
std::unique_ptr<RunningStatistic> running_assortativity(
    const cigraph::Network& start, const Score& score, bool nominal,
    Monitor& monitor);

}  // namespace wemnet
