#pragma once

#include <stdexcept>
#include <string>

#include "wemnet/model/schedule.h"

namespace wemnet {

// The last link is gone, so no vertex can ever be drawn again.
class Collapse : public std::runtime_error {
 public:
  explicit Collapse(Step step)
      : std::runtime_error("no link is left at step " + std::to_string(step)),
        step_(step) {}

  Step step() const { return step_; }

 private:
  Step step_;
};

}  // namespace wemnet
