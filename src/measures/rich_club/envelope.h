#pragma once

#include <cstddef>
#include <vector>

#include "wemnet/support/monitor.h"

namespace wemnet {

// A Monte Carlo test of a curve at all its points at once, by Westfall and
// Young's single-step method. A value is as extreme as its rank among all the
// curves at that point, which is fair to points with skewed laws. Its distance
// from their mean breaks ties between points, which would make the test
// conservative. NaN is never extreme. O(points curves log curves).
struct Envelope {
  struct Tails {
    bool lower;
    bool upper;
  };

  // `values` holds the curves point by point, the observed one first at each.
  Envelope(const double* values, std::size_t curves, std::size_t points,
           Tails tails, double level, Monitor& monitor);

  // By point. The observed value is outside the band if and only if its
  // p-value is at most `level`.
  std::vector<double> p_value;
  std::vector<double> lower;
  std::vector<double> upper;
  std::vector<double> mean;  // Of the null curves.
};

}  // namespace wemnet
