// What the entry points that draw from a null model share.
#pragma once

#include "glue/glue.h"

#include <cstddef>
#include <cstdint>
#include <vector>

#include "nulls/observations/observations.h"
#include "nulls/replicates.h"
#include "wemnet/cigraph/views.h"

namespace wemnet::glue {

// A copy of a double vector, or nothing for NULL.
template <typename T = std::uint32_t>
std::vector<T> vector_of(SEXP numbers) {
  if (Rf_isNull(numbers) == TRUE) {
    return {};
  }
  const igraph_vector_t view = view_of(numbers);
  return {VECTOR(view), VECTOR(view) + cigraph::size_of(view)};
}

// From the list that R's core_observations() makes.
Observations observations_of(const Rcpp::List& observations);

// A null model with the network that it starts from: the list that R's
// new_sampler() makes.
struct Null {
  explicit Null(const Rcpp::List& null);

  const NullKind& kind;
  Observed observed;
};

// `draws` is from R's with_draws().
std::size_t count_of(const Rcpp::List& draws);
std::uint64_t seed_of(const Rcpp::List& draws);
void for_each_replicate(const Null& null, const Rcpp::List& draws,
                        Monitor& monitor, const Visitor& visit);

// The `ends` as a matrix, the `weights`, and where the `traits` come from.
Rcpp::List report(const cigraph::Network& network);

}  // namespace wemnet::glue
