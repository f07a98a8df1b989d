#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "fixtures.h"
#include "nulls/null_model.h"

namespace wemnet::testing {

inline Observed observed_of(const TestGraph& graph,
                            const std::vector<std::uint32_t>& modes = {},
                            const std::vector<std::uint32_t>& strata = {}) {
  return {{graph.links(), view(graph.weights)}, modes, strata};
}

inline std::unique_ptr<NullModel> null_of(const std::string& name,
                                          const Observed& observed) {
  Monitor monitor;
  return null_kinds().at(name).make(observed, monitor);
}

inline cigraph::Changes freedom_of(const std::string& name,
                                   const Observed& observed) {
  Monitor monitor;
  return null_of(name, observed)->freedom(monitor);
}

// How often each outcome(network) occurs, looking every `thinning` steps.
template <typename Outcome>
auto visits(const std::string& name, const Observed& observed, int draws,
            int thinning, Outcome outcome) {
  const std::unique_ptr<NullModel> model = null_of(name, observed);
  std::map<decltype(outcome(model->network())), double> counts;
  Random random(1);
  Monitor monitor;
  for (int step = 1; step <= draws * thinning; ++step) {
    model->step(random, monitor);
    if (step % thinning == 0) {
      ++counts[outcome(model->network())];
    }
  }
  return counts;
}

template <typename Outcome>
std::map<Outcome, double> normalised(std::map<Outcome, double> law) {
  double total = 0;
  for (const auto& entry : law) {
    total += entry.second;
  }
  for (auto& entry : law) {
    entry.second /= total;
  }
  return law;
}

}  // namespace wemnet::testing
