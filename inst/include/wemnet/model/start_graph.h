#pragma once

#include <igraph.h>

#include "wemnet/cigraph/edge_list.h"

namespace wemnet {

// A view of the simple graph that growth starts from. Weights are positive.
struct StartGraph {
  cigraph::EdgeList links;
  igraph_vector_t weights;
};

}  // namespace wemnet
