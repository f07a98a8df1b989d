#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "wemnet/model/collapse.h"
#include "wemnet/model/history.h"
#include "wemnet/model/links.h"
#include "wemnet/model/parameters.h"
#include "wemnet/model/strength_index.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// The paper's two rules, over a sampler that draws links by weight. `links` and
// `sampler` hold the start graph, and have room for all that is to come.
template <typename Sampler>
class Growth {
 public:
  Growth(const Parameters& parameters, Links& links, Sampler& sampler,
         std::uint64_t seed, Monitor& monitor)
      : parameters_(parameters),
        links_(links),
        sampler_(sampler),
        monitor_(monitor),
        random_(seed),
        vertices_(static_cast<VertexId>(parameters.start_vertices)),
        last_chosen_by_(static_cast<std::size_t>(parameters.final_vertices)) {}

  // `work` is the number of new links and updates, for reporting progress.
  void run(double work, History* history) {
    const Step last = parameters_.last_step();
    const double share_per_unit = 1 / std::max(work, 1.0);
    StepCounts new_links(parameters_.link_schedule(), last);
    StepCounts updates(parameters_.update_schedule(), last);
    for (Step step = parameters_.first_step(); step <= last; ++step) {
      add_vertex(static_cast<std::size_t>(
          std::min(new_links.at(step), static_cast<double>(vertices_))));
      evolve_weights(static_cast<std::uint64_t>(updates.at(step)), history);
      if (sampler_.empty()) {
        throw Collapse(step);
      }
      if (history != nullptr) {
        history->end_step(links_.size());
      }
      work_done_ += static_cast<double>(targets_.size()) + updates.at(step);
      monitor_.set_share_done(work_done_ * share_per_unit);
    }
  }

 private:
  static constexpr std::size_t kCoins = 64;  // In one random word.

  // Rule 1, topological growth.
  void add_vertex(std::size_t wanted) {
    choose_targets(wanted);
    for (const VertexId target : targets_) {
      links_.add(target, vertices_);
    }
    sampler_.add_links(targets_.size(), parameters_.w0);
    ++vertices_;
    if (strengths_) {
      strengths_->add_new_links(parameters_.w0);
      drop_idle_index();
    }
    monitor_.tick(1);
  }

  // Rule 2, evolution of weight.
  void evolve_weights(std::uint64_t updates, History* history) {
    while (updates > 0) {
      const std::size_t count = std::min<std::uint64_t>(updates, kBatch);
      const bool lists_links = strengths_ || history != nullptr;
      sampler_.evolve(count, random_, lists_links ? &batch_ : nullptr);
      if (sampler_.empty()) {
        return;
      }
      if (history != nullptr) {
        history->add_updates(batch_, count);
      }
      if (strengths_) {
        for (std::size_t i = 0; i < count; ++i) {
          strengths_->change_weight(batch_[i], parameters_.weight_change());
        }
        drop_idle_index();
      }
      updates -= count;
      monitor_.tick(count);
    }
  }

  // Redrawing until a vertex is new is a draw without replacement. It stalls
  // when those already chosen hold most of the strength. The index then makes
  // the remaining draws; since redrawing has no memory, that changes no odds.
  void choose_targets(std::size_t wanted) {
    targets_.clear();
    const std::size_t patience = 2 * wanted + 32;
    for (std::size_t draws = 0; targets_.size() < wanted && draws < patience;) {
      const std::size_t count = std::min(wanted - targets_.size(), kCoins);
      draw_targets(count);
      draws += count;
    }
    if (targets_.size() < wanted) {
      if (!strengths_) {
        strengths_.emplace(links_, sampler_.weights(monitor_), vertices_,
                           monitor_);
      }
      strengths_->complete(targets_, wanted, random_, monitor_);
    }
  }

  // A link drawn by weight, then an end by a coin, is a vertex by strength.
  void draw_targets(std::size_t count) {
    sampler_.draw(count, random_, batch_);
    std::uint64_t coins = random_.bits();
    for (std::size_t i = 0; i < count; ++i, coins >>= 1) {
      batch_[i] = links_[batch_[i]][coins & 1];
    }
    for (std::size_t i = 0; i < count; ++i) {
      const VertexId vertex = batch_[i];
      if (last_chosen_by_[vertex] != vertices_) {
        last_chosen_by_[vertex] = vertices_;
        targets_.push_back(vertex);
      }
    }
    monitor_.tick(count);
  }

  void drop_idle_index() {
    if (!strengths_->worth_keeping()) {
      strengths_.reset();
    }
  }

  const Parameters& parameters_;
  Links& links_;
  Sampler& sampler_;
  Monitor& monitor_;
  Random random_;
  VertexId vertices_;
  double work_done_ = 0;
  std::vector<VertexId> targets_;
  std::vector<VertexId> last_chosen_by_;
  LinkBatch batch_{};
  std::optional<StrengthIndex> strengths_;  // Only while redrawing stalls.
};

}  // namespace wemnet
