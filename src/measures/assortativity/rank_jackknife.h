#pragma once

#include "measures/assortativity/jackknife.h"

namespace wemnet {

// The coefficient of the weighted mid-ranks with its jackknife error, where the
// values are ranked anew without each link. The arguments are Assortativity's.
// O(vertices log vertices + links log links).
Estimate rank_jackknife(const cigraph::EdgeList& links,
                        const LinkWeights& weights, const EndValues& values,
                        const EndVectors& degrees, Monitor& monitor);

}  // namespace wemnet
