#pragma once

#include <cmath>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include "wemnet/cigraph/views.h"
#include "wemnet/model/checks.h"
#include "wemnet/model/group_sampler.h"
#include "wemnet/model/growing_urn.h"
#include "wemnet/model/grown_network.h"
#include "wemnet/model/growth.h"
#include "wemnet/model/history.h"
#include "wemnet/model/parameters.h"
#include "wemnet/model/power_sampler.h"
#include "wemnet/model/remnant_urn.h"
#include "wemnet/model/sampler_plan.h"
#include "wemnet/model/shrinking_urn.h"
#include "wemnet/model/start_graph.h"
#include "wemnet/model/tree_sampler.h"
#include "wemnet/model/uniform_sampler.h"
#include "wemnet/model/wider_growth.h"
#include "wemnet/model/workload.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/require.h"

namespace wemnet {

// All samplers give one distribution, but not one graph for a seed. kVersion1
// gives the graphs of wemnet 0.1.0. kTree and kGroups are for tests and
// benchmarks.
enum class SamplerChoice { kAutomatic, kVersion1, kTree, kGroups };

// Leung and Chau's Weight Evolution Model. Step t adds a vertex with
// [p t^theta] links to distinct vertices drawn by strength, then [|q| t^theta]
// times adds sgn(q) to a link drawn by weight and removes it if nothing is
// left. Rules says how that can be varied.
//
// Time: O(vertices + links + updates), and a factor of log(links) more on the
// tree. Memory: O(vertices + links).
class Generator {
 public:
  // Throws std::invalid_argument. `start` must outlive the generator.
  Generator(const Parameters& parameters, const StartGraph& start,
            SamplerChoice choice = SamplerChoice::kAutomatic);

  const SamplerPlan& plan() const { return plan_; }

  const Workload& workload() const { return workload_; }

  // Throws Collapse. The result depends on the seed and on nothing else, not
  // even on whether a `history` is kept.
  GrownNetwork generate(std::uint64_t seed, Monitor& monitor,
                        History* history = nullptr) const;

 private:
  template <typename Sampler>
  GrownNetwork grow(Sampler&& sampler, std::uint64_t seed, Monitor& monitor,
                    History* history) const;

  std::size_t link_capacity() const;

  Parameters parameters_;
  StartGraph start_;
  Workload workload_{};
  SamplerPlan plan_;
};

inline Generator::Generator(const Parameters& parameters,
                            const StartGraph& start, SamplerChoice choice)
    : parameters_(parameters), start_(start) {
  detail::check(parameters);
  const double start_weight =
      detail::checked_total_weight(start, parameters.start_vertices);
  workload_ = workload_of(parameters);
  require(
      workload_.links + static_cast<double>(start.links.size()) <= kMaxLinks,
      "too many links");
  require(workload_.updates <= 0x1p62, "too many weight updates");
  require(std::isfinite(2 * (start_weight + workload_.links * parameters.w0)),
          "the total strength would overflow");
  detail::check_powers(
      parameters.rules,
      detail::extremes_of(parameters, start.weights, workload_));
  plan_ = plan_sampler(parameters, start, workload_);
  if (plan_.kind == SamplerPlan::Kind::kPowers) {
    return;  // No other sampler could stand in.
  }
  if (choice == SamplerChoice::kGroups) {
    plan_ = {SamplerPlan::Kind::kGroups};
  } else if (choice == SamplerChoice::kTree ||
             (choice == SamplerChoice::kVersion1 &&
              !plan_.was_in_version_1())) {
    plan_ = {SamplerPlan::Kind::kTree};
  }
}

inline std::size_t Generator::link_capacity() const {
  return start_.links.size() + static_cast<std::size_t>(workload_.links);
}

inline GrownNetwork Generator::generate(std::uint64_t seed, Monitor& monitor,
                                        History* history) const {
  switch (plan_.kind) {
    case SamplerPlan::Kind::kUniform:
      return grow(UniformSampler(), seed, monitor, history);
    case SamplerPlan::Kind::kGrowingUrn:
      return grow(GrowingUrn<false>(plan_.urn_entries, plan_.box_size), seed,
                  monitor, history);
    case SamplerPlan::Kind::kShrinkingUrn:
      return grow(ShrinkingUrn(plan_.urn_entries), seed, monitor, history);
    case SamplerPlan::Kind::kGrowingFractions:
      return grow(GrowingUrn<true>(plan_.urn_entries, plan_.box_size), seed,
                  monitor, history);
    case SamplerPlan::Kind::kRemnantUrn:
      return grow(RemnantUrn(plan_.urn_entries, link_capacity(),
                             parameters_.w0 - std::floor(parameters_.w0)),
                  seed, monitor, history);
    case SamplerPlan::Kind::kGroups:
      return grow(GroupSampler(parameters_.weight_change()), seed, monitor,
                  history);
    case SamplerPlan::Kind::kPowers:
      return grow(PowerSampler(link_capacity(), parameters_.rules.weight_power,
                               parameters_.weight_change()),
                  seed, monitor, history);
    case SamplerPlan::Kind::kTree:
      break;
  }
  return grow(TreeSampler(link_capacity(), parameters_.weight_change()), seed,
              monitor, history);
}

template <typename Sampler>
GrownNetwork Generator::grow(Sampler&& sampler, std::uint64_t seed,
                             Monitor& monitor, History* history) const {
  Links links(link_capacity());
  monitor.for_each(start_.links.size(), [&](std::size_t link) {
    links.add(static_cast<VertexId>(start_.links.from(link)),
              static_cast<VertexId>(start_.links.to(link)));
    sampler.add_links(1, VECTOR(start_.weights)[link]);
  });
  if (sampler.empty() && parameters_.rules.appeal == 0) {
    throw Collapse(parameters_.start_time);
  }
  const double work = workload_.links + workload_.updates;
  if (!parameters_.rules.are_the_papers()) {
    WiderGrowth<Sampler>(parameters_, start_, links, sampler, seed, monitor)
        .run(work, history);
  } else if constexpr (!std::is_same_v<Sampler, PowerSampler>) {
    Growth<Sampler>(parameters_, links, sampler, seed, monitor)
        .run(work, history);
  }
  return {std::move(links), sampler.weights(monitor), monitor};
}

// Growth from the complete graph on the start vertices, with all weights w0.
inline GrownNetwork grow_from_complete_graph(const Parameters& parameters,
                                             std::uint64_t seed,
                                             Monitor& monitor) {
  detail::check(parameters);
  const auto size = static_cast<double>(parameters.start_vertices);
  require(size >= 2, "n0 must be at least 2");
  require(size * (size - 1) / 2 <= kMaxLinks, "too many links");
  std::vector<double> ends;
  for (std::int64_t newer = 2; newer <= parameters.start_vertices; ++newer) {
    for (std::int64_t older = 1; older < newer; ++older) {
      ends.insert(ends.end(),
                  {static_cast<double>(older), static_cast<double>(newer)});
    }
  }
  const std::vector<double> weights(ends.size() / 2, parameters.w0);
  const StartGraph start{
      cigraph::EdgeList::by_column(
          cigraph::matrix_view(ends.data(), 2, weights.size()),
          static_cast<std::size_t>(parameters.start_vertices), false),
      cigraph::vector_view(weights.data(), weights.size())};
  return Generator(parameters, start).generate(seed, monitor);
}

}  // namespace wemnet
