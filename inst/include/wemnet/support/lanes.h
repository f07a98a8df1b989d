// Two lanes, which every 64-bit processor has and R's flags do not use unasked.
#pragma once

#include <cstdint>
#include <cstring>

namespace wemnet {

using Words = std::uint64_t __attribute__((vector_size(16)));
using Numbers = double __attribute__((vector_size(16)));

template <typename Lanes, typename T>
Lanes load(const T* from) {
  Lanes lanes;
  std::memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

}  // namespace wemnet
