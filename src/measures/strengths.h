#pragma once

#include "cigraph/edge_list.h"
#include "measures/end_vectors.h"
#include "measures/link_weights.h"
#include "support/monitor.h"

namespace wemnet {

// As in igraph, an undirected loop adds 2 to the degree, parallel links count
// separately, and so does a link of weight 0. Both take O(vertices + links).
EndVectors degrees_of(const cigraph::EdgeList& links, Monitor& monitor);
EndVectors strengths_of(const cigraph::EdgeList& links,
                        const LinkWeights& weights, Monitor& monitor);

// The links of a directed vertex that a total is over.
enum class Mode { kAll, kOut, kIn };
cigraph::Vector in_mode(const EndVectors& totals, bool directed, Mode mode);

// Strengths that are equal on paper can differ by this share, because their
// weights are added in another order. That is no variance to correlate.
double rounding_of_strengths(const EndVectors& degrees);

}  // namespace wemnet
