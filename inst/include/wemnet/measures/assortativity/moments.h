#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "wemnet/support/monitor.h"
#include "wemnet/support/sum.h"

namespace wemnet {

// The weight of a link, and the values at its ends.
struct Term {
  double weight;
  double source;
  double target;
};

// Weighted sums over links of the values x at the source and y at the target.
struct Moments {
  double w = 0;
  double x = 0;
  double y = 0;
  double xx = 0;
  double yy = 0;
  double xy = 0;

  static Moments of(const Term& term) {
    const double wx = term.weight * term.source;
    const double wy = term.weight * term.target;
    return {term.weight,     wx, wy, wx * term.source, wy * term.target,
            wx * term.target};
  }

  void add(const Term& term) {
    const Moments own = of(term);
    w += own.w;
    x += own.x;
    y += own.y;
    xx += own.xx;
    yy += own.yy;
    xy += own.xy;
  }

  // With half of each link's weight in each direction.
  Moments both_ways() const {
    const double sum = (x + y) / 2;
    const double squares = (xx + yy) / 2;
    return {w, sum, sum, squares, squares, xy};
  }

  Moments without(const Moments& part) const {
    return {w - part.w,   x - part.x,   y - part.y,
            xx - part.xx, yy - part.yy, xy - part.xy};
  }

  // Sums of squares and products about the means.
  double spread_x() const { return xx - x * (x / w); }
  double spread_y() const { return yy - y * (y / w); }
  double co_spread() const { return xy - x * (y / w); }

  // False if the means are so far from 0 that taking them out loses digits.
  bool well_centred() const {
    constexpr double kMostLoss = 32;
    return spread_x() * kMostLoss > xx && spread_y() * kMostLoss > yy;
  }

  double spread() const {
    return spread_x() == spread_y()
               ? spread_x()
               : std::sqrt(spread_x()) * std::sqrt(spread_y());
  }

  double correlation() const {
    return std::clamp(co_spread() / spread(), -1.0, 1.0);
  }
};

// The total of moments_of_block(begin, end) over all links. Short blocks and a
// compensated total keep the error from growing with the number of links.
template <typename MomentsOfBlock>
Moments total_moments(std::size_t links, bool directed, Monitor& monitor,
                      MomentsOfBlock moments_of_block) {
  Sum w;
  Sum x;
  Sum y;
  Sum xx;
  Sum yy;
  Sum xy;
  monitor.for_blocks(links, [&](std::size_t begin, std::size_t end) {
    const Moments block = moments_of_block(begin, end);
    w += block.w;
    x += block.x;
    y += block.y;
    xx += block.xx;
    yy += block.yy;
    xy += block.xy;
  });
  const Moments total{w.value(),  x.value(),  y.value(),
                      xx.value(), yy.value(), xy.value()};
  return directed ? total : total.both_ways();
}

}  // namespace wemnet
