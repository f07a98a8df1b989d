#include "glue/nulls.h"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

#include "measures/replicate_view.h"
#include "measures/residuals.h"

namespace {

using namespace wemnet;

// The mean of many null networks can be far denser than one, so fewer are taken
// where they would outgrow the observed links.
Residuals residuals_from(const Rcpp::List& swaps, const Rcpp::List& draws,
                         Monitor& monitor) {
  constexpr int kLeastNetworks = 4;
  constexpr int kMostNetworks = 99;
  const glue::Null null(swaps);
  const cigraph::Network& observed = null.observed.network;
  const std::size_t room = 4 * observed.weights.size() + 1000000;
  const std::unique_ptr<NullModel> model =
      null.kind.make(null.observed, monitor);
  Random random(~glue::seed_of(draws));
  model->step(random, monitor);
  PairTotals totals;
  int count = 0;
  for (; count < (totals.size() < room ? kMostNetworks : kLeastNetworks);
       ++count) {
    model->step(random, monitor);
    totals.add(model->network(), -1, monitor);
  }
  totals.add(observed, count, monitor);
  return {totals.links(count), observed, monitor};
}

// Calls excesses(residuals, view, network, monitor), which gives one per point,
// on the observed traits and on each permutation. Returns their `scores`, point
// by point and the observed one first, and the observed `units`.
template <typename Excesses>
Rcpp::List permute_twice(const Rcpp::List& null, const Rcpp::List& draws,
                         Excesses excesses) {
  Monitor monitor = glue::new_monitor(draws["report"]);
  const Residuals residuals = residuals_from(null["swaps"], draws, monitor);
  const glue::Null traits(Rcpp::as<Rcpp::List>(null["traits"]));
  ReplicateView view(traits.observed.network, traits.kind.changes, monitor);
  const std::size_t rows = glue::count_of(draws) + 1;
  const std::vector<Excess> observed =
      excesses(residuals, view, traits.observed.network, monitor);
  Rcpp::NumericVector scores = glue::new_numbers(rows * observed.size());
  const auto write = [&](const std::vector<Excess>& found, std::size_t row) {
    for (std::size_t point = 0; point < found.size(); ++point) {
      scores.begin()[point * rows + row] = found[point].score;
    }
  };
  write(observed, 0);
  glue::for_each_replicate(
      traits, draws, monitor, [&](const auto& network, std::size_t place) {
        write(excesses(residuals, view, network, monitor), place + 1);
      });
  std::vector<double> units(observed.size());
  std::transform(observed.begin(), observed.end(), units.begin(),
                 [](const Excess& excess) { return excess.unit; });
  return Rcpp::List::create(Rcpp::Named("scores") = scores,
                            Rcpp::Named("units") = glue::copy_of(units));
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List observed_network_cpp(const Rcpp::List& observations) {
  Monitor monitor = glue::new_monitor();
  const Observations data = glue::observations_of(observations);
  cigraph::Network network(data.individuals(), data.has_sides);
  build_network(data, network, monitor);
  return glue::report(network);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List excess_assortativity_cpp(const Rcpp::List& null,
                                    const Rcpp::List& scoring,
                                    const Rcpp::List& draws) {
  const bool nominal = Rf_asLogical(scoring["nominal"]) == TRUE;
  const Scoring observed = glue::scoring_of(scoring);
  return permute_twice(
      null, draws,
      [&](const Residuals& residuals, auto& view, const auto& network,
          auto& monitor) {
        const Scoring moved = view.moved(observed, network);
        return std::vector{nominal
                               ? residuals.of_types(moved.source.given, monitor)
                               : residuals.of_values(moved, monitor)};
      });
}

// [[Rcpp::export(rng = false)]]
Rcpp::List excess_clubs_cpp(const Rcpp::List& null, SEXP richness,
                            const Rcpp::List& draws) {
  const Score score = glue::score_of(richness);
  return permute_twice(
      null, draws,
      [&](const Residuals& residuals, auto& view, const auto& network,
          auto& monitor) {
        const Score moved = view.moved({score, score}, network).source;
        return residuals.of_clubs(
            {VECTOR(moved.given), network.vertex_count(), 0}, monitor);
      });
}
