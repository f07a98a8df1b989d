#pragma once

#include <algorithm>

#include "wemnet/model/parameters.h"

namespace wemnet {

// Ids are 32 bits wide, and R igraph 1.3 counts the ends of links in an int.
constexpr double kMaxLinks = 1e9;

// What a stretch of growth asks for, known before anything is allocated.
struct Workload {
  // The new links, if no vertex is ever isolated; otherwise an upper bound. An
  // estimate when it is above kMaxLinks.
  double links;
  double updates;
};

namespace detail {

// The links that `steps` new vertices bring to a graph of `vertices`, if each
// wants `wanted` but can link to an older vertex only once.
inline double links_of_run(double wanted, double vertices, double steps) {
  const double short_steps = std::clamp(wanted - vertices, 0.0, steps);
  const double to_all = short_steps * (vertices + (short_steps - 1) / 2);
  return short_steps == steps ? to_all
                              : to_all + wanted * (steps - short_steps);
}

inline double new_links(const Parameters& parameters) {
  const Schedule schedule = parameters.link_schedule();
  const Step last = parameters.last_step();
  auto vertices = static_cast<double>(parameters.start_vertices);
  double links = 0;
  for (Step step = parameters.first_step(); step <= last;) {
    if (links > kMaxLinks) {
      const auto steps_left = static_cast<double>(last - step + 1);
      const double to_all = steps_left * (vertices + (steps_left - 1) / 2);
      return links + std::min(schedule.total(step, last), to_all);
    }
    const Schedule::Run run = schedule.run_from(step, last);
    const auto steps = static_cast<double>(run.last - step + 1);
    links += links_of_run(run.count, vertices, steps);
    vertices += steps;
    step = run.last + 1;
  }
  return links;
}

}  // namespace detail

// Takes a fraction of a second at most, whatever the parameters.
inline Workload workload_of(const Parameters& parameters) {
  return {detail::new_links(parameters),
          parameters.update_schedule().total(parameters.first_step(),
                                             parameters.last_step())};
}

}  // namespace wemnet
