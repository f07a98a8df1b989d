#pragma once

#include <igraph.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

#include "wemnet/cigraph/vector.h"
#include "wemnet/cigraph/views.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/require.h"

namespace wemnet {

// A view of valid link weights, or of a weight of 1 for every link.
class LinkWeights {
 public:
  static LinkWeights equal() { return {}; }
  explicit LinkWeights(const igraph_vector_t& weights);

  double operator[](std::size_t link) const {
    return data_[link * stride_] * scale_;
  }

  // The same weights times the power of two that brings the largest near 1.
  // That rounds nothing, and keeps sums of products within range. Throws
  // std::invalid_argument if a weight is not valid.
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
inline double scale_to_one(double largest) {
  constexpr double kLeast = std::numeric_limits<double>::min();
  return std::ldexp(1.0, -std::ilogb(std::max(largest, kLeast)));
}

namespace detail {

// The largest of valid weights, and something invalid if any weight is. As
// integers, the bits of valid weights are in order, and all others come after.
inline double largest_or_invalid(const double* weights, std::size_t size) {
  if (weights == nullptr) {
    return 0;  // A view of no weights.
  }
  const auto bits_of = [=](std::size_t link) {
    const double weight = weights[link] + 0.0;  // Turns -0 into 0.
    std::uint64_t bits = 0;
    std::memcpy(&bits, &weight, sizeof bits);
    return bits;
  };
  // Two halves at once, so that no comparison waits for the one before it.
  std::uint64_t most = 0;
  std::uint64_t other = 0;
  for (std::size_t link = 0; link < (size + 1) / 2; ++link) {
    most = std::max(most, bits_of(link));
    other = std::max(other, bits_of(size / 2 + link));
  }
  most = std::max(most, other);
  double result = 0;
  std::memcpy(&result, &most, sizeof result);
  return result;
}

}  // namespace detail

// True if no weight is negative, infinite or NaN.
inline bool are_valid_weights(const igraph_vector_t& weights) {
  const double largest =
      detail::largest_or_invalid(VECTOR(weights), cigraph::size_of(weights));
  return largest >= 0 && std::isfinite(largest);
}

inline LinkWeights::LinkWeights(const igraph_vector_t& weights)
    : data_(VECTOR(weights)), stride_(1), size_(cigraph::size_of(weights)) {}

inline LinkWeights LinkWeights::rescaled() const {
  LinkWeights result = *this;
  if (!is_rescaled_) {
    const double largest = detail::largest_or_invalid(data_, size_);
    require(largest >= 0 && std::isfinite(largest),
            "weights must be finite and not negative");
    result.scale_ = scale_to_one(largest);
    result.is_rescaled_ = true;
  }
  return result;
}

inline cigraph::Vector LinkWeights::copy(std::size_t links,
                                         Monitor& monitor) const {
  cigraph::Vector result(links);
  monitor.for_each(links,
                   [&](std::size_t link) { result[link] = (*this)[link]; });
  return result;
}

}  // namespace wemnet
