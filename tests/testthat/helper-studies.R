parts <- c("", "-records", "-traits", "-flows", "-compare", "-correlations", "-confounds")
for (name in c(paste0("studies", parts, ".R"), "real-nulls.R")) {
  source(system.file("bench", name, package = "wemnet"), TRUE)
}

observed <- function(...) suppressMessages(as_observations(...))

six_groups <- function() {
  groups <- list(1:2, 1:3, 2:3, 3:4, 3:4, 1)
  t(vapply(groups, function(members) as.numeric(1:4 %in% members), numeric(4)))
}

birds <- function() {
  testthat::skip_if_not_installed("asnipe")
  found <- new.env()
  utils::data("group_by_individual", "individuals", package = "asnipe", envir = found)
  found
}

weight_matrix <- function(x) unname(as.matrix(as_weighted_graph(x)[]))
