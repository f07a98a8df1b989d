#include "glue/glue.h"

#include <cstdint>
#include <utility>

#include "measures/overview.h"
#include "wemnet/cigraph/views.h"
#include "wemnet/model/bbv.h"
#include "wemnet/model/collapse.h"
#include "wemnet/model/generator.h"
#include "wemnet/model/rates.h"
#include "wemnet/model/workload.h"

namespace {

using namespace wemnet;

// `growth` is the list that R's new_growth() makes. It may lack any rule.
Rules rules_of(const Rcpp::List& growth) {
  Rules rules;
  for (const auto& [name, rule] :
       {std::pair("power", &rules.power), std::pair("appeal", &rules.appeal),
        std::pair("weight_power", &rules.weight_power),
        std::pair("inner", &rules.inner)}) {
    if (growth.containsElementNamed(name)) {
      *rule = Rf_asReal(growth[name]);
    }
  }
  if (growth.containsElementNamed("fitness")) {
    rules.fitness = glue::view_of(growth["fitness"]);
  }
  if (growth.containsElementNamed("out_seq")) {
    rules.out_seq = glue::view_of(growth["out_seq"]);
  }
  return rules;
}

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
          whole("n"),
          rules_of(growth)};
}

StartGraph start_of(const Rcpp::List& start) {
  return {glue::links_of(start), glue::view_of(start["weights"])};
}

Generator generator_of(const Rcpp::List& growth, const Rcpp::List& start,
                       bool forces_tree = false) {
  const SamplerChoice usual = Rf_asReal(growth["generator_version"]) == 1
                                  ? SamplerChoice::kVersion1
                                  : SamplerChoice::kAutomatic;
  return {parameters_of(growth), start_of(start),
          forces_tree ? SamplerChoice::kTree : usual};
}

