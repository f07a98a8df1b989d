// The model of Barrat, Barthelemy and Vespignani (2004). Growth starts from the
// complete graph on m + 1 vertices. A new vertex gets m links of weight w0, to
// distinct targets drawn by strength, and each target i adds delta w_ij / s_i
// to its old links. All of a step reads the weights as they were before it.
//
// Time: O(m^2) a step on average, whatever the degrees. Memory: O(links).
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "wemnet/cigraph/vector.h"
#include "wemnet/model/grown_network.h"
#include "wemnet/model/links.h"
#include "wemnet/model/workload.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"
#include "wemnet/support/require.h"

namespace wemnet {

struct BbvParameters {
  std::int64_t vertices;
  std::int64_t m;
  double delta;
  double w0;

  double links() const {
    const auto each = static_cast<double>(m);
    return each * (static_cast<double>(vertices) - (each + 1) / 2);
  }
};

namespace detail {

// A target multiplies all its links by one number. So a weight is kept as a
// base times a factor for each end, and no step visits the links of a hub. A
// vertex has at most m links to older ones, and keeps the sum of the others.
//
// Links are drawn from an urn, where each has entries for a weight that it
// cannot have reached yet; a draw is accepted in proportion to the real one.
// Weights are in units of w0 until the end.
class BbvGrowth {
 public:
  BbvGrowth(const BbvParameters& parameters, std::uint64_t seed,
            Monitor& monitor)
      : parameters_(parameters),
        m_(static_cast<std::uint32_t>(parameters.m)),
        delta_(parameters.delta / parameters.w0),
        entry_weight_((1 + delta_) / 2),
        monitor_(monitor),
        random_(seed),
        vertices_(static_cast<std::size_t>(parameters.vertices)) {
    links_.reserve(static_cast<std::size_t>(parameters.links()));
    urn_.reserve(4 * links_.capacity());
  }

  GrownNetwork run() {
    for (VertexId newer = 0; newer < vertices_.size(); ++newer) {
      vertices_[newer].first_link = static_cast<LinkId>(links_.size());
      if (newer <= m_) {
        targets_.resize(newer);
        for (VertexId older = 0; older < newer; ++older) {
          targets_[older] = older;
        }
      } else {
        choose_targets(newer);
        reinforce();
      }
      for (const VertexId target : targets_) {
        add_link(target, newer);
      }
      monitor_.set_share_done(newer / static_cast<double>(vertices_.size()));
      monitor_.tick(m_);
    }
    return result();
  }

 private:
  static constexpr LinkId kNone = std::numeric_limits<LinkId>::max();
  static constexpr double kHeadroom = 1.5;

  struct Vertex {
    double factor = 1;
    double ceiling = 1;  // Of the factor, as the urn allows for.
    double weight_to_newer = 0;
    double gain = 0;        // delta / strength, while it is a target.
    LinkId first_link = 0;  // Of those to older vertices, which are in a row.
    LinkId last_link = kNone;  // Of those to newer ones, which are chained.
    VertexId chosen_by = 0;
  };

  struct Link {
    double base;
    Links::Ends ends;
    std::uint32_t entries;
    LinkId previous;  // At its older end.
  };

  double weight(const Link& link) const {
    return link.base * vertices_[link.ends[0]].factor *
           vertices_[link.ends[1]].factor;
  }

  template <typename Visit>
  void for_links_to_older(VertexId vertex, Visit visit) {
    const LinkId first = vertices_[vertex].first_link;
    for (LinkId link = first; link < first + std::min(vertex, m_); ++link) {
      visit(link);
    }
    monitor_.tick(m_);
  }

  void top_up(LinkId id) {
    Link& link = links_[id];
    const double most = link.base * vertices_[link.ends[0]].ceiling *
                        vertices_[link.ends[1]].ceiling;
    for (; link.entries * entry_weight_ < most; ++link.entries) {
      urn_.push_back(id);
    }
  }

  void add_link(VertexId older, VertexId newer) {
    const auto id = static_cast<LinkId>(links_.size());
    Vertex& target = vertices_[older];
    links_.push_back({1 / target.factor, {older, newer}, 0, target.last_link});
    target.last_link = id;
    target.weight_to_newer += 1;
    top_up(id);
  }

