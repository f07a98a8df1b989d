// wemnet.h against libigraph, where R's copying is out of the way. Build it as
// inst/examples/c-interface.cpp says, with -O2. Only libigraph 1.0 takes
// weights in igraph_assortativity().
#include <wemnet/wemnet.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <functional>
#include <vector>

namespace {

using Work = std::function<void()>;

double seconds_of(const Work& work) {
  const auto started = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() -
                                       started)
      .count();
}

void compare(const char* label, const Work& ours, const Work& theirs) {
  std::vector<double> ratios(31);
  for (double& ratio : ratios) {
    ratio = seconds_of(theirs) / seconds_of(ours);
  }
  std::sort(ratios.begin(), ratios.end());
  std::printf("%-56s %5.2f x as fast\n", label, ratios[ratios.size() / 2]);
}

void compare_generators() {
  constexpr igraph_integer_t kSize = 10005;
  wemnet::cigraph::Integers links(kSize);
  for (igraph_integer_t vertex = 0; vertex < kSize; ++vertex) {
    links.data()[vertex] =
        vertex < 5
            ? vertex
            : std::lround(std::pow(static_cast<double>(vertex - 4), 0.3));
  }
  igraph_t graph;
  const Work barabasi = [&] {
    igraph_barabasi_game(&graph, kSize, 1, 0, links.raw(), true, 1, false,
                         IGRAPH_BARABASI_PSUMTREE, nullptr);
    igraph_destroy(&graph);
  };
  wemnet::cigraph::Vector weights(0);
  const auto grow = [&] {
    wemnet_game(&graph, &weights.raw(), kSize, 1, 10, 0.3, 10, 5, 1);
  };
  compare(
      "wemnet_game() vs igraph_barabasi_game() (target 2)",
      [&] {
        grow();
        igraph_destroy(&graph);
      },
      barabasi);

  wemnet::cigraph::Integers ends(0);
  grow();
  igraph_get_edgelist(&graph, ends.raw(), false);
  igraph_destroy(&graph);
  compare(
      "igraph_create() alone vs igraph_barabasi_game()",
      [&] {
        igraph_create(&graph, ends.raw(), kSize, false);
        igraph_destroy(&graph);
      },
      barabasi);
}

void compare_coefficients() {
  constexpr igraph_integer_t kSize = 100005;
  igraph_t graph;
  wemnet::cigraph::Vector weights(0);
  wemnet_game(&graph, &weights.raw(), kSize, 1, 10, 0.3, 10, 5, 1);
  wemnet::cigraph::Vector values(kSize);
  wemnet::Random random(1);
  std::generate_n(values.data(), kSize, [&] { return random.uniform(); });
  double result = 0;
  compare(
      "wemnet_assortativity() vs libigraph's (target 1)",
      [&] {
        wemnet_assortativity(&graph, &weights.raw(), &values.raw(), nullptr,
                             &result, false);
      },
      [&] {
#if IGRAPH_VERSION_MAJOR >= 1
        igraph_assortativity(&graph, &weights.raw(), &values.raw(), nullptr,
                             &result, false, true);
#else
        igraph_assortativity(&graph, &values.raw(), nullptr, &result, false,
                             true);
#endif
      });
  igraph_destroy(&graph);
}

}  // namespace

int main() {
  std::printf("# libigraph %s\n", IGRAPH_VERSION);
  try {
    compare_generators();
    compare_coefficients();
  } catch (const std::exception& failure) {
    std::puts(failure.what());
    return 1;
  }
  return 0;
}
