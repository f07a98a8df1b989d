#include "text/outline.h"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace wemnet {
namespace {

class Outliner {
 public:
  explicit Outliner(std::string_view text) : text_(text) {}

  Outline run(Monitor& monitor) && {
    while (skip_to("<")) {
      if (is_at("<!--")) {
        skip_to("-->");
      } else if (is_at("<?")) {
        skip_to("?>");
      } else if (is_at("</")) {
        close();
        ++at_;
      } else {
        read_tag();
      }
      monitor.tick(1);
    }
    return std::move(outline_);
  }

 private:
  bool is_at(std::string_view mark) const {
    return text_.substr(at_, mark.size()) == mark;
  }

  bool skip_to(std::string_view mark) {
    at_ = std::min(text_.find(mark, at_), text_.size());
    return at_ < text_.size();
  }

  void step() { at_ = std::min(at_ + 1, text_.size()); }

  void add_field(std::size_t start) {
    outline_.start.push_back(static_cast<int>(start));
    outline_.size.push_back(static_cast<int>(at_ - start));
  }

  void read_tag() {
    outline_.first_field.push_back(static_cast<int>(outline_.start.size()) + 1);
    outline_.parent.push_back(open_);
    open_ = static_cast<int>(outline_.parent.size());
    outline_.last_descendant.push_back(open_);

    std::size_t name = ++at_;
    for (; at_ < text_.size() && !ends_name(text_[at_]); ++at_) {
      name = text_[at_] == ':' ? at_ + 1 : name;
    }
    add_field(name);
    const std::size_t content = outline_.start.size();
    add_field(at_);
    while (is_at(" ")) {
      read_attribute();
    }
    const bool is_empty = is_at("/");
    step();
    outline_.start[content] = static_cast<int>(at_);
    if (is_empty) {
      close();
    }
  }

  static bool ends_name(char c) { return c == ' ' || c == '/' || c == '>'; }

  void read_attribute() {
    const std::size_t name = ++at_;
    skip_to("=");
    add_field(name);
    step();
    const std::string_view quote = text_.substr(at_, 1);
    step();
    const std::size_t value = at_;
    skip_to(quote);
    add_field(value);
    step();
  }

  void close() {
    if (open_ == 0) {
      return;
    }
    const auto element = static_cast<std::size_t>(open_ - 1);
    const auto content =
        static_cast<std::size_t>(outline_.first_field[element]);
    outline_.size[content] = static_cast<int>(at_) - outline_.start[content];
    outline_.last_descendant[element] =
        static_cast<int>(outline_.parent.size());
    open_ = outline_.parent[element];
  }

  std::string_view text_;
  std::size_t at_ = 0;
  int open_ = 0;
  Outline outline_;
};

}  // namespace

Outline outline_xml(std::string_view text, Monitor& monitor) {
  return Outliner(text).run(monitor);
}

}  // namespace wemnet
