// Records with times, and the networks that they make.
#include "glue/records.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "records/snapshot.h"

using namespace wemnet;

// The matrix of the ends in a `history`, or NULL if the model could not have
// made some row with these `arrivals`, from R's new_arrivals().
// [[Rcpp::export(rng = false)]]
SEXP history_ends_cpp(const Rcpp::List& history, const Rcpp::List& arrivals) {
  const Rcpp::NumericVector time = history["time"];
  const Rcpp::IntegerVector from = history["from"];
  const Rcpp::IntegerVector to = history["to"];
  const Rcpp::NumericVector weight = history["weight"];
  const double at_start = Rf_asReal(arrivals["at_start"]);
  const double start_time = Rf_asReal(arrivals["start_time"]);
  const double count = Rf_asReal(arrivals["count"]);
  const R_xlen_t rows = time.size();
  bool fits = from.size() == rows && to.size() == rows && weight.size() == rows;
  Rcpp::NumericVector ends =
      glue::new_matrix(static_cast<std::size_t>(rows), 2);
  for (R_xlen_t row = 0; fits && row < rows; ++row) {
    const double arrived = at_start + std::max(time[row] - start_time, 0.0);
    fits = time[row] >= 0 && arrived <= count && from[row] != to[row] &&
           std::min(from[row], to[row]) >= 1 &&
           std::max(from[row], to[row]) <= arrived &&
           std::isfinite(weight[row]) && weight[row] != 0;
    ends[row] = from[row];
    ends[rows + row] = to[row];
  }
  return fits ? static_cast<SEXP>(ends) : R_NilValue;
}

// The first record, from 1, that leaves its link below 0, and that weight.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector first_overdraft_cpp(const Rcpp::List& timed) {
  Monitor monitor = glue::new_monitor();
  const Records records = glue::records_of(timed, monitor);
  for (std::size_t record = 0; record < records.size(); ++record) {
    if (records.weight_after(record) < 0) {
      return {static_cast<double>(record + 1), records.weight_after(record)};
    }
  }
  return {};
}

// Calls use(place, ends, weights, losers) on the snapshot that ends after each
// of the `lasts` records, which must not fall, and gives a list of the results.
// With `skips`, a snapshot leaves out so many first records.
// [[Rcpp::export(rng = false)]]
Rcpp::List map_snapshots_cpp(const Rcpp::List& timed, SEXP skips, SEXP lasts,
                             const Rcpp::Function& use) {
  Monitor monitor = glue::new_monitor();
  const Records records = glue::records_of(timed, monitor);
  const auto count_at = [](SEXP counts, R_xlen_t place) {
    return static_cast<std::size_t>(VECTOR(glue::view_of(counts))[place]);
  };
  Snapshot snapshot(records);
  Rcpp::List results(Rf_xlength(lasts));
  for (R_xlen_t place = 0; place < results.size(); ++place) {
    std::size_t losers = 0;
    if (Rf_isNull(skips) == TRUE) {
      snapshot.advance_to(count_at(lasts, place), monitor);
    } else {
      losers = snapshot.cover(count_at(skips, place), count_at(lasts, place),
                              monitor);
    }
    Rcpp::IntegerVector ends = glue::new_integers(2 * snapshot.size());
    Rcpp::NumericVector weights = glue::new_numbers(snapshot.size());
    snapshot.write(ends.begin(), weights.begin(), monitor);
    results[place] = use(static_cast<double>(place + 1), ends, weights,
                         static_cast<double>(losers));
  }
  return results;
}

// The number of pairs that the first so many records have.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector pairs_so_far_cpp(const Rcpp::List& timed, SEXP lasts) {
  Monitor monitor = glue::new_monitor();
  const Records records = glue::records_of(timed, monitor);
  const igraph_vector_t ends = glue::view_of(lasts);
  Rcpp::NumericVector counts = glue::new_numbers(cigraph::size_of(ends));
  std::size_t record = 0;
  std::size_t pairs = 0;
  for (R_xlen_t place = 0; place < counts.size(); ++place) {
    for (; static_cast<double>(record) < VECTOR(ends)[place]; ++record) {
      pairs += records.pair_of(record) == pairs ? 1 : 0;
    }
    counts[place] = static_cast<double>(pairs);
  }
  return counts;
}