// The number of links, r and r^w of links laid out by GrownNetwork::write().
Rcpp::NumericVector measure_run(const Rcpp::List& growth, const double* ends,
                                const igraph_vector_t& weights,
                                Monitor& monitor) {
  const Overview overview = overview_of(
      ends, weights,
      static_cast<std::size_t>(parameters_of(growth).final_vertices), monitor);
  return {static_cast<double>(cigraph::size_of(weights)), overview.r,
          overview.r_w};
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

Rcpp::List report(const GrownNetwork& network, std::size_t start_links,
                  Monitor& monitor) {
  const std::size_t links = network.surviving_links();
  Rcpp::NumericVector ends = glue::new_numbers(2 * links);
  Rcpp::NumericVector weights = glue::new_numbers(links);
  igraph_matrix_t ends_view = cigraph::matrix_view(ends.begin(), 2, links);
  igraph_vector_t weights_view = glue::view_of(weights);
  network.write(ends_view, weights_view, monitor);
  return Rcpp::List::create(
      Rcpp::Named("ends") = ends, Rcpp::Named("weights") = weights,
      Rcpp::Named("start_links_kept") = survivors(network, start_links));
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
Rcpp::List extremes_cpp(const Rcpp::List& growth, SEXP start_weights) {
  const Parameters parameters = parameters_of(growth);
  const detail::Extremes extremes = detail::extremes_of(
      parameters, glue::view_of(start_weights), workload_of(parameters));
  return Rcpp::List::create(Rcpp::Named("lightest") = extremes.lightest,
                            Rcpp::Named("heaviest") = extremes.heaviest,
                            Rcpp::Named("strongest") = extremes.strongest);
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector rates_cpp(const Rcpp::List& growth, double links,
                              double updates) {
  const Parameters parameters = parameters_of(growth);
  return {rate_for_links(parameters, links),
          rate_for_updates(parameters, updates)};
}

// [[Rcpp::export(rng = false)]]
Rcpp::List grow_cpp(const Rcpp::List& growth, const Rcpp::List& start,
                    double seed, SEXP progress) {
  Monitor monitor = glue::new_monitor(progress);
  try {
    const GrownNetwork network =
        generator_of(growth, start)
            .generate(static_cast<std::uint64_t>(seed), monitor);
    return report(network, glue::links_of(start).size(), monitor);
  } catch (const Collapse& collapse) {
    return report(collapse);
  }
}

// [[Rcpp::export(rng = false)]]
Rcpp::List history_cpp(const Rcpp::List& growth, const Rcpp::List& start,
                       double seed, SEXP progress) {
  Monitor monitor = glue::new_monitor(progress);
  try {
    const Generator generator = generator_of(growth, start);
    History history(static_cast<std::size_t>(generator.workload().updates));
    const GrownNetwork network =
        generator.generate(static_cast<std::uint64_t>(seed), monitor, &history);
    const std::size_t rows = history.rows(network.links());
    Rcpp::NumericVector time = glue::new_numbers(rows);
    Rcpp::IntegerVector from = glue::new_integers(rows);
    Rcpp::IntegerVector to = glue::new_integers(rows);
    Rcpp::NumericVector weight = glue::new_numbers(rows);
    history.write(parameters_of(growth), start_of(start), network.links(),
                  {time.begin(), from.begin(), to.begin(), weight.begin()},
                  monitor);
    return Rcpp::List::create(
        Rcpp::Named("time") = time, Rcpp::Named("from") = from,
        Rcpp::Named("to") = to, Rcpp::Named("weight") = weight);
  } catch (const Collapse& collapse) {
    return report(collapse);
  }
}

// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector measure_grown_cpp(const Rcpp::List& growth,
                                      const Rcpp::List& grown) {
  Monitor monitor = glue::new_monitor();
  return measure_run(growth, VECTOR(glue::view_of(grown["ends"])),
                     glue::view_of(grown["weights"]), monitor);
}

// The same with nothing made in R between; empty after a collapse.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector grow_and_measure_cpp(const Rcpp::List& growth,
                                         const Rcpp::List& start, double seed) {
  Monitor monitor = glue::new_monitor();
  try {
    const GrownNetwork network =
        generator_of(growth, start)
            .generate(static_cast<std::uint64_t>(seed), monitor);
    const std::size_t links = network.surviving_links();
    Buffer<double> output(3 * links);
    igraph_matrix_t ends = cigraph::matrix_view(output.data(), 2, links);
    igraph_vector_t weights =
        cigraph::vector_view(output.data() + 2 * links, links);
    network.write(ends, weights, monitor);
    return measure_run(growth, output.data(), weights, monitor);
  } catch (const Collapse&) {
    return {};
  }
}

// [[Rcpp::export(rng = false)]]
Rcpp::List sampler_cpp(const Rcpp::List& growth, const Rcpp::List& start) {
  const SamplerPlan plan = generator_of(growth, start).plan();
  return Rcpp::List::create(
      Rcpp::Named("is_urn") = plan.kind != SamplerPlan::Kind::kTree &&
                              plan.kind != SamplerPlan::Kind::kGroups &&
                              plan.kind != SamplerPlan::Kind::kPowers,
      Rcpp::Named("was_in_version_1") = plan.was_in_version_1());
}

// The simulation alone, for benchmarks. Returns the number of links.
// [[Rcpp::export(rng = false)]]
double simulate_cpp(const Rcpp::List& growth, const Rcpp::List& start,
                    double seed, bool force_tree) {
  Monitor monitor = glue::new_monitor();
  return static_cast<double>(
      generator_of(growth, start, force_tree)
          .generate(static_cast<std::uint64_t>(seed), monitor)
          .surviving_links());
}

// [[Rcpp::export(rng = false)]]
double scheduled_total_cpp(double rate, double theta, double steps) {
  return Schedule(rate, theta).total(1, static_cast<Step>(steps));
}

// [[Rcpp::export(rng = false)]]
Rcpp::List grow_bbv_cpp(int n, int m, double delta, double w0, double seed,
                        SEXP progress) {
  Monitor monitor = glue::new_monitor(progress);
  return report(
      grow_bbv({n, m, delta, w0}, static_cast<std::uint64_t>(seed), monitor), 0,
      monitor);
}
