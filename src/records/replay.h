#pragma once

#include <cstdint>
#include <vector>

#include "records/choices.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

struct ReplayedRecord {
  std::uint32_t original;
  Pair ends;
  double amount;
};

// The records with their times, kinds and amounts, but with each choice drawn
// again by these powers. A fall takes at most what its link has, and a record
// that has nothing to choose from is left out. O(records).
std::vector<ReplayedRecord> replay(const Choices& choices, double power,
                                   double weight_power, std::uint64_t seed,
                                   Monitor& monitor);

}  // namespace wemnet
