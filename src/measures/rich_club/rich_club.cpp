#include "measures/rich_club/rich_club.h"

#include <algorithm>
#include <cstdint>
#include <functional>

#include "wemnet/support/sum.h"

namespace wemnet {

std::vector<double> heaviest_sums(const LinkWeights& weights, std::size_t links,
                                  Monitor& monitor) {
  std::vector<double> sums(links + 1);
  monitor.for_each(links,
                   [&](std::size_t link) { sums[link + 1] = weights[link]; });
  std::sort(sums.begin() + 1, sums.end(), std::greater<>());
  Sum total;
  monitor.for_each(sums.size(), [&](std::size_t count) {
    total += sums[count];
    sums[count] = total.value();
  });
  return sums;
}

Clubs::Clubs(const cigraph::EdgeList& list, const LinkWeights& weights,
             const Levels& richness, const std::vector<double>& heaviest,
             Monitor& monitor)
    : vertices(richness.count), links(richness.count), phi(richness.count) {
  // What each level adds to the club below it.
  struct Gain {
    double weight = 0;
    std::uint32_t links = 0;
    std::uint32_t vertices = 0;
  };
  std::vector<Gain> gains(richness.count);
  const std::uint32_t* const level = richness.of.data();
  for (const std::uint32_t own : richness.of) {
    ++gains[own].vertices;
  }
  monitor.for_each(list.size(), [=, by_level = gains.data()](std::size_t link) {
    Gain& gain =
        by_level[std::min(level[list.from(link)], level[list.to(link)])];
    gain.weight += weights[link];
    ++gain.links;
  });
  Gain club;
  for (std::size_t own = richness.count; own-- > 0;) {
    vertices[own] = club.vertices;
    links[own] = club.links;
    phi[own] = std::min(club.weight / heaviest[club.links], 1.0);
    club.weight += gains[own].weight;
    club.links += gains[own].links;
    club.vertices += gains[own].vertices;
  }
}

}  // namespace wemnet
