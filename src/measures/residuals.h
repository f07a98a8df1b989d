// The statistics of Farine and Carter's double permutation: how far a trait
// sorts the weights that are left once the mean null network is taken away.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "cigraph/network.h"
#include "measures/assortativity/scored_links.h"
#include "measures/ranks.h"
#include "wemnet/measures/end_vectors.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// The total weight of each pair over several networks.
class PairTotals {
 public:
  void add(const cigraph::Network& network, double factor, Monitor& monitor);
  std::size_t size() const { return totals_.size(); }

  // The totals divided by `divisor`, in the order of the pairs.
  std::vector<cigraph::WeightedLink> links(double divisor) const;

 private:
  std::unordered_map<std::uint64_t, double> totals_;
};

// With E the residual of a pair and h the product of its centred traits,
//
//   score = sum h E / sqrt(sum h^2 E^2).
//
// Those who are seen more have residuals of another size, so permuting a trait
// that goes with being seen changes the spread of sum h E. The divisor undoes
// that. `unit` is what a score of 1 adds to the measure itself.
struct Excess {
  double score;
  double unit;
};

// Traits are centred by the observed strengths, as in r^w. All take
// O(vertices + pairs).
class Residuals {
 public:
  Residuals(std::vector<cigraph::WeightedLink> residuals,
            const cigraph::Network& observed, Monitor& monitor);

  // The measure is r^w. Both scores are given values.
  Excess of_values(const Scoring& scoring, Monitor& monitor) const;
  Excess of_types(const igraph_vector_t& types, Monitor& monitor) const;

  // By level, for the trait of lying above it. The measure is the weight within
  // that club.
  std::vector<Excess> of_clubs(const Levels& richness, Monitor& monitor) const;

 private:
  template <typename Product>
  Excess excess(Product product, double spread, Monitor& monitor) const;

  std::vector<cigraph::WeightedLink> residuals_;
  bool directed_;
  EndVectors shares_;  // Of the total strength, at each end.
  double weight_;
};

}  // namespace wemnet
