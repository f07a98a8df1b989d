#include "measures/assortativity/jackknife.h"

#include <limits>

#include "wemnet/measures/assortativity/assortativity.h"
#include "wemnet/measures/assortativity/nominal.h"

namespace wemnet {
namespace {

template <bool kDirected>
auto by_subtraction(const Assortativity& whole) {
  const Moments all = whole.moments();
  return [&whole, all, least_x = kLeastShare * all.spread_x(),
          least_y = kLeastShare * all.spread_y()](std::size_t link) {
    const Moments own = Moments::of(whole.term(link));
    const Moments rest = all.without(kDirected ? own : own.both_ways());
    // The spreads times rest.w, which spares three divisions.
    const double x = rest.xx * rest.w - rest.x * rest.x;
    const double y = kDirected ? rest.yy * rest.w - rest.y * rest.y : x;
    const double xy = rest.xy * rest.w - rest.x * rest.y;
    if (rest.w < kLeastShare * all.w || x < least_x * rest.w ||
        y < least_y * rest.w) {
      return std::numeric_limits<double>::quiet_NaN();
    }
    return xy / (kDirected ? std::sqrt(x) * std::sqrt(y) : x);
  };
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
  const auto error = [&](auto without) {
    return jackknife_error(r.value, links.size(), weights, monitor, without,
                           [&](const LinkWeights& others) {
                             return Assortativity(links, others, values,
                                                  degrees, monitor)
                                 .coefficient();
                           });
  };
  return {r, links.directed() ? error(by_subtraction<true>(whole))
                              : error(by_subtraction<false>(whole))};
}

Estimate nominal_jackknife(const cigraph::EdgeList& links,
                           const LinkWeights& weights,
                           const igraph_vector_t& types, Monitor& monitor) {
  const LinkWeights scaled = weights.rescaled();
  const detail::Mixing all(links, scaled, types, monitor);
  const Coefficient r = all.coefficient();
  if (r.undefined != Undefined::kNo) {
    return {r, r.value};
  }
  const double total = all.total.value();
  const auto without = [&](std::size_t link) {
    const std::uint32_t from = detail::type_of(types, links.from(link));
    const std::uint32_t to = detail::type_of(types, links.to(link));
    const double weight = scaled[link];
    const double across = from != to ? weight : 0;
    const double by_chance =
        all.by_chance.value() -
        weight * ((total - all.arriving[from]) + (total - all.leaving[to]) -
                  (links.directed() ? across : across / 2));
    return by_chance < kLeastShare * all.by_chance.value()
               ? std::nan("")
               : 1 - (all.between.value() - across) * (total - weight) /
                         by_chance;
  };
  return {r, jackknife_error(r.value, links.size(), scaled, monitor, without,
                             [&](const LinkWeights& others) {
                               return nominal_assortativity(links, others,
                                                            types, monitor);
                             })};
}

}  // namespace wemnet
