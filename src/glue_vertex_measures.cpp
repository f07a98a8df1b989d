#include "glue.h"

#include <algorithm>

#include "measures/oriented_adjacency.h"
#include "measures/strengths.h"
#include "measures/vertex_measures.h"

namespace {

using namespace wemnet;

Rcpp::NumericVector copy_of(const cigraph::Vector& vector) {
  Rcpp::NumericVector numbers = glue::new_numbers(vector.size());
  std::copy_n(vector.data(), vector.size(), numbers.begin());
  return numbers;
}

}  // namespace

// The columns, or an empty list if the graph is not simple and undirected.
// [[Rcpp::export(rng = false)]]
Rcpp::List vertex_measures_cpp(const Rcpp::List& network, SEXP progress) {
  Monitor monitor = glue::new_monitor(progress);
  try {
    const VertexMeasures measures = vertex_measures(
        glue::links_of(network), glue::weights_of(network), monitor);
    return Rcpp::List::create(
        Rcpp::Named("degree") = copy_of(measures.degree),
        Rcpp::Named("strength") = copy_of(measures.strength),
        Rcpp::Named("knn") = copy_of(measures.knn),
        Rcpp::Named("knn_w") = copy_of(measures.knn_w),
        Rcpp::Named("clustering") = copy_of(measures.clustering),
        Rcpp::Named("clustering_w") = copy_of(measures.clustering_w));
  } catch (const NotSimple&) {
    return {};
  }
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector strengths_cpp(const Rcpp::List& network) {
  Monitor monitor = glue::new_monitor();
  return copy_of(
      strengths_of(glue::links_of(network), glue::weights_of(network), monitor)
          .source());
}
