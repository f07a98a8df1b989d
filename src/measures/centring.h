#pragma once

#include "measures/end_vectors.h"

namespace wemnet {

// The values, scaled to about 1 and moved so that their mean is about 0 when
// each vertex counts by its `mass`. No correlation changes, but its sums cannot
// cancel or overflow. Equal values, and vertices without mass, become exactly
// 0.
EndVectors centred(const EndValues& values, const EndVectors& mass,
                   bool directed);

}  // namespace wemnet
