// Weights that keep how busy each vertex is, and the noise of the data. It fits
// log w = a_i + a_j, or a_i + b_j if directed, by least squares over the links,
// and deals out the residuals at random. A weight of 0 stays. O(links) a draw.
//
// Replicates are not rescaled to the exact strengths: that gives false alarms.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>

#include "nulls/null_model.h"
#include "support/bundles.h"
#include "wemnet/support/shuffle.h"

namespace wemnet {
namespace {

// What is left of `values` after the best sum of an effect per end, by
// conjugate gradients on the normal equations, scaled by the degrees.
std::vector<double> residuals_of(std::vector<double> values,
                                 const std::vector<Pair>& pairs,
                                 std::size_t nodes, Monitor& monitor) {
  constexpr int kMostRounds = 5000;
  const auto sum_by_node = [&](auto term) {
    std::vector<double> sums(nodes);
    monitor.for_each(pairs.size(), [&](std::size_t link) {
      sums[pairs[link].from] += term(link);
      sums[pairs[link].to] += term(link);
    });
    return sums;
  };
  const std::vector<double> degree = sum_by_node([](auto) { return 1.0; });
  const double negligible = 1e-22 * static_cast<double>(pairs.size());
  std::vector<double> direction(nodes);
  std::vector<double> change(pairs.size());
  double before = 1;
  for (int round = 0; round < kMostRounds; ++round) {
    std::vector<double> slope = sum_by_node([&](auto i) { return values[i]; });
    double steepness = 0;
    for (std::size_t node = 0; node < nodes; ++node) {
      slope[node] /= std::max(degree[node], 1.0);
      steepness += slope[node] * slope[node] * degree[node];
    }
    if (steepness <= negligible) {
      break;
    }
    for (std::size_t node = 0; node < nodes; ++node) {
      direction[node] = slope[node] + steepness / before * direction[node];
    }
    before = steepness;
    std::transform(pairs.begin(), pairs.end(), change.begin(), [&](Pair pair) {
      return direction[pair.from] + direction[pair.to];
    });
    const double length =
        steepness /
        std::inner_product(change.begin(), change.end(), change.begin(), 0.0);
    for (std::size_t link = 0; link < pairs.size(); ++link) {
      values[link] -= length * change[link];
    }
  }
  return values;
}

class PermutedResiduals : public NullModel {
 public:
  PermutedResiduals(const Observed& observed, Monitor& monitor)
      : NullModel(observed.network) {
    const cigraph::EdgeList links = network_.links();
    const std::size_t offset = links.directed() ? links.vertex_count() : 0;
    std::vector<Pair> pairs;
    std::vector<double> logs;
    monitor.for_each(links.size(), [&](std::size_t link) {
      if (network_.weights[link] > 0) {
        positive_.push_back(link);
        pairs.push_back({static_cast<std::uint32_t>(links.from(link)),
                         static_cast<std::uint32_t>(links.to(link) + offset)});
        logs.push_back(std::log(network_.weights[link]));
      }
    });
    factors_ =
        residuals_of(logs, pairs, links.vertex_count() + offset, monitor);
    for (std::size_t i = 0; i < factors_.size(); ++i) {
      has_noise_ = has_noise_ || std::abs(factors_[i]) > 1e-7;
      fitted_.push_back(std::exp(logs[i] - factors_[i]));
      factors_[i] = std::exp(factors_[i]);
    }
  }

  cigraph::Changes freedom(Monitor& /*monitor*/) const override {
    return {false, has_noise_, false, has_noise_};
  }

  void step(Random& random, Monitor& monitor) override {
    shuffle(factors_.data(), factors_.size(), random, monitor);
    for (std::size_t i = 0; i < factors_.size(); ++i) {
      network_.weights[positive_[i]] = fitted_[i] * factors_[i];
    }
  }

 private:
  std::vector<std::size_t> positive_;
  std::vector<double> fitted_;
  std::vector<double> factors_;
  bool has_noise_ = false;
};

const bool kRegistered = register_null(
    "activity", {"weights that keep the activity of the vertices",
                 "the links, how busy each vertex is, and the set of residuals",
                 {false, true, false, true},
                 NullKind::Strengths::kChanged,
                 NullKind::Draws::kIndependent,
                 make_null<PermutedResiduals>});

}  // namespace
}  // namespace wemnet
