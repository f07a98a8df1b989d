#pragma once

#include <igraph.h>

#include "cigraph/edge_list.h"
#include "measures/coefficient.h"
#include "measures/end_vectors.h"
#include "measures/link_weights.h"
#include "measures/moments.h"
#include "support/monitor.h"

namespace wemnet {

// The weighted assortativity coefficient: the Pearson correlation
//
//   r^w = sum w (x - mean x) (y - mean y)
//         / sqrt(sum w (x - mean x)^2  sum w (y - mean y)^2)
//
// of the values x and y at the two ends of a link of weight w. An undirected
// link, a loop too, counts in both directions. O(vertices + links).
class Assortativity {
 public:
  // `degrees` is degrees_of(links). Values are finite, one per vertex.
  Assortativity(const cigraph::EdgeList& links, const LinkWeights& weights,
                const EndValues& values, const EndVectors& degrees,
                Monitor& monitor);

  Coefficient coefficient() const;

 private:
  Moments sum_over_links(Monitor& monitor) const;

  cigraph::EdgeList links_;
  LinkWeights weights_;
  EndVectors centred_;
  Moments moments_;
};

}  // namespace wemnet
