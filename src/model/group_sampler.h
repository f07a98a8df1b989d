#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "cigraph/vector.h"
#include "model/links.h"
#include "support/monitor.h"
#include "support/random.h"

namespace wemnet {

// Draws links by weight, for any positive weights, in a time that does not grow
// with the links, and memory linear in them. TreeSampler documents the
// members.
//
// Links are grouped by the power of two that their weight is just below. A
// group is drawn by its size times that bound, and a uniform member is accepted
// with probability weight / bound, which is at least a half. No running sum is
// kept, so rounding cannot drift.
class GroupSampler {
 public:
  explicit GroupSampler(double weight_change) : weight_change_(weight_change) {}

  bool empty() const { return groups_.empty(); }
  void add_links(std::size_t count, double weight);
  void draw(std::size_t count, Random& random, LinkBatch& drawn);
  void evolve(std::size_t count, Random& random, LinkBatch* drawn);
  cigraph::Vector weights(Monitor& monitor) const;

 private:
  struct Member {
    double weight;
    LinkId link;
  };
  struct Group {
    double bound;
    std::vector<Member> members;
  };

  static constexpr std::size_t kTries = 64;

  void insert(Member member);
  void refresh();
  std::size_t try_draws(std::size_t wanted, double change, Random& random,
                        LinkId* hits);

  std::vector<Group> groups_;  // None is empty. By falling bound.
  // The running total of size times bound, padded to a power of two.
  std::vector<double> ends_;
  double total_ = 0;  // 0 when `ends_` is out of date.
  double weight_change_;
  std::size_t tries_ = 1;
  LinkId links_ = 0;
};

}  // namespace wemnet
