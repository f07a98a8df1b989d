// Which records of events are one encounter.
#include "glue/glue.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

namespace {

using namespace wemnet;

struct Record {
  std::uint32_t receiver;
  int setting;
  double time;
  std::uint32_t row;

  bool operator<(const Record& other) const {
    return std::tie(receiver, setting, time, row) <
           std::tie(other.receiver, other.setting, other.time, other.row);
  }

  bool continues(const Record& before, double gap) const {
    return receiver == before.receiver && setting == before.setting &&
           time - before.time <= gap;
  }
};

}  // namespace

// The links of `network` are the records. Those of an encounter have one pair
// and one of the `settings`, if there are any, and each is at most `gap` after
// the one before. Gives the `first` record of each encounter, and the encounter
// of each record as `row_of`, all from 1. Each sender's records are sorted
// apart, which keeps the work in the cache.
// [[Rcpp::export(rng = false)]]
Rcpp::List number_encounters_cpp(const Rcpp::List& network,
                                 const Rcpp::IntegerVector& settings,
                                 SEXP times, double gap) {
  Monitor monitor = glue::new_monitor();
  const cigraph::EdgeList links = glue::links_of(network);
  const auto ends_of = [&](std::size_t row) {
    const auto from = static_cast<std::uint32_t>(links.from(row));
    const auto to = static_cast<std::uint32_t>(links.to(row));
    return links.directed() || from < to ? std::pair(from, to)
                                         : std::pair(to, from);
  };
  std::vector<std::size_t> next(links.vertex_count() + 1);
  monitor.for_each(links.size(),
                   [&](std::size_t row) { ++next[ends_of(row).first + 1]; });
  std::partial_sum(next.begin(), next.end(), next.begin());

  const double* const time = VECTOR(glue::view_of(times));
  const int* const setting = settings.size() > 0 ? settings.begin() : nullptr;
  std::vector<Record> records(links.size());
  monitor.for_each(links.size(), [&](std::size_t row) {
    const auto [from, to] = ends_of(row);
    records[next[from]++] = {to, setting == nullptr ? 0 : setting[row],
                             time[row], static_cast<std::uint32_t>(row)};
  });

  std::vector<int> first;
  std::vector<int> row_of(links.size());
  std::size_t begin = 0;
  for (std::size_t sender = 0; sender < links.vertex_count(); ++sender) {
    const std::size_t end = next[sender];
    std::sort(records.data() + begin, records.data() + end);
    for (std::size_t i = begin; i < end; ++i) {
      if (i == begin || !records[i].continues(records[i - 1], gap)) {
        first.push_back(static_cast<int>(records[i].row) + 1);
      }
      row_of[records[i].row] = static_cast<int>(first.size());
    }
    monitor.tick(1 + end - begin);
    begin = end;
  }
  return Rcpp::List::create(Rcpp::Named("first") = first,
                            Rcpp::Named("row_of") = row_of);
}
