// Who was in which group, given each group's size and each individual's
// sightings (Bejder and others, 1998). Two sightings trade their individuals,
// unless that puts one into a group twice. A refused swap counts as a trial, so
// the law is uniform over the tables. A step is two trials per sighting.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>

#include "nulls/observations/redrawn.h"
#include "wemnet/support/pair_set.h"

namespace wemnet {
namespace {

template <typename Set>
class SwappedSightings : public Redrawn {
 public:
  SwappedSightings(const Observed& observed, Monitor& monitor)
      : Redrawn(observed),
        start_(data_.members),
        first_key_(start_.size()),
        seen_(data_.rows() * data_.individuals(), start_.size()) {
    monitor.for_each(data_.rows(), [&](std::size_t group) {
      for (auto place = data_.group_begin[group];
           place < data_.group_begin[group + 1]; ++place) {
        first_key_[place] = group * data_.individuals();
        seen_.insert(first_key_[place] + start_[place]);
      }
    });
  }

  double distance() const override {
    double gone = 0;
    for (std::size_t place = 0; place < start_.size(); ++place) {
      gone += seen_.contains(first_key_[place] + start_[place]) ? 0 : 1;
    }
    return gone;
  }

 private:
  // No swap exists if and only if each group lies within the next larger one.
  bool can_move(std::uint32_t begin, std::uint32_t end,
                Monitor& monitor) const override {
    const std::vector<std::uint32_t>& first = data_.group_begin;
    std::vector<std::uint32_t> groups(end - begin);
    std::iota(groups.begin(), groups.end(), begin);
    std::sort(groups.begin(), groups.end(), [&](auto a, auto b) {
      return first[a + 1] - first[a] < first[b + 1] - first[b];
    });
    for (std::size_t i = 1; i < groups.size(); ++i) {
      const std::uint64_t larger = groups[i] * data_.individuals();
      for (auto place = first[groups[i - 1]]; place < first[groups[i - 1] + 1];
           ++place) {
        if (!seen_.contains(larger + data_.members[place])) {
          return true;
        }
      }
      monitor.tick(1);
    }
    return false;
  }

  void redraw(std::uint32_t begin, std::uint32_t end, Random& random,
              Monitor& monitor) override {
    const std::uint32_t offset = data_.group_begin[begin];
    const std::uint32_t size = data_.group_begin[end] - offset;
    std::uint32_t* const members = data_.members.data() + offset;
    const std::uint64_t* const key = first_key_.data() + offset;
    Random local = random;  // A local state stays in registers.
    monitor.for_each(std::size_t{2} * size, [&](std::size_t /*trial*/) {
      const auto [i, j] = local.below(size, size);
      const std::uint32_t a = members[i];
      const std::uint32_t b = members[j];
      // Without a branch, which the processor could not predict.
      const bool is_free = static_cast<int>(seen_.contains(key[i] + b)) +
                               static_cast<int>(seen_.contains(key[j] + a)) ==
                           0;
      seen_.flip_if(is_free, key[i] + a);
      seen_.flip_if(is_free, key[j] + b);
      seen_.flip_if(is_free, key[i] + b);
      seen_.flip_if(is_free, key[j] + a);
      const std::uint32_t change =
          (a ^ b) * static_cast<std::uint32_t>(is_free);
      members[i] = a ^ change;
      members[j] = b ^ change;
    });
    random = local;
  }

  std::vector<std::uint32_t> start_;
  std::vector<std::uint64_t> first_key_;  // By sighting: that of its group.
  Set seen_;
};

std::unique_ptr<NullModel> make_swaps(const Observed& observed,
                                      Monitor& monitor) {
  const Observations& data = observed.observations;
  return can_afford_bits(data.rows() * data.individuals(), data.members.size())
             ? make_null<SwappedSightings<PairBits>>(observed, monitor)
             : make_null<SwappedSightings<PairTable>>(observed, monitor);
}

const bool kRegistered = register_null(
    "groups",
    redrawing("sightings swapped between groups",
              "the size of each group, and the sightings of each individual",
              NullKind::Draws::kChain, make_swaps));

}  // namespace
}  // namespace wemnet
