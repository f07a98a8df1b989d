// Quick answers about the names of vertices. Each spares most networks slower
// work on text in R.
#include "glue/glue.h"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "text/fields.h"
#include "text/text_codes.h"

namespace {

using namespace wemnet;

std::string_view text_at(SEXP texts, R_xlen_t i) {
  SEXP text = STRING_ELT(texts, i);
  return {CHAR(text), static_cast<std::size_t>(LENGTH(text))};
}

char lower_case(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a')
                                        : letter;
}

bool is_letter_or_digit(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9');
}

template <typename Test>
Rcpp::LogicalVector test_each(SEXP texts, Test test) {
  const R_xlen_t count = XLENGTH(texts);
  Rcpp::LogicalVector result(
      Rcpp::unwindProtect([=] { return Rf_allocVector(LGLSXP, count); }));
  for (R_xlen_t i = 0; i < count; ++i) {
    result.begin()[i] = test(text_at(texts, i)) ? TRUE : FALSE;
  }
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

// Whether each text has one of the lower-case `words` in it, in any case.
// [[Rcpp::export(rng = false)]]
Rcpp::LogicalVector contains_any_cpp(SEXP texts,
                                     const std::vector<std::string>& words) {
  std::string folded;
  return test_each(texts, [&](std::string_view text) {
    folded.resize(text.size());
    std::transform(text.begin(), text.end(), folded.begin(), lower_case);
    return std::any_of(words.begin(), words.end(), [&](const auto& word) {
      return folded.find(word) != std::string::npos;
    });
  });
}

// Whether the names need no cleaning and cannot be taken for each other: they
// are printable ASCII without outer spaces or the "e+" of a number like 1e+05,
// and differ in their letters and digits, whatever the case.
// [[Rcpp::export(rng = false)]]
bool are_plain_names_cpp(SEXP names) {
  if (TYPEOF(names) != STRSXP) {
    return false;
  }
  TextCodes known;
  std::string folded;
  for (R_xlen_t i = 0; i < XLENGTH(names); ++i) {
    const std::string_view name = text_at(names, i);
    if (STRING_ELT(names, i) == NA_STRING || name.empty() ||
        name.front() == ' ' || name.back() == ' ') {
      return false;
    }
    folded.clear();
    for (const char letter : name) {
      if (letter < ' ' || letter > '~' || letter == '+') {
        return false;
      }
      if (is_letter_or_digit(lower_case(letter))) {
        folded.push_back(lower_case(letter));
      }
    }
    if (known.code_of(folded) <= i) {
      return false;
    }
  }
  return true;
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
