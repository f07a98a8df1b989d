#pragma once

#include <cstddef>

namespace wemnet {

// Asks the system to back a large array, not yet written to, with huge pages.
// That spares most page faults, and most TLB misses of random access. It is
// only a hint, and does nothing outside Linux.
void prefer_huge_pages(void* data, std::size_t bytes);

}  // namespace wemnet
