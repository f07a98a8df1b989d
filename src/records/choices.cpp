#include "records/choices.h"

#include <limits>

namespace wemnet {

Choices::Choices(const Records& records, const double* times, Monitor& monitor)
    : records_(records),
      times_(times),
      kinds_(records.size()),
      is_hopeless_(records.size()) {
  constexpr auto kUnseen = std::numeric_limits<std::uint32_t>::max();
  ranks_.assign(records.vertex_count(), kUnseen);
  std::vector<int> degrees(records.vertex_count());
  std::size_t old_vertices = 0;
  monitor.for_each(records.size(), [&](std::size_t record) {
    if (begins_time(record)) {
      old_vertices = by_arrival_.size();
    }
    const auto [from, to] = records.ends(record);
    if (records.weight_before(record) > 0) {
      kinds_[record] = kUpdate;
      if (records.weight_after(record) == 0) {
        --degrees[from];
        --degrees[to];
      }
    } else {
      std::size_t new_ends = 0;
      for (const std::uint32_t end : {from, to}) {
        if (ranks_[end] == kUnseen) {
          ranks_[end] = static_cast<std::uint32_t>(by_arrival_.size());
          by_arrival_.push_back(end);
        }
        if (ranks_[end] >= old_vertices) {
          ++new_ends;
        } else if (degrees[end] == 0) {
          is_hopeless_[record] = true;
        }
        ++degrees[end];
      }
      kinds_[record] = std::array{kInnerLink, kArrival, kNoChoice}[new_ends];
      hopeless_ += is_hopeless_[record] ? 1 : 0;
    }
    ++counts_[kinds_[record]];
  });
}

}  // namespace wemnet
