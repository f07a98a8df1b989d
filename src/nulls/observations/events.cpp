// The partners in events, given how many each individual sent and received.
// Two events trade a member, unless someone would meet themselves. A refused
// trade counts as a trial, so the law is uniform over the tables of events. A
// step is two trials per event. Where some individuals linger, a trade must
// also pass Metropolis's rule on how well the durations fit their new pairs.
#include <algorithm>
#include <cmath>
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
      : Redrawn(observed), start_(data_.members) {
    if (!data_.lingering.empty()) {
      for (const double weight : data_.event_weights) {
        log_durations_.push_back(std::log(weight));
      }
    }
  }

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

  // How much worse a duration fits if `newcomer` takes this place in `members`.
  double misfit(std::size_t place, std::uint32_t newcomer) const {
    const std::vector<double>& lingering = data_.lingering;
    const double rest =
        log_durations_[place / 2] - lingering[data_.members[place ^ 1]];
    const double before = rest - lingering[data_.members[place]];
    const double after = rest - lingering[newcomer];
    return (after * after - before * before) / (2 * data_.variance);
  }

  void redraw(std::uint32_t begin, std::uint32_t end, Random& random,
              Monitor& monitor) override {
    const std::uint32_t places = 2 * (end - begin);
    const std::size_t offset = std::size_t{2} * begin;
    std::uint32_t* const members = data_.members.data() + offset;
    const std::uint32_t side = data_.has_sides ? 1 : 0;
    const bool is_uniform = log_durations_.empty();
    Random local = random;  // A local state stays in registers.
    const auto cost = [&](std::uint32_t place, std::uint32_t from) {
      return misfit(offset + place, members[from]);
    };
    const auto passes = [&](double total) {
      return total <= 0 || local.uniform() < std::exp(-total);
    };
    monitor.for_each(places, [&](std::size_t /*trial*/) {
      const auto [first, second] = local.below(places, places);
      const std::uint32_t i = first | side;
      const std::uint32_t j = second | side;
      // No series of swaps reverses a cycle of three, so three may trade too.
      if (side == 1 && (first | second) % 2 == 0) {
        const std::uint32_t k = local.below(places) | side;
        if (i != j && j != k && k != i && members[j] != members[i - 1] &&
            members[k] != members[j - 1] && members[i] != members[k - 1] &&
            (is_uniform || passes(cost(i, j) + cost(j, k) + cost(k, i)))) {
          std::swap(members[i], members[j]);
          std::swap(members[j], members[k]);
        }
      } else if (members[i] != members[j ^ 1] && members[j] != members[i ^ 1] &&
                 (is_uniform || passes(cost(i, j) + cost(j, i)))) {
        std::swap(members[i], members[j]);
      }
    });
    random = local;
  }

  std::vector<double> log_durations_;
  std::vector<std::uint32_t> start_;
};

const bool kRegistered = register_null(
    "events", redrawing("events with swapped partners",
                        "the events that each individual sent and received",
                        NullKind::Draws::kChain, make_null<SwappedPartners>));

}  // namespace
}  // namespace wemnet
