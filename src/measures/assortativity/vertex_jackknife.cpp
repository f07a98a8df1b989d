#include "measures/assortativity/vertex_jackknife.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "measures/assortativity/neighbourhood.h"
#include "wemnet/measures/assortativity/moments.h"
#include "wemnet/measures/assortativity/nominal.h"

namespace wemnet {
namespace {

using cigraph::WeightedLink;
using Kind = Score::Kind;

// A difference is trusted if it is over this share of its terms.
constexpr double kLeastLeft = 1.0 / 1024;

// The values at one end of the links, scaled to about 1.
class End {
 public:
  End(const cigraph::EdgeList& links, const LinkWeights& weights,
      const EndScore& end, Monitor& monitor)
      : counts_out_(!links.directed() || end.mode != Mode::kIn),
        counts_in_(!links.directed() || end.mode != Mode::kOut) {
    const Kind kind = end.score.kind;
    const bool is_sum = kind != Kind::kDegree && kind != Kind::kGiven;
    EndVectors totals = degrees_of(links, monitor);
    if (is_sum) {
      noise_ = std::max(noise_, 16 * rounding_of_strengths(totals));
      totals = strengths_of(links, weights, monitor);
    }
    const cigraph::Vector computed =
        in_mode(totals, links.directed(), end.mode);
    const double* const raw =
        kind == Kind::kGiven ? VECTOR(end.score.given) : computed.data();
    values_.assign(raw, raw + links.vertex_count());
    double largest = 0;
    for (const double value : values_) {
      largest = std::max(largest, std::abs(value));
    }
    const double scale = scale_to_one(largest);
    for (double& value : values_) {
      value *= scale;
    }
    per_link_ = kind == Kind::kDegree ? scale : 0;
    per_weight_ = is_sum ? scale : 0;
    own_weight_ = kind == Kind::kExcessStrength ? scale : 0;
  }

  double value(std::size_t vertex, double weight) const {
    return values_[vertex] - own_weight_ * weight - centre;
  }

  // How far the value of `vertex` falls with the loss of this link of its own.
  double fall(std::size_t vertex, const WeightedLink& link) const {
    const bool counts = link.from == vertex ? counts_out_ : counts_in_;
    return counts ? per_link_ + per_weight_ * link.weight : 0;
  }

  // Whether a `spread` over so much `weight` stands clear of the rounding in
  // the values, and in sums of squares as large as `squares`.
  bool is_clear(double spread, double weight, double squares) const {
    return spread > kLeastLeft * squares && spread > weight * noise_ * noise_;
  }

  double centre = 0;

 private:
  bool counts_out_;
  bool counts_in_;
  std::vector<double> values_;
  double per_link_;
  double per_weight_;
  double own_weight_;
  double noise_ = 1e-100;  // The squares of much less would underflow.
};

// The sums behind one Pearson's coefficient. An undirected link is in them one
// way round, until the coefficient is taken.
class Pearson {
 public:
  Pearson(const cigraph::EdgeList& links, const LinkWeights& weights,
          const Definition& definition, Monitor& monitor)
      : directed_(links.directed()),
        weighted_(definition.weighted),
        x_(links, weights, definition.source, monitor),
        y_(directed_ ? End(links, weights, definition.target, monitor) : x_),
        at_(links.vertex_count()) {
    Moments raw;
    monitor.for_each(links.size(), [&](std::size_t link) {
      raw.add(term(links.from(link), links.to(link), weights[link]));
    });
    x_.centre = as_counted(raw).x / raw.w;
    y_.centre = as_counted(raw).y / raw.w;
    const auto add_block = [&](std::size_t begin, std::size_t end) {
      Moments block;
      for (std::size_t link = begin; link < end; ++link) {
        const Term own = term(links.from(link), links.to(link), weights[link]);
        block.add(own);
        at_[links.from(link)].out.add(own);
        at_[links.to(link)].in.add(own);
      }
      return block;
    };
    all_ = total_moments(links.size(), true, monitor, add_block);
  }

  // First the neighbours' values fall on all their links. Then the `own` links
  // of `vertex` go, with those values.
  double without(std::size_t vertex, LinksAt::Range own,
                 const Neighbourhood& around) {
    for (const WeightedLink& link : own) {
      const std::uint32_t other = link.from == vertex ? link.to : link.from;
      if (other != vertex) {
        at_[other].d += x_.fall(other, link);
        at_[other].e += y_.fall(other, link);
      }
    }
    Moments gone;
    for (const auto& [from, to, weight] : own) {
      const auto [counted, x, y] = term(from, to, weight);
      gone.add({counted, x - at_[from].d, y - at_[to].e});
    }
    for (const auto& [from, to, weight] : around.links) {
      gone.xy -= (weighted_ ? weight : 1) * at_[from].d * at_[to].e;
    }
    Moments largest = all_;
    for (const std::uint32_t neighbour : around.vertices) {
      auto& [out, in, d, e] = at_[neighbour];
      gone.x += d * out.w;
      gone.y += e * in.w;
      gone.xx += d * (2 * out.x - d * out.w);
      gone.yy += e * (2 * in.y - e * in.w);
      gone.xy += d * out.y + e * in.x;
      largest.xx += d * d * out.w;
      largest.yy += e * e * in.w;
      d = e = 0;
    }

    const Moments rest = as_counted(all_.without(gone));
    largest = as_counted(largest);
    const bool is_trusted = rest.w > kLeastLeft * all_.w &&
                            x_.is_clear(rest.spread_x(), rest.w, largest.xx) &&
                            y_.is_clear(rest.spread_y(), rest.w, largest.yy);
    return is_trusted ? rest.correlation() : std::nan("");
  }

