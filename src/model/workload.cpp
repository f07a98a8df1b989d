#include "model/workload.h"

#include <algorithm>

namespace wemnet {
namespace {

// The links that `steps` new vertices bring to a graph of `vertices`, if each
// wants `wanted` but can link to an older vertex only once.
double links_of_run(double wanted, double vertices, double steps) {
  const double short_steps = std::clamp(wanted - vertices, 0.0, steps);
  const double to_all = short_steps * (vertices + (short_steps - 1) / 2);
  return short_steps == steps ? to_all
                              : to_all + wanted * (steps - short_steps);
}

double new_links(const Parameters& parameters) {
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

}  // namespace

Workload workload_of(const Parameters& parameters) {
  return {new_links(parameters),
          parameters.update_schedule().total(parameters.first_step(),
                                             parameters.last_step())};
}

}  // namespace wemnet
