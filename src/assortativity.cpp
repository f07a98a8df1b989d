#include "glue/glue.h"

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "measures/assortativity/local.h"
#include "measures/assortativity/summary.h"
#include "measures/assortativity/vertex_jackknife.h"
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
                        bool weighted, bool with_error) {
  Monitor monitor = glue::new_monitor();
  const cigraph::EdgeList links = glue::links_of(network);
  const LinkWeights weights = glue::weights_of(network);
  const LinkWeights counted = weighted ? weights : LinkWeights::equal();
  Scoring scores = glue::scoring_of(scoring);
  if (Rf_asLogical(scoring["nominal"]) == TRUE) {
    const igraph_vector_t types = scores.source.given;
    return report(with_error ? nominal_jackknife(links, counted, types, monitor)
                             : Estimate{nominal_assortativity(links, counted,
                                                              types, monitor),
                                        0});
  }
  const auto estimate =
      estimator_for(std::exchange(scores.ranked, false), with_error);
  const EndVectors degrees = degrees_of(links, monitor);
  const ScoredLinks scored(links, weights, scores, degrees, monitor);
  return report(estimate(scored.links(), counted, scored.values(),
                         scored.degrees(), monitor));
}

// A list per row.
// [[Rcpp::export(rng = false)]]
Rcpp::List summary_cpp(const Rcpp::List& network, bool ranked,
                       bool with_error) {
  Monitor monitor = glue::new_monitor();
  const cigraph::EdgeList links = glue::links_of(network);
  const auto mode = [&](bool out) {
    const char* direction = out ? "out" : "in";
    return links.directed() ? direction : "all";
  };
  Rcpp::List rows;
  for (const SummaryRow& row :
       assortativity_summary(links, glue::weights_of(network),
                             estimator_for(ranked, with_error), monitor)) {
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

// By row and then by vertex. The `rows` of the summary also have their scores.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector without_each_vertex_cpp(const Rcpp::List& network,
                                            const Rcpp::List& rows) {
  Monitor monitor = glue::new_monitor();
  std::vector<Definition> definitions;
  for (SEXP element : rows) {
    const Rcpp::List row(element);
    const Scoring scores = glue::scoring_of(row["scored"]);
    definitions.push_back({{scores.source, glue::mode_of(row["source"])},
                           {scores.target, glue::mode_of(row["target"])},
                           Rf_asLogical(row["weighted"]) == TRUE});
  }
  return glue::copy_of(without_each_vertex(glue::links_of(network),
                                           glue::weights_of(network),
                                           definitions, monitor));
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector nominal_without_each_vertex_cpp(const Rcpp::List& network,
                                                    SEXP types) {
  Monitor monitor = glue::new_monitor();
  return glue::copy_of(nominal_without_each_vertex(
      glue::links_of(network), glue::weights_of(network), glue::view_of(types),
      monitor));
}

// The `ends` and `weights` of the links that do not touch `vertex`.
// [[Rcpp::export(rng = false)]]
Rcpp::List without_vertex_cpp(const Rcpp::List& network, int vertex) {
  const cigraph::EdgeList links = glue::links_of(network);
  const LinkWeights weights = glue::weights_of(network);
  const auto gone = static_cast<std::size_t>(vertex - 1);
  std::vector<std::uint32_t> kept;
  kept.reserve(links.size());
  for (std::uint32_t link = 0; link < links.size(); ++link) {
    if (links.from(link) != gone && links.to(link) != gone) {
      kept.push_back(link);
    }
  }
  Rcpp::NumericVector ends = glue::new_matrix(kept.size(), 2);
  Rcpp::NumericVector left = glue::new_numbers(kept.size());
  const double* const all = VECTOR(glue::view_of(network["ends"]));
  for (std::size_t i = 0; i < kept.size(); ++i) {
    ends.begin()[i] = all[kept[i]];
    ends.begin()[kept.size() + i] = all[links.size() + kept[i]];
    left.begin()[i] = weights[kept[i]];
  }
  return Rcpp::List::create(Rcpp::Named("ends") = ends,
                            Rcpp::Named("weights") = left);
}

// `terms` add up to the coefficient. A `damping` of NA stands for all of them.
// [[Rcpp::export(rng = false)]]
Rcpp::List local_cpp(const Rcpp::List& network, SEXP terms, double damping) {
  Monitor monitor = glue::new_monitor();
  const LocalAssortativity local(
      glue::links_of(network), glue::weights_of(network), glue::view_of(terms),
      std::isnan(damping) ? std::nullopt : std::optional(damping), monitor);
  return Rcpp::List::create(Rcpp::Named("values") = glue::copy_of(local.values),
                            Rcpp::Named("error") = local.error);
}
