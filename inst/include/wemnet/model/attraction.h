#pragma once

#include <algorithm>
#include <cmath>

namespace wemnet {

// Powers stay within 2 to the plus or minus this, so that their sums are
// finite.
inline constexpr double kMaxPowerBits = 1000;

inline bool is_power_in_range(double size, double exponent) {
  return std::abs(exponent * std::log2(size)) <= kMaxPowerBits;
}

// size^exponent + appeal, where zero to any power is 0.
struct Attraction {
  double exponent;
  double appeal;

  double operator()(double size) const {
    return appeal +
           (size > 0 ? std::clamp(std::pow(size, exponent), 0x1p-1000, 0x1p1000)
                     : 0);
  }

  // The inverse, which is 0 or infinite where no size is so unattractive.
  double size_at(double attraction) const {
    return std::pow(std::max(attraction - appeal, 0.0), 1 / exponent);
  }
};

}  // namespace wemnet
