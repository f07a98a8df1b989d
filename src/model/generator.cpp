#include "model/generator.h"

#include <cmath>
#include <stdexcept>
#include <utility>

#include "cigraph/views.h"
#include "model/group_sampler.h"
#include "model/growing_urn.h"
#include "model/growth.h"
#include "model/remnant_urn.h"
#include "model/shrinking_urn.h"
#include "model/tree_sampler.h"
#include "model/uniform_sampler.h"

namespace wemnet {
namespace {

// R words these errors for users. They are checked again because the arrays
// below are sized on trust.
void require(bool condition, const char* message) {
  if (!condition) {
    throw std::invalid_argument(message);
  }
}

void check(const Parameters& parameters) {
  require(parameters.p > 0 && std::isfinite(parameters.p),
          "p must be positive and finite");
  require(std::isfinite(parameters.q), "q must be finite");
  require(parameters.theta >= 0 && parameters.theta <= 1,
          "theta must be from 0 to 1");
  require(parameters.w0 > 0 && std::isfinite(parameters.w0),
          "w0 must be positive and finite");
  require(parameters.start_time >= 0, "the start time must not be negative");
  require(parameters.final_vertices >= parameters.start_vertices,
          "the network cannot lose vertices");
  require(static_cast<double>(parameters.final_vertices) <= kMaxLinks,
          "too many vertices");
}

double checked_total_weight(const StartGraph& start, std::int64_t vertices) {
  require(static_cast<std::int64_t>(start.links.vertex_count()) == vertices,
          "the start graph has another number of vertices");
  require(cigraph::size_of(start.weights) == start.links.size(),
          "the start graph needs one weight per link");
  double total = 0;
  for (std::size_t link = 0; link < start.links.size(); ++link) {
    require(VECTOR(start.weights)[link] > 0, "start weights must be positive");
    total += VECTOR(start.weights)[link];
  }
  return total;
}

}  // namespace

Generator::Generator(const Parameters& parameters, const StartGraph& start,
                     SamplerChoice choice)
    : parameters_(parameters), start_(start) {
  check(parameters);
  const double start_weight =
      checked_total_weight(start, parameters.start_vertices);
  workload_ = workload_of(parameters);
  require(
      workload_.links + static_cast<double>(start.links.size()) <= kMaxLinks,
      "too many links");
  require(workload_.updates <= 0x1p62, "too many weight updates");
  require(std::isfinite(2 * (start_weight + workload_.links * parameters.w0)),
          "the total strength would overflow");
  plan_ = plan_sampler(parameters, start, workload_);
  if (choice == SamplerChoice::kGroups) {
    plan_ = {SamplerPlan::Kind::kGroups};
  } else if (choice == SamplerChoice::kTree ||
             (choice == SamplerChoice::kVersion1 &&
              !plan_.was_in_version_1())) {
    plan_ = {SamplerPlan::Kind::kTree};
  }
}

std::size_t Generator::link_capacity() const {
  return start_.links.size() + static_cast<std::size_t>(workload_.links);
}

GrownNetwork Generator::generate(std::uint64_t seed, Monitor& monitor) const {
  switch (plan_.kind) {
    case SamplerPlan::Kind::kUniform:
      return grow(UniformSampler(), seed, monitor);
    case SamplerPlan::Kind::kGrowingUrn:
      return grow(GrowingUrn<false>(plan_.urn_entries, plan_.box_size), seed,
                  monitor);
    case SamplerPlan::Kind::kShrinkingUrn:
      return grow(ShrinkingUrn(plan_.urn_entries), seed, monitor);
    case SamplerPlan::Kind::kGrowingFractions:
      return grow(GrowingUrn<true>(plan_.urn_entries, plan_.box_size), seed,
                  monitor);
    case SamplerPlan::Kind::kRemnantUrn:
      return grow(RemnantUrn(plan_.urn_entries, link_capacity(),
                             parameters_.w0 - std::floor(parameters_.w0)),
                  seed, monitor);
    case SamplerPlan::Kind::kGroups:
      return grow(GroupSampler(parameters_.weight_change()), seed, monitor);
    case SamplerPlan::Kind::kTree:
      break;
  }
  return grow(TreeSampler(link_capacity(), parameters_.weight_change()), seed,
              monitor);
}

template <typename Sampler>
GrownNetwork Generator::grow(Sampler&& sampler, std::uint64_t seed,
                             Monitor& monitor) const {
  Links links(link_capacity());
  monitor.for_each(start_.links.size(), [&](std::size_t link) {
    links.add(static_cast<VertexId>(start_.links.from(link)),
              static_cast<VertexId>(start_.links.to(link)));
    sampler.add_links(1, VECTOR(start_.weights)[link]);
  });
  if (sampler.empty()) {
    throw Collapse(parameters_.start_time);
  }
  Growth<Sampler>(parameters_, links, sampler, seed, monitor)
      .run(workload_.links + workload_.updates);
  return {std::move(links), sampler.weights(monitor), monitor};
}

}  // namespace wemnet
