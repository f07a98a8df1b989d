#pragma once

#include <igraph.h>

#include <cstddef>

#include "cigraph/vector.h"
#include "support/monitor.h"

namespace wemnet {

// True if no weight is negative, infinite or NaN.
bool are_valid_weights(const igraph_vector_t& weights);

// A view of valid link weights, or of a weight of 1 for every link.
class LinkWeights {
 public:
  static LinkWeights equal() { return {}; }
  explicit LinkWeights(const igraph_vector_t& weights);

  double operator[](std::size_t link) const {
    return data_[link * stride_] * scale_;
  }

  // The same weights times the power of two that brings the largest near 1.
  // That rounds nothing, and keeps sums of products within range.
  LinkWeights rescaled() const;

  cigraph::Vector copy(std::size_t links, Monitor& monitor) const;

 private:
  LinkWeights() = default;

  static constexpr double kOne = 1;

  const double* data_ = &kOne;
  std::size_t stride_ = 0;
  std::size_t size_ = 1;
  double scale_ = 1;
  bool is_rescaled_ = false;
};

// The power of two that brings `largest` into [1, 2), or as near as one can.
double scale_to_one(double largest);

}  // namespace wemnet
