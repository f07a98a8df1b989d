#include "measures/rich_club/envelope.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace wemnet {
namespace {

constexpr double kOrdinary = -2;

// How extreme each of the values at one point is, from -1 to 0.
void score(const double* values, std::size_t count, Envelope::Tails tails,
           double* scores) {
  std::vector<std::pair<double, std::size_t>> sorted;
  sorted.reserve(count);
  double sum = 0;
  for (std::size_t curve = 0; curve < count; ++curve) {
    if (!std::isnan(values[curve])) {
      sorted.emplace_back(values[curve], curve);
      sum += values[curve];
    }
  }
  std::sort(sorted.begin(), sorted.end(),
            [](const auto& a, const auto& b) { return a.first < b.first; });
  const auto size = static_cast<double>(sorted.size());
  double squares = 0;
  for (const auto& entry : sorted) {
    squares += (entry.first - sum / size) * (entry.first - sum / size);
  }
  const double spread = std::sqrt(squares / size);
  for (std::size_t begin = 0, end = 0; begin < sorted.size(); begin = end) {
    // Equal sums may differ by rounding.
    const double value = sorted[begin].first;
    while (end < sorted.size() &&
           sorted[end].first - value <= 1e-11 * std::abs(value)) {
      ++end;
    }
    if (end - begin == sorted.size()) {
      return;
    }
    const double gap = value - sum / size;
    const double lean = gap / (spread + std::abs(gap)) / 2;
    const double low = -(static_cast<double>(end) + lean) / size;
    const double high = -(size - static_cast<double>(begin) - lean) / size;
    for (std::size_t i = begin; i < end; ++i) {
      scores[sorted[i].second] = std::max(tails.lower ? low : kOrdinary,
                                          tails.upper ? high : kOrdinary);
    }
  }
}

}  // namespace

Envelope::Envelope(const double* values, std::size_t curves, std::size_t points,
                   Tails tails, double level, Monitor& monitor) {
  std::vector<double> scores(curves * points, kOrdinary);
  std::vector<double> most(curves, kOrdinary);
  for (std::size_t point = 0; point < points; ++point) {
    double* const own = scores.data() + point * curves;
    score(values + point * curves, curves, tails, own);
    std::transform(own, own + curves, most.begin(), most.begin(),
                   [](double a, double b) { return std::max(a, b); });
    monitor.tick(16 * curves);
  }
  std::sort(most.begin(), most.end());
  const auto size = static_cast<double>(curves);
  const double critical =
      most[curves - 1 - static_cast<std::size_t>(level * size + 1e-9)];

  constexpr double kUndefined = std::numeric_limits<double>::quiet_NaN();
  for (std::size_t first = 0; first < curves * points; first += curves) {
    const auto reached =
        most.end() - std::lower_bound(most.begin(), most.end(), scores[first]);
    p_value.push_back(std::isnan(values[first])
                          ? kUndefined
                          : static_cast<double>(reached) / size);
    double least = kUndefined;
    double greatest = kUndefined;
    double sum = 0;
    double defined = 0;
    for (std::size_t i = first; i < first + curves; ++i) {
      if (scores[i] <= critical && !std::isnan(values[i])) {
        least = least < values[i] ? least : values[i];
        greatest = greatest > values[i] ? greatest : values[i];
      }
      if (i > first && !std::isnan(values[i])) {
        sum += values[i];
        ++defined;
      }
    }
    lower.push_back(least);
    upper.push_back(greatest);
    mean.push_back(sum / defined);
    monitor.tick(curves);
  }
}

}  // namespace wemnet
