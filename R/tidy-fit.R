#' @rdname wem_fit
#' @param object,x A result of `wem_fit()`.
#' @param parm The parameters, by name or number; all four by default. The name `"q/p"`
#'   gives the interval of that ratio.
#' @param level The confidence level, from 0.5 to 0.99.
#' @export
confint.wemnet_fit <- function(object, parm = 1:4, level = 0.95, ...) {
  check_no_dots(...)
  level <- check_number(level, min = 0.5, max = 0.99)
  parm <- if (is.numeric(parm)) {
    model_names[check_number(parm, 1, 4, whole = TRUE, several = TRUE)]
  } else {
    check_choice(parm, fit_terms(), several = TRUE)
  }
  intervals <- matrix(NA_real_, 5, 2)
  if (!is.null(object$profile)) {
    intervals <- model_intervals(
      object$family, object$profile, object$coefficients, level
    )
  }
  dimnames(intervals) <- list(fit_terms(), percent_labels(level))
  intervals[parm, , drop = FALSE]
}

fit_terms <- function() c(model_names, "q/p")

#' @rdname wem_fit
#' @export
summary.wemnet_fit <- function(object, ...) {
  check_no_dots(...)
  object$statistics
}

#' @export
print.wemnet_fit <- function(x, ...) {
  cat(
    "Weight Evolution Model, fitted to ", count_of(x$family$n, "vertex", "vertices"),
    " and ", count_of(x$family$links, "link"), "\n\n",
    sep = ""
  )
  if (!is.null(x$profile)) print_estimates(x)
  writeLines(strwrap(paste(fit_verdict(x), collapse = " ")))
  if (NROW(x$strays) > 0) writeLines(strwrap(stray_note(x)))
  invisible(x)
}

print_estimates <- function(fit) {
  intervals <- confint(fit, fit_terms())
  estimates <- c(fit$coefficients, "q/p" = ratio_of(fit$coefficients))
  table <- cbind(estimate = estimates, intervals)
  table[] <- vapply(table, format, "", digits = 3, scientific = 4)
  is_open <- diff(intervals["theta", ]) > widest_theta_interval
  if (is_open) table[c("p", "q", "theta"), "estimate"] <- "not determined"
  print(table, quote = FALSE, right = TRUE)
  cat("\n")
  if (is_open) {
    writeLines(c(strwrap(paste(
      "A higher theta with lower p and q fits about as well as the reverse, so coef()",
      "gives only one of many such models."
    )), ""))
  }
}

# A third of all that theta can be. Over it, p and q change tenfold at 1000 vertices.
widest_theta_interval <- 1 / 3

stray_note <- function(fit) {
  # A fit that was saved by 0.4.0 or earlier has no share.
  share <- if (!is.null(fit$stray_share)) {
    percent <- format(100 * fit$stray_share, digits = 3, scientific = FALSE)
    paste0("That leaves out ", percent, "% of all weight. ")
  }
  paste0(
    count_of(nrow(fit$strays), "stray weight"), ", which the model cannot have made, ",
    "took no part. ", share, "`$strays` lists the links, and `strays = FALSE` keeps them."
  )
}

fit_verdict <- function(fit) {
  caveat <- if (!is.null(fit$profile)) {
    "The estimates describe the nearest model, not how the network arose."
  }
  if (!is.null(fit$reason)) {
    return(c("The model is rejected: it cannot make this network.", fit$reason, caveat))
  }
  test <- paste0(
    " at the 5% level (p = ", format(fit$p.value, digits = 2), ", ",
    count_of(fit$replicates, "replicate"), ")."
  )
  if (fit$p.value > 0.05) {
    return(c(
      paste0("The model is not rejected", test),
      "It could have made this network, which does not show that it did.",
      if (is_too_small(fit)) "The network is too small to tell much."
    ))
  }
  failed <- fit$statistics[which(fit$statistics$p_value <= 0.05), ]
  sides <- ifelse(failed$observed > failed$mean, " is too high", " is too low")
  c(
    paste0("The model is rejected", test),
    paste0(
      "For the model, the network's ",
      paste0(statistic_phrases[failed$statistic], sides, collapse = "; its "), "."
    ),
    caveat
  )
}

statistic_phrases <- c(
  r = "r", r_w = "r^w", r_w_less_r = "r^w - r", clustering = "clustering",
  strength_slope = "rise of strength with degree",
  strength_scatter = "scatter of strength at a given degree",
  outer_r = "r among all but the hubs", outer_r_w = "r^w among all but the hubs",
  outer_clustering = "clustering among all but the hubs",
  misfit = "misfit of degrees and weights"
)
