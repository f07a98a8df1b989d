// tools/test-portability.sh runs these with other compilers and processors.
#include <cmath>
#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "catch.h"
#include "fixtures.h"
#include "null_fixtures.h"

using namespace wemnet;
using namespace wemnet::testing;

namespace {

void mix(std::uint64_t& hash, double number) {
  hash = hash * 1000003 + static_cast<std::uint64_t>(std::llround(number * 64));
}

}  // namespace

// A change here changes users' graphs, and belongs in NEWS.md.
TEST_CASE("a seed grows the same graph everywhere, with every sampler") {
  struct Setting {
    double p, q, theta, w0;
    SamplerChoice choice;
    std::uint64_t hash;
  };
  constexpr auto kUsual = SamplerChoice::kAutomatic;
  const std::vector<Setting> settings{
      {1, 0, 0.3, 10, kUsual, 615995098},
      {1, 10, 0.3, 10, kUsual, 693830287},
      {1, -9, 0.3, 10, kUsual, 104220597},
      {1, 10, 0.3, 11.7, kUsual, 396753559},
      {1, -9, 0.3, 11.7, kUsual, 930861842},
      {1, -900, 0.3, 1000.1, kUsual, 827349742},
      {1, -9, 0.3, 11.7, SamplerChoice::kVersion1, 783124043},
      // Counts that are exact halves, or within rounding of them.
      {0.5, 1.5, 0.5, 10, kUsual, 116604392},
      {0.7, 0.3, 1, 2.5, kUsual, 374879314},
      {0.1, 0.35, 1, 1, kUsual, 395188598}};
  std::set<SamplerPlan::Kind> kinds;
  for (const Setting& setting : settings) {
    const TestGraph start(5, complete_graph(5, setting.w0));
    const Generator generator(
        {setting.p, setting.q, setting.theta, setting.w0, 5, 0, 600},
        start.start(), setting.choice);
    kinds.insert(generator.plan().kind);
    std::uint64_t hash = 0;
    for (const auto& [from, to, weight] : grow(generator, 1)) {
      mix(hash, 1000 * from + to);
      mix(hash, weight);
    }
    CHECK(hash % 1000000007 == setting.hash);
  }
  CHECK(kinds.size() == 7);
}

TEST_CASE("a seed rewires and shuffles the same way everywhere") {
  std::mt19937 source(1);
  const TestGraph graph(30, random_links(30, 80, source));
  std::uint64_t hash = 0;
  for (const char* name : {"weights", "vertices", "rewire", "configuration"}) {
    const auto model = null_of(name, observed_of(graph));
    Random random(1);
    Monitor monitor;
    model->step(random, monitor);
    const cigraph::Network& network = model->network();
    for (const std::vector<double>* numbers :
         {&network.ends, &network.weights}) {
      for (const double number : *numbers) {
        mix(hash, number);
      }
    }
    for (const std::uint32_t vertex : network.traits_from) {
      mix(hash, vertex);
    }
  }
  CHECK(hash % 1000000007 == 933932048);
}
