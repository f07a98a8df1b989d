// Numbers distinct texts from 1, as they appear. Linear probing, because the
// standard map follows two more pointers for each of millions of fields.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace wemnet {

class TextCodes {
 public:
  int code_of(std::string_view text) {
    if (2 * texts_.size() >= slots_.size()) {
      grow();
    }
    int& code = slot_of(text);
    if (code == 0) {
      texts_.emplace_back(text);
      code = static_cast<int>(texts_.size());
    }
    return code;
  }

  const std::vector<std::string>& texts() const { return texts_; }

 private:
  int& slot_of(std::string_view text) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = std::hash<std::string_view>()(text) & mask;
    while (slots_[slot] != 0 &&
           texts_[static_cast<std::size_t>(slots_[slot] - 1)] != text) {
      slot = (slot + 1) & mask;
    }
    return slots_[slot];
  }

  void grow() {
    slots_.assign(4 * slots_.size(), 0);
    int code = 0;
    for (const std::string& text : texts_) {
      slot_of(text) = ++code;
    }
  }

  std::vector<int> slots_ = std::vector<int>(16);  // 0 is vacant.
  std::vector<std::string> texts_;
};

}  // namespace wemnet
