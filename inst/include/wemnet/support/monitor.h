#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>

namespace wemnet {

// Lets the caller watch a long computation, and stop it by throwing.
class Monitor {
 public:
  // Called every few milliseconds of work with the share done, from 0 to 1.
  using Listener = std::function<void(double)>;

  Monitor() = default;
  explicit Monitor(Listener listener) : listener_(std::move(listener)) {}

  void set_share_done(double share) { share_done_ = share; }

  // Records `work` basic operations, such as draws or visits to a link.
  void tick(std::size_t work) {
    unreported_ += work;
    if (unreported_ >= kWorkPerReport) {
      report();
    }
  }

  // Calls the listener now, after work of unknown length.
  void report() {
    unreported_ = 0;
    if (listener_) {
      listener_(share_done_);
    }
  }

  // Calls visit(begin, end) on consecutive blocks that cover 0, ..., count - 1.
  template <typename Visit>
  void for_blocks(std::size_t count, Visit visit) {
    for (std::size_t begin = 0; begin < count; begin += kBlock) {
      const std::size_t end = std::min(count, begin + kBlock);
      visit(begin, end);
      tick(end - begin);
    }
  }

  // Calls visit(index) on 0, ..., count - 1.
  template <typename Visit>
  void for_each(std::size_t count, Visit visit) {
    for_blocks(count, [&](std::size_t begin, std::size_t end) {
      for (std::size_t index = begin; index < end; ++index) {
        visit(index);
      }
    });
  }

  static constexpr std::size_t kBlock = 512;

 private:
  static constexpr std::size_t kWorkPerReport = std::size_t{1} << 16;

  Listener listener_;
  double share_done_ = 0;
  std::size_t unreported_ = 0;
};

}  // namespace wemnet
