#pragma once

#include <igraph.h>

#include <cstdint>
#include <optional>
#include <vector>

#include "cigraph/edge_list.h"
#include "measures/end_vectors.h"
#include "measures/link_weights.h"
#include "measures/moments.h"
#include "measures/ranks.h"
#include "support/monitor.h"

namespace wemnet {

// Assortativity's r^w of one trait, dealt out in many ways over the same links.
// Means and variances then follow from the strengths, and a link costs a single
// product. O(vertices + links) a deal.
class TraitAssortativity {
 public:
  // With `ranked`, it is the coefficient of the weighted mid-ranks.
  TraitAssortativity(const cigraph::EdgeList& links, const LinkWeights& weights,
                     const igraph_vector_t& trait, bool ranked,
                     Monitor& monitor);

  // When vertex v has the trait of traits_from[v]. NaN where undefined.
  double of(const std::vector<std::uint32_t>& traits_from, Monitor& monitor);

 private:
  struct Link {
    std::uint32_t from;
    std::uint32_t to;
    double weight;
  };

  Moments moments_of(const EndValues& values, Monitor& monitor) const;

  bool directed_;
  EndVectors strengths_;
  std::vector<Link> links_;
  EndVectors trait_;  // Centred, as if all vertices counted equally.
  std::optional<Levels> levels_;
  igraph_vector_t given_;
  EndVectors dealt_;
};

}  // namespace wemnet
