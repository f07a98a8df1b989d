#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "wemnet/measures/end_vectors.h"
#include "wemnet/measures/link_weights.h"

namespace wemnet {

namespace detail {

inline void centre(const double* values, const cigraph::Vector& mass,
                   double rounding, cigraph::Vector& result) {
  double largest = 0;
  double most_mass = 0;
  double origin = 0;
  for (std::size_t vertex = 0; vertex < mass.size(); ++vertex) {
    largest =
        std::max(largest, mass[vertex] > 0 ? std::abs(values[vertex]) : 0);
    if (mass[vertex] > most_mass) {
      most_mass = mass[vertex];
      origin = values[vertex];
    }
  }

  // Taking away one of the values first is exact where they share an offset.
  const double scale = scale_to_one(largest);
  double farthest = 0;
  double total = 0;
  double total_mass = 0;
  for (std::size_t vertex = 0; vertex < mass.size(); ++vertex) {
    const double shifted =
        mass[vertex] > 0 ? values[vertex] * scale - origin * scale : 0;
    result[vertex] = shifted;
    farthest = std::max(farthest, std::abs(shifted));
    total += mass[vertex] * shifted;
    total_mass += mass[vertex];
  }

  const bool vary = farthest > rounding * (largest * scale);
  const double mean = vary ? total / total_mass : 0;
  for (std::size_t vertex = 0; vertex < mass.size(); ++vertex) {
    result[vertex] = vary && mass[vertex] > 0 ? result[vertex] - mean : 0;
  }
}

}  // namespace detail

// The values, scaled to about 1 and moved so that their mean is about 0 when
// each vertex counts by its `mass`. No correlation changes, but its sums cannot
// cancel or overflow. Equal values, and vertices without mass, become exactly
// 0.
inline EndVectors centred(const EndValues& values, const EndVectors& mass,
                          bool directed) {
  EndVectors result(mass.source().size(), directed);
  detail::centre(VECTOR(values.source), mass.source(), values.rounding,
                 result.source());
  if (directed) {
    detail::centre(VECTOR(values.target), mass.target(), values.rounding,
                   result.target());
  }
  return result;
}

}  // namespace wemnet
