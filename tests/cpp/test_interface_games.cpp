// With test_interface_measures.cpp, this puts wemnet.h into one program twice.
#include "wemnet/wemnet.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "catch.h"
#include "fixtures.h"
#include "libigraph_graph.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

LinkList links_of(const igraph_t* graph, const igraph_vector_t& weights) {
  LinkList links;
  for (igraph_integer_t link = 0; link < igraph_ecount(graph); ++link) {
    const auto from = static_cast<int>(IGRAPH_FROM(graph, link)) + 1;
    const auto to = static_cast<int>(IGRAPH_TO(graph, link)) + 1;
    links.emplace_back(std::min(from, to), std::max(from, to),
                       VECTOR(weights)[link]);
  }
  return links;
}

std::string last_reason;

void remember_reason(const char* reason, const char* /*file*/, int /*line*/,
                     igraph_error_t /*code*/) {
  last_reason = reason;
  IGRAPH_FINALLY_FREE();
}

}  // namespace

TEST_CASE("wemnet_game() gives the generator's graph for a seed") {
  const double q = GENERATE(10.0, 0.0, -6.0);
  cigraph::Vector weights(3);
  const LibigraphGraph graph([&](igraph_t* made) {
    return wemnet_game(made, &weights.raw(), 300, 1, q, 0.3, 10, 5, 42);
  });
  const TestGraph start(5, complete_graph(5, 10));
  CHECK(igraph_vcount(graph.get()) == 300);
  CHECK_FALSE(igraph_is_directed(graph.get()));
  CHECK(igraph_vector_size(&weights.raw()) == igraph_ecount(graph.get()));
  CHECK(links_of(graph.get(), weights.raw()) ==
        grow(Generator({1, q, 0.3, 10, 5, 0, 300}, start.start()), 42));
}

TEST_CASE("wemnet_rules_game() passes on every rule") {
  const std::vector<double> fitness{1, 2, 3, 0, 5, 6, 7, 8, 9};
  const std::vector<double> counts{2, 0, 3, 1};
  const igraph_vector_t fitness_view = view(fitness);
  cigraph::Integers out_seq(counts.size());
  std::copy(counts.begin(), counts.end(), out_seq.data());
  const wemnet_rules_t rules{0.5, 2, 1.5, 0.7, &fitness_view, out_seq.raw()};
  cigraph::Vector weights(0);
  const LibigraphGraph graph([&](igraph_t* made) {
    return wemnet_rules_game(made, &weights.raw(), 9, 1, 20, 0.3, 10, 5, &rules,
                             42);
  });
  const TestGraph start(5, complete_graph(5, 10));
  const Rules same{0.5, 2, 1.5, 0.7, fitness_view, view(counts)};
  LinkList expected =
      grow(Generator({1, 20, 0.3, 10, 5, 0, 9, same}, start.start()), 42);
  for (auto& [from, to, weight] : expected) {
    if (from > to) {
      std::swap(from, to);
    }
  }
  CHECK(links_of(graph.get(), weights.raw()) == expected);
}

TEST_CASE("wemnet_rules_game() refuses bad rules by name") {
  igraph_error_handler_t* const usual =
      igraph_set_error_handler(remember_reason);
  const std::vector<double> numbers{1, 1, 1, 1, 1, -1};
  const igraph_vector_t fitness = view(numbers);
  cigraph::Integers out_seq(3);
  const auto refused_rule = [](igraph_integer_t n,
                               const wemnet_rules_t& rules) {
    igraph_t graph;
    CHECK(wemnet_rules_game(&graph, nullptr, n, 1, 5, 0, 10, 5, &rules, 1) ==
          IGRAPH_EINVAL);
    return last_reason.substr(0, last_reason.find(' '));
  };
  CHECK(refused_rule(100, {500}) == "power");
  CHECK(refused_rule(100, {1, -1}) == "appeal");
  CHECK(refused_rule(100, {1, 0, -500}) == "weight_power");
  CHECK(refused_rule(100, {1, 0, 1, std::nan("")}) == "inner");
  CHECK(refused_rule(100, {1, 0, 1, 0, &fitness}) == "fitness");
  CHECK(refused_rule(6, {1, 0, 1, 0, &fitness}) == "fitness");
  CHECK(refused_rule(9, {1, 0, 1, 0, nullptr, out_seq.raw()}) == "out_seq");
  igraph_set_error_handler(usual);
}

