// Quick answers about the names of vertices. Each spares most networks slower
// work on text in R.
#include "glue/glue.h"

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

#include "text/fields.h"
#include "text/names.h"

namespace {

using namespace wemnet;

template <typename Test>
Rcpp::LogicalVector test_each(SEXP texts, Test test) {
  const std::vector<std::string_view> views = glue::texts_of(texts);
  Rcpp::LogicalVector result(Rcpp::unwindProtect(
      [=] { return Rf_allocVector(LGLSXP, XLENGTH(texts)); }));
  std::transform(views.begin(), views.end(), result.begin(), test);
  return result;
}

// Calls visit(number) on all of a plain integer or double vector, where NA is
// negative or NaN. False for any other vector.
template <typename Visit>
bool for_each_number(SEXP column, Visit visit) {
  if (Rf_isObject(column) == TRUE || Rf_isMatrix(column) == TRUE) {
    return false;
  }
  if (TYPEOF(column) == INTSXP) {
    std::for_each_n(INTEGER(column), XLENGTH(column), visit);
  } else if (TYPEOF(column) == REALSXP) {
    std::for_each_n(REAL(column), XLENGTH(column), visit);
  }
  return TYPEOF(column) == INTSXP || TYPEOF(column) == REALSXP;
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::LogicalVector is_plain_number_cpp(SEXP texts) {
  return test_each(texts, is_plain_number);
}

// [[Rcpp::export(rng = false)]]
Rcpp::LogicalVector may_name_totals_cpp(SEXP names) {
  return test_each(names, may_name_totals);
}

// [[Rcpp::export(rng = false)]]
bool are_plain_names_cpp(SEXP names) {
  return TYPEOF(names) == STRSXP && are_plain_names(glue::texts_of(names));
}

// The distinct `ids` in the `columns` in rising order, and a matrix of their
// `codes`. NULL unless all are whole numbers from 0 that a table can hold.
// [[Rcpp::export(rng = false)]]
SEXP number_ids_cpp(const Rcpp::List& columns) {
  const auto rows = static_cast<std::size_t>(Rf_xlength(columns[0]));
  const double limit = std::min(20.0 * static_cast<double>(rows) + 1e4, 2e9);
  std::vector<int> code_of;
  bool are_ids = true;
  const auto mark = [&](double id) {
    are_ids = are_ids && id >= 0 && id < limit && id == static_cast<int>(id);
    if (are_ids) {
      const auto at = static_cast<std::size_t>(id);
      code_of.resize(std::max(code_of.size(), at + 1));
      code_of[at] = 1;
    }
  };
  for (SEXP column : columns) {
    if (!for_each_number(column, mark) || !are_ids) {
      return R_NilValue;
    }
  }
  std::vector<int> ids;
  for (std::size_t id = 0; id < code_of.size(); ++id) {
    if (code_of[id] != 0) {
      ids.push_back(static_cast<int>(id));
      code_of[id] = static_cast<int>(ids.size());
    }
  }
  Rcpp::NumericVector codes =
      glue::new_matrix(rows, static_cast<std::size_t>(columns.size()));
  double* code = codes.begin();
  for (SEXP column : columns) {
    for_each_number(column, [&](double id) {
      *code++ = code_of[static_cast<std::size_t>(id)];
    });
  }
  return Rcpp::List::create(Rcpp::Named("ids") = ids,
                            Rcpp::Named("codes") = codes);
}
