#pragma once

#include <igraph.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "cigraph/network.h"
#include "measures/ranks.h"
#include "wemnet/measures/assortativity/moments.h"
#include "wemnet/measures/end_vectors.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// Assortativity's r^w of one trait, dealt out in many ways over the same links.
// Means and variances then follow from the strengths, and a link costs a single
// product. One pass over the links serves several deals. O(vertices + links) a
// deal.
class TraitAssortativity {
 public:
  // With `ranked`, it is the coefficient of the weighted mid-ranks.
  TraitAssortativity(const cigraph::EdgeList& links, const LinkWeights& weights,
                     const igraph_vector_t& trait, bool ranked,
                     Monitor& monitor);

  // Vertex v gets the trait of traits_from[v]. The coefficient, NaN where it is
  // undefined, is in `result` after the next flush() at the latest.
  void deal(const std::vector<std::uint32_t>& traits_from, double& result,
            Monitor& monitor);
  void flush(Monitor& monitor);

 private:
  static constexpr std::size_t kDeals = 8;
  // Aligned, so that a vertex takes one cache line rather than parts of two.
  struct alignas(64) PerDeal : std::array<double, kDeals> {};

  struct Pending {
    Moments moments;  // All but xy.
    double* result;
  };

  Moments moments_of(const EndValues& values, Monitor& monitor) const;
  void hold(const EndValues& values, Pending pending, Monitor& monitor);

  bool directed_;
  EndVectors strengths_;
  std::vector<cigraph::WeightedLink> links_;
  EndVectors trait_;  // Centred, as if all vertices counted equally.
  std::optional<Levels> levels_;
  igraph_vector_t given_;
  EndVectors dealt_;
  std::vector<Pending> pending_;
  std::vector<PerDeal> held_;  // By vertex: as sources, and then as targets.
};

}  // namespace wemnet
