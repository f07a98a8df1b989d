#include "measures/clustering/dense_triangles.h"

#include <algorithm>
#include <cstddef>
#include <cstring>

#include "wemnet/support/lanes.h"

namespace wemnet {
namespace {

// The bits set in both rows, of an even number of words. R's flags exclude the
// instruction for this, so bits are counted in bytes, which hold 31 rounds.
std::uint32_t common_bits(const std::uint64_t* a, const std::uint64_t* b,
                          std::size_t words) {
  std::uint64_t count = 0;
  for (std::size_t word = 0; word < words;) {
    Words bytes{};
    for (const auto end = std::min(words, word + 62); word < end; word += 2) {
      Words x = load<Words>(a + word) & load<Words>(b + word);
      x -= (x >> 1) & 0x5555555555555555U;
      x = (x & 0x3333333333333333U) + ((x >> 2) & 0x3333333333333333U);
      bytes += (x + (x >> 4)) & 0x0f0f0f0f0f0f0f0fU;
    }
    bytes =
        (bytes & 0x00ff00ff00ff00ffU) + ((bytes >> 8) & 0x00ff00ff00ff00ffU);
    count += ((bytes[0] + bytes[1]) * 0x0001000100010001U) >> 48;
  }
  return static_cast<std::uint32_t>(count);
}

}  // namespace

Buffer<std::uint32_t> count_dense_triangles(
    const OrientedAdjacency& lists, const std::vector<std::uint8_t>& ways,
    Monitor& monitor) {
  // A second plane marks the links that count twice.
  const std::size_t planes = ways.empty() ? 1 : 2;
  const std::size_t words = (lists.vertex_count() + 127) / 128 * 2;
  std::vector<std::uint64_t> bits(lists.vertex_count() * planes * words);
  const auto row = [&](std::size_t rank, std::size_t plane) {
    return bits.data() + (rank * planes + plane) * words;
  };
  lists.for_each_slot(monitor, [&](std::size_t rank, std::uint32_t slot) {
    const std::size_t other = lists.neighbour[slot];
    for (std::size_t plane = 0; plane < (ways.empty() ? 1U : ways[slot]);
         ++plane) {
      row(rank, plane)[other / 64] |= std::uint64_t{1} << (other % 64);
      row(other, plane)[rank / 64] |= std::uint64_t{1} << (rank % 64);
    }
  });
  Buffer<std::uint32_t> triangles(lists.begin.back());
  lists.for_each_slot(monitor, [&](std::size_t rank, std::uint32_t slot) {
    std::uint32_t count = 0;
    for (std::size_t own = 0; own < planes; ++own) {
      for (std::size_t other = 0; other < planes; ++other) {
        count += common_bits(row(rank, own), row(lists.neighbour[slot], other),
                             words);
      }
    }
    triangles[slot] = count;
    monitor.tick(words);
    monitor.set_share_done(static_cast<double>(slot) / lists.begin.back());
  });
  return triangles;
}

std::vector<double> dense_triangle_products(const OrientedAdjacency& lists,
                                            const std::vector<double>& values,
                                            Monitor& monitor) {
  // The lower triangle, each row padded with zeros to groups of four.
  const std::size_t size = lists.vertex_count();
  std::vector<std::size_t> begin(size + 1);
  for (std::size_t rank = 0; rank < size; ++rank) {
    begin[rank + 1] = begin[rank] + (rank + 3) / 4 * 4;
  }
  std::vector<double> cells(begin.back());
  lists.for_each_slot(monitor, [&](std::size_t rank, std::uint32_t slot) {
    cells[begin[rank] + lists.neighbour[slot]] = values[slot];
  });
  std::vector<double> sums(size + 3);
  double* const last_corner = sums.data();
  lists.for_each_slot(monitor, [&](std::size_t rank, std::uint32_t slot) {
    const std::size_t middle = lists.neighbour[slot];
    const double* const own = cells.data() + begin[rank];
    const double* const other = cells.data() + begin[middle];
    const double side = values[slot];
    const auto two_triangles = [=](std::size_t at) {
      const Numbers products =
          side * load<Numbers>(own + at) * load<Numbers>(other + at);
      const Numbers sum = load<Numbers>(last_corner + at) + products;
      std::memcpy(last_corner + at, &sum, sizeof sum);
      return products;
    };
    Numbers total{};
    for (std::size_t at = 0; at < middle; at += 4) {
      total += two_triangles(at) + two_triangles(at + 2);
    }
    sums[rank] += total[0] + total[1];
    sums[middle] += total[0] + total[1];
    monitor.tick(middle / 4);
    monitor.set_share_done(static_cast<double>(slot) / lists.begin.back());
  });
  sums.resize(size);
  return sums;
}

}  // namespace wemnet
