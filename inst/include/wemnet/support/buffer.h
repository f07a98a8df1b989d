#pragma once

#include <cstddef>
#include <memory>
#include <type_traits>

#include "wemnet/support/huge_pages.h"

namespace wemnet {

// A large working array that starts uninitialised, so that memory is touched
// only when it is used. igraph's integer vectors would be twice the size of the
// 32-bit ids kept here, and the hot loops are bound by memory.
template <typename T>
class Buffer {
  static_assert(std::is_trivial_v<T>);

 public:
  explicit Buffer(std::size_t capacity) : data_(new T[capacity]) {
    prefer_huge_pages(data_.get(), capacity * sizeof(T));
  }

  T* data() { return data_.get(); }
  const T* data() const { return data_.get(); }
  T& operator[](std::size_t index) { return data_[index]; }
  const T& operator[](std::size_t index) const { return data_[index]; }

 private:
  std::unique_ptr<T[]> data_;  // NOLINT(modernize-avoid-c-arrays)
};

inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
  __builtin_prefetch(address);
#endif
}

}  // namespace wemnet
