#pragma once

#include <igraph.h>

#include <cstddef>
#include <optional>
#include <utility>

#include "wemnet/cigraph/vector.h"

namespace wemnet {

// Views of what each vertex is worth as the source and as the target of a link.
// For undirected links the two must be the same.
struct EndValues {
  igraph_vector_t source;
  igraph_vector_t target;
  // Values that all agree to this relative error count as equal.
  double rounding = 0;
};

// Owns a number per vertex for each end of a link, such as the out-degree and
// the in-degree. For undirected links one vector serves both ends.
class EndVectors {
 public:
  EndVectors(std::size_t vertices, bool directed) : source_(vertices) {
    if (directed) {
      target_.emplace(vertices);
    }
  }

  cigraph::Vector& source() { return source_; }
  cigraph::Vector& target() { return target_ ? *target_ : source_; }
  const cigraph::Vector& source() const { return source_; }
  const cigraph::Vector& target() const { return target_ ? *target_ : source_; }
  EndValues values() const { return {source().raw(), target().raw()}; }

 private:
  cigraph::Vector source_;
  std::optional<cigraph::Vector> target_;
};

}  // namespace wemnet
