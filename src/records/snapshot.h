#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "records/records.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// The links that a stretch of records leaves, in the order of their making.
class Snapshot {
 public:
  explicit Snapshot(const Records& records)
      : records_(records), place_of_(records.pair_count(), kAbsent) {}

  // The network after the first `end` records. `end` must not fall.
  void advance_to(std::size_t end, Monitor& monitor);

  // The net changes of the records from `begin` up to `end`. Returns how many
  // pairs lost weight, and so have no link. Do not mix it with advance_to().
  std::size_t cover(std::size_t begin, std::size_t end, Monitor& monitor);

  std::size_t size() const { return links_.size(); }

  // Fills two ends, counted from 1, and a weight for each link.
  template <typename End>
  void write(End* ends, double* weights, Monitor& monitor) const {
    monitor.for_each(links_.size(), [&](std::size_t place) {
      const Pair pair = records_.pair(links_[place].pair);
      ends[2 * place] = static_cast<End>(pair.from) + 1;
      ends[2 * place + 1] = static_cast<End>(pair.to) + 1;
      weights[place] = links_[place].weight;
    });
  }

 private:
  static constexpr std::uint32_t kAbsent = ~std::uint32_t{0};

  struct Link {
    std::uint32_t pair;
    double weight;
  };

  std::uint32_t place_for(std::uint32_t pair);
  void drop_empty_links();

  const Records& records_;
  std::vector<Link> links_;
  std::vector<std::uint32_t> place_of_;  // By pair.
  std::size_t done_ = 0;
};

}  // namespace wemnet
