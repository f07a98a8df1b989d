// The bridge from libigraph's error codes to C++ exceptions.
#pragma once

#include <igraph.h>

#include <functional>
#include <stdexcept>

namespace wemnet::cigraph {

class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// Runs one libigraph call under our handlers, because the default ones abort
// the process. Once the call has returned, a failure is thrown: std::bad_alloc
// if memory ran out, Error with the first reason otherwise. A failed assertion
// leaves `c_call` by longjmp, so it must own nothing that has a destructor.
void call(const std::function<igraph_error_t()>& c_call);

}  // namespace wemnet::cigraph
