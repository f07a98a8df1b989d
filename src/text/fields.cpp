#include "text/fields.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace wemnet {
namespace {

class Splitter {
 public:
  Splitter(std::string_view text, const Dialect& dialect)
      : text_(text), dialect_(dialect) {
    const auto mark = [&](std::string_view letters, Role role) {
      for (const char letter : letters) {
        roles_[static_cast<unsigned char>(letter)] = role;
      }
    };
    mark(dialect.blanks, Role::kBlank);
    mark(dialect.separators, Role::kSeparator);
    mark(dialect.symbols, Role::kSymbol);
    mark("\n", Role::kEnd);
  }

  Fields run(int skip, std::size_t most, Monitor& monitor) {
    for (; at_ < text_.size() && fields_.count.size() < most; ++at_, ++line_) {
      const std::size_t begin = at_;
      at_ = after_blanks(at_);
      if (line_ <= skip) {
        at_ = end_of_line(at_);
      } else if (role(at_) != Role::kEnd &&
                 dialect_.comments.find(text_[at_]) != std::string::npos) {
        read_comment();
      } else {
        read_record();
      }
      monitor.tick(1 + (at_ - begin) / 8);
    }
    return std::move(fields_);
  }

 private:
  enum class Role : std::uint8_t { kText, kBlank, kSeparator, kSymbol, kEnd };

  // Where the search for a closing quote ended, and after how many line breaks.
  struct Search {
    std::size_t at;
    int breaks;
    bool is_closed;
  };

  Role role(std::size_t at) const {
    return at < text_.size() ? roles_[static_cast<unsigned char>(text_[at])]
                             : Role::kEnd;
  }
  std::size_t after_blanks(std::size_t at) const {
    while (role(at) == Role::kBlank) {
      ++at;
    }
    return at;
  }
  std::size_t end_of_line(std::size_t at) const {
    return std::min(text_.find('\n', at), text_.size());
  }
  bool is_delimited() const { return !dialect_.separators.empty(); }
  bool ends_field(std::size_t at) const {
    return role(is_delimited() ? after_blanks(at) : at) != Role::kText;
  }

  void add_field(std::size_t begin, std::size_t end) {
    fields_.start.push_back(static_cast<int>(begin));
    fields_.size.push_back(static_cast<int>(end - begin));
  }

  void read_comment() {
    const std::size_t begin = std::exchange(at_, end_of_line(at_));
    fields_.comment_start.push_back(static_cast<int>(begin));
    fields_.comment_size.push_back(static_cast<int>(at_ - begin));
    fields_.comment_line.push_back(line_);
  }

  void read_record() {
    const std::size_t first = fields_.start.size();
    const int line = line_;
    bool has_text = false;
    while (is_delimited() || role(at_) != Role::kEnd) {
      read_field();
      has_text = has_text || fields_.size.back() > 0;
      at_ = after_blanks(at_);
      if (role(at_) == Role::kEnd) {
        break;
      }
      at_ = after_blanks(at_ + (role(at_) == Role::kSeparator ? 1 : 0));
    }
    if (has_text) {
      fields_.count.push_back(static_cast<int>(fields_.start.size() - first));
      fields_.line.push_back(line);
    } else {
      fields_.start.resize(first);
      fields_.size.resize(first);
    }
  }

  void read_field() {
    const std::size_t begin = at_;
    if (role(at_) == Role::kSymbol) {
      add_field(begin, ++at_);
    } else if (role(at_) != Role::kText || text_[at_] != '"' ||
               !dialect_.has_quotes || !read_quoted()) {
      std::size_t end = at_;
      while (role(at_) == Role::kText) {
        end = ++at_;
        at_ = is_delimited() ? after_blanks(at_) : at_;
      }
      add_field(begin, end);
    }
  }

  // False if the quote is part of the text, as in: "Big" Lake. RFC 4180 comes
  // first, and backslashes count only in a field that breaks its rules.
  bool read_quoted() {
    Search found = find_closing_quote(false);
    if (!found.is_closed) {
      found = find_closing_quote(true);
    }
    if (found.is_closed) {
      add_field(at_ + 1, found.at);
      at_ = found.at + 1;
      line_ += found.breaks;
    } else if (fields_.open_quote_line == 0 &&
               (found.breaks > 0 || found.at == text_.size())) {
      fields_.open_quote_line = line_;
    }
    return found.is_closed;
  }

  // It ends at the next lone quote, so all searches together take linear time.
  Search find_closing_quote(bool has_escapes) const {
    int breaks = 0;
    for (std::size_t at = at_ + 1; at < text_.size(); ++at) {
      if (text_[at] == '\n' && (++breaks, !dialect_.quotes_span_lines)) {
        return {at, breaks, false};
      }
      if (text_[at] != '"') {
        continue;
      }
      const bool is_escaped = has_escapes && text_[at - 1] == '\\';
      if (!is_escaped && at + 1 < text_.size() && text_[at + 1] == '"') {
        ++at;
      } else if (ends_field(at + 1) && !is_escaped_within(at)) {
        return {at, breaks, true};
      } else if (!is_escaped) {
        return {at, breaks, false};
      }
    }
    return {text_.size(), breaks, false};
  }

  // Whether a quote after a backslash is inside a field rather than its end.
  bool is_escaped_within(std::size_t at) const {
    if (text_[at - 1] != '\\' || role(at + 1) != Role::kBlank) {
      return false;
    }
    const std::size_t next = text_.find_first_of("\"\n", at + 1);
    return next != std::string_view::npos && text_[next] == '"' &&
           ends_field(next + 1);
  }

  std::string_view text_;
  const Dialect& dialect_;
  std::array<Role, 256> roles_{};
  Fields fields_;
  std::size_t at_ = 0;
  int line_ = 1;
};

}  // namespace

Fields split_fields(std::string_view text, const Dialect& dialect, int skip,
                    std::size_t most, Monitor& monitor) {
  return Splitter(text, dialect).run(skip, most, monitor);
}

bool is_plain_number(std::string_view field) {
  std::size_t at = 0;
  const auto take = [&](char one, char other) {
    const bool found =
        at < field.size() && (field[at] == one || field[at] == other);
    at += found ? 1 : 0;
    return found;
  };
  const auto digits = [&] {
    const std::size_t begin = at;
    while (at < field.size() && field[at] >= '0' && field[at] <= '9') {
      ++at;
    }
    return at - begin;
  };
  take('-', '+');
  std::size_t count = digits();
  count += take('.', '.') ? digits() : 0;
  if (count > 0 && take('e', 'E')) {
    take('-', '+');
    count = digits();
  }
  return count > 0 && at == field.size();
}

}  // namespace wemnet
