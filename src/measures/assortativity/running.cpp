#include "measures/assortativity/running.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "wemnet/measures/assortativity/centring.h"
#include "wemnet/measures/strengths.h"
#include "wemnet/support/buffer.h"

namespace wemnet {
namespace {

using cigraph::WeightedLink;

// Less than this share of a sum of squares is rounding, not variance.
constexpr double kLeastSpread = 1e-12;

class RunningSums : public RunningStatistic {
 public:
  explicit RunningSums(const cigraph::Network& start)
      : directed_(start.directed),
        scale_(scale_to_one(
            *std::max_element(start.weights.begin(), start.weights.end()))) {}

  double reset(const cigraph::Network& network, Monitor& monitor) final {
    clear();
    const cigraph::EdgeList links = network.links();
    double value = 0;
    std::vector<WeightedLink> block;
    monitor.for_blocks(links.size(), [&](std::size_t begin, std::size_t end) {
      block.clear();
      for (std::size_t link = begin; link < end; ++link) {
        block.push_back({network.traits_from[links.from(link)],
                         network.traits_from[links.to(link)],
                         network.weights[link]});
      }
      value = propose(block.data(), block.size());
      accept();
    });
    return value;
  }

  std::vector<double> neighbour_means(const cigraph::Network& network,
                                      Monitor& monitor) const final {
    const cigraph::EdgeList links = network.links();
    std::vector<Term> traits(network.vertex_count());
    for (std::size_t vertex = 0; vertex < traits.size(); ++vertex) {
      traits[vertex] = term_of(network.traits_from[vertex]);
    }
    std::vector<double> means(traits.size());
    monitor.for_each(links.size(), [&](std::size_t link) {
      const double weight = network.weights[link] * scale_;
      Term& from = traits[links.from(link)];
      Term& to = traits[links.to(link)];
      means[links.from(link)] += weight * to.target;
      means[links.to(link)] += weight * from.source;
      from.weight += weight;
      to.weight += weight;
    });
    for (std::size_t vertex = 0; vertex < means.size(); ++vertex) {
      means[vertex] /= traits[vertex].weight > 0 ? traits[vertex].weight : 1;
    }
    return means;
  }

 protected:
  virtual void clear() = 0;

  // What a vertex is worth at each end, with a weight of 0.
  virtual Term term_of(std::uint32_t vertex) const = 0;

  bool directed_;
  double scale_;
};

class RunningValues : public RunningSums {
 public:
  RunningValues(const cigraph::Network& start, EndVectors values)
      : RunningSums(start), values_(std::move(values)) {}

  double propose(const WeightedLink* changes, std::size_t count) override {
    const double* const x = values_.source().data();
    const double* const y = values_.target().data();
    Moments sums = accepted_;
    for (std::size_t i = 0; i < count; ++i) {
      sums.add(
          {changes[i].weight * scale_, x[changes[i].from], y[changes[i].to]});
    }
    proposed_ = sums;
    sums = directed_ ? sums : sums.both_ways();
    const bool varies = sums.spread_x() > kLeastSpread * sums.xx &&
                        sums.spread_y() > kLeastSpread * sums.yy;
    return varies ? sums.correlation() : std::nan("");
  }

  void accept() override { accepted_ = proposed_; }

  void expect(std::uint32_t from, std::uint32_t to) const override {
    prefetch(values_.source().data() + from);
    prefetch(values_.target().data() + to);
  }

 private:
  void clear() override { accepted_ = {}; }

  Term term_of(std::uint32_t vertex) const override {
    return {0, values_.source()[vertex], values_.target()[vertex]};
  }

  EndVectors values_;
  Moments accepted_;
  Moments proposed_;
};

class RunningTypes : public RunningSums {
 public:
  RunningTypes(const cigraph::Network& start, const igraph_vector_t& types)
      : RunningSums(start),
        type_(VECTOR(types), VECTOR(types) + start.vertex_count()),
        margins_(*std::max_element(type_.begin(), type_.end()) + 1) {}

  double propose(const WeightedLink* changes, std::size_t count) override {
    for (; !undo_.empty(); undo_.pop_back()) {
      margins_[undo_.back().first] = undo_.back().second;
    }
    proposed_ = accepted_;
    for (std::size_t i = 0; i < count; ++i) {
      const std::uint32_t from = type_[changes[i].from];
      const std::uint32_t to = type_[changes[i].to];
      const double weight = changes[i].weight * scale_;
      const double back = directed_ ? 0 : weight / 2;
      proposed_.total += weight;
      proposed_.between += from != to ? weight : 0;
      shift(from, {weight - back, back});
      shift(to, {back, weight - back});
    }
    const double all = proposed_.total * proposed_.total;
    const double by_chance = all - proposed_.products;
    return by_chance > kLeastSpread * all
               ? 1 - proposed_.between * proposed_.total / by_chance
               : std::nan("");
  }

  void accept() override {
    accepted_ = proposed_;
    undo_.clear();
  }

  void expect(std::uint32_t from, std::uint32_t to) const override {
    prefetch(&type_[from]);
    prefetch(&type_[to]);
  }

 private:
  struct Margin {
    double leaving = 0;
    double arriving = 0;
  };
  struct Totals {
    double total = 0;
    double between = 0;
    double products = 0;  // Of the two margins, over the types.
  };

  void shift(std::uint32_t type, Margin by) {
    Margin& margin = margins_[type];
    undo_.emplace_back(type, margin);
    proposed_.products += by.leaving * (margin.arriving + by.arriving) +
                          margin.leaving * by.arriving;
    margin.leaving += by.leaving;
    margin.arriving += by.arriving;
  }

  void clear() override {
    std::fill(margins_.begin(), margins_.end(), Margin{});
    accepted_ = {};
    undo_.clear();
  }

  // Any numbers that tell the types apart will show a change.
  Term term_of(std::uint32_t vertex) const override {
    const double code = type_[vertex];
    return {0, code, code};
  }

  std::vector<std::uint32_t> type_;
  std::vector<Margin> margins_;
  std::vector<std::pair<std::uint32_t, Margin>> undo_;
  Totals accepted_;
  Totals proposed_;
};

}  // namespace

std::unique_ptr<RunningStatistic> running_assortativity(
    const cigraph::Network& start, const Score& score, bool nominal,
    Monitor& monitor) {
  if (nominal) {
    return std::make_unique<RunningTypes>(start, score.given);
  }
  // A trait can move to any vertex, so all count in the centring.
  EndVectors mass(start.vertex_count(), start.directed);
  igraph_vector_fill(&mass.source().raw(), 1);
  igraph_vector_fill(&mass.target().raw(), 1);
  const EndVectors degrees = degrees_of(start.links(), monitor);
  const EndValues values = score.kind == Score::Kind::kGiven
                               ? EndValues{score.given, score.given}
                               : degrees.values();
  return std::make_unique<RunningValues>(start,
                                         centred(values, mass, start.directed));
}

}  // namespace wemnet
