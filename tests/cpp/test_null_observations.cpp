#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <numeric>
#include <set>
#include <string>
#include <vector>

#include "catch.h"
#include "null_fixtures.h"
#include "nulls/observations/redrawn.h"
#include "nulls/replicates.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

using Row = std::vector<std::uint32_t>;
using Table = std::vector<Row>;

struct Study {
  std::string kind;
  Table table;
  bool has_sides = false;
  std::vector<std::uint32_t> later_strata{};  // The row at which each begins.
};

Observed observed_from(const Study& given) {
  constexpr std::size_t kIndividuals = 5;
  Observed observed{cigraph::Network(kIndividuals, given.has_sides), {}, {}};
  Observations& data = observed.observations;
  data.layout = given.kind == "groups" ? Observations::Layout::kGroups
                                       : Observations::Layout::kEvents;
  data.has_sides = given.has_sides;
  data.vertex_of = observed.network.traits_from;
  data.stratum_begin = given.later_strata;
  data.stratum_begin.insert(data.stratum_begin.begin(), 0);
  data.stratum_begin.push_back(static_cast<std::uint32_t>(given.table.size()));
  data.group_begin = {0};
  for (const Row& row : given.table) {
    data.members.insert(data.members.end(), row.begin(), row.end());
    data.group_begin.push_back(static_cast<std::uint32_t>(data.members.size()));
  }
  return observed;
}

Table table_of(const Observations& data) {
  Table table;
  for (std::size_t row = 0; row < data.rows(); ++row) {
    table.emplace_back(data.members.begin() + data.group_begin[row],
                       data.members.begin() + data.group_begin[row + 1]);
    if (!data.has_sides) {
      std::sort(table.back().begin(), table.back().end());
    }
  }
  return table;
}

// What no step may change: who is in each stratum, and who sent each event.
std::multiset<Row> margins_of(const Observations& data) {
  std::multiset<Row> margins;
  for (std::uint32_t stratum = 0; stratum < data.strata(); ++stratum) {
    for (auto place = data.group_begin[data.stratum_begin[stratum]];
         place < data.group_begin[data.stratum_begin[stratum + 1]]; ++place) {
      const bool is_sender = data.has_sides && place % 2 == 0;
      margins.insert({stratum, data.members[place], is_sender ? place + 1 : 0});
    }
  }
  return margins;
}

// Every order of the members that keeps the margins, with nobody in a row
// twice.
std::map<Table, double> allowed_tables(Observations data) {
  const std::multiset<Row> margins = margins_of(data);
  std::map<Table, double> law;
  std::sort(data.members.begin(), data.members.end());
  do {
    const Table table = table_of(data);
    const bool is_allowed =
        std::all_of(table.begin(), table.end(), [](const Row& row) {
          return std::set(row.begin(), row.end()).size() == row.size();
        });
    if (is_allowed && margins_of(data) == margins) {
      law[table] = 1;
    }
  } while (std::next_permutation(data.members.begin(), data.members.end()));
  return normalised(law);
}

void check_law(const std::string& kind, const Observed& observed,
               const std::map<Table, double>& law) {
  REQUIRE(law.size() > 1);
  CHECK(freedom_of(kind, observed).links);

  const auto model = null_of(kind, observed);
  std::map<Table, double> counts;
  Random random(1);
  Monitor monitor;
  constexpr int kDrawsApart = 6;
  for (int step = 1; step <= 8000 * kDrawsApart; ++step) {
    model->step(random, monitor);
    if (step % kDrawsApart == 0) {
      ++counts[table_of(dynamic_cast<Redrawn&>(*model).observations())];
    }
  }
  CHECK(counts.size() == law.size());
  CHECK(fits(counts, law));
}

}  // namespace

TEST_CASE("swaps of observations visit every allowed table uniformly") {
  const Study given =
      GENERATE(Study{"groups", {{0, 1, 2}, {0, 1}, {2, 3}, {0}, {}}},
               Study{"groups", {{0, 1}, {2}, {0, 3}, {1, 3}, {2}}, false, {2}},
               Study{"events", {{0, 1}, {0, 1}, {2, 3}, {0, 4}}},
               Study{"events", {{0, 1}, {0, 1}, {2, 3}, {1, 0}}, true},
               Study{"events", {{0, 1}, {1, 2}, {2, 0}}, true},
               Study{"events", {{0, 1}, {2, 3}, {0, 2}, {4, 1}}, false, {2}});
  const Observed observed = observed_from(given);
  check_law(given.kind, observed, allowed_tables(observed.observations));
}

