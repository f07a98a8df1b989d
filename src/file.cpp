#include "glue/glue.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/fields.h"
#include "text/text_codes.h"

namespace {

using namespace wemnet;

std::string_view text_of(SEXP bytes) {
  return {reinterpret_cast<const char*>(RAW(bytes)),
          static_cast<std::size_t>(XLENGTH(bytes))};
}

Rcpp::IntegerVector new_integers(std::size_t size) {
  return Rcpp::unwindProtect(
      [=] { return Rf_allocVector(INTSXP, static_cast<R_xlen_t>(size)); });
}

Rcpp::IntegerVector take(std::vector<int> numbers) {
  Rcpp::IntegerVector result = new_integers(numbers.size());
  std::copy(numbers.begin(), numbers.end(), result.begin());
  return result;
}

// The fields of R's `records` at the positions `at`, from 1. NA is an empty
// one.
class Chosen {
 public:
  Chosen(const Rcpp::List& records, const Rcpp::IntegerVector& at)
      : text_(text_of(records["bytes"])),
        start_(INTEGER(records["start"])),
        size_(INTEGER(records["size"])),
        at_(at.begin()),
        count_(static_cast<std::size_t>(at.size())) {}

  std::size_t size() const { return count_; }
  std::string_view operator[](std::size_t i) const {
    if (at_[i] == NA_INTEGER) {
      return text_.substr(0, 0);
    }
    return text_.substr(static_cast<std::size_t>(start_[at_[i] - 1]),
                        static_cast<std::size_t>(size_[at_[i] - 1]));
  }

 private:
  std::string_view text_;
  const int* start_;
  const int* size_;
  const int* at_;
  std::size_t count_;
};

// As in 1.200 or 12.500, which may be thousands.
bool could_be_grouped(std::string_view number, std::size_t point) {
  const std::size_t first = number.find_first_not_of("+-");
  return number.size() == point + 4 && point > first && point <= first + 3 &&
         number[first] != '0';
}

// Most numbers are those of vertices, which need none of R_strtod()'s care.
std::optional<int> whole_number(std::string_view field) {
  int number = 0;
  const char* const end = field.data() + field.size();
  const auto [stop, error] = std::from_chars(field.data(), end, number);
  if (error != std::errc() || stop != end) {
    return std::nullopt;
  }
  return number;
}

double number_in(std::string_view field) {
  if (const std::optional<int> whole = whole_number(field)) {
    return *whole;
  }
  return is_plain_number(field) ? R_strtod(std::string(field).c_str(), nullptr)
                                : NA_REAL;
}

}  // namespace

// [[Rcpp::export(rng = false)]]
Rcpp::List split_fields_cpp(SEXP bytes, const Rcpp::List& dialect, int skip,
                            double most) {
  Monitor monitor = glue::new_monitor();
  const auto text = [&](const char* name) {
    return Rcpp::as<std::string>(dialect[name]);
  };
  Fields fields = split_fields(
      text_of(bytes),
      {text("separators"), text("blanks"), text("symbols"), text("comments"),
       text("quotes") != "none", text("quotes") == "lines"},
      skip, static_cast<std::size_t>(most), monitor);
  return Rcpp::List::create(
      Rcpp::Named("start") = take(std::move(fields.start)),
      Rcpp::Named("size") = take(std::move(fields.size)),
      Rcpp::Named("count") = take(std::move(fields.count)),
      Rcpp::Named("line") = take(std::move(fields.line)),
      Rcpp::Named("comment_start") = take(std::move(fields.comment_start)),
      Rcpp::Named("comment_size") = take(std::move(fields.comment_size)),
      Rcpp::Named("comment_line") = take(std::move(fields.comment_line)),
      Rcpp::Named("open_quote_line") = fields.open_quote_line);
}

// The `distinct` texts as they appear, and the `code` of each field among them.
// Far fewer strings are made that way.
// [[Rcpp::export(rng = false)]]
Rcpp::List field_text_cpp(const Rcpp::List& records,
                          const Rcpp::IntegerVector& at) {
  Monitor monitor = glue::new_monitor();
  const Chosen fields(records, at);
  Rcpp::IntegerVector codes = new_integers(fields.size());
  TextCodes known;
  monitor.for_each(fields.size(), [&](std::size_t i) {
    codes.begin()[i] = known.code_of(fields[i]);
  });
  const Rcpp::CharacterVector distinct(Rcpp::unwindProtect([&] {
    SEXP texts = PROTECT(
        Rf_allocVector(STRSXP, static_cast<R_xlen_t>(known.texts().size())));
    R_xlen_t next = 0;
    for (const std::string& text : known.texts()) {
      SET_STRING_ELT(
          texts, next++,
          Rf_mkCharLenCE(text.data(), static_cast<int>(text.size()), CE_UTF8));
    }
    UNPROTECT(1);
    return texts;
  }));
  return Rcpp::List::create(Rcpp::Named("distinct") = distinct,
                            Rcpp::Named("code") = codes);
}

// NA where a field is no plain number.
// [[Rcpp::export(rng = false)]]
Rcpp::NumericVector field_numbers_cpp(const Rcpp::List& records,
                                      const Rcpp::IntegerVector& at) {
  Monitor monitor = glue::new_monitor();
  const Chosen fields(records, at);
  Rcpp::NumericVector numbers = glue::new_numbers(fields.size());
  monitor.for_each(fields.size(), [&](std::size_t i) {
    numbers.begin()[i] = number_in(fields[i]);
  });
  return numbers;
}

// A `column` of the `rows` of a table: integers if each is written as R writes
// it, or else doubles. NULL if a field is no plain number, or if every point
// among them could separate thousands.
// [[Rcpp::export(rng = false)]]
SEXP column_numbers_cpp(const Rcpp::List& records,
                        const Rcpp::IntegerVector& rows, int column) {
  Monitor monitor = glue::new_monitor();
  const int* const before = INTEGER(records["before"]);
  const int* const count = INTEGER(records["count"]);
  Rcpp::IntegerVector at = new_integers(static_cast<std::size_t>(rows.size()));
  std::transform(rows.begin(), rows.end(), at.begin(), [&](int row) {
    return count[row - 1] < column ? NA_INTEGER : before[row - 1] + column;
  });
  const Chosen fields(records, at);
  Rcpp::NumericVector numbers = glue::new_numbers(fields.size());
  bool are_integers = true;
  bool has_point = false;
  bool has_decimal_point = false;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    monitor.tick(1);
    const std::string_view field = fields[i];
    if (const std::optional<int> whole = whole_number(field)) {
      numbers.begin()[i] = *whole;
      are_integers = are_integers && (field[0] > '0' || field.size() == 1);
      continue;
    }
    are_integers = false;
    numbers.begin()[i] = number_in(field);
    if (std::isnan(numbers.begin()[i])) {
      return R_NilValue;
    }
    if (const auto point = field.find('.'); point != std::string::npos) {
      has_point = true;
      has_decimal_point = has_decimal_point || !could_be_grouped(field, point);
    }
  }
  if (are_integers) {
    std::transform(numbers.begin(), numbers.end(), at.begin(),
                   [](double number) { return static_cast<int>(number); });
    return at;
  }
  return has_point && !has_decimal_point ? R_NilValue : SEXP{numbers};
}
