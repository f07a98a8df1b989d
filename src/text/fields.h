// Splits text into records and fields, for every format that is not XML. It
// takes one pass, and any bytes at all.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "wemnet/support/monitor.h"

namespace wemnet {

struct Dialect {
  std::string separators;  // Each ends a field. If none, blanks do.
  std::string blanks;      // Skipped around fields.
  std::string symbols;     // Each is a field by itself.
  std::string comments;    // Each starts a comment, if it is first in its line.
  bool has_quotes = true;
  bool quotes_span_lines = false;
};

// Offsets count from 0 and lines from 1. A quoted field lies inside its quotes.
// Lines without any text are no records.
struct Fields {
  std::vector<int> start;  // By field.
  std::vector<int> size;
  std::vector<int> count;  // By record.
  std::vector<int> line;
  std::vector<int> comment_start;  // By comment, with its mark.
  std::vector<int> comment_size;
  std::vector<int> comment_line;
  int open_quote_line = 0;  // The first with a quote that is never closed.
};

// Leaves out the first `skip` lines, and stops after `most` records.
Fields split_fields(std::string_view text, const Dialect& dialect, int skip,
                    std::size_t most, Monitor& monitor);

// Digits with an optional sign, point and exponent, and nothing else.
bool is_plain_number(std::string_view field);

}  // namespace wemnet
