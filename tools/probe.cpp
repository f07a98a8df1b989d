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

// cigraph/psumtree.h adds up the nodes itself. It takes them for a binary heap,
// with the items from `offset` on.
bool has_known_sum_tree() {
  constexpr igraph_integer_t kItems = 5;
  igraph_psumtree_t tree;
  igraph_psumtree_init(&tree, kItems);
  for (igraph_integer_t item = 0; item < kItems; ++item) {
    igraph_psumtree_update(&tree, item, static_cast<double>(1 << item));
  }
  const igraph_integer_t nodes = igraph_vector_size(&tree.v);
  const auto at = [&](igraph_integer_t node) {
    return node < nodes ? VECTOR(tree.v)[node] : 0;
  };
  bool known = tree.size == kItems && at(0) == igraph_psumtree_sum(&tree);
  for (igraph_integer_t item = 0; item < kItems; ++item) {
    known = known && at(tree.offset + item) == static_cast<double>(1 << item);
  }
  for (igraph_integer_t node = 0; node < tree.offset; ++node) {
    known = known && at(node) == at(2 * node + 1) + at(2 * node + 2);
  }
  igraph_psumtree_destroy(&tree);
  return known;
}

}  // namespace

int main() {
  if (!matches_its_headers()) {
    std::puts("The libigraph that loads is not the version of its headers.");
    return 1;
  }
  if (!has_known_sum_tree()) {
    std::puts("This libigraph lays out its sum tree in an unknown way.");
    return 1;
  }
  return 0;
}
