estimates_of <- function(x, ...) {
  suppressMessages(wem_fit_history(x, ..., replicates = 0))
}

printed <- function(fit) paste(utils::capture.output(print(fit)), collapse = " ")

with_copies <- function(history, mean) {
  is_update <- duplicated(history[c("from", "to")])
  history$time <- history$time + is_update * seq_along(is_update) / (nrow(history) + 1)
  history[rep(seq_along(is_update), 1 + stats::rgeom(nrow(history), 1 / mean)), ]
}

test_that("the powers maximise the likelihood as it is defined", {
  set.seed(1)
  histories <- list(
    wem_history(40, q = 2, w0 = 1, power = 0.5, weight_power = 1.4),
    wem_history(30, q = -3, w0 = 2.5, inner = 2, appeal = 3, weight_power = -0.5),
    wem_history(25, q = 1, w0 = 2, inner = 2, power = 2),
    wem_history(30, q = -3, w0 = 2, inner = 1, appeal = 5)
  )
  # Several vertices are new at once, and link to each other.
  coarse <- as.data.frame(histories[[3]])
  histories[[5]] <- transform(coarse, time = time %/% 3, from = to, to = from)
  for (history in histories) {
    found <- coef(estimates_of(history, gap = NA))
    for (rule in 1:2) {
      best <- stats::optimize(
        function(x) literal_likelihood(history, x, x)[rule], found[rule] + c(-0.3, 0.5),
        maximum = TRUE, tol = 1e-5
      )
      expect_within(found[[rule]], best$maximum, 1e-4)
    }
  }
  expect_gt(glance(estimates_of(histories[[4]]))$left_out, 0)
})

test_that("real records give the values of a simulation that was written apart", {
  skip_if_not_installed("igraphdata")
  skip_if_not_installed("tnet")
  expect_fit <- function(x, powers, r_w, replayed, inner) {
    expect_warning(
      fit <- suppressMessages(wem_fit_history(x, replicates = 39, seed = 1)), "`gap`",
      class = "wemnet_runs"
    )
    row <- glance(fit)
    expect_within(c(coef(fit), row$r_w), c(powers, r_w), 5e-4)
    expect_within(row$r_w_mean, replayed, 0.02)
    expect_within(row$inner_links / row$links, inner, 0.005)
    printed(fit)
  }
  expect_match(
    expect_fit(real_network("rfid"), c(0.153, 0.767), 0.106, 0.12, 0.94),
    paste0(
      "31285 updates.*less than in proportion.*replays reach.*they miss r and.*",
      "shows no cause"
    )
  )
  messages <- tnet::OnlineSocialNetwork.n1899.lnet
  expect_match(
    expect_fit(messages, c(0.525, 0.787), -0.120, 0.19, 0.87), "replays miss.*lies below"
  )
})

test_that("intervals cover the truth at their level, and no burst is seen", {
  set.seed(2)
  trials <- quick_or_full(150, 1000)
  settings <- list(
    list(q = 6), list(q = -6), list(q = 4, inner = 1), list(q = -8, inner = 1)
  )
  covers <- vapply(settings, function(setting) {
    rowMeans(expect_no_warning(replicate(trials, {
      bounds <- confint(estimates_of(do.call(wem_history, c(100, setting))))
      bounds[, 1] <= 1 & 1 <= bounds[, 2]
    })))
  }, numeric(2))
  expect_within(c(covers), 0.95, 3.3 * sqrt(0.95 * 0.05 / trials))
  expect_within(mean(covers), 0.95, 0.02)
})

test_that("bursts are named, and `gap` undoes them", {
  set.seed(3)
  history <- wem_history(300, q = 10, w0 = 1, power = 0.8, weight_power = 0.8)
  bursty <- with_copies(history, 3)
  expect_warning(biased <- estimates_of(bursty), "bursts.*`gap`", class = "wemnet_runs")
  expect_lt(confint(biased)[2, 2], 0.8)
  expect_identical(coef(expect_silent(estimates_of(bursty, gap = NA))), coef(biased))
  expect_equal(coef(estimates_of(bursty, gap = 0)), coef(estimates_of(history)))
  summed <- estimates_of(bursty, gap = 0, encounter = "sum")
  expect_identical(glance(summed)$nobs, nrow(history))
  expect_equal(summary(summed)$observed, summary(biased)$observed)
  heavy <- with_copies(wem_history(300, q = 10, power = 0.8, weight_power = 0.8), 3)
  expect_lt(coef(estimates_of(heavy, gap = NA, weights = "weight"))[[2]], 0.6)
})

