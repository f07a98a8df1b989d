// What the Rcpp entry points share. R has checked every argument by now.
// Include it first: igraph's macros VECTOR and MATRIX would break Rcpp.
#pragma once

#include <Rcpp.h>

#include <cstddef>
#include <string_view>
#include <vector>

#include "measures/assortativity/scored_links.h"
#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/measures/strengths.h"
#include "wemnet/support/monitor.h"

namespace wemnet::glue {

// A view of a double vector.
igraph_vector_t view_of(SEXP numbers);

// Views of the bytes of a character vector. NA is empty.
std::vector<std::string_view> texts_of(SEXP texts);

// A vector to fill. If R has no memory for it, C++ objects are destroyed
// before R's error goes on.
Rcpp::NumericVector new_numbers(std::size_t size);
Rcpp::IntegerVector new_integers(std::size_t size);
Rcpp::NumericVector new_matrix(std::size_t rows, std::size_t columns);

// A copy of `size` numbers.
Rcpp::NumericVector copy_of(const double* numbers, std::size_t size);
Rcpp::NumericVector copy_of(const std::vector<double>& numbers);

// Views of a `network`, the list that R's new_network() makes.
cigraph::EdgeList links_of(const Rcpp::List& network);
LinkWeights weights_of(const Rcpp::List& network);

// Views of the list that R's new_scored() makes.
Score score_of(SEXP score);
Scoring scoring_of(const Rcpp::List& scoring);

// From "all", "out" or "in".
Mode mode_of(SEXP name);

// A monitor that answers Ctrl-C, and passes the share done to `progress`, an R
// function or NULL, ten times a second.
Monitor new_monitor(SEXP progress = R_NilValue);

}  // namespace wemnet::glue
