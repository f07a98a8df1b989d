#pragma once

#include <cstddef>
#include <vector>

#include "records/choices.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

struct PowerFit {
  enum class Status { kFound, kAllAlike, kTooHigh, kTooLow };

  Status status = Status::kFound;
  double power = 0;
  // The first derivative of the log-likelihood and minus the second, at the
  // maximum, for consecutive blocks of equally many choices.
  std::vector<double> scores;
  std::vector<double> informations;
};

// The power of strength or weight under which the choices are likeliest, by
// Newton's method. It takes about five walks.
PowerFit fit_power(const Choices& choices, Rule rule, std::size_t blocks,
                   Monitor& monitor);

}  // namespace wemnet
