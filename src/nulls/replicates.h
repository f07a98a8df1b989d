// The loops that join a null model to a statistic.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "cigraph/network.h"
#include "nulls/null_model.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// Takes a null network, and its place among them all.
using Visitor = std::function<void(const cigraph::Network&, std::size_t)>;

void advance(NullModel& model, std::size_t steps, Random& random,
             Monitor& monitor);

// The steps after which `model` has forgotten where it was. A chain is run for
// that long, doubling from `steps` until its mean distance from the start grows
// by under 1%.
std::size_t steps_to_forget(const NullKind& kind, NullModel& model,
                            std::size_t steps, Random& random,
                            Monitor& monitor);

// Visits `count` networks among which, if the null holds, the observed one is
// in no way special. A chain is run both ways from a random place, so that this
// is so however slowly it mixes (Besag and Clifford's serial method). Places
// are in the order of the chain.
void visit_replicates(const NullKind& kind, const Observed& observed,
                      std::size_t count, std::uint64_t seed, Monitor& monitor,
                      const Visitor& visit);

// Visits `count` networks that are each far from the observed one, and from one
// another. False if a trial run of the chain never stopped drifting.
bool visit_samples(const NullKind& kind, const Observed& observed,
                   std::size_t count, std::uint64_t seed, Monitor& monitor,
                   const Visitor& visit);

}  // namespace wemnet
