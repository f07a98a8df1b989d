#include "glue.h"

#include <cstdint>

#include "cigraph/views.h"
#include "model/collapse.h"
#include "model/generator.h"
#include "model/workload.h"

namespace {

using namespace wemnet;

// `growth` is the list that R's new_growth() makes.
Parameters parameters_of(const Rcpp::List& growth) {
  const auto number = [&](const char* name) { return Rf_asReal(growth[name]); };
  const auto whole = [&](const char* name) {
    return static_cast<std::int64_t>(number(name));
  };
  return {number("p"),
          number("q"),
          number("theta"),
          number("w0"),
          whole("start_vertices"),
          whole("start_time"),
          whole("n")};
}

GrownNetwork grow(const Rcpp::List& growth, const Rcpp::List& start,
                  double seed, SamplerChoice choice, Monitor& monitor) {
  const StartGraph start_graph{glue::links_of(start),
                               glue::view_of(start["weights"])};
  return Generator(parameters_of(growth), start_graph, choice)
      .generate(static_cast<std::uint64_t>(seed), monitor);
}

// The numbers, from 1, of those of the first `count` links that survived.
Rcpp::NumericVector survivors(const GrownNetwork& network, std::size_t count) {
  std::size_t kept = 0;
  for (std::size_t link = 0; link < count; ++link) {
    kept += network.survived(link) ? 1 : 0;
  }
  Rcpp::NumericVector numbers = glue::new_numbers(kept);
  double* number = numbers.begin();
  for (std::size_t link = 0; link < count; ++link) {
    if (network.survived(link)) {
      *number++ = static_cast<double>(link + 1);
    }
  }
  return numbers;
}

Rcpp::List report(const Collapse& collapse) {
  return Rcpp::List::create(Rcpp::Named("collapse_step") =
                                static_cast<double>(collapse.step()));
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List workload_cpp(const Rcpp::List& growth) {
  const Workload workload = workload_of(parameters_of(growth));
  return Rcpp::List::create(Rcpp::Named("links") = workload.links,
                            Rcpp::Named("updates") = workload.updates);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List grow_cpp(const Rcpp::List& growth, const Rcpp::List& start,
                    double seed, SEXP progress) {
  Monitor monitor = glue::new_monitor(progress);
  try {
    const GrownNetwork network =
        grow(growth, start, seed, SamplerChoice::kAutomatic, monitor);
    const std::size_t links = network.surviving_links();
    Rcpp::NumericVector ends = glue::new_numbers(2 * links);
    Rcpp::NumericVector weights = glue::new_numbers(links);
    igraph_matrix_t ends_view = cigraph::matrix_view(ends.begin(), 2, links);
    igraph_vector_t weights_view = glue::view_of(weights);
    network.write(ends_view, weights_view, monitor);
    return Rcpp::List::create(
        Rcpp::Named("ends") = ends, Rcpp::Named("weights") = weights,
        Rcpp::Named("start_links_kept") =
            survivors(network, glue::links_of(start).size()));
  } catch (const Collapse& collapse) {
    return report(collapse);
  }
}

// The simulation alone, for benchmarks. Returns the number of links.
// [[Rcpp::export(rng = false)]]
double simulate_cpp(const Rcpp::List& growth, const Rcpp::List& start,
                    double seed, bool force_tree) {
  Monitor monitor = glue::new_monitor();
  const SamplerChoice choice =
      force_tree ? SamplerChoice::kTree : SamplerChoice::kAutomatic;
  return static_cast<double>(
      grow(growth, start, seed, choice, monitor).surviving_links());
}

// [[Rcpp::export(rng = false)]]
double scheduled_total_cpp(double rate, double theta, double steps) {
  return Schedule(rate, theta).total(1, static_cast<Step>(steps));
}
