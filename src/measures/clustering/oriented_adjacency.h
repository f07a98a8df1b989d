#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <vector>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/cigraph/vector.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

class NotSimple : public std::invalid_argument {
 public:
  NotSimple() : std::invalid_argument("the graph is not simple") {}
};

// Adjacency lists that hold each link once, at its end of lower degree. No list
// is then longer than sqrt(2 links). Vertices go by their rank, highest degree
// first, so that the hubs, which fill most lists, lie together in memory.
struct OrientedAdjacency {
  // Throws NotSimple.
  OrientedAdjacency(const cigraph::EdgeList& links,
                    const cigraph::Vector& degrees, Monitor& monitor);

  std::size_t vertex_count() const { return vertex.size(); }

  // Calls visit(rank, slot) on every link.
  template <typename Visit>
  void for_each_slot(Monitor& monitor, Visit visit) const {
    for (std::size_t rank = 0; rank < vertex_count(); ++rank) {
      for (auto slot = begin[rank]; slot < begin[rank + 1]; ++slot) {
        visit(rank, slot);
      }
      monitor.tick(1 + begin[rank + 1] - begin[rank]);
    }
  }

  std::vector<std::uint32_t> vertex;  // By rank.
  // The list of rank r fills the slots from begin[r] up to begin[r + 1].
  std::vector<std::uint32_t> begin;
  Buffer<std::uint32_t> neighbour;  // By slot: a rank.
  Buffer<std::uint32_t> link;       // By slot: a position in the edge list.
};

}  // namespace wemnet
