#include "glue.h"

#include <cstddef>
#include <cstdint>

#include "measures/assortativity.h"
#include "measures/nominal.h"
#include "measures/strengths.h"
#include "measures/summary.h"
#include "measures/weight_shuffle.h"

namespace {

using namespace wemnet;

// R's undefined_reasons has a sentence for each of these.
const char* name_of(Undefined reason) {
  switch (reason) {
    case Undefined::kNoLinks:
      return "no_links";
    case Undefined::kNoWeight:
      return "no_weight";
    case Undefined::kEqualValues:
      return "equal_values";
    case Undefined::kEqualSourceValues:
      return "equal_source_values";
    case Undefined::kEqualTargetValues:
      return "equal_target_values";
    case Undefined::kNo:
      break;
  }
  return "";
}

Rcpp::List report(const Coefficient& coefficient, SEXP value) {
  return Rcpp::List::create(
      Rcpp::Named("value") = value,
      Rcpp::Named("undefined") = name_of(coefficient.undefined));
}

Rcpp::List report(const Coefficient& coefficient) {
  return report(coefficient, Rcpp::NumericVector::create(coefficient.value));
}

// `values` holds `source` and `target`; NULL stands for the degrees.
EndValues values_of(const Rcpp::List& values, const EndVectors& degrees) {
  const auto or_degrees = [](SEXP given, const cigraph::Vector& fallback) {
    return Rf_isNull(given) == TRUE ? fallback.raw() : glue::view_of(given);
  };
  return {or_degrees(values["source"], degrees.source()),
          or_degrees(values["target"], degrees.target())};
}

Assortativity assortativity_of(const Rcpp::List& network,
                               const Rcpp::List& values, Monitor& monitor) {
  const cigraph::EdgeList links = glue::links_of(network);
  const EndVectors degrees = degrees_of(links, monitor);
  return {links, glue::weights_of(network), values_of(values, degrees), degrees,
          monitor};
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List assortativity_cpp(const Rcpp::List& network,
                             const Rcpp::List& values) {
  Monitor monitor = glue::new_monitor();
  return report(assortativity_of(network, values, monitor).coefficient());
}

// [[Rcpp::export(rng = false)]]
Rcpp::List contributions_cpp(const Rcpp::List& network,
                             const Rcpp::List& values) {
  Monitor monitor = glue::new_monitor();
  const Assortativity assortativity =
      assortativity_of(network, values, monitor);
  const Rcpp::NumericVector result =
      glue::new_numbers(glue::links_of(network).size());
  igraph_vector_t view = glue::view_of(result);
  assortativity.contributions(view, monitor);
  return report(assortativity.coefficient(), result);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List nominal_cpp(const Rcpp::List& network, SEXP types) {
  Monitor monitor = glue::new_monitor();
  return report(nominal_assortativity(glue::links_of(network),
                                      glue::weights_of(network),
                                      glue::view_of(types), monitor));
}

// A list per row.
// [[Rcpp::export(rng = false)]]
Rcpp::List summary_cpp(const Rcpp::List& network) {
  Monitor monitor = glue::new_monitor();
  const cigraph::EdgeList links = glue::links_of(network);
  const auto mode = [&](bool out) {
    const char* direction = out ? "out" : "in";
    return links.directed() ? direction : "all";
  };
  Rcpp::List rows;
  for (const SummaryRow& row :
       assortativity_summary(links, glue::weights_of(network), monitor)) {
    rows.push_back(Rcpp::List::create(
        Rcpp::Named("values") = row.of_strengths ? "strength" : "degree",
        Rcpp::Named("weighted") = row.weighted,
        Rcpp::Named("source") = mode(row.source_out),
        Rcpp::Named("target") = mode(row.target_out),
        Rcpp::Named("estimate") = row.estimate.coefficient.value,
        Rcpp::Named("se") = row.estimate.standard_error,
        Rcpp::Named("undefined") =
            name_of(row.estimate.coefficient.undefined)));
  }
  return rows;
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector shuffled_weights_cpp(const Rcpp::List& network,
                                         const Rcpp::List& values,
                                         double replicates, double seed,
                                         SEXP progress) {
  Monitor monitor = glue::new_monitor(progress);
  const cigraph::EdgeList links = glue::links_of(network);
  const EndVectors degrees = degrees_of(links, monitor);
  const Rcpp::NumericVector result =
      glue::new_numbers(static_cast<std::size_t>(replicates));
  igraph_vector_t view = glue::view_of(result);
  WeightShuffle(links, glue::weights_of(network), values_of(values, degrees),
                degrees, monitor)
      .sample(static_cast<std::uint64_t>(seed), view);
  return result;
}
