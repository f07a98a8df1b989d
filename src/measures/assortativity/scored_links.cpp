#include "measures/assortativity/scored_links.h"

#include <cstddef>
#include <numeric>

#include "measures/ranks.h"
#include "wemnet/cigraph/views.h"
#include "wemnet/measures/strengths.h"

namespace wemnet {
namespace {

using Kind = Score::Kind;

bool is_sum(const Score& score) {
  return score.kind == Kind::kStrength || score.kind == Kind::kExcessStrength;
}

}  // namespace

ScoredLinks::ScoredLinks(const cigraph::EdgeList& links,
                         const LinkWeights& weights, const Scoring& scoring,
                         const EndVectors& degrees, Monitor& monitor)
    : links_(links), weights_(weights.rescaled()), degrees_(degrees) {
  const Scoring used{scoring.source,
                     links.directed() ? scoring.target : scoring.source,
                     scoring.ranked};
  if (is_sum(used.source) || is_sum(used.target)) {
    strengths_ = strengths_of(links, weights_, monitor);
    values_.rounding = rounding_of_strengths(degrees);
  }
  const auto totals = [&](const Score& score) {
    if (score.kind == Kind::kGiven) {
      return EndValues{score.given, score.given};
    }
    return is_sum(score) ? strengths_->values() : degrees.values();
  };
  values_.source = totals(used.source).source;
  values_.target = totals(used.target).target;
  if (used.source.kind == Kind::kExcessStrength ||
      used.target.kind == Kind::kExcessStrength) {
    split_ends(used, monitor);
  }
  if (used.ranked) {
    rank(used, monitor);
  }
}

void ScoredLinks::split_ends(const Scoring& scoring, Monitor& monitor) {
  const std::size_t ends = 2 * links_.size();
  EndVectors& split = split_values_.emplace(ends, links_.directed());
  const auto own = [&](const Score& score, std::size_t link) {
    return score.kind == Kind::kExcessStrength ? weights_[link] : 0;
  };
  monitor.for_each(links_.size(), [&](std::size_t link) {
    split.source()[2 * link] =
        VECTOR(values_.source)[links_.from(link)] - own(scoring.source, link);
    split.target()[2 * link + 1] =
        VECTOR(values_.target)[links_.to(link)] - own(scoring.target, link);
  });
  split_ends_.resize(ends);
  std::iota(split_ends_.begin(), split_ends_.end(), 1);
  links_ = cigraph::EdgeList::by_column(
      cigraph::matrix_view(split_ends_.data(), 2, links_.size()), ends,
      links_.directed());
  split_degrees_ = degrees_of(links_, monitor);
  values_ = {split.source().raw(), split.target().raw(), 2 * values_.rounding};
  strengths_.reset();
}

void ScoredLinks::rank(const Scoring& scoring, Monitor& monitor) {
  if (!strengths_) {
    strengths_ = strengths_of(links_, weights_, monitor);
  }
  const std::size_t size = links_.vertex_count();
  EndVectors& ranks = ranks_.emplace(size, links_.directed());
  const auto levels = [&](const igraph_vector_t& values, const Score& score) {
    monitor.tick(size);
    return Levels(VECTOR(values), size, is_sum(score) ? kTiedSums : 0);
  };
  mid_ranks(levels(values_.source, scoring.source), strengths_->source(),
            ranks.source());
  if (links_.directed()) {
    mid_ranks(levels(values_.target, scoring.target), strengths_->target(),
              ranks.target());
  }
  values_ = ranks.values();
}

}  // namespace wemnet
