#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "wemnet/cigraph/vector.h"
#include "wemnet/model/links.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"
#include "wemnet/support/sum_tree.h"

namespace wemnet {

// The strength of every vertex, for drawing without replacement in O(log
// vertices) a draw. It is built in O(links) and then follows the changes.
class StrengthIndex {
 public:
  StrengthIndex(const Links& links, const cigraph::Vector& weights,
                std::size_t vertices, Monitor& monitor);

  // Takes in the links made since the last call, each of weight `weight`.
  void add_new_links(double weight);

  void change_weight(LinkId link, double change);

  // False once rounding has spoilt a strength, the index is full, or following
  // the changes since the last draw has cost more than building anew.
  bool worth_keeping() const;

  // Draws vertices not yet in `chosen` by strength, until it holds `wanted` or
  // all that have a link. Needs worth_keeping().
  void complete(std::vector<VertexId>& chosen, std::size_t wanted,
                Random& random, Monitor& monitor);

 private:
  struct Vertex {
    double strength = 0;
    double peak_strength = 0;
    VertexId degree = 0;
    bool outdated = false;  // The tree holds another strength.
  };

  void add_link(double weight);
  void mark_outdated(VertexId id);

  const Links& links_;
  std::vector<double> weights_;
  std::vector<Vertex> vertices_;
  std::vector<VertexId> outdated_;
  SumTree tree_;
  std::size_t changes_since_draw_ = 0;
  bool usable_ = true;
};

inline StrengthIndex::StrengthIndex(const Links& links,
                                    const cigraph::Vector& weights,
                                    std::size_t vertices, Monitor& monitor)
    : links_(links), vertices_(2 * vertices), tree_(2 * vertices) {
  weights_.reserve(weights.size());
  monitor.for_each(weights.size(),
                   [&](std::size_t link) { add_link(weights[link]); });
}

inline void StrengthIndex::add_new_links(double weight) {
  while (usable_ && weights_.size() < links_.size()) {
    add_link(weight);
    ++changes_since_draw_;
  }
}

inline void StrengthIndex::add_link(double weight) {
  const Links::Ends& ends = links_[weights_.size()];
  if (std::max(ends[0], ends[1]) >= vertices_.size()) {
    usable_ = false;
    return;
  }
  weights_.push_back(weight);
  for (const VertexId id : ends) {
    Vertex& vertex = vertices_[id];
    vertex.strength += weight;
    vertex.peak_strength = std::max(vertex.peak_strength, vertex.strength);
    vertex.degree += weight > 0 ? 1 : 0;
    mark_outdated(id);
  }
}

inline void StrengthIndex::change_weight(LinkId link, double change) {
  // What is left after so great a fall may be mostly rounding error.
  constexpr double kCancellation = 0x1p-24;
  change = std::max(change, -weights_[link]);
  weights_[link] += change;
  for (const VertexId id : links_[link]) {
    Vertex& vertex = vertices_[id];
    vertex.strength += change;
    vertex.degree -= weights_[link] > 0 ? 0 : 1;
    if (vertex.degree == 0) {
      vertex.strength = 0;
    } else if (vertex.strength < vertex.peak_strength * kCancellation) {
      usable_ = false;
    }
    mark_outdated(id);
  }
  ++changes_since_draw_;
}

inline void StrengthIndex::mark_outdated(VertexId id) {
  if (!vertices_[id].outdated) {
    vertices_[id].outdated = true;
    outdated_.push_back(id);
  }
}

inline bool StrengthIndex::worth_keeping() const {
  return usable_ && changes_since_draw_ <= weights_.size() + vertices_.size();
}

inline void StrengthIndex::complete(std::vector<VertexId>& chosen,
                                    std::size_t wanted, Random& random,
                                    Monitor& monitor) {
  changes_since_draw_ = 0;
  monitor.for_each(outdated_.size(), [&](std::size_t i) {
    Vertex& vertex = vertices_[outdated_[i]];
    tree_.set(outdated_[i], vertex.strength);
    vertex.outdated = false;
  });
  outdated_.clear();

  const auto withdraw = [&](VertexId id) {
    tree_.set(id, 0);
    mark_outdated(id);
    monitor.tick(1);
  };
  std::for_each(chosen.begin(), chosen.end(), withdraw);
  while (chosen.size() < wanted && tree_.total() > 0) {
    chosen.push_back(static_cast<VertexId>(tree_.draw(random)));
    withdraw(chosen.back());
  }
}

}  // namespace wemnet
