#include "nulls/observations/correlations.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>

#include "wemnet/support/lanes.h"

namespace wemnet {
namespace {

using cigraph::WeightedLink;

// Correlations that are equal on paper may differ by this, through rounding.
constexpr double kRounding = 1e-13;
constexpr std::size_t kTile = 3;

using Columns = std::array<const double*, kTile>;
using Products = std::array<std::array<double, kTile>, kTile>;

// Nine products at once, so that each cell that is loaded serves three.
Products dot_products(const Columns& left, const Columns& right,
                      std::size_t rows) {
  std::array<std::array<Numbers, kTile>, kTile> sums{};
  for (std::size_t row = 0; row + 1 < rows; row += 2) {
#pragma GCC unroll 3
    for (std::size_t i = 0; i < kTile; ++i) {
#pragma GCC unroll 3
      for (std::size_t j = 0; j < kTile; ++j) {
        sums[i][j] +=
            load<Numbers>(left[i] + row) * load<Numbers>(right[j] + row);
      }
    }
  }
  Products products{};
  for (std::size_t i = 0; i < kTile; ++i) {
    for (std::size_t j = 0; j < kTile; ++j) {
      const double odd =
          rows % 2 == 1 ? left[i][rows - 1] * right[j][rows - 1] : 0;
      products[i][j] = sums[i][j][0] + sums[i][j][1] + odd;
    }
  }
  return products;
}

// Holds the strongest links so far, in about twice their number of places.
class Strongest {
 public:
  explicit Strongest(std::size_t wanted) : wanted_(wanted), room_(2 * wanted) {}

  void offer(const WeightedLink& link) {
    if (link.weight > least_ && wanted_ > 0) {
      links_.push_back(link);
      if (links_.size() > room_) {
        prune();
      }
    }
  }

  std::vector<WeightedLink> take() {
    if (links_.size() > wanted_) {
      prune();
    }
    return std::move(links_);
  }

 private:
  void prune() {
    std::vector<double> weights(links_.size());
    std::transform(links_.begin(), links_.end(), weights.begin(),
                   [](const WeightedLink& link) { return link.weight; });
    const auto last = weights.end() - static_cast<std::ptrdiff_t>(wanted_);
    std::nth_element(weights.begin(), last, weights.end());
    least_ = std::max(least_, *last - kRounding);
    const auto is_weak = [&](const auto& link) {
      return link.weight <= least_;
    };
    links_.erase(std::remove_if(links_.begin(), links_.end(), is_weak),
                 links_.end());
    room_ = 2 * links_.size();
  }

  std::size_t wanted_;
  std::size_t room_;
  double least_ = 0;
  std::vector<WeightedLink> links_;
};

double with_sign(double correlation, Observations::Sign sign) {
  if (sign == Observations::Sign::kAbsolute) {
    return std::abs(correlation);
  }
  return sign == Observations::Sign::kNegative ? -correlation : correlation;
}

// Calls visit(link) on each correlation that `sign` and `threshold` keep, until
// is_done().
template <typename Visit, typename IsDone>
void for_each_correlation(const Observations& observations, Visit visit,
                          IsDone is_done, Monitor& monitor) {
  const std::size_t rows = observations.rows();
  const std::size_t count = observations.individuals();
  const auto column = [&](std::size_t index) {
    return observations.cells.data() + std::min(index, count - 1) * rows;
  };
  const auto tile = [&](std::size_t first) {
    return Columns{column(first), column(first + 1), column(first + 2)};
  };
  std::vector<double> scale(count);
  for (std::size_t i = 0; i < count; ++i) {
    const double squares =
        std::inner_product(column(i), column(i) + rows, column(i), 0.0);
    scale[i] = squares > 0 ? 1 / std::sqrt(squares) : 0;
  }
  const double least = std::max(kRounding, observations.threshold - kRounding);
  for (std::size_t left = 0; left < count && !is_done(); left += kTile) {
    for (std::size_t right = left; right < count; right += kTile) {
      const Products products = dot_products(tile(left), tile(right), rows);
      for (std::size_t to = right; to < std::min(count, right + kTile); ++to) {
        for (auto from = left; from < std::min(to, left + kTile); ++from) {
          const double r =
              products[from - left][to - right] * scale[from] * scale[to];
          const double weight = std::min(with_sign(r, observations.sign), 1.0);
          if (weight > least) {
            visit(WeightedLink{static_cast<std::uint32_t>(from),
                               static_cast<std::uint32_t>(to), weight});
          }
        }
      }
      monitor.tick(rows);
    }
  }
}

}  // namespace

std::vector<WeightedLink> strongest_correlations(
    const Observations& observations, Monitor& monitor) {
  Strongest strongest(observations.most_links);
  for_each_correlation(
      observations, [&](const WeightedLink& link) { strongest.offer(link); },
      [] { return false; }, monitor);
  return strongest.take();
}

std::size_t count_correlations(const Observations& observations,
                               std::size_t enough, Monitor& monitor) {
  std::size_t count = 0;
  for_each_correlation(
      observations, [&](const WeightedLink& /*link*/) { ++count; },
      [&] { return count > enough; }, monitor);
  return count;
}

}  // namespace wemnet
