#include "glue.h"

#include "measures/assortativity.h"
#include "measures/strengths.h"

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
