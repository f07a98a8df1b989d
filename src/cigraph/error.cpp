#include "cigraph/error.h"

#include <array>
#include <csetjmp>
#include <cstring>
#include <new>
#include <string>

namespace wemnet::cigraph {
namespace {

// libigraph's handlers take no context, and all calls are on one thread.
std::array<char, 512> first_reason;
std::jmp_buf after_fatal_error;

// An error is reported again by each frame it passes, with an empty reason.
void remember(const char* reason) {
  if (first_reason[0] == '\0') {
    std::strncpy(first_reason.data(), reason, first_reason.size() - 1);
  }
}

void on_error(const char* reason, const char* /*file*/, int /*line*/,
              igraph_error_t /*code*/) {
  remember(reason);  // First: the clean-up may free the text.
  IGRAPH_FINALLY_FREE();
}

// This handler may not return, and an exception may not cross C frames.
void on_fatal_error(const char* reason, const char* file, int line) {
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

igraph_error_t run(const std::function<igraph_error_t()>& c_call) {
  if (setjmp(after_fatal_error) != 0) {
    return IGRAPH_EINTERNAL;
  }
  return c_call();
}

}  // namespace

void call(const std::function<igraph_error_t()>& c_call) {
  const ScopedHandlers handlers;
  first_reason.fill('\0');
  const igraph_error_t code = run(c_call);
  if (code == IGRAPH_ENOMEM) {
    throw std::bad_alloc();
  }
  if (code != IGRAPH_SUCCESS) {
    throw Error(std::string("libigraph: ") + first_reason.data() + " (" +
                igraph_strerror(code) + ")");
  }
}

}  // namespace wemnet::cigraph
