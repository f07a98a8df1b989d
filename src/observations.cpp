#include "glue/nulls.h"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

#include "measures/replicate_view.h"
#include "measures/residuals.h"
#include "nulls/observations/correlations.h"

namespace {

using namespace wemnet;

// The mean of many null networks can be far denser than one, so fewer are taken
// where they would outgrow the observed links.
MeanNetwork mean_of(const glue::Null& null, Random& random, Monitor& monitor) {
  constexpr std::size_t kLeastNetworks = 4;
  constexpr std::size_t kMostNetworks = 99;
  const cigraph::Network& observed = null.observed.network;
  const std::size_t room = 4 * observed.weights.size() + 1000000;
  const std::unique_ptr<NullModel> model =
      null.kind.make(null.observed, monitor);
  model->step(random, monitor);
  MeanNetwork mean(observed.vertex_count(), observed.directed);
  while (mean.count() <
         (mean.pairs() < room ? kMostNetworks : kLeastNetworks)) {
    model->step(random, monitor);
    mean.add(model->network(), monitor);
  }
  return mean;
}

Presence presence_of(const Rcpp::List& presence) {
  return {glue::vector_of(presence["stratum_begin"]),
          glue::vector_of(presence["vertex"]),
          glue::vector_of<double>(presence["share"])};
}

// Whether any of the `scores` is in the top or bottom 5% of its column of
// `rows`.
bool has_outlier(const std::vector<double>& scores, const double* column,
                 std::size_t rows) {
  for (const double score : scores) {
    const auto is_lower = [&](double other) { return other < score; };
    const double share =
        static_cast<double>(std::count_if(column, column + rows, is_lower)) /
        static_cast<double>(rows);
    if (share <= 0.05 || share >= 0.95) {
      return true;
    }
    column += rows;
  }
  return false;
}

// excesses(residuals, view, network, monitor) gives one per point, with the
// traits where `network` has them. Returns the `observed` scores and their
// `units`, and a row per replicate of the scores when the traits are `permuted`
// and when the observations are `redrawn`.
template <typename Excesses>
Rcpp::List permute_twice(const Rcpp::List& null, const Rcpp::List& draws,
                         Excesses excesses) {
  Monitor monitor = glue::new_monitor(draws["report"]);
  const glue::Null swaps(Rcpp::as<Rcpp::List>(null["swaps"]));
  const glue::Null traits(Rcpp::as<Rcpp::List>(null["traits"]));
  const Presence presence = presence_of(null["presence"]);
  const cigraph::Network& network = traits.observed.network;
  Random random(~glue::seed_of(draws));
  const MeanNetwork mean = mean_of(swaps, random, monitor);
  const Residuals residuals(network, mean, presence, monitor);
  ReplicateView view(network, traits.kind.changes, monitor);
  std::vector<double> scores;
  std::vector<double> units;
  for (const Excess& excess : excesses(residuals, view, network, monitor)) {
    scores.push_back(excess.score);
    units.push_back(excess.unit);
  }

  const std::size_t rows = glue::count_of(draws);
  Rcpp::NumericVector permuted = glue::new_matrix(rows, scores.size());
  Rcpp::NumericVector redrawn = glue::new_matrix(rows, scores.size());
  const auto write = [&](const std::vector<Excess>& found, double* row) {
    for (std::size_t point = 0; point < found.size(); ++point) {
      row[point * rows] = found[point].score;
    }
  };
  const std::unique_ptr<NullModel> permutation =
      traits.kind.make(traits.observed, monitor);
  for (std::size_t row = 0; row < rows; ++row) {
    permutation->step(random, monitor);
    write(excesses(residuals, view, permutation->network(), monitor),
          permuted.begin() + row);
  }

  // Networks cost more than permutations, and can only raise the p-value. Where
  // that is above 0.05 already, a few stand for several rows each.
  constexpr std::size_t kFewNetworks = 199;
  const std::size_t networks = has_outlier(scores, permuted.begin(), rows)
                                   ? rows
                                   : std::min(rows, kFewNetworks);
  Residuals others(network, mean, presence, monitor);
  const auto score_network = [&](const auto& drawn, std::size_t place) {
    others.reset(drawn, monitor);
    const std::vector<Excess> found = excesses(others, view, network, monitor);
    for (std::size_t row = place * rows / networks;
         row < (place + 1) * rows / networks; ++row) {
      write(found, redrawn.begin() + row);
    }
  };
  visit_replicates(swaps.kind, swaps.observed, networks, glue::seed_of(draws),
                   monitor, score_network);
  return Rcpp::List::create(Rcpp::Named("observed") = glue::copy_of(scores),
                            Rcpp::Named("units") = glue::copy_of(units),
                            Rcpp::Named("permuted") = permuted,
                            Rcpp::Named("redrawn") = redrawn);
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
double count_correlations_cpp(const Rcpp::List& observations, double enough) {
  Monitor monitor = glue::new_monitor();
  return static_cast<double>(
      count_correlations(glue::observations_of(observations),
                         static_cast<std::size_t>(enough), monitor));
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
