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
  const double* const source = centred_.source().data();
  const double* const target = centred_.target().data();
  return total_moments(links_.size(), links_.directed(), monitor,
                       [&](std::size_t begin, std::size_t end) {
                         Moments block;
                         for (std::size_t link = begin; link < end; ++link) {
                           block.add(weights_[link], source[links_.from(link)],
                                     target[links_.to(link)]);
                         }
                         return block;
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
