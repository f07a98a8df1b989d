#pragma once

#include <igraph.h>

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/cigraph/views.h"

namespace wemnet::cigraph {

struct WeightedLink {
  std::uint32_t from;
  std::uint32_t to;
  double weight;
};

// Owns a weighted network that can be changed in place. Null models write it,
// and statistics read it through the views that they take of any other graph.
struct Network {
  // Without links.
  Network(std::size_t vertices, bool is_directed)
      : directed(is_directed), traits_from(vertices) {
    std::iota(traits_from.begin(), traits_from.end(), 0);
  }

  // An empty `link_weights` stands for a weight of 1 on every link.
  Network(const EdgeList& list, const igraph_vector_t& link_weights)
      : Network(list.vertex_count(), list.directed()) {
    resize(list.size());
    for (std::size_t link = 0; link < list.size(); ++link) {
      set_link(link, list.from(link), list.to(link));
    }
    igraph_vector_copy_to(&link_weights, weights.data());
  }

  std::size_t vertex_count() const { return traits_from.size(); }
  EdgeList links() const {
    return EdgeList::by_column(matrix_view(ends.data(), 2, weights.size()),
                               vertex_count(), directed);
  }
  igraph_vector_t weights_view() const {
    return vector_view(weights.data(), weights.size());
  }
  void resize(std::size_t links) {
    ends.resize(2 * links);
    weights.resize(links, 1);
  }
  void set_link(std::size_t link, std::size_t from, std::size_t to) {
    ends[2 * link] = static_cast<double>(static_cast<std::int64_t>(from + 1));
    ends[2 * link + 1] = static_cast<double>(static_cast<std::int64_t>(to + 1));
  }

  bool directed;
  std::vector<double> ends;  // In pairs, counted from 1.
  std::vector<double> weights;
  // By vertex: the observed vertex whose value or type it now has.
  std::vector<std::uint32_t> traits_from;
};

// The parts of a network that differ from one replicate to the next.
struct Changes {
  bool links = false;
  bool weights = false;
  bool traits = false;
  bool set_of_weights = false;
};

}  // namespace wemnet::cigraph
