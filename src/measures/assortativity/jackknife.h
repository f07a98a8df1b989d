#pragma once

#include <cmath>
#include <cstddef>
#include <vector>

#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/assortativity/coefficient.h"
#include "wemnet/measures/end_vectors.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/sum.h"

namespace wemnet {

struct Estimate {
  Coefficient coefficient;
  double standard_error;
};

// Subtracting a link from the sums cancels if it leaves less than this share of
// the weight or of the variance. There can be only a few such links.
constexpr double kLeastShare = 1.0 / 32;

// sqrt(sum (r_e - r)^2). r_e is without(e), found by subtraction, or where that
// gives NaN, anew(weights) with a weight of 0 for link e.
template <typename Without, typename Anew>
double jackknife_error(double r, std::size_t links, const LinkWeights& weights,
                       Monitor& monitor, Without without, Anew anew) {
  Sum squares;
  std::vector<std::size_t> dominant;
  monitor.for_blocks(links, [&](std::size_t begin, std::size_t end) {
    double block = 0;
    for (std::size_t link = begin; link < end; ++link) {
      const double change = without(link) - r;
      if (std::isnan(change)) {
        dominant.push_back(link);
      } else {
        block += change * change;
      }
    }
    squares += block;
  });
  for (const std::size_t link : dominant) {
    cigraph::Vector others = weights.copy(links, monitor);
    others[link] = 0;
    squares += std::pow(anew(LinkWeights(others.raw())).value - r, 2);
  }
  return std::sqrt(squares.value());
}

// Assortativity r with Newman's jackknife error, sqrt(sum (r_e - r)^2), where
// r_e leaves out link e but keeps the values. The error is NaN if any r_e is
// undefined. The arguments are Assortativity's. O(vertices + links).
Estimate jackknife(const cigraph::EdgeList& links, const LinkWeights& weights,
                   const EndValues& values, const EndVectors& degrees,
                   Monitor& monitor);

// The same for nominal_assortativity().
Estimate nominal_jackknife(const cigraph::EdgeList& links,
                           const LinkWeights& weights,
                           const igraph_vector_t& types, Monitor& monitor);

}  // namespace wemnet
