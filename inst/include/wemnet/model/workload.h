#pragma once

#include <algorithm>
#include <cstddef>

#include "wemnet/model/parameters.h"

namespace wemnet {

// Ids are 32 bits wide, and R igraph 1.3 counts the ends of links in an int.
constexpr double kMaxLinks = 1e9;

// What a stretch of growth asks for, known before anything is allocated.
struct Workload {
  // The new links, if every vertex finds all its partners; otherwise an upper
  // bound. An estimate when it is above kMaxLinks.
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

inline double listed_links(const Parameters& parameters,
                           const igraph_vector_t& out_seq) {
  auto vertices = static_cast<double>(parameters.start_vertices);
  double links = 0;
  for (std::size_t step = 0; step < cigraph::size_of(out_seq); ++step) {
    links += std::min(VECTOR(out_seq)[step], vertices++);
  }
  return links;
}

// No pair has two links at once, and only a fall frees a pair again.
inline double inner_links(const Parameters& parameters, double updates) {
  const auto vertices = static_cast<double>(parameters.final_vertices);
  return std::min(
      parameters.inner_schedule().total(parameters.first_step(),
                                        parameters.last_step()),
      vertices * (vertices - 1) / 2 + (parameters.q < 0 ? updates : 0));
}

}  // namespace detail

// Takes a fraction of a second at most, whatever the parameters.
inline Workload workload_of(const Parameters& parameters) {
  const Rules& rules = parameters.rules;
  const double updates = parameters.update_schedule().total(
      parameters.first_step(), parameters.last_step());
  const double outer = rules.out_seq
                           ? detail::listed_links(parameters, *rules.out_seq)
                           : detail::new_links(parameters);
  return {
      outer + (rules.inner > 0 ? detail::inner_links(parameters, updates) : 0),
      updates};
}

}  // namespace wemnet
