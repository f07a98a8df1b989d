#include "model/rates.h"

#include <algorithm>
#include <cmath>

#include "model/workload.h"

namespace wemnet {
namespace {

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

}  // namespace

double rate_for_links(Parameters parameters, double links) {
  parameters.q = 0;
  return rate_for(parameters, links,
                  static_cast<double>(parameters.final_vertices),
                  [&](double rate) {
                    parameters.p = rate;
                    return workload_of(parameters).links;
                  });
}

double rate_for_updates(const Parameters& parameters, double updates) {
  return rate_for(parameters, updates, updates + 1, [&](double rate) {
    return Schedule(rate, parameters.theta)
        .total(parameters.first_step(), parameters.last_step());
  });
}

}  // namespace wemnet
