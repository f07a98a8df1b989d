// Coefficients without each vertex in turn, found by taking that vertex's part
// out of the sums. Where that would lose over three digits the result is NaN,
// and the caller must measure that network anew. Such vertices are few, unless
// the whole network has no coefficient either. Loops and parallel links count
// as in the coefficients themselves.
#pragma once

#include <igraph.h>

#include <vector>

#include "measures/assortativity/scored_links.h"
#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/measures/strengths.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// The score at one end of the links. In a directed graph, a degree or a
// strength is over the links of `mode`.
struct EndScore {
  Score score;
  Mode mode;
};

struct Definition {
  EndScore source;
  EndScore target;
  bool weighted;  // Or links count equally.
};

// Pearson's, by definition and then by vertex, with degrees and strengths taken
// anew. The loss of a vertex lowers the values of its neighbours, by d as
// sources and by e as targets, and
//
//   sum w (x - d) (y - e) = sum w x y - sum w d y - sum w x e + sum w d e,
//
// whose last term is over the triangles at that vertex. One listing of them
// serves all definitions. Given values need none, and take O(vertices + links).
std::vector<double> without_each_vertex(
    const cigraph::EdgeList& links, const LinkWeights& weights,
    const std::vector<Definition>& definitions, Monitor& monitor);

// That of nominal_assortativity(), by vertex. O(vertices + links).
std::vector<double> nominal_without_each_vertex(const cigraph::EdgeList& links,
                                                const LinkWeights& weights,
                                                const igraph_vector_t& types,
                                                Monitor& monitor);

}  // namespace wemnet
