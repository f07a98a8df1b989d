#pragma once

#include <cstdint>

#include "model/grown_network.h"
#include "model/parameters.h"
#include "model/sampler_plan.h"
#include "model/start_graph.h"
#include "model/workload.h"
#include "support/monitor.h"

namespace wemnet {

// All samplers give one distribution, but not one graph for a seed. kVersion1
// gives the graphs of wemnet 0.1.0. kTree and kGroups are for tests and
// benchmarks.
enum class SamplerChoice { kAutomatic, kVersion1, kTree, kGroups };

// Leung and Chau's Weight Evolution Model. Step t adds a vertex with
// [p t^theta] links to distinct vertices drawn by strength, then [|q| t^theta]
// times adds sgn(q) to a link drawn by weight and removes it if nothing is
// left.
//
// Time: O(vertices + links + updates), and a factor of log(links) more on the
// tree. Memory: O(vertices + links).
class Generator {
 public:
  // Throws std::invalid_argument. `start` must outlive the generator.
  Generator(const Parameters& parameters, const StartGraph& start,
            SamplerChoice choice = SamplerChoice::kAutomatic);

  const SamplerPlan& plan() const { return plan_; }

  // Throws Collapse. The result depends on the seed and on nothing else.
  GrownNetwork generate(std::uint64_t seed, Monitor& monitor) const;

 private:
  template <typename Sampler>
  GrownNetwork grow(Sampler&& sampler, std::uint64_t seed,
                    Monitor& monitor) const;

  std::size_t link_capacity() const;

  Parameters parameters_;
  StartGraph start_;
  Workload workload_{};
  SamplerPlan plan_;
};

}  // namespace wemnet
