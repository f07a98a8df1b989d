#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "records/records.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

enum class Rule { kAttachment, kUpdates };

// What each of some records chose. A vertex is new at the time of its first
// record, and can be chosen only later. A view of `records` and `times`.
class Choices {
 public:
  enum Kind : std::uint8_t {
    kUpdate,     // The pair is linked.
    kArrival,    // One end is new.
    kInnerLink,  // Neither is.
    kNoChoice,   // Both are.
  };

  Choices(const Records& records, const double* times, Monitor& monitor);

  const Records& records() const { return records_; }
  Kind kind(std::size_t record) const { return kinds_[record]; }
  std::size_t count(Kind kind) const { return counts_[kind]; }

  // An arrival or inner link that chose a vertex without links has no chance
  // under any power.
  bool has_chance(std::size_t record) const { return !is_hopeless_[record]; }
  std::size_t hopeless() const { return hopeless_; }

  // The choices that say something about a rule.
  std::size_t count(Rule rule) const {
    return rule == Rule::kUpdates
               ? count(kUpdate)
               : count(kArrival) + count(kInnerLink) - hopeless_;
  }

  bool begins_time(std::size_t record) const {
    return record == 0 || times_[record] != times_[record - 1];
  }

  // The vertices in the order of their first records, and each one's place.
  const std::vector<std::uint32_t>& by_arrival() const { return by_arrival_; }
  std::uint32_t rank(std::uint32_t vertex) const { return ranks_[vertex]; }

  // The ends, with the later to arrive first.
  Pair newer_first(std::size_t record) const {
    const Pair ends = records_.ends(record);
    return rank(ends.from) > rank(ends.to) ? ends : Pair{ends.to, ends.from};
  }

 private:
  const Records& records_;
  const double* times_;
  std::vector<Kind> kinds_;
  std::vector<bool> is_hopeless_;
  std::vector<std::uint32_t> by_arrival_;
  std::vector<std::uint32_t> ranks_;
  std::array<std::size_t, 4> counts_{};
  std::size_t hopeless_ = 0;
};

}  // namespace wemnet
