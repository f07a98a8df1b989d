#pragma once

#include "records/choices.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// How many updates chose a recent link, and the mean and variance of that if
// links are drawn by a power of their weight alone. A link is recent if it has
// a record at this time or the one before, or among the last twenty.
struct Repeats {
  double observed = 0;
  double expected = 0;
  double variance = 0;
};

// O(records).
Repeats count_repeats(const Choices& choices, double power, Monitor& monitor);

}  // namespace wemnet
