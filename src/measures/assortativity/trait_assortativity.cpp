#include "measures/assortativity/trait_assortativity.h"

#include <algorithm>
#include <cstddef>
#include <limits>

#include "wemnet/measures/assortativity/centring.h"
#include "wemnet/measures/strengths.h"
#include "wemnet/support/sum.h"

namespace wemnet {

TraitAssortativity::TraitAssortativity(const cigraph::EdgeList& links,
                                       const LinkWeights& weights,
                                       const igraph_vector_t& trait,
                                       bool ranked, Monitor& monitor)
    : directed_(links.directed()),
      strengths_(strengths_of(links, weights.rescaled(), monitor)),
      links_(links.size()),
      trait_(links.vertex_count(), false),
      given_(trait),
      dealt_(links.vertex_count(), directed_),
      held_(links.vertex_count() * (directed_ ? 2 : 1)) {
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

void TraitAssortativity::deal(const std::vector<std::uint32_t>& traits_from,
                              double& result, Monitor& monitor) {
  const auto permute = [&](const auto* from, auto* to) {
    std::transform(traits_from.begin(), traits_from.end(), to,
                   [=](std::uint32_t vertex) { return from[vertex]; });
  };
  EndValues values{dealt_.source().raw(), dealt_.source().raw()};
  if (levels_) {
    Levels levels = *levels_;
    permute(levels_->of.data(), levels.of.data());
    mid_ranks(levels, strengths_.source(), dealt_.source());
    mid_ranks(levels, strengths_.target(), dealt_.target());
    values = dealt_.values();
  } else {
    permute(trait_.source().data(), dealt_.source().data());
    const Moments moments = moments_of(values, monitor);
    if (moments.well_centred()) {
      hold(values, {moments, &result}, monitor);
      return;
    }
    permute(VECTOR(given_), dealt_.source().data());
  }
  const EndVectors recentred = centred(values, strengths_, directed_);
  hold(recentred.values(), {moments_of(recentred.values(), monitor), &result},
       monitor);
}

void TraitAssortativity::hold(const EndValues& values, Pending pending,
                              Monitor& monitor) {
  const std::size_t vertices = dealt_.source().size();
  const std::size_t slot = pending_.size();
  for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
    held_[vertex][slot] = VECTOR(values.source)[vertex];
  }
  for (std::size_t vertex = 0; directed_ && vertex < vertices; ++vertex) {
    held_[vertices + vertex][slot] = VECTOR(values.target)[vertex];
  }
  pending_.push_back(pending);
  if (pending_.size() == kDeals) {
    flush(monitor);
  }
}

void TraitAssortativity::flush(Monitor& monitor) {
  const PerDeal* const x = held_.data();
  const PerDeal* const y = directed_ ? x + held_.size() / 2 : x;
  std::array<Sum, kDeals> products;
  monitor.for_blocks(links_.size(), [&](std::size_t begin, std::size_t end) {
    PerDeal block{};
    for (std::size_t index = begin; index < end; ++index) {
      const auto [from, to, weight] = links_[index];
#pragma GCC unroll 8
      for (std::size_t slot = 0; slot < kDeals; ++slot) {
        block[slot] += weight * x[from][slot] * y[to][slot];
      }
    }
    for (std::size_t slot = 0; slot < kDeals; ++slot) {
      products[slot] += block[slot];
    }
  });
  for (std::size_t slot = 0; slot < pending_.size(); ++slot) {
    Moments& moments = pending_[slot].moments;
    moments.xy = products[slot].value() * (directed_ ? 1 : 2);
    *pending_[slot].result = moments.spread_x() > 0 && moments.spread_y() > 0
                                 ? moments.correlation()
                                 : std::numeric_limits<double>::quiet_NaN();
  }
  pending_.clear();
}

Moments TraitAssortativity::moments_of(const EndValues& values,
                                       Monitor& monitor) const {
  const double* const x = VECTOR(values.source);
  const double* const y = VECTOR(values.target);
  const double* const out = strengths_.source().data();
  const double* const in = strengths_.target().data();
  return total_moments(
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
}

}  // namespace wemnet
