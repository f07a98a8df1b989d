#include "measures/nominal.h"

#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/sum.h"

namespace wemnet {

// The formula cancels if one category has nearly all the weight. So r is taken
// as 1 - (weight between categories) / (the same, expected by chance), which
// only ever adds.
Coefficient nominal_assortativity(const cigraph::EdgeList& links,
                                  const LinkWeights& weights,
                                  const igraph_vector_t& types,
                                  Monitor& monitor) {
  if (links.size() == 0) {
    return Coefficient::undefined_by(Undefined::kNoLinks);
  }
  const LinkWeights scaled = weights.rescaled();
  const auto type_of = [&](std::size_t vertex) {
    return static_cast<std::uint32_t>(VECTOR(types)[vertex]);
  };
  std::vector<Sum> out(links.vertex_count());
  std::vector<Sum> in(links.vertex_count());
  Sum between;
  monitor.for_each(links.size(), [&](std::size_t link) {
    const std::uint32_t from = type_of(links.from(link));
    const std::uint32_t to = type_of(links.to(link));
    out[from] += scaled[link];
    in[to] += scaled[link];
    between += from != to ? scaled[link] : 0;
  });

  Sum earlier_out;
  Sum earlier_in;
  Sum by_chance;
  for (std::size_t type = 0; type < out.size(); ++type) {
    const double both_ways = (out[type].value() + in[type].value()) / 2;
    const double leaving = links.directed() ? out[type].value() : both_ways;
    const double arriving = links.directed() ? in[type].value() : both_ways;
    by_chance += leaving * earlier_in.value() + arriving * earlier_out.value();
    earlier_out += leaving;
    earlier_in += arriving;
  }
  const double total = earlier_out.value();
  if (total == 0) {
    return Coefficient::undefined_by(Undefined::kNoWeight);
  }
  if (by_chance.value() == 0) {
    return Coefficient::undefined_by(Undefined::kEqualValues);
  }
  return {1 - between.value() * total / by_chance.value()};
}

}  // namespace wemnet
