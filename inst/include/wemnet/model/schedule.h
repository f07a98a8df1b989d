#pragma once

#include <cmath>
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

// The counts of a schedule for steps that never go back, up to `last`.
class StepCounts {
 public:
  StepCounts(Schedule schedule, Step last) : schedule_(schedule), last_(last) {}

  double at(Step step) {
    if (step > run_.last) {
      run_ = schedule_.run_from(step, last_);
    }
    return run_.count;
  }

 private:
  Schedule schedule_;
  Step last_;
  Schedule::Run run_{0, 0};
};

inline double Schedule::at(Step step) const {
  return std::round(rate_ * std::pow(static_cast<double>(step), theta_));
}

// A search with at() itself cannot disagree with it, as an inverse formula
// could at an exact half.
inline Schedule::Run Schedule::run_from(Step first, Step limit) const {
  Run run{at(first), first};
  const auto extend = [&](Step stride) {
    const bool same =
        stride <= limit - run.last && at(run.last + stride) == run.count;
    run.last += same ? stride : 0;
    return same;
  };
  Step stride = 1;
  while (extend(stride)) {
    stride *= 2;
  }
  for (stride /= 2; stride > 0; stride /= 2) {
    extend(stride);
  }
  return run;
}

inline double Schedule::total(Step first, Step last) const {
  constexpr int kExactRuns = 1 << 20;
  double sum = 0;
  for (int runs = 0; runs < kExactRuns && first <= last; ++runs) {
    const Run run = run_from(first, last);
    sum += run.count * static_cast<double>(run.last - first + 1);
    first = run.last + 1;
  }
  if (first > last) {
    return sum;
  }
  const auto area_up_to = [&](Step step) {
    return std::pow(static_cast<double>(step) + 0.5, theta_ + 1) / (theta_ + 1);
  };
  return sum + rate_ * (area_up_to(last) - area_up_to(first - 1));
}

}  // namespace wemnet
