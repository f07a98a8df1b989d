#include "measures/mean_network.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

namespace wemnet {
namespace {

// A dyad per link, in order of `high`.
std::vector<Dyad> dyads_of(const cigraph::Network& network, Monitor& monitor) {
  const cigraph::EdgeList links = network.links();
  std::vector<std::size_t> next(network.vertex_count() + 1);
  monitor.for_each(links.size(), [&](std::size_t link) {
    ++next[std::max(links.from(link), links.to(link)) + 1];
  });
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Dyad> dyads(links.size());
  monitor.for_each(links.size(), [&](std::size_t link) {
    const auto from = static_cast<std::uint32_t>(links.from(link));
    const auto to = static_cast<std::uint32_t>(links.to(link));
    const double weight = network.weights[link];
    const double up = network.directed && from < to ? weight : 0;
    dyads[next[std::max(from, to)]++] = {std::max(from, to), std::min(from, to),
                                         weight - up, up};
  });
  return dyads;
}

// The `sums` by pair of scaled(dyad) for the `dyads`, and the links of
// `network`. Dyads and sums are in order of `high`.
template <typename Scaled>
void sum_by_pair(const std::vector<Dyad>& dyads, Scaled scaled,
                 const cigraph::Network& network, std::vector<Dyad>& sums,
                 Monitor& monitor) {
  const std::vector<Dyad> links = dyads_of(network, monitor);
  sums.resize(dyads.size() + links.size());
  std::size_t size = 0;
  // By `low`: the `size` just after its latest dyad was written.
  std::vector<std::size_t> written(network.vertex_count());
  auto dyad = dyads.begin();
  auto link = links.begin();
  for (std::uint32_t high = 0; high < network.vertex_count(); ++high) {
    const std::size_t before = size;
    for (; dyad != dyads.end() && dyad->high == high; ++dyad) {
      sums[size] = scaled(*dyad);
      written[dyad->low] = ++size;
    }
    for (; link != links.end() && link->high == high; ++link) {
      if (written[link->low] > before) {
        sums[written[link->low] - 1].down += link->down;
        sums[written[link->low] - 1].up += link->up;
      } else {
        sums[size] = *link;
        written[link->low] = ++size;
      }
    }
    monitor.tick(1 + size - before);
  }
  sums.resize(size);
}

}  // namespace

void MeanNetwork::add(const cigraph::Network& network, Monitor& monitor) {
  std::vector<Dyad> sums;
  sum_by_pair(
      totals_, [](const Dyad& dyad) { return dyad; }, network, sums, monitor);
  totals_ = std::move(sums);
  const cigraph::EdgeList links = network.links();
  monitor.for_each(links.size(), [&](std::size_t link) {
    strengths_.source()[links.from(link)] += network.weights[link];
    strengths_.target()[links.to(link)] += network.weights[link];
    weight_ += network.weights[link];
  });
  links_ += links.size();
  ++count_;
}

void MeanNetwork::take_from(const cigraph::Network& network,
                            const EndVectors& strengths,
                            std::vector<Dyad>& residuals,
                            Monitor& monitor) const {
  // A vertex that the null seldom links would get a wild factor, so each counts
  // as having one link at least.
  const double least = weight_ * static_cast<double>(count_) /
                       static_cast<double>(std::max<std::size_t>(links_, 1));
  const auto factors = [&](const auto& wanted, const auto& held) {
    std::vector<double> result(wanted.size());
    for (std::size_t vertex = 0; vertex < result.size(); ++vertex) {
      result[vertex] = wanted[vertex] / std::max(held[vertex], least);
    }
    return result;
  };
  const auto source = factors(strengths.source(), strengths_.source());
  const auto target = factors(strengths.target(), strengths_.target());
  const double weight =
      std::accumulate(network.weights.begin(), network.weights.end(), 0.0);
  const double scale = weight > 0 ? weight_ / weight : 0;
  const auto less_mean = [&](Dyad dyad) {
    dyad.down *= -source[dyad.high] * target[dyad.low] * scale;
    dyad.up *= -source[dyad.low] * target[dyad.high] * scale;
    return dyad;
  };
  sum_by_pair(totals_, less_mean, network, residuals, monitor);
}

}  // namespace wemnet
