#include "records/powers.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "records/walks.h"
#include "wemnet/model/attraction.h"
#include "wemnet/support/size_table.h"
#include "wemnet/support/sum.h"

namespace wemnet {

namespace {

// The score is the chosen log size less its mean over the candidates, and the
// information is its variance.
class PowerTally {
 public:
  struct Term {
    double mass;
    double log;
  };

  class Total {
   public:
    void add(Term term) {
      mass_ += term.mass;
      first_ += term.mass * term.log;
      second_ += term.mass * term.log * term.log;
    }
    void remove(Term term) { add({-term.mass, term.log}); }
    double mass() const { return mass_.value(); }
    double mean() const { return first_.value() / mass(); }
    double variance() const {
      return second_.value() / mass() - mean() * mean();
    }

   private:
    Sum mass_;
    Sum first_;
    Sum second_;
  };

  PowerTally(double power, std::size_t choices, PowerFit& fit)
      : terms_(TermOf{{power, 0}}), choices_(choices), fit_(fit) {}

  Term term(double size) { return terms_(size); }
  void chose(double size) { score_ += term(size).log; }

  void offered(const Total& total) {
    score_ -= total.mean();
    information_ += total.variance();
  }

  void offered(const Total& a, const Total& b) {
    const double of_a = b.mass() / (a.mass() + b.mass());
    const double of_b = 1 - of_a;
    const double gap = a.mean() - b.mean();
    score_ -= of_a * a.mean() + of_b * b.mean();
    information_ +=
        of_a * a.variance() + of_b * b.variance() - of_a * of_b * gap * gap;
  }

  void end_choice() {
    if (++done_ * fit_.scores.size() >= (block_ + 1) * choices_) {
      fit_.scores[block_] = std::exchange(score_, 0);
      fit_.informations[block_++] = std::exchange(information_, 0);
    }
  }

 private:
  struct TermOf {
    Attraction attraction;

    Term operator()(double size) const {
      return {attraction(size), size > 0 ? std::log(size) : 0};
    }
  };

  SizeTable<TermOf> terms_;
  std::size_t choices_;
  PowerFit& fit_;
  std::size_t done_ = 0;
  std::size_t block_ = 0;
  double score_ = 0;
  double information_ = 0;
};

double sum_of(const std::vector<double>& numbers) {
  return std::accumulate(numbers.begin(), numbers.end(), 0.0);
}

// No power of a size may come near to overflowing.
double steepest_power(const Records& records) {
  double least = 1;
  double total = 2;
  for (std::size_t record = 0; record < records.size(); ++record) {
    const double weight = records.weight_after(record);
    least = weight > 0 ? std::min(least, weight) : least;
    total += std::max(records.amount(record), 0.0);
  }
  return std::min(20.0, 900 / std::max(std::log2(total), -std::log2(least)));
}

}  // namespace

PowerFit fit_power(const Choices& choices, Rule rule, std::size_t blocks,
                   Monitor& monitor) {
  // The step after one of this size would be about its square.
  constexpr double kPrecision = 1e-4;
  constexpr double kRoundingPerChoice = 1e-10;
  const std::size_t count = choices.count(rule);
  PowerFit fit;
  fit.scores.resize(blocks);
  fit.informations.resize(blocks);
  double high = steepest_power(choices.records());
  double low = -high;
  fit.power = std::min(1.0, high / 2);
  for (bool is_first = true; high - low > kPrecision / 10; is_first = false) {
    PowerTally tally(fit.power, count, fit);
    const bool accurate = walk(choices, rule, tally, monitor);
    const double score = sum_of(fit.scores);
    const double information = sum_of(fit.informations);
    const double noise = kRoundingPerChoice * static_cast<double>(count);
    const bool is_flat =
        std::abs(information) < noise && std::abs(score) < noise;
    if (accurate && is_flat && is_first) {
      fit.status = PowerFit::Status::kAllAlike;
      return fit;
    }
    if (!accurate || is_flat) {
      (fit.power > 0 ? high : low) = fit.power;
    } else {
      (score > 0 ? low : high) = fit.power;
      const double step = score / std::abs(information);
      fit.power += std::clamp(step, -1.0, 1.0);
      if (std::abs(step) < kPrecision && information > 0) {
        return fit;
      }
    }
    if (!(fit.power > low && fit.power < high)) {
      fit.power = (low + high) / 2;
    }
  }
  fit.status =
      fit.power > 0 ? PowerFit::Status::kTooHigh : PowerFit::Status::kTooLow;
  return fit;
}

}  // namespace wemnet
