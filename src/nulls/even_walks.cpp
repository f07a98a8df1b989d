#include "nulls/even_walks.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <queue>
#include <tuple>

namespace wemnet {
namespace {

constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

}  // namespace

EvenWalks::EvenWalks(const Support& support, Monitor& monitor)
    : nodes_(support.rate.size(), {kNone, kNone, 0, 0}) {
  std::vector<std::uint32_t> roots(nodes_.size());
  std::iota(roots.begin(), roots.end(), 0);
  std::stable_sort(roots.begin(), roots.end(), [&](auto a, auto b) {
    return support.rate[a] < support.rate[b];
  });
  std::vector<std::uint32_t> tree_of(nodes_.size(), kNone);
  for (const std::uint32_t root : roots) {
    if (tree_of[root] == kNone) {
      grow_tree(support, root, tree_of, monitor);
    }
  }

  std::vector<Chord> odd;
  monitor.for_each(support.bundles.size(), [&](std::size_t index) {
    const Bundle& bundle = support.bundles[index];
    const Node& from = nodes_[bundle.pair.from];
    const Node& to = nodes_[bundle.pair.to];
    for (std::uint32_t i = 0; i < bundle.size; ++i) {
      const std::uint32_t link = support.links[bundle.first + i];
      if (link != from.link && link != to.link) {
        (from.depth % 2 == to.depth % 2 ? odd : chords_)
            .push_back({bundle.pair, link, 0, 0});
      }
    }
  });
  const auto by_tree = [&](const Chord& a, const Chord& b) {
    return tree_of[a.pair.from] < tree_of[b.pair.from];
  };
  std::stable_sort(odd.begin(), odd.end(), by_tree);
  for (auto first = odd.begin(); first != odd.end();) {
    const auto last = std::upper_bound(first, odd.end(), *first, by_tree);
    const auto begin = static_cast<std::uint32_t>(chords_.size());
    const auto count = static_cast<std::uint32_t>(last - first);
    for (; first != last; ++first) {
      if (count > 1) {
        chords_.push_back({first->pair, first->link, begin, count});
      }
    }
  }
}

// Prim's tree of the links that tend to be heaviest, for the lightest link on a
// walk bounds its move. It looks at strengths only, not at the weights.
void EvenWalks::grow_tree(const Support& support, std::uint32_t root,
                          std::vector<std::uint32_t>& tree_of,
                          Monitor& monitor) {
  // The rate, depth, node, parent and link of a way into the tree.
  using Offer = std::tuple<double, std::uint32_t, std::uint32_t, std::uint32_t,
                           std::uint32_t>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  offers.emplace(0, 0, root, kNone, kNone);
  while (!offers.empty()) {
    const auto [rate, depth, node, parent, link] = offers.top();
    offers.pop();
    if (tree_of[node] != kNone) {
      continue;
    }
    tree_of[node] = root;
    nodes_[node] = {parent, link, depth, 0};
    for (auto i = support.begin[node]; i < support.begin[node + 1]; ++i) {
      const auto [other, bundle] = support.neighbours[i];
      std::uint32_t& best = nodes_[other].parent;
      if (tree_of[other] == kNone &&
          (best == kNone || support.rate[node] < support.rate[best])) {
        best = node;
        offers.emplace(support.rate[node] + support.rate[other], depth + 1,
                       other, node,
                       support.links[support.bundles[bundle].first]);
      }
    }
    monitor.tick(1 + support.degree(node));
  }
}

// Passes a node's surplus of strength on to its parent, as a deficit.
void EvenWalks::climb(std::uint32_t& node, int& surplus) {
  touched_.push_back(node);
  surplus = -surplus;
  nodes_[node].gain += surplus;
  node = nodes_[node].parent;
}

// Leaves the root with a surplus of twice `gain`.
void EvenWalks::add_odd(const Chord& chord, int gain) {
  const int own = nodes_[chord.pair.from].depth % 2 == 0 ? gain : -gain;
  walk_.push_back({chord.link, own});
  for (std::uint32_t node : {chord.pair.from, chord.pair.to}) {
    for (int surplus = own; nodes_[node].parent != kNone;) {
      climb(node, surplus);
    }
  }
}

const std::vector<EvenWalks::Part>& EvenWalks::draw(Random& random) {
  walk_.clear();
  touched_.clear();
  const std::uint32_t chosen = random.below(chords_.size());
  const Chord& chord = chords_[chosen];
  if (chord.odd_count > 0) {
    const std::uint32_t other =
        chord.odd_begin + random.below(chord.odd_count - 1);
    add_odd(chord, 1);
    add_odd(chords_[other < chosen ? other : other + 1], -1);
  } else {
    walk_.push_back({chord.link, 1});
    Pair at = chord.pair;
    for (int at_from = 1, at_to = 1; at.from != at.to;) {
      if (nodes_[at.from].depth > nodes_[at.to].depth) {
        climb(at.from, at_from);
      } else {
        climb(at.to, at_to);
      }
    }
  }
  for (const std::uint32_t node : touched_) {
    if (nodes_[node].gain != 0) {
      walk_.push_back({nodes_[node].link, nodes_[node].gain});
      nodes_[node].gain = 0;
    }
  }
  return walk_;
}

}  // namespace wemnet
