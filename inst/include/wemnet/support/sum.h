#pragma once

namespace wemnet {

// A running total that keeps what rounding drops (Knuth's two-sum), so that its
// error does not grow with the number of terms.
class Sum {
 public:
  Sum& operator+=(double term) {
    const double total = total_ + term;
    const double kept = total - total_;
    dropped_ += (total_ - (total - kept)) + (term - kept);
    total_ = total;
    return *this;
  }

  double value() const { return total_ + dropped_; }

 private:
  double total_ = 0;
  double dropped_ = 0;
};

}  // namespace wemnet
