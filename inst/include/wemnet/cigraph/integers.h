#pragma once

#include <igraph.h>

#include <cstddef>

#include "wemnet/cigraph/error.h"

namespace wemnet::cigraph {

// Owns an igraph_vector_int_t, which starts as zeros.
class Integers {
 public:
  explicit Integers(std::size_t size) {
    call([&] {
      return igraph_vector_int_init(&vector_,
                                    static_cast<igraph_integer_t>(size));
    });
  }
  Integers(const Integers&) = delete;
  Integers& operator=(const Integers&) = delete;
  ~Integers() { igraph_vector_int_destroy(&vector_); }

  igraph_integer_t* data() { return VECTOR(vector_); }
  igraph_vector_int_t* raw() { return &vector_; }

 private:
  igraph_vector_int_t vector_{};
};

}  // namespace wemnet::cigraph
