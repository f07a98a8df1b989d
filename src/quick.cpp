// The short way to the coefficient; see R/measure-quick.R. Nothing has been
// checked in R, and whatever is not plain gives NULL.
#include "glue/glue.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <string_view>
#include <vector>

#include "measures/matrix_cells.h"
#include "measures/symmetry.h"
#include "text/names.h"
#include "wemnet/cigraph/views.h"

namespace {

using namespace wemnet;

// Larger matrices gain nothing, and may run out of memory.
constexpr int kMostRows = 200;

// Counts and ages often come as integers. The copy keeps their names.
Rcpp::RObject widened(SEXP numbers) {
  const bool is_plain_integer =
      TYPEOF(numbers) == INTSXP && Rf_isObject(numbers) == FALSE;
  return is_plain_integer ? Rf_coerceVector(numbers, REALSXP) : numbers;
}

bool is_plain_double(SEXP numbers) {
  return TYPEOF(numbers) == REALSXP && Rf_isObject(numbers) == FALSE;
}

bool are_same_names(SEXP one, SEXP other) {
  return R_compute_identical(one, other, 0) == TRUE;
}

// NULL for the degrees, or a finite number per vertex, in their order.
bool are_plain_values(SEXP values, std::size_t count, SEXP vertex_names) {
  if (Rf_isNull(values) == TRUE) {
    return true;
  }
  if (!is_plain_double(values) || Rf_isArray(values) == TRUE ||
      static_cast<std::size_t>(XLENGTH(values)) != count) {
    return false;
  }
  SEXP names = Rf_getAttrib(values, R_NamesSymbol);
  const double* const numbers = VECTOR(glue::view_of(values));
  return (Rf_isNull(names) == TRUE || are_same_names(names, vertex_names)) &&
         std::all_of(numbers, numbers + count,
                     [](double number) { return std::isfinite(number); });
}

// NaN if it is undefined, or a weight is not positive and finite.
double coefficient(const cigraph::EdgeList& links,
                   const igraph_vector_t& weights, SEXP values,
                   Monitor& monitor) {
  const double* const first = VECTOR(weights);
  if (!std::all_of(first, first + links.size(),
                   [](double w) { return w > 0 && std::isfinite(w); })) {
    return std::numeric_limits<double>::quiet_NaN();
  }
  const Score score = Rf_isNull(values) == TRUE ? Score{Score::Kind::kDegree}
                                                : glue::score_of(values);
  const EndVectors degrees = degrees_of(links, monitor);
  return ScoredLinks(links, LinkWeights(weights), {score, score, false},
                     degrees, monitor)
      .assortativity(monitor)
      .coefficient()
      .value;
}

// Whether the last of the `size` cells at this `stride` is near half their sum.
bool may_be_total(const double* cells, std::size_t size, std::size_t stride) {
  double sum = 0;
  for (std::size_t i = 0; i < size; ++i) {
    sum += cells[i * stride];
  }
  const double last = cells[(size - 1) * stride];
  return !(std::abs(sum - 2 * last) > 2e-3 * std::abs(last));
}

// The same plain names on both sides, and no sign of totals.
bool has_plain_sides(SEXP sides, const double* cells, std::size_t size) {
  SEXP rows = VECTOR_ELT(sides, 0);
  if (TYPEOF(rows) != STRSXP || !are_same_names(rows, VECTOR_ELT(sides, 1))) {
    return false;
  }
  const std::vector<std::string_view> names = glue::texts_of(rows);
  return are_plain_names(names) &&
         std::none_of(names.begin(), names.end(), may_name_totals) &&
         !may_be_total(cells, size, 1) && !may_be_total(cells, size, size);
}

}  // namespace

// [[Rcpp::export(rng = false)]]
SEXP quick_graph_cpp(SEXP ends, double vertex_count, SEXP given_weights,
                     bool directed, SEXP given_values) {
  const Rcpp::RObject weights = widened(given_weights);
  const Rcpp::RObject values = widened(given_values);
  const auto count = static_cast<std::size_t>(vertex_count);
  if (!is_plain_double(weights) || 2 * XLENGTH(weights) != XLENGTH(ends) ||
      !are_plain_values(values, count, R_NilValue)) {
    return R_NilValue;
  }
  Monitor monitor = glue::new_monitor();
  const igraph_vector_t weights_view = glue::view_of(weights);
  const auto links = cigraph::EdgeList::by_row(
      cigraph::matrix_view(VECTOR(glue::view_of(ends)),
                           cigraph::size_of(weights_view), 2),
      count, directed);
  const double value = coefficient(links, weights_view, values, monitor);
  return std::isnan(value) ? R_NilValue : Rf_ScalarReal(value);
}

// The `value`, and what the message about the matrix needs.
// [[Rcpp::export(rng = false)]]
SEXP quick_matrix_cpp(SEXP given_matrix, SEXP given_values) {
  const int rows = Rf_nrows(given_matrix);
  if (rows != Rf_ncols(given_matrix) || rows == 0 || rows > kMostRows) {
    return R_NilValue;
  }
  const Rcpp::RObject matrix = widened(given_matrix);
  const Rcpp::RObject values = widened(given_values);
  if (!is_plain_double(matrix)) {
    return R_NilValue;
  }
  const auto size = static_cast<std::size_t>(rows);
  const double* const cells = VECTOR(glue::view_of(matrix));
  SEXP sides = Rf_getAttrib(matrix, R_DimNamesSymbol);
  const bool is_named = Rf_isNull(sides) == FALSE;
  if ((is_named && !has_plain_sides(sides, cells, size)) ||
      !are_plain_values(values, size,
                        is_named ? VECTOR_ELT(sides, 0) : R_NilValue)) {
    return R_NilValue;
  }
  Monitor monitor = glue::new_monitor();
  const bool directed = !is_symmetric(cells, size, monitor);
  std::vector<double> ends;
  std::vector<double> weights;
  ends.reserve(2 * size * size);
  weights.reserve(size * size);
  std::size_t above = 0;
  const bool lost_diagonal =
      MatrixCells{cells, size, size, !directed, false}.for_each(
          monitor, [&](int row, int column, double cell) {
            ends.push_back(row);
            ends.push_back(column);
            weights.push_back(cell);
            above += row < column ? 1 : 0;
          });
  const std::size_t count = weights.size();
  const bool is_triangle = directed && (above == 0 || above == count);
  const double value = coefficient(
      cigraph::EdgeList::by_column(cigraph::matrix_view(ends.data(), 2, count),
                                   size, directed),
      cigraph::vector_view(weights.data(), count), values, monitor);
  if (is_triangle || std::isnan(value)) {
    return R_NilValue;
  }
  return Rcpp::NumericVector::create(
      Rcpp::Named("value") = value,
      Rcpp::Named("links") = static_cast<double>(count),
      Rcpp::Named("directed") = directed ? 1 : 0,
      Rcpp::Named("lost_diagonal") = lost_diagonal ? 1 : 0);
}
