// Grows the paper's network and measures it, without R. To build it:
//
//   include=$(Rscript -e 'cat(system.file("include", package = "wemnet"))')
//   flags=$(pkg-config --cflags --libs igraph)
//   c++ -std=c++17 -I"$include" c-interface.cpp $flags
#include <wemnet/wemnet.h>

#include <cstdio>

// libigraph's default handler ends the program on an error.
int main() {
  igraph_t graph;
  igraph_vector_t weights;
  igraph_vector_init(&weights, 0);
  wemnet_game(&graph, &weights, 10005, 1, 10, 0.3, 10, 5, 1);

  igraph_real_t plain = 0;
  igraph_real_t weighted = 0;
  igraph_assortativity_degree(&graph, &plain, false);
  wemnet_assortativity(&graph, &weights, nullptr, nullptr, &weighted, false);
  std::printf("r = %.4f, r^w = %.4f\n", plain, weighted);

  igraph_vector_destroy(&weights);
  igraph_destroy(&graph);
  return weighted > plain ? 0 : 1;
}
