#include "glue.h"

#include <cstddef>

#include "cigraph/views.h"
#include "measures/symmetry.h"

using namespace wemnet;

// The cells that are not 0. With `folds`, those of a symmetric matrix are given
// for its upper triangle only, and `folded` says so.
// [[Rcpp::export(rng = false)]]
Rcpp::List matrix_cells_cpp(SEXP matrix, bool folds) {
  Monitor monitor = glue::new_monitor();
  const double* const cells = VECTOR(glue::view_of(matrix));
  const auto rows = static_cast<std::size_t>(Rf_nrows(matrix));
  const auto columns = static_cast<std::size_t>(Rf_ncols(matrix));
  const bool folded = folds && is_symmetric(cells, rows, monitor);
  const auto for_each_cell = [&](auto visit) {
    for (std::size_t column = 0; column < columns; ++column) {
      for (std::size_t row = 0; row < (folded ? column + 1 : rows); ++row) {
        if (cells[column * rows + row] != 0) {
          visit(row, column);
        }
      }
      monitor.tick(rows);
    }
  };
  std::size_t count = 0;
  for_each_cell([&](std::size_t, std::size_t) { ++count; });
  Rcpp::NumericVector from = glue::new_numbers(count);
  Rcpp::NumericVector to = glue::new_numbers(count);
  Rcpp::NumericVector weight = glue::new_numbers(count);
  R_xlen_t link = 0;
  for_each_cell([&](std::size_t row, std::size_t column) {
    from[link] = static_cast<double>(row + 1);
    to[link] = static_cast<double>(column + 1);
    weight[link++] = cells[column * rows + row];
  });
  return Rcpp::List::create(Rcpp::Named("from") = from, Rcpp::Named("to") = to,
                            Rcpp::Named("weight") = weight,
                            Rcpp::Named("folded") = folded);
}

// [[Rcpp::export(rng = false)]]
Rcpp::List reciprocity_cpp(const Rcpp::List& network) {
  Monitor monitor = glue::new_monitor();
  const Reciprocity pairs(glue::links_of(network),
                          glue::view_of(network["weights"]), monitor);
  return Rcpp::List::create(Rcpp::Named("one_way") = pairs.one_way,
                            Rcpp::Named("mirrored") = pairs.mirrored,
                            Rcpp::Named("unequal") = pairs.unequal,
                            Rcpp::Named("repeated") = pairs.repeated);
}
