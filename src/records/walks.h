// Walks through the choices of one rule, telling a tally what was chosen and
// what else could have been. A tally has:
//   Term, term(size)   what a strength or a weight adds to a sum; Term{} is 0
//   Total              a sum of terms, with add(), remove() and mass()
//   chose(size)        for each vertex or link that was chosen
//   offered(total)     for a draw from all in the total
//   offered(a, b)      for a draw from one of two, with odds 1 / mass
//   end_choice()
// A walk returns false if taking terms out of a sum left only rounding errors.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "records/choices.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/sum.h"

namespace wemnet {

// The totals are compensated, and so have about 100 bits.
inline bool is_accurate(double mass, double peak_mass) {
  return mass > peak_mass * 0x1p-75;
}

// An update's chance is its link's term over the sum for all links.
// O(records).
template <typename Tally>
bool walk_updates(const Choices& choices, Tally& tally, Monitor& monitor) {
  const Records& records = choices.records();
  typename Tally::Total total;
  double peak = 0;
  bool accurate = true;
  monitor.for_each(records.size(), [&](std::size_t record) {
    if (const double before = records.weight_before(record); before > 0) {
      peak = std::max(peak, total.mass());
      accurate = accurate && is_accurate(total.mass(), peak);
      tally.chose(before);
      tally.offered(total);
      tally.end_choice();
      total.remove(tally.term(before));
    }
    if (const double after = records.weight_after(record); after > 0) {
      total.add(tally.term(after));
    }
  });
  return accurate;
}

// With a for a vertex's term, A for the sum over those that can be chosen, and
// A_u for that without u and its neighbours, an arrival of u at v has the
// chance a_v / A_u, and an inner link (a_u a_v / A) (1 / A_u + 1 / A_v). There,
// A leaves out the vertices that are linked to all others.
//
// O(records), plus the degrees of the ends of inner and removed links.
template <typename Tally>
class AttachmentWalk {
 public:
  AttachmentWalk(const Choices& choices, Tally& tally, Monitor& monitor)
      : choices_(choices),
        records_(choices.records()),
        tally_(tally),
        monitor_(monitor),
        vertices_(records_.vertex_count()),
        neighbours_(records_.vertex_count()) {}

  bool run() {
    monitor_.for_each(records_.size(), [&](std::size_t record) {
      if (choices_.begins_time(record)) {
        admit_new_vertices();
      }
      const Choices::Kind kind = choices_.kind(record);
      if (kind == Choices::kArrival && choices_.has_chance(record)) {
        count_arrival(record);
      } else if (kind == Choices::kInnerLink && choices_.has_chance(record)) {
        count_inner_link(records_.ends(record));
      }
      apply(record);
    });
    return accurate_;
  }

 private:
  using Total = typename Tally::Total;

  struct Vertex {
    Sum strength;
    typename Tally::Term term{};  // What `total_` holds for it.
    std::uint32_t old_neighbours = 0;
    bool is_old = false;
    bool is_counted = false;
    bool is_outdated = false;
  };

  void admit_new_vertices() {
    for (; admitted_ < arrived_; ++admitted_) {
      const std::uint32_t id = choices_.by_arrival()[admitted_];
      vertices_[id].is_old = true;
      mark_outdated(id);
      for (const std::uint32_t other : neighbours_[id]) {
        ++vertices_[other].old_neighbours;
      }
    }
  }

  void mark_outdated(std::uint32_t id) {
    if (!vertices_[id].is_outdated) {
      vertices_[id].is_outdated = true;
      outdated_.push_back(id);
    }
  }

  double strength(std::uint32_t id) const {
    return std::max(vertices_[id].strength.value(),
                    std::numeric_limits<double>::min());
  }

