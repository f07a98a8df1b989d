// What the entry points that draw from a null model share.
#pragma once

#include "glue/glue.h"

#include <cstddef>
#include <cstdint>

#include "nulls/observations/observations.h"
#include "nulls/replicates.h"

namespace wemnet::glue {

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
