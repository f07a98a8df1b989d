#include "glue/glue.h"

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "measures/assortativity/trait_assortativity.h"
#include "measures/replicate_view.h"
#include "wemnet/cigraph/views.h"
#include "wemnet/measures/assortativity/nominal.h"

namespace {

using namespace wemnet;

igraph_vector_t view_or_empty(SEXP numbers) {
  return Rf_isNull(numbers) == TRUE ? cigraph::vector_view(nullptr, 0)
                                    : glue::view_of(numbers);
}

std::vector<std::uint32_t> codes_of(SEXP numbers) {
  const igraph_vector_t view = view_or_empty(numbers);
  return {VECTOR(view), VECTOR(view) + cigraph::size_of(view)};
}

cigraph::Network network_of(const Rcpp::List& network) {
  return {glue::links_of(network), view_or_empty(network["weights"])};
}

Rcpp::List report(const cigraph::Changes& changes) {
  return Rcpp::List::create(
      Rcpp::Named("links") = changes.links,
      Rcpp::Named("weights") = changes.weights,
      Rcpp::Named("traits") = changes.traits,
      Rcpp::Named("set_of_weights") = changes.set_of_weights);
}

std::size_t count_of(const Rcpp::List& draws) {
  return static_cast<std::size_t>(Rf_asReal(draws["count"]));
}

std::uint64_t seed_of(const Rcpp::List& draws) {
  return static_cast<std::uint64_t>(Rf_asReal(draws["seed"]));
}

// Hands each network to the R function `visit`, with its place from 1.
Visitor calling(const Rcpp::Function& visit) {
  return [&visit](const cigraph::Network& network, std::size_t place) {
    const std::vector<double> traits(network.traits_from.begin(),
                                     network.traits_from.end());
    visit(glue::copy_of(network.ends.data(), network.ends.size()),
          glue::copy_of(network.weights.data(), network.weights.size()),
          glue::copy_of(traits.data(), traits.size()),
          static_cast<double>(place + 1));
  };
}

}  // namespace

namespace wemnet::glue {

Null::Null(const Rcpp::List& null)
    : kind(null_kinds().at(Rcpp::as<std::string>(null["name"]))),
      observed{network_of(null["network"]), codes_of(null["modes"]),
               codes_of(null["strata"])} {}

void for_each_replicate(const Null& null, const Rcpp::List& draws,
                        Monitor& monitor, const Visitor& visit) {
  visit_replicates(null.kind, null.observed, count_of(draws), seed_of(draws),
                   monitor, visit);
}

}  // namespace wemnet::glue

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

// `scoring` may hold `types` instead of values.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector null_assortativity_cpp(const Rcpp::List& null,
                                           const Rcpp::List& scoring,
                                           const Rcpp::List& draws) {
  Monitor monitor = glue::new_monitor(draws["report"]);
  const glue::Null model(null);
  const bool nominal = Rf_asLogical(scoring["nominal"]) == TRUE;
  const Scoring observed = glue::scoring_of(scoring);
  Rcpp::NumericVector result = glue::new_numbers(count_of(draws));
  ReplicateView view(model.observed.network, model.kind.changes, monitor);
  if (!nominal && !model.kind.changes.links && !model.kind.changes.weights &&
      observed.source.kind == Score::Kind::kGiven) {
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
    const Score score = view.moved(observed.source, network);
    if (nominal) {
      return nominal_assortativity(network.links(), view.weights(network),
                                   score.given, monitor);
    }
    return ScoredLinks(network.links(), view.weights(network),
                       {score, score, observed.ranked}, view.degrees(network),
                       monitor)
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
  return visit_samples(model.kind, model.observed, count_of(draws),
                       seed_of(draws), monitor, calling(visit));
}
