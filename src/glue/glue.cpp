#include "glue/glue.h"

#include <algorithm>
#include <chrono>
#include <map>
#include <stdexcept>
#include <string>

#include "wemnet/cigraph/views.h"
#include "wemnet/support/huge_pages.h"

namespace wemnet::glue {

igraph_vector_t view_of(SEXP numbers) {
  if (TYPEOF(numbers) != REALSXP) {
    throw std::invalid_argument("the core needs a double vector");
  }
  // R allocates here if the vector is a compact sequence.
  const double* data = nullptr;
  Rcpp::unwindProtect([&] {
    data = REAL_RO(numbers);
    return R_NilValue;
  });
  return cigraph::vector_view(data, static_cast<std::size_t>(XLENGTH(numbers)));
}

std::vector<std::string_view> texts_of(SEXP texts) {
  if (TYPEOF(texts) != STRSXP) {
    throw std::invalid_argument("the core needs a character vector");
  }
  // R allocates here if it has put off making the strings.
  const SEXP* strings = nullptr;
  Rcpp::unwindProtect([&] {
    strings = STRING_PTR_RO(texts);
    return R_NilValue;
  });
  std::vector<std::string_view> views(static_cast<std::size_t>(XLENGTH(texts)));
  for (std::size_t i = 0; i < views.size(); ++i) {
    if (strings[i] != NA_STRING) {
      views[i] = {CHAR(strings[i]),
                  static_cast<std::size_t>(LENGTH(strings[i]))};
    }
  }
  return views;
}

Rcpp::NumericVector new_numbers(std::size_t size) {
  Rcpp::NumericVector numbers(Rcpp::unwindProtect(
      [=] { return Rf_allocVector(REALSXP, static_cast<R_xlen_t>(size)); }));
  prefer_huge_pages(numbers.begin(), size * sizeof(double));
  return numbers;
}

Rcpp::IntegerVector new_integers(std::size_t size) {
  Rcpp::IntegerVector integers(Rcpp::unwindProtect(
      [=] { return Rf_allocVector(INTSXP, static_cast<R_xlen_t>(size)); }));
  prefer_huge_pages(integers.begin(), size * sizeof(int));
  return integers;
}

Rcpp::NumericVector new_matrix(std::size_t rows, std::size_t columns) {
  Rcpp::NumericVector matrix = new_numbers(rows * columns);
  matrix.attr("dim") =
      Rcpp::IntegerVector{static_cast<int>(rows), static_cast<int>(columns)};
  return matrix;
}

Rcpp::NumericVector copy_of(const double* numbers, std::size_t size) {
  Rcpp::NumericVector copy = new_numbers(size);
  std::copy_n(numbers, size, copy.begin());
  return copy;
}

Rcpp::NumericVector copy_of(const std::vector<double>& numbers) {
  return copy_of(numbers.data(), numbers.size());
}

cigraph::EdgeList links_of(const Rcpp::List& network) {
  const igraph_vector_t ends = view_of(network["ends"]);
  return cigraph::EdgeList::by_row(
      cigraph::matrix_view(VECTOR(ends), cigraph::size_of(ends) / 2, 2),
      static_cast<std::size_t>(Rf_asReal(network["vertex_count"])),
      Rf_asLogical(network["directed"]) == TRUE);
}

LinkWeights weights_of(const Rcpp::List& network) {
  SEXP weights = network["weights"];
  return Rf_isNull(weights) == TRUE ? LinkWeights::equal()
                                    : LinkWeights(view_of(weights));
}

Score score_of(SEXP score) {
  if (TYPEOF(score) != STRSXP) {
    return {Score::Kind::kGiven, view_of(score)};
  }
  const std::map<std::string, Score::Kind> kinds{
      {"degree", Score::Kind::kDegree},
      {"strength", Score::Kind::kStrength},
      {"excess_strength", Score::Kind::kExcessStrength}};
  return {kinds.at(Rcpp::as<std::string>(score))};
}

Scoring scoring_of(const Rcpp::List& scoring) {
  return {score_of(scoring["source"]), score_of(scoring["target"]),
          Rf_asLogical(scoring["ranked"]) == TRUE};
}

Mode mode_of(SEXP name) {
  const std::map<std::string, Mode> modes{
      {"all", Mode::kAll}, {"out", Mode::kOut}, {"in", Mode::kIn}};
  return modes.at(Rcpp::as<std::string>(name));
}

// Rcpp::checkUserInterrupt() would turn an error from setTimeLimit() into an
// interrupt. Under unwindProtect(), R's own condition goes on unchanged.
Monitor new_monitor(SEXP progress) {
  using Clock = std::chrono::steady_clock;
  return Monitor([progress, reported = Clock::now()](double share) mutable {
    Rcpp::unwindProtect([] {
      R_CheckUserInterrupt();
      return R_NilValue;
    });
    if (Rf_isNull(progress) == FALSE &&
        Clock::now() - reported > std::chrono::milliseconds(100)) {
      reported = Clock::now();
      const Rcpp::Function report(progress);
      report(share);
    }
  });
}

}  // namespace wemnet::glue
