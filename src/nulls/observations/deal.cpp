// Two sets of observations, pooled and dealt again at the same sizes. Clusters
// stay whole and within their stratum. The model draws one of the two hands;
// from the same seed, the model of the other set draws the rest.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <vector>

#include "nulls/observations/redrawn.h"
#include "wemnet/support/shuffle.h"

namespace wemnet {
namespace {

class DealtRows : public NullModel {
 public:
  DealtRows(const Observed& observed, Monitor& /*monitor*/)
      : NullModel(observed.network),
        pool_(observed.observations),
        hand_(pool_),
        is_dealt_(pool_.strata()) {
    for (std::size_t stratum = 0; stratum < pool_.strata(); ++stratum) {
      for (auto row = pool_.stratum_begin[stratum];
           row < pool_.stratum_begin[stratum + 1];
           row += pool_.cluster_size(row)) {
        is_dealt_[stratum].push_back(pool_.in_hand[row]);
      }
    }
  }

  cigraph::Changes freedom(Monitor& /*monitor*/) const override {
    const bool is_free =
        std::any_of(is_dealt_.begin(), is_dealt_.end(), [](const auto& flags) {
          return std::adjacent_find(flags.begin(), flags.end(),
                                    std::not_equal_to<>()) != flags.end();
        });
    return {is_free, is_free, false, is_free};
  }

  void step(Random& random, Monitor& monitor) override {
    deal(random, monitor);
    if (pool_.layout == Observations::Layout::kVariables) {
      take_samples(monitor);
    } else {
      take_sightings(monitor);
    }
    build_network(hand_, network_, monitor);
  }

 private:
  void deal(Random& random, Monitor& monitor) {
    rows_.clear();
    std::uint32_t row = 0;
    for (std::size_t stratum = 0; stratum < pool_.strata(); ++stratum) {
      std::vector<std::uint32_t>& flags = is_dealt_[stratum];
      shuffle(flags.data(), flags.size(), random, monitor);
      for (const std::uint32_t is_dealt : flags) {
        for (const auto end = row + pool_.cluster_size(row); row < end; ++row) {
          if (is_dealt == 1) {
            rows_.push_back(row);
          }
        }
      }
      hand_.stratum_begin[stratum + 1] =
          static_cast<std::uint32_t>(rows_.size());
    }
  }

  void take_sightings(Monitor& monitor) {
    const bool are_groups = pool_.layout == Observations::Layout::kGroups;
    hand_.members.clear();
    hand_.event_weights.clear();
    hand_.group_begin.assign(1, 0);
    monitor.for_each(rows_.size(), [&](std::size_t place) {
      const std::uint32_t row = rows_[place];
      const std::uint32_t end =
          are_groups ? pool_.group_begin[row + 1] : 2 * row + 2;
      for (auto i = are_groups ? pool_.group_begin[row] : 2 * row; i < end;
           ++i) {
        hand_.members.push_back(pool_.members[i]);
      }
      if (are_groups) {
        hand_.group_begin.push_back(
            static_cast<std::uint32_t>(hand_.members.size()));
      } else if (!pool_.event_weights.empty()) {
        hand_.event_weights.push_back(pool_.event_weights[row]);
      }
    });
  }

  // Each variable is centred anew.
  void take_samples(Monitor& monitor) {
    const std::size_t step = pool_.centres_strata ? 1 : hand_.strata();
    hand_.cells.resize(rows_.size() * pool_.individuals());
    for (std::size_t variable = 0; variable < pool_.individuals(); ++variable) {
      const double* const pooled = pool_.cells.data() + variable * pool_.rows();
      double* const cells = hand_.cells.data() + variable * rows_.size();
      std::transform(rows_.begin(), rows_.end(), cells,
                     [&](std::uint32_t row) { return pooled[row]; });
      for (std::size_t stratum = 0; stratum < hand_.strata(); stratum += step) {
        double* const first = cells + hand_.stratum_begin[stratum];
        double* const last = cells + hand_.stratum_begin[stratum + step];
        const double mean = std::accumulate(first, last, 0.0) /
                            std::max(static_cast<double>(last - first), 1.0);
        std::for_each(first, last, [&](double& cell) { cell -= mean; });
      }
      monitor.tick(rows_.size());
    }
  }

  Observations pool_;
  Observations hand_;
  std::vector<std::vector<std::uint32_t>> is_dealt_;  // By stratum and cluster.
  std::vector<std::uint32_t> rows_;                   // Of the pool, in hand.
};

const bool kRegistered = register_null(
    "deal", redrawing("the rows of both, dealt again",
                      "what each row holds, and the size of each set",
                      NullKind::Draws::kIndependent, make_null<DealtRows>));

}  // namespace
}  // namespace wemnet
