#include "nulls/observations/observations.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "nulls/observations/correlations.h"

namespace wemnet {
namespace {

// Writes the links between individuals that are vertices.
class LinkWriter {
 public:
  LinkWriter(const Observations& observations, cigraph::Network& network)
      : observations_(observations), network_(network) {}

  void add(std::uint32_t first, std::uint32_t second, double weight) {
    const std::uint32_t from = observations_.vertex_of[first];
    const std::uint32_t to = observations_.vertex_of[second];
    if (std::max(from, to) != Observations::kLeftOut) {
      if (size_ == network_.weights.size()) {
        network_.resize(size_ + size_ / 8 + 64);
      }
      network_.set_link(size_, from, to);
      network_.weights[size_++] = observations_.counts_equally ? 1 : weight;
    }
  }

  void finish() { network_.resize(size_); }

 private:
  const Observations& observations_;
  cigraph::Network& network_;
  std::size_t size_ = 0;
};

// Counts the partners of one individual after another.
class PartnerCounts {
 public:
  explicit PartnerCounts(std::size_t individuals)
      : counts_(individuals), partners_(individuals + 1) {}

  void add(const std::uint32_t* first, const std::uint32_t* last) {
    std::uint32_t* const counts = counts_.data();
    std::uint32_t* next = partners_.data() + size_;
    for (; first != last; ++first) {
      const std::uint32_t partner = *first;
      *next = partner;
      next += counts[partner]++ == 0 ? 1 : 0;
    }
    size_ = static_cast<std::size_t>(next - partners_.data());
  }

  // Calls use(partner, count), and starts again from nothing.
  template <typename Use>
  void drain(Use use) {
    for (std::size_t i = 0; i < size_; ++i) {
      use(partners_[i], counts_[partners_[i]]);
      counts_[partners_[i]] = 0;
    }
    size_ = 0;
  }

 private:
  std::vector<std::uint32_t> counts_;
  std::vector<std::uint32_t> partners_;
  std::size_t size_ = 0;
};

// A list of items per individual. for_each(put) calls put(individual, item).
struct ByIndividual {
  template <typename ForEach>
  ByIndividual(std::size_t individuals, ForEach for_each)
      : begin(individuals + 2) {
    for_each([&](std::uint32_t own, std::uint32_t) { ++begin[own + 2]; });
    std::partial_sum(begin.begin(), begin.end(), begin.begin());
    items.resize(begin.back());
    for_each([&](std::uint32_t own, std::uint32_t item) {
      items[begin[own + 1]++] = item;
    });
  }

  double count(std::uint32_t own) const { return begin[own + 1] - begin[own]; }

  std::vector<std::uint32_t> begin;
  std::vector<std::uint32_t> items;
};

double association(Observations::Index index, double both, double sightings) {
  switch (index) {
    case Observations::Index::kSimpleRatio:
      return both / (sightings - both);
    case Observations::Index::kHalfWeight:
      return 2 * both / sightings;
    case Observations::Index::kCount:
      break;
  }
  return both;
}

// Individuals enter their groups in turn, and meet those who are there.
void link_groups(const Observations& data, LinkWriter& links,
                 Monitor& monitor) {
  const ByIndividual groups(data.individuals(), [&](auto put) {
    for (std::uint32_t group = 0; group < data.rows(); ++group) {
      const std::uint32_t end = data.group_begin[group + 1];
      for (auto place = data.group_begin[group]; place < end; ++place) {
        put(data.members[place], group);
      }
    }
  });
  std::vector<std::uint32_t> entered(data.members.size());
  std::vector<std::uint32_t> end = data.group_begin;
  PartnerCounts partners(data.individuals());
  for (std::uint32_t own = 0; own < data.individuals(); ++own) {
    for (auto i = groups.begin[own]; i < groups.begin[own + 1]; ++i) {
      const std::uint32_t group = groups.items[i];
      partners.add(&entered[data.group_begin[group]], &entered[end[group]]);
      entered[end[group]++] = own;
      monitor.tick(end[group] - data.group_begin[group]);
    }
    partners.drain([&](std::uint32_t other, double both) {
      const double sightings = groups.count(own) + groups.count(other);
      links.add(other, own, association(data.index, both, sightings));
    });
  }
}

// The sender and the receiver. Without sides, the lower individual sends.
std::pair<std::uint32_t, std::uint32_t> ends_of(const Observations& data,
                                                std::size_t event) {
  const std::uint32_t from = data.members[2 * event];
  const std::uint32_t to = data.members[2 * event + 1];
  return {data.has_sides ? from : std::min(from, to),
          data.has_sides ? to : std::max(from, to)};
}

void link_events(const Observations& data, LinkWriter& links,
                 Monitor& monitor) {
  const ByIndividual receivers(data.individuals(), [&](auto put) {
    monitor.for_each(data.rows(), [&](std::size_t event) {
      const auto [from, to] = ends_of(data, event);
      put(from, to);
    });
  });
  PartnerCounts partners(data.individuals());
  const std::uint32_t* const items = receivers.items.data();
  for (std::uint32_t own = 0; own < data.individuals(); ++own) {
    partners.add(items + receivers.begin[own],
                 items + receivers.begin[own + 1]);
    partners.drain([&](std::uint32_t other, double events) {
      links.add(own, other, events);
    });
    monitor.tick(1 + receivers.begin[own + 1] - receivers.begin[own]);
  }
}

void link_weighted_events(const Observations& data, LinkWriter& links,
                          Monitor& monitor) {
  const ByIndividual sent(data.individuals(), [&](auto put) {
    monitor.for_each(data.rows(), [&](std::size_t event) {
      put(ends_of(data, event).first, static_cast<std::uint32_t>(event));
    });
  });
  PartnerCounts partners(data.individuals());
  std::vector<double> totals(data.individuals());
  for (std::uint32_t own = 0; own < data.individuals(); ++own) {
    for (auto i = sent.begin[own]; i < sent.begin[own + 1]; ++i) {
      const std::uint32_t other = ends_of(data, sent.items[i]).second;
      partners.add(&other, &other + 1);
      totals[other] += data.event_weights[sent.items[i]];
    }
    partners.drain([&](std::uint32_t other, double /*events*/) {
      links.add(own, other, std::exchange(totals[other], 0));
    });
    monitor.tick(1 + sent.begin[own + 1] - sent.begin[own]);
  }
}

}  // namespace

void build_network(const Observations& observations, cigraph::Network& network,
                   Monitor& monitor) {
  LinkWriter links(observations, network);
  if (observations.layout == Observations::Layout::kGroups) {
    link_groups(observations, links, monitor);
  } else if (!observations.event_weights.empty()) {
    link_weighted_events(observations, links, monitor);
  } else if (observations.layout == Observations::Layout::kEvents) {
    link_events(observations, links, monitor);
  } else {
    for (const auto& link : strongest_correlations(observations, monitor)) {
      links.add(link.from, link.to, link.weight);
    }
  }
  links.finish();
}

}  // namespace wemnet
