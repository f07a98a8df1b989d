#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace wemnet {

// A costly function of a strength or a weight, which must not be negative.
// Those are mostly small whole numbers, whose values are kept.
template <typename Function>
class SizeTable {
 public:
  using Value = std::invoke_result_t<Function, double>;

  explicit SizeTable(Function function) : function_(function) {}

  const Function& function() const { return function_; }

  Value operator()(double size) {
    if (size < kept_) {
      const auto whole = static_cast<std::int64_t>(size);
      if (static_cast<double>(whole) == size) {
        return values_[static_cast<std::size_t>(whole)];
      }
    }
    return compute(size);
  }

 private:
  static constexpr double kMostKept = 1 << 16;

  // Each value that had to be computed pays for one more in the table, so a few
  // large sizes do not fill it in vain.
  [[gnu::noinline]] Value compute(double size) {
    if (size >= kept_ && kept_ < kMostKept) {
      values_.push_back(function_(kept_++));
    }
    return function_(size);
  }

  Function function_;
  std::vector<Value> values_;
  double kept_ = 0;
};

}  // namespace wemnet
