#pragma once

#include <cstddef>

#include "wemnet/support/buffer.h"

namespace wemnet {

// For a function that does nothing but prefetch. GCC would find that it has no
// effect, and drop the calls to it.
inline void firm_prefetch(const void* address) {
  prefetch(address);
#ifdef __GNUC__
  __asm__ __volatile__("");
#endif
}

// Calls work(i) for each i below `count`. Some turns earlier it calls
// fetch_far(i), to ask for memory, and then fetch_near(i), to ask for what that
// memory points to. So the fetching goes on during the work on other items.
template <typename Far, typename Near, typename Work>
void look_ahead(std::size_t count, Far fetch_far, Near fetch_near, Work work) {
  constexpr std::size_t kLead = 5;
  for (std::size_t turn = 0; turn < count + 2 * kLead; ++turn) {
    if (turn < count) {
      fetch_far(turn);
    }
    if (turn >= kLead && turn < count + kLead) {
      fetch_near(turn - kLead);
    }
    if (turn >= 2 * kLead) {
      work(turn - 2 * kLead);
    }
  }
}

}  // namespace wemnet
