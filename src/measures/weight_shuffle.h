#pragma once

#include <igraph.h>

#include <cstddef>
#include <cstdint>

#include "cigraph/edge_list.h"
#include "cigraph/vector.h"
#include "measures/end_vectors.h"
#include "measures/link_weights.h"
#include "measures/moments.h"
#include "support/buffer.h"
#include "support/monitor.h"
#include "support/random.h"

namespace wemnet {

// Assortativity with the weights dealt out over the links at random. The
// arguments are Assortativity's, and must outlive this object.
class WeightShuffle {
 public:
  WeightShuffle(const cigraph::EdgeList& links, const LinkWeights& weights,
                const EndValues& values, const EndVectors& degrees,
                Monitor& monitor);

  // Fills `result` with independent replicates, each in O(links). An undefined
  // one is NaN.
  void sample(std::uint64_t seed, igraph_vector_t& result);

 private:
  struct Ends {
    double source;
    double target;
  };

  double next(Random& random);
  Moments deal(std::size_t begin, std::size_t end, Random& random);

  cigraph::EdgeList links_;
  EndValues values_;
  const EndVectors& degrees_;
  Monitor& monitor_;
  cigraph::Vector weights_;
  Buffer<Ends> centred_;  // By link.
};

}  // namespace wemnet
