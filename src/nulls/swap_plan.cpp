#include "nulls/swap_plan.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "wemnet/support/pair_set.h"

namespace wemnet {
namespace {

double possible_pairs(const SwapPlan& plan) {
  const auto first = static_cast<double>(plan.by_mode[0].size());
  const auto second = static_cast<double>(plan.by_mode[1].size());
  const double unordered =
      plan.modes.empty() ? first * (first - 1) / 2 : first * second;
  return plan.directed ? 2 * unordered : unordered;
}

std::vector<Bundle> gaps_between(const std::vector<Pair>& linked,
                                 const SwapPlan& plan, Monitor& monitor) {
  PairTable taken(plan.vertices * plan.vertices, linked.size());
  monitor.for_each(linked.size(), [&](std::size_t i) {
    taken.insert(linked[i].from * plan.vertices + linked[i].to);
  });
  std::vector<Bundle> gaps;
  plan.for_each_possible(monitor, [&](Pair pair) {
    if (!taken.contains(pair.from * plan.vertices + pair.to)) {
      gaps.push_back({pair, 0, 1});
    }
  });
  return gaps;
}

}  // namespace

SwapPlan::SwapPlan(const Observed& observed, Monitor& monitor)
    : vertices(observed.network.vertex_count()),
      directed(observed.network.directed),
      reversible(!directed && observed.modes.empty()),
      modes(observed.modes) {
  const auto mode_of = [&](std::uint32_t vertex) {
    return modes.empty() ? 0 : modes[vertex];
  };
  for (std::uint32_t vertex = 0; vertex < vertices; ++vertex) {
    by_mode[mode_of(vertex)].push_back(vertex);
  }
  const cigraph::EdgeList links = observed.network.links();
  std::vector<Pair> linked;
  linked.reserve(links.size());
  monitor.for_each(links.size(), [&](std::size_t link) {
    const auto from = static_cast<std::uint32_t>(links.from(link));
    const auto to = static_cast<std::uint32_t>(links.to(link));
    if (from == to) {
      loops.push_back(from);
    } else if (reversible ? from > to : !directed && mode_of(from) == 1) {
      linked.push_back({to, from});
    } else {
      linked.push_back({from, to});
    }
  });

  std::vector<Bundle> bundles = Bundles(linked, vertices, monitor).bundles;
  moves_gaps = !observed.is_steered && bundles.size() == linked.size() &&
               2 * static_cast<double>(linked.size()) > possible_pairs(*this);
  if (moves_gaps) {
    bundles = gaps_between(linked, *this, monitor);
  }
  const auto before = [&](const Bundle& a, const Bundle& b) {
    return std::pair(a.size, mode_of(a.pair.from)) <
           std::pair(b.size, mode_of(b.pair.from));
  };
  if (!std::is_sorted(bundles.begin(), bundles.end(), before)) {
    std::stable_sort(bundles.begin(), bundles.end(), before);
  }
  pairs.reserve(bundles.size());
  for (std::uint32_t i = 0; i < bundles.size(); ++i) {
    if (i == 0 || before(bundles[i - 1], bundles[i])) {
      classes.push_back({i, i, bundles[i].size});
    }
    ++classes.back().end;
    pairs.push_back(bundles[i].pair);
  }
}

const SwapPlan::Class& SwapPlan::class_of(std::uint32_t position) const {
  return *std::partition_point(
      classes.begin(), classes.end(),
      [=](const Class& group) { return group.end <= position; });
}

std::vector<std::uint32_t> SwapPlan::loose_pairs(Monitor& monitor) const {
  std::vector<std::uint32_t> loose(pairs.size());
  std::iota(loose.begin(), loose.end(), 0);
  const std::size_t target_role = reversible ? 0 : 1;
  for (std::size_t before = 0; before != loose.size();) {
    before = loose.size();
    // By role (source or target), and then by vertex or by mode.
    std::array<std::vector<std::uint32_t>, 2> degree;
    degree.fill(std::vector<std::uint32_t>(vertices));
    std::array<std::array<std::uint32_t, 2>, 2> active{};
    const auto count = [&](std::size_t role, std::uint32_t vertex) {
      if (degree[role][vertex]++ == 0) {
        ++active[role][modes.empty() ? 0 : modes[vertex]];
      }
    };
    monitor.for_each(loose.size(), [&](std::size_t i) {
      count(0, pairs[loose[i]].from);
      count(target_role, pairs[loose[i]].to);
    });
    const auto is_full = [&](std::size_t role, std::uint32_t vertex) {
      const std::size_t other = target_role - role;
      const std::uint32_t itself = degree[other][vertex] > 0 ? 1 : 0;
      return degree[role][vertex] == (modes.empty()
                                          ? active[other][0] - itself
                                          : active[other][1 - modes[vertex]]);
    };
    const auto is_bound = [&](std::uint32_t i) {
      return is_full(0, pairs[i].from) || is_full(target_role, pairs[i].to);
    };
    loose.erase(std::remove_if(loose.begin(), loose.end(), is_bound),
                loose.end());
  }
  return loose;
}

}  // namespace wemnet
