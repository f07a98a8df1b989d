// What people record, and the network that they compute from it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "cigraph/network.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// A row is a group, an event, a point in time or a sample. Rows come stratum by
// stratum.
struct Observations {
  enum class Layout { kGroups, kEvents, kVariables };
  // With x the groups that hold both, and n the sightings of each: x,
  // x / (n + n' - x), and 2 x / (n + n').
  enum class Index { kCount, kSimpleRatio, kHalfWeight };
  enum class Sign { kPositive, kNegative, kAbsolute };

  static constexpr std::uint32_t kLeftOut =
      std::numeric_limits<std::uint32_t>::max();

  std::size_t rows() const { return stratum_begin.back(); }
  std::size_t strata() const { return stratum_begin.size() - 1; }
  std::size_t individuals() const { return vertex_of.size(); }
  std::uint32_t cluster_size(std::uint32_t row) const {
    return cluster_sizes.empty() ? 1 : cluster_sizes[row];
  }

  Layout layout = Layout::kGroups;
  std::vector<std::uint32_t> stratum_begin;  // Ends with the number of rows.
  std::vector<std::uint32_t> vertex_of;      // By individual, or kLeftOut.
  bool counts_equally = false;               // Every link gets weight 1.

  // Groups and events. An event has two members, the sender first.
  std::vector<std::uint32_t> members;
  std::vector<std::uint32_t> group_begin;  // Ends with the number of members.
  Index index = Index::kCount;
  bool has_sides = false;  // Senders and receivers cannot trade places.

  // Variables: a centred column each, in any orthonormal basis.
  std::vector<double> cells;
  Sign sign = Sign::kPositive;
  std::size_t most_links = 0;  // The strongest stay, and those that tie.
  double threshold = 0;        // Weaker correlations give no link.

  // The rest may be empty.
  std::vector<double> event_weights;  // What each event adds to its link.

  // For encounters: log(weight) is normal around the sum of the `lingering` of
  // its two members, with this `variance`.
  std::vector<double> lingering;  // By individual.
  double variance = 1;

  // For samples, and for dealing, by row: the rows of its cluster, which follow
  // each other. For samples, the clusters of a stratum are equally large.
  std::vector<std::uint32_t> cluster_sizes;

  // For groups and events. A visit is all that one individual did in one
  // cluster of rows. Visits come class by class, and trade only within one.
  std::vector<std::uint32_t> visit_of;       // By place in `members`.
  std::vector<std::uint32_t> visit_cluster;  // By visit.
  std::vector<std::uint32_t> class_begin;    // Ends with the number of visits.

  // For dealing two sets of rows again, by row: 1 in the set that is drawn.
  std::vector<std::uint32_t> in_hand;
  // Whether dealt samples are centred within each stratum, or else across all.
  bool centres_strata = true;
};

// Replaces the links of `network` by those that the observations give. Memory
// is linear in the observations and the links. So is the time for events; for
// groups it is the sum of their squared sizes, and for variables the rows times
// the squared columns.
void build_network(const Observations& observations, cigraph::Network& network,
                   Monitor& monitor);

}  // namespace wemnet
