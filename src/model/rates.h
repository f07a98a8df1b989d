#pragma once

#include "model/parameters.h"

namespace wemnet {

// The inverse of workload_of(): a p, or a |q|, for which the growth has so many
// new links, or updates. Where the total jumps past the one asked for, the rate
// of that jump; so total - 1/2 and total + 1/2 give the range of all such
// rates. The rates in `parameters` are not read.
double rate_for_links(Parameters parameters, double links);
double rate_for_updates(const Parameters& parameters, double updates);

}  // namespace wemnet
