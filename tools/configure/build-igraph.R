# Builds the parts of the igraph C library that wemnet calls, from CRAN's source package
# of R igraph. configure runs this, with base R alone, and then probes the result:
#
#   Rscript tools/configure/build-igraph.R FOLDER
#
# FOLDER gets libigraph.a and include/. On failure, the cause goes to the standard error.

# Files are found by the ends of their paths, so the library may move within the package.
# One that a later version lacks is left out, and the probe decides whether it was needed.
library_parts <- c(
  "core/error.c", "core/indheap.c", "core/interruption.c", "core/memory.c",
  "core/printing.c", "core/vector.c", "internal/qsort.c", "math/complex.c",
  "math/utils.c", "random/random.c", "random/rng_pcg32.c", "pcg-advance-64.c",
  "pcg-output-32.c", "pcg-output-64.c", "pcg-rngs-64.c", "version.c"
)

give_up <- function(..., details = NULL) {
  message(paste(c(paste0(...), details), collapse = "\n"))
  quit(status = 1)
}

cran_mirror <- function() {
  repos <- getOption("repos")
  if ("CRAN" %in% names(repos)) repos <- repos["CRAN"]
  if (length(repos) == 0 || any(repos == "@CRAN@")) {
    repos <- getCRANmirrors(local.only = TRUE)$URL[1]
  }
  repos
}

download_from <- function(mirror) {
  # Some mirrors send a binary package in place of the source, if they know that R asks.
  options(HTTPUserAgent = "wemnet")
  # The C library does not care which version of R the package asks for.
  index <- available.packages(repos = mirror, type = "source", filters = "duplicates")
  if (!"igraph" %in% rownames(index)) stop("It lists no package igraph.")
  options(timeout = max(600, getOption("timeout")))
  files <- download.packages(
    "igraph", tempdir(), index, repos = mirror, type = "source", quiet = TRUE
  )
  if (nrow(files) == 0) stop("It did not send the file.")
  files[1, 2]
}

download_package <- function() {
  mirror <- cran_mirror()
  place <- toString(mirror)
  cat(
    "No usable igraph C library is installed, so its sources are downloaded, in R",
    "igraph's source package from", paste0(place, "\n")
  )
  # R tells why a download failed in warnings, which it also gives for some that succeed.
  causes <- NULL
  keep_cause <- function(warning) {
    causes <<- c(causes, conditionMessage(warning))
    invokeRestart("muffleWarning")
  }
  tryCatch(
    withCallingHandlers(download_from(mirror), warning = keep_cause),
    error = function(error) {
      details <- c(conditionMessage(error), tail(causes, 2))
      give_up("igraph could not be downloaded from ", place, ":", details = details)
    }
  )
}

local_package <- function(path) {
  if (!file_test("-f", path)) {
    give_up(
      "WEMNET_IGRAPH_SOURCE must be the full path of igraph's .tar.gz file, but there ",
      "is no such file as ", path
    )
  }
  cat("Building the igraph C library from WEMNET_IGRAPH_SOURCE,", paste0(path, "\n"))
  normalizePath(path)
}

unpack <- function(package, folder) {
  unreadable <- function(problem) {
    give_up(
      basename(package), " is damaged, or is no .tar.gz file: ", conditionMessage(problem)
    )
  }
  tryCatch(warning = unreadable, error = unreadable, {
    if (file.size(package) == 0) stop("It is empty.")
    # untar() stops before the checksum, which is at the very end.
    archive <- gzfile(package, "rb")
    while (length(readBin(archive, "raw", 1e7)) > 0) next
    close(archive)
    untar(package, exdir = folder, tar = "internal")
  })
}

ending_in <- function(files, ends) {
  unlist(lapply(paste0("/", ends), function(end) files[endsWith(files, end)]))
}

# The unpacked files that we need, by paths that are relative and so have no spaces.
find_library <- function(package) {
  files <- paste0("./", list.files(recursive = TRUE))
  for (landmark in c("igraph.h", "core/vector.c")) {
    if (length(ending_in(files, landmark)) == 0) {
      give_up(
        basename(package), " has no file ", landmark, ". It is not igraph's source ",
        "package, or it has a layout that this version of wemnet does not know."
      )
    }
  }
  is_igraphs <- function(file) any(grepl("IGRAPH_", readLines(file), useBytes = TRUE))
  list(
    sources = ending_in(files, library_parts),
    headers = files[grepl("^igraph.*[.]h$", basename(files))],
    settings = Filter(is_igraphs, ending_in(files, "config.h"))
  )
}

# R's own rules know the compiler and its flags, and follow `make -j`. With USING_R,
# igraph neither prints nor aborts, which R forbids.
compile <- function(files, package) {
  # igraph includes its private headers as in "core/math.h".
  folders <- dirname(c(files$headers, files$settings, dirname(files$sources)))
  includes <- paste0("-I", unique(folders), collapse = " ")
  writeLines(con = "Makevars", c(
    paste("PKG_CPPFLAGS = -DUSING_R -DIGRAPH_STATIC", includes),
    "PKG_CFLAGS = $(C_VISIBILITY)",
    "libigraph.a: $(OBJECTS)",
    "\t$(AR) rcs $@ $(OBJECTS)",
    ".SILENT:"
  ))
  tools::Rcmd(c("SHLIB", files$sources), stdout = "make.log", stderr = "make.log")
  if (!file.exists("libigraph.a")) {
    log <- readLines("make.log")
    errors <- grep("error:", log, value = TRUE, useBytes = TRUE)
    give_up(
      "The C library in ", basename(package), " did not compile:",
      details = if (length(errors) > 0) head(errors, 3) else tail(log, 3)
    )
  }
}

build_igraph <- function(folder) {
  folder <- normalizePath(folder, mustWork = TRUE)
  named <- Sys.getenv("WEMNET_IGRAPH_SOURCE")
  package <- if (nzchar(named)) local_package(named) else download_package()
  # R deletes its temporary folder when this script ends, in whatever way.
  work <- tempfile()
  dir.create(work)
  unpack(package, work)
  previous <- setwd(work)
  on.exit(setwd(previous))
  files <- find_library(package)
  compile(files, package)
  include <- file.path(folder, "include")
  dir.create(include)
  stopifnot(file.copy("libigraph.a", folder), file.copy(files$headers, include, TRUE))
}

library(utils)
build_igraph(commandArgs(TRUE)[1])
