// The statistics of the double permutation: how far a trait sorts the weights
// that are left once the mean null network is taken away.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "cigraph/network.h"
#include "measures/assortativity/scored_links.h"
#include "measures/mean_network.h"
#include "measures/ranks.h"
#include "wemnet/measures/end_vectors.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// Who was seen in which stratum, stratum by stratum.
struct Presence {
  std::vector<std::uint32_t> stratum_begin;  // Ends with the number of entries.
  std::vector<std::uint32_t> vertex;
  std::vector<double> share;  // Of all the sightings of that vertex.
};

// With E the residual of a pair and h the product of its centred traits,
//
//   score = sum h E / sqrt(sum h^2 E^2).
//
// Those who are seen more have residuals of another size, so permuting a trait
// that goes with being seen changes the spread of sum h E. The divisor undoes
// that. The two directions of a pair are often alike, so they are added before
// they are squared. `unit` is what a score of 1 adds to the measure itself.
struct Excess {
  double score;
  double unit;
};

// Traits are centred by the strengths, as in r^w, but within the strata where
// each vertex was seen. A difference between sites would otherwise swell the
// divisor. All take O(vertices + pairs + entries of `presence`).
class Residuals {
 public:
  Residuals(const cigraph::Network& network, const MeanNetwork& mean,
            const Presence& presence, Monitor& monitor);

  // Those of another network, in the same memory.
  void reset(const cigraph::Network& network, Monitor& monitor);

  // The measure is r^w. Both scores are given values.
  Excess of_values(const Scoring& scoring, Monitor& monitor) const;
  Excess of_types(const igraph_vector_t& types, Monitor& monitor) const;

  // By level, for the trait of lying above it, which is centred over all
  // strata. The measure is the weight within that club.
  std::vector<Excess> of_clubs(const Levels& richness, Monitor& monitor) const;

 private:
  // At one end of a pair. h is the product of the two values if the types
  // agree, less both offsets. Numbers have one type, and categories one value.
  struct Trait {
    double value = 1;
    double offset = 0;
    std::uint32_t type = 0;
  };
  using Traits = std::vector<Trait>;

  void set_offsets(Traits& source, Traits& target) const;
  Excess excess(Traits source, Traits target, double spread,
                Monitor& monitor) const;

  const MeanNetwork& mean_;
  const Presence& presence_;
  bool directed_;
  EndVectors shares_;  // Of the total strength, at each end.
  double weight_ = 0;
  std::vector<Dyad> residuals_;
};

}  // namespace wemnet
