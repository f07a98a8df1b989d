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
// O(1), however unequal the items are. Memory: 36 bytes per item.
//
// Items are kept in levels, by a power of two that bounds their attraction. A
// level is drawn by its room times its bound, and a uniform place in it is
// accepted with its item's attraction over that bound, which is at least a
// quarter. An item knows between which sizes that holds, so a change of size
// seldom costs more than two comparisons. No running sum is kept, so rounding
// cannot drift.
//
// A level has some vacant places, which are refused. So most items can come and
// go without changing the odds of any place, and places can be drawn well
// ahead, which lets their memory be fetched at once.
class AttractionSampler {
 public:
  using Id = std::uint32_t;

  AttractionSampler(std::size_t capacity, Attraction attraction)
      : items_(capacity + 1),
        places_(capacity + 1),
        attraction_(attraction),
        vacant_(static_cast<Id>(capacity)) {
    items_[vacant_] = {0, {-kInfinity, kInfinity}};
    places_[vacant_] = {0, 0, kNowhere};
  }

  // Gives the next id to an item that is withdrawn until it is offered.
  Id add(double size, double fitness = 1);

  // A withdrawn item is not drawn, but its size may change.
  void withdraw(Id id);
  void offer(Id id);

  double size(Id id) const { return items_[id].size; }
  void resize(Id id, double size) {
    Item& item = items_[id];
    item.size = size;
    if (!fits_level(item)) {
      offer(id);
    }
  }

  std::size_t count() const { return count_; }
  bool empty() const { return drawable_ == 0; }
  bool is_drawable(Id id) const { return places_[id].index != kNowhere; }

  // Each makes at most `wanted` draws, perhaps none, and returns how many it
  // put in `drawn`. The second adds `change` to the size of each before the
  // next. They need !empty().
  std::size_t try_draws(std::size_t wanted, Random& random, Id* drawn);
  std::size_t try_changes(std::size_t wanted, double change, Random& random,
                          Id* drawn);

  Id draw(Random& random);

  // A drawable item's attraction is acceptance * 2^level, up to a common
  // factor.
  int level(Id id) const { return places_[id].level; }
  double acceptance(Id id) {
    return places_[id].scale * attraction_(items_[id].size);
  }

  // From now on, adds each item whose level changes to `log`, unless it is
  // null.
  void log_moves_in(std::vector<Id>* log) { log_ = log; }

  // Levels further below the highest are too light to show in a double.
  static constexpr int kDepth = 96;

 private:
  static constexpr Id kNowhere = std::numeric_limits<Id>::max();
  static constexpr float kInfinity = std::numeric_limits<float>::infinity();
  static constexpr std::size_t kTries = 128;
  static constexpr double kMostVacated = 0.375;

  // What every draw and change reads is kept small, for they wait on memory.
  struct Sizes {
    float above;
    float up_to;
  };
  struct Item {
    double size;
    Sizes sizes;
  };
  // The fitness is scale * 2^level, so no range of it can overflow.
  struct Place {
    double scale;
    int level;
    Id index;
  };
  struct Level {
    std::vector<Id> members;  // The first `count`; then vacant places.
    Id count = 0;
    Id room = 0;       // The places that are drawn from.
    double bound = 0;  // Relative to the highest level's.
    // Those of the last item that came, which serve all of equal fitness.
    double scale = 0;
    Sizes sizes{};
  };
  struct Members {
    const Id* ids;
    double last;
    double start;
    double per_bound;
    double scale;
    int level;
  };
  struct Try {
    const Id* member;
    double scale;
    double bar;  // For scale times attraction.
  };

  static bool fits_level(const Item& item) {
    return item.size > item.sizes.above && item.size <= item.sizes.up_to;
  }
  Level& level_at(int level);
  Sizes sizes_for(double scale) const;
  void refresh();
  void draw_ahead(Random& random);
  std::size_t is_hit(const Try& one, Id id) {
    const double scale = has_fitness_ ? places_[id].scale : one.scale;
    return static_cast<std::size_t>(one.bar <
                                    scale * attraction_(items_[id].size)) &
           static_cast<std::size_t>(id != vacant_);
  }
  bool has_tries() const { return total_ > 0 && next_try_ < drawn_tries_; }

