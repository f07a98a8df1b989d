#pragma once

#include <igraph.h>

#include <cstddef>

#include "cigraph/vector.h"
#include "model/links.h"
#include "support/monitor.h"

namespace wemnet {

// The outcome of growth. The caller provides the memory for the surviving
// links, so that they can go straight into R's vectors.
class GrownNetwork {
 public:
  // `weights` has an entry for each of `links`: 0 for one that was removed.
  GrownNetwork(Links links, cigraph::Vector weights, Monitor& monitor);

  std::size_t surviving_links() const { return surviving_links_; }
  bool survived(std::size_t link) const { return weights_[link] > 0; }

  // Fills a column of `ends` (vertices counted from 1) and an entry of
  // `weights` per surviving link, in order of birth.
  void write(igraph_matrix_t& ends, igraph_vector_t& weights,
             Monitor& monitor) const;

 private:
  Links links_;
  cigraph::Vector weights_;
  std::size_t surviving_links_ = 0;
};

}  // namespace wemnet
