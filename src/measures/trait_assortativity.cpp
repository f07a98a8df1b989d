#include "measures/trait_assortativity.h"

#include <algorithm>
#include <cstddef>
#include <limits>

#include "measures/centring.h"
#include "measures/strengths.h"
#include "support/sum.h"

namespace wemnet {

TraitAssortativity::TraitAssortativity(const cigraph::EdgeList& links,
                                       const LinkWeights& weights,
                                       const igraph_vector_t& trait,
                                       bool ranked, Monitor& monitor)
    : directed_(links.directed()),
      strengths_(strengths_of(links, weights.rescaled(), monitor)),
      // Links of weight 0 pad the list to whole groups of four.
      links_((links.size() + 3) / 4 * 4),
      trait_(links.vertex_count(), false),
      given_(trait),
      dealt_(links.vertex_count(), directed_) {
  igraph_vector_fill(&trait_.source().raw(), 1);
  trait_ = centred({trait, trait}, trait_, false);
  if (ranked) {
    levels_.emplace(VECTOR(trait), links.vertex_count(), 0);
  }
  const LinkWeights scaled = weights.rescaled();
  monitor.for_each(links.size(), [&](std::size_t link) {
    links_[link] = {static_cast<std::uint32_t>(links.from(link)),
                    static_cast<std::uint32_t>(links.to(link)), scaled[link]};
  });
}

double TraitAssortativity::of(const std::vector<std::uint32_t>& traits_from,
                              Monitor& monitor) {
  const auto deal = [&](const auto* from, auto* to) {
    std::transform(traits_from.begin(), traits_from.end(), to,
                   [=](std::uint32_t vertex) { return from[vertex]; });
  };
  EndValues values{dealt_.source().raw(), dealt_.source().raw()};
  if (levels_) {
    Levels levels = *levels_;
    deal(levels_->of.data(), levels.of.data());
    mid_ranks(levels, strengths_.source(), dealt_.source());
    mid_ranks(levels, strengths_.target(), dealt_.target());
    values = dealt_.values();
  } else {
    deal(trait_.source().data(), dealt_.source().data());
    const Moments moments = moments_of(values, monitor);
    if (moments.well_centred()) {
      return moments.correlation();
    }
    deal(VECTOR(given_), dealt_.source().data());
  }
  const Moments moments =
      moments_of(centred(values, strengths_, directed_).values(), monitor);
  return moments.spread_x() > 0 && moments.spread_y() > 0
             ? moments.correlation()
             : std::numeric_limits<double>::quiet_NaN();
}

Moments TraitAssortativity::moments_of(const EndValues& values,
                                       Monitor& monitor) const {
  const double* const x = VECTOR(values.source);
  const double* const y = VECTOR(values.target);
  const double* const out = strengths_.source().data();
  const double* const in = strengths_.target().data();
  Moments moments = total_moments(
      strengths_.source().size(), true, monitor, [&](auto begin, auto end) {
        Moments block;
        for (std::size_t vertex = begin; vertex < end; ++vertex) {
          block.w += out[vertex];
          block.x += out[vertex] * x[vertex];
          block.y += in[vertex] * y[vertex];
          block.xx += out[vertex] * x[vertex] * x[vertex];
          block.yy += in[vertex] * y[vertex] * y[vertex];
        }
        return block;
      });
  Sum products;
  monitor.for_blocks(links_.size(), [&](std::size_t begin, std::size_t end) {
    const auto product = [=](const Link& link) {
      return link.weight * x[link.from] * y[link.to];
    };
    double block = 0;
    for (const Link* link = &links_[begin]; begin < end;
         begin += 4, link += 4) {
      block += (product(link[0]) + product(link[1])) +
               (product(link[2]) + product(link[3]));
    }
    products += block;
  });
  moments.xy = products.value() * (directed_ ? 1 : 2);
  return moments;
}

}  // namespace wemnet
