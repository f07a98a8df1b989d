// Rewiring that keeps the degrees and the kind of graph, with the weights
// shuffled. A step is at least two trials per link, in O(links).
//
// Every proposal is as likely as the one that undoes it, and a refused one
// counts as a trial, so the chain is reversible and its law uniform.
#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <type_traits>

#include "nulls/null_model.h"
#include "nulls/swap_plan.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/huge_vector.h"
#include "wemnet/support/look_ahead.h"
#include "wemnet/support/pair_set.h"

namespace wemnet {
namespace {

std::uint32_t bit(bool condition) {
  return static_cast<std::uint32_t>(condition);
}

Pair turned(Pair pair, bool turns) {
  const std::uint32_t change = (pair.from ^ pair.to) & (0 - bit(turns));
  return {pair.from ^ change, pair.to ^ change};
}

struct Keys {
  std::uint64_t operator()(std::uint64_t from, std::uint64_t to) const {
    return std::min(from * vertices + to, (to * vertices + from) | one_way);
  }

  std::uint64_t vertices;
  std::uint64_t one_way;  // All bits set if a pair is not its own reverse.
};

// A pair that gives up its target for another.
struct Move {
  std::uint32_t position;
  Pair pair;
  std::uint32_t target;
};

// Lets every legal move pass.
struct NoJudge {
  template <typename Moves>
  bool operator()(bool is_legal, const Moves& /*moves*/) const {
    return is_legal;
  }
};

template <typename Set>
class Rewiring : public NullModel {
 public:
  Rewiring(const Observed& observed, Monitor& monitor)
      : NullModel(observed.network),
        plan_(observed, monitor),
        pairs_(plan_.pairs),
        keys_{plan_.vertices, plan_.reversible ? 0 : ~std::uint64_t{0}},
        taken_(plan_.vertices * plan_.vertices, pairs_.size()),
        has_triangles_(plan_.directed && plan_.modes.empty()),
        shuffles_(weights_differ()) {
    reserve_huge(pairs_, pairs_.size());
    reserve_huge(network_.ends, network_.ends.size());
    reserve_huge(network_.weights, network_.weights.size());
    monitor.for_each(pairs_.size(), [&](std::size_t i) {
      taken_.insert(keys_(pairs_[i].from, pairs_[i].to));
    });
  }

  cigraph::Changes freedom(Monitor& monitor) const override {
    return {has_move(monitor), shuffles_, false};
  }

  void step(Random& random, Monitor& monitor) override {
    const std::size_t swaps = std::max(2 * network_.weights.size(), kBatch);
    try_moves(has_triangles_ ? swaps + swaps / 7 : swaps, NoJudge(), random,
              monitor);
    if (shuffles_) {
      shuffle_weights(random, monitor);
    }
  }

  // A pair keeps its weight as it moves, so weights are traded apart.
  void steer(std::size_t trials, Gate& gate, Random& random,
             Monitor& monitor) override {
    const GateJudge judge{*this, gate, random};
    const std::size_t round = std::max(network_.weights.size(), kBatch);
    for (std::size_t done = 0; done < trials; done += round) {
      try_moves(shuffles_ ? round / 2 : round, judge, random, monitor);
      if (shuffles_) {
        trade_weights(round / 2, gate, random, monitor);
      }
    }
  }

  double distance() const override {
    return static_cast<double>(
        std::count_if(plan_.pairs.begin(), plan_.pairs.end(),
                      [&](Pair pair) { return !has(pair.from, pair.to); }));
  }

 private:
  static constexpr std::size_t kBatch = 64;
  static constexpr std::size_t kCachedVertices = 2000;

  struct Trial {
    std::uint32_t first;
    std::uint32_t second;
    bool turns;  // The second.
  };

  // Lets a legal move pass if the gate does.
  struct GateJudge {
    template <typename Moves>
    bool operator()(bool is_legal, const Moves& moves) const {
      if (!is_legal) {
        gate.stay();
        return false;
      }
      std::array<cigraph::WeightedLink, 6> changes;
      std::size_t count = 0;
      for (const auto& [position, pair, target] : moves) {
        const double weight = model.weight_at(position);
        changes[count++] = {pair.from, pair.to, -weight};
        changes[count++] = {pair.from, target, weight};
      }
      return gate.lets_pass(changes.data(), count, random);
    }

    const Rewiring& model;
    Gate& gate;
    Random& random;
  };

  template <typename Judge>
  void try_moves(std::size_t trials, Judge judge, Random& random,
                 Monitor& monitor) {
    const std::size_t batches = (trials + kBatch - 1) / kBatch;
    const std::size_t size =
        has_triangles_ && batches < 16 ? 8 : (trials + batches - 1) / batches;
    for (std::size_t done = 0; done < trials && !pairs_.empty(); done += size) {
      // At random, for one kind of move after another is not reversible.
      if (has_triangles_ && random.below(8) == 0) {
        try_triangles(size, judge, random, monitor);
      } else {
        try_swaps(size, judge, random);
      }
      monitor.tick(size);
    }
    write_links(monitor);
  }

