# The search for the points whose simulations look like the observed network. A box has
# its lower and upper corner in rows, and the columns theta and root.

# At 0 itself only multiples of the number of steps are totals. This stands for it.
least_theta <- 1e-3

grid_size <- c(theta = 101, root = 61)

search_limits <- function(family) {
  room <- min(choose(family$n, 2) - family$links, 100 * family$links)
  cbind(theta = c(least_theta, 1), root = c(0, if (family$falls) sqrt(room) else 0))
}

first_box <- function(family) {
  box <- search_limits(family)
  guess <- sqrt(family$links * (1 / family$survival - 1))
  guess <- min(guess, box[2, "root"])
  roots <- if (is.na(guess)) {
    c(0, 2 * sqrt(family$links))
  } else {
    guess + c(-1, 1) * (0.3 * guess + 5)
  }
  box[, "root"] <- clamp(roots, box[, "root"])
  box
}

clamp <- function(x, limits) pmin(pmax(x, limits[1]), limits[2])

clamp_to <- function(points, box) {
  for (axis in 1:2) points[, axis] <- clamp(points[, axis], box[, axis])
  points
}

# Narrows the box with few simulations, and then fills it with many.
search_points <- function(family, observed) {
  box <- first_box(family)
  for (stage in 1:8) {
    emulator <- emulate(family, box, count = 48, degree = 4)
    step <- next_box(emulator, observed, search_limits(family))
    box <- step$box
    if (step$is_settled) break
  }
  emulate(family, box, count = 200, degree = 7)
}

next_box <- function(emulator, observed, limits) {
  is_near <- locate(emulator, rbind(observed))$excess <= 20
  old <- emulator$box
  box <- apply(emulator$grid[is_near, , drop = FALSE], 2, range)
  is_cut <- box == old & old != limits
  width <- diff(old)[1, ]
  margin <- pmax(diff(box)[1, ] / 6, width / 20)
  box <- box + c(-1, 1) * ifelse(is_cut, rep(width / 2, each = 2), rep(margin, each = 2))
  box <- clamp_to(box, limits)
  # Fewer links than this cannot be told apart.
  box[2, "root"] <- max(box[2, "root"], min(2, limits[2, "root"]))
  list(box = box, is_settled = !any(is_cut) && all(diff(box) >= 0.65 * width))
}

# A Latin hypercube.
fill_box <- function(box, count) {
  apply(box, 2, function(ends) {
    ends[1] + diff(ends) * (sample.int(count) - stats::runif(count)) / count
  })
}

# The features as polynomials over the box, with Gaussian noise: their means on a grid,
# in coordinates in which that noise is white.
emulate <- function(family, box, count, degree) {
  runs <- simulate_points(family, function(count) fill_box(box, count), count)
  points <- gather_runs(runs, "point")
  features <- gather_runs(runs, "features")
  fit <- stats::lm.fit(box_basis(points, box, degree), features)
  noise <- crossprod(fit$residuals) / fit$df.residual
  diag(noise) <- diag(noise) * (1 + 1e-3) + feature_resolution(family)^2
  centre <- colMeans(features)
  rotation <- solve(chol(noise), tol = 0)
  whiten <- function(features) sweep(features, 2, centre) %*% rotation
  grid <- as.matrix(expand.grid(
    theta = seq(box[1, 1], box[2, 1], length.out = grid_size[["theta"]]),
    root = unique(seq(box[1, 2], box[2, 2], length.out = grid_size[["root"]]))
  ))
  slopes <- replace(fit$coefficients, is.na(fit$coefficients), 0)
  list(
    box = box, grid = grid, points = points, features = features, whiten = whiten,
    means = whiten(box_basis(grid, box, degree) %*% slopes),
    # How much better the polynomials suit their own simulations than new ones.
    optimism = (1 + fit$rank / count) / (1 - ncol(features) / fit$df.residual)^2
  )
}

box_basis <- function(points, box, degree) {
  scaled <- scale(points, colMeans(box), pmax(diff(box) / 2, 1e-12))
  theta <- scaled[, 1]
  root <- scaled[, 2]
  cbind(outer(theta, 0:degree, "^"), root, root^2, root^3, root * theta, root * theta^2)
}

# Fits each row of `features`. `excess` has the deviance above the least, by grid point
# and row; `point` is the mean by likelihood, which is steady where that is flat.
locate <- function(emulator, features) {
  white <- emulator$whiten(features)
  deviance <- rowSums(emulator$means^2) - 2 * tcrossprod(emulator$means, white)
  least <- apply(deviance, 2, min)
  misfit <- pmax(least + rowSums(white^2), 0)
  # A network that fits nowhere must not seem to fit one point far best.
  dispersion <- pmax(misfit / (2 * ncol(white)), 1)
  excess <- scale(deviance, least, dispersion)
  likelihood <- exp(-excess / 2)
  point <- crossprod(likelihood, emulator$grid) / colSums(likelihood)
  list(excess = excess, point = point, misfit = misfit)
}
