#pragma once

#include <cstddef>

#include "cigraph/network.h"
#include "measures/assortativity/scored_links.h"
#include "wemnet/cigraph/vector.h"
#include "wemnet/measures/end_vectors.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/measures/strengths.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// What a statistic reads of one replicate after another. Whatever `changes`
// leaves alone is worked out once.
class ReplicateView {
 public:
  ReplicateView(const cigraph::Network& observed, cigraph::Changes changes,
                Monitor& monitor)
      : changes_(changes),
        monitor_(monitor),
        degrees_(degrees_of(observed.links(), monitor)),
        traits_(observed.vertex_count(), observed.directed) {}

  const EndVectors& degrees(const cigraph::Network& network) {
    if (changes_.links) {
      degrees_ = degrees_of(network.links(), monitor_);
    }
    return degrees_;
  }

  const LinkWeights& weights(const cigraph::Network& network) {
    if (changes_.weights || network.weights.data() != weights_at_) {
      weights_ = LinkWeights(network.weights_view()).rescaled();
      weights_at_ = network.weights.data();
    }
    return weights_;
  }

  // The scoring, with given values at the vertices that now have them.
  Scoring moved(const Scoring& scoring, const cigraph::Network& network) {
    const Score source = moved(scoring.source, network, traits_.source());
    return {source,
            network.directed ? moved(scoring.target, network, traits_.target())
                             : source,
            scoring.ranked};
  }

 private:
  Score moved(const Score& score, const cigraph::Network& network,
              cigraph::Vector& traits) const {
    if (!changes_.traits || score.kind != Score::Kind::kGiven) {
      return score;
    }
    for (std::size_t vertex = 0; vertex < traits.size(); ++vertex) {
      traits[vertex] = VECTOR(score.given)[network.traits_from[vertex]];
    }
    return {score.kind, traits.raw()};
  }

  cigraph::Changes changes_;
  Monitor& monitor_;
  EndVectors degrees_;
  EndVectors traits_;
  LinkWeights weights_ = LinkWeights::equal();
  const double* weights_at_ = nullptr;
};

}  // namespace wemnet
