#include "glue/nulls.h"

#include <cmath>
#include <cstddef>

#include "measures/assortativity/running.h"
#include "measures/assortativity/trait_assortativity.h"
#include "measures/replicate_view.h"
#include "nulls/steering.h"
#include "wemnet/measures/assortativity/nominal.h"

namespace {

using namespace wemnet;

Rcpp::List report(const cigraph::Changes& changes) {
  return Rcpp::List::create(
      Rcpp::Named("links") = changes.links,
      Rcpp::Named("weights") = changes.weights,
      Rcpp::Named("traits") = changes.traits,
      Rcpp::Named("set_of_weights") = changes.set_of_weights);
}

// Hands each network to the R function `visit`, with its place from 1.
Visitor calling(const Rcpp::Function& visit) {
  return [&visit](const cigraph::Network& network, std::size_t place) {
    visit(glue::report(network), static_cast<double>(place + 1));
  };
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List null_kinds_cpp() {
  Rcpp::List kinds;
  for (const auto& [name, kind] : null_kinds()) {
    kinds[name] = Rcpp::List::create(
        Rcpp::Named("title") = kind.title, Rcpp::Named("fixed") = kind.fixed,
        Rcpp::Named("changes") = report(kind.changes),
        Rcpp::Named("keeps_strengths") =
            kind.strengths == NullKind::Strengths::kKept,
        Rcpp::Named("is_chain") = kind.draws == NullKind::Draws::kChain);
  }
  return kinds;
}

// [[Rcpp::export(rng = false)]]
Rcpp::List null_freedom_cpp(const Rcpp::List& null) {
  Monitor monitor = glue::new_monitor();
  const glue::Null model(null);
  return report(model.kind.make(model.observed, monitor)->freedom(monitor));
}

// `null` is from R's new_sampler(), and `scoring` from its new_scored().
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector null_assortativity_cpp(const Rcpp::List& null,
                                           const Rcpp::List& scoring,
                                           const Rcpp::List& draws) {
  Monitor monitor = glue::new_monitor(draws["report"]);
  const glue::Null model(null);
  const bool nominal = Rf_asLogical(scoring["nominal"]) == TRUE;
  const Scoring observed = glue::scoring_of(scoring);
  Rcpp::NumericVector result = glue::new_numbers(glue::count_of(draws));
  ReplicateView view(model.observed.network, model.kind.changes, monitor);
  if (!nominal && !model.kind.changes.links && !model.kind.changes.weights &&
      observed.source.kind == Score::Kind::kGiven &&
      VECTOR(observed.source.given) == VECTOR(observed.target.given)) {
    const cigraph::Network& fixed = model.observed.network;
    TraitAssortativity trait(fixed.links(), view.weights(fixed),
                             observed.source.given, observed.ranked, monitor);
    glue::for_each_replicate(
        model, draws, monitor, [&](const auto& network, std::size_t place) {
          trait.deal(network.traits_from, result.begin()[place], monitor);
        });
    trait.flush(monitor);
    return result;
  }
  const auto coefficient = [&](const cigraph::Network& network) {
    const Scoring moved = view.moved(observed, network);
    if (nominal) {
      return nominal_assortativity(network.links(), view.weights(network),
                                   moved.source.given, monitor);
    }
    return ScoredLinks(network.links(), view.weights(network), moved,
                       view.degrees(network), monitor)
        .assortativity(monitor)
        .coefficient();
  };
  glue::for_each_replicate(
      model, draws, monitor, [&](const auto& network, std::size_t place) {
        result[static_cast<R_xlen_t>(place)] = coefficient(network).value;
      });
  return result;
}

// [[Rcpp::export(rng = false)]]
void visit_replicates_cpp(const Rcpp::List& null, const Rcpp::List& draws,
                          const Rcpp::Function& visit) {
  Monitor monitor = glue::new_monitor(draws["report"]);
  const Visitor call = calling(visit);
  glue::for_each_replicate(glue::Null(null), draws, monitor,
                           [&](const auto& network, std::size_t place) {
                             call(network, place);
                             monitor.report();
                           });
}

// [[Rcpp::export(rng = false)]]
bool visit_samples_cpp(const Rcpp::List& null, const Rcpp::List& draws,
                       const Rcpp::Function& visit) {
  Monitor monitor = glue::new_monitor(draws["report"]);
  const glue::Null model(null);
  return visit_samples(model.kind, model.observed, glue::count_of(draws),
                       glue::seed_of(draws), monitor, calling(visit));
}

// An infinite `target` asks for the extreme.
// [[Rcpp::export(rng = false)]]
void visit_steered_cpp(const Rcpp::List& null, const Rcpp::List& scoring,
                       double target, double tolerance, double effort,
                       const Rcpp::List& draws, const Rcpp::Function& visit) {
  Monitor monitor = glue::new_monitor(draws["report"]);
  glue::Null model(null);
  model.observed.is_steered = true;
  const auto statistic = running_assortativity(
      model.observed.network, glue::scoring_of(scoring).source,
      Rf_asLogical(scoring["nominal"]) == TRUE, monitor);
  const bool is_extreme = std::isinf(target);
  // Rounding in the running sums must not carry a result out of the band.
  const Band band = is_extreme ? Band{std::copysign(1.0, target), 1e-12}
                               : Band{target, tolerance * (1 - 1e-6)};
  visit_steered(model.kind, model.observed, *statistic, band, is_extreme,
                effort, glue::count_of(draws), glue::seed_of(draws), monitor,
                [&](const auto& network, std::size_t place, bool is_forgetful,
                    bool has_settled) {
                  visit(glue::report(network), static_cast<double>(place + 1),
                        is_forgetful, has_settled);
                });
}
