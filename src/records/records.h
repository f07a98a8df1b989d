#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/bundles.h"
#include "wemnet/cigraph/edge_list.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// Changes of weight in order of time, without loops, and what each makes of its
// link. A view of `ends` and `amounts`. Time and memory: O(vertices + records).
class Records {
 public:
  // A weight that falls to within `tolerance` times its peak of 0 is 0.
  Records(const cigraph::EdgeList& ends, const double* amounts,
          double tolerance, Monitor& monitor);

  std::size_t size() const { return ends_.size(); }
  std::size_t vertex_count() const { return ends_.vertex_count(); }
  std::size_t pair_count() const { return pairs_.size(); }

  Pair ends(std::size_t record) const {
    return {static_cast<std::uint32_t>(ends_.from(record)),
            static_cast<std::uint32_t>(ends_.to(record))};
  }
  double amount(std::size_t record) const { return amounts_[record]; }
  std::uint32_t pair_of(std::size_t record) const { return pair_of_[record]; }
  Pair pair(std::uint32_t id) const { return pairs_[id]; }
  double weight_before(std::size_t record) const { return before_[record]; }
  double weight_after(std::size_t record) const {
    return removes_[record] ? 0 : before_[record] + amounts_[record];
  }
  bool has_falls() const { return has_falls_; }

 private:
  cigraph::EdgeList ends_;
  const double* amounts_;
  std::vector<Pair> pairs_;  // In the order of their first records.
  std::vector<std::uint32_t> pair_of_;
  std::vector<double> before_;
  std::vector<bool> removes_;
  bool has_falls_ = false;
};

}  // namespace wemnet
