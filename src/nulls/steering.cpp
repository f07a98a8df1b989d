#include "nulls/steering.h"

#include <algorithm>
#include <limits>
#include <memory>
#include <utility>

#include "nulls/replicates.h"
#include "nulls/settling.h"

namespace wemnet {
namespace {

// The wall around the band steepens by `growth` after each stage in which too
// few trials ended inside.
struct Cooling {
  double growth;
  int stages;
};

constexpr Cooling kQuick{3, 60};
constexpr Cooling kThorough{1.04, 400};

Settling settling_for(std::size_t size, double effort, bool is_extreme) {
  const auto items = static_cast<double>(size);
  return {static_cast<std::size_t>(effort * std::max(10 * items, 2000.0)),
          is_extreme ? 0 : effort * std::max(500 * items, 1e7)};
}

class Search {
 public:
  Search(RunningStatistic& statistic, Band band, std::size_t size,
         Settling settling, std::uint64_t seed, Monitor& monitor)
      : random(seed),
        statistic_(statistic),
        band_(band),
        size_(size),
        settling_(std::move(settling)),
        monitor_(monitor) {}

  // It stops at a count of trials inside that is fixed beforehand, for stopping
  // at the first chance would favour the networks at the edge. If it never gets
  // that far, the nearest network that it has seen stands.
  void run(NullModel& model, Cooling cooling, double steepness) {
    const std::size_t trials = std::max<std::size_t>(size_, 64);
    const std::size_t enough = std::max<std::size_t>(size_ / 2, 64);
    Gate gate(statistic_, band_, steepness);
    settling_.restart();
    gate.closes_at = settling_.length();
    for (int stage = 0; gate.is_open() && stage < cooling.stages;) {
      const std::size_t before = gate.inside;
      gate.reset(model.network(), monitor_);
      for (std::size_t done = 0; done < 4096 && gate.is_open();
           done += trials) {
        model.steer(trials, gate, random, monitor_);
        settling_.watch(trials, gate.inside, model.network(), statistic_,
                        monitor_);
        gate.closes_at = settling_.length();
        if (gate.distance() < distance || !gate.is_open()) {
          nearest = model.network();
          distance = gate.distance();
        }
      }
      if (gate.inside - before < enough) {
        gate.steepness *= cooling.growth;
        ++stage;
      }
    }
    has_settled = settling_.has_settled() && !gate.is_open();
  }

  void run(NullModel& model, Cooling cooling) {
    run(model, cooling, 1 + static_cast<double>(size_) / 8);
  }

  cigraph::Network nearest{0, false};
  double distance = 0;
  bool has_settled = false;
  Random random;

 private:
  RunningStatistic& statistic_;
  Band band_;
  std::size_t size_;
  Settling settling_;
  Monitor& monitor_;
};

}  // namespace

void visit_steered(const NullKind& kind, const Observed& observed,
                   RunningStatistic& statistic, Band band, bool is_extreme,
                   double effort, std::size_t count, std::uint64_t seed,
                   Monitor& monitor, const SteeredVisitor& visit) {
  const cigraph::Network& start = observed.network;
  const std::size_t size =
      kind.changes.traits ? start.vertex_count() : start.weights.size();
  Search search(statistic, band, size, settling_for(size, effort, is_extreme),
                seed, monitor);
  const double start_distance =
      band.distance_to(statistic.reset(start, monitor));
  const std::unique_ptr<NullModel> model = kind.make(observed, monitor);
  // The distance of a large network has little noise, so a short run can tell.
  const std::size_t spacing =
      steps_to_forget(kind, *model, start.weights.size() > 10000 ? 1 : 8,
                      search.random, monitor);
  for (std::size_t done = 0; done < count; ++done) {
    advance(*model, done == 0 && spacing > 1 ? 0 : spacing, search.random,
            monitor);
    search.distance = std::numeric_limits<double>::infinity();
    if (!is_extreme) {
      search.run(*model, kQuick);
    }
    if (search.distance > 0) {
      search.run(*model, kThorough);
    }
    const bool is_forgetful = search.distance <= start_distance + 1e-9;
    if (!is_forgetful) {
      search.run(*kind.make(observed, monitor), kQuick, 1e100);
    }
    visit(search.nearest, done, is_forgetful, search.has_settled);
    monitor.set_share_done(static_cast<double>(done + 1) /
                           static_cast<double>(count));
  }
}

}  // namespace wemnet
