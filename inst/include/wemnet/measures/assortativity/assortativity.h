#pragma once

#include <igraph.h>

#include <cstddef>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/assortativity/centring.h"
#include "wemnet/measures/assortativity/coefficient.h"
#include "wemnet/measures/assortativity/moments.h"
#include "wemnet/measures/end_vectors.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/measures/strengths.h"
#include "wemnet/support/lanes.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// The weighted assortativity coefficient: the Pearson correlation
//
//   r^w = sum w (x - mean x) (y - mean y)
//         / sqrt(sum w (x - mean x)^2  sum w (y - mean y)^2)
//
// of the values x and y at the two ends of a link of weight w. An undirected
// link, a loop too, counts in both directions. O(vertices + links).
template <typename Links>
class BasicAssortativity {
 public:
  // `degrees` is degrees_of(links). Values are finite, one per vertex.
  BasicAssortativity(const Links& links, const LinkWeights& weights,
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

  Links links_;
  LinkWeights weights_;
  EndVectors centred_;
  Moments moments_;
};

using Assortativity = BasicAssortativity<cigraph::EdgeList>;

// The unweighted mean is nearly always a good enough centre, and costs no pass
// over the links.
template <typename Links>
BasicAssortativity<Links>::BasicAssortativity(const Links& links,
                                              const LinkWeights& weights,
                                              const EndValues& values,
                                              const EndVectors& degrees,
                                              Monitor& monitor)
    : links_(links),
      weights_(weights.rescaled()),
      centred_(centred(values, degrees, links.directed())),
      moments_(sum_over_links(monitor)) {
  if (!moments_.well_centred()) {
    centred_ = centred(values, strengths_of(links, weights_, monitor),
                       links.directed());
    moments_ = sum_over_links(monitor);
  }
}

template <typename Links>
Moments BasicAssortativity<Links>::sum_over_links(Monitor& monitor) const {
  const double* const x = centred_.source().data();
  const double* const y = centred_.target().data();
  return total_moments(
      links_.size(), links_.directed(), monitor,
      [x, y, links = links_, weights = weights_](std::size_t begin,
                                                 std::size_t end) {
        // The two ends go through the same sums, side by side.
        Numbers firsts{};
        Numbers squares{};
        Moments block;
        for (std::size_t link = begin; link < end; ++link) {
          const double weight = weights[link];
          const Numbers values{x[links.from(link)], y[links.to(link)]};
          const Numbers weighted = weight * values;
          firsts += weighted;
          squares += weighted * values;
          block.w += weight;
          block.xy += weighted[0] * values[1];
        }
        return Moments{block.w,    firsts[0],  firsts[1],
                       squares[0], squares[1], block.xy};
      });
}

template <typename Links>
void BasicAssortativity<Links>::contributions(igraph_vector_t& result,
                                              Monitor& monitor) const {
  const Coefficient total = coefficient();
  if (total.undefined != Undefined::kNo) {
    igraph_vector_fill(&result, total.value);
    return;
  }
  const double mean_x = moments_.x / moments_.w;
  const double mean_y = moments_.y / moments_.w;
  const double spread = moments_.spread();
  monitor.for_each(links_.size(), [&](std::size_t link) {
    const auto [weight, x, y] = term(link);
    VECTOR(result)[link] = weight * (x - mean_x) * (y - mean_y) / spread;
  });
}

template <typename Links>
Coefficient BasicAssortativity<Links>::coefficient() const {
  if (links_.size() == 0) {
    return Coefficient::undefined_by(Undefined::kNoLinks);
  }
  if (moments_.w == 0) {
    return Coefficient::undefined_by(Undefined::kNoWeight);
  }
  const bool sources_vary = moments_.spread_x() > 0;
  const bool targets_vary = moments_.spread_y() > 0;
  if (sources_vary && targets_vary) {
    return {moments_.correlation()};
  }
  if (!links_.directed()) {
    return Coefficient::undefined_by(Undefined::kEqualValues);
  }
  return Coefficient::undefined_by(sources_vary
                                       ? Undefined::kEqualTargetValues
                                       : Undefined::kEqualSourceValues);
}

}  // namespace wemnet
