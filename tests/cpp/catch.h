// Debian 12 has Catch2 2; later systems have Catch2 3.
#pragma once

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
using Catch::Approx;
#else
#include <catch2/catch.hpp>
#endif

inline Approx close_to(double expected) {
  return Approx(expected).epsilon(0).margin(1e-13);
}