test_that("other ways of recording that bias the powers are named", {
  set.seed(9)
  history <- wem_history(300, q = 10, w0 = 1)
  records <- as.data.frame(history[c("time", "from", "to")])
  attr(records, "arrivals") <- NULL
  fine <- transform(records, time = time + seq_along(time) / 1e5)
  expect_warning(fit <- estimates_of(fine), "Round the times", class = "wemnet_runs")
  expect_lt(coef(fit)[["power"]], 0.5)
  expect_match(printed(fit), "lowers `power`")
  expect_silent(estimates_of(fine, gap = NA))
  rounded <- expect_silent(estimates_of(transform(fine, time = floor(time))))
  expect_equal(coef(rounded), coef(estimates_of(history)))

  for (first in c(1, 100)) {
    expect_warning(estimates_of(history[history$time >= first, ]), "lacks its first rows")
  }
  expect_silent(estimates_of(history[history$time < 100, ]))
  expect_silent(estimates_of(wem_history(100, q = 3, start_time = 50)))

  daily <- vctrs::vec_count(transform(records, time = time %/% 10), sort = "location")
  totals <- cbind(daily$key, count = daily$count)
  expect_warning(estimates_of(totals, gap = NA), "totals of several records")
  expect_silent(estimates_of(totals, gap = NA, weights = "count"))

  expect_warning(estimates_of(history, gap = 1), "repeat less.*shorter `gap`")
  expect_warning(estimates_of(history, gap = 50), "of the time.*shorter `gap`")
  spaced <- with_copies(history, 3)
  spaced$time <- spaced$time + seq_along(spaced$time) * 1e-9 * (spaced$time %% 1 > 0)
  expect_warning(estimates_of(spaced, gap = 0), "longer `gap`", class = "wemnet_runs")

  falls <- data.frame(time = c(1, 2, 50), from = "a", to = "b", weight = c(1, 1, -2))
  expect_refused(estimates_of(falls, gap = 5), "`encounter = \"sum\"`")
  expect_warning(summed <- estimates_of(falls, gap = 5, encounter = "sum"), "is 10%")
  expect_identical(glance(summed)$links, 0)
})

test_that("replays lose as much weight as the model, though last falls are cut short", {
  set.seed(10)
  history <- wem_history(1005, q = -2, w0 = 2.5)
  left <- vapply(simulate(estimates_of(history), 5), function(x) sum(x$weight), 1)
  expect_within(mean(left) / sum(history$weight), 1, 0.03)
})

test_that("a replay keeps times, kinds and amounts, and has the fitted powers", {
  set.seed(4)
  history <- wem_history(400, q = 8, inner = 1, power = 0.6, weight_power = 1.3)
  fit <- estimates_of(history)
  replays <- simulate(fit, 20, seed = 1)
  expect_identical(simulate(fit, 2, seed = 1), replays[1:2])
  expect_identical(replays[[1]][c("time", "weight")], history[c("time", "weight")])
  expect_lt(mean(replays[[1]]$to == history$to), 0.2)
  refits <- lapply(replays, estimates_of)
  expect_identical(refits[[1]]$counts, fit$counts)
  gaps <- rowMeans(vapply(refits, coef, numeric(2))) - coef(fit)
  expect_lt(max(abs(gaps) / (fit$std.errors / sqrt(20))), 3.5)

  compared <- summary(wem_fit_history(history, replicates = 20, seed = 1))
  measure <- function(records) {
    g <- network_snapshots(records, 395)[[1]]
    r <- igraph::assortativity_degree(g)
    c(r, paper_rw(g), max(igraph::degree(g)), max(weights_of(g)))
  }
  expect_equal(compared$observed, measure(history))
  expect_equal(compared$mean, rowMeans(vapply(replays, measure, numeric(4))))
})

test_that("any records replay to valid records, with the user's names and times", {
  set.seed(5)
  for (trial in 1:25) {
    history <- wem_history(
      30, q = sample(c(-2, 3), 1), w0 = sample(c(2, 2.3), 1), inner = sample(0:4, 1),
      appeal = 1
    )
    records <- data.frame(
      day = as.Date("2024-01-01") + history$time %/% sample(3, 1),
      a = paste0("v", history$from), b = paste0("v", history$to), n = history$weight
    )
    replay <- simulate(estimates_of(records, time = "day", gap = NA))[[1]]
    expect_s3_class(replay$time, "Date")
    expect_true(all(c(replay$from, replay$to) %in% c(records$a, records$b)))
    last <- suppressMessages(
      network_snapshots(replay, max(replay$time), directed = FALSE)
    )
    expect_equal(sum(weights_of(last[[1]])), sum(replay$weight))
  }
})

