# Makes README.md and its picture from README.Rmd, with the installed wemnet. With
# `check`, it fails instead if README.md is not what that would give.
is_check <- identical(commandArgs(TRUE), "check")
source <- normalizePath("README.Rmd")
stored <- readLines("README.md")
if (is_check) setwd(tempdir())
invisible(knitr::knit(source, "README.md", quiet = TRUE))
made <- readLines("README.md")
if (is_check && !identical(made, stored)) {
  writeLines(setdiff(made, stored))
  stop("README.md is stale: run Rscript tools/readme.R")
}