  // In the order of write_links().
  double weight_at(std::uint32_t position) const {
    const double* weights = network_.weights.data() + plan_.loops.size();
    for (const SwapPlan::Class& group : plan_.classes) {
      const std::size_t size = group.end - group.begin;
      if (position < group.end) {
        double total = 0;
        for (std::size_t copy = 0; copy < group.links_per_pair; ++copy) {
          total += weights[copy * size + position - group.begin];
        }
        return total;
      }
      weights += size * group.links_per_pair;
    }
    return 0;
  }

  bool has(std::uint32_t from, std::uint32_t to) const {
    return taken_.contains(keys_(from, to));
  }

  // Whether a-b and c-d can become a-d and c-b.
  bool can_swap(Pair first, Pair second) const {
    return first.from != second.to && second.from != first.to &&
           !has(first.from, second.to) && !has(second.from, first.to);
  }

  Trial draw_trial(Random& random) const {
    const auto count = static_cast<std::uint32_t>(pairs_.size());
    auto [first, second] = random.below(count, 2 * count);
    if (plan_.classes.size() > 1) {
      const SwapPlan::Class& group = plan_.class_of(first);
      second = 2 * group.begin +
               random.below(std::size_t{2} * (group.end - group.begin));
    }
    return {first, second / 2, (second & bit(plan_.reversible)) == 1};
  }

  // The trials are drawn first, so that their memory is fetched at once.
  template <typename Judge>
  void try_swaps(std::size_t count, Judge judge, Random& random) {
    std::array<Trial, kBatch> trials;
    Pair* const pairs = pairs_.data();
    const Keys key = keys_;
    Random local = random;  // A local state stays in registers.
    for (std::size_t i = 0; i < count; ++i) {
      trials[i] = draw_trial(local);
      prefetch(pairs + trials[i].first);
      prefetch(pairs + trials[i].second);
    }
    random = local;
    const auto fetch_places = [&](std::size_t i) {
      const auto [a, b] = pairs[trials[i].first];
      const auto [c, d] = turned(pairs[trials[i].second], trials[i].turns);
      for (const auto place : {key(a, b), key(c, d), key(a, d), key(c, b)}) {
        taken_.fetch(place);
      }
    };
    // Without a branch, for whether a swap is refused cannot be predicted.
    const auto try_swap = [&](std::size_t i) {
      const auto [a, b] = pairs[trials[i].first];
      const auto [c, d] = turned(pairs[trials[i].second], trials[i].turns);
      const std::array keys{key(a, d), key(c, b), key(a, b), key(c, d)};
      const bool is_legal =
          (bit(a == d) | bit(c == b) | bit(taken_.contains(keys[0])) |
           bit(taken_.contains(keys[1]))) == 0;
      const bool swaps =
          judge(is_legal, std::array{Move{trials[i].first, {a, b}, d},
                                     Move{trials[i].second, {c, d}, b}});
      taken_.flip_if(swaps, keys[0]);
      taken_.flip_if(swaps, keys[1]);
      taken_.flip_if(swaps, keys[2]);
      taken_.flip_if(swaps, keys[3]);
      const Pair targets = turned({b, d}, swaps);
      pairs[trials[i].first].to = targets.from;
      pairs[trials[i].second] = {c, targets.to};
    };
    if constexpr (std::is_same_v<Judge, NoJudge>) {
      for (std::size_t i = 0; key.vertices > kCachedVertices && i < count;
           ++i) {
        fetch_places(i);
      }
      for (std::size_t i = 0; i < count; ++i) {
        try_swap(i);
      }
    } else {
      // A judge takes long enough to hide the fetching. The weights lie at the
      // pairs' positions, unless there are loops or parallel links.
      const auto fetch_links = [&](std::size_t i) {
        for (const std::uint32_t position :
             {trials[i].first, trials[i].second}) {
          firm_prefetch(&network_.weights[position]);
          judge.gate.statistic().expect(pairs[position].from,
                                        pairs[position].to);
        }
      };
      look_ahead(count, fetch_links, fetch_places, try_swap);
    }
  }

  void make(const Move& move) {
    taken_.erase(keys_(move.pair.from, move.pair.to));
    taken_.insert(keys_(move.pair.from, move.target));
    pairs_[move.position] = {move.pair.from, move.target};
  }

