#pragma once

#include <igraph.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/assortativity/coefficient.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/sum.h"

namespace wemnet {

namespace detail {

inline std::uint32_t type_of(const igraph_vector_t& types, std::size_t vertex) {
  return static_cast<std::uint32_t>(VECTOR(types)[vertex]);
}

// The formula cancels if one category has nearly all the weight. So r is taken
// as 1 - (weight between categories) / (the same, expected by chance), which
// only ever adds.
struct Mixing {
  template <typename Links>
  Mixing(const Links& links, const LinkWeights& scaled,
         const igraph_vector_t& types, Monitor& monitor)
      : has_links(links.size() > 0) {
    const auto count =
        static_cast<std::size_t>(has_links ? igraph_vector_max(&types) + 1 : 0);
    std::vector<Sum> out(count);
    std::vector<Sum> in(count);
    monitor.for_each(links.size(), [&](std::size_t link) {
      const std::uint32_t from = type_of(types, links.from(link));
      const std::uint32_t to = type_of(types, links.to(link));
      out[from] += scaled[link];
      in[to] += scaled[link];
      between += from != to ? scaled[link] : 0;
    });
    Sum earlier_in;
    for (std::size_t type = 0; type < count; ++type) {
      const double both_ways = (out[type].value() + in[type].value()) / 2;
      leaving.push_back(links.directed() ? out[type].value() : both_ways);
      arriving.push_back(links.directed() ? in[type].value() : both_ways);
      by_chance +=
          leaving[type] * earlier_in.value() + arriving[type] * total.value();
      total += leaving[type];
      earlier_in += arriving[type];
    }
  }

  Coefficient coefficient() const {
    if (total.value() == 0) {
      return Coefficient::undefined_by(has_links ? Undefined::kNoWeight
                                                 : Undefined::kNoLinks);
    }
    if (by_chance.value() == 0) {
      return Coefficient::undefined_by(Undefined::kEqualValues);
    }
    return {1 - between.value() * total.value() / by_chance.value()};
  }

  bool has_links;
  std::vector<double> leaving;  // By category.
  std::vector<double> arriving;
  Sum total;
  Sum between;
  Sum by_chance;
};

}  // namespace detail

// Newman's assortativity for categories,
//
//   r = (sum e_ii - sum a_i b_i) / (1 - sum a_i b_i),
//
// where e_ii, a_i and b_i are the shares of the weight within, out of and into
// category i. An undirected link, a loop too, counts in both directions.
// `types` holds a whole number below the number of vertices for each vertex.
// O(vertices + links).
template <typename Links>
Coefficient nominal_assortativity(const Links& links,
                                  const LinkWeights& weights,
                                  const igraph_vector_t& types,
                                  Monitor& monitor) {
  return detail::Mixing(links, weights.rescaled(), types, monitor)
      .coefficient();
}

}  // namespace wemnet
