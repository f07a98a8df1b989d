#pragma once

#include <igraph.h>

#include <optional>
#include <vector>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/assortativity/assortativity.h"
#include "wemnet/measures/end_vectors.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// What one end of a link is worth. In a directed graph, degrees and strengths
// are the out- ones at the source and the in- ones at the target.
struct Score {
  // The excess strength is the strength less the link's own weight.
  enum class Kind { kDegree, kStrength, kExcessStrength, kGiven };

  Kind kind = Kind::kDegree;
  igraph_vector_t given{};  // A finite number per vertex.
};

struct Scoring {
  Score source;
  Score target;         // Unused for undirected links.
  bool ranked = false;  // By weighted mid-ranks, taken at each end apart.
};

// Links with the values at their ends worked out. Where a value belongs to an
// end rather than to a vertex, every end becomes a vertex of its own, so that
// the same measures serve. O(vertices + links), and a sort for ranks.
class ScoredLinks {
 public:
  // `degrees` is degrees_of(links). All arguments must outlive this object.
  ScoredLinks(const cigraph::EdgeList& links, const LinkWeights& weights,
              const Scoring& scoring, const EndVectors& degrees,
              Monitor& monitor);
  ScoredLinks(const ScoredLinks&) = delete;
  ScoredLinks& operator=(const ScoredLinks&) = delete;

  const cigraph::EdgeList& links() const { return links_; }
  const LinkWeights& weights() const { return weights_; }
  const EndValues& values() const { return values_; }
  const EndVectors& degrees() const {
    return split_degrees_ ? *split_degrees_ : degrees_;
  }
  Assortativity assortativity(Monitor& monitor) const {
    return {links_, weights_, values_, degrees(), monitor};
  }

 private:
  void split_ends(const Scoring& scoring, Monitor& monitor);
  void rank(const Scoring& scoring, Monitor& monitor);

  cigraph::EdgeList links_;
  LinkWeights weights_;
  const EndVectors& degrees_;
  EndValues values_{};
  std::optional<EndVectors> strengths_;
  std::vector<double> split_ends_;
  std::optional<EndVectors> split_degrees_;
  std::optional<EndVectors> split_values_;
  std::optional<EndVectors> ranks_;
};

}  // namespace wemnet
