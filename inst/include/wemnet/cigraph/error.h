// The bridge from libigraph's error codes to C++ exceptions.
#pragma once

#include <igraph.h>

#include <array>
#include <csetjmp>
#include <cstring>
#include <functional>
#include <new>
#include <stdexcept>
#include <string>

namespace wemnet::cigraph {

class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

namespace detail {

// libigraph's handlers take no context.
inline thread_local std::array<char, 512> first_reason;
inline thread_local std::jmp_buf after_fatal_error;

// An error is reported again by each frame it passes, with an empty reason.
inline void remember(const char* reason) {
  if (first_reason[0] == '\0') {
    std::strncpy(first_reason.data(), reason, first_reason.size() - 1);
  }
}

inline void on_error(const char* reason, const char* /*file*/, int /*line*/,
                     igraph_error_t /*code*/) {
  remember(reason);  // First: the clean-up may free the text.
  IGRAPH_FINALLY_FREE();
}

// This handler may not return, and an exception may not cross C frames.
inline void on_fatal_error(const char* reason, const char* file, int line) {
  on_error(reason, file, line, IGRAPH_EINTERNAL);
  std::longjmp(after_fatal_error, 1);
}

// Other packages may share libigraph, so their handlers are put back.
class ScopedHandlers {
 public:
  ScopedHandlers() = default;
  ScopedHandlers(const ScopedHandlers&) = delete;
  ScopedHandlers& operator=(const ScopedHandlers&) = delete;
  ~ScopedHandlers() {
    igraph_set_error_handler(error_);
    igraph_set_fatal_handler(fatal_);
  }

 private:
  igraph_error_handler_t* error_ = igraph_set_error_handler(on_error);
  igraph_fatal_handler_t* fatal_ = igraph_set_fatal_handler(on_fatal_error);
};

inline igraph_error_t run(const std::function<igraph_error_t()>& c_call) {
  if (setjmp(after_fatal_error) != 0) {
    return IGRAPH_EINTERNAL;
  }
  return c_call();
}

}  // namespace detail

// Runs one libigraph call under our handlers, because the default ones abort
// the process. Once the call has returned, a failure is thrown: std::bad_alloc
// if memory ran out, Error with the first reason otherwise. A failed assertion
// leaves `c_call` by longjmp, so it must own nothing that has a destructor.
inline void call(const std::function<igraph_error_t()>& c_call) {
  const detail::ScopedHandlers handlers;
  detail::first_reason.fill('\0');
  const igraph_error_t code = detail::run(c_call);
  if (code == IGRAPH_ENOMEM) {
    throw std::bad_alloc();
  }
  if (code != IGRAPH_SUCCESS) {
    throw Error(std::string("libigraph: ") + detail::first_reason.data() +
                " (" + igraph_strerror(code) + ")");
  }
}

}  // namespace wemnet::cigraph
