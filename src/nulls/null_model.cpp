#include "nulls/null_model.h"

#include <algorithm>
#include <functional>

#include "wemnet/support/shuffle.h"

namespace wemnet {

bool NullModel::weights_differ() const {
  const std::vector<double>& weights = network_.weights;
  return std::adjacent_find(weights.begin(), weights.end(),
                            std::not_equal_to<>()) != weights.end();
}

void NullModel::shuffle_weights(Random& random, Monitor& monitor) {
  shuffle(network_.weights.data(), network_.weights.size(), random, monitor);
}

std::map<std::string, NullKind>& null_kinds() {
  static std::map<std::string, NullKind> kinds;
  return kinds;
}

bool register_null(const std::string& name, NullKind kind) {
  return null_kinds().emplace(name, std::move(kind)).second;
}

}  // namespace wemnet
