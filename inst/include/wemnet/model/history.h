#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "wemnet/model/links.h"
#include "wemnet/model/parameters.h"
#include "wemnet/model/start_graph.h"
#include "wemnet/support/buffer.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// What growth did, in four bytes per update. In each step the new links come
// first, with consecutive ids, and then the updates.
class History {
 public:
  // The caller's memory for an entry per row. Vertices are counted from 1.
  struct Columns {
    double* time;
    int* from;
    int* to;
    double* weight;
  };

  explicit History(std::size_t most_updates) : updated_(most_updates) {}

  void add_updates(const LinkBatch& links, std::size_t count) {
    std::copy_n(links.begin(), count, updated_.data() + updates_);
    updates_ += count;
  }

  // `links` counts all that were ever made.
  void end_step(std::size_t links) { step_ends_.push_back({links, updates_}); }

  std::size_t rows(const Links& links) const { return links.size() + updates_; }

  void write(const Parameters& parameters, const StartGraph& start,
             const Links& links, Columns columns, Monitor& monitor) const;

 private:
  struct StepEnd {
    std::size_t links;
    std::size_t updates;
  };

  Buffer<LinkId> updated_;
  std::size_t updates_ = 0;
  std::vector<StepEnd> step_ends_;
};

inline void History::write(const Parameters& parameters,
                           const StartGraph& start, const Links& links,
                           Columns columns, Monitor& monitor) const {
  // The last fall of a link takes only what is left.
  const bool falls = parameters.q < 0;
  std::vector<double> weights(falls ? links.size() : 0);
  double time = 0;
  const auto add_row = [&](std::size_t link, double change) {
    *columns.time++ = time;
    *columns.from++ = static_cast<int>(links[link][1]) + 1;
    *columns.to++ = static_cast<int>(links[link][0]) + 1;
    *columns.weight++ = change;
    if (falls) {
      weights[link] += change;
    }
  };
  monitor.for_each(start.links.size(), [&](std::size_t link) {
    add_row(link, VECTOR(start.weights)[link]);
  });
  time = static_cast<double>(parameters.start_time);
  StepEnd done{start.links.size(), 0};
  for (const StepEnd& end : step_ends_) {
    ++time;
    monitor.for_each(end.links - done.links, [&](std::size_t i) {
      add_row(done.links + i, parameters.w0);
    });
    monitor.for_each(end.updates - done.updates, [&](std::size_t i) {
      const LinkId link = updated_[done.updates + i];
      add_row(link, falls ? -std::min(1.0, weights[link]) : 1);
    });
    done = end;
  }
}

}  // namespace wemnet
