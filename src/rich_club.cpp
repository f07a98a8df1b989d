#include "glue/nulls.h"

#include <cstddef>
#include <optional>
#include <vector>

#include "measures/replicate_view.h"
#include "measures/rich_club/envelope.h"
#include "measures/rich_club/rich_club.h"
#include "wemnet/cigraph/views.h"

namespace {

using namespace wemnet;
using glue::copy_of;

Levels richness_of(const cigraph::EdgeList& links, const LinkWeights& weights,
                   const Score& score, Mode mode, Monitor& monitor) {
  if (score.kind == Score::Kind::kGiven) {
    return {VECTOR(score.given), links.vertex_count(), 0};
  }
  const cigraph::Vector totals =
      in_mode(score.kind == Score::Kind::kDegree
                  ? degrees_of(links, monitor)
                  : strengths_of(links, weights, monitor),
              links.directed(), mode);
  return {totals.data(), totals.size(), kTiedSums};
}

}  // namespace

// The clubs by level, the sums of the `heaviest` links, and the `level` of each
// vertex, from 0.
// [[Rcpp::export(rng = false)]]
Rcpp::List clubs_cpp(const Rcpp::List& network, SEXP richness, SEXP mode) {
  Monitor monitor = glue::new_monitor();
  const cigraph::EdgeList links = glue::links_of(network);
  const LinkWeights weights = glue::weights_of(network);
  const Levels levels = richness_of(links, weights, glue::score_of(richness),
                                    glue::mode_of(mode), monitor);
  const std::vector<double> heaviest =
      heaviest_sums(weights, links.size(), monitor);
  const Clubs clubs(links, weights, levels, heaviest, monitor);
  return Rcpp::List::create(
      Rcpp::Named("vertices") = copy_of(clubs.vertices),
      Rcpp::Named("links") = copy_of(clubs.links),
      Rcpp::Named("phi") = copy_of(clubs.phi),
      Rcpp::Named("heaviest") = copy_of(heaviest),
      Rcpp::Named("level") = copy_of({levels.of.begin(), levels.of.end()}));
}

// For each of the falling `sizes`, the `observed` phi and then, by replicate,
// that of the largest club of at most that size. Unless `pairs` is empty, phi
// is the density of links, and pairs[n] are possible among n vertices.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector null_clubs_cpp(const Rcpp::List& null, SEXP richness,
                                   SEXP mode, const Rcpp::NumericVector& sizes,
                                   const Rcpp::NumericVector& observed,
                                   bool levels_change,
                                   const std::vector<double>& pairs,
                                   const Rcpp::List& draws) {
  Monitor monitor = glue::new_monitor(draws["report"]);
  const glue::Null model(null);
  const Score score = glue::score_of(richness);
  const Mode counted = glue::mode_of(mode);
  const R_xlen_t curves = static_cast<R_xlen_t>(glue::count_of(draws)) + 1;
  Rcpp::NumericVector result =
      glue::new_numbers(static_cast<std::size_t>(curves * sizes.size()));
  ReplicateView view(model.observed.network, model.kind.changes, monitor);
  std::optional<Levels> levels;
  std::vector<double> heaviest;
  glue::for_each_replicate(
      model, draws, monitor, [&](const auto& network, std::size_t place) {
        const cigraph::EdgeList links = network.links();
        const LinkWeights weights(network.weights_view());
        if (!levels || levels_change) {
          levels = richness_of(links, weights,
                               view.moved({score, score}, network).source,
                               counted, monitor);
        }
        if (heaviest.empty() || model.kind.changes.set_of_weights) {
          heaviest = heaviest_sums(weights, links.size(), monitor);
        }
        const Clubs clubs(links, weights, *levels, heaviest, monitor);
        std::size_t level = 0;
        for (R_xlen_t point = 0; point < sizes.size(); ++point) {
          while (clubs.vertices[level] > sizes[point]) {
            ++level;
          }
          const auto size = static_cast<std::size_t>(clubs.vertices[level]);
          result[point * curves + static_cast<R_xlen_t>(place) + 1] =
              pairs.empty() ? clubs.phi[level]
                            : clubs.links[level] / pairs[size];
        }
      });
  for (R_xlen_t point = 0; point < sizes.size(); ++point) {
    result[point * curves] = observed[point];
  }
  return result;
}

// `curves` is a matrix with a row per curve, the observed one first.
// [[Rcpp::export(rng = false)]]
Rcpp::List envelope_cpp(SEXP curves, bool lower_tail, bool upper_tail,
                        double level) {
  Monitor monitor = glue::new_monitor();
  const Envelope envelope(VECTOR(glue::view_of(curves)),
                          static_cast<std::size_t>(Rf_nrows(curves)),
                          static_cast<std::size_t>(Rf_ncols(curves)),
                          {lower_tail, upper_tail}, level, monitor);
  return Rcpp::List::create(Rcpp::Named("null_mean") = copy_of(envelope.mean),
                            Rcpp::Named("null_lower") = copy_of(envelope.lower),
                            Rcpp::Named("null_upper") = copy_of(envelope.upper),
                            Rcpp::Named("p_value") = copy_of(envelope.p_value));
}
