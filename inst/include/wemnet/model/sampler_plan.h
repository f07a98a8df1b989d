#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "wemnet/model/parameters.h"
#include "wemnet/model/start_graph.h"
#include "wemnet/model/workload.h"

namespace wemnet {

// Which sampler serves a stretch of growth, and how large it must be.
struct SamplerPlan {
  enum class Kind {
    kTree,
    kUniform,
    kGrowingUrn,
    kShrinkingUrn,
    kGrowingFractions,
    kRemnantUrn,
    kGroups,
    kPowers
  };

  Kind kind = Kind::kTree;
  std::size_t urn_entries = 0;
  std::uint32_t box_size = 1;

  // Version 1 of the generator had the tree in place of the later samplers.
  bool was_in_version_1() const { return kind <= Kind::kShrinkingUrn; }
};

namespace detail {

// At most 160 bytes per link, near the 120 that igraph needs to build the
// result.
inline constexpr double kMaxEntriesPerLink = 32;
// Fits 32 bits, with room for a batch.
inline constexpr double kMaxCount = 4e9;

// A growing urn would refuse most draws of a lighter link.
inline constexpr double kLeastWeight = 0.125;

// Whether w0 and the start weights all pass a test.
template <typename Test>
bool all_weights(const Parameters& parameters, const StartGraph& start,
                 Test test) {
  const double* weights = VECTOR(start.weights);
  return test(parameters.w0) &&
         std::all_of(weights, weights + start.links.size(), test);
}

// Large boxes are seldom halved, but have many vacant places. The best size is
// about the mean weight, and holds a new link. The fill must fit a byte.
inline std::uint32_t box_size_for(double link_units, double mean_units) {
  std::uint32_t size = 1;
  while (size < 128 && (size < link_units || 2 * size <= mean_units)) {
    size *= 2;
  }
  return size;
}

// An upper bound on the most that a shrinking urn gains. Within a stretch of
// steps with the same counts, the gain is greatest at one end.
inline double peak_gain(const Parameters& parameters) {
  const Schedule links = parameters.link_schedule();
  const Schedule updates = parameters.update_schedule();
  const auto most_targets = static_cast<double>(parameters.final_vertices);
  const Step last = parameters.last_step();
  double gain = 0;
  double peak = 0;
  for (Step step = parameters.first_step();
       step <= last && peak <= kMaxCount;) {
    const Schedule::Run link_run = links.run_from(step, last);
    const Schedule::Run update_run = updates.run_from(step, link_run.last);
    const double added =
        std::min(link_run.count, most_targets) * std::ceil(parameters.w0);
    const auto steps = static_cast<double>(update_run.last - step + 1);
    peak = std::max(peak, gain + added);
    gain += steps * (added - update_run.count);
    peak = std::max(peak, gain + update_run.count);
    if (gain < -kMaxCount) {
      break;  // No urn outlives that.
    }
    step = update_run.last + 1;
  }
  return peak;
}

}  // namespace detail

// An urn if one can serve. The groups take weights that are very small, that
// fall with different fractions, or that are so large that an urn's memory
// would not follow the number of links.
inline SamplerPlan plan_sampler(const Parameters& parameters,
                                const StartGraph& start,
                                const Workload& workload) {
  using Kind = SamplerPlan::Kind;
  const Rules& rules = parameters.rules;
  if (rules.weight_power != 1 && workload.updates > 0) {
    return {Kind::kPowers};
  }
  const auto is_w0 = [&](double weight) { return weight == parameters.w0; };
  if (workload.updates == 0 && detail::all_weights(parameters, start, is_w0)) {
    return {Kind::kUniform};
  }
  const bool falls = parameters.q < 0 && workload.updates > 0;
  const auto fraction = [](double weight) {
    return weight - std::floor(weight);
  };
  const bool are_whole = detail::all_weights(
      parameters, start, [&](double weight) { return fraction(weight) == 0; });
  const auto fits_urn = [&](double weight) {
    return weight <= detail::kMaxCount &&
           (falls ? fraction(weight) == fraction(parameters.w0)
                  : weight >= detail::kLeastWeight);
  };
  if (!detail::all_weights(parameters, start, fits_urn)) {
    return {Kind::kGroups};
  }

  const double links = static_cast<double>(start.links.size()) + workload.links;
  const auto if_small = [&](Kind kind, double entries, std::uint32_t box_size) {
    return entries <= std::min(detail::kMaxCount,
                               detail::kMaxEntriesPerLink * links)
               ? SamplerPlan{kind, static_cast<std::size_t>(entries), box_size}
               : SamplerPlan{Kind::kGroups};
  };
  double start_units = 0;
  for (std::size_t link = 0; link < start.links.size(); ++link) {
    start_units += std::ceil(VECTOR(start.weights)[link]);
  }
  const double new_units = workload.links * std::ceil(parameters.w0);
  if (falls) {
    const double gain =
        rules.inner > 0 || rules.out_seq
            ? new_units
            : std::min(new_units, detail::peak_gain(parameters));
    return are_whole ? if_small(Kind::kShrinkingUrn, start_units + gain, 1)
                     : if_small(Kind::kRemnantUrn, start_units + gain, 1);
  }
  // All but one of a link's boxes are at least half full.
  const double units = start_units + new_units + workload.updates;
  const std::uint32_t box_size =
      detail::box_size_for(parameters.w0, units / links);
  const double more_boxes = (units - links) / std::max(box_size / 2, 1U);
  return if_small(are_whole ? Kind::kGrowingUrn : Kind::kGrowingFractions,
                  links + std::ceil(more_boxes), box_size);
}

}  // namespace wemnet
