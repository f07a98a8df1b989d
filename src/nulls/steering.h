#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "nulls/gate.h"
#include "nulls/null_model.h"

namespace wemnet {

// Takes a network and its place. `is_forgetful` is false if the search from a
// random network got less far than the observed one, and began there instead.
// `has_settled` is false if the walk inside the band was cut short.
using SteeredVisitor = std::function<void(const cigraph::Network&, std::size_t,
                                          bool is_forgetful, bool has_settled)>;

// Visits `count` networks, uniform over those that the null model allows and
// whose statistic is in the band, as far as the walk there has settled; or,
// where the search does not find the band, as near to it as it gets. With
// `is_extreme` the band is not expected to be reached. Each begins with a draw
// from the null model itself. The search takes at most 500 trials per link, or
// per vertex if traits move. The walk takes at least 10 and at most 500, or ten
// million in all if that is more, and `effort` multiplies those.
void visit_steered(const NullKind& kind, const Observed& observed,
                   RunningStatistic& statistic, Band band, bool is_extreme,
                   double effort, std::size_t count, std::uint64_t seed,
                   Monitor& monitor, const SteeredVisitor& visit);

}  // namespace wemnet
