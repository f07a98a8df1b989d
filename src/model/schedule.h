#pragma once

#include <cstdint>

namespace wemnet {

using Step = std::int64_t;

// The count [rate * t^theta] of step t, where halves round up. It never falls
// as t grows, so it is handled as runs of steps with one count.
class Schedule {
 public:
  struct Run {
    double count;
    Step last;
  };

  Schedule(double rate, double theta) : rate_(rate), theta_(theta) {}

  double at(Step step) const;

  // The run that begins at `first`, cut off after `limit`.
  Run run_from(Step first, Step limit) const;

  // The sum of the counts of steps first, ..., last. It is exact for the first
  // million runs, which covers any sum up to 5e11. The rest is an integral, so
  // that an absurd request is sized at once.
  double total(Step first, Step last) const;

 private:
  double rate_;
  double theta_;
};

}  // namespace wemnet
