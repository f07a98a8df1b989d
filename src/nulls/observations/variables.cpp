// Variables that are made independent of each other.
#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "nulls/observations/redrawn.h"
#include "wemnet/support/shuffle.h"

namespace wemnet {
namespace {

class Variables : public Redrawn {
 public:
  Variables(const Observed& observed, Monitor& /*monitor*/)
      : Redrawn(observed) {}

 protected:
  double* column(std::size_t variable) {
    return data_.cells.data() + variable * data_.rows();
  }

 private:
  bool can_move(std::uint32_t begin, std::uint32_t end,
                Monitor& /*monitor*/) const override {
    return end > begin && end - begin > data_.cluster_size(begin);
  }
};

// Each variable's values, in an order of their own. Clusters move whole.
class ShuffledSamples : public Variables {
 public:
  using Variables::Variables;

 private:
  void redraw(std::uint32_t begin, std::uint32_t end, Random& random,
              Monitor& monitor) override {
    const std::size_t size = data_.cluster_size(begin);
    for (std::size_t variable = 0; variable < data_.individuals(); ++variable) {
      double* const cells = column(variable) + begin;
      if (size == 1) {
        shuffle(cells, end - begin, random, monitor);
        continue;
      }
      for (std::size_t left = (end - begin) / size; left > 1; --left) {
        double* const last = cells + (left - 1) * size;
        double* const picked = cells + random.below(left) * size;
        if (picked != last) {
          std::swap_ranges(last, last + size, picked);
        }
      }
      monitor.tick(end - begin);
    }
  }
};

// The cells are the cosine transform of each stratum, its mean first. Their
// signs are the phases of the series continued by its mirror image, which has
// no jump from its end to its start to leak into every frequency.
class RandomPhases : public Variables {
 public:
  using Variables::Variables;

 private:
  void redraw(std::uint32_t begin, std::uint32_t end, Random& random,
              Monitor& monitor) override {
    for (std::size_t variable = 0; variable < data_.individuals(); ++variable) {
      double* const cells = column(variable);
      for (std::uint32_t row = begin + 1; row < end; ++row) {
        cells[row] *= 1 - 2 * static_cast<int>(random.bits() >> 63);
      }
      monitor.tick(end - begin);
    }
  }
};

// Each series goes round its end, by a lag of its own.
class RandomShifts : public Variables {
 public:
  using Variables::Variables;

 private:
  void redraw(std::uint32_t begin, std::uint32_t end, Random& random,
              Monitor& monitor) override {
    for (std::size_t variable = 0; variable < data_.individuals(); ++variable) {
      double* const cells = column(variable);
      std::rotate(cells + begin, cells + begin + random.below(end - begin),
                  cells + end);
      monitor.tick(end - begin);
    }
  }
};

const bool kRegistered =
    register_null("samples", redrawing("samples shuffled for each variable",
                                       "the values of each variable",
                                       NullKind::Draws::kIndependent,
                                       make_null<ShuffledSamples>)) &&
    register_null(
        "shifts",
        redrawing("series shifted in time",
                  "the values of each series, and their order",
                  NullKind::Draws::kIndependent, make_null<RandomShifts>)) &&
    register_null(
        "phases",
        redrawing("series with random phases", "the spectrum of each series",
                  NullKind::Draws::kIndependent, make_null<RandomPhases>));

}  // namespace
}  // namespace wemnet
