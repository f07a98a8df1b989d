#pragma once

#include <igraph.h>

#include <cstddef>
#include <utility>

#include "wemnet/cigraph/error.h"
#include "wemnet/support/huge_pages.h"

namespace wemnet::cigraph {

// Owns an igraph_vector_t of fixed size, which starts as zeros.
class Vector {
 public:
  explicit Vector(std::size_t size) : size_(size) {
    call([&] {
      return igraph_vector_init(&vector_, static_cast<igraph_integer_t>(size));
    });
    prefer_huge_pages(data(), size * sizeof(double));
  }
  Vector(Vector&& other) noexcept
      : vector_(std::exchange(other.vector_, {})),
        size_(std::exchange(other.size_, 0)) {}
  Vector& operator=(Vector&& other) noexcept {
    std::swap(vector_, other.vector_);
    std::swap(size_, other.size_);
    return *this;
  }
  ~Vector() { igraph_vector_destroy(&vector_); }

  std::size_t size() const { return size_; }
  double* data() { return VECTOR(vector_); }
  const double* data() const { return VECTOR(vector_); }
  double& operator[](std::size_t index) { return data()[index]; }
  double operator[](std::size_t index) const { return data()[index]; }
  igraph_vector_t& raw() { return vector_; }
  const igraph_vector_t& raw() const { return vector_; }

 private:
  igraph_vector_t vector_{};
  std::size_t size_;
};

}  // namespace wemnet::cigraph
