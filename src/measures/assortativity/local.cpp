// With L = I - P and s = (1 - a) / a, the values at one damping solve
// (s + L) x = s u. Lanczos's method solves that for all s in one run, and the
// residuals are all multiples of its next vector. Since s (s + L)^-1 takes
// means, the error is at most the largest entry of the residual over s.
#include "measures/assortativity/local.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

#include "cigraph/network.h"

namespace wemnet {
namespace {

constexpr double kAim = 1e-7;
constexpr std::size_t kMostRounds = 30000;

struct Shift {
  double size;
  double share;  // In the integral.
  double pivot = 0;
  double residual = 1;
};

// In log s the integrand is smooth and falls fast, so that the trapezoid rule
// is exact to 12 digits.
std::vector<Shift> shifts_for(std::optional<double> damping) {
  if (damping) {
    return {{(1 - *damping) / *damping, 1}};
  }
  constexpr double kStep = 0.5;
  std::vector<Shift> shifts;
  for (int node = -56; node <= 60; ++node) {
    const double size = std::exp(node * kStep);
    shifts.push_back({size, kStep * size / (1 + size) / (1 + size)});
  }
  return shifts;
}

double largest_of(const std::vector<double>& numbers) {
  double largest = 0;
  for (const double number : numbers) {
    largest = std::max(largest, std::abs(number));
  }
  return largest;
}

// L is symmetric when each vertex counts by its strength.
class Lanczos {
 public:
  Lanczos(const std::vector<cigraph::WeightedLink>& links,
          const std::vector<double>& strength, const std::vector<double>& start)
      : vector(start),
        links_(links),
        strength_(strength),
        earlier_(start.size()),
        next_(start.size()) {
    normalise();
  }

  // Moves on to the next vector, and returns the diagonal entry of the last.
  double advance(Monitor& monitor) {
    std::fill(next_.begin(), next_.end(), 0);
    const double* const x = vector.data();
    double* const y = next_.data();
    monitor.for_each(links_.size(), [=, links = links_.data()](std::size_t i) {
      const double flow = links[i].weight * (x[links[i].from] - x[links[i].to]);
      y[links[i].from] += flow;
      y[links[i].to] -= flow;
    });
    double diagonal = 0;
    for (std::size_t i = 0; i < next_.size(); ++i) {
      y[i] =
          (strength_[i] > 0 ? y[i] / strength_[i] : 0) - length * earlier_[i];
      diagonal += strength_[i] * y[i] * x[i];
    }
    for (std::size_t i = 0; i < next_.size(); ++i) {
      y[i] -= diagonal * x[i];
    }
    earlier_.swap(vector);
    vector.swap(next_);
    normalise();
    monitor.tick(next_.size());
    return diagonal;
  }

  std::vector<double> vector;
  double length = 0;  // That `vector` had before it was scaled to 1.

 private:
  void normalise() {
    double squares = 0;
    for (std::size_t i = 0; i < vector.size(); ++i) {
      squares += strength_[i] * vector[i] * vector[i];
    }
    length = std::sqrt(squares);
    const double scale = length > 0 ? 1 / length : 0;
    for (double& entry : vector) {
      entry *= scale;
    }
  }

  const std::vector<cigraph::WeightedLink>& links_;
  const std::vector<double>& strength_;
  std::vector<double> earlier_;
  std::vector<double> next_;
};

// L in Lanczos's basis. The first of the `lengths` is that of u.
struct Tridiagonal {
  std::vector<double> diagonal;
  std::vector<double> lengths;
};

// Returns the bound on the error.
double reduce(Lanczos lanczos, std::vector<Shift> shifts, Tridiagonal& reduced,
              Monitor& monitor) {
  double bound = lanczos.length > 0 ? std::numeric_limits<double>::max() : 0;
  double least = bound;
  std::size_t best_rounds = 0;
  while (bound > kAim && reduced.diagonal.size() < kMostRounds) {
    const double before = lanczos.length;
    reduced.lengths.push_back(before);
    reduced.diagonal.push_back(lanczos.advance(monitor));
    bound = 0;
    for (Shift& shift : shifts) {
      shift.pivot = shift.size + reduced.diagonal.back() -
                    (shift.pivot != 0 ? before * before / shift.pivot : 0);
      shift.residual *= before / shift.pivot;
      bound += shift.share * std::abs(shift.residual);
    }
    bound *= lanczos.length * largest_of(lanczos.vector);
    if (bound < least) {
      least = bound;
      best_rounds = reduced.diagonal.size();
    }
  }
  reduced.diagonal.resize(best_rounds);
  return least;
}

// The coordinates of the result in Lanczos's basis.
std::vector<double> coordinates(const Tridiagonal& reduced,
                                const std::vector<Shift>& shifts) {
  const std::size_t size = reduced.diagonal.size();
  std::vector<double> total(size);
  std::vector<double> pivots(size);
  std::vector<double> sides(size);
  for (const Shift& shift : shifts) {
    for (std::size_t i = 0; i < size; ++i) {
      const double ratio = i > 0 ? reduced.lengths[i] / pivots[i - 1] : 0;
      pivots[i] = shift.size + reduced.diagonal[i] - ratio * reduced.lengths[i];
      sides[i] =
          i > 0 ? -ratio * sides[i - 1] : shift.size * reduced.lengths[0];
    }
    double later = 0;
    for (std::size_t i = size; i-- > 0;) {
      const double solution = (sides[i] - later) / pivots[i];
      total[i] += shift.share * solution;
      later = reduced.lengths[i] * solution;
    }
  }
  return total;
}

}  // namespace

LocalAssortativity::LocalAssortativity(const cigraph::EdgeList& links,
                                       const LinkWeights& weights,
                                       const igraph_vector_t& terms,
                                       std::optional<double> damping,
                                       Monitor& monitor)
    : values(links.vertex_count()) {
  const LinkWeights scaled = weights.rescaled();
  std::vector<cigraph::WeightedLink> list(links.size());
  std::vector<double> strength(values.size());
  std::vector<double> own(values.size());
  double total = 0;
  monitor.for_each(links.size(), [&](std::size_t link) {
    list[link] = {static_cast<std::uint32_t>(links.from(link)),
                  static_cast<std::uint32_t>(links.to(link)), scaled[link]};
    for (const std::uint32_t end : {list[link].from, list[link].to}) {
      strength[end] += scaled[link];
      own[end] += VECTOR(terms)[link];
    }
    total += scaled[link];
  });
  for (std::size_t vertex = 0; vertex < own.size(); ++vertex) {
    own[vertex] =
        strength[vertex] > 0 ? own[vertex] / strength[vertex] * total : 0;
  }

  if (damping && *damping < 1e-20) {
    values = own;
  } else {
    const std::vector<Shift> shifts = shifts_for(damping);
    Tridiagonal reduced;
    error = reduce({list, strength, own}, shifts, reduced, monitor);
    for (const Shift& shift : shifts) {
      error += std::numeric_limits<double>::epsilon() * largest_of(own) *
               shift.share * (1 + 1 / shift.size);
    }
    // The vectors are made a second time, since keeping them would take memory.
    Lanczos lanczos(list, strength, own);
    for (const double coordinate : coordinates(reduced, shifts)) {
      for (std::size_t vertex = 0; vertex < values.size(); ++vertex) {
        values[vertex] += coordinate * lanczos.vector[vertex];
      }
      lanczos.advance(monitor);
    }
  }
  for (std::size_t vertex = 0; vertex < values.size(); ++vertex) {
    values[vertex] = strength[vertex] > 0 ? values[vertex] : std::nan("");
  }
}

}  // namespace wemnet
