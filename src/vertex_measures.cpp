#include "glue/glue.h"

#include <string>

#include "measures/clustering/oriented_adjacency.h"
#include "measures/clustering/vertex_measures.h"
#include "wemnet/measures/strengths.h"

namespace {

using namespace wemnet;

Rcpp::NumericVector copy_of(const cigraph::Vector& vector) {
  return glue::copy_of(vector.data(), vector.size());
}

}  // namespace

// The columns, or an empty list if the graph is not simple.
// [[Rcpp::export(rng = false)]]
Rcpp::List vertex_measures_cpp(const Rcpp::List& network,
                               const Rcpp::List& options, SEXP progress) {
  Monitor monitor = glue::new_monitor(progress);
  try {
    const VertexMeasures measures = vertex_measures(
        glue::links_of(network), glue::weights_of(network),
        {glue::mode_of(options["mode"]),
         glue::mode_of(options["neighbor_mode"]),
         Rcpp::as<std::string>(options["clustering"]) == "onnela"},
        monitor);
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
Rcpp::List strengths_cpp(const Rcpp::List& network) {
  Monitor monitor = glue::new_monitor();
  const EndVectors strengths =
      strengths_of(glue::links_of(network), glue::weights_of(network), monitor);
  return Rcpp::List::create(
      Rcpp::Named("source") = copy_of(strengths.source()),
      Rcpp::Named("target") = copy_of(strengths.target()));
}
