#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "wemnet/cigraph/vector.h"
#include "wemnet/model/links.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// Draws links by weight in expected O(1), for weights that never fall.
// TreeSampler documents the members.
//
// The urn holds boxes of one size, each with some units of one link's weight. A
// uniform place in a uniform box, drawn again if it is vacant, is a uniform
// unit. An update adds a unit to the box it hit, and a box that overflows is
// halved. So an update touches one byte, in an array that is about a twentieth
// the size of an urn with an entry per unit.
//
// With kFractions, a link has ceiling(w) units, and the bottom one of its first
// box is only a part, which is vacant with the remaining probability.
template <bool kFractions>
class GrowingUrn {
 public:
  // `box_size` is a power of two, at most 128.
  GrowingUrn(std::size_t most_boxes, std::uint32_t box_size)
      : fill_(most_boxes + kTries),
        owner_(most_boxes),
        is_first_(kFractions ? most_boxes : 0),
        box_size_(box_size) {}

  bool empty() const { return links_ == 0; }

  void add_links(std::size_t count, double weight) {
    const auto units =
        static_cast<std::uint32_t>(kFractions ? std::ceil(weight) : weight);
    if constexpr (kFractions) {
      first_weights_.insert(first_weights_.end(), count, weight);
    }
    for (std::uint32_t done = 0; done < units; done += box_size_) {
      std::fill_n(fill_.data() + boxes_, count,
                  static_cast<std::uint8_t>(std::min(units - done, box_size_)));
      if constexpr (kFractions) {
        std::fill_n(is_first_.data() + boxes_, count, done == 0);
      }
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
        done += is_lacking(places.box[i], places.depth[i], boxes_, random)
                    ? 0
                    : static_cast<std::size_t>(places.depth[i] <
                                               fill_[places.box[i]]);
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
    monitor.for_each(first_weights_.size(), [&](std::size_t link) {
      result[link] = first_weights_[link] +
                     (result[link] - std::ceil(first_weights_[link]));
    });
    return result;
  }

 private:
  static constexpr std::size_t kTries = 2 * kBatch;

  struct Places {
    std::array<std::uint32_t, kTries> box;
    std::array<std::uint8_t, kTries> depth;
  };

  // Whether a place is the part of a unit that its link lacks.
  bool is_lacking(std::uint32_t box, std::uint8_t depth, std::uint32_t boxes,
                  Random& random) const {
    if (!kFractions || depth != 0 || box >= boxes || !is_first_[box]) {
      return false;
    }
    const double weight = first_weights_[owner_[box]];
    return random.uniform() < std::ceil(weight) - weight;
  }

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
      if (is_lacking(box, places.depth[i], boxes, random)) {
        continue;
      }
      const std::uint32_t hit = places.depth[i] < fill[box] ? 1 : 0;
      std::uint32_t units = fill[box] + hit;
      if (units > box_size) {
        if constexpr (kFractions) {
          is_first_[boxes] = false;
        }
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
  Buffer<bool> is_first_;
  std::vector<double> first_weights_;  // By link.
  std::uint32_t box_size_;
  std::uint32_t boxes_ = 0;
  LinkId links_ = 0;
};

}  // namespace wemnet
