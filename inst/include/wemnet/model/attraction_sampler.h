#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "wemnet/model/attraction.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/random.h"
#include "wemnet/support/size_table.h"

namespace wemnet {

// Draws vertices or links in proportion to fitness * attraction(size), where
// the size is a strength or a weight. A draw and a change of size take expected
// O(1), however unequal the items are. Memory: 44 bytes per item.
//
// Items are kept in levels, by a power of two that bounds their attraction. A
// level is drawn by its count times its bound, and a uniform member is accepted
// with its attraction over that bound, which is at least a quarter. An item
// knows between which sizes that holds, so a change of size seldom costs more
// than two comparisons. No running sum is kept, so rounding cannot drift.
class AttractionSampler {
 public:
  using Id = std::uint32_t;

  AttractionSampler(std::size_t capacity, Attraction attraction)
      : items_(capacity), attraction_(attraction) {}

  // Gives the next id to an item that is withdrawn until it is offered.
  Id add(double size, double fitness = 1);

  // A withdrawn item is not drawn, but its size may change.
  void withdraw(Id id);
  void offer(Id id);

  double size(Id id) const { return items_[id].size; }
  void resize(Id id, double size) {
    Item& item = items_[id];
    item.size = size;
    if (size <= item.sizes.above || size > item.sizes.up_to) {
      offer(id);
    }
  }

  std::size_t count() const { return count_; }
  bool empty() const { return drawable_ == 0; }
  bool is_drawable(Id id) const { return items_[id].place != kNowhere; }

  // Calls use(id) on at most `wanted` independent draws, and perhaps on none.
  // `use` may change the items. Needs !empty().
  template <typename Use>
  void try_draws(std::size_t wanted, Random& random, Use use);

  Id draw(Random& random);

  // One of some drawable items, in O(their number).
  Id draw_among(const std::vector<Id>& ids, Random& random);

 private:
  static constexpr Id kNowhere = std::numeric_limits<Id>::max();
  static constexpr double kInfinity = std::numeric_limits<double>::infinity();
  static constexpr std::size_t kTries = 64;

  struct Sizes {
    double above;
    double up_to;
  };
  // The fitness is scale * 2^level, so no range of it can overflow.
  struct Item {
    double size;
    Sizes sizes;
    double scale;
    Id place;
    int level;
  };
  struct Level {
    std::vector<Id> members;
    // Those of the last item that came, which serve all of equal fitness.
    double scale = 0;
    Sizes sizes{};
  };
  struct Members {
    const Id* ids;
    std::uint32_t count;
  };

  Level& level_at(int level);
  Sizes sizes_for(double scale) const;
  void refresh();
  double acceptance(const Item& item) {
    return item.scale * attraction_(item.size);
  }

