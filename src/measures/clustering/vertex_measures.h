#pragma once

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/cigraph/vector.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/measures/strengths.h"
#include "wemnet/support/monitor.h"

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

struct VertexOptions {
  Mode mode = Mode::kAll;            // Which links of a directed vertex count.
  Mode neighbour_mode = Mode::kAll;  // And which degree of its neighbours.
  // Onnela's clustering_w is sum 2 (w w' w'')^(1/3) / (max w  k (k - 1)), over
  // the triangles at a vertex.
  bool onnela = false;
};

// Directed clustering counts all links, whatever the modes. With S = A + A' and
// total degrees and strengths, Clemente and Grassi's form of Barrat's is
//
//   diag((W + W') S S) / 2 / (s (k - 1) - diag(W A + A W)),
//
// and Fagiolo's form of Onnela's, with C the cube roots of W / max W, is
//
//   diag((C + C')^3) / 2 / (k (k - 1) - 2 diag(A A)).
//
// Throws NotSimple. Time O(vertices + links^1.5) at worst; memory O(vertices +
// links).
VertexMeasures vertex_measures(const cigraph::EdgeList& links,
                               const LinkWeights& weights,
                               const VertexOptions& options, Monitor& monitor);

}  // namespace wemnet
