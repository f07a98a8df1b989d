#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "cigraph/network.h"
#include "nulls/gate.h"
#include "nulls/observations/observations.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// What a null model starts from. Both lists have a code per vertex.
struct Observed {
  cigraph::Network network;
  std::vector<std::uint32_t> modes;   // 0 or 1; empty for a one-mode network.
  std::vector<std::uint32_t> strata;  // Below the vertex count; may be empty.
  Observations observations{};        // For the models that draw them again.
  bool is_steered = false;  // Whether NullModel::steer() will be called.
};

// Turns a network into another, and knows no statistic.
class NullModel {
 public:
  explicit NullModel(cigraph::Network start) : network_(std::move(start)) {}
  NullModel(const NullModel&) = delete;
  NullModel& operator=(const NullModel&) = delete;
  virtual ~NullModel() = default;

  const cigraph::Network& network() const { return network_; }

  // What step() can change in this network. "No" is always certain.
  virtual cigraph::Changes freedom(Monitor& monitor) const = 0;

  // Makes an independent draw, or a step of a chain. Such a step must be
  // reversible, and may depend on the start only through what stays fixed.
  virtual void step(Random& random, Monitor& monitor) = 0;

  // For a chain, how far it is from its start, on any scale.
  virtual double distance() const { return 0; }

  // About so many trials of small moves, each of which `gate` must let pass.
  virtual void steer(std::size_t /*trials*/, Gate& /*gate*/, Random& /*random*/,
                     Monitor& /*monitor*/) {
    throw std::logic_error("this null model has no small moves");
  }

 protected:
  void trade_weights(std::size_t trials, Gate& gate, Random& random,
                     Monitor& monitor);
  bool weights_differ() const;
  void shuffle_weights(Random& random, Monitor& monitor);

  cigraph::Network network_;

 private:
  std::vector<double> heavy_above_;
};

struct NullKind {
  enum class Draws { kIndependent, kChain };
  enum class Strengths { kKept, kChanged };
  using Maker = std::unique_ptr<NullModel> (*)(const Observed&, Monitor&);

  std::string title;  // Completes "tested against ...".
  std::string fixed;  // Completes "held fixed: ...".
  cigraph::Changes changes;
  Strengths strengths;
  Draws draws;
  Maker make;
};

// By the name that users give. Each model's file adds its own entry.
std::map<std::string, NullKind>& null_kinds();
bool register_null(const std::string& name, NullKind kind);

template <typename Model>
std::unique_ptr<NullModel> make_null(const Observed& observed,
                                     Monitor& monitor) {
  return std::make_unique<Model>(observed, monitor);
}

}  // namespace wemnet
