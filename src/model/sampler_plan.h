#pragma once

#include <cstddef>
#include <cstdint>

#include "model/parameters.h"
#include "model/start_graph.h"
#include "model/workload.h"

namespace wemnet {

// Which sampler serves a stretch of growth, and how large it must be.
struct SamplerPlan {
  enum class Kind { kTree, kUniform, kGrowingUrn, kShrinkingUrn };

  Kind kind = Kind::kTree;
  std::size_t urn_entries = 0;
  std::uint32_t box_size = 1;
};

// An urn if one can serve. The tree takes weights that are not whole, or so
// large that an urn's memory would not follow the number of links.
SamplerPlan plan_sampler(const Parameters& parameters, const StartGraph& start,
                         const Workload& workload);

}  // namespace wemnet
