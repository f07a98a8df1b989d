#include "records/replay.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "wemnet/model/attachment.h"
#include "wemnet/model/attraction_sampler.h"
#include "wemnet/model/links.h"
#include "wemnet/support/random.h"

namespace wemnet {

namespace {

// The engine numbers the vertices in the order of their arrival.
class Replay {
 public:
  Replay(const Choices& choices, double power, double weight_power,
         std::uint64_t seed, Monitor& monitor)
      : choices_(choices),
        records_(choices.records()),
        links_(records_.size() - choices.count(Choices::kUpdate)),
        weights_(links_.capacity(), {weight_power, 0}),
        attachment_({choices.by_arrival().size(), links_.capacity(),
                     records_.has_falls()},
                    {power, 0}, monitor),
        random_(seed) {
    replayed_.reserve(records_.size());
  }

  void redraw(std::size_t record) {
    if (choices_.begins_time(record)) {
      attachment_.admit_new_vertices();
    }
    if (choices_.kind(record) == Choices::kUpdate) {
      update(record);
      return;
    }
    const Pair ends = choices_.newer_first(record);
    const VertexId newer = choices_.rank(ends.from);
    const VertexId older = choices_.rank(ends.to);
    for (; vertices_ <= newer; ++vertices_) {
      attachment_.add_vertex();
    }
    if (choices_.kind(record) == Choices::kInnerLink) {
      attachment_.draw_pairs(
          1, random_, [&](const Links::Ends& pair) { link(record, pair); });
    } else if (choices_.kind(record) == Choices::kArrival) {
      if (const auto partner = attachment_.draw_partner(newer, random_)) {
        link(record, {*partner, newer});
      }
    } else if (attachment_.is_stranger(newer, older)) {
      link(record, {older, newer});
    }
  }

  std::vector<ReplayedRecord> result() { return std::move(replayed_); }

 private:
  void note(std::size_t record, const Links::Ends& ends, double amount) {
    const std::vector<std::uint32_t>& vertices = choices_.by_arrival();
    replayed_.push_back({static_cast<std::uint32_t>(record),
                         {vertices[ends[1]], vertices[ends[0]]},
                         amount});
  }

  void link(std::size_t record, const Links::Ends& ends) {
    const double weight = records_.amount(record);
    links_.add(ends[0], ends[1]);
    weights_.offer(weights_.add(weight));
    attachment_.add_link(ends, weight);
    note(record, ends, weight);
  }

  // A link's last fall takes only what is left, and would take more of another.
  double uncut_amount(std::size_t record) {
    const double amount = records_.amount(record);
    if (records_.weight_after(record) == 0) {
      return std::min(amount, whole_fall_);
    }
    whole_fall_ = amount < 0 ? amount : whole_fall_;
    return amount;
  }

  void update(std::size_t record) {
    constexpr double kLeftOver = 1e-9;  // Less than that is from rounding.
    if (weights_.empty()) {
      return;
    }
    const LinkId id = weights_.draw(random_);
    const double weight = weights_.size(id);
    double amount = uncut_amount(record);
    if (amount > 0) {
      attachment_.raise_weights(&links_[id], 1, amount);
    } else {
      const bool is_removed = weight + amount <= -kLeftOver * amount;
      amount = is_removed ? -weight : amount;
      attachment_.lower_weight(links_[id], -amount, is_removed);
    }
    weights_.resize(id, weight + amount);
    note(record, links_[id], amount);
  }

  const Choices& choices_;
  const Records& records_;
  Links links_;
  AttractionSampler weights_;
  Attachment attachment_;
  Random random_;
  VertexId vertices_ = 0;
  double whole_fall_ = 0;  // The latest that left some weight.
  std::vector<ReplayedRecord> replayed_;
};

}  // namespace

std::vector<ReplayedRecord> replay(const Choices& choices, double power,
                                   double weight_power, std::uint64_t seed,
                                   Monitor& monitor) {
  Replay engine(choices, power, weight_power, seed, monitor);
  monitor.for_each(choices.records().size(),
                   [&](std::size_t record) { engine.redraw(record); });
  return engine.result();
}

}  // namespace wemnet
