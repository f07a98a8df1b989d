#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "wemnet/support/buffer.h"

namespace wemnet {

using VertexId = std::uint32_t;
using LinkId = std::uint32_t;

// The ends of every link ever made, in order of birth. A removed link keeps its
// place, and has weight 0.
class Links {
 public:
  using Ends = std::array<VertexId, 2>;

  explicit Links(std::size_t capacity) : ends_(capacity), capacity_(capacity) {}

  void add(VertexId chosen, VertexId chooser) {
    ends_[size_++] = {chosen, chooser};
  }
  const Ends& operator[](std::size_t link) const { return ends_[link]; }
  std::size_t size() const { return size_; }
  std::size_t capacity() const { return capacity_; }

 private:
  Buffer<Ends> ends_;
  std::size_t capacity_;
  std::size_t size_ = 0;
};

// Samplers draw at most this many links in one call. A batch lets them fetch
// many places in memory at once.
constexpr std::size_t kBatch = 256;
using LinkBatch = std::array<LinkId, kBatch>;

}  // namespace wemnet
