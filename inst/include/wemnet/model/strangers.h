#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "wemnet/model/attraction_sampler.h"
#include "wemnet/model/links.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// For hubs whose neighbours hold nearly all the attraction: the vertices that
// they are not yet linked to, by their levels in the sampler.
//
// A hub's list is brought up to date only when it is used, from a log of the
// vertices that have moved. An entry that has since moved, or become a
// neighbour, is dropped when it is drawn. The lists only save time, so all are
// thrown away if they outgrow the links.
class Strangers {
 public:
  Strangers(AttractionSampler& vertices, Monitor& monitor)
      : vertices_(vertices), monitor_(monitor) {}

  // Notes a draw for `hub` that hit a neighbour. True once such draws have cost
  // as much as bringing its list up to date would.
  bool pays_after_waste(VertexId hub) {
    constexpr std::size_t kEntriesPerDraw = 16;
    List& list = lists_[hub];
    return kEntriesPerDraw * ++list.wasted_draws >= backlog(list);
  }
  bool has_list(VertexId hub) const {
    const auto found = lists_.find(hub);
    return found != lists_.end() && found->second.is_made;
  }

  // The vertex may have become a stranger to some hub.
  void note(VertexId vertex) {
    if (!stamps_.empty()) {
      moved_.push_back(vertex);
    }
  }

  void keep_within(std::size_t most_entries);

  // One of the drawable vertices that pass is_stranger(), if there is any. All
  // that are withdrawn must fail that test.
  template <typename Test>
  std::optional<VertexId> draw(VertexId hub, Test is_stranger, Random& random);

 private:
  struct Entry {
    VertexId vertex;
    std::uint32_t stamp;
  };
  using Levels = std::map<int, std::vector<Entry>, std::greater<>>;
  struct List {
    Levels levels;
    std::size_t moves_seen = 0;
    std::size_t wasted_draws = 0;
    bool is_made = false;
  };

  std::size_t backlog(const List& list) const {
    return list.is_made ? moved_.size() - list.moves_seen : vertices_.count();
  }
  template <typename Test>
  void update(List& list, Test is_stranger);
  static Levels::iterator draw_level(Levels& levels, Random& random);

  AttractionSampler& vertices_;
  Monitor& monitor_;
  std::unordered_map<VertexId, List> lists_;
  std::vector<VertexId> moved_;
  // By vertex, its last place in the log, from 1. Empty while there is no list.
  std::vector<std::uint32_t> stamps_;
  std::size_t stamped_ = 0;
  std::size_t entries_ = 0;
};

inline void Strangers::keep_within(std::size_t most_entries) {
  if (entries_ + moved_.size() >
      std::min<std::size_t>(most_entries, 1U << 31)) {
    vertices_.log_moves_in(nullptr);
    lists_.clear();
    moved_.clear();
    stamps_.clear();
    stamped_ = entries_ = 0;
  }
}

template <typename Test>
void Strangers::update(List& list, Test is_stranger) {
  vertices_.log_moves_in(&moved_);
  stamps_.resize(vertices_.count());
  while (stamped_ < moved_.size()) {
    const VertexId vertex = moved_[stamped_++];
    stamps_[vertex] = static_cast<std::uint32_t>(stamped_);
  }
  monitor_.for_each(backlog(list), [&](std::size_t i) {
    const std::size_t place = list.moves_seen + i;
    const VertexId vertex =
        list.is_made ? moved_[place] : static_cast<VertexId>(i);
    const bool is_latest = !list.is_made || stamps_[vertex] == place + 1;
    if (is_latest && vertices_.is_drawable(vertex) && is_stranger(vertex)) {
      list.levels[vertices_.level(vertex)].push_back({vertex, stamps_[vertex]});
      ++entries_;
    }
  });
  list.moves_seen = moved_.size();
  list.wasted_draws = 0;
  list.is_made = true;
}

inline Strangers::Levels::iterator Strangers::draw_level(Levels& levels,
                                                         Random& random) {
  const int highest = levels.begin()->first;
  const auto mass_of = [=](const Levels::value_type& level) {
    return std::ldexp(static_cast<double>(level.second.size()),
                      level.first - highest);
  };
  const auto end = levels.upper_bound(highest - AttractionSampler::kDepth);
  double total = 0;
  std::for_each(levels.begin(), end,
                [&](const auto& level) { total += mass_of(level); });
  double position = random.uniform() * total;
  auto level = levels.begin();
  while (std::next(level) != end && (position -= mass_of(*level)) >= 0) {
    ++level;
  }
  return level;
}

template <typename Test>
std::optional<VertexId> Strangers::draw(VertexId hub, Test is_stranger,
                                        Random& random) {
  List& list = lists_[hub];
  update(list, is_stranger);
  while (!list.levels.empty()) {
    monitor_.tick(1);
    const auto level = draw_level(list.levels, random);
    std::vector<Entry>& entries = level->second;
    Entry& entry = entries[random.below(entries.size())];
    const VertexId vertex = entry.vertex;
    if (entry.stamp == stamps_[vertex] && vertices_.is_drawable(vertex) &&
        is_stranger(vertex)) {
      if (random.uniform() < vertices_.acceptance(vertex)) {
        return vertex;
      }
      continue;
    }
    entry = entries.back();
    entries.pop_back();
    --entries_;
    if (entries.empty()) {
      list.levels.erase(level);
    }
  }
  return std::nullopt;
}

}  // namespace wemnet
