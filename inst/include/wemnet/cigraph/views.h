// igraph vectors and matrices over memory that someone else owns. The calls
// that make them are the only ones we use that differ in libigraph 0.10
// and 1.0.
#pragma once

#include <igraph.h>

#include <cstddef>

namespace wemnet::cigraph {

inline igraph_vector_t vector_view(const double* data, std::size_t size) {
  static const double nothing = 0;  // libigraph asserts on a null pointer.
  const double* begin = size == 0 ? &nothing : data;
  const auto length = static_cast<igraph_integer_t>(size);
#if IGRAPH_VERSION_MAJOR >= 1
  return igraph_vector_view(begin, length);
#else
  igraph_vector_t view{};
  igraph_vector_view(&view, begin, length);
  return view;
#endif
}

// `data` is stored by column, as in R.
inline igraph_matrix_t matrix_view(const double* data, std::size_t rows,
                                   std::size_t columns) {
  return {vector_view(data, rows * columns),
          static_cast<igraph_integer_t>(rows),
          static_cast<igraph_integer_t>(columns)};
}

inline std::size_t size_of(const igraph_vector_t& vector) {
  return static_cast<std::size_t>(igraph_vector_size(&vector));
}

}  // namespace wemnet::cigraph