  Buffer<Item> items_;
  SizeTable<Attraction> attraction_;
  std::vector<Level> levels_;  // From `lowest_` upward.
  int lowest_ = 0;
  int highest_ = 0;  // No level above it has a member.
  // The levels with members, and the running total of count times bound, padded
  // to a power of two.
  std::vector<Members> filled_;
  std::vector<double> ends_;
  double total_ = 0;  // 0 when these are out of date.
  std::size_t tries_ = 1;
  std::size_t drawable_ = 0;
  Id count_ = 0;
};

inline AttractionSampler::Id AttractionSampler::add(double size,
                                                    double fitness) {
  // A common factor changes no odds. This one keeps round numbers off the
  // bounds, where the last digit of a system's pow() would decide their level.
  constexpr double kOffBounds = 0.9997;
  int level = 0;
  const double scale = std::frexp(fitness, &level) * kOffBounds;
  items_[count_] = {size, {-kInfinity, kInfinity}, scale, kNowhere, level};
  return count_++;
}

inline void AttractionSampler::withdraw(Id id) {
  Item& item = items_[id];
  item.sizes = {-kInfinity, kInfinity};
  if (item.place != kNowhere) {
    std::vector<Id>& members = level_at(item.level).members;
    members[item.place] = members.back();
    items_[members.back()].place = item.place;
    members.pop_back();
    item.place = kNowhere;
    --drawable_;
    total_ = 0;
  }
}

inline void AttractionSampler::offer(Id id) {
  withdraw(id);
  Item& item = items_[id];
  const double attraction = attraction_(item.size);
  if (item.size == 0) {
    item.sizes.up_to = 0;
  }
  if (attraction == 0 || item.scale == 0) {
    return;
  }
  int old_bits = 0;
  int new_bits = 0;
  const double fitness = std::frexp(item.scale, &old_bits);
  std::frexp(fitness * attraction, &new_bits);
  item.scale = std::ldexp(fitness, -new_bits);
  item.level += old_bits + new_bits;

  Level& level = level_at(item.level);
  if (item.size > 0) {
    if (level.scale != item.scale) {
      level.scale = item.scale;
      level.sizes = sizes_for(item.scale);
    }
    item.sizes = level.sizes;
  }
  item.place = static_cast<Id>(level.members.size());
  level.members.push_back(id);
  highest_ = drawable_++ == 0 ? item.level : std::max(highest_, item.level);
  total_ = 0;
}

inline AttractionSampler::Level& AttractionSampler::level_at(int level) {
  if (levels_.empty()) {
    lowest_ = level;
  } else if (level < lowest_) {
    levels_.insert(levels_.begin(), static_cast<std::size_t>(lowest_ - level),
                   Level());
    lowest_ = level;
  }
  const auto index = static_cast<std::size_t>(level - lowest_);
  if (index >= levels_.size()) {
    levels_.resize(index + 1);
  }
  return levels_[index];
}

inline AttractionSampler::Sizes AttractionSampler::sizes_for(
    double scale) const {
  const Attraction& attraction = attraction_.function();
  if (attraction.exponent == 0) {
    return {0, kInfinity};
  }
  const double weakest = attraction.size_at(0.25 / scale);
  const double strongest = attraction.size_at(1 / scale);
  return {std::min(weakest, strongest), std::max(weakest, strongest)};
}

// The products are exact, so a fused multiply-add changes nothing. Levels far
// below the highest are too light to show in a double.
inline void AttractionSampler::refresh() {
  constexpr int kDepth = 96;
  while (level_at(highest_).members.empty()) {
    --highest_;
  }
  filled_.clear();
  ends_.clear();
  double total = 0;
  double bound = 1;
  const int last = std::max(lowest_, highest_ - kDepth);
  for (int level = highest_; level >= last; --level, bound /= 2) {
    const std::vector<Id>& members =
        levels_[static_cast<std::size_t>(level - lowest_)].members;
    if (const auto count = static_cast<Id>(members.size()); count > 0) {
      filled_.push_back({members.data(), count});
      ends_.push_back(total += count * bound);
    }
  }
  ends_.back() = kInfinity;
  while ((ends_.size() & (ends_.size() - 1)) != 0) {
    ends_.push_back(kInfinity);
  }
  total_ = total;
}

// Draws members ahead, so that their memory is fetched at once. That holds only
// until an item changes its level; the draws after that are thrown away.
template <typename Use>
void AttractionSampler::try_draws(std::size_t wanted, Random& random, Use use) {
  if (total_ == 0) {
    refresh();
  }
  const std::size_t count = std::min(tries_, wanted);
  const double* const ends = ends_.data();
  const std::size_t half = ends_.size() / 2;
  const double total = total_;
  std::array<const Id*, kTries> members;
  std::array<double, kTries> bars;
  Random local = random;
  for (std::size_t i = 0; i < count; ++i) {
    const double position = local.uniform() * total;
    std::size_t index = 0;
    for (std::size_t stride = half; stride > 0; stride /= 2) {
      index += stride *
               static_cast<std::size_t>(ends[index + stride - 1] <= position);
    }
    members[i] = filled_[index].ids + local.below(filled_[index].count);
    prefetch(members[i]);
    bars[i] = local.uniform();
  }
  random = local;
  for (std::size_t i = 0; i < count; ++i) {
    prefetch(&items_[*members[i]]);
  }
  for (std::size_t i = 0; i < count; ++i) {
    if (const Id id = *members[i]; bars[i] < acceptance(items_[id])) {
      use(id);
      if (total_ == 0) {
        tries_ = std::max<std::size_t>(1, tries_ - (tries_ + 3) / 4);
        return;
      }
    }
  }
  tries_ = std::min(kTries, tries_ + 1);
}

inline AttractionSampler::Id AttractionSampler::draw(Random& random) {
  Id drawn = kNowhere;
  while (drawn == kNowhere) {
    try_draws(1, random, [&](Id id) { drawn = id; });
  }
  return drawn;
}

inline AttractionSampler::Id AttractionSampler::draw_among(
    const std::vector<Id>& ids, Random& random) {
  int highest = std::numeric_limits<int>::min();
  for (const Id id : ids) {
    highest = std::max(highest, items_[id].level);
  }
  std::vector<double> ends;
  ends.reserve(ids.size());
  double total = 0;
  for (const Id id : ids) {
    total += std::ldexp(acceptance(items_[id]), items_[id].level - highest);
    ends.push_back(total);
  }
  const auto found =
      std::upper_bound(ends.begin(), ends.end() - 1, random.uniform() * total);
  return ids[static_cast<std::size_t>(found - ends.begin())];
}

}  // namespace wemnet
