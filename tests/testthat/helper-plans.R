local_plan <- function(..., envir = parent.frame()) {
  skip_without_processes()
  previous <- future::plan(...)
  withr::defer(future::plan(previous), envir)
}

seeded_sweep <- function(..., seed = 1) {
  set.seed(seed)
  wem_sweep(...)
}
