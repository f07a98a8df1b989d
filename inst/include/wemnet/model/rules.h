#pragma once

#include <optional>

#include "wemnet/cigraph/views.h"

namespace wemnet {

// How growth departs from the paper's rules, which are the defaults. A vertex
// attracts by fitness * (strength^power + appeal), and a link by
// weight^weight_power. The vectors are views.
struct Rules {
  double power = 1;
  double appeal = 0;
  double weight_power = 1;
  double inner = 0;  // The rate of links between vertices that are there.
  std::optional<igraph_vector_t> fitness{};  // By vertex.
  std::optional<igraph_vector_t> out_seq{};  // By step, in place of p.

  bool are_the_papers() const {
    return power == 1 && appeal == 0 && weight_power == 1 && inner == 0 &&
           !fitness && !out_seq;
  }
};

}  // namespace wemnet
