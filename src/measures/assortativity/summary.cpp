#include "measures/assortativity/summary.h"

#include <utility>

#include "measures/assortativity/rank_jackknife.h"
#include "wemnet/measures/strengths.h"

namespace wemnet {

std::vector<SummaryRow> assortativity_summary(const cigraph::EdgeList& links,
                                              const LinkWeights& weights,
                                              bool ranked, Monitor& monitor) {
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
        rows.push_back({of_strengths, weighted, source_out, target_out,
                        (ranked ? rank_jackknife : jackknife)(
                            links, weighted ? rescaled : LinkWeights::equal(),
                            values, degrees, monitor)});
      }
    }
  }
  return rows;
}

}  // namespace wemnet
