// configure builds this as it will build the package, and calls it from R, to
// learn whether a libigraph will do.
#include <igraph.h>

#if IGRAPH_VERSION_MAJOR == 0 && IGRAPH_VERSION_MINOR < 10
#error "This libigraph is older than 0.10."
#else

#include "wemnet/cigraph/integers.h"
#include "wemnet/cigraph/vector.h"
#include "wemnet/cigraph/views.h"

// Last, because R's macros would rename parts of the other headers.
#include <R_ext/Error.h>
#include <R_ext/Print.h>

namespace {

namespace cigraph = wemnet::cigraph;

bool matches_its_headers() {
  int major = 0;
  int minor = 0;
  igraph_version(nullptr, &major, &minor, nullptr);
  return major == IGRAPH_VERSION_MAJOR &&
         (major > 0 || minor == IGRAPH_VERSION_MINOR);
}

// Calls what the package calls of them, so that a missing function shows here.
bool has_working_vectors() {
  cigraph::Integers integers(1);
  cigraph::Vector numbers(1);
  igraph_vector_fill(&numbers.raw(), 2);
  igraph_vector_scale(&numbers.raw(), 3);
  double copy = 0;
  igraph_vector_copy_to(&numbers.raw(), &copy);
  const igraph_vector_t view = cigraph::vector_view(&copy, 1);
  return igraph_vector_max(&view) == 6 && cigraph::size_of(view) == 1 &&
         *integers.data() == 0;
}

}  // namespace

// Prints the library's version, or stops.
extern "C" void probe_libigraph() {
  if (!matches_its_headers()) {
    Rf_error("The libigraph that loads is not the version of its headers.");
  }
  if (!has_working_vectors()) {
    Rf_error("This libigraph gives wrong results.");
  }
  Rprintf("%s", IGRAPH_VERSION);
}

#endif
