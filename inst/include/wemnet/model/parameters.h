#pragma once

#include <cmath>
#include <cstdint>

#include "wemnet/model/rules.h"
#include "wemnet/model/schedule.h"

namespace wemnet {

// One stretch of growth: the model's constants, and where it starts and ends.
struct Parameters {
  double p;
  double q;
  double theta;
  double w0;
  std::int64_t start_vertices;
  Step start_time;  // The last step already taken; 0 for a new network.
  std::int64_t final_vertices;
  Rules rules{};

  Step first_step() const { return start_time + 1; }
  Step last_step() const {
    return start_time + final_vertices - start_vertices;
  }
  Schedule link_schedule() const { return {p, theta}; }
  Schedule inner_schedule() const { return {rules.inner, theta}; }
  Schedule update_schedule() const { return {std::abs(q), theta}; }
  double weight_change() const { return q < 0 ? -1 : 1; }
};

}  // namespace wemnet
