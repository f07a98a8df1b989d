// configure builds and runs this, to learn whether a libigraph will do.
#include <igraph.h>

#include <cstdio>

#if IGRAPH_VERSION_MAJOR == 0 && IGRAPH_VERSION_MINOR < 10
#error "This libigraph is older than 0.10."
#endif

namespace {

bool matches_its_headers() {
  int major = 0;
  int minor = 0;
  igraph_version(nullptr, &major, &minor, nullptr);
  return major == IGRAPH_VERSION_MAJOR &&
         (major > 0 || minor == IGRAPH_VERSION_MINOR);
}

}  // namespace

int main() {
  if (!matches_its_headers()) {
    std::puts("The libigraph that loads is not the version of its headers.");
    return 1;
  }
  return 0;
}
