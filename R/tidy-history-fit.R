#' @rdname wem_fit_history
#' @param parm The powers, by name or number; both by default.
#' @param level The confidence level.
#' @export
confint.wemnet_history_fit <- function(object, parm = 1:2, level = 0.95, ...) {
  check_no_dots(...)
  level <- check_level(level)
  parm <- if (is.numeric(parm)) {
    power_names[check_number(parm, 1, 2, whole = TRUE, several = TRUE)]
  } else {
    check_choice(parm, power_names, several = TRUE)
  }
  margin <- stats::qt((1 + level) / 2, object$df) * object$std.errors
  intervals <- object$coefficients + outer(margin, c(-1, 1))
  dimnames(intervals) <- list(power_names, percent_labels(level))
  intervals[parm, , drop = FALSE]
}

#' @rdname wem_fit_history
#' @export
summary.wemnet_history_fit <- function(object, ...) {
  check_no_dots(...)
  object$statistics
}

# nolint start: object_name_linter. The arguments have broom's names.

#' @export
tidy.wemnet_history_fit <- function(x, conf.int = TRUE, conf.level = NULL, ...) {
  check_no_slips(...)
  level <- check_level(conf.level %||% 0.95, "conf.level")
  table <- data.frame(
    term = power_names, estimate = unname(x$coefficients),
    std.error = unname(x$std.errors)
  )
  with_bounds(table, confint(x, level = level), conf.int)
}

# nolint end

#' @export
as.data.frame.wemnet_history_fit <- function(x, ...) tidy(x)

#' @export
glance.wemnet_history_fit <- function(x, ...) {
  r_w <- replayed_r_w(x)
  reasons <- unique(stats::na.omit(x$reasons))
  data.frame(
    as.list(x$coefficients),
    nobs = length(x$records$times), as.list(x$counts), links = x$links,
    burst_share = x$burst_share, replicates = x$replicates, r_w = r_w$observed,
    r_w_mean = r_w$mean, r_w_lower = r_w$lower, r_w_upper = r_w$upper,
    reason = if (length(reasons) > 0) paste(reasons, collapse = " ") else NA_character_
  )
}

replayed_r_w <- function(fit) fit$statistics[fit$statistics$statistic == "r_w", ]

#' @export
print.wemnet_history_fit <- function(x, ...) {
  say <- function(...) writeLines(c(strwrap(paste(c(...), collapse = " ")), ""))
  say(describe_choices(x))
  if (!all(is.na(x$coefficients))) {
    table <- cbind(estimate = x$coefficients, confint(x))
    print(noquote(cbind(three_decimals(table), paper = "1")), right = TRUE)
    cat("\n")
  }
  say(vapply(power_names, describe_power, "", x), describe_doubts(x))
  if (x$replicates > 0) {
    table <- as.matrix(x$statistics[c("observed", "mean", "lower", "upper")])
    shown <- formatC(table, digits = 3, format = "fg")
    shown[1:2, ] <- three_decimals(table[1:2, ])
    dimnames(shown) <- list(replay_statistics, c("observed", "replays", "lower", "upper"))
    print(noquote(shown), right = TRUE)
    cat("\n")
  }
  say(describe_replays(x), describe_other_misses(x))
  writeLines(strwrap(paste(
    "A power describes the records, and shows no cause. Vertices or links with fixed but",
    "unequal rates give a positive power too. The network is taken to be empty before",
    "the first record."
  )))
  invisible(x)
}

# Adding 0 turns -0 into 0.
three_decimals <- function(x) formatC(round(x, 3) + 0, digits = 3, format = "f")

describe_choices <- function(fit) {
  counts <- as.list(fit$counts)
  c(
    paste0(
      "The rules of growth in ", count_of_records(fit$records), ": ",
      count_of(counts$updates, "update"), " of a link, ",
      count_of(counts$arrivals, "arrival"), " (a new vertex links to an older one), ",
      count_of(counts$inner_links, "inner link"), " (between two older ones), and ",
      show_values(counts$no_choice), " with no choice (between two new ones)."
    ),
    if (counts$left_out > 0) {
      paste(
        "The estimates leave out", count_of(counts$left_out, "choice"),
        "of a vertex that had lost all its links."
      )
    }
  )
}

describe_power <- function(name, fit) {
  if (is.na(fit$coefficients[[name]])) {
    return(paste0("`", name, "` is NA. ", fit$reasons[[name]]))
  }
  words <- if (name == "power") {
    c("Stronger vertices attract", "links", "strength")
  } else {
    c("Heavier links attract", "updates", "weight")
  }
  bounds <- confint(fit, name)
  sentence <- if (bounds[1] > 1) {
    "%s more %s, and more than in proportion to their %s."
  } else if (bounds[1] > 0 && bounds[2] >= 1) {
    "%s more %s, about in proportion to their %s, as the paper says."
  } else if (bounds[1] > 0) {
    "%s more %s, but less than in proportion to their %s."
  } else if (bounds[2] < 0) {
    "%s fewer %s, the more %s they have."
  } else {
    "%s neither clearly more nor clearly fewer %s for their %s."
  }
  sprintf(sentence, words[1], words[2], words[3])
}

describe_replays <- function(fit) {
  r_w <- replayed_r_w(fit)
  observed <- paste0("the observed r^w (", format(r_w$observed, digits = 2), ")")
  if (fit$replicates == 0) {
    return(paste0("There are no replays to set beside ", observed, "."))
  }
  replays <- paste(
    if (fit$replicates < 39) "the range of" else "the middle 95% of",
    count_of(fit$replicates, "replay")
  )
  verdict <- if (anyNA(r_w[c("observed", "lower")])) {
    "r^w is not defined, so the replays cannot be judged by it."
  } else if (r_w$observed >= r_w$lower && r_w$observed <= r_w$upper) {
    paste0("The replays reach ", observed, ": it lies within ", replays, ".")
  } else {
    paste0(
      "The replays miss ", observed, ": it lies ",
      if (r_w$observed < r_w$lower) "below " else "above ", replays,
      if (fit$replicates < 39) {
        ". That is too few to judge by."
      } else {
        ". So the two rules alone do not explain it."
      }
    )
  }
  assumed <- power_names[is.na(fit$coefficients)]
  if (fit$counts[["updates"]] == 0) assumed <- setdiff(assumed, "weight_power")
  c(verdict, sprintf("The replays use the paper's 1 for `%s`.", assumed))
}

describe_other_misses <- function(fit) {
  table <- fit$statistics
  is_outside <- table$observed < table$lower | table$observed > table$upper
  missed <- setdiff(table$statistic[which(is_outside)], "r_w")
  if (length(missed) > 0) {
    paste0("Of the other statistics, they miss ", paste(missed, collapse = " and "), ".")
  }
}
