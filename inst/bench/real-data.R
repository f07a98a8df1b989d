# Replicates of each null model beside real data: in what it holds fixed, and in total
# weight, heaviest link and number of links.
#
#   Rscript inst/bench/real-data.R [file] [pattern]
#
# With inst/bench/real-data.csv as the file, it renews what the vignette shows. It
# downloads the sources of gravity, psych and multiwave from CRAN, for their data.
for (name in c("harness.R", "studies.R", "real-nulls.R")) {
  source(system.file("bench", name, package = "wemnet"))
}

cran_data <- function(package, file) {
  archive <- utils::download.packages(package, tempdir(), type = "source", quiet = TRUE)
  path <- file.path(package, "data", file)
  utils::untar(archive[1, 2], path, exdir = tempdir())
  get(load(file.path(tempdir(), path))[1])
}

flows <- as.data.frame(cran_data("gravity", "gravity_no_zeros.rdata"))
trade <- as_weighted_graph(flows[c("iso_o", "iso_d", "flow")], directed = TRUE)
items <- as.matrix(stats::na.omit(cran_data("psych", "bfi.rda")[1:25]))
brain <- as.matrix(cran_data("multiwave", "brainHCP.RData"))
roads <- as.matrix(as.data.frame(datasets::Seatbelts)[1:7])
cars <- as.matrix(datasets::mtcars)

birds <- suggested_data("asnipe", "group_by_individual", "times")
social <- suggested_data("tnet", "tnet")
women <- unclass(table(social$Davis.Southern.women.2mode[2:1]))
messages <- social$OnlineSocialNetwork.n1899.lnet
messages <- messages[messages$i != messages$j, c("i", "j", "t")]
ward <- igraph::as_data_frame(real_graph("rfid"))

cases <- list()
for (null in names(held_by_null)) {
  graphs <- list(trade = trade, airports = airports())
  cases[paste0(null, ": ", names(graphs))] <- lapply(graphs, graph_case, null)
}
cases <- c(cases, silently(list(
  "groups: birds" = group_case(birds$gbi),
  "groups: Southern women" = group_case(women),
  "groups in clusters: birds, by ten minutes" =
    group_case(birds$gbi, cluster = birds$times %/% 600),
  "groups in clusters: Southern women, in pairs of events" =
    group_case(women, cluster = rep(1:7, each = 2)),
  "events: hospital, as single records" = event_case(ward, directed = FALSE, gap = NA),
  "events: messages" = event_case(messages[1:2], directed = TRUE),
  "encounters: hospital" =
    encounter_case(ward, directed = FALSE, time = "Time", gap = 20),
  "encounters: messages" =
    encounter_case(messages, directed = TRUE, time = "t", gap = 600),
  "events in clusters: hospital, by hours" =
    event_case(ward, directed = FALSE, gap = NA, cluster = ward$Time %/% 3600),
  "events in clusters: messages, by days" =
    event_case(messages[1:2], directed = TRUE, cluster = substr(messages$t, 1, 10)),
  "samples: personality" = uncut_case(items),
  "samples: cars" = uncut_case(cars),
  "samples above 0.3: personality" =
    cut_case(items, "samples", sign = "positive", threshold = 0.3),
  "samples above 0.7: cars" =
    cut_case(cars, "samples", sign = "absolute", threshold = 0.7),
  "phases: brain" = uncut_case(brain, "phases"),
  "phases: roads" = uncut_case(roads, "phases"),
  "shifts: brain" = uncut_case(brain, "shifts"),
  "shifts: roads" = uncut_case(roads, "shifts"),
  "phases above 0.5: brain" =
    cut_case(brain, "series", sign = "positive", threshold = 0.5),
  "dealing: hospital" = halves_case(ward, directed = FALSE, gap = NA),
  "dealing: messages" = halves_case(messages[1:2], directed = TRUE)
)))

report_studies(cases, function(case) {
  is_small <- igraph::ecount(as_weighted_graph(case$data)) < 400
  silently(look_at(case, if (is_small) 2000 else 30))
})
