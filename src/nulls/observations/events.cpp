// The partners in events, given how many each individual sent and received.
// Two events trade a member, unless someone would meet themselves. A refused
// trade counts as a trial, so the law is uniform over the tables of events. A
// step is two trials per event.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <set>
#include <utility>

#include "nulls/observations/redrawn.h"

namespace wemnet {
namespace {

class SwappedPartners : public Redrawn {
 public:
  SwappedPartners(const Observed& observed, Monitor& /*monitor*/)
      : Redrawn(observed), start_(data_.members) {}

  double distance() const override {
    return std::inner_product(start_.begin(), start_.end(),
                              data_.members.begin(), 0.0, std::plus<>(),
                              std::not_equal_to<>());
  }

 private:
  using Ends = std::pair<std::uint32_t, std::uint32_t>;

  Ends ends_of(std::size_t event) const {
    return {data_.members[2 * event], data_.members[2 * event + 1]};
  }

  // A trade changes the network only if the two events share nobody. If each of
  // four pairs shares someone with every event, the events make a star.
  bool can_move(std::uint32_t begin, std::uint32_t end,
                Monitor& monitor) const override {
    std::set<Ends> pairs;
    for (auto event = begin; event < end && pairs.size() < 4; ++event) {
      const auto [from, to] = ends_of(event);
      pairs.emplace(std::min(from, to), std::max(from, to));
    }
    for (const auto& [a, b] : pairs) {
      for (auto event = begin; event < end; ++event) {
        const auto [c, d] = ends_of(event);
        if (a != c && a != d && b != c && b != d) {
          return true;
        }
      }
      monitor.tick(end - begin);
    }
    return data_.has_sides && pairs.size() == 3 && has_cycle(begin, end);
  }

  // Among the events of at most four individuals.
  bool has_cycle(std::uint32_t begin, std::uint32_t end) const {
    std::set<Ends> arcs;
    for (auto event = begin; event < end; ++event) {
      arcs.insert(ends_of(event));
    }
    return std::any_of(arcs.begin(), arcs.end(), [&](const Ends& first) {
      return std::any_of(arcs.begin(), arcs.end(), [&](const Ends& second) {
        return first.second == second.first &&
               arcs.count({second.second, first.first}) > 0;
      });
    });
  }

  void redraw(std::uint32_t begin, std::uint32_t end, Random& random,
              Monitor& monitor) override {
    const std::uint32_t places = 2 * (end - begin);
    std::uint32_t* const members = &data_.members[std::size_t{2} * begin];
    const std::uint32_t side = data_.has_sides ? 1 : 0;
    Random local = random;  // A local state stays in registers.
    monitor.for_each(places, [&](std::size_t /*trial*/) {
      const auto [first, second] = local.below(places, places);
      const std::uint32_t i = first | side;
      const std::uint32_t j = second | side;
      // No series of swaps reverses a cycle of three, so three may trade too.
      if (side == 1 && (first | second) % 2 == 0) {
        const std::uint32_t k = local.below(places) | side;
        if (i != j && j != k && k != i && members[j] != members[i - 1] &&
            members[k] != members[j - 1] && members[i] != members[k - 1]) {
          std::swap(members[i], members[j]);
          std::swap(members[j], members[k]);
        }
      } else if (members[i] != members[j ^ 1] && members[j] != members[i ^ 1]) {
        std::swap(members[i], members[j]);
      }
    });
    random = local;
  }

  std::vector<std::uint32_t> start_;
};

const bool kRegistered = register_null(
    "events", redrawing("events with swapped partners",
                        "the events that each individual sent and received",
                        NullKind::Draws::kChain, make_null<SwappedPartners>));

}  // namespace
}  // namespace wemnet
