// Two sets of pairs, by a key below `keys`, such as from * vertices + to.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "wemnet/support/huge_vector.h"
#include "wemnet/support/look_ahead.h"

namespace wemnet {

// A bit per possible pair: the faster set, where its memory can be afforded.
class PairBits {
 public:
  PairBits(std::size_t keys, std::size_t /*pairs*/) : words_(keys / 64 + 1) {}

  bool contains(std::uint64_t key) const {
    return (words_[key / 64] & bit(key)) != 0;
  }
  void insert(std::uint64_t key) { words_[key / 64] |= bit(key); }
  void erase(std::uint64_t key) { words_[key / 64] &= ~bit(key); }
  void flip_if(bool condition, std::uint64_t key) {
    words_[key / 64] ^= static_cast<std::uint64_t>(condition) << (key % 64);
  }
  void fetch(std::uint64_t key) const { firm_prefetch(&words_[key / 64]); }

 private:
  static std::uint64_t bit(std::uint64_t key) {
    return std::uint64_t{1} << (key % 64);
  }

  std::vector<std::uint64_t> words_;
};

// The bits may take 128 bytes per pair.
inline bool can_afford_bits(std::size_t keys, std::size_t pairs) {
  return keys <= 1024 * pairs;
}

// Linear probing, in memory linear in the pairs. The standard sets allocate at
// every insertion, and cannot say where to prefetch.
class PairTable {
 public:
  PairTable(std::size_t /*keys*/, std::size_t pairs) {
    std::size_t size = 2;
    for (; size < 3 * pairs; size *= 2) {
      --shift_;
    }
    reserve_huge(slots_, size);
    slots_.assign(size, kVacant);
    mask_ = size - 1;
  }

  bool contains(std::uint64_t key) const { return slots_[find(key)] == key; }
  void insert(std::uint64_t key) { slots_[find(key)] = key; }

  void erase(std::uint64_t key) { vacate(find(key)); }

  void flip_if(bool condition, std::uint64_t key) {
    if (condition) {
      const std::size_t slot = find(key);
      if (slots_[slot] == key) {
        vacate(slot);
      } else {
        slots_[slot] = key;
      }
    }
  }

  // A search often runs on into the next line of the cache.
  void fetch(std::uint64_t key) const {
    const std::size_t slot = home(key);
    firm_prefetch(&slots_[slot]);
    firm_prefetch(&slots_[(slot + 3) & mask_]);
  }

 private:
  static constexpr std::uint64_t kVacant = ~std::uint64_t{0};

  std::size_t home(std::uint64_t key) const {
    key *= 0x9e3779b97f4a7c15;
    return ((key ^ (key >> 32)) * 0xbf58476d1ce4e5b9) >> shift_;
  }
  std::size_t find(std::uint64_t key) const {
    std::size_t slot = home(key);
    while (slots_[slot] != key && slots_[slot] != kVacant) {
      slot = (slot + 1) & mask_;
    }
    return slot;
  }

  // Later keys move back into the gap, so that no search stops early.
  void vacate(std::size_t gap) {
    for (std::size_t slot = (gap + 1) & mask_; slots_[slot] != kVacant;
         slot = (slot + 1) & mask_) {
      if (((slot - home(slots_[slot])) & mask_) >= ((slot - gap) & mask_)) {
        slots_[gap] = slots_[slot];
        gap = slot;
      }
    }
    slots_[gap] = kVacant;
  }

  std::vector<std::uint64_t> slots_;
  std::size_t mask_ = 0;
  int shift_ = 63;
};

}  // namespace wemnet
