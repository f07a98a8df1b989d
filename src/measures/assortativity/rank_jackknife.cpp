// A centred rank is u(a) = sum w sgn(a - x), over the link ends x. Deleting a
// link takes one or two terms from each, so sum w u(x) v(y) changes by terms
// that running sums over the levels give for all links at once.
#include "measures/assortativity/rank_jackknife.h"

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "measures/assortativity/scored_links.h"
#include "measures/ranks.h"
#include "wemnet/cigraph/views.h"

namespace wemnet {
namespace {

// The level of each point: a link, or one direction of an undirected link.
struct Axis {
  std::vector<std::uint32_t> level;
  std::size_t levels;
};

double sign(std::uint32_t a, std::uint32_t b) {
  return (a > b ? 1 : 0) - (a < b ? 1 : 0);
}

// By level a, the sum over points of term(point) sgn(a - level).
template <typename Term>
std::vector<double> signed_sums(const Axis& axis, Term term) {
  std::vector<double> sums(axis.levels);
  for (std::size_t point = 0; point < axis.level.size(); ++point) {
    sums[axis.level[point]] += term(point);
  }
  std::vector<double> result(axis.levels);
  double below = 0;
  double above = 0;
  for (std::size_t low = 0, high = axis.levels; low < axis.levels; ++low) {
    result[low] += std::exchange(below, below + sums[low]);
    --high;
    result[high] -= std::exchange(above, above + sums[high]);
  }
  return result;
}

// Fenwick's tree of the weight at each level.
class WeightBelow {
 public:
  explicit WeightBelow(std::size_t levels) : sums_(levels + 1) {}

  void add(std::size_t level, double weight) {
    for (std::size_t i = level + 1; i < sums_.size(); i += i & (0 - i)) {
      sums_[i] += weight;
    }
    total_ += weight;
  }
  double signed_sum(std::size_t level) const {
    return below(level) + below(level + 1) - total_;
  }

 private:
  double below(std::size_t level) const {
    double sum = 0;
    for (; level > 0; level &= level - 1) {
      sum += sums_[level];
    }
    return sum;
  }

  std::vector<double> sums_;
  double total_ = 0;
};

// sum w u(x) v(y) without each link, and in the last place with all of them.
// The `ways` points of a link are side by side.
std::vector<double> products_without(const Axis& x, const Axis& y,
                                     std::size_t ways,
                                     const LinkWeights& weights,
                                     Monitor& monitor) {
  const std::size_t points = x.level.size();
  const auto w = [&](std::size_t point) { return weights[point / ways]; };
  const std::vector<double> u = signed_sums(x, w);
  const std::vector<double> v = signed_sums(y, w);
  const std::vector<double> v_by_x =
      signed_sums(x, [&](std::size_t i) { return w(i) * v[y.level[i]]; });
  const std::vector<double> u_by_y =
      signed_sums(y, [&](std::size_t i) { return w(i) * u[x.level[i]]; });
  const auto for_own = [&](std::size_t point, auto visit) {
    for (std::size_t way = 0; way < ways; ++way) {
      visit(point - point % ways + way);
    }
  };

  std::vector<double> result(points / ways + 1);
  monitor.for_each(points, [&](std::size_t i) {
    double u_left = u[x.level[i]];
    double v_left = v[y.level[i]];
    result.back() += w(i) * u_left * v_left;
    for_own(i, [&](std::size_t j) {
      u_left -= w(i) * sign(x.level[i], x.level[j]);
      v_left -= w(i) * sign(y.level[i], y.level[j]);
    });
    result[i / ways] +=
        w(i) * (v_by_x[x.level[i]] + u_by_y[y.level[i]] - u_left * v_left);
  });

  // What is left is w^2 sum w' sgn(a - x) sgn(b - y), by a sweep along x.
  std::vector<std::uint32_t> begin(x.levels + 1);
  for (const std::uint32_t level : x.level) {
    ++begin[level];
  }
  std::partial_sum(begin.begin(), begin.end(), begin.begin());
  std::vector<std::uint32_t> sorted(points);
  for (std::uint32_t i = 0; i < points; ++i) {
    sorted[--begin[x.level[i]]] = i;
  }
  WeightBelow passed(y.levels);
  for (std::size_t level = 0; level < x.levels; ++level) {
    const auto for_level = [&](auto visit) {
      monitor.for_each(begin[level + 1] - begin[level],
                       [&](std::size_t i) { visit(sorted[begin[level] + i]); });
    };
    const auto add_half = [&](std::size_t i) {
      for_own(i, [&](std::size_t j) {
        result[i / ways] +=
            w(i) * w(i) * (passed.signed_sum(y.level[j]) - v[y.level[j]] / 2);
      });
    };
    for_level(add_half);
    for_level([&](std::size_t i) { passed.add(y.level[i], w(i)); });
    for_level(add_half);
  }
  for (std::size_t link = 0; link + 1 < result.size(); ++link) {
    result[link] += result.back();
  }
  return result;
}

}  // namespace

Estimate rank_jackknife(const cigraph::EdgeList& links,
                        const LinkWeights& weights, const EndValues& values,
                        const EndVectors& degrees, Monitor& monitor) {
  const std::size_t ways = links.directed() ? 1 : 2;
  const double tolerance = values.rounding > 0 ? kTiedSums : 0;
  const Levels source(VECTOR(values.source), links.vertex_count(), tolerance);
  const Levels target(VECTOR(values.target), links.vertex_count(), tolerance);
  const std::vector<double> source_codes(source.of.begin(), source.of.end());
  const std::vector<double> target_codes(target.of.begin(), target.of.end());
  const auto score = [](const std::vector<double>& codes) {
    return Score{Score::Kind::kGiven,
                 cigraph::vector_view(codes.data(), codes.size())};
  };
  const auto coefficient = [&](const LinkWeights& counted) {
    return ScoredLinks(links, counted,
                       {score(source_codes), score(target_codes), true},
                       degrees, monitor)
        .assortativity(monitor)
        .coefficient();
  };
  const Coefficient r = coefficient(weights);
  if (r.undefined != Undefined::kNo) {
    return {r, r.value};
  }

  Axis x{{}, source.count};
  Axis y{{}, target.count};
  monitor.for_each(links.size(), [&](std::size_t link) {
    const std::array ends{links.from(link), links.to(link)};
    for (std::size_t way = 0; way < ways; ++way) {
      x.level.push_back(source.of[ends[way]]);
      y.level.push_back(target.of[ends[1 - way]]);
    }
  });
  const LinkWeights scaled = weights.rescaled();
  const std::vector<double> xy = products_without(x, y, ways, scaled, monitor);
  const std::vector<double> xx = products_without(x, x, ways, scaled, monitor);
  const std::vector<double> yy =
      links.directed() ? products_without(y, y, ways, scaled, monitor) : xx;
  return {r, jackknife_error(
                 r.value, links.size(), scaled, monitor,
                 [&](std::size_t link) {
                   const bool cancels = xx[link] < kLeastShare * xx.back() ||
                                        yy[link] < kLeastShare * yy.back();
                   return cancels ? std::nan("")
                                  : xy[link] / std::sqrt(xx[link]) /
                                        std::sqrt(yy[link]);
                 },
                 coefficient)};
}

}  // namespace wemnet
