#pragma once

#include <cstddef>
#include <vector>

#include "wemnet/support/huge_pages.h"

namespace wemnet {

// Room for `size` items that will be visited at random, where finding a page
// would take longer than fetching from it.
template <typename T>
void reserve_huge(std::vector<T>& items, std::size_t size) {
  std::vector<T> moved;
  moved.reserve(size);
  prefer_huge_pages(moved.data(), size * sizeof(T));
  moved.assign(items.begin(), items.end());
  items.swap(moved);
}

}  // namespace wemnet
