// The weights, dealt out over the links at random. O(links) a draw.
#include "nulls/null_model.h"

namespace wemnet {
namespace {

class ShuffledWeights : public NullModel {
 public:
  ShuffledWeights(const Observed& observed, Monitor& /*monitor*/)
      : NullModel(observed.network) {}

  cigraph::Changes freedom(Monitor& /*monitor*/) const override {
    return {false, weights_differ(), false};
  }

  void step(Random& random, Monitor& monitor) override {
    shuffle_weights(random, monitor);
  }

  void steer(std::size_t trials, Gate& gate, Random& random,
             Monitor& monitor) override {
    trade_weights(trials, gate, random, monitor);
  }
};

const bool kRegistered =
    register_null("weights", {"shuffled weights",
                              "the links, and the set of weights",
                              {false, true, false},
                              NullKind::Strengths::kChanged,
                              NullKind::Draws::kIndependent,
                              make_null<ShuffledWeights>});

}  // namespace
}  // namespace wemnet
