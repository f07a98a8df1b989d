#include <wemnet/wemnet.h>

#include <cstdint>

#define R_NO_REMAP
#include <Rinternals.h>

// r^w of the network that a seed grows, or NA.
extern "C" SEXP grown_coefficient(SEXP seed) {
  igraph_error_handler_t* const usual =
      igraph_set_error_handler(igraph_error_handler_ignore);
  igraph_real_t result = NA_REAL;
  igraph_t graph;
  igraph_vector_t weights;
  if (igraph_vector_init(&weights, 0) == IGRAPH_SUCCESS) {
    if (wemnet_game(&graph, &weights, 500, 1, 10, 0.3, 10, 5,
                    static_cast<std::uint64_t>(Rf_asReal(seed))) ==
        IGRAPH_SUCCESS) {
      wemnet_assortativity(&graph, &weights, nullptr, nullptr, &result, false);
      igraph_destroy(&graph);
    }
    igraph_vector_destroy(&weights);
  }
  igraph_set_error_handler(usual);
  return Rf_ScalarReal(result);
}
