#include "nulls/settling.h"

namespace wemnet {
namespace {

// Diffusion gives a third or less, and independent networks 1.
constexpr double kLeastRatio = 0.75;

// The mean squared distance between looks that are `lag` apart.
double change_over(std::size_t lag,
                   const std::vector<std::vector<double>>& seen) {
  double sum = 0;
  for (std::size_t look = lag; look < seen.size(); ++look) {
    for (std::size_t vertex = 0; vertex < seen[look].size(); ++vertex) {
      const double change = seen[look][vertex] - seen[look - lag][vertex];
      sum += change * change;
    }
  }
  return sum / static_cast<double>(seen.size() - lag);
}

}  // namespace

void Settling::watch(std::size_t trials, std::size_t inside,
                     const cigraph::Network& network,
                     const RunningStatistic& statistic, Monitor& monitor) {
  if (has_verdict_ || inside == 0) {
    return;
  }
  spent_ += static_cast<double>(trials);
  // A slow walk changes in a few large patterns, so it is noisier to judge.
  const std::size_t looks = begin_ == 0 ? 4 : 9;
  if (inside > begin_ + seen_.size() * (stretch_ / (looks + 1))) {
    seen_.push_back(statistic.neighbour_means(network, monitor));
  }
  if (seen_.size() < looks) {
    return;
  }
  has_settled_ =
      change_over(1, seen_) >= kLeastRatio * change_over(3 * looks / 4, seen_);
  // Another stretch would bring the trials to nearly three times as many.
  has_verdict_ = has_settled_ || 3 * spent_ > most_;
  seen_.erase(seen_.begin(), seen_.end() - 1);
  if (!has_verdict_) {
    begin_ = inside;
    stretch_ *= 2;
  }
}

}  // namespace wemnet
