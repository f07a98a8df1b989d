#pragma once

#include <igraph.h>

#include <cstddef>

namespace wemnet::cigraph {

// The links of an igraph_t, read in place. It has the members of EdgeList.
class GraphLinks {
 public:
  GraphLinks(const igraph_t& graph, bool follows_directions)
      : graph_(&graph),
        directed_(follows_directions && igraph_is_directed(&graph)) {}

  std::size_t size() const {
    return static_cast<std::size_t>(igraph_ecount(graph_));
  }
  std::size_t vertex_count() const {
    return static_cast<std::size_t>(igraph_vcount(graph_));
  }
  bool directed() const { return directed_; }
  std::size_t from(std::size_t link) const {
    return static_cast<std::size_t>(IGRAPH_FROM(graph_, link));
  }
  std::size_t to(std::size_t link) const {
    return static_cast<std::size_t>(IGRAPH_TO(graph_, link));
  }

 private:
  const igraph_t* graph_;
  bool directed_;
};

}  // namespace wemnet::cigraph
