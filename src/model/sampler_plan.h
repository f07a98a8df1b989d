#pragma once

#include <cstddef>
#include <cstdint>

#include "model/parameters.h"
#include "model/start_graph.h"
#include "model/workload.h"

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
    kGroups
  };

  Kind kind = Kind::kTree;
  std::size_t urn_entries = 0;
  std::uint32_t box_size = 1;

  // Version 1 of the generator had the tree in place of the later samplers.
  bool was_in_version_1() const { return kind <= Kind::kShrinkingUrn; }
};

// An urn if one can serve. The groups take weights that are very small, that
// fall with different fractions, or that are so large that an urn's memory
// would not follow the number of links.
SamplerPlan plan_sampler(const Parameters& parameters, const StartGraph& start,
                         const Workload& workload);

}  // namespace wemnet
