// The traits, dealt out over the vertices of each stratum and mode at random.
// O(vertices) a draw.
#include <algorithm>
#include <cstddef>
#include <optional>

#include "cigraph/links_at.h"
#include "nulls/null_model.h"
#include "wemnet/support/shuffle.h"

namespace wemnet {
namespace {

class PermutedTraits : public NullModel {
 public:
  PermutedTraits(const Observed& observed, Monitor& /*monitor*/)
      : NullModel(observed.network), places_(network_.traits_from) {
    const auto group = [&](std::uint32_t vertex) {
      return std::pair(observed.strata.empty() ? 0 : observed.strata[vertex],
                       observed.modes.empty() ? 0 : observed.modes[vertex]);
    };
    std::stable_sort(
        places_.begin(), places_.end(),
        [&](std::uint32_t a, std::uint32_t b) { return group(a) < group(b); });
    for (std::size_t i = 1; i <= places_.size(); ++i) {
      if (i == places_.size() || group(places_[i]) != group(places_[i - 1])) {
        group_ends_.push_back(i);
      }
    }
    traits_ = places_;
  }

  cigraph::Changes freedom(Monitor& /*monitor*/) const override {
    return {false, false, group_ends_.size() < places_.size()};
  }

  void step(Random& random, Monitor& monitor) override {
    if (group_ends_.size() == 1) {
      shuffle(network_.traits_from.data(), places_.size(), random, monitor);
      return;
    }
    std::size_t begin = 0;
    for (const std::size_t end : group_ends_) {
      shuffle(traits_.data() + begin, end - begin, random, monitor);
      begin = end;
    }
    for (std::size_t i = 0; i < places_.size(); ++i) {
      network_.traits_from[places_[i]] = traits_[i];
    }
  }

  // Two vertices of one group trade their traits.
  void steer(std::size_t trials, Gate& gate, Random& random,
             Monitor& monitor) override {
    if (!links_at_) {
      links_at_.emplace(network_.links(), network_.weights, monitor);
    }
    std::vector<std::uint32_t>& trait = network_.traits_from;
    std::vector<cigraph::WeightedLink> changes;
    for (std::size_t trial = 0; trial < trials; ++trial) {
      const std::size_t place = random.below(places_.size());
      const auto end =
          std::upper_bound(group_ends_.begin(), group_ends_.end(), place);
      const std::size_t begin = end == group_ends_.begin() ? 0 : end[-1];
      const std::uint32_t a = places_[place];
      const std::uint32_t b = places_[begin + random.below(*end - begin)];
      changes.clear();
      for (const double sign : {-1.0, 1.0}) {
        for (const std::uint32_t vertex : {a, b}) {
          for (const auto& [from, to, weight] : links_at_->all(vertex)) {
            if (vertex == a || (from != a && to != a)) {
              changes.push_back({trait[from], trait[to], sign * weight});
            }
          }
        }
        std::swap(trait[a], trait[b]);
      }
      if (gate.lets_pass(changes.data(), a == b ? 0 : changes.size(), random)) {
        std::swap(trait[a], trait[b]);
      }
      monitor.tick(1 + changes.size());
    }
  }

 private:
  std::optional<cigraph::LinksAt> links_at_;
  std::vector<std::uint32_t> places_;  // The vertices, group by group.
  std::vector<std::uint32_t> traits_;
  std::vector<std::size_t> group_ends_;
};

const bool kRegistered = register_null(
    "vertices", {"traits permuted over the vertices",
                 "the links and their weights, and the set of traits",
                 {false, false, true},
                 NullKind::Strengths::kKept,
                 NullKind::Draws::kIndependent,
                 make_null<PermutedTraits>});

}  // namespace
}  // namespace wemnet