TEST_CASE("wemnet_bbv_game() adds m (w0 + delta) in each step") {
  cigraph::Vector weights(0);
  const LibigraphGraph graph([&](igraph_t* made) {
    return wemnet_bbv_game(made, &weights.raw(), 500, 3, 1.5, 2, 7);
  });
  CHECK(igraph_ecount(graph.get()) == 6 + 496 * 3);
  CHECK(igraph_vector_sum(&weights.raw()) == Approx(12 + 496 * 3 * 3.5));
  const LibigraphGraph bare([&](igraph_t* made) {
    return wemnet_bbv_game(made, nullptr, 500, 3, 1.5, 2, 7);
  });
  CHECK(links_of(bare.get(), weights.raw()) ==
        links_of(graph.get(), weights.raw()));
}

TEST_CASE("errors go through libigraph's handler, and leave nothing to free") {
  igraph_error_handler_t* const usual =
      igraph_set_error_handler(remember_reason);
  igraph_t graph;
  CHECK(wemnet_game(&graph, nullptr, 100, 1, 0, 2, 10, 5, 1) == IGRAPH_EINVAL);
  CHECK(last_reason == "theta must be from 0 to 1");
  CHECK(wemnet_game(&graph, nullptr, 3, 1, 0, 0.3, 10, 5, 1) == IGRAPH_EINVAL);
  CHECK(wemnet_game(&graph, nullptr, 9, 1, 0, 0.3, 10, 1, 1) == IGRAPH_EINVAL);
  CHECK(wemnet_game(&graph, nullptr, 9, std::nan(""), 0, 0, 1, 5, 1) ==
        IGRAPH_EINVAL);
  CHECK(wemnet_game(&graph, nullptr, 900000000, 1, 0, 0, 1, 800000000, 1) ==
        IGRAPH_EINVAL);
  CHECK(wemnet_game(nullptr, nullptr, 9, 1, 0, 0.3, 10, 5, 1) == IGRAPH_EINVAL);
  CHECK(wemnet_bbv_game(&graph, nullptr, 3, 3, 1, 1, 1) == IGRAPH_EINVAL);
  CHECK(wemnet_bbv_game(&graph, nullptr, 9, 3, -1, 1, 1) == IGRAPH_EINVAL);
  CHECK(wemnet_game(&graph, nullptr, 100, 1, -9, 0.1, 10, 5, 1) ==
        IGRAPH_FAILURE);
  CHECK(last_reason == "no link is left at step 48");
  CHECK(IGRAPH_FINALLY_STACK_SIZE() == 0);
  CHECK(igraph_set_error_handler(usual) == &remember_reason);
}

TEST_CASE("no fault but a collapse is IGRAPH_FAILURE") {
  igraph_error_handler_t* const usual =
      igraph_set_error_handler(remember_reason);
  const auto code_of = [](auto work) {
    return wemnet::cigraph::with_error_code<wemnet::Collapse>(
        [&](wemnet::Monitor& /*monitor*/) { work(); });
  };
  CHECK(code_of([] { throw wemnet::Collapse(3); }) == IGRAPH_FAILURE);
  CHECK(code_of([] { throw std::out_of_range("odd"); }) == IGRAPH_EINTERNAL);
  CHECK(last_reason == "odd");
  CHECK(code_of([] {
          wemnet::cigraph::call([]() -> igraph_error_t {
            igraph_fatal("an assertion failed", __FILE__, __LINE__);
          });
        }) == IGRAPH_EINTERNAL);
  igraph_set_error_handler(usual);
}

TEST_CASE("a long call obeys libigraph's interruption handler") {
#if IGRAPH_VERSION_MAJOR >= 1
  const auto stop = []() -> igraph_bool_t { return true; };
#else
  const auto stop = [](void*) -> igraph_error_t { return IGRAPH_INTERRUPTED; };
#endif
  igraph_interruption_handler_t* const usual =
      igraph_set_interruption_handler(stop);
  igraph_t graph;
  const igraph_error_t code =
      wemnet_game(&graph, nullptr, 100000, 1, 10, 0.3, 10, 5, 1);
  igraph_set_interruption_handler(usual);
  CHECK(code == IGRAPH_INTERRUPTED);
}
