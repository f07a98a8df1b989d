#include "measures/residuals.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include "wemnet/measures/assortativity/centring.h"
#include "wemnet/measures/strengths.h"

namespace wemnet {
namespace {

// Where the measure is undefined, there is no excess.
Excess excess_from(double sum, double squares, double spread) {
  const double root = std::sqrt(std::max(squares, 0.0));
  return spread > 0 && root > 0 ? Excess{sum / root, root / spread} : Excess{};
}

double variance(const cigraph::Vector& centred, const cigraph::Vector& shares) {
  double sum = 0;
  for (std::size_t vertex = 0; vertex < shares.size(); ++vertex) {
    sum += shares[vertex] * centred[vertex] * centred[vertex];
  }
  return sum;
}

// The sum of some residuals, and of their squares.
struct Sums {
  void add(const Sums& other) {
    sum += other.sum;
    squares += other.squares;
  }

  double sum = 0;
  double squares = 0;
};

}  // namespace

Residuals::Residuals(const cigraph::Network& network, const MeanNetwork& mean,
                     const Presence& presence, Monitor& monitor)
    : mean_(mean),
      presence_(presence),
      directed_(network.directed),
      shares_(network.vertex_count(), directed_) {
  reset(network, monitor);
}

void Residuals::reset(const cigraph::Network& network, Monitor& monitor) {
  shares_ = strengths_of(network.links(), LinkWeights(network.weights_view()),
                         monitor);
  mean_.take_from(network, shares_, residuals_, monitor);
  weight_ =
      std::accumulate(network.weights.begin(), network.weights.end(), 0.0);
  const double scale = weight_ > 0 ? 1 / weight_ : 0;
  igraph_vector_scale(&shares_.source().raw(), directed_ ? scale : scale / 2);
  if (directed_) {
    igraph_vector_scale(&shares_.target().raw(), scale);
  }
}

// Within one stratum (x - a)(y - b) = xy - (xb - ab/2) - (ya - ab/2), where a
// and b are the means, and the brackets the offsets. A vertex that was seen in
// several has the mean of its offsets there.
void Residuals::set_offsets(Traits& source, Traits& target) const {
  std::vector<double> leaving(source.size());  // Both by type.
  std::vector<double> arriving(source.size());
  const std::vector<std::uint32_t>& begin = presence_.stratum_begin;
  for (std::size_t stratum = 1; stratum < begin.size(); ++stratum) {
    const auto for_each_present = [&](auto use) {
      for (auto entry = begin[stratum - 1]; entry < begin[stratum]; ++entry) {
        const std::uint32_t vertex = presence_.vertex[entry];
        const double share = presence_.share[entry];
        use(source[vertex], target[vertex], share,
            share * shares_.source()[vertex], share * shares_.target()[vertex]);
      }
    };
    double all_out = std::numeric_limits<double>::min();
    double all_in = all_out;
    for_each_present([&](Trait& x, Trait& y, double, double out, double in) {
      leaving[x.type] += out * x.value;
      arriving[y.type] += in * y.value;
      all_out += out;
      all_in += in;
    });
    double by_chance = 0;
    for_each_present([&](Trait& x, Trait&, double, double out, double) {
      by_chance += out / all_out * x.value * (arriving[x.type] / all_in);
    });
    for_each_present([&](Trait& x, Trait& y, double share, double, double) {
      x.offset += share * (x.value * arriving[x.type] / all_in - by_chance / 2);
      y.offset += share * (y.value * leaving[y.type] / all_out - by_chance / 2);
    });
    for_each_present([&](Trait& x, Trait& y, double, double, double) {
      leaving[x.type] = arriving[y.type] = 0;
    });
  }
}

Excess Residuals::excess(Traits source, Traits target, double spread,
                         Monitor& monitor) const {
  set_offsets(source, target);
  const auto product = [](const Trait& x, const Trait& y) {
    // Looked up, for the processor could not predict a branch.
    static constexpr std::array<double, 2> kIfAlike{0, 1};
    return x.value * y.value * kIfAlike[x.type == y.type ? 1 : 0] - x.offset -
           y.offset;
  };
  Sums all;
  monitor.for_blocks(residuals_.size(), [&](auto begin, auto end) {
    Sums block;
    for (std::size_t i = begin; i < end; ++i) {
      const auto [high, low, down, up] = residuals_[i];
      double term = down * product(source[high], target[low]);
      if (directed_) {
        term += up * product(source[low], target[high]);
      }
      block.add({term, term * term});
    }
    all.add(block);
  });
  return excess_from(all.sum, all.squares, weight_ * spread);
}

Excess Residuals::of_values(const Scoring& scoring, Monitor& monitor) const {
  const std::size_t size = shares_.source().size();
  EndValues values{scoring.source.given, scoring.target.given};
  EndVectors ranks(size, directed_);
  if (scoring.ranked) {
    mid_ranks({VECTOR(values.source), size, 0}, shares_.source(),
              ranks.source());
    mid_ranks({VECTOR(values.target), size, 0}, shares_.target(),
              ranks.target());
    values = ranks.values();
  }
  const EndVectors traits = centred(values, shares_, directed_);
  Traits source(size);
  Traits target(size);
  for (std::size_t vertex = 0; vertex < size; ++vertex) {
    source[vertex].value = traits.source()[vertex];
    target[vertex].value = traits.target()[vertex];
  }
  return excess(std::move(source), std::move(target),
                std::sqrt(variance(traits.source(), shares_.source()) *
                          variance(traits.target(), shares_.target())),
                monitor);
}

// h is the sum over the types of the products of their centred indicators.
Excess Residuals::of_types(const igraph_vector_t& types,
                           Monitor& monitor) const {
  const std::size_t size = shares_.source().size();
  const Levels levels(VECTOR(types), size, 0);
  Traits traits(size);
  std::vector<double> leaving(levels.count);
  std::vector<double> arriving(levels.count);
  for (std::size_t vertex = 0; vertex < size; ++vertex) {
    traits[vertex].type = levels.of[vertex];
    leaving[levels.of[vertex]] += shares_.source()[vertex];
    arriving[levels.of[vertex]] += shares_.target()[vertex];
  }
  const double by_chance =
      std::inner_product(leaving.begin(), leaving.end(), arriving.begin(), 0.0);
  return excess(traits, traits, 1 - by_chance, monitor);
}

std::vector<Excess> Residuals::of_clubs(const Levels& richness,
                                        Monitor& monitor) const {
  // By the lower level of a pair, and by its higher one.
  std::vector<std::array<Sums, 2>> by_level(richness.count);
  Sums all;
  monitor.for_each(residuals_.size(), [&](std::size_t i) {
    const Dyad& dyad = residuals_[i];
    const double residual = dyad.down + dyad.up;
    const auto [low, high] =
        std::minmax(richness.of[dyad.high], richness.of[dyad.low]);
    for (Sums* sums : {&all, by_level[low].data(), &by_level[high][1]}) {
      sums->add({residual, residual * residual});
    }
  });
  std::vector<double> shares(richness.count);
  for (std::size_t vertex = 0; vertex < richness.of.size(); ++vertex) {
    shares[richness.of[vertex]] +=
        (shares_.source()[vertex] + shares_.target()[vertex]) / 2;
  }
  std::vector<Excess> excesses(richness.count);
  Sums within;
  Sums touching;
  double share = 0;
  for (std::size_t level = richness.count; level-- > 0;) {
    Sums total;
    const auto add = [&](double product, const Sums& outer, const Sums& inner) {
      total.add({product * (outer.sum - inner.sum),
                 product * product * (outer.squares - inner.squares)});
    };
    add((1 - share) * (1 - share), within, {});
    add(-share * (1 - share), touching, within);
    add(share * share, all, touching);
    excesses[level] = excess_from(total.sum, total.squares, share > 0 ? 1 : 0);
    within.add(by_level[level][0]);
    touching.add(by_level[level][1]);
    share += shares[level];
  }
  return excesses;
}

}  // namespace wemnet
