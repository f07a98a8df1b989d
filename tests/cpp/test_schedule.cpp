#include <algorithm>
#include <cmath>

#include "catch.h"
#include "wemnet/model/schedule.h"
#include "wemnet/model/workload.h"

using namespace wemnet;

TEST_CASE("halves round up") {
  const Schedule schedule(0.5, 1);
  CHECK(schedule.at(1) == 1);
  CHECK(schedule.at(5) == 3);
  CHECK(Schedule(0.49, 0).at(7) == 0);
}

TEST_CASE("the workload is the sum over single steps") {
  const double p = GENERATE(0.2, 0.5, 1.0, 7.3, 1e9);
  const double theta = GENERATE(0.0, 0.1, 0.5, 1.0);
  const Step start_time = GENERATE(0, 37);
  double links = 0;
  double updates = 0;
  for (Step step = 1; step <= 600; ++step) {
    const double power =
        std::pow(static_cast<double>(start_time + step), theta);
    links +=
        std::min(std::floor(p * power + 0.5), static_cast<double>(step + 2));
    updates += std::floor(2.5 * power + 0.5);
  }
  const Workload workload =
      workload_of({p, -2.5, theta, 1, 3, start_time, 603});
  CHECK(workload.links == links);
  CHECK(workload.updates == updates);
}

TEST_CASE("an absurd request is sized closely") {
  const Workload workload = workload_of({0.5, 3, 1, 1, 2, 0, 1000000000000});
  CHECK(workload.links == Approx(0.25e24));
  CHECK(workload.updates == Approx(1.5e24));
}
