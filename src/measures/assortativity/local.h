#pragma once

#include <igraph.h>

#include <optional>
#include <vector>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// Peel, Delvenne and Lambiotte's local assortativity, with weights. Each end of
// a link gets half of its term in r^w. A vertex's own share u is what it gets,
// over its part of the total strength. With P the walk along the weights,
// without directions, the local values at damping a are
//
//   (1 - a) (I - a P)^-1 u,
//
// and without a damping, their integral over a from 0 to 1. They are NaN at
// strength 0. A loop counts twice. Time: O(vertices + links) for each of at
// most 60,000 rounds, of which a network with short paths needs about 40.
// Memory: O(vertices + links).
struct LocalAssortativity {
  LocalAssortativity(const cigraph::EdgeList& links, const LinkWeights& weights,
                     const igraph_vector_t& terms,
                     std::optional<double> damping, Monitor& monitor);

  std::vector<double> values;
  double error = 0;  // No value is further than this from the truth.
};

}  // namespace wemnet