  // The positions of a vertex's directed pairs in a class. They never change.
  std::pair<std::uint32_t, std::uint32_t> leaving(
      std::uint32_t vertex, const SwapPlan::Class& group) const {
    const auto [begin, end] = std::equal_range(
        pairs_.begin() + group.begin, pairs_.begin() + group.end,
        Pair{vertex, 0}, [](Pair a, Pair b) { return a.from < b.from; });
    return {static_cast<std::uint32_t>(begin - pairs_.begin()),
            static_cast<std::uint32_t>(end - pairs_.begin())};
  }

  // The position of c-a, if the triangle of a-b and b-c can be reversed.
  std::optional<std::uint32_t> closing(std::uint32_t first,
                                       std::uint32_t second,
                                       Monitor& monitor) const {
    const auto [a, b] = pairs_[first];
    const std::uint32_t c = pairs_[second].to;
    if (c != a && has(c, a) && !has(b, a) && !has(c, b) && !has(a, c)) {
      const auto [begin, end] = leaving(c, plan_.class_of(first));
      monitor.tick(end - begin);
      for (std::uint32_t third = begin; third < end; ++third) {
        if (pairs_[third].to == a) {
          return third;
        }
      }
    }
    return std::nullopt;
  }

  // No series of swaps reverses a directed triangle that stands alone.
  template <typename Judge>
  void try_triangles(std::size_t count, Judge judge, Random& random,
                     Monitor& monitor) {
    for (std::size_t i = 0; i < count; ++i) {
      const std::uint32_t first = random.below(pairs_.size());
      const Pair ab = pairs_[first];
      const auto [begin, end] = leaving(ab.to, plan_.class_of(first));
      // One choice is to do nothing, or a lone triangle would flip every time.
      const std::uint32_t second = begin + random.below(end - begin + 1);
      const auto third =
          second == end ? std::nullopt : closing(first, second, monitor);
      const std::uint32_t c = third ? pairs_[second].to : 0;
      const std::array moves{Move{first, ab, c},
                             Move{second, {ab.to, c}, ab.from},
                             Move{third.value_or(0), {c, ab.from}, ab.to}};
      if (judge(third.has_value(), moves)) {
        std::for_each(moves.begin(), moves.end(),
                      [&](const Move& move) { make(move); });
      }
    }
  }

  // A search that finds nothing in a second or so gives up, and says yes.
  bool has_move(Monitor& monitor) const {
    const std::vector<std::uint32_t> loose = plan_.loose_pairs(monitor);
    double patience = 1e8;
    for (const std::uint32_t first : loose) {
      const SwapPlan::Class& group = plan_.class_of(first);
      for (auto second =
               std::lower_bound(loose.begin(), loose.end(), group.begin);
           second != loose.end() && *second < group.end; ++second) {
        const bool follows = pairs_[first].to == pairs_[*second].from;
        if (--patience < 0 || can_swap(pairs_[first], pairs_[*second]) ||
            can_swap(pairs_[first],
                     turned(pairs_[*second], plan_.reversible)) ||
            (has_triangles_ && follows && closing(first, *second, monitor))) {
          return true;
        }
        monitor.tick(1);
      }
    }
    return false;
  }

  void write_links(Monitor& monitor) {
    std::size_t link = 0;
    for (const std::uint32_t vertex : plan_.loops) {
      network_.set_link(link++, vertex, vertex);
    }
    if (plan_.moves_gaps) {
      plan_.for_each_possible(monitor, [&](Pair pair) {
        if (!has(pair.from, pair.to)) {
          network_.set_link(link++, pair.from, pair.to);
        }
      });
      return;
    }
    for (const SwapPlan::Class& group : plan_.classes) {
      for (std::uint32_t copy = 0; copy < group.links_per_pair; ++copy) {
        for (std::uint32_t i = group.begin; i < group.end; ++i) {
          network_.set_link(link++, pairs_[i].from, pairs_[i].to);
        }
      }
    }
  }

  SwapPlan plan_;
  std::vector<Pair> pairs_;
  Keys keys_;
  Set taken_;
  bool has_triangles_;
  bool shuffles_;
};

// Both sets give the same chain.
std::unique_ptr<NullModel> make_rewiring(const Observed& observed,
                                         Monitor& monitor) {
  const std::size_t vertices = observed.network.vertex_count();
  return can_afford_bits(vertices * vertices, observed.network.weights.size())
             ? make_null<Rewiring<PairBits>>(observed, monitor)
             : make_null<Rewiring<PairTable>>(observed, monitor);
}

const bool kRegistered = register_null(
    "rewire", {"rewired links",
               "the degrees, the set of weights, any loops, and the numbers of "
               "parallel links",
               {true, true, false},
               NullKind::Strengths::kChanged,
               NullKind::Draws::kChain,
               make_rewiring});

}  // namespace
}  // namespace wemnet
