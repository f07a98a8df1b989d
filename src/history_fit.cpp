// The model's two rules, measured in records with times.
#include "glue/records.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "measures/overview.h"
#include "records/bursts.h"
#include "records/curves.h"
#include "records/powers.h"
#include "records/replay.h"
#include "records/snapshot.h"

namespace {

using namespace wemnet;

// `timed` is the list that R's new_timed_records() makes.
struct TimedChoices {
  explicit TimedChoices(const Rcpp::List& timed)
      : monitor(glue::new_monitor()),
        records(glue::records_of(timed, monitor)),
        choices(records, VECTOR(glue::view_of(timed["times"])), monitor) {}

  Monitor monitor;
  Records records;
  Choices choices;
};

Rcpp::List report(const PowerFit& fit) {
  const std::array statuses{"found", "all alike", "too high", "too low"};
  return Rcpp::List::create(
      Rcpp::Named("status") = statuses[static_cast<std::size_t>(fit.status)],
      Rcpp::Named("power") = fit.power,
      Rcpp::Named("scores") = glue::copy_of(fit.scores),
      Rcpp::Named("informations") = glue::copy_of(fit.informations));
}

}  // namespace

// A rule is fitted in so many blocks as blocks_for(its choices) says, and not
// at all in 0.
// [[Rcpp::export(rng = false)]]
Rcpp::List fit_powers_cpp(const Rcpp::List& timed,
                          const Rcpp::Function& blocks_for) {
  TimedChoices data(timed);
  const Choices& choices = data.choices;
  Rcpp::List result;
  for (const Rule rule : {Rule::kAttachment, Rule::kUpdates}) {
    const auto count = static_cast<double>(choices.count(rule));
    const auto blocks = Rcpp::as<std::size_t>(blocks_for(count));
    if (blocks == 0) {
      continue;
    }
    const PowerFit fit = fit_power(choices, rule, blocks, data.monitor);
    result[rule == Rule::kUpdates ? "weight_power" : "power"] = report(fit);
    if (rule == Rule::kUpdates && fit.status == PowerFit::Status::kFound) {
      const Repeats repeats = count_repeats(choices, fit.power, data.monitor);
      result["repeats"] =
          glue::copy_of({repeats.observed, repeats.expected, repeats.variance});
    }
  }
  std::vector<double> counts;
  for (const auto kind : {Choices::kUpdate, Choices::kArrival,
                          Choices::kInnerLink, Choices::kNoChoice}) {
    counts.push_back(static_cast<double>(choices.count(kind)));
  }
  counts.push_back(static_cast<double>(choices.hopeless()));
  result["counts"] = glue::copy_of(counts);
  result["late_arrivals"] =
      static_cast<double>(count_late_arrivals(choices, data.monitor));
  result["large_updates"] =
      static_cast<double>(count_large_updates(choices, data.monitor));
  return result;
}

// [[Rcpp::export(rng = false)]]
Rcpp::List fit_curve_cpp(const Rcpp::List& timed, bool of_updates,
                         double power) {
  TimedChoices data(timed);
  const Curve curve =
      fit_curve(data.choices, of_updates ? Rule::kUpdates : Rule::kAttachment,
                power, data.monitor);
  return Rcpp::List::create(
      Rcpp::Named("size") = glue::copy_of(curve.sizes),
      Rcpp::Named("attraction") = glue::copy_of(curve.attractions),
      Rcpp::Named("count") = glue::copy_of(curve.counts));
}

// Calls use(originals, ends, weights) on a replay for each of the `seeds`, and
// gives a list of the results. `originals` are the records that were replayed.
// [[Rcpp::export(rng = false)]]
Rcpp::List map_replays_cpp(const Rcpp::List& timed, double power,
                           double weight_power,
                           const Rcpp::NumericVector& seeds,
                           const Rcpp::Function& use) {
  TimedChoices data(timed);
  Rcpp::List results(seeds.size());
  for (R_xlen_t place = 0; place < seeds.size(); ++place) {
    const std::vector<ReplayedRecord> replayed =
        replay(data.choices, power, weight_power,
               static_cast<std::uint64_t>(seeds[place]), data.monitor);
    const auto rows = static_cast<R_xlen_t>(replayed.size());
    Rcpp::IntegerVector originals = glue::new_integers(replayed.size());
    Rcpp::NumericVector ends = glue::new_matrix(replayed.size(), 2);
    Rcpp::NumericVector weights = glue::new_numbers(replayed.size());
    for (R_xlen_t row = 0; row < rows; ++row) {
      const ReplayedRecord& record = replayed[static_cast<std::size_t>(row)];
      originals[row] = static_cast<int>(record.original) + 1;
      ends[row] = record.ends.from + 1;
      ends[rows + row] = record.ends.to + 1;
      weights[row] = record.amount;
    }
    results[place] = use(originals, ends, weights);
  }
  return results;
}

// A column for the network after each of the `lasts` records, which must not
// fall: r, r^w, the largest degree, the heaviest weight and the links.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector trace_records_cpp(const Rcpp::List& timed,
                                      const Rcpp::NumericVector& lasts) {
  Monitor monitor = glue::new_monitor();
  const Records records = glue::records_of(timed, monitor);
  Snapshot snapshot(records);
  Rcpp::NumericVector trace =
      glue::new_matrix(5, static_cast<std::size_t>(lasts.size()));
  double* cell = trace.begin();
  std::vector<double> ends;
  std::vector<double> weights;
  for (const double last : lasts) {
    snapshot.advance_to(static_cast<std::size_t>(last), monitor);
    ends.resize(2 * snapshot.size());
    weights.resize(snapshot.size());
    snapshot.write(ends.data(), weights.data(), monitor);
    const Overview overview = overview_of(
        ends.data(), cigraph::vector_view(weights.data(), weights.size()),
        records.vertex_count(), monitor);
    const double heaviest =
        weights.empty() ? 0 : *std::max_element(weights.begin(), weights.end());
    for (const double value :
         {overview.r, overview.r_w, overview.largest_degree, heaviest,
          static_cast<double>(weights.size())}) {
      *cell++ = value;
    }
  }
  return trace;
}