  Buffer<Item> items_;
  Buffer<Place> places_;
  SizeTable<Attraction> attraction_;
  std::vector<Level> levels_;  // From `lowest_` upward.
  int lowest_ = 0;
  int highest_ = 0;  // No level above it has a member.
  // The levels with members, and the running total of room times bound, padded
  // to a power of two.
  std::vector<Members> filled_;
  std::vector<double> ends_;
  double total_ = 0;    // 0 when these are out of date.
  double vacated_ = 0;  // Of that total, since it was found.
  std::vector<Id>* log_ = nullptr;
  std::array<Try, kTries> tries_{};
  std::size_t drawn_tries_ = 0;
  std::size_t next_try_ = 0;
  std::size_t drawable_ = 0;
  Id count_ = 0;
  Id vacant_;  // Stands for no item.
  bool has_fitness_ = false;
};

inline AttractionSampler::Id AttractionSampler::add(double size,
                                                    double fitness) {
  // A common factor changes no odds. This one keeps round numbers off the
  // bounds, where the last digit of a system's pow() would decide their level.
  constexpr double kOffBounds = 0.9997;
  int level = 0;
  const double scale = std::frexp(fitness, &level) * kOffBounds;
  items_[count_] = {size, {-kInfinity, kInfinity}};
  places_[count_] = {scale, level, kNowhere};
  has_fitness_ = has_fitness_ || fitness != 1;
  return count_++;
}

inline void AttractionSampler::withdraw(Id id) {
  items_[id].sizes = {-kInfinity, kInfinity};
  Place& place = places_[id];
  if (place.index != kNowhere) {
    Level& level = level_at(place.level);
    const Id last = level.members[--level.count];
    level.members[place.index] = last;
    level.members[level.count] = vacant_;
    places_[last].index = place.index;
    place.index = kNowhere;
    --drawable_;
    vacated_ += level.room > 0 ? level.bound : 0;
    if (vacated_ > kMostVacated * total_) {
      total_ = 0;
    }
  }
}

inline void AttractionSampler::offer(Id id) {
  withdraw(id);
  Item& item = items_[id];
  Place& place = places_[id];
  const double attraction = attraction_(item.size);
  if (item.size == 0) {
    item.sizes.up_to = 0;
  }
  if (attraction == 0 || place.scale == 0) {
    return;
  }
  int old_bits = 0;
  int new_bits = 0;
  const double fitness = std::frexp(place.scale, &old_bits);
  std::frexp(fitness * attraction, &new_bits);
  place.scale = std::ldexp(fitness, -new_bits);
  place.level += old_bits + new_bits;
  if (log_ != nullptr && old_bits + new_bits != 0) {
    log_->push_back(id);
  }

  Level& level = level_at(place.level);
  if (level.scale != place.scale) {
    level.scale = place.scale;
    level.sizes = sizes_for(place.scale);
  }
  if (item.size > 0) {
    item.sizes = level.sizes;
  }
  if (level.count >= level.room) {
    level.members.resize(
        std::max<std::size_t>(level.members.size(), level.count + 1));
    total_ = 0;
  }
  vacated_ -= level.bound;
  place.index = level.count++;
  level.members[place.index] = id;
  highest_ = drawable_++ == 0 ? place.level : std::max(highest_, place.level);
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
  const auto rounded = [](double size, float towards) {
    const double largest = std::numeric_limits<float>::max();
    return std::nextafter(static_cast<float>(std::min(size, largest)), towards);
  };
  return {rounded(std::min(weakest, strongest), kInfinity),
          rounded(std::max(weakest, strongest), 0)};
}

