#pragma once

#include <string>
#include <utility>

#include "nulls/null_model.h"
#include "nulls/observations/observations.h"

namespace wemnet {

// A null model that draws the observations again, and builds the network anew.
class Redrawn : public NullModel {
 public:
  explicit Redrawn(const Observed& observed)
      : NullModel(observed.network), data_(observed.observations) {}

  const Observations& observations() const { return data_; }

  cigraph::Changes freedom(Monitor& monitor) const final {
    bool is_free = false;
    for (std::size_t stratum = 0; stratum < data_.strata() && !is_free;
         ++stratum) {
      is_free = can_move(data_.stratum_begin[stratum],
                         data_.stratum_begin[stratum + 1], monitor);
    }
    return {is_free, is_free, false, is_free};
  }

  // Strata share no row, so a step that is reversible in each is so in all.
  void step(Random& random, Monitor& monitor) final {
    for (std::size_t stratum = 0; stratum < data_.strata(); ++stratum) {
      redraw(data_.stratum_begin[stratum], data_.stratum_begin[stratum + 1],
             random, monitor);
    }
    build_network(data_, network_, monitor);
  }

 protected:
  // Both are about the rows of one stratum, from `begin` to before `end`.
  virtual bool can_move(std::uint32_t begin, std::uint32_t end,
                        Monitor& monitor) const = 0;
  virtual void redraw(std::uint32_t begin, std::uint32_t end, Random& random,
                      Monitor& monitor) = 0;

  Observations data_;
};

// The entry of such a model in the table of null models.
inline NullKind redrawing(std::string title, std::string fixed,
                          NullKind::Draws draws, NullKind::Maker make) {
  return {std::move(title),
          std::move(fixed),
          {true, true, false, true},
          NullKind::Strengths::kChanged,
          draws,
          make};
}

}  // namespace wemnet
