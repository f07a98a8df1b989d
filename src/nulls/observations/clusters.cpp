// Who paid which visit, where groups or events come in clusters. Two visits of
// one class trade their individuals, unless that gives one of them two visits
// to a cluster. A refused trade counts as a trial, so the step is reversible
// under the uniform law. A step is two trials per visit.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "nulls/observations/redrawn.h"
#include "wemnet/support/pair_set.h"

namespace wemnet {
namespace {

// The classes keep the strata apart, so all rows come as one stratum.
class SwappedVisits : public Redrawn {
 public:
  SwappedVisits(const Observed& observed, Monitor& monitor)
      : Redrawn(observed),
        visitors_(data_.visit_cluster.size()),
        visited_(0, visitors_.size()) {
    monitor.for_each(data_.members.size(), [&](std::size_t place) {
      const std::uint32_t visit = data_.visit_of[place];
      visitors_[visit] = data_.members[place];
      visited_.insert(key(visit, visitors_[visit]));
    });
    start_ = visitors_;
  }

  double distance() const override {
    return std::inner_product(start_.begin(), start_.end(), visitors_.begin(),
                              0.0, std::plus<>(), std::not_equal_to<>());
  }

 private:
  std::uint64_t key(std::size_t visit, std::uint32_t individual) const {
    return std::uint64_t{data_.visit_cluster[visit]} << 32 | individual;
  }

  bool can_move(std::uint32_t /*begin*/, std::uint32_t /*end*/,
                Monitor& /*monitor*/) const override {
    const std::vector<std::uint32_t>& first = data_.class_begin;
    for (std::size_t i = 1; i < first.size(); ++i) {
      const auto end = visitors_.begin() + first[i];
      if (std::adjacent_find(visitors_.begin() + first[i - 1], end,
                             std::not_equal_to<>()) != end) {
        return true;
      }
    }
    return false;
  }

  void trade(std::size_t i, std::size_t j) {
    const std::uint32_t a = visitors_[i];
    const std::uint32_t b = visitors_[j];
    if (data_.visit_cluster[i] != data_.visit_cluster[j]) {
      if (visited_.contains(key(i, b)) || visited_.contains(key(j, a))) {
        return;
      }
      visited_.erase(key(i, a));
      visited_.erase(key(j, b));
      visited_.insert(key(i, b));
      visited_.insert(key(j, a));
    }
    std::swap(visitors_[i], visitors_[j]);
  }

  void redraw(std::uint32_t /*begin*/, std::uint32_t /*end*/, Random& random,
              Monitor& monitor) override {
    const std::vector<std::uint32_t>& first = data_.class_begin;
    for (std::size_t i = 1; i < first.size(); ++i) {
      const std::uint32_t offset = first[i - 1];
      const std::uint32_t size = first[i] - offset;
      monitor.for_each(std::size_t{2} * size, [&](std::size_t /*trial*/) {
        const auto [one, other] = random.below(size, size);
        trade(offset + one, offset + other);
      });
    }
    monitor.for_each(data_.members.size(), [&](std::size_t place) {
      data_.members[place] = visitors_[data_.visit_of[place]];
    });
  }

  std::vector<std::uint32_t> visitors_;  // By visit.
  std::vector<std::uint32_t> start_;
  PairTable visited_;  // Which individual is in which cluster.
};

const bool kRegistered = register_null(
    "clusters",
    redrawing("individuals swapped in whole clusters",
              "the pattern within each cluster, and how often and in how many "
              "clusters each individual was seen",
              NullKind::Draws::kChain, make_null<SwappedVisits>));

}  // namespace
}  // namespace wemnet
