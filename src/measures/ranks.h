#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "wemnet/cigraph/vector.h"

namespace wemnet {

// Sums that are equal on paper may differ by this share, through rounding.
constexpr double kTiedSums = 1e-11;

// The distinct values, numbered from 0 in rising order. Neighbours that agree
// to the relative `tolerance` are one. O(size) for small whole numbers such as
// degrees, and O(size log size) otherwise.
struct Levels {
  Levels(const double* values, std::size_t size, double tolerance);

  std::vector<std::uint32_t> of;  // By position.
  std::size_t count = 0;
};

// For each value, the mass on lower values plus half of that on equal ones.
void mid_ranks(const Levels& levels, const cigraph::Vector& mass,
               cigraph::Vector& result);

}  // namespace wemnet
