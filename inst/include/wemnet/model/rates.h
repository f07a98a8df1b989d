#pragma once

#include <algorithm>
#include <cmath>

#include "wemnet/model/parameters.h"
#include "wemnet/model/workload.h"

namespace wemnet {

namespace detail {

// By bisection, since total_at() never falls. No rate above `limit` adds more.
template <typename Total>
double rate_for(const Parameters& parameters, double total, double limit,
                Total total_at) {
  if (total <= 0) {
    return 0;
  }
  const auto steps =
      static_cast<double>(parameters.last_step() - parameters.start_time);
  double low = 0;
  double high = (total / steps + 1) / std::pow(steps, parameters.theta);
  while (high < limit && total_at(high) < total) {
    high *= 2;
  }
  high = std::min(high, limit);
  while (high - low > 1e-12 * high) {
    const double middle = (low + high) / 2;
    const double found = total_at(middle);
    if (found == total) {
      return middle;
    }
    (found < total ? low : high) = middle;
  }
  return high;
}

}  // namespace detail

// The inverse of workload_of(): a p, or a |q|, for which the growth has so many
// new links, or updates. Where the total jumps past the one asked for, the rate
// of that jump; so total - 1/2 and total + 1/2 give the range of all such
// rates. The rates in `parameters` are not read.
inline double rate_for_links(Parameters parameters, double links) {
  parameters.q = 0;
  return detail::rate_for(parameters, links,
                          static_cast<double>(parameters.final_vertices),
                          [&](double rate) {
                            parameters.p = rate;
                            return workload_of(parameters).links;
                          });
}

inline double rate_for_updates(const Parameters& parameters, double updates) {
  return detail::rate_for(parameters, updates, updates + 1, [&](double rate) {
    return Schedule(rate, parameters.theta)
        .total(parameters.first_step(), parameters.last_step());
  });
}

}  // namespace wemnet
