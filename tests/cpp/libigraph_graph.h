#pragma once

#include <igraph.h>

#include <cstddef>
#include <functional>

#include "fixtures.h"
#include "wemnet/cigraph/error.h"

namespace wemnet::testing {

// A TestGraph as an igraph_t, so that libigraph's own functions can judge ours.
class LibigraphGraph {
 public:
  explicit LibigraphGraph(const TestGraph& source) {
    cigraph::call([&] {
      return igraph_empty(&graph_,
                          static_cast<igraph_integer_t>(source.vertices),
                          source.directed);
    });
    const cigraph::EdgeList links = source.links();
    for (std::size_t link = 0; link < links.size(); ++link) {
      cigraph::call([&] {
        return igraph_add_edge(&graph_,
                               static_cast<igraph_integer_t>(links.from(link)),
                               static_cast<igraph_integer_t>(links.to(link)));
      });
    }
  }
  // From make(igraph_t*), which initialises it as libigraph's generators do.
  explicit LibigraphGraph(
      const std::function<igraph_error_t(igraph_t*)>& make) {
    cigraph::call([&] { return make(&graph_); });
  }
  LibigraphGraph(const LibigraphGraph&) = delete;
  LibigraphGraph& operator=(const LibigraphGraph&) = delete;
  ~LibigraphGraph() { igraph_destroy(&graph_); }

  const igraph_t* get() const { return &graph_; }

 private:
  igraph_t graph_{};
};

}  // namespace wemnet::testing
