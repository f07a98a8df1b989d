#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>

#include "cigraph/vector.h"
#include "model/links.h"
#include "support/buffer.h"
#include "support/monitor.h"
#include "support/random.h"

namespace wemnet {

// Draws links by weight in expected O(1), for whole weights that never fall.
// TreeSampler documents the members.
//
// The urn holds boxes of one size, each with some units of one link's weight. A
// uniform place in a uniform box, drawn again if it is vacant, is a uniform
// unit. An update adds a unit to the box it hit, and a box that overflows is
// halved. So an update touches one byte, in an array that is about a twentieth
// the size of an urn with an entry per unit.
class GrowingUrn {
 public:
  // `box_size` is a power of two, at most 128.
  GrowingUrn(std::size_t most_boxes, std::uint32_t box_size)
      : fill_(most_boxes + kTries), owner_(most_boxes), box_size_(box_size) {}

  bool empty() const { return links_ == 0; }

  void add_links(std::size_t count, double weight) {
    const auto units = static_cast<std::uint32_t>(weight);
    for (std::uint32_t done = 0; done < units; done += box_size_) {
      std::fill_n(fill_.data() + boxes_, count,
                  static_cast<std::uint8_t>(std::min(units - done, box_size_)));
      std::iota(owner_.data() + boxes_, owner_.data() + boxes_ + count, links_);
      boxes_ += static_cast<std::uint32_t>(count);
    }
    links_ += static_cast<LinkId>(count);
  }

  void draw(std::size_t count, Random& random, LinkBatch& drawn) const {
    for (std::size_t done = 0; done < count;) {
      const std::size_t tries = tries_for(count - done);
      const Places places = draw_places(tries, boxes_, random);
      for (std::size_t i = 0; i < tries && done < count; ++i) {
        drawn[done] = owner_[places.box[i]];
        done += places.depth[i] < fill_[places.box[i]] ? 1 : 0;
      }
    }
  }

  void evolve(std::size_t count, Random& random, LinkBatch* drawn) {
    LinkBatch boxes_hit;
    for (std::size_t done = 0; done < count;) {
      // The limit keeps the spare boxes few among the real ones.
      const std::size_t tries =
          std::min<std::size_t>(tries_for(count - done), 1 + boxes_ / 16);
      done += add_units(tries, count - done, random, boxes_hit.data() + done);
    }
    for (std::size_t i = 0; drawn != nullptr && i < count; ++i) {
      (*drawn)[i] = owner_[boxes_hit[i]];
    }
  }

  cigraph::Vector weights(Monitor& monitor) const {
    cigraph::Vector result(links_);
    monitor.for_each(
        boxes_, [&](std::size_t box) { result[owner_[box]] += fill_[box]; });
    return result;
  }

 private:
  static constexpr std::size_t kTries = 2 * kBatch;

  struct Places {
    std::array<std::uint32_t, kTries> box;
    std::array<std::uint8_t, kTries> depth;
  };

  // Usually enough for `hits`. Draws that are left over are thrown away.
  std::size_t tries_for(std::size_t hits) const {
    return box_size_ == 1 ? hits : std::min(hits + hits * 5 / 8 + 4, kTries);
  }

  Places draw_places(std::size_t count, std::uint32_t boxes,
                     Random& random) const {
    Places places;
    const std::uint8_t* const fill = fill_.data();
    random.for_each_below(
        static_cast<std::uint32_t>(count), [=](std::uint32_t) { return boxes; },
        [&](std::uint32_t i, std::uint32_t box) {
          places.box[i] = box;
          prefetch(fill + box);
        });
    random.fill_below(box_size_, count, places.depth);
    return places;
  }

  // Makes `tries` draws ahead of time, so that their memory is fetched at once.
  // Each may add a box for the next to hit, so they cover as many spare boxes,
  // which are vacant until then. Returns how many draws hit a unit.
  std::size_t add_units(std::size_t tries, std::size_t wanted, Random& random,
                        std::uint32_t* boxes_hit) {
    std::uint8_t* const fill = fill_.data();
    LinkId* const owner = owner_.data();
    const std::uint32_t box_size = box_size_;
    std::uint32_t boxes = boxes_;
    std::fill_n(fill + boxes, tries, 0);
    const Places places = draw_places(
        tries, boxes + static_cast<std::uint32_t>(tries) - 1, random);
    std::size_t hits = 0;
    for (std::size_t i = 0; i < tries && hits < wanted; ++i) {
      const std::uint32_t box = places.box[i];
      const std::uint32_t hit = places.depth[i] < fill[box] ? 1 : 0;
      std::uint32_t units = fill[box] + hit;
      if (units > box_size) {
        owner[boxes] = owner[box];
        fill[boxes++] = static_cast<std::uint8_t>(units / 2);
        units -= units / 2;
      }
      fill[box] = static_cast<std::uint8_t>(units);
      boxes_hit[hits] = box;
      hits += hit;
    }
    boxes_ = boxes;
    return hits;
  }

  Buffer<std::uint8_t> fill_;
  Buffer<LinkId> owner_;
  std::uint32_t box_size_;
  std::uint32_t boxes_ = 0;
  LinkId links_ = 0;
};

}  // namespace wemnet
