#include "text/names.h"

#include <algorithm>
#include <cstdint>

namespace wemnet {
namespace {

char lower_case(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a')
                                        : letter;
}

bool is_letter_or_digit(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9');
}

// "2.0" and "1e5" may be other ways to write a whole number.
bool may_be_decimal(std::string_view name) {
  return name.find_first_not_of("-0123456789.eE") == std::string_view::npos &&
         name.find_first_of(".eE") != std::string_view::npos &&
         name.find_first_of("0123456789") <= 1;
}

}  // namespace

bool are_plain_names(const std::vector<std::string_view>& names) {
  std::vector<std::uint64_t> hashes;
  hashes.reserve(names.size());
  for (const std::string_view name : names) {
    if (name.empty() || name.front() == ' ' || name.back() == ' ' ||
        may_be_decimal(name)) {
      return false;
    }
    std::uint64_t hash = 0;
    for (const char letter : name) {
      if (letter < ' ' || letter > '~' || letter == '+') {
        return false;
      }
      if (is_letter_or_digit(lower_case(letter))) {
        hash = 131 * hash + static_cast<std::uint64_t>(lower_case(letter));
      }
    }
    hashes.push_back(hash);
  }
  std::sort(hashes.begin(), hashes.end());
  return std::adjacent_find(hashes.begin(), hashes.end()) == hashes.end();
}

bool may_name_totals(std::string_view name) {
  const auto has = [&](std::string_view word) {
    return std::search(name.begin(), name.end(), word.begin(), word.end(),
                       [](char letter, char wanted) {
                         return lower_case(letter) == wanted;
                       }) != name.end();
  };
  return has("total") || has("sum") || has("all");
}

}  // namespace wemnet
