#include "measures/link_weights.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>

#include "cigraph/views.h"

namespace wemnet {
namespace {

// The largest of valid weights, and something invalid if any weight is. As
// integers, the bits of valid weights are in order, and all others come after.
double largest_or_invalid(const double* weights, std::size_t size) {
  std::uint64_t most = 0;
  for (std::size_t link = 0; link < size; ++link) {
    const double weight = weights[link] + 0.0;  // Turns -0 into 0.
    std::uint64_t bits = 0;
    std::memcpy(&bits, &weight, sizeof bits);
    most = std::max(most, bits);
  }
  double result = 0;
  std::memcpy(&result, &most, sizeof result);
  return result;
}

}  // namespace

bool are_valid_weights(const igraph_vector_t& weights) {
  const double largest =
      largest_or_invalid(VECTOR(weights), cigraph::size_of(weights));
  return largest >= 0 && std::isfinite(largest);
}

LinkWeights::LinkWeights(const igraph_vector_t& weights)
    : data_(VECTOR(weights)), stride_(1), size_(cigraph::size_of(weights)) {}

LinkWeights LinkWeights::rescaled() const {
  LinkWeights result = *this;
  if (!is_rescaled_) {
    result.scale_ = scale_to_one(largest_or_invalid(data_, size_));
    result.is_rescaled_ = true;
  }
  return result;
}

cigraph::Vector LinkWeights::copy(std::size_t links, Monitor& monitor) const {
  cigraph::Vector result(links);
  monitor.for_each(links,
                   [&](std::size_t link) { result[link] = (*this)[link]; });
  return result;
}

double scale_to_one(double largest) {
  constexpr double kLeast = std::numeric_limits<double>::min();
  return std::ldexp(1.0, -std::ilogb(std::max(largest, kLeast)));
}

}  // namespace wemnet
