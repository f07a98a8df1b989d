#pragma once

#include <limits>

namespace wemnet {

// Why a coefficient has no value.
enum class Undefined {
  kNo,
  kNoLinks,
  kNoWeight,
  kEqualValues,
  kEqualSourceValues,
  kEqualTargetValues,
};

struct Coefficient {
  static Coefficient undefined_by(Undefined reason) {
    return {std::numeric_limits<double>::quiet_NaN(), reason};
  }

  double value;
  Undefined undefined = Undefined::kNo;
};

}  // namespace wemnet
