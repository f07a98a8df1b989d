#include "records/snapshot.h"

#include <cmath>

namespace wemnet {

std::uint32_t Snapshot::place_for(std::uint32_t pair) {
  if (place_of_[pair] == kAbsent) {
    place_of_[pair] = static_cast<std::uint32_t>(links_.size());
    links_.push_back({pair, 0});
  }
  return place_of_[pair];
}

void Snapshot::drop_empty_links() {
  std::uint32_t kept = 0;
  for (const Link& link : links_) {
    if (link.weight > 0) {
      place_of_[link.pair] = kept;
      links_[kept++] = link;
    }
  }
  links_.resize(kept);
}

void Snapshot::advance_to(std::size_t end, Monitor& monitor) {
  bool has_removed = false;
  monitor.for_each(end - done_, [&](std::size_t i) {
    const std::uint32_t pair = records_.pair_of(done_ + i);
    const double weight = records_.weight_after(done_ + i);
    links_[place_for(pair)].weight = weight;
    if (weight <= 0) {
      place_of_[pair] = kAbsent;
      has_removed = true;
    }
  });
  done_ = end;
  if (has_removed) {
    drop_empty_links();
  }
}

std::size_t Snapshot::cover(std::size_t begin, std::size_t end,
                            Monitor& monitor) {
  constexpr double kRounding = 1e-12;
  links_.clear();
  std::vector<double> turnover;
  monitor.for_each(end - begin, [&](std::size_t i) {
    const std::uint32_t place = place_for(records_.pair_of(begin + i));
    turnover.resize(links_.size());
    links_[place].weight += records_.amount(begin + i);
    turnover[place] += std::abs(records_.amount(begin + i));
  });
  std::size_t losers = 0;
  for (std::size_t place = 0; place < links_.size(); ++place) {
    double& weight = links_[place].weight;
    weight = std::abs(weight) > kRounding * turnover[place] ? weight : 0;
    losers += weight < 0 ? 1 : 0;
    place_of_[links_[place].pair] = kAbsent;
  }
  drop_empty_links();
  for (const Link& link : links_) {
    place_of_[link.pair] = kAbsent;
  }
  return losers;
}

}  // namespace wemnet
