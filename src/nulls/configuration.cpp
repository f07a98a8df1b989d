// The configuration model: every matching of the link ends is equally likely,
// loops and parallel links included. Two modes stay apart. O(links) a draw.
#include <algorithm>
#include <array>
#include <cstddef>

#include "nulls/null_model.h"
#include "wemnet/support/shuffle.h"

namespace wemnet {
namespace {

class MatchedStubs : public NullModel {
 public:
  MatchedStubs(const Observed& observed, Monitor& monitor)
      : NullModel(observed.network),
        has_sides_(network_.directed || !observed.modes.empty()) {
    const cigraph::EdgeList links = network_.links();
    monitor.for_each(links.size(), [&](std::size_t link) {
      auto from = static_cast<std::uint32_t>(links.from(link));
      auto to = static_cast<std::uint32_t>(links.to(link));
      std::uint32_t mode = observed.modes.empty() ? 0 : observed.modes[from];
      if (mode == 1 && !network_.directed) {
        std::swap(from, to);
        mode = 0;
      }
      (has_sides_ ? sources_ : targets_)[mode].push_back(from);
      targets_[mode].push_back(to);
    });
  }

  cigraph::Changes freedom(Monitor& /*monitor*/) const override {
    const auto has_choice = [&](std::size_t mode) {
      return spare(sources_[mode]) > 0 && spare(targets_[mode]) > 0;
    };
    return {has_sides_ ? has_choice(0) || has_choice(1)
                       : network_.weights.size() > 1 && spare(targets_[0]) > 1,
            weights_differ(), false};
  }

  void step(Random& random, Monitor& monitor) override {
    std::size_t link = 0;
    for (const std::size_t mode : {0U, 1U}) {
      Stubs& stubs = targets_[mode];
      shuffle(stubs.data(), stubs.size(), random, monitor);
      for (std::size_t i = 0; i < stubs.size(); ++i) {
        const std::uint32_t from = has_sides_ ? sources_[mode][i] : stubs[i++];
        network_.set_link(link++, from, stubs[i]);
      }
    }
    shuffle_weights(random, monitor);
  }

 private:
  using Stubs = std::vector<std::uint32_t>;

  // The stubs off the busiest vertex; exact if that is 0 or 1, for that vertex
  // then holds one of the first two.
  static std::size_t spare(const Stubs& stubs) {
    std::size_t least = stubs.size();
    for (std::size_t i = 0; i < std::min<std::size_t>(2, stubs.size()); ++i) {
      const auto held = std::count(stubs.begin(), stubs.end(), stubs[i]);
      least = std::min(least, stubs.size() - static_cast<std::size_t>(held));
    }
    return least;
  }

  bool has_sides_;                // Otherwise all stubs are among the targets.
  std::array<Stubs, 2> sources_;  // By the mode of the source.
  std::array<Stubs, 2> targets_;
};

const bool kRegistered = register_null(
    "configuration",
    {"the configuration model",
     "the degrees and the set of weights, with loops and parallel links free",
     {true, true, false},
     NullKind::Strengths::kChanged,
     NullKind::Draws::kIndependent,
     make_null<MatchedStubs>});

}  // namespace
}  // namespace wemnet
