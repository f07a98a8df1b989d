#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/bundles.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// The links whose weights can be drawn, as an undirected graph. A directed
// vertex is two nodes, its source and its target. Links at a node of strength 0
// must stay 0, and are left out.
struct Support {
  struct Neighbour {
    std::uint32_t node;
    std::uint32_t bundle;
  };

  std::size_t degree(std::size_t node) const {
    return begin[node + 1] - begin[node];
  }

  std::vector<Bundle> bundles;
  std::vector<std::uint32_t> links;   // By bundle: positions in the network.
  std::vector<std::uint32_t> begin;   // By node, into `neighbours`.
  std::vector<Neighbour> neighbours;  // Without loops.
  // By node. A link's mean weight is roughly 1 / (rate + rate).
  std::vector<double> rate;
};

// Closed walks of even length that span every change of the weights that keeps
// the strengths. Each link outside a spanning forest closes an even cycle, or
// an odd one, which is then joined to another through the root.
class EvenWalks {
 public:
  // A link, and how much it gains per unit of the move.
  struct Part {
    std::uint32_t link;
    int gain;
  };

  EvenWalks(const Support& support, Monitor& monitor);

  std::size_t size() const { return chords_.size(); }

  // A random walk of these. Needs size() > 0.
  const std::vector<Part>& draw(Random& random);

 private:
  struct Node {
    std::uint32_t parent;
    std::uint32_t link;  // To the parent.
    std::uint32_t depth;
    int gain;
  };
  // An odd chord has the range of the odd chords of its component.
  struct Chord {
    Pair pair;
    std::uint32_t link;
    std::uint32_t odd_begin;
    std::uint32_t odd_count;
  };

  void grow_tree(const Support& support, std::uint32_t root,
                 std::vector<std::uint32_t>& tree_of, Monitor& monitor);
  void climb(std::uint32_t& node, int& surplus);
  void add_odd(const Chord& chord, int gain);

  std::vector<Node> nodes_;
  std::vector<Chord> chords_;
  std::vector<std::uint32_t> touched_;
  std::vector<Part> walk_;
};

}  // namespace wemnet
