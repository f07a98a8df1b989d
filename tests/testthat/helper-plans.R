local_plan <- function(..., envir = parent.frame()) {
  skip_without_processes()
  previous <- future::plan(...)
  withr::defer(future::plan(previous), envir)
}

seeded_sweep <- function(..., set_seed = 1) {
  set.seed(set_seed)
  wem_sweep(...)
}

small_sweep <- function(checkpoint, ..., q = c(-3, 5), runs = 4) {
  seeded_sweep(40, q = q, runs = runs, checkpoint = checkpoint, ...)
}

contents_of <- function(folder) {
  tools::md5sum(list.files(folder, full.names = TRUE))
}

# Runs `code` as a script would, and removes what it made at the end of the test.
local_globals <- function(code, envir = parent.frame()) {
  before <- ls(globalenv())
  withr::defer(rm(list = setdiff(ls(globalenv()), before), envir = globalenv()), envir)
  eval(substitute(code), globalenv())
}

local_stored_checkpoint <- function(release, name, envir = parent.frame()) {
  folder <- withr::local_tempdir(.local_envir = envir)
  stored <- testthat::test_path(paste0("stored-", release), name)
  file.copy(list.files(stored, full.names = TRUE), folder)
  folder
}

# A function as a script would define it.
in_script <- function(code) eval(substitute(code), globalenv())
