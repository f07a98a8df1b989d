#pragma once

#include <algorithm>
#include <map>
#include <utility>

#include "fixtures.h"
#include "wemnet/model/collapse.h"

namespace wemnet::testing {

// The sanitizers look for bad accesses, which needs fewer runs than a law does.
#ifdef __SANITIZE_ADDRESS__
constexpr unsigned kThinning = 10;
#else
constexpr unsigned kThinning = 1;
#endif

// A collapse is the outcome without links.
using Law = std::map<LinkList, double>;

inline Law simulate(const Generator& generator,
                    unsigned runs = 60000 / kThinning) {
  Law counts;
  for (unsigned seed = 0; seed < runs; ++seed) {
    try {
      LinkList links = grow(generator, seed);
      for (auto& [from, to, weight] : links) {
        if (from > to) {
          std::swap(from, to);
        }
      }
      std::sort(links.begin(), links.end());
      ++counts[links];
    } catch (const Collapse&) {
      ++counts[{}];
    }
  }
  return counts;
}

}  // namespace wemnet::testing
