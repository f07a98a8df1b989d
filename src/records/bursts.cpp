#include "records/bursts.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "wemnet/model/attraction.h"
#include "wemnet/support/size_table.h"
#include "wemnet/support/sum.h"

namespace wemnet {

Repeats count_repeats(const Choices& choices, double power, Monitor& monitor) {
  constexpr std::size_t kRecentRecords = 20;
  const Records& records = choices.records();
  SizeTable<Attraction> attraction(Attraction{power, 0});
  std::vector<std::uint32_t> latest(records.pair_count());
  Sum all;
  Sum recent;
  std::size_t first_recent = 0;
  std::size_t this_time = 0;
  std::size_t time_before = 0;
  Repeats repeats;
  monitor.for_each(records.size(), [&](std::size_t record) {
    if (choices.begins_time(record)) {
      time_before = std::exchange(this_time, record);
    }
    for (; first_recent < time_before && first_recent + kRecentRecords < record;
         ++first_recent) {
      if (latest[records.pair_of(first_recent)] == first_recent) {
        recent += -attraction(records.weight_after(first_recent));
      }
    }
    std::uint32_t& last = latest[records.pair_of(record)];
    if (choices.kind(record) == Choices::kUpdate) {
      const double chance = std::clamp(recent.value() / all.value(), 0.0, 1.0);
      repeats.expected += chance;
      repeats.variance += chance * (1 - chance);
      const double before = attraction(records.weight_before(record));
      all += -before;
      if (last >= first_recent) {
        ++repeats.observed;
        recent += -before;
      }
    }
    const double after = attraction(records.weight_after(record));
    all += after;
    recent += after;
    last = static_cast<std::uint32_t>(record);
  });
  return repeats;
}

std::size_t count_late_arrivals(const Choices& choices, Monitor& monitor) {
  std::size_t count = 0;
  std::optional<std::uint32_t> newcomer;
  monitor.for_each(choices.records().size(), [&](std::size_t record) {
    const Choices::Kind kind = choices.kind(record);
    const std::uint32_t newer = choices.newer_first(record).from;
    if (kind == Choices::kArrival || kind == Choices::kNoChoice) {
      newcomer = newer;
    } else if (kind == Choices::kInnerLink && newcomer == newer) {
      ++count;
    } else if (kind == Choices::kInnerLink) {
      newcomer.reset();
    }
  });
  return count;
}

std::size_t count_large_updates(const Choices& choices, Monitor& monitor) {
  std::size_t count = 0;
  monitor.for_each(choices.records().size(), [&](std::size_t record) {
    const bool is_update = choices.kind(record) == Choices::kUpdate;
    count +=
        is_update && std::abs(choices.records().amount(record)) > 1 ? 1 : 0;
  });
  return count;
}

}  // namespace wemnet
