test_that("one seed gives one result under every plan", {
  run_all <- function() {
    noisy <- function(g) c(draw = stats::rnorm(1) + sample(100, 1))
    environment(noisy) <- globalenv()
    list(
      plain = suppressWarnings(seeded_sweep(200, q = c(-11, 0, 40), runs = 5)),
      measured = seeded_sweep(100, q = 1:2, runs = 5, measure = noisy),
      next_number = stats::runif(1)
    )
  }
  expected <- run_all()
  expect_false(anyDuplicated(expected$measured$draw) > 0)

  local_plan(future::multisession, workers = 2)
  expect_identical(run_all(), expected)

  cluster <- parallel::makePSOCKcluster(3, master = "127.0.0.1")
  withr::defer(parallel::stopCluster(cluster))
  local_plan(future::cluster, workers = cluster)
  expect_identical(run_all(), expected)
})

test_that("workers share the runs, see the measure's variables and report errors", {
  local_plan(future::multisession, workers = 2)
  assign("wemnet_test_factor", 3, globalenv())
  withr::defer(rm("wemnet_test_factor", envir = globalenv()))
  measure <- eval(
    quote(function(g) c(pid = Sys.getpid(), scaled = wemnet_test_factor * g$q)),
    globalenv()
  )
  sweep <- wem_sweep(30, q = 2, runs = 8, measure = measure, unchecked = "pid")
  expect_length(setdiff(sweep$pid, Sys.getpid()), 2)
  expect_identical(sweep$scaled, rep(6, 8))
  error <- expect_refused(
    wem_sweep(30, runs = 2, measure = nrow), "run [12] of the setting n = 30"
  )
  expect_identical(conditionCall(error), quote(wem_sweep()))
})

test_that("batches are balanced although costs differ a hundredfold", {
  local_plan(future::multisession, workers = 2)
  cost <- function(q) plan_run(check_grid(10005, 1, q, 0.3, 10, 5), FALSE)$cost
  expect_gt(cost(1000), 100 * cost(1))

  costs <- c(rep(0.001, 150), 0.1, 0.1, 0.1)
  batches <- balance(seq_along(costs), costs, is_cost_known = TRUE)
  expect_setequal(unlist(batches), seq_along(costs))
  expect_within(
    vapply(batches, function(rows) sum(costs[rows]), 1), c(0.225, 0.225), 0.001
  )
})

test_that("a run that always kills its worker is an error, not a hang", {
  skip_on_os("windows")
  local_plan(future::multisession, workers = 2)
  fatal <- eval(
    quote(function(g) tools::pskill(Sys.getpid(), tools::SIGKILL)), globalenv()
  )
  expect_refused(
    suppressWarnings(wem_sweep(30, runs = 4, measure = fatal)),
    "lost a worker", "wemnet_worker_lost"
  )
})
