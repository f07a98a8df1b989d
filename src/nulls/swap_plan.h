#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "nulls/null_model.h"
#include "support/bundles.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// The pairs of vertices that rewiring moves, and which may swap with which.
// Loops stay where they are. The links of a pair move as one bundle.
struct SwapPlan {
  // Pairs that may swap ends: bundles of one size, with sources of one mode.
  struct Class {
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t links_per_pair;
  };

  SwapPlan(const Observed& observed, Monitor& monitor);

  // Calls visit(pair) on every pair that a link may join.
  template <typename Visit>
  void for_each_possible(Monitor& monitor, Visit visit) const {
    for (const std::uint32_t mode : {0U, 1U}) {
      const auto& targets = by_mode[modes.empty() ? 0 : 1 - mode];
      for (const std::uint32_t from : by_mode[mode]) {
        for (const std::uint32_t to : targets) {
          if (directed ? from != to : modes.empty() ? from < to : mode == 0) {
            visit(Pair{from, to});
          }
        }
        monitor.tick(targets.size());
      }
    }
  }

  // The positions of the pairs that are not bound to stay. A vertex that is
  // linked to all it could be has nothing to swap to; nor then, perhaps, have
  // others. That settles complete graphs, stars and all threshold graphs.
  std::vector<std::uint32_t> loose_pairs(Monitor& monitor) const;

  const Class& class_of(std::uint32_t position) const;

  std::size_t vertices;
  bool directed;
  bool reversible;  // Whether the two ends of a pair are alike.
  // In a dense simple graph the unlinked pairs move instead. That is the same
  // law, and far fewer swaps are refused. But a gap has no weight to steer.
  bool moves_gaps = false;
  std::vector<std::uint32_t> modes;
  std::array<std::vector<std::uint32_t>, 2> by_mode;
  std::vector<std::uint32_t> loops;
  std::vector<Pair> pairs;  // By class, and then by source.
  std::vector<Class> classes;
};

}  // namespace wemnet
