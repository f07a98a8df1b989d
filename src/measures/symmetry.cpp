#include "measures/symmetry.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <vector>

#include "support/bundles.h"

namespace wemnet {

bool agree(double a, double b) {
  return a == b || (std::isnan(a) && std::isnan(b)) ||
         std::abs(a - b) <= 1e-5 * std::min(std::abs(a), std::abs(b));
}

// Tile by tile, for one of the two cells is read across the columns.
bool is_symmetric(const double* cells, std::size_t size, Monitor& monitor) {
  constexpr std::size_t kTile = 32;
  for (std::size_t first = 0; first < size; first += kTile) {
    for (std::size_t column = first; column < size; ++column) {
      for (auto row = first; row < std::min(column, first + kTile); ++row) {
        if (!agree(cells[column * size + row], cells[row * size + column])) {
          return false;
        }
      }
    }
    monitor.tick(kTile * size);
  }
  return true;
}

Reciprocity::Reciprocity(const cigraph::EdgeList& links,
                         const igraph_vector_t& weights, Monitor& monitor) {
  const Bundles grouped(unordered_pairs(links, monitor), links.vertex_count(),
                        monitor);
  std::array<std::vector<double>, 2> ways;
  monitor.for_each(grouped.bundles.size(), [&](std::size_t index) {
    const Bundle& bundle = grouped.bundles[index];
    if (bundle.pair.from == bundle.pair.to || bundle.size == 1) {
      one_way += bundle.pair.from == bundle.pair.to ? 0 : 1;
      return;
    }
    ways[0].clear();
    ways[1].clear();
    for (std::uint32_t i = 0; i < bundle.size; ++i) {
      const std::uint32_t link = grouped.links[bundle.first + i];
      ways[links.from(link) == bundle.pair.from ? 0 : 1].push_back(
          VECTOR(weights)[link]);
    }
    for (std::vector<double>& way : ways) {
      std::sort(way.begin(),
                std::partition(way.begin(), way.end(),
                               [](double x) { return !std::isnan(x); }));
    }
    repeated += ways[0].size() > 1 || ways[1].size() > 1 ? 1 : 0;
    if (ways[0].empty() || ways[1].empty()) {
      ++one_way;
    } else if (std::equal(ways[0].begin(), ways[0].end(), ways[1].begin(),
                          ways[1].end(), agree)) {
      ++mirrored;
    } else {
      ++unequal;
    }
  });
}

}  // namespace wemnet
