#pragma once

#include <cstddef>
#include <vector>

#include "wemnet/support/random.h"

namespace wemnet {

// Draws an item in proportion to its weight, and changes a weight, in
// O(log size). All weights start at 0. libigraph's tree adds each change to the
// sums above it, so rounding piles up and a heavy item can wipe out the light
// ones; this one adds up the two children anew.
class SumTree {
 public:
  explicit SumTree(std::size_t size) {
    while (leaves_ < size) {
      leaves_ *= 2;
    }
    sums_.resize(2 * leaves_);
  }

  double total() const { return sums_[1]; }
  double weight(std::size_t item) const { return sums_[leaves_ + item]; }

  // `weight` must be finite and not negative.
  void set(std::size_t item, double weight) {
    std::size_t node = leaves_ + item;
    for (; node > 1; node /= 2) {
      sums_[node] = weight;
      weight += sums_[node ^ 1U];
    }
    sums_[1] = weight;
  }

  // Needs total() > 0. Never returns an item of weight 0: a search that
  // rounding has led astray is done again.
  std::size_t draw(Random& random) const {
    for (;;) {
      double position = random.uniform() * total();
      const bool is_inside = position < total();
      std::size_t node = 1;
      while (node < leaves_) {
        node *= 2;
        if (position >= sums_[node]) {
          position -= sums_[node++];
        }
      }
      if (is_inside && sums_[node] > 0) {
        return node - leaves_;
      }
    }
  }

 private:
  std::size_t leaves_ = 1;
  std::vector<double> sums_;  // A binary heap, from 1.
};

}  // namespace wemnet
