#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "wemnet/cigraph/vector.h"
#include "wemnet/model/links.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// Draws links by weight in expected O(1), for falling weights that all have the
// same fractional part. TreeSampler documents the members.
//
// A link of weight w has ceiling(w) entries in the urn, and a draw of one is
// accepted with probability w / ceiling(w). That is at least a half, except for
// a remnant: a link with only its fraction left. A remnant that is refused
// moves to a list of its own, where all weights are equal and nothing is
// refused.
class RemnantUrn {
 public:
  RemnantUrn(std::size_t most_entries, std::size_t most_links, double fraction)
      : urn_(most_entries + kGroup),
        entries_(most_links),
        remnants_(most_links + 1),
        fraction_(fraction),
        shortfall_(std::ldexp(1 - fraction, 32)) {}

  bool empty() const { return size_ == 0 && remnant_count_ == 0; }

  void add_links(std::size_t count, double weight) {
    const auto units = static_cast<std::uint32_t>(weight) + 1;
    for (std::size_t i = 0; i < count; ++i, size_ += units) {
      for (std::size_t done = 0; done < units; done += kGroup) {
        std::fill_n(urn_.data() + size_ + done, kGroup, links_);
      }
      entries_[links_++] = units;
    }
  }

  void draw(std::size_t count, Random& random, LinkBatch& drawn) {
    for (std::size_t done = 0; done < count;) {
      done += try_draws<false>(count - done, random, drawn.data() + done);
    }
  }

  void evolve(std::size_t count, Random& random, LinkBatch* drawn) {
    LinkBatch unused;
    LinkId* const hits = (drawn != nullptr ? *drawn : unused).data();
    for (std::size_t done = 0; done < count && !empty();) {
      done += try_draws<true>(count - done, random, hits + done);
    }
  }

  cigraph::Vector weights(Monitor& monitor) const {
    cigraph::Vector result(links_);
    monitor.for_each(links_, [&](std::size_t link) {
      result[link] = entries_[link] > 0 ? (entries_[link] - 1) + fraction_ : 0;
    });
    return result;
  }

 private:
  static constexpr std::size_t kGroup = 4;

  // Draws places ahead, among those of now and the remnants that the tries can
  // add. A place that is vacant when its turn comes is refused. Makes at most
  // `wanted` hits, and returns their number.
  template <bool kFalls>
  std::size_t try_draws(std::size_t wanted, Random& random, LinkId* hits) {
    const auto tries = static_cast<std::uint32_t>(
        std::min<std::size_t>(wanted, 1 + size_ / 16));
    const std::uint32_t slots = remnant_count_ + tries - 1;
    const double in_urn = size_ / std::fma(fraction_, slots, size_);
    const auto limit = static_cast<std::uint64_t>(in_urn * 0x1p63);
    LinkId* const urn = urn_.data();
    std::uint32_t* const entries = entries_.data();
    std::array<std::uint32_t, kBatch> places;
    std::uint32_t size = size_;
    Random local = random;
    local.for_each_below(
        size > 0 ? tries : 0, [=](std::uint32_t) { return size; },
        [&](std::uint32_t i, std::uint32_t place) {
          places[i] = place;
          prefetch(urn + place);
        });
    for (std::uint32_t i = 0; size > 0 && i < tries; ++i) {
      prefetch(entries + urn[places[i]]);
    }
    std::size_t found = 0;
    for (std::uint32_t i = 0; i < tries; ++i) {
      if (local.bits() >> 1 >= limit) {
        found += take_remnant<kFalls>(local.below(slots), hits[found]) ? 1 : 0;
      } else if (const std::uint32_t place = places[i]; place < size) {
        const LinkId link = urn[place];
        const std::uint32_t units = entries[link];
        // In units of 2^-32, w / ceiling(w) falls short of 1 by shortfall /
        // units.
        const bool accepted =
            static_cast<double>(static_cast<std::int64_t>(local.bits() >> 11)) *
                0x1p-21 * units >=
            shortfall_;
        const bool moves = !accepted && units == 1;
        const std::uint32_t falls = kFalls && accepted ? 1 : 0;
        const std::uint32_t leaves = falls | (moves ? 1 : 0);
        hits[found] = link;
        found += accepted ? 1 : 0;
        entries[link] = units - falls;
        remnants_[remnant_count_] = link;
        remnant_count_ += moves ? 1 : 0;
        size -= leaves;
        urn[place] = urn[place + (size - place) * leaves];
      }
    }
    size_ = size;
    random = local;
    return found;
  }

  template <bool kFalls>
  bool take_remnant(std::uint32_t slot, LinkId& hit) {
    if (slot >= remnant_count_) {
      return false;
    }
    hit = remnants_[slot];
    if (kFalls) {
      entries_[hit] = 0;
      remnants_[slot] = remnants_[--remnant_count_];
    }
    return true;
  }

  Buffer<LinkId> urn_;
  Buffer<std::uint32_t> entries_;  // By link; a remnant counts as 1.
  Buffer<LinkId> remnants_;
  double fraction_;
  double shortfall_;
  std::uint32_t size_ = 0;
  std::uint32_t remnant_count_ = 0;
  LinkId links_ = 0;
};

}  // namespace wemnet
