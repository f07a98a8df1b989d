#pragma once

#include <igraph.h>

#include <cstddef>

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

  // Writes each link's term of r^w, or NaN if that is undefined.
  void contributions(igraph_vector_t& result, Monitor& monitor) const;

  // The sums behind the coefficient, and one link's part in them. Both are in
  // rescaled weights and centred values.
  const Moments& moments() const { return moments_; }
  Term term(std::size_t link) const {
    return {weights_[link], centred_.source()[links_.from(link)],
            centred_.target()[links_.to(link)]};
  }

 private:
  Moments sum_over_links(Monitor& monitor) const;

  cigraph::EdgeList links_;
  LinkWeights weights_;
  EndVectors centred_;
  Moments moments_;
};

}  // namespace wemnet
