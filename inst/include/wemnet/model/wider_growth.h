#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "wemnet/model/attachment.h"
#include "wemnet/model/collapse.h"
#include "wemnet/model/history.h"
#include "wemnet/model/links.h"
#include "wemnet/model/parameters.h"
#include "wemnet/model/start_graph.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// Growth under any Rules. It is used as Growth is, but a link no longer leads
// to a vertex with the right odds, so the vertices have a sampler of their own.
template <typename Sampler>
class WiderGrowth {
 public:
  WiderGrowth(const Parameters& parameters, const StartGraph& start,
              Links& links, Sampler& sampler, std::uint64_t seed,
              Monitor& monitor)
      : parameters_(parameters),
        rules_(parameters.rules),
        links_(links),
        sampler_(sampler),
        monitor_(monitor),
        random_(seed),
        attachment_({static_cast<std::size_t>(parameters.final_vertices),
                     rules_.inner > 0 ? links.capacity() : 0, falls()},
                    {rules_.power, rules_.appeal}, monitor) {
    monitor.for_each(start.links.vertex_count(),
                     [&](std::size_t /*vertex*/) { add_vertex(); });
    monitor.for_each(links.size(), [&](std::size_t link) {
      attach(links[link], VECTOR(start.weights)[link]);
    });
  }

  // `work` is the number of new links and updates, for reporting progress.
  void run(double work, History* history) {
    const Step first = parameters_.first_step();
    const Step last = parameters_.last_step();
    StepCounts inner_links(parameters_.inner_schedule(), last);
    StepCounts new_links(parameters_.link_schedule(), last);
    StepCounts updates(parameters_.update_schedule(), last);
    const auto start_links = static_cast<double>(links_.size());
    double updates_done = 0;
    for (Step step = first; step <= last; ++step) {
      attachment_.admit_new_vertices();
      const std::size_t links_before = links_.size();
      attachment_.draw_pairs(as_link_count(inner_links.at(step)), random_,
                             [&](const Links::Ends& ends) { add_link(ends); });
      add_linked_vertex(
          as_link_count(rules_.out_seq ? VECTOR(*rules_.out_seq)[step - first]
                                       : new_links.at(step)));
      sampler_.add_links(links_.size() - links_before, parameters_.w0);
      evolve_weights(static_cast<std::uint64_t>(updates.at(step)), history);
      if (sampler_.empty()) {
        throw Collapse(step);
      }
      if (history != nullptr) {
        history->end_step(links_.size());
      }
      updates_done += updates.at(step);
      monitor_.set_share_done(
          (static_cast<double>(links_.size()) - start_links + updates_done) /
          std::max(work, 1.0));
      monitor_.tick(1);
    }
  }

 private:
  bool falls() const { return parameters_.q < 0; }

  std::size_t as_link_count(double wanted) const {
    return static_cast<std::size_t>(
        std::min(wanted, static_cast<double>(links_.capacity())));
  }

  VertexId add_vertex() {
    return attachment_.add_vertex(
        rules_.fitness ? VECTOR(*rules_.fitness)[vertices_++] : 1);
  }

  void attach(const Links::Ends& ends, double weight) {
    attachment_.add_link(ends, weight);
    if (falls()) {
      weights_.push_back(weight);
    }
  }

  void add_link(const Links::Ends& ends) {
    links_.add(ends[0], ends[1]);
    attach(ends, parameters_.w0);
  }

  void add_linked_vertex(std::size_t wanted) {
    attachment_.draw_targets(wanted, random_, targets_);
    const VertexId vertex = add_vertex();
    for (const VertexId target : targets_) {
      add_link({target, vertex});
    }
  }

  void evolve_weights(std::uint64_t updates, History* history) {
    while (updates > 0 && !sampler_.empty()) {
      const std::size_t count = std::min<std::uint64_t>(updates, kBatch);
      sampler_.evolve(count, random_, &batch_);
      if (sampler_.empty()) {
        return;
      }
      change_weights(count);
      if (history != nullptr) {
        history->add_updates(batch_, count);
      }
      updates -= count;
      monitor_.tick(count);
    }
  }

  // The ends are gathered first, so that their memory is fetched at once.
  void change_weights(std::size_t count) {
    std::array<Links::Ends, kBatch> ends;
    for (std::size_t i = 0; i < count; ++i) {
      ends[i] = links_[batch_[i]];
    }
    if (!falls()) {
      attachment_.raise_weights(ends.data(), count, 1);
      return;
    }
    for (std::size_t i = 0; i < count; ++i) {
      double& weight = weights_[batch_[i]];
      const double amount = std::min(1.0, weight);
      weight -= amount;
      attachment_.lower_weight(ends[i], amount, weight == 0);
    }
  }

  const Parameters& parameters_;
  const Rules& rules_;
  Links& links_;
  Sampler& sampler_;
  Monitor& monitor_;
  Random random_;
  Attachment attachment_;
  std::size_t vertices_ = 0;
  std::vector<double> weights_;  // Only if they fall.
  std::vector<VertexId> targets_;
  LinkBatch batch_{};
};

}  // namespace wemnet
