#pragma once

#include <stdexcept>

namespace wemnet {

// R words these errors for its users first. They are checked in the core too,
// for the C interface, and because arrays are sized on trust.
inline void require(bool condition, const char* message) {
  if (!condition) {
    throw std::invalid_argument(message);
  }
}

}  // namespace wemnet