test_that("the plotted rule follows the data, and not the fitted power", {
  set.seed(6)
  fit <- estimates_of(
    wem_history(3000, q = 3, w0 = 1, power = 2, appeal = 900, theta = 0, p = 4)
  )
  curve <- rule_curve(fit, "power")
  truth <- curve$size^2 + 900
  is_sure <- curve$count > 200
  expect_gt(sum(is_sure), 5)
  expect_lt(diff(range(log(curve$attraction / truth)[is_sure])), 0.25)
  expect_gt(diff(range(log(curve$attraction / curve$size^coef(fit)[1])[is_sure])), 0.5)

  fit <- wem_fit_history(wem_history(200, q = 5, inner = 1), replicates = 5)
  expect_match(drawing_of(plot(fit)), "Strength s.*measured.*Weight w.*Time.*replays")
  expect_match(printed(fit), "as the paper says.*range of 5 replays")
})

test_that("the methods agree with each other", {
  set.seed(7)
  fit <- wem_fit_history(wem_history(200, q = 5), replicates = 3)
  table <- tidy(fit, conf.level = 0.8)
  expect_identical(table$term, c("power", "weight_power"))
  expect_equal(table$estimate, unname(coef(fit)))
  expect_equal(table$conf.low, unname(confint(fit, level = 0.8)[, 1]))
  expect_identical(confint(fit, "weight_power"), confint(fit)[2, , drop = FALSE])
  expect_true(all(table$conf.high < confint(fit)[, 2]))
  expect_identical(as.data.frame(fit), tidy(fit))
  row <- glance(fit)
  expect_equal(row$updates + row$arrivals + row$inner_links + row$no_choice, row$nobs)
  expect_equal(row$updates, sum(step_counts(5, 0.3, 1:195)))
  expect_refused(confint(fit, "q"), "`parm`")
  expect_refused(simulate(fit, 1e8), "`nsim`", "wemnet_too_large")
})

test_that("a power that the records cannot give is NA, with the reason", {
  set.seed(8)
  expect_reason <- function(records, missing, reason) {
    fit <- suppressMessages(wem_fit_history(records, gap = NA, replicates = 2))
    expect_identical(unname(is.na(coef(fit))), missing)
    expect_identical(is.na(tidy(fit)$conf.low), missing)
    expect_match(printed(fit), reason)
    expect_match(glance(fit)$reason, reason)
    if (!all(missing, is.na(fit$trace$observed))) drawing_of(plot(fit))
    fit
  }
  fit <- expect_reason(wem_history(100), c(FALSE, TRUE), "No pair has a repeated contact")
  expect_no_match(drawing_of(plot(fit)), "Weight w")
  expect_refused(plot(fit, which = "weight_power"), "repeated contact")
  fit <- expect_reason(wem_history(8, q = 30), c(TRUE, FALSE), "too few choices.*: 3")
  expect_match(printed(fit), "use the paper's 1 for `power`")
  at_once <- transform(wem_history(100, q = 5), time = 1)
  fit <- expect_reason(at_once, c(TRUE, TRUE), "the same time")
  expect_refused(simulate(fit), "no estimates")
  expect_match(drawing_of(plot(fit)), "observed")
  star <- data.frame(time = 1:50, from = 1, to = 2:51)
  expect_reason(star, c(TRUE, TRUE), "strongest vertex was chosen so often")
  chain <- data.frame(time = 1:50, from = 1:50, to = 2:51)
  expect_reason(chain, c(TRUE, TRUE), "weakest vertex was chosen so often")
  one_pair <- data.frame(time = 1:50, from = 1, to = 2)
  fit <- expect_reason(one_pair, c(TRUE, TRUE), "among equals in weight")
  expect_refused(plot(fit, which = "r_w"), "never defined")
})

test_that("bad records and arguments are refused by name", {
  records <- data.frame(time = 3:1, from = 1, to = 2, weight = c(-3, 1, 1))
  expect_refused(wem_fit_history(records), "Row 1 of `x`.*below 0")
  expect_refused(estimates_of(records[0, ]), "no record")
  expect_refused(wem_fit_history(records, replicates = -1), "`replicates`")
  expect_refused(wem_fit_history(records, gap = -1), "`gap`")
  expect_refused(wem_fit_history(records, encounter = "all"), "`encounter`")
  expect_refused(wem_fit_history(graph_t()), "Name it in `time`")
  expect_interruptible(
    wem_fit_history(wem_history(2000, q = 10), replicates = 1e5), seconds = 2
  )
})
