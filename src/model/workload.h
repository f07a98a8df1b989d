#pragma once

#include "model/parameters.h"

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

// Takes a fraction of a second at most, whatever the parameters.
Workload workload_of(const Parameters& parameters);

}  // namespace wemnet