  // Each step's m targets gain alike, so any m - 1 vertices leave a share of
  // 1 / (2 m) of the strength to the others, and redrawing cannot stall. Only
  // the first step can find the urn nearly vacant, and its weights are equal.
  void choose_targets(VertexId newer) {
    targets_.clear();
    while (targets_.size() < m_) {
      const auto [entry, end] =
          random_.below(static_cast<std::uint32_t>(urn_.size()), 2);
      const Link& link = links_[urn_[entry]];
      Vertex& vertex = vertices_[link.ends[end]];
      if (vertex.chosen_by != newer &&
          (newer == m_ + 1 ||
           random_.uniform() * link.entries * entry_weight_ < weight(link))) {
        vertex.chosen_by = newer;
        targets_.push_back(link.ends[end]);
      }
      monitor_.tick(1);
    }
  }

  void reinforce() {
    for (const VertexId id : targets_) {
      double strength = vertices_[id].weight_to_newer;
      for_links_to_older(
          id, [&](LinkId link) { strength += weight(links_[link]); });
      vertices_[id].gain = delta_ / strength;
    }
    for (const VertexId id : targets_) {
      vertices_[id].weight_to_newer *= 1 + vertices_[id].gain;
    }
    for (const VertexId id : targets_) {
      const double gain = vertices_[id].gain;
      for_links_to_older(id, [&](LinkId index) {
        Link& link = links_[index];
        Vertex& older = vertices_[link.ends[0]];
        older.weight_to_newer += gain * weight(link);
        // The gains of two targets add, though their factors will multiply.
        if (older.gain > 0) {
          link.base *= (1 + gain + older.gain) / (1 + gain) / (1 + older.gain);
        }
      });
    }
    raised_.clear();
    for (const VertexId id : targets_) {
      Vertex& vertex = vertices_[id];
      vertex.factor *= 1 + std::exchange(vertex.gain, 0);
      if (vertex.factor > vertex.ceiling) {
        vertex.ceiling = kHeadroom * vertex.factor;
        raised_.push_back(id);
      }
    }
    for (const VertexId id : raised_) {
      for_links_to_older(id, [&](LinkId link) { top_up(link); });
      for (LinkId link = vertices_[id].last_link; link != kNone;
           link = links_[link].previous) {
        top_up(link);
      }
    }
    require(urn_.size() < kNone, "too many links");
  }

  GrownNetwork result() const {
    Links ends(links_.size());
    cigraph::Vector weights(links_.size());
    monitor_.for_each(links_.size(), [&](std::size_t id) {
      const Link& link = links_[id];
      ends.add(link.ends[0], link.ends[1]);
      // A link that never gained has exactly w0, whatever the rounding.
      const double units = weight(link);
      weights[id] = parameters_.w0 * (units < 1 + 0x1p-51 ? 1 : units);
    });
    return {std::move(ends), std::move(weights), monitor_};
  }

  BbvParameters parameters_;
  std::uint32_t m_;
  double delta_;
  double entry_weight_;
  Monitor& monitor_;
  Random random_;
  std::vector<Vertex> vertices_;
  std::vector<Link> links_;
  std::vector<LinkId> urn_;
  std::vector<VertexId> targets_;
  std::vector<VertexId> raised_;
};

}  // namespace detail

// Above it, the product of two factors could overflow.
constexpr double kMostDeltaPerW0 = 1e100;

// Throws std::invalid_argument. The result depends on the seed alone.
inline GrownNetwork grow_bbv(const BbvParameters& parameters,
                             std::uint64_t seed, Monitor& monitor) {
  require(parameters.m >= 1, "m must be at least 1");
  require(parameters.vertices > parameters.m, "n must be above m");
  require(parameters.w0 > 0 && std::isfinite(parameters.w0),
          "w0 must be positive and finite");
  require(parameters.delta >= 0 &&
              parameters.delta / parameters.w0 <= kMostDeltaPerW0,
          "delta must be from 0 to 1e100 times w0");
  require(parameters.links() <= kMaxLinks, "too many links");
  require(std::isfinite(4 * parameters.links() *
                        (parameters.w0 + parameters.delta)),
          "the total strength would overflow");
  return detail::BbvGrowth(parameters, seed, monitor).run();
}

}  // namespace wemnet
