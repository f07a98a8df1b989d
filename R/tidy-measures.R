# How the results of measures and tests are printed, summarised and bound.

spectrum_averages <- c(
  mean_degree = "degree", mean_strength = "strength",
  C = "clustering", C_w = "clustering_w"
)

#' @export
summary.wemnet_spectrum <- function(object, ...) {
  if (!all(c("count", spectrum_averages) %in% names(object))) {
    return(NextMethod())
  }
  data.frame(
    vertices = sum(object$count),
    lapply(spectrum_averages, function(column) {
      stats::weighted.mean(object[[column]], object$count)
    })
  )
}

#' @export
print.wemnet_spectrum <- function(x, ...) {
  NextMethod()
  if (all(c("count", spectrum_averages) %in% names(x))) {
    averages <- format(summary(x), digits = 4)
    cat(
      "Over these ", averages$vertices, " vertices: C = ", averages$C,
      ", C^w = ", averages$C_w, "\n",
      sep = ""
    )
  }
  invisible(x)
}

#' @export
rbind.wemnet_summary <- function(...) as_summary(rbind.data.frame(...), list(...))

#' @export
print.wemnet_summary <- function(x, ...) {
  NextMethod()
  writeLines(strwrap(attr(x, "about"), width = 80, exdent = 2))
  invisible(x)
}

#' @export
print.wemnet_mixing <- function(x, ...) {
  print(unclass(x), ...)
  invisible(x)
}

#' @export
print.wemnet_test <- function(x, ...) {
  NextMethod()
  of_null <- if (!is.null(x$fixed)) {
    c(
      paste0("Held fixed: ", x$fixed, "."),
      paste0("Effective replicates: ", round(x$effective_replicates), ".")
    )
  }
  writeLines(strwrap(c(of_null, x$about), width = 80, exdent = 2))
  invisible(x)
}
