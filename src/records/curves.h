#pragma once

#include <vector>

#include "records/choices.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// A rule without a power: one attraction for each logarithmic bin of strength
// or weight that was ever chosen, up to a common factor.
struct Curve {
  std::vector<double> sizes;  // The geometric mean of those that were chosen.
  std::vector<double> attractions;
  std::vector<double> counts;
};

// The likeliest such curve. The search starts from `power`, which does not
// change its result, and takes up to a hundred walks.
Curve fit_curve(const Choices& choices, Rule rule, double power,
                Monitor& monitor);

}  // namespace wemnet