  // Many updates may pass between two choices, so terms are found only now.
  void refresh_total() {
    for (const std::uint32_t id : outdated_) {
      Vertex& vertex = vertices_[id];
      total_.remove(vertex.term);
      counted_ -= vertex.is_counted ? 1 : 0;
      vertex.is_counted = vertex.is_old && !neighbours_[id].empty();
      vertex.term = vertex.is_counted ? tally_.term(strength(id))
                                      : typename Tally::Term{};
      counted_ += vertex.is_counted ? 1 : 0;
      total_.add(vertex.term);
      vertex.is_outdated = false;
    }
    outdated_.clear();
    peak_ = std::max(peak_, total_.mass());
  }

  Total strangers_of(std::uint32_t id) {
    Total rest = total_;
    rest.remove(vertices_[id].term);
    for (const std::uint32_t other : neighbours_[id]) {
      rest.remove(vertices_[other].term);
    }
    monitor_.tick(neighbours_[id].size());
    return rest;
  }

  const Total& checked(const Total& total) {
    accurate_ = accurate_ && is_accurate(total.mass(), peak_);
    return total;
  }

  // The links of one new vertex mostly come in a row, and then each only takes
  // one more term out of the sum.
  void count_arrival(std::size_t record) {
    const auto [newcomer, target] = choices_.newer_first(record);
    if (record != next_in_row_ || newcomer != newcomer_) {
      refresh_total();
      left_ = strangers_of(newcomer);
    }
    tally_.chose(strength(target));
    tally_.offered(checked(left_));
    tally_.end_choice();
    left_.remove(vertices_[target].term);
    newcomer_ = newcomer;
    next_in_row_ = record + 1;
  }

  // A vertex that is linked to all others is a neighbour of either end.
  void count_inner_link(Pair ends) {
    refresh_total();
    Total firsts = total_;
    for (const std::uint32_t other : neighbours_[ends.from]) {
      if (vertices_[other].old_neighbours + 1 == counted_) {
        firsts.remove(vertices_[other].term);
      }
    }
    tally_.chose(strength(ends.from));
    tally_.chose(strength(ends.to));
    tally_.offered(checked(firsts));
    const Total of_from = strangers_of(ends.from);
    const Total of_to = strangers_of(ends.to);
    tally_.offered(checked(of_from), checked(of_to));
    tally_.end_choice();
  }

  void apply(std::size_t record) {
    const Pair ends = records_.ends(record);
    const double before = records_.weight_before(record);
    const double after = records_.weight_after(record);
    for (const auto& [id, other] : {ends, Pair{ends.to, ends.from}}) {
      Vertex& vertex = vertices_[id];
      vertex.strength += after - before;
      mark_outdated(id);
      if (before == 0) {
        arrived_ = std::max(arrived_, choices_.rank(id) + 1);
        neighbours_[id].push_back(other);
        vertex.old_neighbours += vertices_[other].is_old ? 1 : 0;
      } else if (after == 0) {
        unlink(id, other);
      }
    }
  }

  void unlink(std::uint32_t id, std::uint32_t other) {
    std::vector<std::uint32_t>& list = neighbours_[id];
    monitor_.tick(list.size());
    *std::find(list.begin(), list.end(), other) = list.back();
    list.pop_back();
    vertices_[id].old_neighbours -= vertices_[other].is_old ? 1 : 0;
    if (list.empty()) {
      vertices_[id].strength = {};
    }
  }

  const Choices& choices_;
  const Records& records_;
  Tally& tally_;
  Monitor& monitor_;
  std::vector<Vertex> vertices_;
  std::vector<std::vector<std::uint32_t>> neighbours_;
  std::vector<std::uint32_t> outdated_;
  Total total_;
  Total left_;  // For the next link of `newcomer_`, if that is the next record.
  std::uint32_t newcomer_ = 0;
  std::size_t next_in_row_ = 0;
  std::uint32_t arrived_ = 0;
  std::uint32_t admitted_ = 0;
  std::uint32_t counted_ = 0;
  double peak_ = 0;
  bool accurate_ = true;
};

template <typename Tally>
bool walk(const Choices& choices, Rule rule, Tally& tally, Monitor& monitor) {
  return rule == Rule::kUpdates ? walk_updates(choices, tally, monitor)
                                : AttachmentWalk(choices, tally, monitor).run();
}

}  // namespace wemnet
