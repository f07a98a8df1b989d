#include "measures/weight_shuffle.h"

#include <array>
#include <utility>

#include "cigraph/views.h"
#include "measures/assortativity.h"
#include "measures/centring.h"

namespace wemnet {

WeightShuffle::WeightShuffle(const cigraph::EdgeList& links,
                             const LinkWeights& weights,
                             const EndValues& values, const EndVectors& degrees,
                             Monitor& monitor)
    : links_(links),
      values_(values),
      degrees_(degrees),
      monitor_(monitor),
      weights_(weights.rescaled().copy(links.size(), monitor)),
      centred_(links.size()) {
  const EndVectors by_vertex = centred(values, degrees, links.directed());
  monitor.for_each(links.size(), [&](std::size_t link) {
    centred_[link] = {by_vertex.source()[links.from(link)],
                      by_vertex.target()[links.to(link)]};
  });
}

void WeightShuffle::sample(std::uint64_t seed, igraph_vector_t& result) {
  Random random(seed);
  const std::size_t replicates = cigraph::size_of(result);
  for (std::size_t done = 0; done < replicates; ++done) {
    monitor_.set_share_done(static_cast<double>(done) /
                            static_cast<double>(replicates));
    VECTOR(result)[done] = next(random);
  }
}

double WeightShuffle::next(Random& random) {
  const Moments moments =
      total_moments(links_.size(), links_.directed(), monitor_,
                    [&](std::size_t begin, std::size_t end) {
                      return deal(begin, end, random);
                    });
  if (moments.well_centred()) {
    return moments.correlation();
  }
  monitor_.tick(links_.vertex_count());
  return Assortativity(links_, LinkWeights(weights_.raw()), values_, degrees_,
                       monitor_)
      .coefficient()
      .value;
}

// A stretch of the Fisher-Yates shuffle. A weight is final once it is swapped
// in, so it is summed in the same pass.
Moments WeightShuffle::deal(std::size_t begin, std::size_t end,
                            Random& random) {
  double* const undealt = weights_.data() + begin;
  const auto left = static_cast<std::uint32_t>(links_.size() - begin);
  const auto count = static_cast<std::uint32_t>(end - begin);
  std::array<std::uint32_t, Monitor::kBlock> picks;
  random.for_each_below(
      count, [=](std::uint32_t i) { return left - i; },
      [&](std::uint32_t i, std::uint32_t ahead) {
        picks[i] = i + ahead;
        prefetch(undealt + i + ahead);
      });
  const Ends* const ends = centred_.data() + begin;
  Moments block;
  for (std::uint32_t i = 0; i < count; ++i) {
    std::swap(undealt[i], undealt[picks[i]]);
    block.add({undealt[i], ends[i].source, ends[i].target});
  }
  return block;
}

}  // namespace wemnet
