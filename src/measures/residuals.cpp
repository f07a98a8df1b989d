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

Excess excess_from(double sum, double squares, double spread) {
  if (!(spread > 0)) {
    return {std::numeric_limits<double>::quiet_NaN(), 0};
  }
  const double root = std::sqrt(std::max(squares, 0.0));
  return {root > 0 ? sum / root : 0, root / spread};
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

void PairTotals::add(const cigraph::Network& network, double factor,
                     Monitor& monitor) {
  const cigraph::EdgeList links = network.links();
  monitor.for_each(links.size(), [&](std::size_t link) {
    const std::uint64_t from = links.from(link);
    const std::uint64_t to = links.to(link);
    const bool is_turned = !links.directed() && from > to;
    totals_[is_turned ? to << 32 | from : from << 32 | to] +=
        factor * network.weights[link];
  });
}

std::vector<cigraph::WeightedLink> PairTotals::links(double divisor) const {
  std::vector<cigraph::WeightedLink> links;
  links.reserve(totals_.size());
  for (const auto& [key, total] : totals_) {
    links.push_back({static_cast<std::uint32_t>(key >> 32),
                     static_cast<std::uint32_t>(key), total / divisor});
  }
  std::sort(links.begin(), links.end(), [](const auto& a, const auto& b) {
    return std::pair(a.from, a.to) < std::pair(b.from, b.to);
  });
  return links;
}

Residuals::Residuals(std::vector<cigraph::WeightedLink> residuals,
                     const cigraph::Network& observed, Monitor& monitor)
    : residuals_(std::move(residuals)),
      directed_(observed.directed),
      shares_(strengths_of(observed.links(),
                           LinkWeights(observed.weights_view()), monitor)),
      weight_(std::accumulate(observed.weights.begin(), observed.weights.end(),
                              0.0)) {
  igraph_vector_scale(&shares_.source().raw(), (directed_ ? 1 : 0.5) / weight_);
  if (directed_) {
    igraph_vector_scale(&shares_.target().raw(), 1 / weight_);
  }
}

template <typename Product>
Excess Residuals::excess(Product product, double spread,
                         Monitor& monitor) const {
  Sums all;
  monitor.for_blocks(residuals_.size(), [&](auto begin, auto end) {
    Sums block;
    for (std::size_t i = begin; i < end; ++i) {
      const auto [from, to, residual] = residuals_[i];
      const double term = residual * product(from, to);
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
  const double* const x = traits.source().data();
  const double* const y = traits.target().data();
  return excess([=](auto from, auto to) { return x[from] * y[to]; },
                std::sqrt(variance(traits.source(), shares_.source()) *
                          variance(traits.target(), shares_.target())),
                monitor);
}

// h is the sum over the types of the products of their centred indicators.
Excess Residuals::of_types(const igraph_vector_t& types,
                           Monitor& monitor) const {
  const std::size_t size = shares_.source().size();
  const std::vector<std::uint32_t> type(VECTOR(types), VECTOR(types) + size);
  const std::size_t count = *std::max_element(type.begin(), type.end()) + 1;
  std::vector<double> leaving(count);
  std::vector<double> arriving(count);
  for (std::size_t vertex = 0; vertex < size; ++vertex) {
    leaving[type[vertex]] += shares_.source()[vertex];
    arriving[type[vertex]] += shares_.target()[vertex];
  }
  const double by_chance =
      std::inner_product(leaving.begin(), leaving.end(), arriving.begin(), 0.0);
  const auto product = [&](auto from, auto to) {
    return static_cast<double>(type[from] == type[to]) - arriving[type[from]] -
           leaving[type[to]] + by_chance;
  };
  return excess(product, 1 - by_chance, monitor);
}

std::vector<Excess> Residuals::of_clubs(const Levels& richness,
                                        Monitor& monitor) const {
  // By the lower level of a pair, and by its higher one.
  std::vector<std::array<Sums, 2>> by_level(richness.count);
  Sums all;
  monitor.for_each(residuals_.size(), [&](std::size_t i) {
    const auto [from, to, residual] = residuals_[i];
    const auto [low, high] = std::minmax(richness.of[from], richness.of[to]);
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