TEST_CASE("encounters go to pairs by the likelihood of their durations") {
  const bool has_sides = GENERATE(false, true);
  Observed observed =
      observed_from({"events", {{0, 1}, {1, 2}, {2, 0}, {3, 4}}, has_sides});
  Observations& data = observed.observations;
  data.event_weights = {1, 2, 4, 3};
  data.lingering = {0, 0.3, 0.6, 0.1, 0.8};
  data.variance = 0.5;
  std::map<Table, double> law = allowed_tables(data);
  for (auto& [table, chance] : law) {
    for (std::size_t row = 0; row < table.size(); ++row) {
      const double left = std::log(data.event_weights[row]) -
                          data.lingering[table[row][0]] -
                          data.lingering[table[row][1]];
      chance *= std::exp(-left * left / (2 * data.variance));
    }
  }
  check_law("events", observed, normalised(law));
}

TEST_CASE("visits to clusters trade whole, and uniformly") {
  // Two clusters of two groups. 0 and 2 are seen twice in one, the rest once.
  Observed observed =
      observed_from({"groups", {{0, 1}, {0, 3}, {2, 1}, {2, 4}}});
  Observations& data = observed.observations;
  data.visit_of = {0, 2, 0, 3, 1, 4, 1, 5};
  data.visit_cluster = {0, 1, 0, 0, 1, 1};
  data.class_begin = {0, 2, 6};
  std::map<Table, double> law;
  for (const Row& twice : {Row{0, 2}, Row{2, 0}}) {
    Row once{1, 1, 3, 4};
    do {
      if (once[0] != once[1] && once[2] != once[3]) {
        Observations dealt = data;
        dealt.members = {twice[0], once[0], twice[0], once[1],
                         twice[1], once[2], twice[1], once[3]};
        law[table_of(dealt)] = 1;
      }
    } while (std::next_permutation(once.begin(), once.end()));
  }
  check_law("clusters", observed, normalised(law));
}

TEST_CASE("whole clusters are dealt uniformly within their strata") {
  // Event e adds 2^e, so the total weight tells which were dealt. The first
  // stratum has three clusters, of which one is in hand, and the second two.
  Observed observed = observed_from(
      {"events", {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {0, 4}, {1, 3}}, false, {4}});
  Observations& data = observed.observations;
  data.event_weights = {1, 2, 4, 8, 16, 32};
  data.cluster_sizes = {2, 2, 1, 1, 1, 1};
  data.in_hand = {1, 1, 0, 0, 0, 1};
  Observed rest = observed;
  rest.observations.in_hand = {0, 0, 1, 1, 1, 0};

  constexpr std::size_t kDeals = 6000;
  const auto totals = [&](const Observed& start) {
    std::vector<double> found(kDeals);
    Monitor monitor;
    visit_replicates(null_kinds().at("deal"), start, kDeals, 1, monitor,
                     [&](const cigraph::Network& network, std::size_t place) {
                       found[place] = std::accumulate(
                           network.weights.begin(), network.weights.end(), 0.0);
                     });
    return found;
  };
  const std::vector<double> hand = totals(observed);
  std::vector<double> others = totals(rest);
  std::transform(others.begin(), others.end(), others.begin(),
                 [](double total) { return 63 - total; });
  CHECK(hand == others);
  for (const double total : {19, 20, 24, 35, 36, 40}) {
    CHECK(std::abs(std::count(hand.begin(), hand.end(), total) - 1000) < 100);
  }
}

TEST_CASE("observations that allow no other network say so") {
  const Study given =
      GENERATE(Study{"groups", {{0, 1}, {0, 1, 2}, {1}}},
               Study{"groups", {{0, 1}, {2, 3}}, false, {1}},
               Study{"events", {{0, 1}, {0, 2}, {3, 0}, {4, 0}, {0, 1}}, true},
               Study{"events", {{0, 1}, {1, 2}, {2, 0}}},
               Study{"events", {{0, 1}, {1, 2}, {0, 2}}, true});
  CHECK_FALSE(freedom_of(given.kind, observed_from(given)).links);
}
