#pragma once

#include <cstddef>

#include "wemnet/cigraph/vector.h"
#include "wemnet/model/attraction_sampler.h"
#include "wemnet/model/links.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// Draws links by a power of their weight. TreeSampler documents the members. It
// has no draw(), since its links say nothing about strengths.
class PowerSampler {
 public:
  PowerSampler(std::size_t link_capacity, double power, double weight_change)
      : links_(link_capacity, {power, 0}), weight_change_(weight_change) {}

  bool empty() const { return links_.empty(); }

  void add_links(std::size_t count, double weight) {
    for (std::size_t i = 0; i < count; ++i) {
      links_.offer(links_.add(weight));
    }
  }

  void evolve(std::size_t count, Random& random, LinkBatch* drawn) {
    for (std::size_t done = 0; done < count && !empty();) {
      done += links_.try_changes(count - done, weight_change_, random,
                                 drawn->data() + done);
    }
  }

  cigraph::Vector weights(Monitor& monitor) const {
    cigraph::Vector result(links_.count());
    monitor.for_each(links_.count(), [&](std::size_t link) {
      result[link] = links_.size(static_cast<LinkId>(link));
    });
    return result;
  }

 private:
  AttractionSampler links_;
  double weight_change_;
};

}  // namespace wemnet
