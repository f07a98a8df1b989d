#include <cstddef>
#include <map>
#include <new>
#include <vector>

#include "catch.h"
#include "fixtures.h"
#include "wemnet/cigraph/error.h"
#include "wemnet/cigraph/vector.h"
#include "wemnet/support/sum_tree.h"

using namespace wemnet;
using namespace wemnet::testing;

TEST_CASE("a libigraph error is thrown with its first reason") {
  igraph_t graph;
  const auto negative_size = [&] { return igraph_empty(&graph, -1, false); };
  CHECK_THROWS_AS(cigraph::call(negative_size), cigraph::Error);
  CHECK_THROWS_WITH(cigraph::call(negative_size),
                    Catch::Matchers::StartsWith("libigraph: Number of vert"));
  CHECK(IGRAPH_FINALLY_STACK_SIZE() == 0);
}

TEST_CASE("a failed libigraph assertion is thrown, not an abort") {
  igraph_psumtree_t tree;
  CHECK_THROWS_AS(cigraph::call([&] { return igraph_psumtree_init(&tree, 0); }),
                  cigraph::Error);
}

TEST_CASE("libigraph running out of memory is std::bad_alloc") {
  CHECK_THROWS_AS(cigraph::Vector(std::size_t{1} << 55), std::bad_alloc);
}

TEST_CASE("another user's error handler is put back") {
  igraph_error_handler_t* original =
      igraph_set_error_handler(igraph_error_handler_ignore);
  const cigraph::Vector vector(3);
  CHECK(igraph_set_error_handler(original) == &igraph_error_handler_ignore);
}

TEST_CASE("the tree draws by weight at every size, and skips weight 0") {
  const std::size_t size = GENERATE(range<std::size_t>(1, 12));
  const double unit = GENERATE(1.0, 0.1);
  SumTree tree(size);
  std::map<std::size_t, double> law;
  double total = 0;
  for (std::size_t item = 0; item < size; ++item) {
    const double weight = unit * static_cast<double>((item + 1) % 4);
    tree.set(item, weight);
    total += weight;
  }
  for (std::size_t item = 0; item < size; ++item) {
    if (tree.weight(item) > 0) {
      law[item] = tree.weight(item) / total;
    }
  }
  CHECK(tree.total() == Approx(total));
  Random random(size);
  std::map<std::size_t, double> counts;
  for (int draw = 0; draw < 20000; ++draw) {
    ++counts[tree.draw(random)];
  }
  CHECK(fits(counts, law));
}

TEST_CASE("removing a heavy item leaves the light ones exact") {
  SumTree tree(5);
  tree.set(0, 1);
  tree.set(1, 1e30);
  tree.set(4, 0.1);
  tree.set(1, 0);
  CHECK(tree.total() == 1 + 0.1);
  tree.set(0, 0);
  tree.set(4, 0);
  CHECK(tree.total() == 0);
}
