#pragma once

#include <cstddef>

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

// The inner links that the newest vertex makes in an unbroken run after its
// first link. They would be arrivals if the run had one time. O(records).
std::size_t count_late_arrivals(const Choices& choices, Monitor& monitor);

// The updates that change a weight by more than 1, as a total of several
// records would. O(records).
std::size_t count_large_updates(const Choices& choices, Monitor& monitor);

}  // namespace wemnet
