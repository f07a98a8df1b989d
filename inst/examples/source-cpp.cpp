// For Rcpp::sourceCpp(). ?wemnet_cpp shows the two variables to set first.
// [[Rcpp::depends(wemnet)]]
// [[Rcpp::plugins(cpp17)]]
#include <Rcpp.h>
// After Rcpp.h, which igraph's macros would break.
#include <wemnet/wemnet.h>

#include <cstdint>

// The weighted assortativity of the paper's network with n vertices.
// [[Rcpp::export]]
double grown_assortativity(int n, std::uint64_t seed) {
  // libigraph's default handler would end the R session on an error.
  auto* const usual = igraph_set_error_handler(igraph_error_handler_ignore);
  igraph_t graph;
  igraph_vector_t weights;
  igraph_real_t result = 0;
  igraph_error_t code = igraph_vector_init(&weights, 0);
  if (code == IGRAPH_SUCCESS) {
    code = wemnet_game(&graph, &weights, n, 1, 10, 0.3, 10, 5, seed);
    if (code == IGRAPH_SUCCESS) {
      code = wemnet_assortativity(&graph, &weights, nullptr, nullptr, &result,
                                  false);
      igraph_destroy(&graph);
    }
    igraph_vector_destroy(&weights);
  }
  igraph_set_error_handler(usual);
  if (code != IGRAPH_SUCCESS) {
    Rcpp::stop(igraph_strerror(code));
  }
  return result;
}
