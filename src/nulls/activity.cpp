// Weights that keep the fitted activity of each vertex, and the noise. It fits
// log w = a_i + a_j, or a_i + b_j if directed, and deals out the residuals at
// random. A weight of 0 stays. O(links) a step.
//
// Small flows are often far noisier than large ones, so a residual stays in its
// band of fitted weights. Unlike rescaling, that also keeps their mean and
// skew at each size. Bands cost power, so there are only as many as the noise
// asks for.
//
// Small flows often go unreported, so only the deals that leave every weight
// above the floor of the data are allowed (Efron and Petrosian 1992). Given the
// fit, those are equally likely whatever the shape of the noise. A link and its
// return are dealt together, for their noise may be nearly the same.
//
// Replicates are not rescaled to the exact strengths: that gives false alarms.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "nulls/activity_fit.h"
#include "nulls/null_model.h"
#include "support/bundles.h"
#include "wemnet/support/buffer.h"

namespace wemnet {
namespace {

// A link, whose weight is `fitted` times the `factor` that it has been dealt.
struct Flow {
  double fitted;
  double factor;
  std::uint32_t link;
  std::uint32_t band;
};

// What is dealt at once: one link, or a link and its return.
template <std::size_t kSize>
using Hands = std::vector<std::array<Flow, kSize>>;

// Hands that may trade, since their links are in the same bands.
template <std::size_t kSize>
struct Deck {
  Hands<kSize> hands;
  std::uint32_t turns;  // A link and its return swap only within a band.
  bool allows_all;      // Whether no trade can be refused.
};

template <std::size_t kSize>
using Decks = std::vector<Deck<kSize>>;

template <std::size_t kSize>
bool can_deal(const Decks<kSize>& decks) {
  return std::any_of(decks.begin(), decks.end(), [](const Deck<kSize>& deck) {
    return deck.hands.size() > 1 || deck.turns > 1;
  });
}

// With the directions crossed if `turn` is 1. The two may be one hand.
template <std::size_t kSize>
void swap_factors(std::array<Flow, kSize>& one, std::array<Flow, kSize>& other,
                  std::size_t turn) {
  std::array<double, kSize> ours;
  std::array<double, kSize> theirs;
  for (std::size_t i = 0; i < kSize; ++i) {
    ours[i] = one[(i + turn) % kSize].factor;
    theirs[i] = other[(i + turn) % kSize].factor;
  }
  for (std::size_t i = 0; i < kSize; ++i) {
    one[i].factor = theirs[i];
    other[i].factor = ours[i];
  }
}

class PermutedResiduals : public NullModel {
 public:
  PermutedResiduals(const Observed& observed, Monitor& monitor)
      : NullModel(observed.network), start_(network_.weights) {
    const cigraph::EdgeList links = network_.links();
    const std::size_t offset = links.directed() ? links.vertex_count() : 0;
    std::vector<std::size_t> positive;
    std::vector<Pair> pairs;
    std::vector<double> logs;
    monitor.for_each(links.size(), [&](std::size_t link) {
      if (network_.weights[link] > 0) {
        positive.push_back(link);
        pairs.push_back({static_cast<std::uint32_t>(links.from(link)),
                         static_cast<std::uint32_t>(links.to(link) + offset)});
        logs.push_back(std::log(network_.weights[link]));
      }
    });
    const ActivityFit fit =
        fit_activity(logs, pairs, links.vertex_count() + offset, monitor);
    if (!fit.has_noise) {
      return;
    }
    // The margin is for rounding, and the ceiling keeps sums finite.
    floor_ = std::max(std::exp(fit.floor - 1e-9),
                      std::numeric_limits<double>::denorm_min());
    ceiling_ = std::numeric_limits<double>::max() /
               (4 * static_cast<double>(logs.size()));
    std::vector<Flow> flows;
    monitor.for_each(logs.size(), [&](std::size_t i) {
      const Flow flow{std::exp(fit.means[i]), std::exp(logs[i] - fit.means[i]),
                      static_cast<std::uint32_t>(positive[i]), fit.bands[i]};
      // A link whose parts are beyond the range of numbers keeps its weight.
      if (std::isnormal(flow.fitted) && std::isnormal(flow.factor) &&
          flow.fitted * flow.factor <= ceiling_) {
        flows.push_back(flow);
      }
    });
    if (links.directed()) {
      flows = take_returns(flows, monitor);
    }
    Hands<1> singles(flows.size());
    monitor.for_each(flows.size(),
                     [&](std::size_t i) { singles[i] = {flows[i]}; });
    singles_ = decks_of(std::move(singles), monitor);
  }

