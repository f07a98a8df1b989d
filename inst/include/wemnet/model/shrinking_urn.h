#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "wemnet/cigraph/vector.h"
#include "wemnet/model/links.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// Draws links by weight in O(1), for whole weights that fall. The urn holds a
// link's id once per unit of its weight, and an update takes out a uniform
// entry. TreeSampler documents the members.
class ShrinkingUrn {
 public:
  explicit ShrinkingUrn(std::size_t most_entries)
      : urn_(most_entries + kGroup) {}

  bool empty() const { return size_ == 0; }

  // Groups of a fixed size become wide stores. What spills over is overwritten,
  // or lies in the padding.
  void add_links(std::size_t count, double weight) {
    const auto units = static_cast<std::size_t>(weight);
    const LinkId end = links_ + static_cast<LinkId>(count);
    LinkId* entry = urn_.data() + size_;
    for (LinkId link = links_; link < end; ++link, entry += units) {
      for (std::size_t done = 0; done < units; done += kGroup) {
        std::fill_n(entry + done, kGroup, link);
      }
    }
    links_ = end;
    size_ += static_cast<std::uint32_t>(count * units);
  }

  void draw(std::size_t count, Random& random, LinkBatch& drawn) const {
    random.for_each_below(
        static_cast<std::uint32_t>(count),
        [size = size_](std::uint32_t) { return size; },
        [&](std::uint32_t i, std::uint32_t entry) { drawn[i] = urn_[entry]; });
  }

  // Positions do not depend on what the urn holds, so all are fetched first.
  void evolve(std::size_t count, Random& random, LinkBatch* drawn) {
    std::array<std::uint32_t, kBatch> entries;
    LinkId* const urn = urn_.data();
    const std::uint32_t size = size_;
    const std::uint32_t removals =
        std::min(static_cast<std::uint32_t>(count), size);
    random.for_each_below(
        removals, [=](std::uint32_t i) { return size - i; },
        [&](std::uint32_t i, std::uint32_t entry) {
          entries[i] = entry;
          prefetch(urn + entry);
        });
    for (std::uint32_t i = 0; i < removals; ++i) {
      if (drawn != nullptr) {
        (*drawn)[i] = urn[entries[i]];
      }
      urn[entries[i]] = urn[size - i - 1];
    }
    size_ = size - removals;
  }

  cigraph::Vector weights(Monitor& monitor) const {
    cigraph::Vector result(links_);
    monitor.for_each(size_, [&](std::size_t entry) { ++result[urn_[entry]]; });
    return result;
  }

 private:
  static constexpr std::size_t kGroup = 4;

  Buffer<LinkId> urn_;
  std::uint32_t size_ = 0;
  LinkId links_ = 0;
};

}  // namespace wemnet
