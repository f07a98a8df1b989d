#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "wemnet/cigraph/vector.h"
#include "wemnet/model/links.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// Draws links by weight, for any positive weights, in a time that does not grow
// with the links, and memory linear in them. TreeSampler documents the
// members.
//
// Links are grouped by the power of two that their weight is just below. A
// group is drawn by its size times that bound, and a uniform member is accepted
// with probability weight / bound, which is at least a half. No running sum is
// kept, so rounding cannot drift.
class GroupSampler {
 public:
  explicit GroupSampler(double weight_change) : weight_change_(weight_change) {}

  bool empty() const { return groups_.empty(); }
  void add_links(std::size_t count, double weight);
  void draw(std::size_t count, Random& random, LinkBatch& drawn);
  void evolve(std::size_t count, Random& random, LinkBatch* drawn);
  cigraph::Vector weights(Monitor& monitor) const;

 private:
  struct Member {
    double weight;
    LinkId link;
  };
  struct Group {
    double bound;
    std::vector<Member> members;
  };

  static constexpr std::size_t kTries = 64;

  void insert(Member member);
  void refresh();
  std::size_t try_draws(std::size_t wanted, double change, Random& random,
                        LinkId* hits);

  std::vector<Group> groups_;  // None is empty. By falling bound.
  // The running total of size times bound, padded to a power of two.
  std::vector<double> ends_;
  double total_ = 0;  // 0 when `ends_` is out of date.
  double weight_change_;
  std::size_t tries_ = 1;
  LinkId links_ = 0;
};

inline void GroupSampler::insert(Member member) {
  const double bound = std::ldexp(2.0, std::ilogb(member.weight));
  auto group = std::partition_point(
      groups_.begin(), groups_.end(),
      [=](const Group& other) { return other.bound > bound; });
  if (group == groups_.end() || group->bound != bound) {
    group = groups_.insert(group, {bound, {}});
  }
  group->members.push_back(member);
  total_ = 0;
}

inline void GroupSampler::add_links(std::size_t count, double weight) {
  for (std::size_t i = 0; i < count; ++i) {
    insert({weight, links_++});
  }
}

// The products are exact, so a fused multiply-add changes nothing.
inline void GroupSampler::refresh() {
  std::size_t size = 1;
  while (size < groups_.size()) {
    size *= 2;
  }
  ends_.assign(size, std::numeric_limits<double>::infinity());
  for (std::size_t i = 0; i < groups_.size(); ++i) {
    total_ += static_cast<double>(groups_[i].members.size()) * groups_[i].bound;
    if (i + 1 < groups_.size()) {
      ends_[i] = total_;
    }
  }
}

// Draws members ahead, so that their memory is fetched at once. That holds only
// until one changes its group; the draws after it are thrown away. Makes at
// most `wanted` hits, and returns their number.
inline std::size_t GroupSampler::try_draws(std::size_t wanted, double change,
                                           Random& random, LinkId* hits) {
  if (total_ == 0) {
    refresh();
  }
  struct Try {
    Member* member;
    double bar;  // A weight above it is accepted.
    double bound;
  };
  std::array<Try, kTries> tries;
  const std::size_t count = std::min(tries_, wanted);
  const double* const ends = ends_.data();
  const std::size_t half = ends_.size() / 2;
  const double total = total_;
  Random local = random;
  for (std::size_t i = 0; i < count; ++i) {
    const double position = local.uniform() * total;
    std::size_t index = 0;
    for (std::size_t stride = half; stride > 0; stride /= 2) {
      index += stride *
               static_cast<std::size_t>(ends[index + stride - 1] <= position);
    }
    Group& group = groups_[index];
    tries[i] = {&group.members[local.below(group.members.size())],
                local.uniform() * group.bound, group.bound};
    prefetch(tries[i].member);
  }
  random = local;

  std::size_t found = 0;
  const std::array<double, 2> changes{0, change};
  for (std::size_t i = 0; i < count; ++i) {
    const auto [member, bar, bound] = tries[i];
    const auto accepted = static_cast<std::size_t>(member->weight > bar);
    hits[found] = member->link;
    found += accepted;
    member->weight += changes[accepted];
    if (member->weight >= bound || 2 * member->weight < bound) {
      const Member moved = *member;
      const auto group = std::find_if(
          groups_.begin(), groups_.end(),
          [own = bound](const Group& g) { return g.bound == own; });
      *member = group->members.back();
      group->members.pop_back();
      if (group->members.empty()) {
        groups_.erase(group);
      }
      total_ = 0;
      if (moved.weight > 0) {
        insert(moved);
      }
      tries_ = std::max<std::size_t>(1, tries_ - (tries_ + 3) / 4);
      return found;
    }
  }
  tries_ = std::min(kTries, tries_ + 1);
  return found;
}

inline void GroupSampler::draw(std::size_t count, Random& random,
                               LinkBatch& drawn) {
  for (std::size_t done = 0; done < count;) {
    done += try_draws(count - done, 0, random, drawn.data() + done);
  }
}

inline void GroupSampler::evolve(std::size_t count, Random& random,
                                 LinkBatch* drawn) {
  LinkBatch unused;
  LinkId* const hits = (drawn != nullptr ? *drawn : unused).data();
  for (std::size_t done = 0; done < count && !empty();) {
    done += try_draws(count - done, weight_change_, random, hits + done);
  }
}

inline cigraph::Vector GroupSampler::weights(Monitor& monitor) const {
  cigraph::Vector result(links_);
  for (const Group& group : groups_) {
    monitor.for_each(group.members.size(), [&](std::size_t i) {
      result[group.members[i].link] = group.members[i].weight;
    });
  }
  return result;
}

}  // namespace wemnet