  cigraph::Changes freedom(Monitor& /*monitor*/) const override {
    const bool is_free = can_deal(singles_) || can_deal(returned_);
    return {false, is_free, false, is_free};
  }

  void step(Random& random, Monitor& monitor) override {
    for (Deck<1>& deck : singles_) {
      deal(deck, random, monitor);
    }
    for (Deck<2>& deck : returned_) {
      deal(deck, random, monitor);
    }
  }

  double distance() const override {
    double sum = 0;
    for (std::size_t link = 0; link < start_.size(); ++link) {
      const double now = network_.weights[link];
      sum += now > 0 ? std::abs(now - start_[link]) / (now + start_[link]) : 0;
    }
    return sum;
  }

 private:
  // Moves the links that have a return to `returned_`, and gives the others.
  std::vector<Flow> take_returns(const std::vector<Flow>& flows,
                                 Monitor& monitor) {
    const cigraph::EdgeList links = network_.links();
    const std::vector<Pair> ends = unordered_pairs(links, monitor);
    std::vector<Pair> pairs(flows.size());
    monitor.for_each(flows.size(),
                     [&](std::size_t i) { pairs[i] = ends[flows[i].link]; });
    const Bundles grouped(pairs, links.vertex_count(), monitor);
    Hands<2> returned;
    std::vector<Flow> others;
    for (const Bundle& bundle : grouped.bundles) {
      // Those from `waiting` on are of this bundle, and all go the same way.
      const std::size_t waiting = others.size();
      monitor.for_each(bundle.size, [&](std::size_t i) {
        const Flow& flow = flows[grouped.links[bundle.first + i]];
        if (others.size() > waiting &&
            links.from(others.back().link) != links.from(flow.link)) {
          returned.push_back({others.back(), flow});
          others.pop_back();
        } else {
          others.push_back(flow);
        }
      });
    }
    returned_ = decks_of(std::move(returned), monitor);
    return others;
  }

  // Groups the hands by their bands, the lower number first, in their order.
  template <std::size_t kSize>
  Decks<kSize> decks_of(Hands<kSize> hands, Monitor& monitor) const {
    std::vector<Pair> bands(hands.size());
    std::size_t band_count = 0;
    monitor.for_each(hands.size(), [&](std::size_t i) {
      if (hands[i].front().band > hands[i].back().band) {
        std::swap(hands[i].front(), hands[i].back());
      }
      bands[i] = {hands[i].front().band, hands[i].back().band};
      band_count = std::max(band_count, std::size_t{bands[i].to} + 1);
    });
    const Bundles grouped(bands, band_count, monitor);
    Decks<kSize> decks;
    for (const Bundle& bundle : grouped.bundles) {
      Hands<kSize> alike(bundle.size);
      monitor.for_each(bundle.size, [&](std::size_t i) {
        alike[i] = hands[grouped.links[bundle.first + i]];
      });
      const bool is_one_band = bundle.pair.from == bundle.pair.to;
      const bool allows_all = allows_every_deal(alike);
      decks.push_back({std::move(alike), is_one_band ? std::uint32_t{kSize} : 1,
                       allows_all});
    }
    return decks;
  }

