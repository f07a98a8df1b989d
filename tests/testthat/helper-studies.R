for (name in c("studies.R", "studies-records.R", "studies-traits.R", "studies-flows.R")) {
  source(system.file("bench", name, package = "wemnet"), local = TRUE)
}
