// Weights that are uniform over all non-negative ones with the observed
// strengths: the law of Puolamaki, Henelius and Ukkonen. An undirected loop
// counts twice in a strength. A step takes O(links).
//
// Adding and subtracting an amount in turn along an even closed walk keeps the
// strengths, and a uniform amount is a Gibbs update. Four-cycles mix fast; the
// walks through a spanning forest reach everything.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numeric>

#include "nulls/even_walks.h"
#include "nulls/null_model.h"

namespace wemnet {
namespace {

void list_neighbours(Support& support, Monitor& monitor) {
  support.begin.assign(support.rate.size() + 1, 0);
  const auto for_each_end = [&](auto visit) {
    monitor.for_each(support.bundles.size(), [&](std::size_t bundle) {
      const auto [from, to] = support.bundles[bundle].pair;
      if (from != to) {
        visit(from, to, static_cast<std::uint32_t>(bundle));
        visit(to, from, static_cast<std::uint32_t>(bundle));
      }
    });
  };
  for_each_end([&](auto node, auto, auto) { ++support.begin[node]; });
  std::partial_sum(support.begin.begin(), support.begin.end(),
                   support.begin.begin());
  support.neighbours.resize(support.begin.back());
  for_each_end([&](auto node, auto other, auto bundle) {
    support.neighbours[--support.begin[node]] = {other, bundle};
  });
}

Support support_of(const cigraph::Network& network, Monitor& monitor) {
  const cigraph::EdgeList links = network.links();
  const std::size_t offset = network.directed ? network.vertex_count() : 0;
  const std::size_t nodes = network.vertex_count() + offset;
  const auto pair_of = [&](std::size_t link) {
    const auto from = static_cast<std::uint32_t>(links.from(link));
    const auto to = static_cast<std::uint32_t>(links.to(link) + offset);
    return Pair{std::min(from, to), std::max(from, to)};
  };
  std::vector<double> strength(nodes);
  monitor.for_each(links.size(), [&](std::size_t link) {
    strength[pair_of(link).from] += network.weights[link];
    strength[pair_of(link).to] += network.weights[link];
  });

  Support support;
  support.rate.resize(nodes);
  std::vector<Pair> pairs;
  std::vector<std::uint32_t> positions;
  monitor.for_each(links.size(), [&](std::size_t link) {
    const Pair pair = pair_of(link);
    if (strength[pair.from] > 0 && strength[pair.to] > 0) {
      pairs.push_back(pair);
      positions.push_back(static_cast<std::uint32_t>(link));
      support.rate[pair.from] += 1 / strength[pair.from];
      support.rate[pair.to] += 1 / strength[pair.to];
    }
  });
  Bundles grouped(pairs, nodes, monitor);
  support.bundles = std::move(grouped.bundles);
  support.links = std::move(grouped.links);
  for (std::uint32_t& link : support.links) {
    link = positions[link];
  }
  list_neighbours(support, monitor);
  return support;
}

class KeptStrengths : public NullModel {
 public:
  KeptStrengths(const Observed& observed, Monitor& monitor)
      : NullModel(observed.network),
        support_(support_of(network_, monitor)),
        walks_(support_, monitor),
        start_(network_.weights),
        bundle_to_(support_.rate.size()),
        common_(support_.rate.size() + 1),
        has_parallels_(support_.bundles.size() < support_.links.size()) {
    if (walks_.size() > 0) {
      plan_step(monitor);
    }
  }

  cigraph::Changes freedom(Monitor& /*monitor*/) const override {
    return {false, walks_.size() > 0, false};
  }

  // The kind of move is random, for a fixed order is not reversible.
  void step(Random& random, Monitor& monitor) override {
    for (std::size_t move = 0; move < walk_moves_ + cycle_moves_; ++move) {
      const bool walks = random.below(walk_moves_ + cycle_moves_) < walk_moves_;
      monitor.tick(walks ? move_along_walk(random) : move_on_cycles(random));
    }
  }

  double distance() const override {
    double total = 0;
    for (std::size_t link = 0; link < start_.size(); ++link) {
      total += std::abs(network_.weights[link] - start_[link]);
    }
    return total;
  }

 private:
  // The work that a step spends on each kind of move, per link, in units of
  // one visit to a neighbour.
  static constexpr double kWalkWork = 60;
  static constexpr double kCycleWork = 120;
  static constexpr std::size_t kWorkPerWeight = 6;
  static constexpr std::size_t kPartners = 4;