  template <std::size_t kSize>
  bool allows_every_deal(const Hands<kSize>& hands) const {
    Flow least = hands[0][0];
    Flow most = least;
    for (const auto& hand : hands) {
      for (const Flow& flow : hand) {
        least.fitted = std::min(least.fitted, flow.fitted);
        least.factor = std::min(least.factor, flow.factor);
        most.fitted = std::max(most.fitted, flow.fitted);
        most.factor = std::max(most.factor, flow.factor);
      }
    }
    return least.fitted * least.factor >= floor_ &&
           most.fitted * most.factor <= ceiling_;
  }

  // As swap_factors(), which is faster, unless a weight would not be allowed.
  // Doing it twice undoes it.
  template <std::size_t kSize>
  void trade(std::array<Flow, kSize>& one, std::array<Flow, kSize>& other,
             std::size_t turn) const {
    // Per link, the factor that it has and the one that it is offered.
    std::array<std::array<double, 2>, kSize> ours;
    std::array<std::array<double, 2>, kSize> theirs;
    double least = ceiling_;
    double most = floor_;
    for (std::size_t i = 0; i < kSize; ++i) {
      ours[i] = {one[i].factor, other[(i + turn) % kSize].factor};
      theirs[i] = {other[i].factor, one[(i + turn) % kSize].factor};
      const double first = one[i].fitted * ours[i][1];
      const double second = other[i].fitted * theirs[i][1];
      least = std::min(least, std::min(first, second));
      most = std::max(most, std::max(first, second));
    }
    // An index, for a branch on it would often be mispredicted.
    const std::size_t choice = static_cast<std::size_t>(least >= floor_) &
                               static_cast<std::size_t>(most <= ceiling_);
    for (std::size_t i = 0; i < kSize; ++i) {
      one[i].factor = ours[i][choice];
      other[i].factor = theirs[i][choice];
    }
  }

  // Fisher and Yates's shuffle, less the trades that are refused. Running it
  // backwards half of the time makes the step reversible.
  template <std::size_t kSize>
  void deal(Deck<kSize>& deck, Random& random, Monitor& monitor) {
    Hands<kSize>& hands = deck.hands;
    const bool is_backwards = random.below(2) == 1;
    // A constant for single links, which makes their draws cheaper.
    const std::uint32_t turns = kSize == 1 ? 1 : deck.turns;
    const auto place = [&](std::size_t done) {
      return is_backwards ? hands.size() - 1 - done : done;
    };
    monitor.for_blocks(hands.size(), [&](std::size_t begin, std::size_t end) {
      // A partner and a turn each, drawn first so that memory is fetched at
      // once.
      std::array<std::array<std::uint32_t, 2>, Monitor::kBlock> picks;
      for (std::size_t done = begin; done < end; ++done) {
        picks[done - begin] =
            random.below(static_cast<std::uint32_t>(place(done) + 1), turns);
        prefetch(&hands[picks[done - begin][0]]);
      }
      for (std::size_t done = begin; done < end; ++done) {
        const auto [partner, turn] = picks[done - begin];
        if (deck.allows_all) {
          swap_factors(hands[place(done)], hands[partner], turn);
        } else {
          trade(hands[place(done)], hands[partner], turn);
        }
      }
    });
    monitor.for_each(hands.size(), [&](std::size_t i) {
      for (const Flow& flow : hands[i]) {
        network_.weights[flow.link] = flow.fitted * flow.factor;
      }
    });
  }

  std::vector<double> start_;
  Decks<1> singles_;
  Decks<2> returned_;
  double floor_ = 0;
  double ceiling_ = 0;
};

const bool kRegistered = register_null(
    "activity",
    {"weights that keep the activity of the vertices",
     "the links, their fitted weights (not the strengths), the set of "
     "residuals among links of like noise, and a floor under the weights",
     {false, true, false, true},
     NullKind::Strengths::kChanged,
     NullKind::Draws::kChain,
     make_null<PermutedResiduals>});

}  // namespace
}  // namespace wemnet
