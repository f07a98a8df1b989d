#pragma once

#include "cigraph/edge_list.h"
#include "cigraph/vector.h"
#include "measures/link_weights.h"
#include "support/monitor.h"

namespace wemnet {

// For a vertex of degree k and strength s, with sums over its links, each of
// weight w, to a vertex of degree k', and a side of t triangles:
//
//   knn = sum k' / k                   knn_w = sum w k' / s
//   clustering = sum t / (k (k - 1))   clustering_w = sum w t / (s (k - 1))
//
// Where the divisor is 0, knn and knn_w are NaN and clustering is 0.
struct VertexMeasures {
  cigraph::Vector degree;
  cigraph::Vector strength;
  cigraph::Vector knn;
  cigraph::Vector knn_w;
  cigraph::Vector clustering;
  cigraph::Vector clustering_w;
};

// Throws NotSimple. Time O(vertices + links^1.5) at worst; memory O(vertices +
// links).
VertexMeasures vertex_measures(const cigraph::EdgeList& links,
                               const LinkWeights& weights, Monitor& monitor);

}  // namespace wemnet
