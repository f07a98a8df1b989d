#include "nulls/replicates.h"

#include <memory>

namespace wemnet {
namespace {

constexpr std::size_t kMostSteps = 4096;

void report(std::size_t done, std::size_t count, Monitor& monitor) {
  monitor.set_share_done(static_cast<double>(done) /
                         static_cast<double>(count));
}

}  // namespace

void advance(NullModel& model, std::size_t steps, Random& random,
             Monitor& monitor) {
  for (std::size_t step = 0; step < steps; ++step) {
    model.step(random, monitor);
    monitor.tick(1);
  }
}

std::size_t steps_to_forget(const NullKind& kind, NullModel& model,
                            std::size_t steps, Random& random,
                            Monitor& monitor) {
  if (kind.draws != NullKind::Draws::kChain) {
    return 1;
  }
  const cigraph::Changes free = model.freedom(monitor);
  if (!free.links && !free.weights) {
    return 1;
  }
  double before = 0;
  for (advance(model, steps, random, monitor); steps < kMostSteps; steps *= 2) {
    double mean = 0;
    for (std::size_t step = 0; step < steps; ++step) {
      advance(model, 1, random, monitor);
      mean += model.distance() / static_cast<double>(steps);
    }
    if (mean <= 1.01 * before && (mean > 0 || !free.links)) {
      break;
    }
    before = mean;
  }
  return 2 * steps;
}

void visit_replicates(const NullKind& kind, const Observed& observed,
                      std::size_t count, std::uint64_t seed, Monitor& monitor,
                      const Visitor& visit) {
  Random random(seed);
  const std::size_t earlier =
      kind.draws == NullKind::Draws::kChain ? random.below(count + 1) : 0;
  std::unique_ptr<NullModel> model;
  for (std::size_t done = 0; done < count; ++done) {
    if (done == 0 || done == earlier) {
      model.reset();
      model = kind.make(observed, monitor);
    }
    advance(*model, 1, random, monitor);
    visit(model->network(), done < earlier ? earlier - 1 - done : done);
    report(done + 1, count, monitor);
  }
}

bool visit_samples(const NullKind& kind, const Observed& observed,
                   std::size_t count, std::uint64_t seed, Monitor& monitor,
                   const Visitor& visit) {
  Random random(seed);
  const std::unique_ptr<NullModel> model = kind.make(observed, monitor);
  const std::size_t spacing = steps_to_forget(kind, *model, 8, random, monitor);
  for (std::size_t done = 0; done < count; ++done) {
    advance(*model, spacing, random, monitor);
    visit(model->network(), done);
    report(done + 1, count, monitor);
  }
  return spacing < 2 * kMostSteps;
}

}  // namespace wemnet
