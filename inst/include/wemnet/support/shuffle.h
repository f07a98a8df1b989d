#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "wemnet/support/buffer.h"
#include "wemnet/support/monitor.h"
#include "wemnet/support/random.h"

namespace wemnet {

// Fisher and Yates's shuffle. The places of a block are drawn first, so that
// their memory is fetched at once.
template <typename T>
void shuffle(T* items, std::size_t size, Random& random, Monitor& monitor) {
  monitor.for_blocks(size, [&](std::size_t begin, std::size_t end) {
    T* const undealt = items + begin;
    const auto left = static_cast<std::uint32_t>(size - begin);
    const auto count = static_cast<std::uint32_t>(end - begin);
    std::array<std::uint32_t, Monitor::kBlock> picks;
    random.for_each_below(
        count, [=](std::uint32_t i) { return left - i; },
        [&](std::uint32_t i, std::uint32_t ahead) {
          picks[i] = i + ahead;
          prefetch(undealt + i + ahead);
        });
    for (std::uint32_t i = 0; i < count; ++i) {
      std::swap(undealt[i], undealt[picks[i]]);
    }
  });
}

}  // namespace wemnet
