#include "glue/nulls.h"

#include <string>
#include <vector>

#include "wemnet/cigraph/views.h"

namespace wemnet::glue {
namespace {

igraph_vector_t view_or_empty(SEXP numbers) {
  return Rf_isNull(numbers) == TRUE ? cigraph::vector_view(nullptr, 0)
                                    : view_of(numbers);
}

cigraph::Network network_of(const Rcpp::List& network) {
  return {links_of(network), view_or_empty(network["weights"])};
}

}  // namespace

Observations observations_of(const Rcpp::List& observations) {
  const auto number = [&](const char* name) {
    return Rf_asInteger(observations[name]);
  };
  return {static_cast<Observations::Layout>(number("layout")),
          vector_of(observations["stratum_begin"]),
          vector_of(observations["vertex_of"]),
          number("counts_equally") == 1,
          vector_of(observations["members"]),
          vector_of(observations["group_begin"]),
          static_cast<Observations::Index>(number("index")),
          number("has_sides") == 1,
          vector_of<double>(observations["cells"]),
          static_cast<Observations::Sign>(number("sign")),
          static_cast<std::size_t>(number("most_links")),
          Rf_asReal(observations["threshold"]),
          vector_of<double>(observations["event_weights"]),
          vector_of<double>(observations["lingering"]),
          Rf_asReal(observations["variance"]),
          vector_of(observations["cluster_sizes"]),
          vector_of(observations["visit_of"]),
          vector_of(observations["visit_cluster"]),
          vector_of(observations["class_begin"]),
          vector_of(observations["in_hand"]),
          number("centres_strata") == 1};
}

Null::Null(const Rcpp::List& null)
    : kind(null_kinds().at(Rcpp::as<std::string>(null["kind"]))),
      observed{network_of(null["network"]), vector_of(null["modes"]),
               vector_of(null["strata"]),
               Rf_isNull(null["observations"]) == TRUE
                   ? Observations()
                   : observations_of(null["observations"])} {}

std::size_t count_of(const Rcpp::List& draws) {
  return static_cast<std::size_t>(Rf_asReal(draws["count"]));
}

std::uint64_t seed_of(const Rcpp::List& draws) {
  return static_cast<std::uint64_t>(Rf_asReal(draws["seed"]));
}

void for_each_replicate(const Null& null, const Rcpp::List& draws,
                        Monitor& monitor, const Visitor& visit) {
  visit_replicates(null.kind, null.observed, count_of(draws), seed_of(draws),
                   monitor, visit);
}

Rcpp::List report(const cigraph::Network& network) {
  const std::size_t links = network.ends.size() / 2;
  Rcpp::NumericVector ends = new_matrix(links, 2);
  for (std::size_t link = 0; link < links; ++link) {
    ends.begin()[link] = network.ends[2 * link];
    ends.begin()[links + link] = network.ends[2 * link + 1];
  }
  return Rcpp::List::create(
      Rcpp::Named("ends") = ends,
      Rcpp::Named("weights") = copy_of(network.weights),
      Rcpp::Named("traits") =
          copy_of({network.traits_from.begin(), network.traits_from.end()}));
}

}  // namespace wemnet::glue