 private:
  struct Sums {
    void add(const Term& term) {
      w += term.weight;
      x += term.weight * term.source;
      y += term.weight * term.target;
    }

    double w = 0;
    double x = 0;
    double y = 0;
  };

  // The sums over the links of a vertex, and how far its values have fallen.
  struct Vertex {
    Sums out;
    Sums in;
    double d = 0;
    double e = 0;
  };

  Term term(std::size_t from, std::size_t to, double weight) const {
    return {weighted_ ? weight : 1, x_.value(from, weight),
            y_.value(to, weight)};
  }

  Moments as_counted(const Moments& sums) const {
    return directed_ ? sums : sums.both_ways();
  }

  bool directed_;
  bool weighted_;
  End x_;
  End y_;
  Moments all_;
  std::vector<Vertex> at_;
};

}  // namespace

std::vector<double> without_each_vertex(
    const cigraph::EdgeList& links, const LinkWeights& weights,
    const std::vector<Definition>& definitions, Monitor& monitor) {
  const std::size_t vertices = links.vertex_count();
  const LinkWeights scaled = weights.rescaled();
  const LinksAt links_at(links, scaled, monitor);
  std::vector<Pearson> sums;
  bool values_fall = false;
  for (const Definition& definition : definitions) {
    sums.emplace_back(links, scaled, definition, monitor);
    values_fall = values_fall || definition.source.score.kind != Kind::kGiven ||
                  definition.target.score.kind != Kind::kGiven;
  }
  Neighbourhood around(vertices);
  std::vector<double> result(sums.size() * vertices);
  for (std::size_t vertex = 0; vertex < vertices; ++vertex) {
    if (values_fall) {
      around.move_to(vertex, links_at, monitor);
    }
    const LinksAt::Range own = links_at.all(vertex);
    for (std::size_t i = 0; i < sums.size(); ++i) {
      result[i * vertices + vertex] = sums[i].without(vertex, own, around);
      monitor.tick(1 + own.size + around.links.size());
    }
  }
  return result;
}

// What is expected by chance between categories is the sum of a_i b_j over
// i != j. The links of the vertex leave that sum one at a time.
std::vector<double> nominal_without_each_vertex(const cigraph::EdgeList& links,
                                                const LinkWeights& weights,
                                                const igraph_vector_t& types,
                                                Monitor& monitor) {
  const LinkWeights scaled = weights.rescaled();
  const LinksAt links_at(links, scaled, monitor);
  const detail::Mixing all(links, scaled, types, monitor);
  std::vector<double> leaving = all.leaving;
  std::vector<double> arriving = all.arriving;
  const auto types_of = [&](const WeightedLink& link) {
    return std::pair(detail::type_of(types, link.from),
                     detail::type_of(types, link.to));
  };
  std::vector<double> result(links.vertex_count());
  for (std::size_t vertex = 0; vertex < result.size(); ++vertex) {
    double total = all.total.value();
    double between = all.between.value();
    double by_chance = all.by_chance.value();
    const auto remove = [&](std::size_t from, std::size_t to, double weight) {
      by_chance -= weight * (total - arriving[from]);
      leaving[from] -= weight;
      total -= weight;
      by_chance -= weight * (total - leaving[to]);
      arriving[to] -= weight;
      between -= from != to ? weight : 0;
    };
    for (const WeightedLink& link : links_at.all(vertex)) {
      const auto [from, to] = types_of(link);
      const double back = links.directed() ? 0 : link.weight / 2;
      remove(from, to, link.weight - back);
      remove(to, from, back);
    }
    for (const WeightedLink& link : links_at.all(vertex)) {
      const auto [from, to] = types_of(link);
      for (const std::uint32_t type : {from, to}) {
        leaving[type] = all.leaving[type];
        arriving[type] = all.arriving[type];
      }
    }
    monitor.tick(1 + links_at.all(vertex).size);

    const double largest =
        all.by_chance.value() + all.total.value() * (all.total.value() - total);
    result[vertex] = by_chance > kLeastLeft * largest
                         ? 1 - between * total / by_chance
                         : std::nan("");
  }
  return result;
}

}  // namespace wemnet
