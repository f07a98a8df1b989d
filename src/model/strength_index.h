#pragma once

#include <cstddef>
#include <vector>

#include "cigraph/psumtree.h"
#include "cigraph/vector.h"
#include "model/links.h"
#include "support/monitor.h"
#include "support/random.h"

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
  cigraph::PartialSumTree tree_;
  std::size_t changes_since_draw_ = 0;
  bool usable_ = true;
};

}  // namespace wemnet
