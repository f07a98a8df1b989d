#include "measures/assortativity.h"

#include <cstddef>

#include "measures/centring.h"
#include "measures/strengths.h"

namespace wemnet {

// The unweighted mean is nearly always a good enough centre, and costs no pass
// over the links.
Assortativity::Assortativity(const cigraph::EdgeList& links,
                             const LinkWeights& weights,
                             const EndValues& values, const EndVectors& degrees,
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

Moments Assortativity::sum_over_links(Monitor& monitor) const {
  return total_moments(links_.size(), links_.directed(), monitor,
                       [&](std::size_t begin, std::size_t end) {
                         Moments block;
                         for (std::size_t link = begin; link < end; ++link) {
                           block.add(term(link));
                         }
                         return block;
                       });
}

void Assortativity::contributions(igraph_vector_t& result,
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

Coefficient Assortativity::coefficient() const {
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
