#include "records/curves.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>

#include "records/walks.h"
#include "wemnet/support/size_table.h"
#include "wemnet/support/sum.h"

namespace wemnet {

namespace {

constexpr std::size_t kCurveBins = 16;
using ByBin = std::array<double, kCurveBins>;

// Sizes beyond either end belong to the bin at that end.
struct BinOf {
  double lowest_log;
  double width;

  std::size_t operator()(double size) const {
    const double place = size > 0 ? (std::log(size) - lowest_log) / width : 0;
    return static_cast<std::size_t>(std::clamp(place, 0.0, kCurveBins - 1.0));
  }
};

// How often each bin was chosen, and how often it should have been.
struct BinTally {
  struct Term {
    double mass;
    std::size_t bin;
  };

  struct Total {
    void add(Term term) {
      all += term.mass;
      by_bin[term.bin] += term.mass;
    }
    void remove(Term term) { add({-term.mass, term.bin}); }
    double mass() const { return all.value(); }

    Sum all;
    ByBin by_bin{};
  };

  BinTally(BinOf bins, const ByBin& masses)
      : bin_of(bins), attractions(masses) {}

  Term term(double size) {
    const std::size_t bin = bin_of(size);
    return {attractions[bin], bin};
  }

  void chose(double size) {
    const std::size_t bin = bin_of(size);
    ++chosen[bin];
    logs[bin] += std::log(size);
    least = std::min(least, size);
    most = std::max(most, size);
  }

  void expect(const Total& total, double draws) {
    const double per_mass = draws / total.mass();
    for (std::size_t bin = 0; bin < kCurveBins; ++bin) {
      expected[bin] += total.by_bin[bin] * per_mass;
    }
  }

  void offered(const Total& total) { expect(total, 1); }
  void offered(const Total& a, const Total& b) {
    expect(a, b.mass() / (a.mass() + b.mass()));
    expect(b, a.mass() / (a.mass() + b.mass()));
  }
  void end_choice() {}

  SizeTable<BinOf> bin_of;
  ByBin attractions;
  ByBin chosen{};
  ByBin logs{};
  ByBin expected{};
  double least = std::numeric_limits<double>::max();
  double most = 0;
};

}  // namespace

// Each walk multiplies a bin's attraction by its observed over its expected
// choices, until the two agree.
Curve fit_curve(const Choices& choices, Rule rule, double power,
                Monitor& monitor) {
  constexpr int kMostWalks = 100;
  constexpr double kAgreement = 1e-3;
  ByBin attractions;
  attractions.fill(1);
  const auto tally_for = [&](BinOf bins) {
    BinTally tally(bins, attractions);
    walk(choices, rule, tally, monitor);
    return tally;
  };
  const BinTally range = tally_for({0, 1});
  const double span = std::max(std::log(range.most / range.least), 0.01);
  const BinOf bins{std::log(range.least), span / kCurveBins};
  for (std::size_t bin = 0; bin < kCurveBins; ++bin) {
    attractions[bin] = std::exp(power * bins.width * static_cast<double>(bin));
  }
  Curve curve;
  double disagreement = 1;
  for (int walks = 0; walks < kMostWalks && disagreement > kAgreement;
       ++walks) {
    const BinTally tally = tally_for(bins);
    curve = {};
    disagreement = 0;
    for (std::size_t bin = 0; bin < kCurveBins; ++bin) {
      if (tally.chosen[bin] == 0) {
        attractions[bin] = 0;
        continue;
      }
      const double ratio = tally.chosen[bin] / tally.expected[bin];
      attractions[bin] *= ratio;
      disagreement = std::max(disagreement, std::abs(ratio - 1));
      curve.sizes.push_back(std::exp(tally.logs[bin] / tally.chosen[bin]));
      curve.attractions.push_back(attractions[bin]);
      curve.counts.push_back(tally.chosen[bin]);
    }
  }
  return curve;
}

}  // namespace wemnet
