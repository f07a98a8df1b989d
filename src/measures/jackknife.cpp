#include "measures/jackknife.h"

#include <cmath>
#include <cstddef>
#include <vector>

#include "measures/assortativity.h"
#include "support/sum.h"

namespace wemnet {
namespace {

// Returns the sum of (r_e - r)^2, found by subtracting each link from the sums.
// That cancels for a link with nearly all the weight or nearly all the
// variance, so these are left out, and listed in `dominant`. There can be only
// a few.
template <bool kDirected>
double squares_by_subtraction(const Assortativity& whole, std::size_t links,
                              std::vector<std::size_t>& dominant,
                              Monitor& monitor) {
  constexpr double kLeastShare = 1.0 / 32;
  const Moments all = whole.moments();
  const double r = all.correlation();
  const double least_weight = kLeastShare * all.w;
  const double least_x = kLeastShare * all.spread_x();
  const double least_y = kLeastShare * all.spread_y();
  Sum squares;
  monitor.for_blocks(links, [&](std::size_t begin, std::size_t end) {
    double block = 0;
    for (std::size_t link = begin; link < end; ++link) {
      const Moments own = Moments::of(whole.term(link));
      const Moments rest = all.without(kDirected ? own : own.both_ways());
      // The spreads times rest.w, which spares three divisions.
      const double x = rest.xx * rest.w - rest.x * rest.x;
      const double y = kDirected ? rest.yy * rest.w - rest.y * rest.y : x;
      const double xy = rest.xy * rest.w - rest.x * rest.y;
      if (rest.w < least_weight || x < least_x * rest.w ||
          y < least_y * rest.w) {
        dominant.push_back(link);
        continue;
      }
      const double change =
          xy / (kDirected ? std::sqrt(x) * std::sqrt(y) : x) - r;
      block += change * change;
    }
    squares += block;
  });
  return squares.value();
}

}  // namespace

Estimate jackknife(const cigraph::EdgeList& links, const LinkWeights& weights,
                   const EndValues& values, const EndVectors& degrees,
                   Monitor& monitor) {
  const Assortativity whole(links, weights, values, degrees, monitor);
  const Coefficient r = whole.coefficient();
  if (r.undefined != Undefined::kNo) {
    return {r, r.value};
  }
  std::vector<std::size_t> dominant;
  double squares =
      links.directed()
          ? squares_by_subtraction<true>(whole, links.size(), dominant, monitor)
          : squares_by_subtraction<false>(whole, links.size(), dominant,
                                          monitor);
  for (const std::size_t link : dominant) {
    cigraph::Vector others = weights.copy(links.size(), monitor);
    others[link] = 0;
    const Assortativity rest(links, LinkWeights(others.raw()), values, degrees,
                             monitor);
    squares += std::pow(rest.coefficient().value - r.value, 2);
  }
  return {r, std::sqrt(squares)};
}

}  // namespace wemnet
