#include "measures/assortativity/summary.h"

#include <utility>

#include "measures/assortativity/rank_jackknife.h"
#include "measures/ranks.h"
#include "wemnet/measures/assortativity/assortativity.h"
#include "wemnet/measures/strengths.h"

namespace wemnet {
namespace {

Estimate of_values(const cigraph::EdgeList& links, const LinkWeights& weights,
                   const EndValues& values, const EndVectors& degrees,
                   Monitor& monitor) {
  return {Assortativity(links, weights, values, degrees, monitor).coefficient(),
          0};
}

Estimate of_ranks(const cigraph::EdgeList& links, const LinkWeights& weights,
                  const EndValues& values, const EndVectors& degrees,
                  Monitor& monitor) {
  const std::size_t size = links.vertex_count();
  const double tolerance = values.rounding > 0 ? kTiedSums : 0;
  const EndVectors mass = strengths_of(links, weights.rescaled(), monitor);
  EndVectors ranks(size, links.directed());
  mid_ranks({VECTOR(values.source), size, tolerance}, mass.source(),
            ranks.source());
  if (links.directed()) {
    mid_ranks({VECTOR(values.target), size, tolerance}, mass.target(),
              ranks.target());
  }
  return of_values(links, weights, ranks.values(), degrees, monitor);
}

}  // namespace

Estimator estimator_for(bool ranked, bool with_error) {
  if (with_error) {
    return ranked ? rank_jackknife : jackknife;
  }
  return ranked ? of_ranks : of_values;
}

std::vector<SummaryRow> assortativity_summary(const cigraph::EdgeList& links,
                                              const LinkWeights& weights,
                                              Estimator estimator,
                                              Monitor& monitor) {
  const EndVectors degrees = degrees_of(links, monitor);
  const LinkWeights rescaled = weights.rescaled();
  const EndVectors strengths = strengths_of(links, rescaled, monitor);
  std::vector<std::pair<bool, bool>> modes{
      {true, false}, {true, true}, {false, false}, {false, true}};
  modes.resize(links.directed() ? 4 : 1);

  std::vector<SummaryRow> rows;
  for (const bool of_strengths : {false, true}) {
    const EndVectors& totals = of_strengths ? strengths : degrees;
    const double rounding = of_strengths ? rounding_of_strengths(degrees) : 0;
    const auto total = [&](bool out) {
      return (out ? totals.source() : totals.target()).raw();
    };
    for (const bool weighted : {false, true}) {
      for (const auto& [source_out, target_out] : modes) {
        const EndValues values{total(source_out), total(target_out), rounding};
        rows.push_back(
            {of_strengths, weighted, source_out, target_out,
             estimator(links, weighted ? rescaled : LinkWeights::equal(),
                       values, degrees, monitor)});
      }
    }
  }
  return rows;
}

}  // namespace wemnet
