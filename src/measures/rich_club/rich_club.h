#pragma once

#include <cstddef>
#include <vector>

#include "measures/ranks.h"
#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// By count E from 0, the sum of the E largest weights. O(links log links).
std::vector<double> heaviest_sums(const LinkWeights& weights, std::size_t links,
                                  Monitor& monitor);

// Opsahl and others' weighted rich club. By level of richness, the club is the
// vertices above it, and phi is the weight on the E links among them, loops
// included, over the sum of the E largest weights. It is NaN without links or
// weight. O(vertices + links).
struct Clubs {
  Clubs(const cigraph::EdgeList& list, const LinkWeights& weights,
        const Levels& richness, const std::vector<double>& heaviest,
        Monitor& monitor);

  std::vector<double> vertices;
  std::vector<double> links;
  std::vector<double> phi;
};

}  // namespace wemnet
