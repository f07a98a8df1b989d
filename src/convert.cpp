#include "glue/glue.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <functional>

#include "measures/symmetry.h"
#include "wemnet/cigraph/views.h"

using namespace wemnet;

// The cells that are not 0. With `folds`, those of a symmetric matrix are given
// for its upper triangle only, and `folded` says so. The diagonal is left out
// unless `has_diagonal`, and `cut` says whether anything was.
// [[Rcpp::export(rng = false)]]
Rcpp::List matrix_cells_cpp(SEXP matrix, bool folds, bool has_diagonal) {
  Monitor monitor = glue::new_monitor();
  const double* const cells = VECTOR(glue::view_of(matrix));
  const auto rows = static_cast<std::size_t>(Rf_nrows(matrix));
  const auto columns = static_cast<std::size_t>(Rf_ncols(matrix));
  const bool folded = folds && is_symmetric(cells, rows, monitor);
  bool cut = false;
  const auto for_each_cell = [&](auto visit) {
    for (std::size_t column = 0; column < columns; ++column) {
      for (std::size_t row = 0; row < (folded ? column + 1 : rows); ++row) {
        if (row == column && !has_diagonal) {
          cut = cut || cells[column * rows + row] != 0;
        } else if (cells[column * rows + row] != 0) {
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
    from[link] = static_cast<double>(static_cast<R_xlen_t>(row + 1));
    to[link] = static_cast<double>(column + 1);
    weight[link++] = cells[column * rows + row];
  });
  return Rcpp::List::create(Rcpp::Named("from") = from, Rcpp::Named("to") = to,
                            Rcpp::Named("weight") = weight,
                            Rcpp::Named("folded") = folded,
                            Rcpp::Named("cut") = cut);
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

// c(from, to), or with `in_pairs`, c(rbind(from, to)).
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector link_ends_cpp(const Rcpp::NumericVector& from,
                                  const Rcpp::NumericVector& to,
                                  bool in_pairs) {
  const R_xlen_t links = from.size();
  Rcpp::NumericVector ends =
      glue::new_numbers(static_cast<std::size_t>(2 * links));
  for (R_xlen_t link = 0; link < links; ++link) {
    ends.begin()[in_pairs ? 2 * link : link] = from.begin()[link];
    ends.begin()[in_pairs ? 2 * link + 1 : links + link] = to.begin()[link];
  }
  return ends;
}

// [[Rcpp::export(rng = false)]]
bool has_loops_cpp(const Rcpp::NumericVector& from,
                   const Rcpp::NumericVector& to) {
  return !std::equal(from.begin(), from.end(), to.begin(),
                     std::not_equal_to<>());
}

// Whether no link on one side of the diagonal has a weight, and there is one
// for all `pairs` or for none. A few NA are missing weights, not an empty
// triangle.
// [[Rcpp::export(rng = false)]]
bool is_side_empty_cpp(const Rcpp::NumericVector& from,
                       const Rcpp::NumericVector& to,
                       const Rcpp::NumericVector& weight, double pairs) {
  double count = 0;
  for (R_xlen_t link = 0, links = from.size(); link < links; ++link) {
    if (from[link] < to[link]) {
      if (!std::isnan(weight[link])) {
        return false;
      }
      ++count;
    }
  }
  return count == 0 || count == pairs;
}

// [[Rcpp::export(rng = false)]]
bool are_valid_weights_cpp(SEXP weights) {
  return are_valid_weights(glue::view_of(weights));
}

// [[Rcpp::export(rng = false)]]
bool can_allocate_cpp(double bytes) {
  // Through a volatile, or the compiler may drop the pair of calls.
  void* volatile block = std::malloc(static_cast<std::size_t>(bytes));
  const bool granted = block != nullptr;
  std::free(block);
  return granted;
}
