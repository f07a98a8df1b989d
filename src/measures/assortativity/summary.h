#pragma once

#include <vector>

#include "measures/assortativity/jackknife.h"
#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

struct SummaryRow {
  bool of_strengths;  // Or of degrees.
  bool weighted;      // Or links count equally.
  bool source_out;    // The source's out-degree or -strength, or else its in-.
  bool target_out;
  Estimate estimate;
};

// The four definitions of assortativity; for directed links, each in all four
// pairs of in and out. O(vertices + links), or with `ranked`,
// rank_jackknife()'s time.
std::vector<SummaryRow> assortativity_summary(const cigraph::EdgeList& links,
                                              const LinkWeights& weights,
                                              bool ranked, Monitor& monitor);

}  // namespace wemnet
