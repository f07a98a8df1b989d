#pragma once

#include <vector>

#include "measures/assortativity/jackknife.h"
#include "wemnet/cigraph/edge_list.h"
#include "wemnet/measures/link_weights.h"
#include "wemnet/support/monitor.h"

namespace wemnet {

// The arguments are Assortativity's.
using Estimator = Estimate (*)(const cigraph::EdgeList&, const LinkWeights&,
                               const EndValues&, const EndVectors&, Monitor&);

// With the jackknife error over links, or else with an error of 0.
Estimator estimator_for(bool ranked, bool with_error);

struct SummaryRow {
  bool of_strengths;  // Or of degrees.
  bool weighted;      // Or links count equally.
  bool source_out;    // The source's out-degree or -strength, or else its in-.
  bool target_out;
  Estimate estimate;
};

// The four definitions of assortativity; for directed links, each in all four
// pairs of in and out.
std::vector<SummaryRow> assortativity_summary(const cigraph::EdgeList& links,
                                              const LinkWeights& weights,
                                              Estimator estimator,
                                              Monitor& monitor);

}  // namespace wemnet
