# Redraws every figure of Leung and Chau at the paper's scale, and checks its claims.
#
#   Rscript inst/reproduce/reproduce.R [results folder] [figures folder]
#
# Both folders are "reproduction" by default. With inst/reproduce/results as the
# first, it renews the results that the vignette shows.
library(wemnet)
for (script in c("simulate.R", "figures.R", "claims.R")) {
  source(system.file("reproduce", script, package = "wemnet"))
}

folders <- c(commandArgs(trailingOnly = TRUE), "reproduction", "reproduction")[1:2]
for (folder in folders) dir.create(folder, showWarnings = FALSE, recursive = TRUE)

future::plan(future::multisession)
set.seed(1)
write_results(simulate_paper(), folders[1])
results <- read_results(folders[1])

for (name in names(paper_figures)) {
  png(file.path(folders[2], paste0(name, ".png")), 9, 4.2, units = "in", res = 110)
  paper_figures[[name]](results)
  dev.off()
}
claims <- paper_claims(results)
cat(sprintf("%s\n  %s: %s\n", claims$Claim, claims$Holds, claims$Measured), sep = "")
