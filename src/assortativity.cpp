#include "glue/glue.h"

#include <cstddef>
#include <utility>

#include "measures/assortativity/rank_jackknife.h"
#include "measures/assortativity/summary.h"
#include "wemnet/measures/assortativity/assortativity.h"
#include "wemnet/measures/assortativity/nominal.h"
#include "wemnet/measures/strengths.h"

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

Rcpp::List report(const Estimate& estimate) {
  return Rcpp::List::create(
      Rcpp::Named("estimate") = estimate.coefficient.value,
      Rcpp::Named("se") = estimate.standard_error,
      Rcpp::Named("undefined") = name_of(estimate.coefficient.undefined));
}

// Calls use(scored links, monitor).
template <typename Use>
Rcpp::List with_scores(const Rcpp::List& network, const Rcpp::List& scoring,
                       Use use) {
  Monitor monitor = glue::new_monitor();
  const cigraph::EdgeList links = glue::links_of(network);
  const EndVectors degrees = degrees_of(links, monitor);
  return use(ScoredLinks(links, glue::weights_of(network),
                         glue::scoring_of(scoring), degrees, monitor),
             monitor);
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List assortativity_cpp(const Rcpp::List& network,
                             const Rcpp::List& scoring) {
  return with_scores(network, scoring, [](const auto& scored, auto& monitor) {
    return report(scored.assortativity(monitor).coefficient());
  });
}

// [[Rcpp::export(rng = false)]]
Rcpp::List contributions_cpp(const Rcpp::List& network,
                             const Rcpp::List& scoring) {
  return with_scores(network, scoring, [](const auto& scored, auto& monitor) {
    const Assortativity assortativity = scored.assortativity(monitor);
    const Rcpp::NumericVector result = glue::new_numbers(scored.links().size());
    igraph_vector_t view = glue::view_of(result);
    assortativity.contributions(view, monitor);
    return report(assortativity.coefficient(), result);
  });
}

// [[Rcpp::export(rng = false)]]
Rcpp::List nominal_cpp(const Rcpp::List& network, SEXP types) {
  Monitor monitor = glue::new_monitor();
  return report(nominal_assortativity(glue::links_of(network),
                                      glue::weights_of(network),
                                      glue::view_of(types), monitor));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List estimate_cpp(const Rcpp::List& network, const Rcpp::List& scoring,
                        bool weighted) {
  Monitor monitor = glue::new_monitor();
  const cigraph::EdgeList links = glue::links_of(network);
  const LinkWeights weights = glue::weights_of(network);
  const LinkWeights counted = weighted ? weights : LinkWeights::equal();
  Scoring scores = glue::scoring_of(scoring);
  if (Rf_asLogical(scoring["nominal"]) == TRUE) {
    return report(
        nominal_jackknife(links, counted, scores.source.given, monitor));
  }
  const auto estimate =
      std::exchange(scores.ranked, false) ? rank_jackknife : jackknife;
  const EndVectors degrees = degrees_of(links, monitor);
  const ScoredLinks scored(links, weights, scores, degrees, monitor);
  return report(estimate(scored.links(), counted, scored.values(),
                         scored.degrees(), monitor));
}

// A list per row.
// [[Rcpp::export(rng = false)]]
Rcpp::List summary_cpp(const Rcpp::List& network, bool ranked) {
  Monitor monitor = glue::new_monitor();
  const cigraph::EdgeList links = glue::links_of(network);
  const auto mode = [&](bool out) {
    const char* direction = out ? "out" : "in";
    return links.directed() ? direction : "all";
  };
  Rcpp::List rows;
  for (const SummaryRow& row : assortativity_summary(
           links, glue::weights_of(network), ranked, monitor)) {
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
