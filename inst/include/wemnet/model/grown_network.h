#pragma once

#include <igraph.h>

#include <cstddef>
#include <utility>

#include "wemnet/cigraph/integers.h"
#include "wemnet/cigraph/vector.h"
#include "wemnet/model/links.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/require.h"

namespace wemnet {

// The outcome of growth. The caller provides the memory for the surviving
// links, so that they can go straight into R's vectors.
class GrownNetwork {
 public:
  // `weights` has an entry for each of `links`: 0 for one that was removed.
  GrownNetwork(Links links, cigraph::Vector weights, Monitor& monitor);

  const Links& links() const { return links_; }
  std::size_t surviving_links() const { return surviving_links_; }
  bool survived(std::size_t link) const { return weights_[link] > 0; }

  // Fills a column of `ends` (vertices counted from 1) and an entry of
  // `weights` per surviving link, in order of birth.
  void write(igraph_matrix_t& ends, igraph_vector_t& weights,
             Monitor& monitor) const;

  // Initialises `graph`, and resizes `weights` unless it is null.
  void create_graph(igraph_integer_t vertices, igraph_t* graph,
                    igraph_vector_t* weights, Monitor& monitor) const;

 private:
  template <typename End>
  void write(End* end, VertexId first_number, double* weight,
             Monitor& monitor) const;

  Links links_;
  cigraph::Vector weights_;
  std::size_t surviving_links_ = 0;
};

inline GrownNetwork::GrownNetwork(Links links, cigraph::Vector weights,
                                  Monitor& monitor)
    : links_(std::move(links)), weights_(std::move(weights)) {
  std::size_t count = 0;
  monitor.for_each(links_.size(),
                   [&](std::size_t link) { count += survived(link) ? 1 : 0; });
  surviving_links_ = count;
}

// Every link is written, and a removed one is overwritten by the next: whether
// a link survived is too random to branch on.
template <typename End>
void GrownNetwork::write(End* end, VertexId first_number, double* weight,
                         Monitor& monitor) const {
  std::size_t count = links_.size();
  while (count > 0 && !survived(count - 1)) {
    --count;
  }
  monitor.for_each(count, [&](std::size_t link) {
    const std::size_t kept = survived(link) ? 1 : 0;
    end[0] = links_[link][0] + first_number;
    end[1] = links_[link][1] + first_number;
    *weight = weights_[link];
    end += 2 * kept;
    weight += kept;
  });
}

inline void GrownNetwork::write(igraph_matrix_t& ends, igraph_vector_t& weights,
                                Monitor& monitor) const {
  write(VECTOR(ends.data), 1, VECTOR(weights), monitor);
}

inline void GrownNetwork::create_graph(igraph_integer_t vertices,
                                       igraph_t* graph,
                                       igraph_vector_t* weights,
                                       Monitor& monitor) const {
  require(graph != nullptr, "graph must not be null");
  cigraph::Vector unused(0);
  igraph_vector_t* const into = weights != nullptr ? weights : &unused.raw();
  cigraph::call([&] {
    return igraph_vector_resize(
        into, static_cast<igraph_integer_t>(surviving_links_));
  });
  cigraph::Integers ends(2 * surviving_links_);
  write(ends.data(), 0, VECTOR(*into), monitor);
  cigraph::call(
      [&] { return igraph_create(graph, ends.raw(), vertices, false); });
}

}  // namespace wemnet
