#include <cstdint>
#include <map>
#include <utility>

#include "catch.h"
#include "fixtures.h"
#include "wemnet/support/random.h"

using namespace wemnet;
using namespace wemnet::testing;

TEST_CASE("Random is xoshiro256++ seeded by SplitMix64") {
  // The same words as in the tests of the Rust crate rand.
  Random random(0);
  CHECK(random.bits() == 5987356902031041503U);
  CHECK(random.bits() == 7051070477665621255U);
  CHECK(random.bits() == 6633766593972829180U);
}

TEST_CASE("a pair of bounded draws is uniform and independent") {
  // Without rejection, the large bounds would favour some remainders.
  const std::uint32_t scale = GENERATE(1U, 1U << 30);
  Random random(1);
  std::map<std::pair<std::uint32_t, std::uint32_t>, double> counts;
  std::map<std::pair<std::uint32_t, std::uint32_t>, double> law;
  for (int draw = 0; draw < 90000; ++draw) {
    const auto [first, second] = random.below(3 * scale, 3 * scale);
    ++counts[{first / scale, second % 3}];
  }
  for (std::uint32_t cell = 0; cell < 9; ++cell) {
    law[{cell / 3, cell % 3}] = 1.0 / 9;
  }
  CHECK(fits(counts, law));
}
