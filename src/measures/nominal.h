#pragma once

#include <igraph.h>

#include "cigraph/edge_list.h"
#include "measures/coefficient.h"
#include "measures/jackknife.h"
#include "measures/link_weights.h"
#include "support/monitor.h"

namespace wemnet {

// Newman's assortativity for categories,
//
//   r = (sum e_ii - sum a_i b_i) / (1 - sum a_i b_i),
//
// where e_ii, a_i and b_i are the shares of the weight within, out of and into
// category i. An undirected link, a loop too, counts in both directions.
// `types` holds a whole number below the number of vertices for each vertex.
// O(vertices + links).
Coefficient nominal_assortativity(const cigraph::EdgeList& links,
                                  const LinkWeights& weights,
                                  const igraph_vector_t& types,
                                  Monitor& monitor);

// The same with its jackknife error over links.
Estimate nominal_jackknife(const cigraph::EdgeList& links,
                           const LinkWeights& weights,
                           const igraph_vector_t& types, Monitor& monitor);

}  // namespace wemnet