// The products are exact, so a fused multiply-add changes nothing.
inline void AttractionSampler::refresh() {
  for (const Members& members : filled_) {
    level_at(members.level).room = 0;
  }
  vacated_ = 0;
  while (level_at(highest_).count == 0) {
    --highest_;
  }
  filled_.clear();
  ends_.clear();
  double total = 0;
  double bound = 1;
  double per_bound = 1;
  const int last = std::max(lowest_, highest_ - kDepth);
  for (int level = highest_; level >= last;
       --level, bound /= 2, per_bound *= 2) {
    Level& at = levels_[static_cast<std::size_t>(level - lowest_)];
    at.room = at.count + std::min(at.count / 4, 2 + at.count / 64);
    if (at.room > 0) {
      at.members.resize(at.room, vacant_);
      at.bound = bound;
      filled_.push_back({at.members.data(), at.room - 1.0, total, per_bound,
                         at.scale, level});
      ends_.push_back(total += at.room * bound);
    }
  }
  ends_.back() = std::numeric_limits<double>::infinity();
  while ((ends_.size() & (ends_.size() - 1)) != 0) {
    ends_.push_back(ends_.back());
  }
  total_ = total;
}

// One position in the total gives the level, the place, and by what is left
// over, the bar. Tries are thrown away when a level's room changes, so their
// number follows how often that happens.
inline void AttractionSampler::draw_ahead(Random& random) {
  const std::size_t count = std::min(kTries, 2 * next_try_ + 1);
  drawn_tries_ = count;
  next_try_ = 0;
  if (total_ == 0) {
    refresh();
  }
  const double* const ends = ends_.data();
  const Members* const filled = filled_.data();
  const std::size_t half = ends_.size() / 2;
  const double total = total_;
  std::array<double, kTries> positions;
  std::array<std::size_t, kTries> levels;
  Random local = random;
  for (std::size_t i = 0; i < count; ++i) {
    positions[i] = local.uniform() * total;
    levels[i] = 0;
  }
  random = local;
  for (std::size_t stride = half; stride > 0; stride /= 2) {
    for (std::size_t i = 0; i < count; ++i) {
      levels[i] += stride & -static_cast<std::size_t>(
                                ends[levels[i] + stride - 1] <= positions[i]);
    }
  }
  for (std::size_t i = 0; i < count; ++i) {
    const Members& members = filled[levels[i]];
    const double offset = (positions[i] - members.start) * members.per_bound;
    const auto place =
        static_cast<std::int64_t>(std::min(offset, members.last));
    tries_[i] = {members.ids + place, members.scale,
                 offset - static_cast<double>(place)};
    prefetch(tries_[i].member);
  }
  for (std::size_t i = 0; i < count; ++i) {
    prefetch(&items_[*tries_[i].member]);
  }
}

// Whether a try is a hit is too random to branch on.
inline std::size_t AttractionSampler::try_draws(std::size_t wanted,
                                                Random& random, Id* drawn) {
  if (!has_tries()) {
    draw_ahead(random);
  }
  std::size_t hits = 0;
  std::size_t next = next_try_;
  for (const std::size_t end = drawn_tries_; next < end && hits < wanted;
       ++next) {
    const Id id = *tries_[next].member;
    drawn[hits] = id;
    hits += is_hit(tries_[next], id);
  }
  next_try_ = next;
  return hits;
}

inline std::size_t AttractionSampler::try_changes(std::size_t wanted,
                                                  double change, Random& random,
                                                  Id* drawn) {
  if (!has_tries()) {
    draw_ahead(random);
  }
  const std::array<double, 2> changes{0, change};
  std::size_t hits = 0;
  std::size_t next = next_try_;
  for (std::size_t end = drawn_tries_; next < end && hits < wanted; ++next) {
    const Id id = *tries_[next].member;
    const std::size_t hit = is_hit(tries_[next], id);
    drawn[hits] = id;
    hits += hit;
    Item& item = items_[id];
    item.size += changes[hit];
    if (!fits_level(item)) {
      item.size = std::max(item.size, 0.0);
      offer(id);
      end = total_ > 0 ? end : 0;
    }
  }
  next_try_ = next;
  return hits;
}

inline AttractionSampler::Id AttractionSampler::draw(Random& random) {
  Id drawn = 0;
  while (try_draws(1, random, &drawn) == 0) {
  }
  return drawn;
}

}  // namespace wemnet
