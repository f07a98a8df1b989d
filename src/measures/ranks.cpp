#include "measures/ranks.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "wemnet/support/sum.h"

namespace wemnet {

Levels::Levels(const double* values, std::size_t size, double tolerance)
    : of(size) {
  const auto is_small_count = [=](double value) {
    return value >= 0 && value < static_cast<double>(4 * size) &&
           value == static_cast<double>(static_cast<std::int64_t>(value));
  };
  if (size > 0 && std::all_of(values, values + size, is_small_count)) {
    const auto index = [](double x) { return static_cast<std::size_t>(x); };
    std::vector<std::uint32_t> level(
        index(*std::max_element(values, values + size)) + 1);
    std::for_each(values, values + size,
                  [&](double x) { level[index(x)] = 1; });
    for (std::uint32_t& entry : level) {
      count += std::exchange(entry, static_cast<std::uint32_t>(count));
    }
    std::transform(values, values + size, of.begin(),
                   [&](double x) { return level[index(x)]; });
    return;
  }
  std::vector<std::pair<double, std::uint32_t>> sorted(size);
  for (std::uint32_t i = 0; i < size; ++i) {
    sorted[i] = {values[i], i};
  }
  std::sort(sorted.begin(), sorted.end());
  for (std::size_t i = 0; i < size; ++i) {
    const auto [value, position] = sorted[i];
    if (i == 0 || value - sorted[i - 1].first > tolerance * std::abs(value)) {
      ++count;
    }
    of[position] = static_cast<std::uint32_t>(count - 1);
  }
}

void mid_ranks(const Levels& levels, const cigraph::Vector& mass,
               cigraph::Vector& result) {
  std::vector<double> by_level(levels.count);
  for (std::size_t i = 0; i < mass.size(); ++i) {
    by_level[levels.of[i]] += mass[i];
  }
  Sum below;
  for (double& entry : by_level) {
    below += std::exchange(entry, below.value() + entry / 2);
  }
  for (std::size_t i = 0; i < mass.size(); ++i) {
    result[i] = by_level[levels.of[i]];
  }
}

}  // namespace wemnet
