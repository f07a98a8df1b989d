// Weights that keep the fitted activity of each vertex, and the noise. It fits
// log w = a_i + a_j, or a_i + b_j if directed, and deals out the residuals at
// random. A weight of 0 stays. O(links) a step.
//
// Small flows, and those of some vertices, are often far noisier than others.
// So a residual is rescaled to the noise of the link that gets it. It also
// stays in its band of fitted weights, which keeps the mean and skew at each
// size. Bands cost power, so there are only as many as the noise asks for.
// Classes by both ends would keep the very pattern that is tested.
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

// What a trade reads and writes. It is small, for trades jump about in memory.
struct Card {
  double noise;
  double least;  // The noise that would put the link on the floor.
};

// A link, whose log weight is `mean` plus `scale` times the noise that it has
// been dealt, up to `most`.
struct Flow {
  Card first;
  double mean;
  double scale;
  double most;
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
  std::vector<std::array<Card, kSize>> cards;  // Per hand.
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
void swap_noise(std::array<Card, kSize>& one, std::array<Card, kSize>& other,
                std::size_t turn) {
  std::array<double, kSize> ours;
  std::array<double, kSize> theirs;
  for (std::size_t i = 0; i < kSize; ++i) {
    ours[i] = one[(i + turn) % kSize].noise;
    theirs[i] = other[(i + turn) % kSize].noise;
  }
  for (std::size_t i = 0; i < kSize; ++i) {
    one[i].noise = theirs[i];
    other[i].noise = ours[i];
  }
}

// Real noise is mostly downwards, so a residual that is scaled up could
// outweigh the whole network. A link may pass the heaviest one only as far as a
// residual of its band would take it unscaled. A tighter limit gives false
// alarms.
std::vector<double> limits_of(const std::vector<double>& logs,
                              const activity::ActivityFit& fit,
                              Monitor& monitor) {
  std::vector<double> tops(logs.size(), std::numeric_limits<double>::lowest());
  monitor.for_each(logs.size(), [&](std::size_t i) {
    tops[fit.bands[i]] = std::max(tops[fit.bands[i]], logs[i] - fit.means[i]);
  });
  const double heaviest = *std::max_element(logs.begin(), logs.end());
  std::vector<double> limits(logs.size());
  monitor.for_each(logs.size(), [&](std::size_t i) {
    limits[i] = std::max(fit.means[i] + tops[fit.bands[i]], heaviest);
  });
  return limits;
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
    const activity::ActivityFit fit = activity::fit_activity(
        logs, pairs, links.vertex_count() + offset, monitor);
    if (!fit.has_noise) {
      return;
    }
    // The margin is for rounding, and the ceiling keeps sums finite.
    const double floor = std::max(fit.floor - 1e-9,
                                  std::log(std::numeric_limits<double>::min()));
    const double ceiling = std::log(std::numeric_limits<double>::max() /
                                    (4 * static_cast<double>(logs.size())));
    const std::vector<double> limits = limits_of(logs, fit, monitor);
    std::vector<Flow> flows;
    monitor.for_each(logs.size(), [&](std::size_t i) {
      const double mean = fit.means[i];
      const double scale = fit.scales[i];
      // A link at the very edge of the range of numbers keeps its weight.
      if (logs[i] >= floor && logs[i] <= ceiling) {
        const Card first{(logs[i] - mean) / scale, (floor - mean) / scale};
        flows.push_back({first, mean, scale, std::min(limits[i], ceiling),
                         static_cast<std::uint32_t>(positive[i]),
                         fit.bands[i]});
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
      std::vector<std::array<Card, kSize>> cards(bundle.size);
      double lowest = std::numeric_limits<double>::max();
      double needed = std::numeric_limits<double>::lowest();
      monitor.for_each(bundle.size, [&](std::size_t i) {
        alike[i] = hands[grouped.links[bundle.first + i]];
        for (std::size_t side = 0; side < kSize; ++side) {
          cards[i][side] = alike[i][side].first;
          lowest = std::min(lowest, cards[i][side].noise);
          needed = std::max(needed, cards[i][side].least);
        }
      });
      const bool is_one_band = bundle.pair.from == bundle.pair.to;
      decks.push_back({std::move(alike), std::move(cards),
                       is_one_band ? std::uint32_t{kSize} : 1,
                       lowest >= needed});
    }
    return decks;
  }

  // As swap_noise(), which is faster, unless a weight would not be allowed.
  // Doing it twice undoes it.
  template <std::size_t kSize>
  static void trade(std::array<Card, kSize>& one,
                    std::array<Card, kSize>& other, std::size_t turn) {
    // Per link, the noise that it has and the one that it is offered.
    std::array<std::array<double, 2>, kSize> ours;
    std::array<std::array<double, 2>, kSize> theirs;
    // An index, for a branch on it would often be mispredicted.
    std::size_t choice = 1;
    for (std::size_t i = 0; i < kSize; ++i) {
      ours[i] = {one[i].noise, other[(i + turn) % kSize].noise};
      theirs[i] = {other[i].noise, one[(i + turn) % kSize].noise};
      choice &= static_cast<std::size_t>(ours[i][1] >= one[i].least) &
                static_cast<std::size_t>(theirs[i][1] >= other[i].least);
    }
    for (std::size_t i = 0; i < kSize; ++i) {
      one[i].noise = ours[i][choice];
      other[i].noise = theirs[i][choice];
    }
  }

  // Fisher and Yates's shuffle, less the trades that are refused. Running it
  // backwards half of the time makes the step reversible.
  template <std::size_t kSize>
  void deal(Deck<kSize>& deck, Random& random, Monitor& monitor) {
    auto& cards = deck.cards;
    const bool is_backwards = random.below(2) == 1;
    // A constant for single links, which makes their draws cheaper.
    const std::uint32_t turns = kSize == 1 ? 1 : deck.turns;
    const auto place = [&](std::size_t done) {
      return is_backwards ? cards.size() - 1 - done : done;
    };
    monitor.for_blocks(cards.size(), [&](std::size_t begin, std::size_t end) {
      // A partner and a turn each, drawn first so that memory is fetched at
      // once.
      std::array<std::array<std::uint32_t, 2>, Monitor::kBlock> picks;
      for (std::size_t done = begin; done < end; ++done) {
        picks[done - begin] =
            random.below(static_cast<std::uint32_t>(place(done) + 1), turns);
        prefetch(&cards[picks[done - begin][0]]);
      }
      for (std::size_t done = begin; done < end; ++done) {
        const auto [partner, turn] = picks[done - begin];
        if (deck.allows_all) {
          swap_noise(cards[place(done)], cards[partner], turn);
        } else {
          trade(cards[place(done)], cards[partner], turn);
        }
      }
    });
    monitor.for_each(cards.size(), [&](std::size_t i) {
      for (std::size_t side = 0; side < kSize; ++side) {
        const Flow& flow = deck.hands[i][side];
        network_.weights[flow.link] = std::exp(
            std::min(flow.mean + flow.scale * cards[i][side].noise, flow.most));
      }
    });
  }

  std::vector<double> start_;
  Decks<1> singles_;
  Decks<2> returned_;
};

const bool kRegistered = register_null(
    "activity",
    {"weights that keep the activity of the vertices",
     "the links, their fitted weights (not the strengths) and levels of noise, "
     "the set of scaled residuals, and a floor and a cap on the weights",
     {false, true, false, true},
     NullKind::Strengths::kChanged,
     NullKind::Draws::kChain,
     make_null<PermutedResiduals>});

}  // namespace
}  // namespace wemnet
