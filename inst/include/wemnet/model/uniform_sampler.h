#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>

#include "wemnet/cigraph/vector.h"
#include "wemnet/model/links.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// The urn for equal weights that never change, as in the models of Barabasi and
// Albert and of Sen. It needs no memory. TreeSampler documents the members.
class UniformSampler {
 public:
  bool empty() const { return links_ == 0; }

  void add_links(std::size_t count, double weight) {
    links_ += static_cast<LinkId>(count);
    weight_ = weight;
  }

  void draw(std::size_t count, Random& random, LinkBatch& drawn) const {
    random.for_each_below(
        static_cast<std::uint32_t>(count),
        [links = links_](std::uint32_t) { return links; },
        [&](std::uint32_t i, LinkId link) { drawn[i] = link; });
  }

  static void evolve(std::size_t /*count*/, Random& /*random*/,
                     LinkBatch* /*drawn*/) {
    throw std::logic_error("UniformSampler cannot change a weight");
  }

  cigraph::Vector weights(Monitor& monitor) const {
    cigraph::Vector result(links_);
    monitor.for_each(links_, [&](std::size_t link) { result[link] = weight_; });
    return result;
  }

 private:
  LinkId links_ = 0;
  double weight_ = 0;
};

}  // namespace wemnet
