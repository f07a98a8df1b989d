#pragma once

#include "cigraph/edge_list.h"
#include "measures/coefficient.h"
#include "measures/end_vectors.h"
#include "measures/link_weights.h"
#include "support/monitor.h"

namespace wemnet {

struct Estimate {
  Coefficient coefficient;
  double standard_error;
};

// Assortativity r with Newman's jackknife error, sqrt(sum (r_e - r)^2), where
// r_e leaves out link e but keeps the values. The error is NaN if any r_e is
// undefined. The arguments are Assortativity's. O(vertices + links).
Estimate jackknife(const cigraph::EdgeList& links, const LinkWeights& weights,
                   const EndValues& values, const EndVectors& degrees,
                   Monitor& monitor);

}  // namespace wemnet
