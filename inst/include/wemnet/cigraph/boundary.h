// The bridge from C++ exceptions back to libigraph's error codes.
#pragma once

#include <igraph.h>

#include <array>
#include <cstring>
#include <exception>
#include <new>
#include <stdexcept>

#include "wemnet/support/monitor.h"

namespace wemnet::cigraph {

struct Interrupted {};
struct NothingExpected : std::exception {};

inline bool is_interrupted() {
#if IGRAPH_VERSION_MAJOR >= 1
  return igraph_allow_interruption();
#else
  return igraph_allow_interruption(nullptr) != IGRAPH_SUCCESS;
#endif
}

// Calls work(monitor), which asks libigraph's interruption handler now and
// then. The error handler may leave by longjmp, so it is called only once the
// exception and all else with a destructor are gone. Only an `Expected`
// exception is IGRAPH_FAILURE, on which a caller may try again.
template <typename Expected = NothingExpected, typename Work>
igraph_error_t with_error_code(Work work) {
  std::array<char, 256> reason{};
  igraph_error_t code = IGRAPH_EINTERNAL;
  try {
    Monitor monitor([](double /*share*/) {
      if (is_interrupted()) {
        throw Interrupted();
      }
    });
    work(monitor);
    return IGRAPH_SUCCESS;
  } catch (const Interrupted&) {
    return IGRAPH_INTERRUPTED;
  } catch (const std::exception& failure) {
    std::strncpy(reason.data(), failure.what(), reason.size() - 1);
    if (dynamic_cast<const std::bad_alloc*>(&failure) != nullptr) {
      code = IGRAPH_ENOMEM;
    } else if (dynamic_cast<const std::invalid_argument*>(&failure) !=
               nullptr) {
      code = IGRAPH_EINVAL;
    } else if (dynamic_cast<const Expected*>(&failure) != nullptr) {
      code = IGRAPH_FAILURE;
    }
  }
  IGRAPH_ERROR(reason.data(), code);
}

}  // namespace wemnet::cigraph
