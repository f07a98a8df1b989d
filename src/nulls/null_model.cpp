#include "nulls/null_model.h"

#include <algorithm>
#include <array>
#include <functional>

#include "wemnet/support/buffer.h"
#include "wemnet/support/look_ahead.h"
#include "wemnet/support/shuffle.h"

namespace wemnet {

bool NullModel::weights_differ() const {
  const std::vector<double>& weights = network_.weights;
  return std::adjacent_find(weights.begin(), weights.end(),
                            std::not_equal_to<>()) != weights.end();
}

void NullModel::shuffle_weights(Random& random, Monitor& monitor) {
  shuffle(network_.weights.data(), network_.weights.size(), random, monitor);
}

void NullModel::trade_weights(std::size_t trials, Gate& gate, Random& random,
                              Monitor& monitor) {
  const cigraph::EdgeList links = network_.links();
  const auto count = static_cast<std::uint32_t>(links.size());
  const auto gain_of = [&](std::uint32_t link, double gain) {
    return cigraph::WeightedLink{static_cast<std::uint32_t>(links.from(link)),
                                 static_cast<std::uint32_t>(links.to(link)),
                                 gain};
  };
  std::vector<double>& weights = network_.weights;
  const auto trade = [&](std::uint32_t first, std::uint32_t second) {
    const double gain = weights[second] - weights[first];
    const std::array changes{gain_of(first, gain), gain_of(second, -gain)};
    const bool passes = gate.lets_pass(changes.data(), changes.size(), random);
    if (passes) {
      std::swap(weights[first], weights[second]);
    }
    return passes;
  };
  // Calls make(choice, link), both at random. A choice stands for a link too.
  const auto for_each_trial = [&](std::size_t total, std::size_t choices,
                                  auto link_of, auto make) {
    std::array<std::array<std::uint32_t, 2>, Monitor::kBlock> drawn;
    const auto draw = [&](std::size_t i) {
      drawn[i] = random.below(static_cast<std::uint32_t>(choices), count);
      for (const std::size_t link : {link_of(drawn[i][0]), drawn[i][1]}) {
        prefetch(&weights[link]);
        prefetch(&network_.ends[2 * link]);
      }
    };
    const auto expect = [&](std::size_t i) {
      for (const std::uint32_t link : {link_of(drawn[i][0]), drawn[i][1]}) {
        const cigraph::WeightedLink ends = gain_of(link, 0);
        gate.statistic().expect(ends.from, ends.to);
      }
    };
    monitor.for_blocks(total, [&](std::size_t begin, std::size_t end) {
      look_ahead(end - begin, draw, expect,
                 [&](std::size_t i) { make(drawn[i][0], drawn[i][1]); });
    });
  };
  for_each_trial(
      trials / 2, count, [](std::uint32_t link) { return link; }, trade);

  // The few heaviest weights decide the coefficient, so they get trials of
  // their own. A trade is still as likely as the one that undoes it.
  if (heavy_above_.empty()) {
    std::vector<double> sorted = weights;
    for (std::size_t rank = count / 32; heavy_above_.size() < 2; rank /= 16) {
      const auto place = sorted.end() - 1 - static_cast<std::ptrdiff_t>(rank);
      std::nth_element(sorted.begin(), place, sorted.end());
      heavy_above_.push_back(*place);
    }
  }
  for (const double bar : heavy_above_) {
    std::vector<std::uint32_t> heavy;
    for (std::uint32_t link = 0; link < count; ++link) {
      if (weights[link] > bar) {
        heavy.push_back(link);
      }
    }
    for_each_trial(
        heavy.empty() ? 0 : trials / 4, heavy.size(),
        [&](std::uint32_t index) { return heavy[index]; },
        [&](std::uint32_t index, std::uint32_t other) {
          if (trade(heavy[index], other) && weights[heavy[index]] <= bar) {
            heavy[index] = other;
          }
        });
  }
}

std::map<std::string, NullKind>& null_kinds() {
  static std::map<std::string, NullKind> kinds;
  return kinds;
}

bool register_null(const std::string& name, NullKind kind) {
  return null_kinds().emplace(name, std::move(kind)).second;
}

}  // namespace wemnet
