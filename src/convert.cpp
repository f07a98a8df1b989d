#include "glue/glue.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <functional>
#include <string>

#include "measures/matrix_cells.h"
#include "measures/symmetry.h"
#include "wemnet/cigraph/views.h"

using namespace wemnet;

namespace {

// The two columns of a network's `ends`.
struct Ends {
  explicit Ends(SEXP ends)
      : count(static_cast<std::size_t>(XLENGTH(ends)) / 2),
        from(VECTOR(glue::view_of(ends))),
        to(from + count) {}

  std::size_t count;
  const double* from;
  const double* to;
};

}  // namespace

// See R's matrix_cells().
// [[Rcpp::export(rng = false)]]
Rcpp::List matrix_cells_cpp(SEXP matrix, bool folds, bool keeps_diagonal) {
  Monitor monitor = glue::new_monitor();
  const double* const cells = VECTOR(glue::view_of(matrix));
  const auto rows = static_cast<std::size_t>(Rf_nrows(matrix));
  const auto columns = static_cast<std::size_t>(Rf_ncols(matrix));
  const bool folded = folds && is_symmetric(cells, rows, monitor);
  const MatrixCells links{cells, rows, columns, folded, keeps_diagonal};
  std::size_t count = 0;
  const bool lost_diagonal =
      links.for_each(monitor, [&](int, int, double) { ++count; });
  Rcpp::NumericVector ends = glue::new_matrix(count, 2);
  Rcpp::NumericVector weights = glue::new_numbers(count);
  double* from = ends.begin();
  double* to = from + count;
  double* weight = weights.begin();
  links.for_each(monitor, [&](int row, int column, double cell) {
    *from++ = row;
    *to++ = column;
    *weight++ = cell;
  });
  const char* const symmetry = folded ? "symmetric" : "asymmetric";
  return Rcpp::List::create(
      Rcpp::Named("ends") = ends, Rcpp::Named("weights") = weights,
      Rcpp::Named("lost_diagonal") = lost_diagonal,
      Rcpp::Named("symmetry") = folds ? symmetry : "unknown");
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

// c(t(ends)), as igraph's constructor takes them.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector ends_in_pairs_cpp(SEXP ends) {
  const Ends links(ends);
  Rcpp::NumericVector pairs = glue::new_numbers(2 * links.count);
  for (std::size_t link = 0; link < links.count; ++link) {
    pairs.begin()[2 * link] = links.from[link];
    pairs.begin()[2 * link + 1] = links.to[link];
  }
  return pairs;
}

// [[Rcpp::export(rng = false)]]
SEXP lower_end_first_cpp(SEXP ends) {
  const Ends links(ends);
  if (std::equal(links.from, links.to, links.to, std::less_equal<>())) {
    return ends;
  }
  Rcpp::NumericVector turned = glue::new_matrix(links.count, 2);
  for (std::size_t link = 0; link < links.count; ++link) {
    const auto [lower, upper] = std::minmax(links.from[link], links.to[link]);
    turned.begin()[link] = lower;
    turned.begin()[links.count + link] = upper;
  }
  return turned;
}

// [[Rcpp::export(rng = false)]]
bool has_loops_cpp(SEXP ends) {
  const Ends links(ends);
  return !std::equal(links.from, links.to, links.to, std::not_equal_to<>());
}

// "upper", "lower" or "none". A triangle is empty if it has no link, or one
// without a weight for all `pairs`. A few NA are missing weights.
// [[Rcpp::export(rng = false)]]
std::string empty_triangle_cpp(SEXP ends, SEXP weights, double pairs) {
  const Ends links(ends);
  const double* const weight = VECTOR(glue::view_of(weights));
  const auto is_empty = [&](const double* lower, const double* upper) {
    double count = 0;
    for (std::size_t link = 0; link < links.count; ++link) {
      if (lower[link] < upper[link]) {
        if (!std::isnan(weight[link])) {
          return false;
        }
        ++count;
      }
    }
    return count == 0 || count == pairs;
  };
  if (is_empty(links.from, links.to)) {
    return "upper";
  }
  return is_empty(links.to, links.from) ? "lower" : "none";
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
