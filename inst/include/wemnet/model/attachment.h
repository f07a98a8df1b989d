#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "wemnet/model/attraction_sampler.h"
#include "wemnet/model/links.h"
#include "wemnet/model/strangers.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/pair_set.h"
#include "wemnet/support/random.h"
#include "wemnet/support/sum.h"

namespace wemnet {

// The vertices of a growing network, and the ways to draw them by attraction.
//
// Each draw has vertices that it must not return. One that comes up all the
// same is withdrawn until the draw is over. That changes no odds among the
// others, and a hub that takes nearly everything costs one more try.
class Attachment {
 public:
  struct Room {
    std::size_t vertices;
    std::size_t pairs;  // The most links, or 0 if no partner will be drawn.
    bool has_falls;     // Whether lower_weight() will be called.
  };

  Attachment(Room room, Attraction attraction, Monitor& monitor)
      : vertices_(room.vertices, attraction),
        marks_(room.vertices),
        degrees_(room.pairs > 0 || room.has_falls ? room.vertices : 0),
        strengths_(room.has_falls ? room.vertices : 0),
        strangers_(vertices_, monitor),
        monitor_(monitor) {
    if (room.pairs > 0) {
      pairs_.emplace(0, room.pairs);
    }
  }

  // A new vertex may get links, but is not drawn until it is admitted.
  VertexId add_vertex(double fitness = 1) { return vertices_.add(0, fitness); }
  void admit_new_vertices() {
    for (; admitted_ < vertices_.count(); ++admitted_) {
      vertices_.offer(admitted_);
      strangers_.note(admitted_);
    }
  }

  void add_link(const Links::Ends& ends, double weight);
  void raise_weights(const Links::Ends* links, std::size_t count,
                     double amount);
  void lower_weight(const Links::Ends& ends, double amount, bool is_removed);

  bool is_stranger(VertexId vertex, VertexId other) const {
    return other != vertex && !pairs_->contains(key_of(vertex, other));
  }

  // `wanted` vertices without replacement, or all that have any attraction.
  void draw_targets(std::size_t wanted, Random& random,
                    std::vector<VertexId>& targets);

  // One that is not yet linked to `vertex`, if any such has attraction.
  std::optional<VertexId> draw_partner(VertexId vertex, Random& random);

  // Calls use(ends) on `wanted` pairs that are not linked, or until there is
  // none. `use` must link each, and change nothing else.
  template <typename Use>
  void draw_pairs(std::size_t wanted, Random& random, Use use);

 private:
  static std::uint64_t key_of(VertexId a, VertexId b) {
    return std::uint64_t{std::min(a, b)} << 32 | std::max(a, b);
  }
  void set_aside(VertexId vertex, std::vector<VertexId>& aside) {
    vertices_.withdraw(vertex);
    aside.push_back(vertex);
    monitor_.tick(1);
  }
  void put_back(std::vector<VertexId>& aside) {
    for (const VertexId vertex : aside) {
      vertices_.offer(vertex);
    }
    aside.clear();
  }

  AttractionSampler vertices_;
  std::vector<std::uint8_t> marks_;  // All 0 between draws.
  std::vector<VertexId> degrees_;
  // A plain sum would lose a light link when a heavy one goes.
  std::vector<Sum> strengths_;
  std::optional<PairTable> pairs_;
  Strangers strangers_;
  std::vector<VertexId> refused_;
  std::vector<VertexId> without_partner_;
  Monitor& monitor_;
  VertexId admitted_ = 0;
  std::size_t links_made_ = 0;
};

inline void Attachment::add_link(const Links::Ends& ends, double weight) {
  if (!degrees_.empty()) {
    ++degrees_[ends[0]];
    ++degrees_[ends[1]];
  }
  if (pairs_) {
    constexpr std::size_t kEntriesPerLink = 8;
    pairs_->insert(key_of(ends[0], ends[1]));
    strangers_.keep_within(kEntriesPerLink * (++links_made_ + admitted_));
  }
  raise_weights(&ends, 1, weight);
}

inline void Attachment::raise_weights(const Links::Ends* links,
                                      std::size_t count, double amount) {
  const bool has_falls = !strengths_.empty();
  for (std::size_t i = 0; i < count; ++i) {
    for (const VertexId end : links[i]) {
      vertices_.resize(end, has_falls ? (strengths_[end] += amount).value()
                                      : vertices_.size(end) + amount);
    }
  }
}

inline void Attachment::lower_weight(const Links::Ends& ends, double amount,
                                     bool is_removed) {
  for (const VertexId end : ends) {
    degrees_[end] -= is_removed ? 1 : 0;
    if (degrees_[end] == 0) {
      strengths_[end] = {};
      vertices_.resize(end, 0);
    } else {
      vertices_.resize(end, std::max((strengths_[end] += -amount).value(),
                                     std::numeric_limits<double>::min()));
    }
  }
  if (is_removed && pairs_) {
    pairs_->erase(key_of(ends[0], ends[1]));
    for (std::size_t side = 0; side < 2; ++side) {
      if (strangers_.has_list(ends[side])) {
        strangers_.note(ends[1 - side]);
      }
    }
  }
}

inline void Attachment::draw_targets(std::size_t wanted, Random& random,
                                     std::vector<VertexId>& targets) {
  targets.clear();
  while (targets.size() < wanted && !vertices_.empty()) {
    LinkBatch drawn;
    const std::size_t count =
        vertices_.try_draws(wanted - targets.size(), random, drawn.data());
    for (std::size_t i = 0; i < count; ++i) {
      if (marks_[drawn[i]] == 0) {
        marks_[drawn[i]] = 1;
        targets.push_back(drawn[i]);
      } else {
        set_aside(drawn[i], refused_);
      }
    }
  }
  for (const VertexId target : targets) {
    marks_[target] = 0;
  }
  put_back(refused_);
  monitor_.tick(targets.size());
}

// A hub's neighbours may be too many to withdraw, and it then draws from a
// list.
inline std::optional<VertexId> Attachment::draw_partner(VertexId vertex,
                                                        Random& random) {
  constexpr std::size_t kFreeTries = 4;
  const auto is_partner = [&](VertexId other) {
    return is_stranger(vertex, other);
  };
  std::optional<VertexId> partner;
  while (!partner && !vertices_.empty()) {
    const VertexId other = vertices_.draw(random);
    if (is_partner(other)) {
      partner = other;
    } else if ((refused_.size() >= kFreeTries || strangers_.has_list(vertex)) &&
               strangers_.pays_after_waste(vertex)) {
      partner = strangers_.draw(vertex, is_partner, random);
      break;
    } else {
      set_aside(other, refused_);
    }
  }
  put_back(refused_);
  monitor_.tick(1);
  return partner;
}

// New links give no vertex a partner that it lacked, so those without one stay
// aside to the end.
template <typename Use>
void Attachment::draw_pairs(std::size_t wanted, Random& random, Use use) {
  while (wanted > 0 && !vertices_.empty()) {
    const VertexId first = vertices_.draw(random);
    if (const auto partner = draw_partner(first, random)) {
      use(Links::Ends{*partner, first});
      --wanted;
    } else {
      set_aside(first, without_partner_);
    }
  }
  put_back(without_partner_);
}

}  // namespace wemnet
