#pragma once

#include <igraph.h>

#include <cstddef>
#include <cstdint>

namespace wemnet::cigraph {

// The links of a graph, read in place from a matrix of vertex numbers. The
// matrix counts vertices from 1, as R does; from() and to() count from 0.
class EdgeList {
 public:
  // A link per row, as igraph::as_edgelist() returns them.
  static EdgeList by_row(const igraph_matrix_t& ends, std::size_t vertices,
                         bool directed) {
    const auto links = static_cast<std::size_t>(ends.nrow);
    const double* first = VECTOR(ends.data);
    return {first, first + links, 1, links, vertices, directed};
  }

  // A link per column, as igraph::make_graph() takes them.
  static EdgeList by_column(const igraph_matrix_t& ends, std::size_t vertices,
                            bool directed) {
    const auto links = static_cast<std::size_t>(ends.ncol);
    const double* first = VECTOR(ends.data);
    return {first, first + 1, 2, links, vertices, directed};
  }

  std::size_t size() const { return size_; }
  std::size_t vertex_count() const { return vertices_; }
  bool directed() const { return directed_; }
  std::size_t from(std::size_t link) const { return id(from_[link * stride_]); }
  std::size_t to(std::size_t link) const { return id(to_[link * stride_]); }

 private:
  EdgeList(const double* from, const double* to, std::size_t stride,
           std::size_t size, std::size_t vertices, bool directed)
      : from_(from),
        to_(to),
        stride_(stride),
        size_(size),
        vertices_(vertices),
        directed_(directed) {}

  // The signed conversion is one instruction; the unsigned one branches.
  static std::size_t id(double number) {
    return static_cast<std::size_t>(static_cast<std::int64_t>(number) - 1);
  }

  const double* from_;
  const double* to_;
  std::size_t stride_;
  std::size_t size_;
  std::size_t vertices_;
  bool directed_;
};

}  // namespace wemnet::cigraph