  // Counts of moves must be fixed beforehand: stopping once enough work is done
  // would favour a costly last move. Work never depends on the weights.
  void plan_step(Monitor& monitor) {
    constexpr int kTrials = 128;
    Random random(0);
    double walk_work = 0;
    double cycle_work = 0;
    for (int trial = 0; trial < kTrials; ++trial) {
      walk_work += static_cast<double>(move_along_walk(random));
      cycle_work += static_cast<double>(move_on_cycles(random));
      monitor.tick(support_.links.size() / kTrials);
    }
    network_.weights = start_;
    const auto moves = [&](double budget, double work) {
      const auto links = static_cast<double>(support_.links.size());
      return static_cast<std::size_t>(
          std::min(std::ceil(budget * links * kTrials / work), 2e9));
    };
    walk_moves_ = moves(kWalkWork, walk_work);
    cycle_moves_ = moves(kCycleWork, cycle_work);
  }

  std::size_t move_along_walk(Random& random) {
    double* const weights = network_.weights.data();
    const std::vector<EvenWalks::Part>& walk = walks_.draw(random);
    constexpr double kFar = std::numeric_limits<double>::infinity();
    std::array room{kFar, kFar};  // To go down, and to go up.
    for (const auto& [link, gain] : walk) {
      double& side = room[gain < 0 ? 1 : 0];
      side = std::min(side, weights[link] / std::abs(gain));
    }
    const double amount = random.uniform() * (room[0] + room[1]) - room[0];
    for (const auto& [link, gain] : walk) {
      weights[link] = std::max(0.0, weights[link] + gain * amount);
    }
    return kWorkPerWeight * (4 + walk.size());
  }

  double& weight_in(std::uint32_t bundle, Random& random) {
    if (!has_parallels_) {
      return network_.weights[support_.links[bundle]];
    }
    const Bundle& links = support_.bundles[bundle];
    return network_
        .weights[support_.links[links.first + random.below(links.size)]];
  }

  std::uint32_t random_neighbour(std::uint32_t node, Random& random) const {
    return support_
        .neighbours[support_.begin[node] + random.below(support_.degree(node))]
        .node;
  }

  // Lists the neighbours of one node, and pairs it with a few that are two
  // steps away.
  std::size_t move_on_cycles(Random& random) {
    std::size_t work = 4 * kWorkPerWeight;
    if (support_.neighbours.empty()) {
      return work;
    }
    const std::uint32_t node =
        support_.neighbours[random.below(support_.neighbours.size())].node;
    const auto* const first = support_.neighbours.data() + support_.begin[node];
    const auto* const last = first + support_.degree(node);
    std::for_each(first, last, [&](Support::Neighbour neighbour) {
      bundle_to_[neighbour.node] = neighbour.bundle + 1;
    });
    for (std::size_t i = 0; i < kPartners; ++i) {
      const std::uint32_t partner =
          random_neighbour(random_neighbour(node, random), random);
      work += 4 * kWorkPerWeight;
      work += partner == node ? 0 : move_between(partner, random);
    }
    std::for_each(first, last, [&](Support::Neighbour neighbour) {
      bundle_to_[neighbour.node] = 0;
    });
    return work + support_.degree(node);
  }

  // Any two common neighbours make a four-cycle. Those of a random pairing
  // share no link, so their order does not matter.
  std::size_t move_between(std::uint32_t partner, Random& random) {
    std::size_t found = 0;
    for (auto i = support_.begin[partner]; i < support_.begin[partner + 1];
         ++i) {
      const auto [middle, bundle] = support_.neighbours[i];
      common_[found] = {bundle_to_[middle] - 1, bundle};
      found += bundle_to_[middle] != 0 ? 1 : 0;
    }
    if (found % 2 == 1) {
      std::swap(common_[found - 1], common_[random.below(found)]);
    }
    for (std::size_t left = found - found % 2; left > 0; left -= 2) {
      std::swap(common_[left - 2], common_[random.below(left - 1)]);
      double& up_a = weight_in(common_[left - 1].from, random);
      double& down_a = weight_in(common_[left - 1].to, random);
      double& down_b = weight_in(common_[left - 2].from, random);
      double& up_b = weight_in(common_[left - 2].to, random);
      const double below = std::min(up_a, up_b);
      const double above = std::min(down_a, down_b);
      const double amount =
          std::min(random.uniform() * (below + above) - below, above);
      up_a += amount;
      up_b += amount;
      down_a -= amount;
      down_b -= amount;
    }
    return support_.degree(partner) + 2 * kWorkPerWeight * found;
  }

  Support support_;
  EvenWalks walks_;
  std::vector<double> start_;
  // By node: one more than its bundle to the node in hand, or 0.
  std::vector<std::uint32_t> bundle_to_;
  std::vector<Pair> common_;  // The two bundles at each common neighbour.
  bool has_parallels_;
  std::size_t walk_moves_ = 0;
  std::size_t cycle_moves_ = 0;
};

const bool kRegistered =
    register_null("strengths", {"weights that keep the strengths",
                                "the links, and the strength of every vertex",
                                {false, true, false, true},
                                NullKind::Strengths::kKept,
                                NullKind::Draws::kChain,
                                make_null<KeptStrengths>});

}  // namespace
}  // namespace wemnet
