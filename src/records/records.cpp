#include "records/records.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "wemnet/support/buffer.h"
#include "wemnet/support/huge_vector.h"

namespace wemnet {

namespace {

// For each record, the first one of its pair. The records are sorted by one
// end, so that a table by the other end finds the pairs without hashing.
std::vector<std::uint32_t> first_records(const cigraph::EdgeList& ends,
                                         Monitor& monitor) {
  const auto pair_at = [&](std::size_t record) {
    const auto from = static_cast<std::uint32_t>(ends.from(record));
    const auto to = static_cast<std::uint32_t>(ends.to(record));
    return ends.directed() ? Pair{from, to}
                           : Pair{std::max(from, to), std::min(from, to)};
  };
  std::vector<std::uint32_t> next(ends.vertex_count() + 1);
  monitor.for_each(ends.size(), [&](std::size_t record) {
    ++next[pair_at(record).from + 1];
  });
  std::partial_sum(next.begin(), next.end(), next.begin());
  struct Entry {
    std::uint32_t vertex;
    std::uint32_t record;
  };
  Buffer<Entry> sorted(ends.size());
  monitor.for_each(ends.size(), [&](std::size_t record) {
    const Pair pair = pair_at(record);
    sorted[next[pair.from]++] = {pair.to, static_cast<std::uint32_t>(record)};
  });

  std::vector<std::uint32_t> first(ends.size());
  std::vector<Entry> last_seen(ends.vertex_count(),
                               {std::numeric_limits<std::uint32_t>::max(), 0});
  std::size_t place = 0;
  for (std::uint32_t from = 0; from < ends.vertex_count(); ++from) {
    monitor.tick(1 + next[from] - place);
    for (; place < next[from]; ++place) {
      const auto [to, record] = sorted[place];
      if (last_seen[to].vertex != from) {
        last_seen[to] = {from, record};
      }
      first[record] = last_seen[to].record;
    }
  }
  return first;
}

}  // namespace

Records::Records(const cigraph::EdgeList& ends, const double* amounts,
                 double tolerance, Monitor& monitor)
    : ends_(ends),
      amounts_(amounts),
      pair_of_(first_records(ends, monitor)),
      removes_(ends.size()) {
  struct Link {
    double weight;
    double peak;
  };
  std::vector<Link> links;
  reserve_huge(before_, size());
  monitor.for_each(size(), [&](std::size_t record) {
    if (pair_of_[record] == record) {
      pair_of_[record] = static_cast<std::uint32_t>(pairs_.size());
      pairs_.push_back(this->ends(record));
      links.push_back({0, 0});
    } else {
      pair_of_[record] = pair_of_[pair_of_[record]];
    }
    Link& link = links[pair_of_[record]];
    before_.push_back(link.weight);
    has_falls_ = has_falls_ || amounts[record] < 0;
    link.weight += amounts[record];
    link.peak = std::max(link.peak, link.weight);
    if (amounts[record] < 0 && std::abs(link.weight) <= tolerance * link.peak) {
      link.weight = 0;
      removes_[record] = true;
    }
  });
}

}  // namespace wemnet
