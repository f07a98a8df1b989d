# Tests of observations: their speed, and their memory at ten times the size.
source(system.file("bench", "harness.R", package = "wemnet"))

birds <- new.env()
utils::data("group_by_individual", "individuals", package = "asnipe", envir = birds)
invisible(utils::capture.output(network <- asnipe::get_network(birds$gbi)))
test_birds <- function(...) {
  assortativity_test(as_observations(birds$gbi, "groups", vertices = birds$inds), ...)
}
# Only a trait that may be significant needs all the null networks.
sorting <- eigen(network)$vectors[, 2]
time <- median_seconds(
  species = function() test_birds(types = "SPECIES"), degree = test_birds,
  "a significant trait" = function() test_birds(sorting),
  asnipe = function() {
    utils::capture.output(invisible(asnipe::network_permutation(
      birds$gbi, association_matrix = network, permutations = 999
    )))
  },
  rounds = 5
)
for (test in c("species", "a significant trait", "degree")) {
  report_speedup(
    paste("the birds by", test, "vs network_permutation()"), time[[test]],
    time[["asnipe"]], 10
  )
}
cat(
  "Effective replicates by degree:", round(test_birds()$effective_replicates), "of 999\n"
)

series_of <- function(count) {
  signals <- matrix(stats::rnorm(1000 * count), 1000)
  wemnet::as_observations(signals, "series", sign = "positive", density = 0.1)
}
events_of <- function(count) {
  busy <- stats::rlnorm(count / 50)
  ends <- matrix(sample.int(count / 50, 2 * count, TRUE, busy), ncol = 2)
  events <- data.frame(from = ends[, 1], to = ends[, 2])
  suppressMessages(wemnet::as_observations(events, "events", directed = FALSE))
}
test_of <- function(x, replicates) {
  function() suppressWarnings(assortativity_test(x, replicates = replicates))
}

series <- series_of(200)
time <- median_seconds(
  test_of(series, 99), function() stats::cor(series$data$cells), rounds = 5
)
report_cost("a replicate of 200 series vs cor()", time[1] / 99, time[2], 1.5)

links <- igraph::sample_gnm(2e4, 1e6)
time <- median_seconds(
  test_of(events_of(1e6), 39),
  function() igraph::rewire(links, igraph::keeping_degseq(niter = 2e6)),
  rounds = 3, warm_up = FALSE
)
report_speedup("a replicate of a million events vs rewire()", time[1] / 39, time[2], 5)

# Contacts among as many people per record at any size, in runs of about four.
records_of <- function(count) {
  encounters <- count / 4
  lasts <- 1 + stats::rgeom(encounters, 0.25)
  first <- sample.int(count / 200, encounters, TRUE)
  second <- (first + sample.int(40, encounters, TRUE)) %% (count / 200) + 1
  records <- data.frame(
    from = rep(first, lasts), to = rep(second, lasts),
    time = 20 * sequence(lasts, sample.int(1e5, encounters, TRUE))
  )
  vctrs::vec_slice(records, order(records$time))
}
reading_of <- function(records, ...) {
  force(records)
  function() suppressMessages(as_observations(records, "events", directed = FALSE, ...))
}
records <- records_of(1e6)
time <- median_seconds(
  reading_of(records, time = "time", gap = 20), reading_of(records[1:2], gap = NA),
  reading_of(records_of(1e7), time = "time", gap = 20),
  rounds = 5
)
report_cost("a million records with time and gap vs without", time[1], time[2], 2)
report_cost("ten million records with time and gap vs one", time[3], time[1], 12)

for (count in c(1, 1e6)) {
  web <- bquote(web <- as.table(matrix(.(count) * (1 + rpois(1e6, 3)), 1000)))
  megabytes <- fresh_footprint(quote(as_observations(web, "events")), web)[["megabytes"]]
  cat(sprintf("a million cells of about %g events: %.0f MB\n", 4 * count, megabytes))
}

networks <- replicate(150, sample_wem(1000, q = 10), simplify = FALSE)
under_plan <- function(...) {
  future::plan(...)
  on.exit(future::plan(future::sequential))
  assortativity_test(networks[1:2])
  stats::median(replicate(3, seconds_of(function() assortativity_test(networks))))
}
report_speedup(
  "150 networks, two workers vs one", under_plan(future::multisession, workers = 2),
  under_plan(future::sequential), 1.5
)

for (case in list(
  list("birds", function(times) {
    groups <- Matrix::bdiag(rep(list(1 * birds$gbi), times))
    bquote(as_observations(.(groups), "groups"))
  }, 1),
  list("series", function(count) bquote(.(series_of)(.(count))), 200),
  list("events", function(count) bquote(.(events_of)(.(count))), 1e6)
)) {
  for (size in case[[3]] * c(1, 10)) {
    megabytes <- vapply(c(4, 39), function(replicates) {
      work <- bquote(suppressWarnings(assortativity_test(x, replicates = .(replicates))))
      fresh_footprint(work, bquote(x <- .(case[[2]](size))))[["megabytes"]]
    }, numeric(1))
    cat(sprintf(
      "%-7s %8g: %5.0f MB with 4 replicates, %5.0f with 39\n", case[[1]], size,
      megabytes[1], megabytes[2]
    ))
  }
}
