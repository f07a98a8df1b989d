#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace wemnet {

// Blackman and Vigna's xoshiro256++, seeded through SplitMix64. It is spelt out
// here so that a seed gives one graph everywhere: the standard distributions
// differ between compilers and libigraph's generators between versions. And a
// draw must be inlined: std::mt19937_64 costs more than a whole weight update.
class Random {
 public:
  explicit Random(std::uint64_t seed) {
    for (std::uint64_t& word : state_) {
      seed += 0x9e3779b97f4a7c15;
      word = (seed ^ (seed >> 30)) * 0xbf58476d1ce4e5b9;
      word = (word ^ (word >> 27)) * 0x94d049bb133111eb;
      word ^= word >> 31;
    }
  }

  std::uint64_t bits() {
    auto& [a, b, c, d] = state_;
    const std::uint64_t result = rotate(a + d, 23) + a;
    const std::uint64_t shifted = b << 17;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotate(d, 45);
    return result;
  }

  // Two independent numbers, exactly uniform below their bounds, from one word:
  // Lemire's multiply-and-reject for the product of the bounds.
  std::array<std::uint32_t, 2> below(std::uint32_t first_bound,
                                     std::uint32_t second_bound) {
    const std::uint64_t product = std::uint64_t{first_bound} * second_bound;
    for (;;) {
      std::uint64_t word = bits();
      const std::uint32_t first = take_digit(word, first_bound);
      const std::uint32_t second = take_digit(word, second_bound);
      if (word >= product || word >= (0 - product) % product) {
        return {first, second};
      }
    }
  }

  // Uniform on 0, ..., bound - 1, for a bound below 2^32.
  std::uint32_t below(std::size_t bound) {
    return below(static_cast<std::uint32_t>(bound), 1)[0];
  }

  // Calls use(i, x) for i = 0, ..., count - 1, with x uniform below bound(i).
  template <typename Bound, typename Use>
  void for_each_below(std::uint32_t count, Bound bound, Use use) {
    Random local = *this;  // A local state stays in registers.
    std::uint32_t i = 0;
    for (; i + 1 < count; i += 2) {
      const auto [first, second] = local.below(bound(i), bound(i + 1));
      use(i, first);
      use(i + 1, second);
    }
    if (i < count) {
      use(i, local.below(bound(i)));
    }
    *this = local;
  }

  // Makes at least the first `count` bytes uniform below `power_of_two`.
  template <std::size_t kSize>
  void fill_below(std::uint32_t power_of_two, std::size_t count,
                  std::array<std::uint8_t, kSize>& bytes) {
    static_assert(kSize % 8 == 0);
    const std::uint64_t mask =
        (power_of_two - 1) * std::uint64_t{0x0101010101010101};
    Random local = *this;
    for (std::size_t i = 0; i < count; i += 8) {
      std::uint64_t word = local.bits() & mask;
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
      word = __builtin_bswap64(word);
#endif
      std::memcpy(&bytes[i], &word, sizeof word);
    }
    *this = local;
  }

  // Uniform on [0, 1).
  double uniform() { return static_cast<double>(bits() >> 11) * 0x1p-53; }

 private:
  static std::uint64_t rotate(std::uint64_t word, int by) {
    return (word << by) | (word >> (64 - by));
  }

  // Multiplies the fraction word / 2^64 by `base`. Returns the whole part, and
  // leaves the rest in `word`.
  static std::uint32_t take_digit(std::uint64_t& word, std::uint32_t base) {
#ifdef __SIZEOF_INT128__
    const __uint128_t product = __uint128_t{word} * base;
    word = static_cast<std::uint64_t>(product);
    return static_cast<std::uint32_t>(product >> 64);
#else
    const std::uint64_t carry = ((word & 0xffffffff) * base) >> 32;
    const std::uint64_t upper = (word >> 32) * base + carry;
    word *= base;
    return static_cast<std::uint32_t>(upper >> 32);
#endif
  }

  std::array<std::uint64_t, 4> state_{};
};

}  // namespace wemnet
